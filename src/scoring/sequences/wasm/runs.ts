// The counting kernel's sum over the runs of some spellings. From each position a table is walked back through the
// letters before it. The position takes the row of its longest run that has one, and the entries of the longer runs.

import { ROW_BLOCK } from '../codes';
import { ENTRIES, ENTRIES_ENDS, ENTRIES_ROOM, FETCHED, LETTERS, OWNERS, POSITION_ENDS, ROWS, Table } from './memory';
import { MOST_ENTRY_BYTES, VISITS } from './memory';
import { childrenOf, ENTRY_BYTES, entryBytesOf, findChild, slotOf, weightsOf } from './nodes';
import { sumRows } from './rows';
import { lengthOfTriple, nextTriple, slotOfLetter, slotOfTriple } from './shortcuts';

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
  for (let end = setOut(table, positions); end > VISITS; end = walkOn(end)) {
    fetch(end);
    collect(end);
  }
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
  let triple = nextTriple(shortcuts, 0, load<u16>(LETTERS));
  let place: usize = 2;
  do {
    const letter = <usize>load<u16>(place, LETTERS);
    triple = nextTriple(shortcuts, triple, letter);
    const length = lengthOfTriple(shortcuts, triple);
    const slot = slotOfLetter(shortcuts, letter);
    store<usize>(2 * place, rootRow, ROWS);
    if (length != 0) end = plan(end, slotOfTriple(shortcuts, triple), place * 0x10001 + 2 - 2 * length, true);
    else end = plan(end, slot, place * 0x10001, load<usize>(slot) != 0);
  } while ((place += 2) < 2 * positions);
  return end;
}

/** Replaces the visits by those to runs that are a letter longer. Returns where they end. */
function walkOn(end: usize): usize {
  let planned = VISITS;
  let at = VISITS;
  do {
    const run = changetype<Visit>(at).run;
    const places = changetype<Visit>(at).places;
    const children = childrenOf(run);
    const child = findChild(run, children, v128.load16_splat(places & 0xffff, LETTERS - 2));
    planned = plan(planned, slotOf(run, children, child), places - 2, child < children);
  } while ((at += offsetof<Visit>()) < end);
  return planned;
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
 * Notes each run's row, or copies its entries after the others of its spelling. One loop can then add them all: the
 * processor could not foresee the end of a loop for each run.
 */
function collect(end: usize): void {
  let at = VISITS;
  do {
    const run = changetype<Visit>(at).run;
    const place = changetype<Visit>(at).places >> 16;
    const weights = weightsOf(run, childrenOf(run));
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
  } while ((at += offsetof<Visit>()) < end);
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
