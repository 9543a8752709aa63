import { ROOT, type RunCounts } from './run-counts';
import type { Scratch } from './scratch';

/** Runs in breadth-first order. The children of run r are `firstChild[r]` up to `firstChild[r + 1]`. */
export class RunTrie {
  readonly firstChild: Int32Array;
  readonly suffixes: Int32Array;
  readonly letters: Uint16Array;
  readonly lengths: Uint8Array;
  /** The observation that each run's weight is fitted to. */
  readonly counts: Float64Array;
  /** The counts of the children that were not kept. */
  readonly dropped: Float64Array;

  /** `kept` marks the runs to have a weight, with their parents and suffixes. Without it, all do. */
  constructor(runs: RunCounts, scratch: Scratch, kept?: Uint8Array) {
    const linked = new LinkedRuns(runs, scratch);
    for (let run = runs.size - 1; run > ROOT; run--) linked.add(run, kept?.[run] !== 0);
    const { size } = linked;
    this.firstChild = scratch.zeros(Int32Array, size + 1);
    this.suffixes = scratch.zeros(Int32Array, size);
    this.letters = scratch.zeros(Uint16Array, size);
    this.lengths = scratch.zeros(Uint8Array, size);
    this.counts = scratch.zeros(Float64Array, size);
    this.dropped = scratch.zeros(Float64Array, size);
    this.firstChild[ROOT] = 1;
    this.copy(linked, scratch.zeros(Int32Array, size), scratch.zeros(Int32Array, runs.size));
  }

  private copy(
    { runs, counts, dropped, firstChild, sibling }: LinkedRuns,
    queue: Int32Array,
    places: Int32Array,
  ): void {
    for (let place = 0, queued = 1; place < queued; place++) {
      const run = queue[place];
      places[run] = place;
      this.suffixes[place] = places[runs.suffixes[run]];
      this.letters[place] = runs.letters[run];
      this.lengths[place] = runs.lengths[run];
      this.counts[place] = counts[run];
      this.dropped[place] = dropped[run];
      for (let child = firstChild[run]; child !== ROOT; child = sibling[child]) queue[queued++] = child;
      this.firstChild[place + 1] = queued;
    }
  }
}

/** Links runs to their children, and passes counts down to suffixes. Runs must be added from the last to the first. */
class LinkedRuns {
  size = 1;
  readonly counts: Float64Array;
  readonly dropped: Float64Array;
  readonly firstChild: Int32Array;
  readonly sibling: Int32Array;

  constructor(
    readonly runs: RunCounts,
    scratch: Scratch,
  ) {
    this.counts = scratch.zeros(Float64Array, runs.size);
    this.dropped = scratch.zeros(Float64Array, runs.size);
    this.firstChild = scratch.zeros(Int32Array, runs.size);
    this.sibling = scratch.zeros(Int32Array, runs.size);
  }

  add(run: number, isKept: boolean): void {
    const parent = this.runs.parents[run];
    const count = (this.counts[run] += this.runs.counts[run]);
    // A run's own weight explains most of its count, so its suffix learns from only the square root.
    this.counts[this.runs.suffixes[run]] += isKept ? Math.min(count, Math.sqrt(count)) : count;
    if (isKept) {
      this.sibling[run] = this.firstChild[parent];
      this.firstChild[parent] = run;
      this.size++;
    } else {
      this.dropped[parent] += count;
    }
  }
}
