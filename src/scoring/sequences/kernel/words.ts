// From words to each segment's evidence. A word is worked out once, then found in a cache.

import { addRow, clearSums, costInSums, ROW_BLOCK, SUM_BLOCK } from './rows';
import { withoutLengthMarks } from './length-marks';
import { addWord, Table } from './table';

/** A model: which tables it reads, and which label each of their columns speaks for. The caller fills it in. */
@unmanaged
class Layout {
  tables: usize;
  tableCount: usize;
  /** 16 bits for each column of each table: its label, or NO_LABEL. 0 when one table's columns are the labels. */
  columnLabels: usize;
  /** 16 bits for each label: see `Profile.strangeCost`. */
  strangeCosts: usize;
  blocks: usize;
  cache: usize;
  cacheSlots: usize;
  /** Room for the sums of the widest table, for those of the labels, and for one word. */
  columnSums: usize;
  labelSums: usize;
  spelling: usize;
}

/** As `SEGMENT` in the word scanner. */
@unmanaged
class Segment {
  start: i32;
  end: i32;
  unitsEnd: usize;
  breakBefore: i32;
  names: i32;
}

/** As `HEADER` in ../evidence.ts. The labels' sums follow it. */
@unmanaged
class Evidence {
  start: i32;
  end: i32;
  breakBefore: i32;
  names: i32;
  letters: i32;
  words: i32;
  strangeness: i32;
}

/** A row follows it: for each label, its softened cost beyond the best label's, and its variance. */
@unmanaged
class CachedWord {
  hash: u64;
  /** How much better "none of these" fits than the best label. */
  strangeness: i32;
}

const NO_LABEL: usize = 0xffff;
const CACHED_WORD_BYTES: usize = 16;
const MOST_COST: i16 = 0x7fff;
// Costs are in eighths of a nat.
/** What a label pays to read a vowel without its macron or breve. */
const LENGTH_MARK_COST = 16;
/** With a little more for each letter, the most that one word can say for "none of these". */
const MOST_STRANGENESS = 52;

/** Writes an `Evidence` for each segment, with `offset` added to its span. */
export function scoreSegments(
  layout: Layout,
  units: usize,
  segments: usize,
  count: usize,
  offset: i32,
  out: usize,
): void {
  const blocks = layout.blocks;
  const stride = CACHED_WORD_BYTES + blocks * ROW_BLOCK;
  // Models share a cache. Hashing from the layout's address keeps their words apart.
  const seed = <u64>changetype<usize>(layout) * 0xd6e8feb86659fd93;
  let at = units;
  for (let index: usize = 0; index < count; index++) {
    const segment = changetype<Segment>(segments + index * offsetof<Segment>());
    const evidence = changetype<Evidence>(out);
    const sums = out + offsetof<Evidence>();
    const first = at;
    let words = 0;
    let strangeness = 0;
    clearSums(sums, blocks);
    for (const end = units + segment.unitsEnd * 2; at < end; at += 2, words++) {
      const letters = at;
      let hash = seed;
      for (; load<u16>(at) != 0; at += 2) hash = rotl<u64>(hash ^ load<u16>(at), 27) * 0x9e3779b97f4a7c15;
      const slot = layout.cache + <usize>(((hash >> 32) * layout.cacheSlots) >> 32) * stride;
      const word = changetype<CachedWord>(slot);
      if (word.hash != hash) {
        word.hash = hash;
        word.strangeness = scoreWord(layout, letters, <i32>(at - letters) / 2, slot + CACHED_WORD_BYTES);
      }
      strangeness += word.strangeness;
      addRow(sums, slot + CACHED_WORD_BYTES, blocks);
    }
    evidence.start = segment.start + offset;
    evidence.end = segment.end + offset;
    evidence.breakBefore = segment.breakBefore;
    evidence.names = segment.names;
    evidence.letters = <i32>(at - first) / 2 - words;
    evidence.words = words;
    evidence.strangeness = strangeness;
    out = sums + blocks * SUM_BLOCK;
  }
}

/** Writes a word's row and returns its strangeness. */
function scoreWord(layout: Layout, letters: usize, length: i32, row: usize): i32 {
  const sums = layout.labelSums;
  const blocks = layout.blocks;
  if (layout.columnLabels == 0) {
    clearSums(sums, blocks);
    addWord(load<Table>(layout.tables), letters, sums);
  } else {
    for (let block: usize = 0; block < blocks; block++) v128.store(sums + block * SUM_BLOCK, i16x8.splat(MOST_COST));
    keepCheapest(layout, letters, 0);
  }
  const marks = withoutLengthMarks(letters, length, layout.spelling);
  if (marks > 0) keepCheapest(layout, layout.spelling, marks * LENGTH_MARK_COST);

  const best = cheapestLabel(sums, blocks);
  const least = <i32>load<u16>(costInSums(sums, best));
  for (let block: usize = 0; block < blocks; block++) {
    const excess = i16x8.sub(v128.load(sums + block * SUM_BLOCK), i16x8.splat(<i16>least));
    v128.store(row + block * ROW_BLOCK, i8x16.narrow_i16x8_u(soften(excess), v128.load(sums + block * SUM_BLOCK, 16)));
  }
  const strangeness = least - (((length + 1) * load<u16>(layout.strangeCosts + best * 2)) >> 4);
  if (strangeness < 0) return -(<i32>i16x8.extract_lane_u(soften(i16x8.splat(<i16>-strangeness)), 0));
  return min(MOST_STRANGENESS + 2 * length, strangeness);
}

/** Any word may be a name or a loan. It counts in full to 3 nats, by half to 9, a quarter to 22, then an eighth. */
function soften(excess: v128): v128 {
  const half = i16x8.add(i16x8.shr_u(excess, 1), i16x8.splat(12));
  const quarter = i16x8.add(i16x8.shr_u(excess, 2), i16x8.splat(30));
  const eighth = i16x8.add(i16x8.shr_u(excess, 3), i16x8.splat(52));
  return i16x8.min_u(i16x8.min_u(excess, half), i16x8.min_u(quarter, eighth));
}

/** Gives each label the sums of its column that finds this spelling cheapest, where that beats what it has. */
function keepCheapest(layout: Layout, letters: usize, extraCost: i32): void {
  let columnLabels = layout.columnLabels;
  for (let index: usize = 0; index < layout.tableCount; index++) {
    const table = load<Table>(layout.tables + index * 4);
    clearSums(layout.columnSums, table.blocks);
    addWord(table, letters, layout.columnSums);
    for (let column: usize = 0; column < table.blocks * 8; column++, columnLabels += 2) {
      const label = layout.columnLabels == 0 ? column : <usize>load<u16>(columnLabels);
      if (label == NO_LABEL) continue;
      const from = costInSums(layout.columnSums, column);
      const to = costInSums(layout.labelSums, label);
      const cost = <i32>load<u16>(from) + extraCost;
      // Variance settles ties, so that the order of the tables cannot.
      const held = <i32>load<u16>(to);
      if (cost > held || (cost == held && load<u16>(from, 16) >= load<u16>(to, 16))) continue;
      store<u16>(to, cost);
      store<u16>(to, load<u16>(from, 16), 16);
    }
  }
}

/** The first label with the least cost. */
function cheapestLabel(sums: usize, blocks: usize): usize {
  let least = v128.load(sums);
  for (let block: usize = 1; block < blocks; block++) least = i16x8.min_u(least, v128.load(sums + block * SUM_BLOCK));
  least = i16x8.min_u(least, v128.shuffle<u16>(least, least, 4, 5, 6, 7, 0, 1, 2, 3));
  least = i16x8.min_u(least, v128.shuffle<u16>(least, least, 2, 3, 0, 1, 6, 7, 4, 5));
  least = i16x8.min_u(least, v128.shuffle<u16>(least, least, 1, 0, 3, 2, 5, 4, 7, 6));
  let block: usize = 0;
  while (!v128.any_true(i16x8.eq(least, v128.load(sums + block * SUM_BLOCK)))) block++;
  return block * 8 + ctz(i16x8.bitmask(i16x8.eq(least, v128.load(sums + block * SUM_BLOCK))));
}
