// A run as it lies in a table. All of it is in one place, so that a visit misses the cache once: the number of its
// children in 16 bits and the size of its entries in 8, each child's letter, each child's address, and the entries.
//
// An entry is three bytes: a column, and its steps of variance and cost. A run that many columns have has no entries,
// but a row in their place, which holds its suffixes' totals too.

export const HEAD_BYTES: usize = 3;
export const ENTRY_BYTES: usize = 3;

@inline
export function childrenOf(run: usize): usize {
  return load<u16>(run);
}

@inline
export function entryBytesOf(run: usize): usize {
  return load<u8>(run, 2);
}

@inline
export function letterAt(run: usize, index: usize): usize {
  return load<u16>(run + 2 * index, HEAD_BYTES);
}

/** Where a child's address lies. */
@inline
export function slotOf(run: usize, children: usize, index: usize): usize {
  return run + HEAD_BYTES + 2 * children + 4 * index;
}

@inline
export function childAt(run: usize, index: usize): usize {
  return load<usize>(slotOf(run, childrenOf(run), index));
}

@inline
export function setChild(run: usize, index: usize, letter: usize, child: usize): void {
  store<u16>(run + 2 * index, letter, HEAD_BYTES);
  store<usize>(slotOf(run, childrenOf(run), index), child);
}

/** Its entries, or its row. */
@inline
export function weightsOf(run: usize, children: usize): usize {
  return run + HEAD_BYTES + 6 * children;
}

/** The place of the child with the letter that fills every lane, or else no less than `children`. */
@inline
export function findChild(run: usize, children: usize, letter: v128): usize {
  let child = findLetter(run, letter);
  // One branch, which is seldom taken.
  if ((child & (<usize>(<isize>(32 - children) >> 31)) & 32) != 0) {
    for (let seen = child; child == seen && seen < children; seen += 32) child += findLetter(run + 2 * seen, letter);
  }
  return child;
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
