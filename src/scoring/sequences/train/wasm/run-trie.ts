// The runs that get a weight, in breadth-first order. The children of run r are `firstChild[r]` up to that of the next.

import * as counted from './run-counts';
import { ROOT } from './run-counts';
import { unfilled, zeros } from './scratch';

export let size = 0;
export let firstChild = changetype<StaticArray<i32>>(0);
export let suffixes = changetype<StaticArray<i32>>(0);
export let letters = changetype<StaticArray<u16>>(0);
export let lengths = changetype<StaticArray<u8>>(0);
/** The observation that each run's weight is fitted to. */
export let counts = changetype<StaticArray<f64>>(0);
/** The counts of the children that were not kept. */
export let dropped = changetype<StaticArray<f64>>(0);

/** With a `leastGain` of 0, every run is kept. It passes the counted runs' counts down to their suffixes. */
export function arrangeRuns(leastGain: f64): void {
  const kept = leastGain > 0 ? counted.runsWorthKeeping(leastGain) : null;
  const lost = zeros<f64>(counted.size);
  const eldest = zeros<i32>(counted.size);
  const sibling = unfilled<i32>(counted.size);
  size = 1;
  for (let run = counted.size - 1; run > ROOT; run--) {
    const parent = counted.parents[run];
    const count = counted.counts[run];
    const isKept = !kept || kept[run];
    // A run's own weight explains most of its count, so its suffix learns from only the square root.
    counted.counts[counted.suffixes[run]] += isKept ? min(count, sqrt(count)) : count;
    if (isKept) {
      sibling[run] = eldest[parent];
      eldest[parent] = run;
      size++;
    } else {
      lost[parent] += count;
    }
  }
  copyRuns(eldest, sibling, lost);
}

function copyRuns(eldest: StaticArray<i32>, sibling: StaticArray<i32>, lost: StaticArray<f64>): void {
  firstChild = unfilled<i32>(size + 1);
  suffixes = unfilled<i32>(size);
  letters = unfilled<u16>(size);
  lengths = unfilled<u8>(size);
  counts = unfilled<f64>(size);
  dropped = unfilled<f64>(size);
  const queue = unfilled<i32>(size);
  const places = unfilled<i32>(counted.size);
  queue[0] = ROOT;
  firstChild[ROOT] = 1;
  for (let place = 0, queued = 1; place < queued; place++) {
    const run = queue[place];
    places[run] = place;
    suffixes[place] = places[counted.suffixes[run]];
    letters[place] = counted.letters[run];
    lengths[place] = counted.lengths[run];
    counts[place] = counted.counts[run];
    dropped[place] = lost[run];
    for (let child = eldest[run]; child != ROOT; child = sibling[child]) queue[queued++] = child;
    firstChild[place + 1] = queued;
  }
}
