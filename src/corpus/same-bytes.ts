/** Compares four bytes a step: retraining does this to every corpus file. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  const aligned = a.byteOffset % 4 === 0 && b.byteOffset % 4 === 0;
  const words = aligned ? length >>> 2 : 0;
  if (words > 0) {
    const aWords = new Int32Array(a.buffer, a.byteOffset, words);
    const bWords = new Int32Array(b.buffer, b.byteOffset, words);
    for (let i = 0; i < words; i++) if (aWords[i] !== bWords[i]) return false;
  }
  for (let i = words * 4; i < length; i++) if (a[i] !== b[i]) return false;
  return true;
}
