import { grown } from '../base/arrays';
import { scan } from './word-scanner';
import { lengthOf, WordMap, words } from './words';

/** Stands before and after every word. */
export const BOUNDARY = 0;

/** The distinct words of some text, and how often each occurs. */
export class WordCounts {
  readonly counts: number[] = [];
  /** In all the words added, each time that they were. */
  letterCount = 0;

  private units = new Uint16Array(1 << 10);
  private unitCount = 1;
  /** Counted from 1. */
  private readonly places = new WordMap();

  /** Those of each distinct word, between boundaries. */
  get letters(): Uint16Array {
    return this.units.subarray(0, this.unitCount);
  }

  add(text: string, weight = 1): this {
    for (const { sentences } of scan(text)) for (const { from, to } of sentences) this.addWords(from, to, weight);
    return this;
  }

  /** Adds words of the last scan, from one up to another. */
  addWords(from: number, to: number, weight = 1): void {
    for (let word = from; word < to; word++) {
      const place = this.placeOf(word);
      this.counts[place] += weight;
    }
    this.letterCount += words.firstLetters[to] - words.firstLetters[from];
  }

  /** Where each of a text's words is in `counts`. One that is new starts from 0. */
  placesOf(text: string): number[] {
    const places: number[] = [];
    for (const parts = scan(text); !parts.next().done;) {
      for (let word = 0; word < words.count; word++) places.push(this.placeOf(word));
    }
    return places;
  }

  entries(): [word: string, count: number][] {
    const spellings = new TextDecoder('utf-16le').decode(this.letters).split(String.fromCharCode(BOUNDARY));
    return this.counts.map((count, word) => [spellings[word + 1], count]);
  }

  private placeOf(word: number): number {
    const { letters, firstLetters, hashes } = words;
    const place = this.places.getOrSet(hashes[2 * word], hashes[2 * word + 1], this.counts.length + 1) - 1;
    if (place === this.counts.length) {
      if (this.unitCount + lengthOf(word) >= this.units.length) this.units = grown(this.units);
      for (let at = firstLetters[word]; at < firstLetters[word + 1]; at++) this.units[this.unitCount++] = letters[at];
      this.units[this.unitCount++] = BOUNDARY;
      this.counts.push(0);
    }
    return place;
  }
}
