// Sums over the words of a batch, and over segments.

import { NAME } from '../../../text/codes';
import { BATCH_ROLES, GAINS, Layout, leastLane, ROW_BLOCK, SUM_BLOCK } from './memory';
import { firstUnitOf, WORD_RECORDS } from './memory';
import { RECORD_ROW, WordRecord } from './spellings';

/** As `FIELD` in ../score/evidence.ts. Each slot's cost follows, and then each one's variance, in 16 bits. */
@unmanaged
export class Segment {
  letters: i32;
  words: i32;
  names: i32;
  unknownLead: i32;
  foreignCost: i32;
  /** The likeliest variety. */
  best: i32;
  start: i32;
  end: i32;
  breakBefore: i32;
  script: i32;
}

const SUMS: usize = offsetof<Segment>();

@inline
export function segmentBytes(layout: Layout): usize {
  return SUMS + layout.blocks * SUM_BLOCK;
}

@inline
export function costIn(segment: Segment, slot: usize): i32 {
  return load<u16>(changetype<usize>(segment) + 2 * slot, SUMS);
}

/** Writes the segment of the batch's words from one up to another. */
export function sumWords(layout: Layout, first: usize, end: usize, segment: Segment): void {
  let names = 0, unknownLead = 0, foreignCost = 0;
  for (let word = first; word < end; word++) {
    const record = load<WordRecord>(WORD_RECORDS + word * 4);
    names += load<u8>(BATCH_ROLES + word) & NAME;
    unknownLead += record.unknownLead;
    foreignCost += record.foreignCost;
  }
  segment.words = <i32>(end - first);
  segment.letters = <i32>(firstUnitOf(end) - firstUnitOf(first)) - segment.words;
  segment.names = names;
  segment.unknownLead = unknownLead;
  segment.foreignCost = foreignCost;

  const bytes = layout.blocks * ROW_BLOCK;
  const sums = changetype<usize>(segment) + SUMS;
  // With its variety in the low half of each lane, the least cost brings that along.
  let cheapest = i32x4.splat(-1);
  // Three blocks at a time, which may read past a row's end but never writes there.
  for (let at: usize = 0; at < bytes; at += 3 * ROW_BLOCK) {
    let costs0 = i16x8.splat(0), costs1 = costs0, costs2 = costs0, cells0 = costs0, cells1 = costs0, cells2 = costs0;
    for (let word = first; word < end; word++) {
      const row = load<usize>(WORD_RECORDS + word * 4) + RECORD_ROW + at;
      const block0 = v128.load(row), block1 = v128.load(row, 16), block2 = v128.load(row, 32);
      costs0 = i16x8.add(costs0, i16x8.shr_u(block0, 8));
      costs1 = i16x8.add(costs1, i16x8.shr_u(block1, 8));
      costs2 = i16x8.add(costs2, i16x8.shr_u(block2, 8));
      cells0 = i16x8.add(cells0, block0);
      cells1 = i16x8.add(cells1, block1);
      cells2 = i16x8.add(cells2, block2);
    }
    cheapest = writeBlock(layout, sums, at, costs0, cells0, cheapest);
    if (at + 16 < bytes) cheapest = writeBlock(layout, sums, at + 16, costs1, cells1, cheapest);
    if (at + 32 < bytes) cheapest = writeBlock(layout, sums, at + 32, costs2, cells2, cheapest);
  }
  segment.best = leastLane(cheapest) & 0xffff;
}

/** `cells` sums costs and variances as they lie together in rows. Returns `cheapest` with this block's taken in. */
@inline
function writeBlock(layout: Layout, sums: usize, at: usize, costs: v128, cells: v128, cheapest: v128): v128 {
  v128.store(sums + at, costs);
  v128.store(sums + layout.blocks * ROW_BLOCK + at, i16x8.sub(cells, i16x8.shl(costs, 8)));
  const varieties = v128.load(layout.varieties + at);
  const totals = i16x8.add_sat_u(costs, v128.load(layout.rarities + at));
  cheapest = i32x4.min_u(cheapest, v128.shuffle<u16>(varieties, totals, 0, 8, 1, 9, 2, 10, 3, 11));
  return i32x4.min_u(cheapest, v128.shuffle<u16>(varieties, totals, 4, 12, 5, 13, 6, 14, 7, 15));
}

/**
 * Writes to GAINS the most that each slot saves on the `main` one over any stretch of the words (Kadane's algorithm),
 * less its prior cost. Returns the greatest.
 */
export function findGains(layout: Layout, first: usize, end: usize, main: usize): i32 {
  let greatest = i16x8.splat(0);
  for (let at: usize = 0; at < layout.blocks * ROW_BLOCK; at += ROW_BLOCK) {
    let gain = i16x8.splat(0), most = gain;
    for (let word = first; word < end; word++) {
      const row = load<usize>(WORD_RECORDS + word * 4) + RECORD_ROW;
      gain = i16x8.add(gain, i16x8.shr_u(v128.load16_splat(row + main * 2), 8));
      gain = i16x8.sub_sat_u(gain, i16x8.shr_u(v128.load(row + at), 8));
      most = i16x8.max_u(most, gain);
    }
    most = i16x8.sub_sat_u(most, v128.load(layout.rarities + at));
    v128.store(GAINS + at, most);
    greatest = i16x8.max_u(greatest, most);
  }
  const halves = i32x4.max_u(i32x4.extend_low_i16x8_u(greatest), i32x4.extend_high_i16x8_u(greatest));
  return ~leastLane(v128.not(halves));
}

@inline
function addCounts(total: Segment, segment: Segment): void {
  total.letters += segment.letters;
  total.words += segment.words;
  total.names += segment.names;
  total.unknownLead += segment.unknownLead;
  total.foreignCost += segment.foreignCost;
}

/** Adds a segment to the one before it. The caller keeps the sums from overflowing, here and in `sumSegments`. */
export function joinSegments(layout: Layout, earlier: Segment, later: Segment): void {
  addCounts(earlier, later);
  earlier.end = later.end;
  for (let at = SUMS; at < SUMS + layout.blocks * SUM_BLOCK; at += 16) {
    const sum = changetype<usize>(earlier) + at;
    v128.store(sum, i16x8.add(v128.load(sum), v128.load(changetype<usize>(later) + at)));
  }
}

/** Sums segments of one script, as a segment whose costs and variances have 32 bits. */
export function sumSegments(layout: Layout, first: usize, count: usize, total: Segment): void {
  const bytes = layout.blocks * SUM_BLOCK;
  const sums = changetype<usize>(total) + SUMS;
  total.letters = total.words = total.names = total.unknownLead = total.foreignCost = 0;
  for (let at: usize = 0; at < 2 * bytes; at += 16) v128.store(sums + at, i32x4.splat(0));
  for (let index: usize = 0, segment = first; index < count; index++, segment += SUMS + bytes) {
    addCounts(total, changetype<Segment>(segment));
    for (let at: usize = 0; at < bytes; at += 8) {
      v128.store(sums + 2 * at, i32x4.add(v128.load(sums + 2 * at), v128.load16x4_u(segment + SUMS + at)));
    }
  }
}
