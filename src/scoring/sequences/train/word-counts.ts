import { grown } from '../../../base/arrays';
import { type Scan, scan } from '../../../text/word-scanner';

/** The distinct words of a corpus and how often each occurs, in flat arrays: strings and a `Map` cost far more. */
export class WordCounts {
  /** The letters of each distinct word, then a 0. */
  units = new Uint16Array(1 << 14);
  unitCount = 0;
  counts = new Float64Array(1 << 11);
  size = 0;
  /** In all the words added, each time that they were. */
  letters = 0;

  private starts = new Int32Array(1 << 11);
  private hashes = new Int32Array(1 << 11);
  /** Open addressing; holds a word's index plus 1. */
  private slots = new Int32Array(1 << 13);

  add(text: string, weight = 1): this {
    const words = scan(text);
    this.addWords(words, 0, words.wordCount, weight);
    return this;
  }

  /** Adds a scan's words from one up to another. */
  addWords({ units, firstUnits }: Scan, from: number, to: number, weight = 1): void {
    this.letters += firstUnits[to] - firstUnits[from] - (to - from);
    for (let word = from; word < to; word++) this.addWord(units, firstUnits[word], firstUnits[word + 1] - 1, weight);
  }

  *entries(): Generator<[word: string, count: number]> {
    for (let index = 0; index < this.size; index++) {
      const start = this.starts[index];
      yield [String.fromCharCode(...this.units.subarray(start, this.units.indexOf(0, start))), this.counts[index]];
    }
  }

  private addWord(units: Uint16Array, start: number, end: number, weight: number): void {
    let hash = 1;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ units[at], 0x9e3779b1);
    const index = this.indexOf(units, start, end, hash ^ (hash >>> 15));
    this.counts[index] += weight;
  }

  private indexOf(source: Uint16Array, start: number, end: number, hash: number): number {
    const { slots, hashes, starts, units } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot] - 1;
      if (hashes[index] !== hash) continue;
      let at = start;
      for (let known = starts[index]; at <= end && units[known] === source[at]; known++) at++;
      if (at > end) return index;
    }
    slots[slot] = this.size + 1;
    return this.append(source, start, end, hash);
  }

  private append(source: Uint16Array, start: number, end: number, hash: number): number {
    const index = this.size++;
    this.starts[index] = this.unitCount;
    this.hashes[index] = hash;
    if (this.unitCount + end - start >= this.units.length) this.units = grown(this.units);
    for (let at = start; at <= end; at++) this.units[this.unitCount++] = source[at];
    if (this.size === this.counts.length) this.grow();
    return index;
  }

  private grow(): void {
    this.counts = grown(this.counts);
    this.starts = grown(this.starts);
    this.hashes = grown(this.hashes);
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    for (let index = 0; index < this.size; index++) {
      let slot = this.hashes[index] & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = index + 1;
    }
  }
}
