// Loops over all the columns of a row, or of 16-bit sums. Sums have `width` costs, and then `width` variances.

import { LANES } from '../records';
import { add, CACHE_LINE, leastLane, load, splat, store } from './vectors';

/**
 * Brings the rows that begin at `starts[from]` up to `starts[end]` into the processor's cache, all at once rather than
 * one by one. WebAssembly has no prefetch, but plain loads do as well if their sum is returned.
 */
export function fetchRows(rows: StaticArray<u16>, starts: StaticArray<i32>, from: i32, end: i32, width: i32): i32 {
  let sum = 0;
  for (let row = from; row < end; row++) {
    const first = starts[row];
    for (let at = 0; at < width; at += CACHE_LINE) sum += rows[first + at];
    sum += rows[first + width - 1];
  }
  return sum;
}

/** Sets `count` columns of the sums at `to` to those of the rows that begin at `starts[from]` up to `starts[end]`. */
export function sumRows(
  rows: StaticArray<u16>,
  starts: StaticArray<i32>,
  from: i32,
  end: i32,
  count: i32,
  sums: StaticArray<i16>,
  to: i32,
  width: i32,
): void {
  // Whole cells are added, and their variances apart. The costs are the difference.
  if (!ASC_NO_ASSERT) assert(255 * (end - from) <= i16.MAX_VALUE);
  let at = 0;
  for (; at + 4 * LANES <= count; at += 4 * LANES) {
    const zero = splat(0);
    let cells0 = zero;
    let cells1 = zero;
    let cells2 = zero;
    let cells3 = zero;
    let high0 = zero;
    let high1 = zero;
    let high2 = zero;
    let high3 = zero;
    for (let row = from; row < end; row++) {
      const first = starts[row] + at;
      let cells = load(rows, first);
      cells0 = i16x8.add(cells0, cells);
      high0 = i16x8.add(high0, i16x8.shr_u(cells, 8));
      cells1 = i16x8.add(cells1, (cells = load(rows, first + LANES)));
      high1 = i16x8.add(high1, i16x8.shr_u(cells, 8));
      cells2 = i16x8.add(cells2, (cells = load(rows, first + 2 * LANES)));
      high2 = i16x8.add(high2, i16x8.shr_u(cells, 8));
      cells3 = i16x8.add(cells3, (cells = load(rows, first + 3 * LANES)));
      high3 = i16x8.add(high3, i16x8.shr_u(cells, 8));
    }
    storeSums(sums, to + at, width, cells0, high0);
    storeSums(sums, to + at + LANES, width, cells1, high1);
    storeSums(sums, to + at + 2 * LANES, width, cells2, high2);
    storeSums(sums, to + at + 3 * LANES, width, cells3, high3);
  }
  for (; at < count; at += LANES) {
    let cells = splat(0);
    let high = cells;
    for (let row = from; row < end; row++) {
      cells = i16x8.add(cells, load(rows, starts[row] + at));
      high = i16x8.add(high, i16x8.shr_u(load(rows, starts[row] + at), 8));
    }
    storeSums(sums, to + at, width, cells, high);
  }
}

function storeSums(sums: StaticArray<i16>, to: i32, width: i32, cells: v128, variances: v128): void {
  store(sums, to, i16x8.sub(cells, i16x8.shl(variances, 8)));
  store(sums, to + width, variances);
}

/** Each column of the sums at `own` takes those at `other`, if they are cheaper even at a further `price`. */
export function takeCheaper(sums: StaticArray<i16>, own: i32, other: i32, width: i32, price: i32): void {
  for (let at = 0; at < width; at += LANES) {
    const costs = i16x8.add_sat_s(load(sums, other + at), splat(price));
    const isCheaper = i16x8.lt_s(costs, load(sums, own + at));
    store(sums, own + at, i16x8.min_s(costs, load(sums, own + at)));
    const variances = v128.bitselect(load(sums, other + width + at), load(sums, own + width + at), isCheaper);
    store(sums, own + width + at, variances);
  }
}

/** The owner of the column whose cost and prior are least. Of equals, the least owner. */
export function cheapest(
  sums: StaticArray<i16>,
  from: i32,
  width: i32,
  priors: StaticArray<i16>,
  owners: StaticArray<i16>,
): i32 {
  const none = splat(i16.MAX_VALUE);
  let least = none;
  for (let at = 0; at < width; at += LANES) {
    least = i16x8.min_s(least, i16x8.add_sat_s(load(sums, from + at), load(priors, at)));
  }
  least = splat(leastLane(least));
  let owner = none;
  for (let at = 0; at < width; at += LANES) {
    const isLeast = i16x8.eq(least, i16x8.add_sat_s(load(sums, from + at), load(priors, at)));
    owner = i16x8.min_s(owner, v128.bitselect(load(owners, at), none, isLeast));
  }
  return leastLane(owner);
}

/**
 * Writes sums as a row. With x a cost less `least`, it holds weight·min(x, knee + slope·(x − knee)), or `most` if that
 * is less. Variances are multiplied by weight². The slope and the weight are in 32,768ths.
 */
export function soften(
  sums: StaticArray<i16>,
  from: i32,
  width: i32,
  rows: StaticArray<u16>,
  to: i32,
  least: i32,
  knee: i32,
  slope: i32,
  weight: i32,
  most: i32,
): void {
  if (!ASC_NO_ASSERT) assert(most <= 0xff);
  const slopes = splat(slope);
  const weights = splat(weight);
  const squares = splat((weight * weight) >> 15);
  const leasts = splat(least);
  const knees = splat(knee);
  const mosts = splat(most);
  const bytes = splat(0xff);
  for (let at = 0; at < width; at += LANES) {
    const excess = i16x8.sub_sat_u(load(sums, from + at), leasts);
    const soft = i16x8.min_s(excess, add(knees, i16x8.q15mulr_sat_s(i16x8.sub_sat_u(excess, knees), slopes)));
    const costs = i16x8.min_s(i16x8.q15mulr_sat_s(soft, weights), mosts);
    const variances = i16x8.min_s(i16x8.q15mulr_sat_s(load(sums, from + width + at), squares), bytes);
    store(rows, to + at, v128.or(costs, i16x8.shl(variances, 8)));
  }
}

/**
 * Sets `gains` to the most that each column saves on the `main` one over any run of these rows (Kadane's algorithm),
 * less its prior. Returns the greatest.
 */
export function greatestGains(
  rows: StaticArray<u16>,
  starts: StaticArray<i32>,
  from: i32,
  end: i32,
  width: i32,
  main: i32,
  priors: StaticArray<i16>,
  gains: StaticArray<i16>,
): i32 {
  // The second half of `gains` has what each saves on the best run that ends here.
  const bytes = splat(0xff);
  for (let at = 0; at < 2 * width; at += LANES) store(gains, at, splat(0));
  for (let row = from; row < end; row++) {
    const first = starts[row];
    const mainCost = splat(rows[first + main] & 0xff);
    for (let at = 0; at < width; at += LANES) {
      const gain = i16x8.sub_sat_u(add(load(gains, width + at), mainCost), v128.and(load(rows, first + at), bytes));
      store(gains, width + at, gain);
      store(gains, at, i16x8.max_s(load(gains, at), gain));
    }
  }
  let greatest = splat(0);
  for (let at = 0; at < width; at += LANES) {
    store(gains, at, i16x8.sub_sat_u(load(gains, at), load(priors, at)));
    greatest = i16x8.max_s(greatest, load(gains, at));
  }
  return -leastLane(i16x8.neg(greatest));
}

/** Adds the first `count` sums to totals of 32 bits. */
export function accumulate(sums: StaticArray<i16>, totals: StaticArray<u32>, count: i32): void {
  for (let at = 0; at < count; at += LANES) {
    const lanes = load(sums, at);
    store(totals, at, i32x4.add(load(totals, at), i32x4.extend_low_i16x8_u(lanes)));
    store(totals, at + LANES / 2, i32x4.add(load(totals, at + LANES / 2), i32x4.extend_high_i16x8_u(lanes)));
  }
}
