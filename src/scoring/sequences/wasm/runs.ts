// The counting kernel's sum over the runs of some spellings. From each position a table is walked back through the
// letters before it. The position takes the row of its longest run that has one, and the entries of the longer runs.

import { ROW_BLOCK } from '../codes';
import { ENTRIES, ENTRIES_ENDS, ENTRIES_ROOM, FETCHED, LETTERS, OWNERS, POSITION_ENDS, ROWS, Table } from './memory';
import { MOST_ENTRY_BYTES, VISITS } from './memory';
import { childrenOf, ENTRY_BYTES, entryBytesOf, findChild, slotOf, weightsOf } from './nodes';
import { sumRows } from './rows';
import { CODE_BITS, codeOf, CODES, slotOfLetter, tripleAt } from './shortcuts';

/** Entries are copied this much at a time, in one step or two. */
const COPIED = MOST_ENTRY_BYTES / 2;

/** A run that ends at a position. Until `fetch`, `run` is where its address lies. */
@unmanaged
class Visit {
  run: usize;
  /** In bytes: the place of its first letter in LETTERS, and in the high half that of its last. */
  places: usize;
}

/**
 * Writes each spelling's sums for the table's columns, `stride` apart. LETTERS holds the spellings, with a boundary
 * before, between and after them.
 */
export function sumRuns(table: Table, spellings: usize, sums: usize, stride: usize): void {
  for (let spelling: usize = 0; spelling < spellings; spelling++) {
    store<usize>(4 * spelling, ENTRIES + spelling * ENTRIES_ROOM, ENTRIES_ENDS);
  }
  const positions = load<usize>(POSITION_ENDS + 4 * spellings - 4);
  for (let end = setOut(table, positions); end > VISITS; end = visit(end)) fetch(end);
  fetchRows(positions, table.blocks * ROW_BLOCK);
  for (let spelling: usize = 0, first: usize = 1; spelling < spellings; spelling++, sums += stride) {
    const end = load<usize>(4 * spelling, POSITION_ENDS);
    sumRows(ROWS + 4 * first, ROWS + 4 * end, table.blocks, sums);
    addEntries(ENTRIES + spelling * ENTRIES_ROOM, load<usize>(4 * spelling, ENTRIES_ENDS), sums);
    first = end;
  }
}

/** Gives each position its first row, and plans its first visit. Returns where the visits end. */
function setOut(table: Table, positions: usize): usize {
  const shortcuts = table.shortcuts;
  const rootRow = weightsOf(table.root, childrenOf(table.root));
  let end = VISITS;
  let place: usize = 2;
  fetchTriples(shortcuts, positions);
  do {
    const codes = load<usize>(2 * place, ROWS);
    const triple = tripleAt(shortcuts, codes >> CODE_BITS);
    const length = triple.rowAndLength & 3;
    const before = <u32>(codes >> ((<usize>3 - length) * CODE_BITS)) & (CODES - 1);
    const places = place * 0x10001 - 2 * length;
    if (length == 0) {
      const slot = slotOfLetter(shortcuts, load<u16>(place, LETTERS));
      store<usize>(2 * place, rootRow, ROWS);
      end = plan(end, slot, places, load<usize>(slot) != 0);
    } else if (before == 0) {
      // The letter before the run is not common, so it has to be searched for.
      end = plan(end, changetype<usize>(triple), places + 2, true);
    } else {
      const slot = triple.slots + 4 * <usize>popcnt(triple.childCodes & ((1 << before) - 1));
      store<usize>(2 * place, triple.rowAndLength - length, ROWS);
      end = plan(end, slot, places, <bool>((triple.childCodes >> before) & 1));
    }
  } while ((place += 2) < 2 * positions);
  return end;
}

/** Returns where the visits then end. One that is not wanted is written all the same, and overwritten. */
@inline
function plan(end: usize, run: usize, places: usize, isWanted: bool): usize {
  changetype<Visit>(end).run = run;
  changetype<Visit>(end).places = places;
  return end + <usize>isWanted * offsetof<Visit>();
}

/**
 * Brings the runs to visit into the processor's cache. WebAssembly has no prefetch, but plain loads do as well if their
 * sum is stored, so that they stay. The shorter a loop, the more of its loads are under way at once.
 */
function fetch(end: usize): void {
  let at = VISITS;
  do changetype<Visit>(at).run = load<usize>(changetype<Visit>(at).run);
  while ((at += offsetof<Visit>()) < end);
  let sum: u32 = 0;
  at = VISITS;
  do {
    const run = changetype<Visit>(at).run;
    sum += <u32>load<u8>(run) + load<u8>(run, 63) + load<u8>(run, 127);
  } while ((at += offsetof<Visit>()) < end);
  store<u32>(FETCHED, sum);
}

/** The same for each position's `Triple`. It leaves the codes of the last four letters in ROWS. */
function fetchTriples(shortcuts: usize, positions: usize): void {
  let sum: usize = 0, codes: usize = 0, place: usize = 0;
  do {
    codes = (codes >> CODE_BITS) | (codeOf(shortcuts, load<u16>(place, LETTERS)) << (3 * CODE_BITS));
    store<usize>(2 * place, codes, ROWS);
    sum += tripleAt(shortcuts, codes >> CODE_BITS).run;
  } while ((place += 2) < 2 * positions);
  store<usize>(FETCHED, sum);
}

/** The same for rows, five cache lines at a time. Shorter ones are not worth it. */
function fetchRows(positions: usize, bytes: usize): void {
  let sum: u32 = 0;
  for (let first: usize = 0; first + 256 < bytes; first += 320) {
    const last = min(bytes - first, 320) - 1;
    let at = ROWS + 4;
    do {
      const row = load<usize>(at) + first;
      sum += <u32>load<u8>(row) + load<u8>(row, 64) + load<u8>(row, 128) + load<u8>(row, 192) + load<u8>(row, 256);
      sum += load<u8>(row + last);
    } while ((at += 4) < ROWS + 4 * positions);
  }
  store<u32>(FETCHED, sum);
}

/**
 * Notes each run's row, or copies its entries after the others of its spelling, for one loop to add: the processor
 * could not foresee the end of a loop for each run. Then plans a visit to the run that is a letter longer, if there is
 * one. Returns where the new visits end.
 */
function visit(end: usize): usize {
  let planned = VISITS;
  let at = VISITS;
  do {
    const run = changetype<Visit>(at).run;
    const places = changetype<Visit>(at).places;
    const place = places >> 16;
    const children = childrenOf(run);
    const weights = weightsOf(run, children);
    const bytes = entryBytesOf(run);
    if (bytes == 0) {
      store<usize>(2 * place, weights, ROWS);
    } else {
      const owner = <usize>load<u16>(place, OWNERS);
      const to = load<usize>(owner, ENTRIES_ENDS);
      store<usize>(owner, to + bytes, ENTRIES_ENDS);
      copyEntries(to, weights);
      if (bytes > COPIED) copyEntries(to + bytes - COPIED, weights + bytes - COPIED);
    }
    const child = findChild(run, children, v128.load16_splat(places & 0xffff, LETTERS - 2));
    planned = plan(planned, slotOf(run, children, child), places - 2, child < children);
  } while ((at += offsetof<Visit>()) < end);
  return planned;
}

@inline
function copyEntries(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
}

function addEntries(entry: usize, end: usize, sums: usize): void {
  // Entries are added four at a time, and one of zeros adds nothing.
  v128.store(end, i8x16.splat(0));
  for (; entry < end; entry += 4 * ENTRY_BYTES) {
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
