// What each UTF-16 unit means to the word scanner, and how letters are folded.

import {
  BLOCK_END,
  BRACKET,
  CAPITAL,
  COMPLEX,
  DIGIT,
  FLAGS_SHIFT,
  FULL_STOP,
  IGNORED,
  LETTER,
  LETTER_AND_SCRIPT,
  MARKED,
  NEWLINE,
  PAUSE,
  SCRIPT_SHIFT,
  SEPARATOR,
  SPACE,
  WIDE_STOP,
} from './codes';
import { scriptOf } from './scripts';

// Editions differ in these: accents for stress, marks for length, and ligatures. A corpus seldom has every way, so a
// word may also be read without them. Letters with other marks, such as ă, ä, ç or ñ, are never optional.
const OPTIONAL = {
  a: 'áāà',
  e: 'éēĕë',
  i: 'íīĭ',
  o: 'óōŏ',
  u: 'úūŭ',
  y: 'ýȳ',
  ae: 'æǽǣ',
  oe: 'œ',
  '': '\u0300\u0301\u0304\u0306',
};

/** Each such letter or mark, and what stands for it in a plain spelling. */
export const PLAIN_SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries(OPTIONAL).flatMap(([plain, letters]) => [...letters].map((letter) => [letter, plain] as const)),
);

/** The marks of South and South-East Asian scripts that never combine with a letter, and so are letters themselves. */
const SPACING_MARK =
  /(?![\u093c\u09be\u09d7\u0b3e\u0b56\u0b57\u0bbe\u0bd7\u0c56\u0cc2\u0cd5\u0cd6\u0d3e\u0d57\u0dca\u0dcf\u0ddf\u102e])[\u0900-\u109f\u1780-\u17ff]/;

const KINDS: readonly [RegExp, number][] = [
  [/[\n\r\u0085\u2028]/, NEWLINE],
  [/[\f\u2029]/, BLOCK_END],
  // Besides the invisible: Hebrew and Arabic vowel points and tatweel, which most text omits, and emoji parts.
  [/\p{DI}|[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u0652\u0670]|\u0640|\p{Me}/u, IGNORED],
  [/\s/, SPACE],
  [/[。！？｡།]/, WIDE_STOP],
  [/\p{Sentence_Terminal}|…/u, FULL_STOP],
  [/[:;؛]/, PAUSE],
  [/[()[\]{}<>⟨⟩〈〉⟦⟧⌈⌉⸢⸣]/, BRACKET],
  [/\p{Nd}/u, DIGIT],
  // The letters among these are apostrophes and ordinal signs.
  [/\p{Extended_Pictographic}|[ʹ-ʿˈªº]/u, SEPARATOR],
  [/\p{Cs}|[\u1160-\u11ff]|\uff9e|\uff9f/u, COMPLEX],
  [/[^\p{L}\p{M}]/u, SEPARATOR],
];

/** Its class: see codes.ts. */
export function classify(character: string): number {
  const kind = /[a-z]/i.test(character) ? undefined : KINDS.find(([pattern]) => pattern.test(character))?.[1];
  if (kind !== undefined) return kind;
  const folded = fold(character);
  const script = folded.length === 1 ? scriptOf(folded) : undefined;
  if (script === undefined || (/\p{M}/u.test(character) && !SPACING_MARK.test(character))) return COMPLEX;
  return folded.charCodeAt(0) | (script << SCRIPT_SHIFT) | LETTER | (flagsOf(character, folded) << FLAGS_SHIFT);
}

function flagsOf(character: string, folded: string): number {
  return (character === character.toLowerCase() ? 0 : CAPITAL) | (PLAIN_SPELLINGS.has(folded.slice(-1)) ? MARKED : 0);
}

export function scriptIn(letterClass: number): number {
  return (letterClass & LETTER_AND_SCRIPT & ~LETTER) >> SCRIPT_SHIFT;
}

/** NFKC and lower case, with the letters that upper case cannot tell apart made one. */
function fold(letters: string): string {
  const lower = letters.normalize('NFKC').toLowerCase().normalize();
  return lower
    .replaceAll('ς', 'σ')
    .replaceAll('i\u0307', 'i')
    .replace(/[^\p{L}\p{M}]|\p{DI}/gu, '');
}

export interface Folded {
  readonly letters: string;
  /** Of the code point, unless it takes that of its word. */
  readonly script?: number;
  readonly flags: number;
}

const foldedPairs = new Map<number, Folded | null>();
const MOST_PAIRS_KEPT = 1 << 16;

/**
 * The letters that stand for `previous` (a folded letter, or 0 at the start of a word) followed by a COMPLEX code
 * point. Null if the code point separates words.
 */
export function foldAfter(previous: number, codePoint: number): Folded | null {
  const key = codePoint * 0x10000 + previous;
  let folded = foldedPairs.get(key);
  if (folded === undefined) {
    if (foldedPairs.size === MOST_PAIRS_KEPT) foldedPairs.clear();
    folded = foldPair(previous === 0 ? '' : String.fromCharCode(previous), String.fromCodePoint(codePoint));
    foldedPairs.set(key, folded);
  }
  return folded;
}

function foldPair(before: string, character: string): Folded | null {
  const isMark = /\p{M}/u.test(character);
  if (/\p{DI}/u.test(character) || (isMark && before === '')) return { letters: before, flags: 0 };
  if (!/[\p{L}\p{M}]/u.test(character) || /\p{Extended_Pictographic}/u.test(character)) return null;
  // Half of a surrogate pair combines with nothing, and `fold` would drop it.
  const letters = /\p{Cs}/u.test(before) ? before + fold(character) : fold(before + character);
  const [first = character] = fold(character);
  return { letters, script: isMark ? undefined : scriptOf(first), flags: flagsOf(character, letters) };
}
