/** A copy with twice the room. */
export function grown<Numbers extends Uint8Array | Uint16Array | Int32Array | Float64Array>(array: Numbers): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(2 * array.length);
  larger.set(array);
  return larger;
}
