// Sums of rows. A position of a word has a row, and so has a whole word.

import { ROW_BLOCK, SUM_BLOCK } from './memory';

export const COST_HALF: i32 = 0xffff0000;

/** Writes the sums of the rows whose addresses lie from `first` up to `end`. */
export function sumRows(first: usize, end: usize, blocks: usize, sums: usize): void {
  const zero = i16x8.splat(0);
  let block: usize = 0;
  // As many blocks at a time as there are registers for.
  for (; block + 6 <= blocks; block += 6, sums += 6 * SUM_BLOCK) {
    let cells0 = zero, cells1 = zero, cells2 = zero, cells3 = zero, cells4 = zero, cells5 = zero;
    let costs0 = zero, costs1 = zero, costs2 = zero, costs3 = zero, costs4 = zero, costs5 = zero;
    for (let at = first; at < end; at += 4) {
      const row = load<usize>(at) + block * ROW_BLOCK;
      let cells = v128.load(row);
      cells0 = i16x8.add(cells0, cells);
      costs0 = addCosts(costs0, cells);
      cells1 = i16x8.add(cells1, (cells = v128.load(row, 16)));
      costs1 = addCosts(costs1, cells);
      cells2 = i16x8.add(cells2, (cells = v128.load(row, 32)));
      costs2 = addCosts(costs2, cells);
      cells3 = i16x8.add(cells3, (cells = v128.load(row, 48)));
      costs3 = addCosts(costs3, cells);
      cells4 = i16x8.add(cells4, (cells = v128.load(row, 64)));
      costs4 = addCosts(costs4, cells);
      cells5 = i16x8.add(cells5, (cells = v128.load(row, 80)));
      costs5 = addCosts(costs5, cells);
    }
    writeBlock(sums, cells0, costs0);
    writeBlock(sums + SUM_BLOCK, cells1, costs1);
    writeBlock(sums + 2 * SUM_BLOCK, cells2, costs2);
    writeBlock(sums + 3 * SUM_BLOCK, cells3, costs3);
    writeBlock(sums + 4 * SUM_BLOCK, cells4, costs4);
    writeBlock(sums + 5 * SUM_BLOCK, cells5, costs5);
  }
  for (; block < blocks; block++, sums += SUM_BLOCK) {
    let cells = zero, costs = zero;
    for (let at = first; at < end; at += 4) {
      const row = v128.load(load<usize>(at) + block * ROW_BLOCK);
      cells = i16x8.add(cells, row);
      costs = addCosts(costs, row);
    }
    writeBlock(sums, cells, costs);
  }
}

@inline
function addCosts(costs: v128, cells: v128): v128 {
  return i16x8.add(costs, i16x8.shr_u(cells, 8));
}

/** `cells` sums costs and variances as they lie together in rows. */
@inline
function writeBlock(sums: usize, cells: v128, costs: v128): void {
  const variances = i16x8.sub(cells, i16x8.shl(costs, 8));
  v128.store(sums, v128.shuffle<u16>(variances, costs, 0, 8, 1, 9, 2, 10, 3, 11));
  v128.store(sums, v128.shuffle<u16>(variances, costs, 4, 12, 5, 13, 6, 14, 7, 15), 16);
}

/** Each slot's 32-bit tag has a further cost in its high half. Returns the least cost, above the rest of its tag. */
export function cheapestOf(sums: usize, blocks: usize, tags: usize): u32 {
  const costHalf = i32x4.splat(COST_HALF);
  let low = i32x4.splat(-1), high = low;
  for (let at: usize = 0; at < blocks * SUM_BLOCK; at += SUM_BLOCK) {
    low = i32x4.min_u(low, i16x8.add_sat_u(v128.and(v128.load(sums + at), costHalf), v128.load(tags + at)));
    high = i32x4.min_u(high, i16x8.add_sat_u(v128.and(v128.load(sums + at, 16), costHalf), v128.load(tags + at, 16)));
  }
  return leastLane(i32x4.min_u(low, high));
}

@inline
export function leastLane(lanes: v128): u32 {
  lanes = i32x4.min_u(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1));
  return <u32>i32x4.extract_lane(i32x4.min_u(lanes, v128.shuffle<u32>(lanes, lanes, 1, 0, 3, 2)), 0);
}
