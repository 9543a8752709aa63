type Numbers = Uint8Array | Uint16Array | Int32Array | Float64Array;

/** A copy with twice the room, or with `least` if that is more. */
export function grown<Kind extends Numbers>(array: Kind, least = 0): Kind {
  const larger = new (array.constructor as new (length: number) => Kind)(Math.max(least, 2 * array.length));
  larger.set(array);
  return larger;
}
