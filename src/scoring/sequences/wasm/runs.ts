// The counting kernel's sum over the runs of some spellings. From each position a table is walked back through the
// letters before it. The position takes the row of its longest run that has one, and the entries of the longer runs.

import { ENTRIES, FETCHED, LAST_LISTS, LETTERS, LISTS, OWNERS, ROWS, Table, VISITS } from './memory';
import { sumRows } from './rows';
import { childrenOf, ENTRY_BYTES, HEAD_BYTES, slotOf, weightsOf } from './tables';

/** A run that ends at a position. Until `fetch`, `run` is where its address lies. */
@unmanaged
class Visit {
  position: usize;
  run: usize;
}

/** A run's entries. */
@unmanaged
class List {
  first: usize;
  bytes: usize;
  /** The same spelling's list before this one, or 0. */
  previous: usize;
}

let listsEnd: usize = 0;

/**
 * Writes each spelling's sums for the table's columns, `stride` apart. LETTERS holds the spellings, with a boundary
 * before, between and after them.
 */
export function sumRuns(table: Table, positions: usize, sums: usize, stride: usize): void {
  const rootRow = weightsOf(table.root, childrenOf(table.root));
  let end = VISITS;
  for (let position: usize = 1; position < positions; position++) {
    const slot = table.singles + <usize>load<u16>(position * 2, LETTERS) * 4;
    store<usize>(position * 4, rootRow, ROWS);
    end = planVisit(end, position, slot, load<usize>(slot) != 0);
  }
  listsEnd = LISTS;
  for (let before = LETTERS - 2; end > VISITS; before -= 2) {
    fetch(end);
    end = visit(end, before);
  }
  for (let first: usize = 1, last = LAST_LISTS; first < positions; last += 4, sums += stride) {
    const start = first;
    while (load<u16>(first++ * 2, LETTERS) != 0);
    sumRows(ROWS + start * 4, ROWS + first * 4, table.blocks, sums);
    if (load<usize>(last) != 0) addEntries(gather(load<usize>(last)), sums);
    store<usize>(last, 0);
  }
}

/** Returns where the visits then end. One that is not wanted is written all the same, and overwritten. */
@inline
function planVisit(end: usize, position: usize, slot: usize, isWanted: bool): usize {
  changetype<Visit>(end).position = position;
  changetype<Visit>(end).run = slot;
  return end + <usize>isWanted * offsetof<Visit>();
}

/**
 * Brings the runs to visit into the processor's cache. WebAssembly has no prefetch, but plain loads do as well if their
 * sum is stored, so that they stay. The shorter a loop, the more of its loads are under way at once.
 */
function fetch(end: usize): void {
  for (let at = VISITS; at < end; at += offsetof<Visit>()) {
    changetype<Visit>(at).run = load<usize>(changetype<Visit>(at).run);
  }
  let sum: u32 = 0;
  for (let at = VISITS; at < end; at += offsetof<Visit>()) {
    sum += load<u32>(changetype<Visit>(at).run) + load<u32>(changetype<Visit>(at).run, 60);
  }
  store<u32>(FETCHED, sum);
}

/**
 * Notes each run's row or list, and plans a visit to the run that is a letter longer, if there is one. `before` has
 * that letter for each position. Returns where the new visits end.
 */
function visit(end: usize, before: usize): usize {
  let planned = VISITS;
  let lists = listsEnd;
  for (let at = VISITS; at < end; at += offsetof<Visit>()) {
    const position = changetype<Visit>(at).position;
    const run = changetype<Visit>(at).run;
    const children = childrenOf(run);
    const entries = <usize>load<u8>(run, 2);
    if (entries == 0) store<usize>(position * 4, weightsOf(run, children), ROWS);
    else {
      const owner = <usize>load<u16>(position * 2, OWNERS);
      const list = changetype<List>(lists);
      list.first = weightsOf(run, children);
      list.bytes = entries * ENTRY_BYTES;
      list.previous = load<usize>(owner * 4, LAST_LISTS);
      store<usize>(owner * 4, lists, LAST_LISTS);
      lists += offsetof<List>();
    }
    const letter = v128.load16_splat(before + position * 2);
    let child = findLetter(run, letter);
    for (let seen: usize = 32; <bool>(<u32>(child == seen) & <u32>(seen < children)); seen += 32) {
      child += findLetter(run + 2 * seen, letter);
    }
    planned = planVisit(planned, position, slotOf(run, children, child), child < children);
  }
  listsEnd = lists;
  return planned;
}

/** Its place among the next 32 letters, or 32. */
@inline
function findLetter(run: usize, letter: v128): usize {
  const low = i8x16.narrow_i16x8_s(
    i16x8.eq(v128.load(run, HEAD_BYTES), letter),
    i16x8.eq(v128.load(run, HEAD_BYTES + 16), letter),
  );
  const high = i8x16.narrow_i16x8_s(
    i16x8.eq(v128.load(run, HEAD_BYTES + 32), letter),
    i16x8.eq(v128.load(run, HEAD_BYTES + 48), letter),
  );
  return ctz(i8x16.bitmask(low) | (i8x16.bitmask(high) << 16));
}

/**
 * Copies a spelling's lists to ENTRIES, and returns where they end. One loop then adds them all: the processor could
 * not foresee the end of a loop for each.
 */
function gather(last: usize): usize {
  let end = ENTRIES;
  for (let next = last; next != 0; next = changetype<List>(next).previous) {
    const first = changetype<List>(next).first;
    const bytes = changetype<List>(next).bytes;
    let at: usize = 0;
    do {
      v128.store(end + at, v128.load(first + at));
      v128.store(end + at, v128.load(first + at, 16), 16);
      v128.store(end + at, v128.load(first + at, 32), 32);
      at += 48;
    } while (at < bytes);
    end += bytes;
  }
  // Entries are added four at a time, and one of zeros adds nothing.
  v128.store(end, i8x16.splat(0));
  return end;
}

function addEntries(end: usize, sums: usize): void {
  for (let entry = ENTRIES; entry < end; entry += 4 * ENTRY_BYTES) {
    addEntry(entry, sums);
    addEntry(entry + ENTRY_BYTES, sums);
    addEntry(entry + 2 * ENTRY_BYTES, sums);
    addEntry(entry + 3 * ENTRY_BYTES, sums);
  }
}

/** One addition steps both halves of a sum: whatever the variance borrows from the cost, it pays back by the end. */
@inline
function addEntry(entry: usize, sums: usize): void {
  const sum = sums + <usize>load<u8>(entry) * 4;
  store<i32>(sum, load<i32>(sum) + <i32>load<i8>(entry, 1) + ((<i32>load<i8>(entry, 2)) << 16));
}
