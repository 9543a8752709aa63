// The sum of the weights of every n-gram in some spellings. Each position walks back through the letters before it, and
// takes the row of the last node that has one and the entries of those after it. See ../records.ts and ../kernel.ts.
//
// A table is larger than the processor's cache, and a load that misses takes ten times as long when the next one waits
// for it. So each loop works on all the positions of many words at once, and avoids branching on what it loads.

import {
  CHILD_COUNT,
  CHILD_SIZE,
  CODE_BITS,
  ENTRY_COUNT,
  ENTRY_SIZE,
  HEAD_SIZE,
  LANES,
  SHORTCUT_CODES,
  SHORTCUT_LENGTH,
  SHORTCUT_NODES,
  SHORTCUT_ROW,
  SHORTCUT_SIZE,
} from '../records';
import { fetchRows, sumRows } from './columns';
import { CACHE_LINE, load, loadPair, splat } from './vectors';

/**
 * Takes the shortcut for each position from 2 up to `end`, and returns how many numbers its `walks` then have. A walk
 * is two: where its next node is written in the table, and its position above that of the letter before the node's.
 */
export function startWalks(
  letterCodes: StaticArray<u8>,
  shortcuts: StaticArray<i32>,
  letters: StaticArray<u16>,
  end: i32,
  walks: StaticArray<i32>,
  positionRows: StaticArray<i32>,
  sparse: StaticArray<i32>,
): i32 {
  sparse[0] = 1;
  let fetched = 0;
  for (let position = 2, codes = letterCodes[0] as i32; position < end; position++) {
    positionRows[position] = codes = (codes << CODE_BITS) | letterCodes[letters[position]];
    fetched += shortcuts[shortcutFor(codes)];
  }
  positionRows[0] = fetched;
  let count = 0;
  for (let position = 2; position < end; position++) {
    const codes = positionRows[position];
    const shortcut = shortcutFor(codes);
    const length = shortcuts[shortcut + SHORTCUT_LENGTH];
    const found = shortcuts[shortcut + SHORTCUT_CODES];
    const code = (codes >>> (CODE_BITS * length)) & ((1 << CODE_BITS) - 1);
    positionRows[position] = shortcuts[shortcut + SHORTCUT_ROW];
    walks[count] = shortcuts[shortcut + SHORTCUT_NODES] + 2 * popcnt(found & ((1 << code) - 1));
    walks[count + 1] = position * 0x10001 - length - i32(code !== 0);
    count += 2 * ((found >>> code) & 1);
  }
  return count;
}

function shortcutFor(codes: i32): i32 {
  return SHORTCUT_SIZE * (codes & ((1 << (3 * CODE_BITS)) - 1));
}

/**
 * Notes each walk's node: its row in `positionRows`, or else itself and the position in `sparse`, whose first number is
 * its length. Then takes the walks a letter further. Returns the count of those that go on.
 */
export function visitNodes(
  nodes: StaticArray<u16>,
  letters: StaticArray<u16>,
  walks: StaticArray<i32>,
  count: i32,
  positionRows: StaticArray<i32>,
  sparse: StaticArray<i32>,
): i32 {
  for (let walk = 0; walk < count; walk += 2) walks[walk] = loadPair(nodes, walks[walk]);
  let fetched = 0;
  for (let walk = 0; walk < count; walk += 2) fetched += fetch(nodes, walks[walk]);
  positionRows[0] = fetched;
  let kept = 0;
  let noted = sparse[0];
  for (let walk = 0; walk < count; walk += 2) {
    const node = walks[walk];
    const places = walks[walk + 1];
    const children = nodes[node + CHILD_COUNT] as i32;
    const isSparse = i32(nodes[node + ENTRY_COUNT] > 0);
    positionRows[(places >> 16) & (isSparse - 1)] = node + HEAD_SIZE + CHILD_SIZE * children;
    sparse[noted] = node;
    sparse[noted + 1] = places >> 16;
    noted += 2 * isSparse;
    const child = findChild(nodes, node + HEAD_SIZE, children, letters[places & 0xffff]);
    walks[kept] = node + HEAD_SIZE + children + 2 * child;
    walks[kept + 1] = places - 1;
    kept += 2 * i32(child < children);
  }
  sparse[0] = noted;
  return kept;
}

/** Brings three lines into the cache, as `fetchRows` does. */
function fetch(nodes: StaticArray<u16>, at: i32): i32 {
  return (nodes[at] as i32) + nodes[at + CACHE_LINE] + nodes[at + 2 * CACHE_LINE];
}

/** The place of a letter among so many that are in order, or else no less than their count. */
function findChild(nodes: StaticArray<u16>, first: i32, count: i32, letter: u16): i32 {
  let from = 0;
  // One branch, which is seldom taken.
  if (i32(count > 4 * LANES) & i32(nodes[first + 4 * LANES] <= letter)) {
    for (let step = 1 << (31 - clz(count)); step >= 4 * LANES; step >>= 1) {
      if (from + step < count && nodes[first + from + step] <= letter) from += step;
    }
  }
  const wanted = splat(letter as i16);
  const found = matches(nodes, first + from, wanted) | (matches(nodes, first + from + 2 * LANES, wanted) << 16);
  return from + ctz(found) + count * i32(found === 0);
}

/** A bit for each of the next sixteen letters that is the one wanted. */
function matches(nodes: StaticArray<u16>, first: i32, wanted: v128): i32 {
  const low = i16x8.eq(load(nodes, first), wanted);
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, i16x8.eq(load(nodes, first + LANES), wanted)));
}

/** Sets a table's columns in each spelling's sums, from `firstColumn` on, by what the walks have noted. */
export function sumNodes(
  nodes: StaticArray<u16>,
  tableWidth: i32,
  spellingEnds: StaticArray<i32>,
  spellings: i32,
  positionRows: StaticArray<i32>,
  sparse: StaticArray<i32>,
  sums: StaticArray<i16>,
  firstColumn: i32,
  width: i32,
): void {
  positionRows[0] = fetchRows(nodes, positionRows, 2, spellingEnds[spellings], tableWidth);
  for (let spelling = 0; spelling < spellings; spelling++) {
    const from = spellingEnds[spelling];
    const end = spellingEnds[spelling + 1];
    const to = 2 * width * spelling + firstColumn;
    sumRows(nodes, positionRows, from, end, tableWidth, sums, to, width);
    // From here on, each position has where its sums are.
    for (let position = from; position < end; position++) positionRows[position] = to;
  }
  for (let at = 1; at < sparse[0]; at += 2) {
    const node = sparse[at];
    const to = positionRows[sparse[at + 1]];
    let entry = node + HEAD_SIZE + CHILD_SIZE * (nodes[node + CHILD_COUNT] as i32);
    for (const end = entry + ENTRY_SIZE * (nodes[node + ENTRY_COUNT] as i32); entry < end; entry += ENTRY_SIZE) {
      const column = to + nodes[entry];
      const steps = nodes[entry + 1];
      sums[column] += steps as i8;
      sums[column + width] += (steps as i16) >> 8;
    }
  }
}
