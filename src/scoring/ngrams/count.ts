// From a corpus's words to the counts of their n-grams.

import { grown } from '../../base/arrays';
import type { Task } from '../../base/task';
import { BOUNDARY, type WordCounts } from '../../text/word-counts';

/** The empty n-gram. */
export const ROOT = 0;

/** N-grams in order: by length, then by suffix, then by first letter. */
export interface Ngrams {
  /** Where those of each length begin, and where the longest end. */
  readonly levels: readonly number[];
  /** For each n-gram: its first letter, itself less that letter, and itself less its last. */
  readonly letters: Uint16Array;
  readonly suffixes: Int32Array;
  readonly contexts: Int32Array;
  /** Each letter of a word, and its end, is counted once: at the longest n-gram that ends there. */
  readonly counts: Float32Array;
}

export interface Counting {
  /** A word seen c times counts as c to this power. */
  readonly power: number;
  readonly longest: number;
  /** Longer n-grams are left out once they would make more than this. */
  readonly most: number;
}

/**
 * Finds the n-grams a length at a time. The positions that end the same n-gram lie together in `order`, so sorting each
 * such group by the letter before it gives the groups of the next length.
 */
export function* countNgrams(words: WordCounts, { power, longest, most }: Counting): Task<Ngrams> {
  const text = words.letters;
  const byLetter = sortByLetter(text);
  const ngrams = new Growing(2 * text.length);
  /** For each position, the longest n-gram found so far that ends there. */
  let ending = new Int32Array(text.length);
  let longer = new Int32Array(text.length);
  const order = new Int32Array(text.length);
  const levels = [ROOT, 1];
  for (let length = 1; length <= longest; length++) {
    yield { done: length - 1, total: longest };
    const count = groupBySuffix(text, byLetter, ending, length, levels, order);
    longer.set(ending);
    ngrams.addLevel(text, order.subarray(0, count), length, ending, longer);
    if (ngrams.size > most && length > 1) break;
    levels.push(ngrams.size);
    [ending, longer] = [longer, ending];
  }
  const counts = new Float32Array(levels.at(-1)!);
  for (let word = 0, position = 1; position < text.length; word++) {
    const weight = words.counts[word] === 1 ? 1 : words.counts[word] ** power;
    do counts[ending[position]] += weight;
    while (text[position++] !== BOUNDARY);
  }
  return { levels, letters: ngrams.letters, suffixes: ngrams.suffixes, contexts: ngrams.contexts, counts };
}

/** The positions, in the order of their letters. */
function sortByLetter(text: Uint16Array): Int32Array {
  let last = 0;
  for (let at = 0; at < text.length; at++) last = Math.max(last, text[at]);
  const places = new Int32Array(last + 2);
  for (let at = 0; at < text.length; at++) places[text[at] + 1]++;
  for (let letter = 0; letter <= last; letter++) places[letter + 1] += places[letter];
  const sorted = new Int32Array(text.length);
  for (let at = 0; at < text.length; at++) sorted[places[text[at]]++] = at;
  return sorted;
}

/**
 * A counting sort of the positions that end an n-gram of this length, by its suffix and then its first letter. Returns
 * how many there are.
 */
function groupBySuffix(
  text: Uint16Array,
  byLetter: Int32Array,
  ending: Int32Array,
  length: number,
  levels: readonly number[],
  order: Int32Array,
): number {
  const first = levels[length - 1];
  // Its suffix must be of the last length, and must not have reached the start of the word.
  const goesOn = (position: number): boolean =>
    ending[position] >= first && (length <= 2 ? position >= length - 1 : text[position - length + 2] !== BOUNDARY);
  const places = new Int32Array(levels[length] - first + 1);
  for (let position = 0; position < text.length; position++)
    if (goesOn(position)) places[ending[position] - first + 1]++;
  for (let at = 1; at < places.length; at++) places[at] += places[at - 1];
  for (let at = 0; at < byLetter.length; at++) {
    const position = byLetter[at] + length - 1;
    if (position < text.length && goesOn(position)) order[places[ending[position] - first]++] = position;
  }
  return places[places.length - 1];
}

class Growing {
  size = 1;
  letters: Uint16Array;
  suffixes: Int32Array;
  contexts: Int32Array;

  constructor(room: number) {
    [this.letters, this.suffixes, this.contexts] = [new Uint16Array(room), new Int32Array(room), new Int32Array(room)];
  }

  /** Adds an n-gram for each group of positions, and notes it for them in `longer`. */
  addLevel(text: Uint16Array, order: Int32Array, length: number, ending: Int32Array, longer: Int32Array): void {
    const room = this.size + order.length;
    if (room > this.letters.length) {
      [this.letters, this.suffixes, this.contexts] = [grown(this.letters), grown(this.suffixes), grown(this.contexts)];
    }
    const { letters, suffixes, contexts } = this;
    let last = this.size - 1;
    for (let at = 0; at < order.length; at++) {
      const position = order[at];
      const letter = text[position - length + 1];
      if (at === 0 || ending[position] !== suffixes[last] || letter !== letters[last]) {
        letters[++last] = letter;
        suffixes[last] = ending[position];
        contexts[last] = length === 1 ? ROOT : ending[position - 1];
      }
      longer[position] = last;
    }
    this.size = last + 1;
  }
}
