// Working out the words that the cache lacks: each is spelt as it stands and, if that differs, plainly.

import { HABITUALLY_MARKED, NAME } from '../../../text/codes';
import { EIGHTHED_FROM, HABITUAL_MARK_COST, HALVED_FROM, MARK_COST, QUARTERED_FROM } from '../parameters';
import { RARE_HAN_ALLOWANCE } from '../parameters';
import { MOST_FOR_NAME, MOST_UNKNOWN_FOR_LETTER, MOST_UNKNOWN_FOR_WORD, NAME_WEIGHT } from '../parameters';
import { inUnits, Layout, leastLane, LETTERS, NEW_WORDS, OWNERS, PLAIN_LETTERS, PLAIN_LIMIT } from './memory';
import { NO_LETTER, ROW_BLOCK, SUM_BLOCK, Table } from './memory';
import { sumRuns } from './runs';

@unmanaged
export class NewWord {
  letters: usize;
  role: i32;
  record: usize;
  /** Its letters and its end. */
  positions: i32;
  /** How many changes its plain spelling takes. */
  marks: i32;
  hanLetters: i32;
}

/** Costs are those beyond the best label's. A row follows. */
@unmanaged
export class WordRecord {
  /** How much better an unknown language fits. */
  unknownLead: i16;
  /** The cost to a label that is not written in this script. */
  foreignCost: u16;
}

export const RECORD_ROW: usize = offsetof<WordRecord>();

const BOUNDARY: u32 = 0;
const COST_HALF: i32 = 0xffff0000;

let positions: usize = 0;
let spellings: u32 = 0;

@inline
export function newWordAt(index: usize): NewWord {
  return changetype<NewWord>(NEW_WORDS + index * offsetof<NewWord>());
}

export function scoreNewWords(layout: Layout, count: usize): void {
  store<u16>(LETTERS, BOUNDARY);
  positions = 1;
  spellings = 0;
  for (let index: usize = 0; index < count; index++) {
    const word = newWordAt(index);
    spellAsItStands(word);
    if (word.marks > 0) spellPlainly(word);
  }

  const stride = layout.blocks * SUM_BLOCK;
  for (let index: usize = 0, sums = layout.sums; index < layout.tableCount; index++) {
    const table = load<Table>(layout.tables + index * 4);
    sumRuns(table, positions, sums, stride);
    sums += table.blocks * SUM_BLOCK;
  }
  for (let index: usize = 0, sums = layout.sums; index < count; index++, sums += stride) {
    const word = newWordAt(index);
    if (word.marks > 0) takePlainIfCheaper(layout, sums, sums + stride, word);
    for (let join = layout.joins; join < layout.joins + layout.joinCount * 4; join += 4) {
      const into = sums + <usize>load<u16>(join, 2) * 4;
      store<u32>(into, min(load<u32>(into), load<u32>(sums + <usize>load<u16>(join) * 4)));
    }
    writeRecord(layout, word, sums);
    if (word.marks > 0) sums += stride;
  }
}

@inline
function put(position: usize, letter: u32): usize {
  store<u16>(LETTERS + position * 2, letter);
  store<u16>(OWNERS + position * 2, spellings);
  return position + 1;
}

@inline
function plainOf(letter: u32): u32 {
  return load<u32>(PLAIN_LETTERS + min(letter, PLAIN_LIMIT - 1) * 4);
}

/** But a stretched letter, three or more in a row, stands twice. */
function spellAsItStands(word: NewWord): void {
  let position = positions;
  let marks = 0, hanLetters = 0, repeats = 0;
  let letter = BOUNDARY;
  let at = word.letters;
  do {
    const previous = letter;
    letter = load<u16>(at);
    at += 2;
    repeats = (repeats + 1) & -(<i32>(letter == previous));
    marks += <i32>(plainOf(letter) != 0) + <i32>(repeats == 2);
    hanLetters += <i32>(letter - 0x3400 < 0xa000 - 0x3400);
    position = put(position, letter) - <usize>(repeats >= 2);
  } while (letter != BOUNDARY);
  word.positions = <i32>(position - positions);
  word.marks = marks;
  word.hanLetters = hanLetters;
  positions = position;
  spellings++;
}

/** Without its optional marks and ligatures, and with a stretched letter once. */
function spellPlainly(word: NewWord): void {
  let letter: u32;
  let at = word.letters;
  do {
    letter = load<u16>(at);
    at += 2;
    const isStretched = letter != BOUNDARY && load<u16>(at) == letter && load<u16>(at, 2) == letter;
    while (isStretched && load<u16>(at) == letter) at += 2;
    const plain = plainOf(letter);
    if (plain != NO_LETTER) positions = put(positions, plain == 0 ? letter : plain & 0xffff);
    if (plain > NO_LETTER) {
      positions = put(positions, plain >> 16);
      word.positions++;
    }
  } while (letter != BOUNDARY);
  spellings++;
}

/** A sum has its cost above its variance, which therefore settles ties. */
function takePlainIfCheaper(layout: Layout, sums: usize, plain: usize, word: NewWord): void {
  const markCost = word.role & HABITUALLY_MARKED ? inUnits(HABITUAL_MARK_COST) : inUnits(MARK_COST);
  const price = i32x4.splat((word.marks * markCost) << 16);
  for (let at: usize = 0; at < layout.blocks * SUM_BLOCK; at += 16) {
    v128.store(sums + at, i32x4.min_u(v128.load(sums + at), i32x4.add(v128.load(plain + at), price)));
  }
}

function writeRecord(layout: Layout, word: NewWord, sums: usize): void {
  const bytes = layout.blocks * SUM_BLOCK;
  const unknownCosts = layout.unknownCosts;
  const costHalf = i32x4.splat(COST_HALF);
  // With its `unknownCost` in the low half of each lane, the least cost brings that along.
  let cheapest = i32x4.splat(-1);
  for (let at: usize = 0; at < bytes; at += 16) {
    cheapest = i32x4.min_u(cheapest, v128.or(v128.and(v128.load(sums + at), costHalf), v128.load(unknownCosts + at)));
  }
  const best = leastLane(cheapest);
  const least = <i32>(best >> 16);

  const isName = (word.role & NAME) != 0;
  const weight = i16x8.splat(isName ? <i16>(NAME_WEIGHT * 0x8000) : 0x7fff);
  const squaredWeight = i16x8.q15mulr_sat_s(weight, weight);
  const most = i16x8.splat(isName ? <i16>inUnits(MOST_FOR_NAME) : 255);
  for (let at: usize = 0, row = word.record + RECORD_ROW; at < bytes; at += SUM_BLOCK, row += ROW_BLOCK) {
    const low = v128.load(sums + at);
    const high = v128.load(sums + at, 16);
    const costs = i16x8.narrow_i32x4_u(i32x4.shr_u(low, 16), i32x4.shr_u(high, 16));
    let variances = i16x8.narrow_i32x4_u(v128.andnot(low, costHalf), v128.andnot(high, costHalf));
    variances = i16x8.min_u(i16x8.q15mulr_sat_s(variances, squaredWeight), i16x8.splat(255));
    const softened = soften(i16x8.sub_sat_u(costs, i16x8.splat(<i16>least)));
    const excess = i16x8.min_u(i16x8.q15mulr_sat_s(softened, weight), most);
    v128.store(row, v128.or(i16x8.shl(excess, 8), variances));
  }

  const unknownCost = ((word.positions * <i32>(best & 0xffff)) >> 4) + word.hanLetters * inUnits(RARE_HAN_ALLOWANCE);
  const letters = word.positions - 1;
  let lead = min(least - unknownCost, inUnits(MOST_UNKNOWN_FOR_WORD) + inUnits(MOST_UNKNOWN_FOR_LETTER) * letters);
  if (lead < 0) lead = -(<i32>i16x8.extract_lane_u(soften(i16x8.splat(<i16>-lead)), 0));
  const record = changetype<WordRecord>(word.record);
  // A name fits no language well, which is no sign of an unknown one.
  if (isName) lead = max(-inUnits(MOST_FOR_NAME), <i32>(NAME_WEIGHT * min(lead, 0)));
  record.unknownLead = <i16>(bytes == 0 ? 0 : lead);
  const foreignCost = layout.foreignWord + layout.foreignLetter * letters;
  record.foreignCost = <u16>(isName ? inUnits(MOST_FOR_NAME) : foreignCost);
}

@inline
function soften(excess: v128): v128 {
  const toQuarter = HALVED_FROM / 2 + QUARTERED_FROM / 4;
  const half = i16x8.add(i16x8.shr_u(excess, 1), i16x8.splat(<i16>inUnits(HALVED_FROM / 2)));
  const quarter = i16x8.add(i16x8.shr_u(excess, 2), i16x8.splat(<i16>inUnits(toQuarter)));
  const eighth = i16x8.add(i16x8.shr_u(excess, 3), i16x8.splat(<i16>inUnits(toQuarter + EIGHTHED_FROM / 8)));
  return i16x8.min_u(i16x8.min_u(excess, half), i16x8.min_u(quarter, eighth));
}
