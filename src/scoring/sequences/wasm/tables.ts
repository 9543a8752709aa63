// A table as it lies in memory. All of a run is in one place, so that a visit misses the cache once: the number of its
// children in 16 bits and of its entries in 8, each child's letter, each child's address, and the entries.
//
// An entry is three bytes: a column, and its steps of variance and cost. A run that many columns have counts no
// entries, and has a row in their place, which holds its suffixes' totals too.

import { LONGEST_RUN } from '../parameters';
import { NO_LETTER, ROW_BLOCK, STAGE, Table } from './memory';

export const HEAD_BYTES: usize = 3;
export const ENTRY_BYTES: usize = 3;

const ORIGIN: i8 = -128; // 128, as a byte
const NOT_CHOSEN: u32 = 255;

/** A run whose children are still being loaded. */
@unmanaged
class Parent {
  /** 0 if it was left out. */
  run: usize;
  children: usize;
  loaded: usize;
  row: usize;
}

const PARENTS = memory.data(offsetof<Parent>() * (LONGEST_RUN + 2));
let top = PARENTS;

@inline
export function childrenOf(run: usize): usize {
  return load<u16>(run);
}

@inline
export function childAt(run: usize, children: usize, index: usize): usize {
  return load<usize>(run + 2 * children + 4 * index, HEAD_BYTES);
}

/** Its entries, or its row. */
@inline
export function weightsOf(run: usize, children: usize): usize {
  return run + HEAD_BYTES + 6 * children;
}

/** Loads the next runs, whose `sharers`, `children` and `letters` are on the stage, followed by their entries. */
export function addRuns(table: Table, count: usize, entries: usize): void {
  const kept = STAGE + 5 * count + 3 * entries;
  const edges = keepEntries(table, STAGE + 5 * count, entries, kept);
  for (let index: usize = 0, entry: usize = 0; index < count; index++) {
    const first = load<usize>(edges + entry * 4);
    entry += load<u8>(STAGE + index);
    const children = load<u16>(STAGE + count + index * 2);
    addRun(table, load<u16>(STAGE + 3 * count + index * 2), children, first, load<usize>(edges + entry * 4));
  }
}

/** Packs the chosen columns' entries, from three arrays end to end. Returns where each one's new address is noted. */
function keepEntries(table: Table, columns: usize, count: usize, kept: usize): usize {
  const edges = kept + ENTRY_BYTES * count + 4;
  const places = table.places;
  for (let index: usize = 0; index < count; index++) {
    const place = <u32>load<u8>(places + load<u8>(columns + index));
    const variance = <u32>load<u8>(columns + count + index);
    const cost = <u32>load<u8>(columns + 2 * count + index);
    store<usize>(edges + index * 4, kept);
    store<u32>(kept, place | (variance << 8) | (cost << 16));
    kept += <usize>(place != NOT_CHOSEN) * ENTRY_BYTES;
  }
  store<usize>(edges + count * 4, kept);
  return edges;
}

@inline
function addRun(table: Table, letter: u32, children: usize, first: usize, end: usize): void {
  const isRoot = table.root == 0;
  if (isRoot) top = PARENTS;
  const parent = changetype<Parent>(top);
  let run: usize = 0, row: usize = 0;
  if (isRoot || end - first >= table.leastForRow * ENTRY_BYTES) {
    row = (weightsOf(table.next, children) + ROW_BLOCK - 1) & ~(ROW_BLOCK - 1);
    run = row - weightsOf(0, children);
    store<u16>(run, children);
    store<u8>(run, 0, 2);
    writeRow(table, row, isRoot ? 0 : parent.row, first, end);
  } else if (end > first) {
    run = table.next;
    store<u32>(run, children | (((end - first) / ENTRY_BYTES) << 16));
    const to = weightsOf(run, children);
    for (let at: usize = 0; at < end - first; at += 16) v128.store(to + at, v128.load(first + at));
    table.next = to + end - first;
  }
  if (isRoot) table.root = run;
  else {
    if (parent.run != 0) {
      store<u16>(parent.run + 2 * parent.loaded, run == 0 ? NO_LETTER : letter, HEAD_BYTES);
      store<usize>(parent.run + 2 * parent.children + 4 * parent.loaded, run, HEAD_BYTES);
      if (parent.run == table.root) store<usize>(table.singles + letter * 4, run);
    }
    parent.loaded++;
  }
  const own = changetype<Parent>((top += offsetof<Parent>()));
  own.run = run;
  own.children = children;
  own.loaded = 0;
  own.row = row;
  while (top > PARENTS && changetype<Parent>(top).loaded == changetype<Parent>(top).children) top -= offsetof<Parent>();
}

/** A row is its suffix's, plus the run's entries. Bytes wrap, and end up right. */
function writeRow(table: Table, row: usize, suffixRow: usize, first: usize, end: usize): void {
  const bytes = table.blocks * ROW_BLOCK;
  table.next = row + bytes;
  for (let at: usize = 0; at < bytes; at += ROW_BLOCK) {
    v128.store(row + at, suffixRow == 0 ? i8x16.splat(ORIGIN) : v128.load(suffixRow + at));
  }
  for (let entry = first; entry < end; entry += ENTRY_BYTES) {
    const cell = row + <usize>load<u8>(entry) * 2;
    store<u8>(cell, load<u8>(cell) + load<u8>(entry, 1));
    store<u8>(cell, load<u8>(cell, 1) + load<u8>(entry, 2), 1);
  }
}
