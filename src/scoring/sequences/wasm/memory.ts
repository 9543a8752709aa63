// The fixed part of the memory, and the records that the caller writes past it. Pages cost nothing until they are
// touched, so each part is as large as it could need.

import { MOST_UNITS_IN_WORD, SEGMENT } from '../../../text/codes';
import { COST_UNITS, LONGEST_RUN } from '../parameters';

/** A batch has at most this many words, and each may be spelt twice. */
export const MOST_WORDS: usize = 256;
const MOST_POSITIONS: usize = MOST_WORDS * 256;
const MOST_VARIETIES: usize = 1 << 16;

export const FETCHED = memory.data(4);

/** From the caller: a part of each array of a `Scan`. */
export const BATCH_FIRSTS: usize = 1 << 12;
export const BATCH_ROLES: usize = BATCH_FIRSTS + MOST_WORDS * 4 + 64;
export const BATCH_SEGMENTS: usize = BATCH_ROLES + MOST_WORDS;
export const BATCH_UNITS: usize = BATCH_SEGMENTS + MOST_WORDS * 4 * SEGMENT.fields;
/** From the caller, for each letter below PLAIN_LIMIT: 0, or the one or two letters that it is in a plain spelling. */
export const PLAIN_LETTERS: usize = BATCH_UNITS + MOST_WORDS * 2 * MOST_UNITS_IN_WORD;
export const PLAIN_LIMIT: u32 = 0x400;

/** For each word of the batch: its hash, and its row in the cache. */
export const WORD_HASHES: usize = PLAIN_LETTERS + PLAIN_LIMIT * 4;
export const WORD_ROWS: usize = WORD_HASHES + MOST_WORDS * 8;
/** A `NewWord` for each that the cache lacks. */
export const NEW_WORDS: usize = WORD_ROWS + MOST_WORDS * 4;
/** For the phrases of a segment: each word's cost of a change, its place on the path, and 16 bits for each slot. */
export const WORD_CHANGES: usize = NEW_WORDS + MOST_WORDS * 32;
export const WORD_TRAIL: usize = WORD_CHANGES + MOST_WORDS;
export const GAINS: usize = WORD_TRAIL + MOST_WORDS * 8;
/** For a path: the letters that each state takes, and the states in the running. */
export const STATE_LETTERS: usize = GAINS + (1 << 14);
export const RUNNERS: usize = STATE_LETTERS + MOST_VARIETIES * 4;

/** For each position in the new words' spellings: its letter, its spelling's number, the row of its longest run. */
export const LETTERS: usize = RUNNERS + MOST_VARIETIES * 32;
export const OWNERS: usize = LETTERS + MOST_POSITIONS * 2;
export const ROWS: usize = OWNERS + MOST_POSITIONS * 2;
/** The runs to visit next, and the lists of entries that visits have found. */
export const VISITS: usize = ROWS + MOST_POSITIONS * 4;
export const LISTS: usize = VISITS + MOST_POSITIONS * 8;
/** For each spelling, its last list; and the entries of one spelling, from lists that are shorter than 64. */
export const LAST_LISTS: usize = LISTS + MOST_POSITIONS * 12 * LONGEST_RUN;
export const ENTRIES: usize = LAST_LISTS + MOST_WORDS * 8;
/** Where the caller hands over a table, a part at a time. */
export const STAGE: usize = LISTS;

/** The word cache: an index of 32-byte buckets, and the records that they point to. */
export const CACHE_INDEX_BITS: u64 = 15;
export const CACHE_INDEX: usize = ENTRIES + 256 * LONGEST_RUN * 64 * 3;
export const CACHE_RECORDS: usize = CACHE_INDEX + (32 << 15);
export const RESERVED_BYTES: usize = CACHE_RECORDS + (32 << 20);

// Columns and slots go in blocks of eight. A row has a variance byte and a cost byte for each; sums have 16 bits each.
export const ROW_BLOCK: usize = 16;
export const SUM_BLOCK: usize = 32;

/** Stands where a variety's index would, for a language that is no candidate. */
export const UNKNOWN = -1;

/** The chosen columns of a `Table`. See tables.ts. */
@unmanaged
export class Table {
  blocks: usize;
  /** A run that this many columns have is worth a row. */
  leastForRow: usize;
  /** For each column of the whole table, its place among the chosen, or 255. */
  places: usize;
  /** For each letter, its run or 0. */
  singles: usize;
  runs: usize;
  /** The empty run. */
  root: usize;
}

/** What one model reads for one script. Its slots are the columns of its tables, end to end. */
@unmanaged
export class Layout {
  script: i32;
  letterWorth: i32;
  tables: usize;
  tableCount: usize;
  blocks: usize;
  /** Pairs of 16-bit slots. The first speaks for the same label as the second, which takes the cheaper of the two. */
  joins: usize;
  joinCount: usize;
  /** 32 bits for each slot: its profile's `unknownCost`, and above that the highest cost if it speaks for no label. */
  unknownCosts: usize;
  /** 32 bits for each slot: its variety, and above that its prior cost. */
  owners: usize;
  /** 16 bits for each slot: the same prior cost. */
  rarities: usize;
  /** What a word, and each of its letters, costs a label that is not written in this script. */
  foreignWord: i32;
  foreignLetter: i32;
  /** Room for the sums of every spelling of a batch. */
  sums: usize;
}

@unmanaged
export class Variety {
  script: i32;
  slot: usize;
  /** What it costs a path to enter it, if the text does not otherwise use it. */
  guestCost: f64;
}

@unmanaged
export class Model {
  /** The cost of a language that a text has not used. */
  novelty: f64;
  varieties: usize;
  varietyCount: i32;
  /** By script. */
  layouts: usize;

  @inline
  variety(index: i32): Variety {
    return changetype<Variety>(this.varieties + <usize>index * offsetof<Variety>());
  }

  @inline
  layoutOf(script: i32): Layout {
    return load<Layout>(this.layouts + <usize>script * 4);
  }
}

/** Where a word of the batch begins among its units. */
@inline
export function firstUnitOf(word: usize): usize {
  return load<usize>(word * 4, BATCH_FIRSTS) - load<usize>(BATCH_FIRSTS);
}

/** A number of nats in the units of a row's costs. */
@inline
export function inUnits(nats: f64): i32 {
  return <i32>(nats * COST_UNITS);
}
