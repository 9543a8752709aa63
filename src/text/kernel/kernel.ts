// The word scanner's WebAssembly, and its arrays. There is one of each, so they hold the last text that was scanned.

import compiled from '#wasm/scanner';
import { compileModule, Instance } from '../../base/webassembly';

/** In UTF-16 units, the longest text that the arrays have room for. */
export const LONGEST_TEXT = 1 << 15;
/** One character can fold to 18. */
const MOST_LETTERS = 18 * LONGEST_TEXT;
const UNITS = 0x10000;
const LINE_FEED = 10;

/** They take arrays by their addresses. */
type Loops = Record<'takeSimpleWords' | 'hashWord' | 'findPair', (...args: number[]) => number>;

const instance = new Instance<Loops>(compileModule(compiled));
const { loops } = instance;
const units = instance.newArray(Uint16Array, LONGEST_TEXT + 1);
const classTable = instance.newArray(Int32Array, UNITS);
const firsts = instance.newArray(Uint8Array, UNITS);
const seconds = instance.newArray(Uint8Array, UNITS);
const count = instance.newArray(Int32Array, 1);
const letters = instance.newArray(Uint16Array, MOST_LETTERS);
const firstLetters = instance.newArray(Int32Array, LONGEST_TEXT + 1);
const starts = instance.newArray(Int32Array, LONGEST_TEXT);
const hashes = instance.newArray(Int32Array, 2 * LONGEST_TEXT);
const scripts = instance.newArray(Uint8Array, LONGEST_TEXT);
const flags = instance.newArray(Uint16Array, LONGEST_TEXT);

/** The class of each UTF-16 unit, or 0 until it is known: see ../character-kinds.ts. */
export const classes = classTable.view();
/** For each unit, a bit for each kind of pair that it can begin, and that it can end. */
export const pairs = { firsts: firsts.view(), seconds: seconds.view() };

/** The folded words of a text, in flat arrays: a string for each would cost more than all the rest of scoring. */
export const words = {
  count: 0,
  /** UTF-16 units, word after word. */
  letters: letters.view(),
  /** For each word, where it begins in `letters`; and where the next would. */
  firstLetters: firstLetters.view(),
  /** Where it begins in the text. */
  starts: starts.view(),
  /**
   * Two numbers for each word: the halves of a 64-bit hash, which stands for it. Its lowest six bits are the length.
   */
  hashes: hashes.view(),
  scripts: scripts.view(),
  /** Those of its letters, summed, until its sentence ends. Then its role: see ../roles.ts. */
  flags: flags.view(),
};

const [unitView, countView] = [units.view(), count.view()];
/** Node's Buffer copies a string ten times as fast as a loop does. */
const unitBuffer = (globalThis as { Buffer?: BufferConstructor }).Buffer?.from(unitView.buffer, units.address);

/** Sets the text that the loops read. A line feed follows it, and ends them. */
export function setText(text: string): void {
  if (unitBuffer) unitBuffer.write(text, 'utf16le');
  else for (let at = 0; at < text.length; at++) unitView[at] = text.charCodeAt(at);
  unitView[text.length] = LINE_FEED;
}

/** Adds words from `start` on, until there are `most`. Returns where it stopped: see assembly/index.ts. */
export function takeSimpleWords(start: number, most: number): number {
  countView[0] = words.count;
  const end = loops.takeSimpleWords(
    units.address,
    classTable.address,
    start,
    most,
    count.address,
    letters.address,
    firstLetters.address,
    starts.address,
    hashes.address,
    scripts.address,
    flags.address,
  );
  words.count = countView[0];
  return end;
}

export function hashWord(word: number): void {
  loops.hashWord(letters.address, firstLetters.address, hashes.address, word);
}

/** Where the next of the `pairs` begins, or else `end`. */
export function findPair(from: number, end: number): number {
  return loops.findPair(units.address, firsts.address, seconds.address, from, end);
}
