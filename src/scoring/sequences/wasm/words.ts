// The word cache. A word is worked out once, and then costs one look-up.

import { ROW_BLOCK } from '../codes';
import { BATCH_FIRSTS, BATCH_ROLES, BATCH_UNITS, CACHE_BYTES, CACHE_INDEX, CACHE_INDEX_BITS } from './memory';
import { CACHE_RECORDS, FETCHED, firstUnitOf, Layout, WORD_HASHES, WORD_ROWS } from './memory';
import { newWordAt, RECORD_BYTES, scoreNewWords } from './spellings';

const HASH_FACTOR: u64 = 0x9e3779b97f4a7c15;
/** A word is hashed so many bytes at a time, of which a window on the masks keeps its own. */
const STEP_BYTES: usize = 24;
const MASKS = memory.data<i64>([-1, -1, -1, 0, 0, 0]);

/**
 * Records go round a ring. Getting fresh memory from the system takes longer than working a word out again, so the ring
 * is small until it keeps forgetting words that are asked for again.
 */
let ringBlocks = (2 << 20) / ROW_BLOCK;
const MOST_RING_BLOCKS = <i32>CACHE_BYTES / ROW_BLOCK;
/** Counts the blocks written. The index holds its value for each record, which tells how old that is. */
let written = 1;
/** Its value for the first record that the ring had at its present size, and for the end of this lap. */
let origin = written;
let lapEnd = origin + ringBlocks;
// Of the words worked out in this lap: all, and those that an earlier lap had.
let learned = 0;
let relearned = 0;

function makeRoom(blocks: i32): void {
  const isTight = ringBlocks < min(2 * blocks, MOST_RING_BLOCKS);
  if (written + blocks <= lapEnd && !isTight) return;
  if (ringBlocks < MOST_RING_BLOCKS && (2 * relearned > learned || isTight)) {
    // This lap's records stay where they are.
    lapEnd = origin = min(lapEnd - ringBlocks, written);
    ringBlocks = MOST_RING_BLOCKS;
  }
  if (written > 1 << 30) {
    memory.fill(CACHE_INDEX, 0, CACHE_RECORDS - CACHE_INDEX);
    lapEnd = origin = written = 1;
  }
  lapEnd += ringBlocks;
  learned = relearned = 0;
}

/** Fills WORD_ROWS with the row of each word of the batch. */
export function findWords(layout: Layout, count: usize): void {
  const recordBlocks = <i32>layout.blocks + 1;
  const mostBlocks = (<i32>count + 1) * recordBlocks;
  makeRoom(mostBlocks);
  // A batch must not overwrite the records that it uses.
  const oldest = max(origin, written + mostBlocks - ringBlocks);
  hashWords(layout, count);
  // As `fetch` in runs.ts.
  let sum: u32 = 0;
  for (let at = WORD_HASHES; at < WORD_HASHES + count * 8; at += 8) sum += load<u32>(bucketOf(load<u64>(at)));
  store<u32>(FETCHED, sum);
  let newWords: usize = 0;
  for (let word: usize = 0; word < count; word++) {
    const hash = load<u64>(word * 8, WORD_HASHES);
    let entry = <i32>entryOf(hash);
    if (entry < oldest) {
      learned++;
      relearned += <i32>(entry != 0);
      entry = written;
      written += recordBlocks;
      const added = newWordAt(newWords++);
      added.letters = BATCH_UNITS + 2 * firstUnitOf(word);
      added.role = load<u8>(word, BATCH_ROLES);
      added.row = rowOf(entry);
      pushFront(bucketOf(hash), keyOf(hash));
      pushFront(bucketOf(hash) + 32, entry);
    }
    store<usize>(word * 4, rowOf(entry), WORD_ROWS);
  }
  if (newWords > 0) scoreNewWords(layout, newWords);
}

/** A record may run on past the ring's end. */
@inline
function rowOf(entry: i32): usize {
  return CACHE_RECORDS + RECORD_BYTES + <usize>((entry - origin) & (ringBlocks - 1)) * ROW_BLOCK;
}

function hashWords(layout: Layout, count: usize): void {
  // Layouts share the cache. Starting from the layout's address keeps their words apart.
  const seed = <u64>changetype<usize>(layout) * 0xd6e8feb86659fd93;
  const units = BATCH_UNITS - 2 * load<usize>(BATCH_FIRSTS);
  for (let word: usize = 0; word < count; word++) {
    let at = units + 2 * load<usize>(word * 4, BATCH_FIRSTS);
    const end = units + 2 * load<usize>(word * 4, BATCH_FIRSTS + 4) - 2;
    let hash = mix(seed, load<u8>(word, BATCH_ROLES));
    // Most words take one step, so the processor can foresee the end.
    do {
      const mask = MASKS + STEP_BYTES - min(end - at, STEP_BYTES);
      hash = mix(hash, load<u64>(at) & load<u64>(mask));
      hash = mix(hash, load<u64>(at, 8) & load<u64>(mask, 8));
      hash = mix(hash, load<u64>(at, 16) & load<u64>(mask, 16));
      at += STEP_BYTES;
    } while (at < end);
    store<u64>(word * 8, mix(hash, 0), WORD_HASHES);
  }
}

@inline
function mix(hash: u64, letters: u64): u64 {
  return (hash ^ (hash >> 32) ^ letters) * HASH_FACTOR;
}

/** The newest for this hash, or 0. */
@inline
function entryOf(hash: u64): u32 {
  const bucket = bucketOf(hash), key = i32x4.splat(keyOf(hash));
  const hits = i16x8.bitmask(
    i16x8.narrow_i32x4_s(i32x4.eq(v128.load(bucket), key), i32x4.eq(v128.load(bucket, 16), key)),
  );
  return load<u32>(bucket + (ctz(hits) & 7) * 4, 32) & -(<u32>(hits != 0));
}

/** A bucket is eight keys, then their eight records. */
@inline
function bucketOf(hash: u64): usize {
  return CACHE_INDEX + <usize>(hash >> (64 - CACHE_INDEX_BITS)) * 64;
}

/** The oldest of the eight drops out. */
@inline
function pushFront(eight: usize, value: u32): void {
  v128.store(eight, v128.load(eight, 12), 16);
  v128.store(eight, v128.shuffle<u32>(v128.load(eight), i32x4.splat(value), 4, 0, 1, 2));
}

@inline
function keyOf(hash: u64): u32 {
  return <u32>(hash >> 15);
}
