// The words of the last text that was scanned.

import { hashWord, words } from './kernel/kernel';

export { words };

export function lengthOf(word: number): number {
  return words.firstLetters[word + 1] - words.firstLetters[word];
}

export function spell(word: number): string {
  let spelling = '';
  for (let at = words.firstLetters[word]; at < words.firstLetters[word + 1]; at++) {
    spelling += String.fromCharCode(words.letters[at]);
  }
  return spelling;
}

export function addWord(letters: string, start: number, script: number, flags: number): void {
  const word = words.count++;
  const first = words.firstLetters[word];
  for (let at = 0; at < letters.length; at++) words.letters[first + at] = letters.charCodeAt(at);
  words.firstLetters[word + 1] = first + letters.length;
  words.starts[word] = start;
  words.scripts[word] = script;
  words.flags[word] = flags;
  hashWord(word);
}

export function removeWords(from: number, to: number): void {
  const { count, letters, firstLetters, starts, hashes, scripts, flags } = words;
  const removed = firstLetters[to] - firstLetters[from];
  letters.copyWithin(firstLetters[from], firstLetters[to], firstLetters[count]);
  for (let word = to; word <= count; word++) firstLetters[word - (to - from)] = firstLetters[word] - removed;
  for (const array of [starts, scripts, flags]) array.copyWithin(from, to, count);
  hashes.copyWithin(2 * from, 2 * to, 2 * count);
  words.count -= to - from;
}

/** A map from words, by the halves of their hashes, to positive whole numbers. It uses open addressing. */
export class WordMap {
  size = 0;
  /** Only so that the loads of `prefetch` are kept. */
  fetched = 0;
  /** Two halves and a value for each. At most half are taken. */
  private slots = new Int32Array(3 << 10);
  private mask = (1 << 10) - 1;

  /** The word's value. If it has none, it is given this one. */
  getOrSet(low: number, high: number, value: number): number {
    const { slots, mask } = this;
    for (let slot = high; ; slot++) {
      const at = 3 * (slot & mask);
      if (slots[at + 2] !== 0) {
        if (slots[at] === low && slots[at + 1] === high) return slots[at + 2];
        continue;
      }
      slots[at] = low;
      slots[at + 1] = high;
      slots[at + 2] = value;
      if (2 * ++this.size > mask) this.grow();
      return value;
    }
  }

  /** Brings the slots of words of the last scan into the processor's cache, all at once rather than one by one. */
  prefetch(from: number, to: number): void {
    const { slots, mask } = this;
    const { hashes } = words;
    let sum = 0;
    for (let word = from; word < to; word++) sum |= slots[3 * (hashes[2 * word + 1] & mask)];
    this.fetched = sum;
  }

  clear(): void {
    this.slots.fill(0);
    this.size = 0;
  }

  private grow(): void {
    const old = this.slots;
    [this.slots, this.mask, this.size] = [new Int32Array(2 * old.length), 2 * this.mask + 1, 0];
    for (let at = 0; at < old.length; at += 3) if (old[at + 2] !== 0) this.getOrSet(old[at], old[at + 1], old[at + 2]);
  }
}
