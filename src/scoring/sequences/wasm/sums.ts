// Sums over the words of a batch, and over segments.

import { NAME } from '../../../text/codes';
import { ROW_BLOCK, SUM_BLOCK } from '../codes';
import { BATCH_ROLES, firstUnitOf, GAINS, Layout, WORD_ROWS } from './memory';
import { cheapestOf, leastLane, sumRows } from './rows';
import { recordOf } from './spellings';

/** As `FIELD` in ../score/evidence.ts. Each slot's variance and cost follow, in 16 bits. */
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

const FIELD_BYTES: usize = offsetof<Segment>();

@inline
export function segmentBytes(layout: Layout): usize {
  return FIELD_BYTES + layout.blocks * SUM_BLOCK;
}

@inline
export function costIn(segment: Segment, slot: usize): i32 {
  return load<u16>(changetype<usize>(segment) + 4 * slot, FIELD_BYTES + 2);
}

/** Writes the segment of the batch's words from one up to another. */
export function sumWords(layout: Layout, first: usize, end: usize, segment: Segment): void {
  let names = 0, unknownLead = 0, foreignCost = 0;
  for (let word = first; word < end; word++) {
    const record = recordOf(load<usize>(word * 4, WORD_ROWS));
    names += load<u8>(BATCH_ROLES + word) & NAME;
    unknownLead += record.unknownLead;
    foreignCost += record.foreignCost;
  }
  segment.words = <i32>(end - first);
  segment.letters = <i32>(firstUnitOf(end) - firstUnitOf(first)) - segment.words;
  segment.names = names;
  segment.unknownLead = unknownLead;
  segment.foreignCost = foreignCost;
  const sums = changetype<usize>(segment) + FIELD_BYTES;
  sumRows(WORD_ROWS + first * 4, WORD_ROWS + end * 4, layout.blocks, sums);
  segment.best = cheapestOf(sums, layout.blocks, layout.owners) & 0xffff;
}

/**
 * Writes to GAINS the most that each slot saves on the `main` one over any stretch of the words (Kadane's algorithm),
 * less its prior cost. Returns the greatest.
 */
export function findGains(layout: Layout, first: usize, end: usize, main: usize): i32 {
  const zero = i16x8.splat(0);
  const bytes = layout.blocks * ROW_BLOCK;
  // Four blocks at a time, which may pass a row's end.
  for (let at: usize = 0; at < bytes; at += 4 * ROW_BLOCK) {
    let gain0 = zero, gain1 = zero, gain2 = zero, gain3 = zero, most0 = zero, most1 = zero, most2 = zero, most3 = zero;
    for (let word = first; word < end; word++) {
      const row = load<usize>(word * 4, WORD_ROWS);
      const own = i16x8.shr_u(v128.load16_splat(row + main * 2), 8);
      most0 = i16x8.max_u(most0, (gain0 = gainAfter(gain0, own, v128.load(row + at))));
      most1 = i16x8.max_u(most1, (gain1 = gainAfter(gain1, own, v128.load(row + at, 16))));
      most2 = i16x8.max_u(most2, (gain2 = gainAfter(gain2, own, v128.load(row + at, 32))));
      most3 = i16x8.max_u(most3, (gain3 = gainAfter(gain3, own, v128.load(row + at, 48))));
    }
    v128.store(at, most0, GAINS);
    v128.store(at, most1, GAINS + 16);
    v128.store(at, most2, GAINS + 32);
    v128.store(at, most3, GAINS + 48);
  }
  let greatest = zero;
  for (let at: usize = 0; at < bytes; at += ROW_BLOCK) {
    const most = i16x8.sub_sat_u(v128.load(at, GAINS), v128.load(layout.rarities + at));
    v128.store(at, most, GAINS);
    greatest = i16x8.max_u(greatest, most);
  }
  const halves = i32x4.max_u(i32x4.extend_low_i16x8_u(greatest), i32x4.extend_high_i16x8_u(greatest));
  return ~leastLane(v128.not(halves));
}

@inline
function gainAfter(gain: v128, mainCost: v128, cells: v128): v128 {
  return i16x8.sub_sat_u(i16x8.add(gain, mainCost), i16x8.shr_u(cells, 8));
}

/** Adds a segment to the one before it. The caller keeps the sums from overflowing, here and in `addSums`. */
export function joinSegments(layout: Layout, earlier: Segment, later: Segment): void {
  earlier.letters += later.letters;
  earlier.words += later.words;
  earlier.names += later.names;
  earlier.unknownLead += later.unknownLead;
  earlier.foreignCost += later.foreignCost;
  earlier.end = later.end;
  for (let at = FIELD_BYTES; at < FIELD_BYTES + layout.blocks * SUM_BLOCK; at += 16) {
    const sum = changetype<usize>(earlier) + at;
    v128.store(sum, i16x8.add(v128.load(sum), v128.load(changetype<usize>(later) + at)));
  }
}

/** Adds a segment's sums to totals of 32 bits each, or else begins those with them. */
export function addSums(layout: Layout, segment: Segment, totals: usize, begins: bool): void {
  const kept = i32x4.splat(begins ? 0 : -1);
  let at = changetype<usize>(segment) + FIELD_BYTES;
  for (const end = at + layout.blocks * SUM_BLOCK; at < end; at += 16, totals += 32) {
    v128.store(totals, i32x4.add(v128.and(v128.load(totals), kept), v128.load16x4_u(at)));
    v128.store(totals, i32x4.add(v128.and(v128.load(totals, 16), kept), v128.load16x4_u(at, 8)), 16);
  }
}
