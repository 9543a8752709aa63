import type { ReadBytes } from '../../base/arrays';

/**
 * Runs of letters, from the empty one. A run's children have one more letter before it, so its parent is its suffix.
 * They are in depth-first order, so `children` is enough to give the trie's shape.
 */
interface Trie {
  readonly children: Uint16Array;
  /** Each run's first letter. */
  readonly letters: Uint16Array;
}

/**
 * One label's posterior in one script: a weight and a variance for each run in its corpus. It depends on no other
 * label, so labels train, retrain and combine freely.
 */
export interface Profile extends Trie {
  /** What a run adds to the cost of its suffix. Summed from `ORIGIN` along suffixes, it stays within a byte. */
  readonly costs: Int8Array;
  /** The same for variance: a run that was seen takes away from the prior's. */
  readonly variances: Int8Array;
  /** The cost for each letter, in sixteenths of a unit, above which a word fits an unknown language better. */
  readonly unknownCost: number;
}

interface MergedTrie extends Trie {
  /** How many columns have each run. It has that many entries in the next three arrays, after the run before it. */
  readonly sharers: Uint8Array;
  readonly columns: Uint8Array;
  readonly costs: Int8Array;
  readonly variances: Int8Array;
}

/** Profiles merged into one trie, a column each, so that one look-up finds a run for them all. It may be on disk. */
export interface Table {
  readonly runs: number;
  readonly entries: number;
  readonly read: Readonly<Record<TableArray, ReadBytes>>;
}

export type TableArray = keyof MergedTrie;

/** A table's arrays in the order that they are stored, each with its size in bytes. */
export function arraysOf({ runs, entries }: Omit<Table, 'read'>): [TableArray, number][] {
  const sizes = {
    children: 2 * runs,
    letters: 2 * runs,
    sharers: runs,
    columns: entries,
    costs: entries,
    variances: entries,
  };
  return Object.entries(sizes) as [TableArray, number][];
}

/** A profile that has been merged. */
export interface Column {
  readonly table: Table;
  readonly index: number;
  readonly unknownCost: number;
}

export const MOST_COLUMNS = 255;
/** Merging takes some 25 bytes for each. */
export const MOST_ENTRIES = 1 << 23;
