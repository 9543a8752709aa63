// The word scanner's loops, in AssemblyScript. ../word-scanner.ts is the other side. Unlike JavaScript, WebAssembly is
// fast from its first call, which is the one that users wait for.

export { breakBeforeWord, edgeBeforeWord } from './breaks';
export { nextClue } from './clues';
export { CLASSES, COUNTS, FIXED_BYTES, useArrays } from './memory';
export { read } from './sentences';
export { addWord, fallBackOnNames, watchFor } from './words';
