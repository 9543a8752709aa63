// Sums of rows. A position of a word has a row, and so has a whole word.

import { ROW_BLOCK, SUM_BLOCK } from '../codes';

export const COST_HALF: i32 = 0xffff0000;

/** As many blocks are summed at once as there are registers for. */
const AT_ONCE: usize = 5;

/** Writes the sums of the rows, one or more, whose addresses lie from `first` up to `end`. */
export function sumRows(first: usize, end: usize, blocks: usize, sums: usize): void {
  const zero = i16x8.splat(0);
  let block: usize = 0;
  for (; blocks >= AT_ONCE && block + 1 < blocks; block += AT_ONCE) {
    // The last few overlap those before.
    block = min(block, blocks - AT_ONCE);
    let cells0 = zero, cells1 = zero, cells2 = zero, cells3 = zero, cells4 = zero;
    let costs0 = zero, costs1 = zero, costs2 = zero, costs3 = zero, costs4 = zero;
    let at = first;
    do {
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
    } while ((at += 4) < end);
    const to = sums + block * SUM_BLOCK;
    writeBlock(to, cells0, costs0);
    writeBlock(to + SUM_BLOCK, cells1, costs1);
    writeBlock(to + 2 * SUM_BLOCK, cells2, costs2);
    writeBlock(to + 3 * SUM_BLOCK, cells3, costs3);
    writeBlock(to + 4 * SUM_BLOCK, cells4, costs4);
  }
  for (; block < blocks; block++) {
    let cells = zero, costs = zero;
    let at = first;
    do {
      const row = v128.load(load<usize>(at) + block * ROW_BLOCK);
      cells = i16x8.add(cells, row);
      costs = addCosts(costs, row);
    } while ((at += 4) < end);
    writeBlock(sums + block * SUM_BLOCK, cells, costs);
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
  if (blocks == 0) return u32.MAX_VALUE;
  const costHalf = i32x4.splat(COST_HALF);
  let low = i32x4.splat(-1), high = low;
  const end = sums + blocks * SUM_BLOCK;
  do {
    low = i32x4.min_u(low, i16x8.add_sat_u(v128.and(v128.load(sums), costHalf), v128.load(tags)));
    high = i32x4.min_u(high, i16x8.add_sat_u(v128.and(v128.load(sums, 16), costHalf), v128.load(tags, 16)));
    tags += SUM_BLOCK;
  } while ((sums += SUM_BLOCK) < end);
  return leastLane(i32x4.min_u(low, high));
}

@inline
export function leastLane(lanes: v128): u32 {
  lanes = i32x4.min_u(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1));
  return <u32>i32x4.extract_lane(i32x4.min_u(lanes, v128.shuffle<u32>(lanes, lanes, 1, 0, 3, 2)), 0);
}
