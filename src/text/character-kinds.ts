// What a character can be to the word scanner. scripts/build/character-kinds.ts gives each code point its kind.
// The scanner's WebAssembly imports this file too.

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
// The kinds from here on are gaps, which end a word and no more.
export const FIRST_GAP = 8;
/** Between two letters it is an editor's, and the word goes on: `fil(iae)`, `Qu[i]ntus`. */
export const BRACKET = 8;
export const DIGIT = 9;
export const SPACE = 10;
export const SEPARATOR = 11;

// A letter's or mark's kind is `LETTER`, its script, and these flags.
export const IS_MARK = 1;
/** It may combine with the letter before it. */
export const JOINS = 2;
/** Stands for the script of one that many scripts use, which takes that of its word. */
export const ANY_SCRIPT = 127;

// A UTF-16 unit's class is its kind, but a simple letter's is its folded form in the low 16 bits, then its script, then
// flags. Summed over a word, the flags count its capitals in 6 bits, and above those its letters with optional marks.
export const SCRIPT_SHIFT = 16;
export const LETTER = 1 << 23;
export const FLAGS_SHIFT = 24;
export const CAPITAL = 1;
export const MARKED = 1 << 6;
/** Added to that sum if the first letter is a capital. */
export const FIRST_CAPITAL = 1 << 14;
/** The bits that the letters of one word have in common. */
export const LETTER_AND_SCRIPT = 0xff << SCRIPT_SHIFT;

/** Longer runs of letters, which are clauses of Chinese or Thai, count as several words. */
export const LONGEST_WORD = 32;
/** The bits of a word's hash that hold its length. */
export const LENGTH_IN_HASH = 63;
