// The counting kernel's sum over the runs of some spellings. From each position a table is walked back through the
// letters before it. The position takes the row of its longest run that has one, and the entries of the longer runs.

import { FETCHED, LETTERS, LISTS, OWNERS, ROW_BLOCK, ROWS, SUM_BLOCK, Table, VISITS } from './memory';
import { childAt, childrenOf, ENTRY_BYTES, HEAD_BYTES, weightsOf } from './tables';

/** Where the next list goes: its position in 16 bits, its length in 16, and its first entry. */
let listsEnd: usize = 0;

/**
 * Writes each spelling's sums for the table's columns, `stride` apart. LETTERS holds the spellings, with a boundary
 * before, between and after them.
 */
export function sumRuns(table: Table, positions: usize, sums: usize, stride: usize): void {
  const singles = table.singles;
  const rootRow = weightsOf(table.root, childrenOf(table.root));
  let end = VISITS;
  for (let position: usize = 1; position < positions; position++) {
    const run = load<usize>(singles + <usize>load<u16>(position * 2, LETTERS) * 4);
    store<usize>(position * 4, rootRow, ROWS);
    store<usize>(end, position);
    store<usize>(end, run, 4);
    end += <usize>(run != 0) * 8;
  }
  listsEnd = LISTS;
  for (let before = LETTERS - 2; end > VISITS; before -= 2) {
    if (before < LETTERS - 4) fetch(end);
    end = visit(end, before);
  }
  setRows(table.blocks, positions, sums, stride);
  addLists(listsEnd, sums, stride);
}

/**
 * Brings the runs to visit into the processor's cache. WebAssembly has no prefetch, but plain loads do as well if their
 * sum is stored, so that they stay.
 */
export function fetch(end: usize): void {
  let sum: u32 = 0;
  for (let at = VISITS; at < end; at += 8) {
    const run = load<usize>(at, 4);
    sum += load<u8>(run) + load<u8>(run, 63);
  }
  store<u32>(FETCHED, sum);
}

/**
 * Takes the weights of each run in VISITS, and puts in its place the run that is a letter longer, if there is one.
 * `before` has that letter for each position. Returns where VISITS then ends.
 */
export function visit(end: usize, before: usize): usize {
  let next = VISITS;
  let lists = listsEnd;
  for (let at = VISITS; at < end; at += 8) {
    const position = load<usize>(at);
    const run = load<usize>(at, 4);
    const children = childrenOf(run);
    const entries = <usize>load<u8>(run, 2);
    const weights = weightsOf(run, children);
    // Written both as a row and as a list. The wrong one goes to position 0, or is overwritten.
    const isList = <usize>(entries != 0);
    store<usize>((position * 4) & (isList - 1), weights, ROWS);
    store<usize>(lists, position | (entries << 16));
    store<usize>(lists, weights, 4);
    lists += isList * 8;

    const letter = v128.load16_splat(before + position * 2);
    let child = findLetter(run, letter);
    for (let seen: usize = 32; <bool>(<u32>(child == seen) & <u32>(seen < children)); seen += 32) {
      child += findLetter(run + 2 * seen, letter);
    }
    store<usize>(next, position);
    store<usize>(next, childAt(run, children, child), 4);
    next += <usize>(child < children) * 8;
  }
  listsEnd = lists;
  return next;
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

export function setRows(blocks: usize, positions: usize, sums: usize, stride: usize): void {
  let fetched: u32 = 0;
  for (let position: usize = 1; position < positions; position++) {
    const row = load<usize>(ROWS + position * 4);
    for (let at: usize = 0; at < blocks * ROW_BLOCK; at += 64) fetched += load<u8>(row + at);
  }
  store<u32>(FETCHED, fetched);
  for (let first: usize = 1, end: usize = 1; first < positions; first = end, sums += stride) {
    while (load<u16>(LETTERS + end++ * 2) != 0);
    let block: usize = 0;
    for (; block + 3 <= blocks; block += 3) {
      let low0 = i16x8.splat(0), high0 = low0, low1 = low0, high1 = low0, low2 = low0, high2 = low0;
      for (let position = first; position < end; position++) {
        const at = load<usize>(ROWS + position * 4) + block * ROW_BLOCK;
        low0 = i16x8.add(low0, v128.load8x8_u(at));
        high0 = i16x8.add(high0, v128.load8x8_u(at, 8));
        low1 = i16x8.add(low1, v128.load8x8_u(at, 16));
        high1 = i16x8.add(high1, v128.load8x8_u(at, 24));
        low2 = i16x8.add(low2, v128.load8x8_u(at, 32));
        high2 = i16x8.add(high2, v128.load8x8_u(at, 40));
      }
      const out = sums + block * SUM_BLOCK;
      v128.store(out, low0);
      v128.store(out, high0, 16);
      v128.store(out, low1, 32);
      v128.store(out, high1, 48);
      v128.store(out, low2, 64);
      v128.store(out, high2, 80);
    }
    for (; block < blocks; block++) {
      let low = i16x8.splat(0), high = low;
      for (let position = first; position < end; position++) {
        const at = load<usize>(ROWS + position * 4) + block * ROW_BLOCK;
        low = i16x8.add(low, v128.load8x8_u(at));
        high = i16x8.add(high, v128.load8x8_u(at, 8));
      }
      v128.store(sums + block * SUM_BLOCK, low);
      v128.store(sums + block * SUM_BLOCK, high, 16);
    }
  }
}

/** One addition steps both halves of a sum: whatever the variance borrows from the cost, it pays back by the end. */
export function addLists(end: usize, sums: usize, stride: usize): void {
  for (let at = LISTS; at < end; at += 8) {
    const own = sums + <usize>load<u16>(<usize>load<u16>(at) * 2, OWNERS) * stride;
    let entry = load<usize>(at, 4);
    const last = entry + <usize>load<u16>(at, 2) * ENTRY_BYTES;
    do {
      const sum = own + <usize>load<u8>(entry) * 4;
      store<i32>(sum, load<i32>(sum) + <i32>load<i8>(entry, 1) + ((<i32>load<i8>(entry, 2)) << 16));
      entry += ENTRY_BYTES;
    } while (entry < last);
  }
}
