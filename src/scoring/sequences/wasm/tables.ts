// Loading the chosen columns of a table, whose runs come in depth-first order.

import { NOT_CHOSEN, ROW_BLOCK } from '../codes';
import { LONGEST_RUN, ORIGIN } from '../parameters';
import { STAGE, Table } from './memory';
import { ENTRY_BYTES, entryBytesOf, setChild, slotOf, weightsOf } from './nodes';
import { addShortcuts } from './shortcuts';

/** A run whose descendants are still being loaded. */
@unmanaged
class Parent {
  /** 0 if no chosen column has it. */
  run: usize;
  row: usize;
  letter: u32;
  // Its children: in the whole table, loaded so far, and chosen so far.
  children: usize;
  loaded: usize;
  kept: usize;
}

/** A stack, with the empty run second. */
const PARENTS = memory.data(offsetof<Parent>() * (LONGEST_RUN + 2));
let top = PARENTS;
/** Where the next run goes. */
let next: usize = 0;

/** Tables are loaded one at a time, and one whose file could not be read may be started again. */
export function startTable(table: Table): void {
  top = PARENTS;
  next = table.runs;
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
  const isRoot = top == PARENTS;
  const suffixRow = changetype<Parent>(top).row;
  const own = changetype<Parent>((top += offsetof<Parent>()));
  own.letter = letter;
  own.children = children;
  own.run = own.loaded = own.kept = 0;
  if (isRoot || end - first >= table.leastForRow * ENTRY_BYTES) {
    own.row = (weightsOf(next, children) + ROW_BLOCK - 1) & ~(ROW_BLOCK - 1);
    own.run = own.row - weightsOf(0, children);
    store<u32>(own.run, children);
    writeRow(table, own.row, suffixRow, first, end);
  } else if (end > first) {
    own.run = next;
    store<u32>(own.run, children | ((end - first) << 16));
    const to = weightsOf(own.run, children);
    for (let at: usize = 0; at < end - first; at += 32) {
      v128.store(to + at, v128.load(first + at));
      v128.store(to + at, v128.load(first + at, 16), 16);
    }
    next = to + end - first;
  }
  while (top > PARENTS && changetype<Parent>(top).loaded == changetype<Parent>(top).children) finishRun(table);
}

/** Hands the run on top of the stack to its parent. */
@inline
function finishRun(table: Table): void {
  const own = changetype<Parent>(top);
  const parent = changetype<Parent>((top -= offsetof<Parent>()));
  parent.loaded++;
  if (own.run == 0) return;
  const run = own.kept < own.children ? closeUp(own.run, own.children, own.kept) : own.run;
  if (top == PARENTS) {
    table.root = run;
    addShortcuts(table, next - table.runs);
    return;
  }
  setChild(parent.run, parent.kept++, own.letter, run);
}

/** Moves a run that kept only some children up to its weights. Returns its new address. */
function closeUp(run: usize, children: usize, kept: usize): usize {
  const moved = weightsOf(run, children) - weightsOf(0, kept);
  const entryBytes = entryBytesOf(run);
  for (let child = kept; child > 0; child--) {
    store<usize>(slotOf(moved, kept, child - 1), load<usize>(slotOf(run, children, child - 1)));
  }
  for (let child = kept; child > 0; child--) store<u16>(moved + 2 * child, load<u16>(run + 2 * child, 1), 1);
  store<u16>(moved, kept);
  store<u8>(moved, entryBytes, 2);
  return moved;
}

/** A row is its suffix's, plus the run's entries. Bytes wrap, and end up right. */
function writeRow(table: Table, row: usize, suffixRow: usize, first: usize, end: usize): void {
  const bytes = table.blocks * ROW_BLOCK;
  next = row + bytes;
  for (let at: usize = 0; at < bytes; at += ROW_BLOCK) {
    v128.store(row + at, suffixRow == 0 ? i8x16.splat(<i8>ORIGIN) : v128.load(suffixRow + at));
  }
  for (let entry = first; entry < end; entry += ENTRY_BYTES) {
    const cell = row + <usize>load<u8>(entry) * 2;
    store<u8>(cell, load<u8>(cell) + load<u8>(entry, 1));
    store<u8>(cell, load<u8>(cell, 1) + load<u8>(entry, 2), 1);
  }
}
