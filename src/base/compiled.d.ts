/** The bytes of a WebAssembly module: see scripts/build/wasm.ts. */
declare module '#wasm/*' {
  const bytes: readonly number[];
  export default bytes;
}
