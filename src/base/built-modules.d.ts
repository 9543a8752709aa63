/** A WebAssembly module in base64: see scripts/build/wasm.ts. */
declare module '#wasm/*' {
  const base64: string;
  export default base64;
}

/** Pairs of numbers: the first code point of a range, and its kind. See scripts/build/character-kinds.ts. */
declare module '#character-kinds' {
  const ranges: readonly number[];
  export default ranges;
}
