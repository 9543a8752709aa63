// The word cache. A word is worked out once, and then costs one look-up.

import { BATCH_FIRSTS, BATCH_ROLES, BATCH_UNITS, CACHE_INDEX, CACHE_INDEX_BITS, CACHE_RECORDS } from './memory';
import { FETCHED, firstUnitOf, Layout, MOST_WORDS, RESERVED_BYTES, ROW_BLOCK, WORD_HASHES, WORD_ROWS } from './memory';
import { newWordAt, RECORD_BYTES, scoreNewWords } from './spellings';

const HASH_FACTOR: u64 = 0x9e3779b97f4a7c15;
/** A word is hashed so many bytes at a time, of which a window on the masks keeps its own. */
const STEP_BYTES: usize = 24;
const MASKS = memory.data<i64>([-1, -1, -1, 0, 0, 0]);

/**
 * Getting fresh memory from the system takes longer than working a word out again. So the cache starts over whenever
 * this much is full, until it finds that it keeps forgetting words that are asked for again.
 */
const FIRST_BYTES: usize = 2 << 20;
/** The index holds a row's address in blocks, and above it the number of the lap that wrote it. */
const LAP: u32 = 1 << 22;

let limit = CACHE_RECORDS + FIRST_BYTES;
let nextRecord = CACHE_RECORDS;
let lap = LAP;
// Of the words worked out in this lap: all, and those that an earlier lap had.
let learned = 0;
let relearned = 0;

function makeRoom(): void {
  if (limit < RESERVED_BYTES && 2 * relearned > learned) {
    limit = RESERVED_BYTES;
    return;
  }
  nextRecord = CACHE_RECORDS;
  learned = relearned = 0;
  lap += LAP;
  if (lap != 0) return;
  memory.fill(CACHE_INDEX, 0, CACHE_RECORDS - CACHE_INDEX);
  lap = LAP;
}

/** Fills WORD_ROWS with the row of each word of the batch. */
export function findWords(layout: Layout, count: usize): void {
  const recordBytes = RECORD_BYTES + layout.blocks * ROW_BLOCK;
  if (nextRecord + MOST_WORDS * recordBytes > limit) makeRoom();
  hashWords(layout, count);
  // As `fetch` in runs.ts.
  let sum: u32 = 0;
  for (let at = WORD_HASHES; at < WORD_HASHES + count * 8; at += 8) sum += load<u32>(bucketOf(load<u64>(at)));
  store<u32>(FETCHED, sum);
  let newWords: usize = 0;
  for (let word: usize = 0; word < count; word++) {
    const hash = load<u64>(word * 8, WORD_HASHES);
    const entry = entryOf(hash);
    let row = <usize>(entry ^ lap) * ROW_BLOCK;
    if ((entry ^ lap) >= LAP) {
      learned++;
      relearned += <i32>(entry != 0);
      const added = newWordAt(newWords++);
      added.letters = BATCH_UNITS + 2 * firstUnitOf(word);
      added.role = load<u8>(word, BATCH_ROLES);
      added.row = row = nextRecord + RECORD_BYTES;
      pushFront(bucketOf(hash), keyOf(hash));
      pushFront(bucketOf(hash) + 16, <u32>(row / ROW_BLOCK) | lap);
      nextRecord += recordBytes;
    }
    store<usize>(word * 4, row, WORD_ROWS);
  }
  if (newWords > 0) scoreNewWords(layout, newWords);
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
  const hits = i32x4.bitmask(i32x4.eq(v128.load(bucketOf(hash)), i32x4.splat(keyOf(hash))));
  return load<u32>(bucketOf(hash) + (ctz(hits) & 3) * 4, 16) & -(<u32>(hits != 0));
}

/** A bucket is four keys, then their four records. */
@inline
function bucketOf(hash: u64): usize {
  return CACHE_INDEX + <usize>(hash >> (64 - CACHE_INDEX_BITS)) * 32;
}

/** The oldest of the four drops out. */
@inline
function pushFront(four: usize, value: u32): void {
  v128.store(four, v128.shuffle<u32>(v128.load(four), i32x4.splat(value), 4, 0, 1, 2));
}

@inline
function keyOf(hash: u64): u32 {
  return <u32>(hash >> 15);
}
