// Working out the words that the cache lacks: each is spelt as it stands and, if that differs, plainly.

import { HABITUALLY_MARKED, NAME } from '../../../text/codes';
import { NO_LETTER, ROW_BLOCK, SUM_BLOCK } from '../codes';
import { EIGHTHED_FROM, HABITUAL_MARK_COST, HALVED_FROM, MARK_COST, QUARTERED_FROM } from '../parameters';
import { RARE_HAN_ALLOWANCE } from '../parameters';
import { MOST_FOR_NAME, MOST_UNKNOWN_FOR_LETTER, MOST_UNKNOWN_FOR_WORD, NAME_WEIGHT } from '../parameters';
import { inUnits, Layout, LETTERS, MOST_SPELLINGS, NEW_WORDS, OWNERS, PLAIN_LETTERS, PLAIN_LIMIT } from './memory';
import { POSITION_ENDS, SUMS, Table } from './memory';
import { cheapestOf, COST_HALF } from './rows';
import { sumRuns } from './runs';

@unmanaged
export class NewWord {
  letters: usize;
  role: i32;
  row: usize;
  /** Its letters and its end. */
  positions: i32;
  /** How many changes its plain spelling takes. */
  marks: i32;
  hanLetters: i32;
}

/** It lies before a word's row, whose costs are those beyond the best label's. */
@unmanaged
class WordRecord {
  /** How much better an unknown language fits. */
  unknownLead: i16;
  /** The cost to a label that is not written in this script. */
  foreignCost: u16;
}

/** The room for it, which keeps rows aligned. */
export const RECORD_BYTES: usize = ROW_BLOCK;

@inline
export function recordOf(row: usize): WordRecord {
  return changetype<WordRecord>(row - RECORD_BYTES);
}

const BOUNDARY: u32 = 0;
const FIRST_HAN: u32 = 0x3400;
const HAN_LIMIT: u32 = 0xa000;

let positions: usize = 0;
let spellings: usize = 0;

@inline
export function newWordAt(index: usize): NewWord {
  return changetype<NewWord>(NEW_WORDS + index * offsetof<NewWord>());
}

export function scoreNewWords(layout: Layout, count: usize): void {
  store<u16>(LETTERS, BOUNDARY);
  for (let first: usize = 0, end = first; first < count; first = end) {
    positions = 1;
    spellings = 0;
    while (end < count && spellings + 2 <= MOST_SPELLINGS) {
      const word = newWordAt(end++);
      if (!copyIfSimple(word)) spellAsItStands(word);
      if (word.marks > 0) spellPlainly(word);
    }
    scoreSpellings(layout, first, end);
  }
}

function scoreSpellings(layout: Layout, first: usize, end: usize): void {
  const stride = layout.blocks * SUM_BLOCK;
  for (let index: usize = 0, sums = SUMS; index < layout.tableCount; index++) {
    const table = load<Table>(layout.tables + index * 4);
    sumRuns(table, spellings, sums, stride);
    sums += table.blocks * SUM_BLOCK;
  }
  for (let index = first, sums = SUMS; index < end; index++, sums += stride) {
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
  store<u16>(OWNERS + position * 2, 4 * spellings);
  return position + 1;
}

@inline
function plainOf(letter: u32): u32 {
  return load<u32>(PLAIN_LETTERS + min(letter, PLAIN_LIMIT - 1) * 4);
}

/** For most words there is nothing to count or change, which is quick to see for eight letters at a time. */
@inline
function copyIfSimple(word: NewWord): bool {
  let at = word.letters, position = positions, length: i32;
  do {
    const letters = v128.load(at);
    v128.store(2 * position, letters, LETTERS);
    v128.store(2 * position, i16x8.splat(<i16>(4 * spellings)), OWNERS);
    const areCounted = v128.or(areAmong(letters, 0x80, PLAIN_LIMIT), areAmong(letters, FIRST_HAN, HAN_LIMIT));
    const areStretched = v128.and(i16x8.eq(letters, v128.load(at, 2)), i16x8.eq(letters, v128.load(at, 4)));
    length = ctz(i16x8.bitmask(i16x8.eq(letters, i16x8.splat(<i16>BOUNDARY))) | (1 << 8));
    if (i16x8.bitmask(v128.or(areCounted, areStretched)) & ((1 << length) - 1)) return false;
    at += 16;
    position += length;
  } while (length == 8);
  endSpelling(word, position + 1, 0, 0);
  return true;
}

@inline
function areAmong(letters: v128, first: u32, limit: u32): v128 {
  return i16x8.lt_u(i16x8.sub(letters, i16x8.splat(<i16>first)), i16x8.splat(<i16>(limit - first)));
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
    hanLetters += <i32>(letter - FIRST_HAN < HAN_LIMIT - FIRST_HAN);
    position = put(position, letter) - <usize>(repeats >= 2);
  } while (letter != BOUNDARY);
  endSpelling(word, position, marks, hanLetters);
}

@inline
function endSpelling(word: NewWord, position: usize, marks: i32, hanLetters: i32): void {
  word.positions = <i32>(position - positions);
  word.marks = marks;
  word.hanLetters = hanLetters;
  positions = position;
  store<usize>(4 * spellings++, positions, POSITION_ENDS);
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
    if (plain >> 16 != 0) {
      positions = put(positions, plain >> 16);
      word.positions++;
    }
  } while (letter != BOUNDARY);
  store<usize>(4 * spellings++, positions, POSITION_ENDS);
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
  const costHalf = i32x4.splat(COST_HALF);
  const best = cheapestOf(sums, layout.blocks, layout.unknownCosts);
  const least = <i32>(best >> 16);

  const isName = (word.role & NAME) != 0;
  const leastCost = i16x8.splat(<i16>least);
  const most = i16x8.splat(255);
  let at = sums, row = word.row;
  do {
    const low = v128.load(at);
    const high = v128.load(at, 16);
    let excess = soften(i16x8.sub_sat_u(i16x8.narrow_i32x4_u(i32x4.shr_u(low, 16), i32x4.shr_u(high, 16)), leastCost));
    let variances = i16x8.narrow_i32x4_u(v128.andnot(low, costHalf), v128.andnot(high, costHalf));
    if (isName) {
      const weight = i16x8.splat(<i16>(NAME_WEIGHT * 0x8000));
      excess = i16x8.min_u(i16x8.q15mulr_sat_s(excess, weight), i16x8.splat(<i16>inUnits(MOST_FOR_NAME)));
      variances = i16x8.q15mulr_sat_s(variances, i16x8.splat(<i16>(NAME_WEIGHT * NAME_WEIGHT * 0x8000)));
    }
    v128.store(row, v128.or(i16x8.min_u(variances, most), i16x8.shl(i16x8.min_u(excess, most), 8)));
    row += ROW_BLOCK;
  } while ((at += SUM_BLOCK) < sums + bytes);

  const unknownCost = ((word.positions * <i32>(best & 0xffff)) >> 4) + word.hanLetters * inUnits(RARE_HAN_ALLOWANCE);
  const letters = word.positions - 1;
  let lead = min(least - unknownCost, inUnits(MOST_UNKNOWN_FOR_WORD) + inUnits(MOST_UNKNOWN_FOR_LETTER) * letters);
  if (lead < 0) lead = -(<i32>i16x8.extract_lane_u(soften(i16x8.splat(<i16>-lead)), 0));
  const record = recordOf(word.row);
  // A name fits no language well, which is no sign of an unknown one.
  if (isName) lead = max(-inUnits(MOST_FOR_NAME), <i32>(NAME_WEIGHT * min(lead, 0)));
  record.unknownLead = <i16>(bytes == 0 ? 0 : lead);
  const foreignCost = layout.foreignWord + layout.foreignLetter * letters;
  record.foreignCost = <u16>(isName ? inUnits(MOST_FOR_NAME) : foreignCost);
}

@inline
function soften(excess: v128): v128 {
  const quartered = (HALVED_FROM + QUARTERED_FROM) / 2;
  const eighthed = quartered + (EIGHTHED_FROM - QUARTERED_FROM) / 4;
  return halveBeyond(halveBeyond(halveBeyond(excess, HALVED_FROM), quartered), eighthed);
}

@inline
function halveBeyond(costs: v128, nats: f64): v128 {
  return i16x8.min_u(costs, i16x8.avgr_u(costs, i16x8.splat(<i16>(inUnits(nats) - 1))));
}
