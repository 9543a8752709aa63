// The numbers in which the word scanner describes a text. Its WebAssembly imports this file too, so it holds no more.

/**
 * What comes between two words, from the weakest sign of a change of language to the strongest: a space; a comma,
 * a quotation mark or markup; a line end, a colon or a change of script; the end of a sentence; the end of a block.
 */
export enum BREAK {
  word,
  phrase,
  soft,
  sentence,
  block,
}

/** The 32-bit fields of a segment: its span in the text, where its words end, the break before it, and its script. */
export enum SEGMENT {
  start,
  end,
  wordsEnd,
  breakBefore,
  script,
  fields,
}

/** Longer stretches are cut, so that 16-bit sums of a byte a word cannot overflow. */
export const MOST_WORDS_IN_SEGMENT = 250;
/** Longer runs of letters, which are clauses of Chinese or Thai, count as several words. */
export const LONGEST_WORD = 32;
/** One character can fold to 18. */
export const MOST_UNITS_IN_WORD = 2 * LONGEST_WORD;

// A word's role is made of these flags.
/** A name, a brand, an acronym or an identifier says little about the language around it. */
export const NAME = 1;
/** It has an optional mark, and so have others in its sentence: marks may be this edition's habit. */
export const HABITUALLY_MARKED = 2;

/** Its place in `SCRIPTS`. */
export const LATIN = 1;

// A character is of one of these kinds, or a letter. For all but letters, a UTF-16 unit's class is its kind.
export const UNCLASSIFIED = 0;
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

// A simple letter's class is its folded form in the low 16 bits, then its script, then flags. Summed over a word, the
// flags count its capitals in their low 6 bits, and above those its letters that have a plain spelling.
export const SCRIPT_SHIFT = 16;
export const LETTER = 1 << 23;
export const FLAGS_SHIFT = 24;
export const CAPITAL = 1;
export const MARKED = 1 << 6;
/** The bits that the letters of one word have in common. */
export const LETTER_AND_SCRIPT = 0xff << SCRIPT_SHIFT;
