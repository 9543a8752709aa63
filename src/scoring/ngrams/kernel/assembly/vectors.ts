// Loads, stores and sums of eight 16-bit lanes. Only the checked build has their assertions: without the test of
// ASC_NO_ASSERT, the other would still work out their conditions.

/** In 16-bit numbers. */
export const CACHE_LINE = 32;

function addressOf<Item>(array: StaticArray<Item>, index: i32, count: i32): usize {
  if (!ASC_NO_ASSERT) assert(index >= 0 && index + count <= array.length);
  return changetype<usize>(array) + (index as usize) * sizeof<Item>();
}

/** Sixteen bytes of any array. */
export function load<Item>(array: StaticArray<Item>, index: i32): v128 {
  return v128.load(addressOf(array, index, 16 / (sizeof<Item>() as i32)));
}

export function store<Item>(array: StaticArray<Item>, index: i32, lanes: v128): void {
  v128.store(addressOf(array, index, 16 / (sizeof<Item>() as i32)), lanes);
}

/** Two 16-bit numbers as one of 32 bits, the first in its low half. */
export function loadPair(array: StaticArray<u16>, index: i32): i32 {
  return i32.load(addressOf(array, index, 2));
}

export function splat(value: i32): v128 {
  if (!ASC_NO_ASSERT) assert(value === (value as i16));
  return i16x8.splat(value as i16);
}

export function add(one: v128, other: v128): v128 {
  if (!ASC_NO_ASSERT) assert(i16x8.all_true(i16x8.eq(i16x8.add(one, other), i16x8.add_sat_s(one, other))));
  return i16x8.add(one, other);
}

export function leastLane(lanes: v128): i32 {
  lanes = i16x8.min_s(lanes, v128.shuffle<i16>(lanes, lanes, 4, 5, 6, 7, 0, 1, 2, 3));
  lanes = i16x8.min_s(lanes, v128.shuffle<i16>(lanes, lanes, 2, 3, 0, 1, 2, 3, 0, 1));
  return min(i16x8.extract_lane_s(lanes, 0), i16x8.extract_lane_s(lanes, 1));
}
