import { ROOT, type RunCounts } from './run-counts';
import type { Scratch } from './scratch';

/** Runs in breadth-first order. The children of run r are `firstChild[r]` up to `firstChild[r + 1]`. */
export interface RunTrie {
  readonly firstChild: Int32Array;
  readonly suffixes: Int32Array;
  readonly letters: Uint16Array;
  readonly lengths: Uint8Array;
  /** The observation that each run's weight is fitted to. */
  readonly counts: Float64Array;
  /** The counts of the children that were not kept. */
  readonly dropped: Float64Array;
}

/** Its `letters` are not scratch. `kept` marks the runs to have a weight, with their parents and suffixes. Without it, all do. */
export function trieOf(runs: RunCounts, scratch: Scratch, kept?: Uint8Array): RunTrie {
  const counts = scratch.zeros(Float64Array, runs.size);
  counts.set(runs.counts.subarray(0, runs.size));
  const dropped = scratch.zeros(Float64Array, runs.size);
  const firstChild = scratch.zeros(Int32Array, runs.size);
  const sibling = scratch.zeros(Int32Array, runs.size);
  let size = 1;
  for (let run = runs.size - 1; run > ROOT; run--) {
    const parent = runs.parents[run];
    const count = counts[run];
    if (kept?.[run] === 0) {
      counts[runs.suffixes[run]] += count;
      dropped[parent] += count;
      continue;
    }
    // A run's own weight explains most of its count, so its suffix learns from only the square root.
    counts[runs.suffixes[run]] += count <= 1 ? count : Math.sqrt(count);
    sibling[run] = firstChild[parent];
    firstChild[parent] = run;
    size++;
  }

  const trie = {
    firstChild: scratch.zeros(Int32Array, size + 1).fill(size, size),
    suffixes: scratch.zeros(Int32Array, size),
    letters: new Uint16Array(size),
    lengths: scratch.zeros(Uint8Array, size),
    counts: scratch.zeros(Float64Array, size),
    dropped: scratch.zeros(Float64Array, size),
  };
  const queue = scratch.zeros(Int32Array, size);
  const places = scratch.zeros(Int32Array, runs.size);
  for (let place = 0, queued = 1; place < size; place++) {
    const run = queue[place];
    places[run] = place;
    trie.firstChild[place] = queued;
    trie.suffixes[place] = places[runs.suffixes[run]];
    trie.letters[place] = runs.letters[run];
    trie.lengths[place] = runs.lengths[run];
    trie.counts[place] = counts[run];
    trie.dropped[place] = dropped[run];
    for (let child = firstChild[run]; child !== ROOT; child = sibling[child]) queue[queued++] = child;
  }
  return trie;
}
