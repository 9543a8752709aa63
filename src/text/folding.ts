// What each UTF-16 unit means to the word scanner: its folded letter, or one of the kinds below, which are all less
// than any letter. The table fills as characters are first met, so start-up pays only for the scripts in use.

const UNCLASSIFIED = 0;
/** Invisible or optional: it neither counts nor splits a word. */
export const IGNORED = 1;
/** Needs `foldAfter`: it may combine with the letter before it, or fold to several letters. */
export const COMPLEX = 2;
export const NEWLINE = 3;
export const BLOCK_END = 4;
export const FULL_STOP = 5;
/** Ends a sentence even with no space after it. */
export const WIDE_STOP = 6;
export const PAUSE = 7;
// Gaps end a word and no more. The scanner's hot loop takes them, and letters.
const DIGIT = 0x3e;
export const SPACE = 0x3f;
export const SEPARATOR = 0x40;
export const FIRST_GAP = DIGIT;
export const LAST_GAP = SEPARATOR;

export const FOLDED = new Uint16Array(0x10000);

const KINDS: readonly [RegExp, number][] = [
  [/[\n\r\u0085\u2028]/, NEWLINE],
  [/[\f\u2029]/, BLOCK_END],
  // Besides the invisible: Hebrew and Arabic vowel points and tatweel, which most text omits, and emoji parts.
  [/\p{DI}|[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u0652\u0670]|\u0640|\p{Me}/u, IGNORED],
  [/\s/, SPACE],
  [/[。！？｡]/, WIDE_STOP],
  [/\p{Sentence_Terminal}|…/u, FULL_STOP],
  [/[:;؛]/, PAUSE],
  [/\p{Nd}/u, DIGIT],
  // The letters among these are apostrophes and ordinal signs.
  [/\p{Extended_Pictographic}|[ʹ-ʿˈªº]/u, SEPARATOR],
  [/\p{M}|\p{Cs}|[\u1160-\u11ff]|\uff9e|\uff9f/u, COMPLEX],
  [/\P{L}/u, SEPARATOR],
];

export function kindOf(unit: number): number {
  if (FOLDED[unit] !== UNCLASSIFIED) return FOLDED[unit];
  const character = String.fromCharCode(unit);
  let kind = KINDS.find(([pattern]) => pattern.test(character))?.[1];
  if (kind === undefined) {
    const folded = fold(character);
    kind = folded.length === 1 ? folded.charCodeAt(0) : COMPLEX;
  }
  FOLDED[unit] = kind;
  return kind;
}

/** NFKC and lower case, with the letters that upper case cannot tell apart made one. */
function fold(letters: string): string {
  const lower = letters.normalize('NFKC').toLowerCase().normalize();
  return lower
    .replaceAll('ς', 'σ')
    .replaceAll('i\u0307', 'i')
    .replace(/[^\p{L}\p{M}]|\p{DI}/gu, '');
}

const foldedPairs = new Map<number, string>();
const MOST_PAIRS_KEPT = 1 << 16;

/**
 * The letters that stand for `previous` (a folded letter, or 0 at the start of a word) followed by a COMPLEX code
 * point. Null if the code point separates words.
 */
export function foldAfter(previous: number, codePoint: number): string | null {
  const key = codePoint * 0x10000 + previous;
  let folded = foldedPairs.get(key);
  if (folded === undefined) {
    const before = previous === 0 ? '' : String.fromCharCode(previous);
    const character = String.fromCodePoint(codePoint);
    if (/\p{DI}/u.test(character) || (previous === 0 && /\p{M}/u.test(character))) folded = before;
    else if (!/[\p{L}\p{M}]/u.test(character) || /\p{Extended_Pictographic}/u.test(character)) folded = ' ';
    // Half of a surrogate pair combines with nothing, and `fold` would drop it.
    else folded = /\p{Cs}/u.test(before) ? before + fold(character) : fold(before + character);
    if (foldedPairs.size === MOST_PAIRS_KEPT) foldedPairs.clear();
    foldedPairs.set(key, folded);
  }
  return folded === ' ' ? null : folded;
}
