// The fixed part of the memory, and the records that the caller writes past it. Pages cost nothing until they are
// touched, so each part is as large as it could need.

import { MOST_UNITS_IN_WORD, SEGMENT } from '../../../text/codes';
import { MOST_WORDS, ROW_BLOCK, SUM_BLOCK } from '../codes';
import { COST_UNITS, LONGEST_RUN } from '../parameters';

/** New words are worked out so many spellings at a time, which keeps their sums in the processor's nearest cache. */
export const MOST_SPELLINGS: usize = 64;
/** A plain spelling may have two letters for one. */
const MOST_POSITIONS: usize = MOST_SPELLINGS * 2 * MOST_UNITS_IN_WORD;
const MOST_VARIETIES: usize = 1 << 16;
const MOST_BLOCKS: usize = 1 << 10;
/** A run has fewer entries than its table has blocks, of which there are at most 32. */
export const MOST_ENTRY_BYTES: usize = 96;

export const FETCHED = memory.data(4);

/** The compiler's own data, such as the table for `Math.exp`, takes a quarter of this. */
const STATIC_BYTES: usize = 1 << 14;

/** From the caller: a part of each array of a `Scan`. */
export const BATCH_FIRSTS = STATIC_BYTES;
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
export const STATE_LETTERS: usize = GAINS + MOST_BLOCKS * ROW_BLOCK;
export const RUNNERS: usize = STATE_LETTERS + MOST_VARIETIES * 4;

/** For each label, as `Standings` in gp/contest.ts. */
export const LEADS: usize = RUNNERS + MOST_VARIETIES * 32;
export const SDS: usize = LEADS + MOST_VARIETIES * 8;
export const PROBABILITIES: usize = SDS + MOST_VARIETIES * 8;

/** For each position in the spellings: its letter, its spelling's place in the next two arrays, and its row. */
export const LETTERS: usize = PROBABILITIES + MOST_VARIETIES * 8;
export const OWNERS: usize = LETTERS + MOST_POSITIONS * 2;
export const ROWS: usize = OWNERS + MOST_POSITIONS * 2;
/** For each spelling: where its positions end, where its entries end, room for those, and its sums. */
export const POSITION_ENDS: usize = ROWS + MOST_POSITIONS * 4;
export const ENTRIES_ENDS: usize = POSITION_ENDS + MOST_SPELLINGS * 4;
export const ENTRIES: usize = ENTRIES_ENDS + MOST_SPELLINGS * 4;
/** The odd part keeps the spellings from falling on the same lines of the cache. */
export const ENTRIES_ROOM: usize = 2 * MOST_UNITS_IN_WORD * LONGEST_RUN * MOST_ENTRY_BYTES + 448;
export const SUMS: usize = ENTRIES + MOST_SPELLINGS * ENTRIES_ROOM;
/** The runs to visit next. */
export const VISITS: usize = SUMS + MOST_SPELLINGS * MOST_BLOCKS * SUM_BLOCK;
/** Where the caller hands over a table, a part at a time. */
export const STAGE: usize = ENTRIES;

/** The word cache: an index of 64-byte buckets, and the records that they point to. */
export const CACHE_INDEX_BITS: u64 = 14;
export const CACHE_INDEX: usize = VISITS + MOST_POSITIONS * 8;
export const CACHE_RECORDS: usize = CACHE_INDEX + (<usize>64 << <usize>CACHE_INDEX_BITS);
export const CACHE_BYTES: usize = 32 << 20;
export const RESERVED_BYTES: usize = CACHE_RECORDS + CACHE_BYTES + 2 * MOST_BLOCKS * ROW_BLOCK;

/** The chosen columns of a `Table`. See tables.ts. */
@unmanaged
export class Table {
  blocks: usize;
  /** A run that this many columns have is worth a row. */
  leastForRow: usize;
  /** For each column of the whole table, its place among the chosen, or NOT_CHOSEN. */
  places: usize;
  /** See shortcuts.ts. */
  shortcuts: usize;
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
}

@unmanaged
export class Variety {
  script: i32;
  slot: usize;
  label: i32;
  /** In nats. */
  rarity: f64;
  /** What it costs a path to enter it, if the text does not otherwise use it. */
  guestCost: f64;
}

@unmanaged
export class Model {
  /** The cost of a language that a text has not used. */
  novelty: f64;
  varieties: usize;
  varietyCount: i32;
  labelCount: i32;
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
