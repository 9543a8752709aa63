// The trained weights of one or more labels, as one trie of n-grams, so that one look-up finds an n-gram for them all.

import { bytesOf, type ReadBytes, readerOf } from '../../base/arrays';

/** Tables hold whole numbers, so sums do not depend on their order. So many make a nat, and a variance of one nat². */
export const COST_UNITS = 8;
export const VARIANCE_UNITS = 4;
/** The empty n-gram's cost and variance are steps from this. */
export const ORIGIN = 128;

const NO_LETTER = 0x10000;

export const MOST_COLUMNS = 255;
/** In a table that is merged at run time, which takes some 25 bytes for each. */
export const MOST_ENTRIES = 1 << 23;

/**
 * Its nodes are n-grams, from the empty one. A node's children have one more letter before it, so its parent is its
 * suffix. They are in depth-first order, with each node's children in the order of their letters.
 */
export interface Trie {
  /** For each node: how many children it has, and its first letter. */
  readonly children: Uint16Array;
  readonly letters: Uint16Array;
  /** How many columns have it. It has that many entries in the next three arrays, after those of the node before. */
  readonly sharers: Uint8Array;
  readonly columns: Uint8Array;
  /** What the n-gram adds to the cost of its suffix. Summed from `ORIGIN` along suffixes, it stays within a byte. */
  readonly costs: Int8Array;
  /** The same for variance: an n-gram that was seen takes away from the prior's. */
  readonly variances: Int8Array;
}

/** A trie that may be on disk. */
export interface Table {
  readonly columns: number;
  readonly nodes: number;
  readonly entries: number;
  readonly read: Readonly<Record<keyof Trie, ReadBytes>>;
}

/** What the unknown language is measured against. */
export interface CorpusFigures {
  /** Of its letters, in nats. */
  readonly entropy: number;
  readonly distinctWords: number;
  /** In nats, what its label pays for each position, whatever the letter. */
  readonly baseCost: number;
}

/**
 * One label's posterior in one script: a trie of one column. It depends on no other label, so labels train, retrain and
 * combine freely.
 */
export interface Profile extends CorpusFigures {
  readonly trie: Trie;
}

/** A profile that has been merged with others, as the built-in ones are. */
export interface Column extends CorpusFigures {
  readonly table: Table;
  readonly index: number;
}

export function newTrie(nodes: number, entries: number): Trie {
  return {
    children: new Uint16Array(nodes),
    letters: new Uint16Array(nodes),
    sharers: new Uint8Array(nodes),
    columns: new Uint8Array(entries),
    costs: new Int8Array(entries),
    variances: new Int8Array(entries),
  };
}

/** A table's arrays in the order that they are stored, each with its size in bytes. */
export function arraysOf({ nodes, entries }: Pick<Table, 'nodes' | 'entries'>): [keyof Trie, number][] {
  const sizes: Record<keyof Trie, number> = {
    children: 2 * nodes,
    letters: 2 * nodes,
    sharers: nodes,
    columns: entries,
    costs: entries,
    variances: entries,
  };
  return Object.entries(sizes) as [keyof Trie, number][];
}

/** Every column has the empty n-gram. */
export function sizesOf({ sharers, costs }: Trie): Omit<Table, 'read'> {
  return { columns: sharers[0], nodes: sharers.length, entries: costs.length };
}

export function tableOf(trie: Trie): Table {
  const read = Object.fromEntries(Object.entries(trie).map(([name, array]) => [name, readerOf(array)]));
  return { ...sizesOf(trie), read: read as Table['read'] };
}

export function readTrie(table: Table): Trie {
  const trie = newTrie(table.nodes, table.entries);
  for (const [name] of arraysOf(table)) table.read[name](0, bytesOf(trie[name]));
  return trie;
}

/** The first so many nodes and entries. */
function shortened(trie: Trie, nodes: number, entries: number): Trie {
  const arrays = arraysOf({ nodes, entries }).map(([name, bytes]) => [
    name,
    trie[name].subarray(0, bytes / trie[name].BYTES_PER_ELEMENT),
  ]);
  return Object.fromEntries(arrays) as Trie;
}

/** A trie of some of a table's columns, in this order. It leaves out the n-grams that none of them has. */
export function selectColumns(table: Table, indices: readonly number[]): Trie {
  const places = new Int16Array(MOST_COLUMNS).fill(-1);
  indices.forEach((index, place) => (places[index] = place));
  const trie = readTrie(table);
  const { children, letters, sharers, columns, costs, variances } = trie;
  // The trie is written over itself, behind where it is read.
  const read = { node: 0, entry: 0 };
  let [nodes, entries] = [0, 0];
  const copyNode = (): number => {
    const node = read.node++;
    const place = nodes;
    const first = entries;
    for (const end = read.entry + sharers[node]; read.entry < end; read.entry++) {
      if (places[columns[read.entry]] < 0) continue;
      columns[entries] = places[columns[read.entry]];
      costs[entries] = costs[read.entry];
      variances[entries++] = variances[read.entry];
    }
    const isKept = entries > first;
    const all = children[node];
    if (isKept) {
      letters[place] = letters[node];
      sharers[nodes++] = entries - first;
    }
    let kept = 0;
    for (let child = 0; child < all; child++) kept += copyNode();
    if (isKept) children[place] = kept;
    return Number(isKept);
  };
  copyNode();
  return shortened(trie, nodes, entries);
}

/** A trie with a column for each of these, which have one each. */
export function mergeTries(tries: readonly Trie[]): Trie {
  if (tries.length === 1) return tries[0];
  const size = tries.reduce((sum, { letters }) => sum + letters.length, 0);
  if (tries.length > MOST_COLUMNS || size > MOST_ENTRIES) throw new Error('Too many profiles for one table.');
  const merged = newTrie(size, size);
  const { children, letters, sharers, columns, costs, variances } = merged;
  /** Each trie's next node. */
  const cursors = new Int32Array(tries.length);
  /** For each entry, how many of its node's children in its own trie are yet to be merged. */
  const pending = new Uint16Array(size);
  let [nodes, entries] = [0, 0];
  const addEntry = (column: number): void => {
    const trie = tries[column];
    const own = cursors[column]++;
    columns[entries] = column;
    costs[entries] = trie.costs[own];
    variances[entries] = trie.variances[own];
    pending[entries++] = trie.children[own];
  };
  const nextLetter = (entry: number): number =>
    pending[entry] > 0 ? tries[columns[entry]].letters[cursors[columns[entry]]] : NO_LETTER;
  /** Adds the node of the entries from `first` on, and then its descendants. */
  const addNode = (letter: number, first: number): void => {
    const node = nodes++;
    const end = entries;
    letters[node] = letter;
    sharers[node] = end - first;
    for (;;) {
      let least = NO_LETTER;
      for (let entry = first; entry < end; entry++) least = Math.min(least, nextLetter(entry));
      if (least === NO_LETTER) return;
      const childsFirst = entries;
      for (let entry = first; entry < end; entry++) {
        if (nextLetter(entry) !== least) continue;
        pending[entry]--;
        addEntry(columns[entry]);
      }
      children[node]++;
      addNode(least, childsFirst);
    }
  };
  tries.forEach((_, column) => addEntry(column));
  addNode(0, 0);
  return shortened(merged, nodes, entries);
}
