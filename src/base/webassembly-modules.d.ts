/** A WebAssembly module in base64: see scripts/build/wasm.ts. */
declare module '#wasm/*' {
  const base64: string;
  export default base64;
}

/** AssemblyScript's 32-bit integer, for source that is compiled both ways. */
type i32 = number;
