import { type ReadBytes, readerOf } from '../../base/arrays';

/** The root's cost and variance are steps from this. */
export const ORIGIN = 128;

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

export function mergeProfiles(profiles: readonly Profile[]): Column[] {
  const entries = profiles.reduce((sum, { letters }) => sum + letters.length, 0);
  if (profiles.length > MOST_COLUMNS || entries > MOST_ENTRIES) throw new Error('Too many profiles for one table.');
  const trie = profiles.length === 1 ? alone(profiles[0]) : new Merger(profiles, entries).merge();
  const size = { runs: trie.letters.length, entries };
  const read = Object.fromEntries(arraysOf(size).map(([name]) => [name, readerOf(trie[name])])) as Table['read'];
  const table = { ...size, read };
  return profiles.map(({ unknownCost }, index) => ({ table, index, unknownCost }));
}

function alone(profile: Profile): MergedTrie {
  const { length } = profile.letters;
  return { ...profile, sharers: new Uint8Array(length).fill(1), columns: new Uint8Array(length) };
}

/** For each letter: how many columns have it before the run in hand, and then where its next source goes. */
const byLetter = new Int32Array(0x10000);

class Merger {
  private readonly table: MergedTrie;
  /** The profiles' arrays end to end. A source is an index into them. */
  private readonly laid: Omit<MergedTrie, 'sharers'>;
  /** For each source, where its descendants end. */
  private readonly ends: Int32Array;
  /** A stack: for the run in hand and each of its suffixes, their children's letters and then their sources. */
  private readonly pending: Int32Array;
  private runs = 0;
  private entries = 0;

  constructor(
    private readonly profiles: readonly Profile[],
    size: number,
  ) {
    const arrays = (): Omit<MergedTrie, 'sharers'> => ({
      children: new Uint16Array(size),
      letters: new Uint16Array(size),
      columns: new Uint8Array(size),
      costs: new Int8Array(size),
      variances: new Int8Array(size),
    });
    this.table = { ...arrays(), sharers: new Uint8Array(size) };
    this.laid = arrays();
    this.ends = new Int32Array(size);
    this.pending = new Int32Array(2 * size);
    let root = 0;
    for (const [column, profile] of profiles.entries()) {
      for (const name of ['children', 'letters', 'costs', 'variances'] as const)
        this.laid[name].set(profile[name], root);
      this.pending[column] = root;
      this.laid.columns.fill(column, root, (root += profile.letters.length));
    }
    this.findEnds();
  }

  merge(): MergedTrie {
    this.mergeRun(0, this.profiles.length, this.profiles.length);
    const { children, letters, sharers } = this.table;
    const { runs } = this;
    return {
      ...this.table,
      children: children.subarray(0, runs),
      letters: letters.subarray(0, runs),
      sharers: sharers.subarray(0, runs),
    };
  }

  private findEnds(): void {
    const { ends, laid } = this;
    for (let source = ends.length - 1; source >= 0; source--) {
      let end = source + 1;
      for (let child = laid.children[source]; child > 0; child--) end = ends[end];
      ends[source] = end;
    }
  }

  /** Appends the run that has these pending sources, and then its descendants. The stack is free from `top` on. */
  private mergeRun(first: number, end: number, top: number): void {
    const { pending, ends, table } = this;
    const { letters } = this.laid;
    if (end - first === 1) return this.copyRuns(pending[first]);
    const run = this.runs++;
    table.letters[run] = letters[pending[first]];
    table.sharers[run] = end - first;
    // A counting sort of the sources' children by letter.
    let lettersEnd = top;
    for (let at = first; at < end; at++) {
      this.enter(pending[at]);
      for (let child = pending[at] + 1; child < ends[pending[at]]; child = ends[child]) {
        if (byLetter[letters[child]]++ === 0) pending[lettersEnd++] = letters[child];
      }
    }
    table.children[run] = lettersEnd - top;
    let sourcesEnd = lettersEnd;
    for (let at = top; at < lettersEnd; at++) {
      const count = byLetter[pending[at]];
      byLetter[pending[at]] = sourcesEnd;
      sourcesEnd += count;
    }
    for (let at = first; at < end; at++) {
      for (let child = pending[at] + 1; child < ends[pending[at]]; child = ends[child]) {
        pending[byLetter[letters[child]]++] = child;
      }
    }
    // Each letter gives way to where its sources end.
    for (let at = top; at < lettersEnd; at++) {
      const letter = pending[at];
      pending[at] = byLetter[letter];
      byLetter[letter] = 0;
    }
    for (let at = top; at < lettersEnd; at++) {
      this.mergeRun(at === top ? lettersEnd : pending[at - 1], pending[at], sourcesEnd);
    }
  }

  /** For a run that one column alone has, and so its descendants too. */
  private copyRuns(first: number): void {
    const { table, laid } = this;
    for (let source = first; source < this.ends[first]; source++) {
      table.children[this.runs] = laid.children[source];
      table.letters[this.runs] = laid.letters[source];
      table.sharers[this.runs++] = 1;
      this.enter(source);
    }
  }

  private enter(source: number): void {
    const { table, laid } = this;
    table.columns[this.entries] = laid.columns[source];
    table.costs[this.entries] = laid.costs[source];
    table.variances[this.entries++] = laid.variances[source];
  }
}
