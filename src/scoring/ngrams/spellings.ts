// The letters that a word is looked up by: as it stands and, if that differs, plainly.

import { PLAIN_SPELLINGS } from '../../text/characters';
import { HABITUALLY_MARKED } from '../../text/roles';
import { BOUNDARY } from '../../text/word-counts';
import { words } from '../../text/words';
import { type Kernel, MOST_SPELLINGS } from './kernel/kernel';

/** By UTF-16 unit, 1 if it has a plain spelling. */
const IS_MARKED = new Uint8Array(0x10000);
for (const letter of PLAIN_SPELLINGS.keys()) IS_MARKED[letter.charCodeAt(0)] = 1;

/** A word of the last scan. */
export interface Spelt {
  readonly word: number;
  /** The index of its spelling. If it has marks, its plain spelling is the next. */
  readonly spelling: number;
  /** Its letters and its end. */
  readonly positions: number;
  /** How many changes its plain spelling takes. */
  readonly marks: number;
}

/** Writes spellings into a kernel. */
export class Spellings {
  count = 0;

  private readonly spelt: Uint16Array;
  private readonly ends: Int32Array;

  constructor({ views }: Kernel) {
    this.spelt = views.letters;
    this.ends = views.spellingEnds;
    this.ends[0] = 2;
  }

  get hasRoom(): boolean {
    return this.count + 2 <= MOST_SPELLINGS;
  }

  /** A stretched letter, three or more in a row, stands twice. */
  add(word: number): Spelt {
    const { letters, firstLetters } = words;
    const { spelt, count: spelling } = this;
    let end = this.ends[spelling];
    let marks = 0;
    const mayDropMarks = words.flags[word] & HABITUALLY_MARKED ? 1 : 0;
    for (let at = firstLetters[word], last = firstLetters[word + 1], before = 0, repeats = 0; at < last; at++) {
      const letter = letters[at];
      repeats = (repeats + 1) * Number(letter === before);
      before = spelt[end] = letter;
      if (repeats < 2) end++;
      else if (repeats === 2) marks++;
      marks += IS_MARKED[letter] & mayDropMarks;
    }
    const asItStands = this.end(end);
    return { word, spelling, positions: Math.max(asItStands, marks > 0 ? this.addPlain(word) : 0), marks };
  }

  /** Without its optional marks and ligatures, and with a stretched letter once. */
  private addPlain(word: number): number {
    const { letters, firstLetters } = words;
    const { spelt } = this;
    let end = this.ends[this.count];
    for (let at = firstLetters[word], next = at; at < firstLetters[word + 1]; at = next) {
      const letter = letters[at];
      while (next < firstLetters[word + 1] && letters[next] === letter) next++;
      if (next - at < 3) next = at + 1;
      const plain = IS_MARKED[letter] ? PLAIN_SPELLINGS.get(String.fromCharCode(letter)) : undefined;
      if (plain === undefined) spelt[end++] = letter;
      else for (let part = 0; part < plain.length; part++) spelt[end++] = plain.charCodeAt(part);
    }
    return this.end(end);
  }

  /** Returns the positions of the spelling that ends here. */
  private end(end: number): number {
    this.spelt[end] = BOUNDARY;
    this.ends[++this.count] = end + 1;
    return end + 1 - this.ends[this.count - 1];
  }
}
