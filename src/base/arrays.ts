type Numbers = Uint8Array | Uint16Array | Int32Array | Float64Array;

/** A copy with twice the room, or with `least` if that is more. */
export function grown<Kind extends Numbers>(array: Kind, least = 0): Kind {
  const larger = new (array.constructor as new (length: number) => Kind)(Math.max(least, 2 * array.length));
  larger.set(array);
  return larger;
}

/** At most `most` of the items, evenly spaced. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)]);
}

/** Of so many ascending keys, the index of the last that is at most `limit`, or else 0. */
export function lastUpTo(limit: number, count: number, keyAt: (index: number) => number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Adds an item to the list that a map keeps under a key. */
export function addToList<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** The set of the words in a list that is written with white space between them. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** FNV-1a. Ordering samples by it makes a choice among them that no order of files can change. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** At most `most` of the texts, the same ones in the same order however they were given. */
export function drawTexts(texts: readonly string[], most: number): string[] {
  const hashes = new Uint32Array(texts.length).map((_, at) => hashText(texts[at]));
  const largest = hashes.slice().sort()[Math.min(most, texts.length) - 1];
  const drawn: { text: string; hash: number }[] = [];
  hashes.forEach((hash, at) => hash <= largest && drawn.push({ text: texts[at], hash }));
  return drawn
    .sort((a, b) => a.hash - b.hash || (a.text < b.text ? -1 : 1))
    .slice(0, most)
    .map(({ text }) => text);
}

/** Fills an array with the bytes from a position on. */
export type ReadBytes = (position: number, into: Uint8Array) => void;

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function joinBytes(...parts: ArrayBufferView[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, { byteLength }) => sum + byteLength, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(bytesOf(part), at);
    at += part.byteLength;
  }
  return bytes;
}

export function readerOf(array: ArrayBufferView): ReadBytes {
  const bytes = bytesOf(array);
  return (position, into) => into.set(bytes.subarray(position, position + into.length));
}
