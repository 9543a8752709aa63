// The scanner's arrays, and what it asks of JavaScript, which knows Unicode.

import { MOST_UNITS_IN_WORD, MOST_WORDS_IN_SEGMENT, UNCLASSIFIED } from '../codes';

@external('scanner', 'classify')
declare function classify(unit: i32): i32;
@external('scanner', 'isSmall')
declare function isSmall(unit: i32): bool;
/** Adds the word that begins at this index, with its letters from `unitCount` on. Returns where it ends. */
@external('scanner', 'takeAnyWord')
export declare function takeAnyWord(index: i32, unitCount: i32): i32;
/** Tells of a word that may be one of those watched for. */
@external('scanner', 'noticeWord')
export declare function noticeWord(firstUnit: i32, length: i32): void;
@external('scanner', 'wordsIn')
declare function wordsIn(letters: i32, script: i32): f64;

/** What a scan has found. */
@unmanaged
class Counts {
  units: i32;
  words: i32;
  segments: i32;
}

export const COUNTS = memory.data(offsetof<Counts>());
/** A byte for each sign of a word: see `watchFor`. */
export const WATCHED: usize = 1 << 12;
export const SIGNS = 1 << 14;
export const MOST_SCRIPTS = 128;
/** 64 bits for each script and length of word: the answers of `wordsIn` so far. */
const WORDS_IN: usize = WATCHED + SIGNS;
/** 32 bits for each UTF-16 unit. It fills as they are first met, so start-up pays only for the scripts in use. */
export const CLASSES: usize = WORDS_IN + 8 * MOST_SCRIPTS * MOST_UNITS_IN_WORD;
/** The text follows, and a line feed after it. */
export const FIXED_BYTES: usize = CLASSES + (4 << 16);

@inline
export function counts(): Counts {
  return changetype<Counts>(COUNTS);
}

// As in `Scan`.
export let units: usize = 0;
export let firstUnits: usize = 0;
export let starts: usize = 0;
export let scripts: usize = 0;
export let roles: usize = 0;
export let segments: usize = 0;
let end: usize = 0;

/** The arrays lie end to end, and those of a number for each word have room for as many. */
export function useArrays(first: usize, unitRoom: usize, wordRoom: usize, last: usize): void {
  units = first;
  firstUnits = units + 2 * unitRoom;
  starts = firstUnits + 4 * wordRoom;
  scripts = starts + 4 * wordRoom;
  roles = scripts + wordRoom;
  segments = roles + wordRoom;
  end = last;
}

@inline
export function hasRoomForSentence(segmentBytes: i32): bool {
  const words = MOST_WORDS_IN_SEGMENT + 1;
  return (
    units + 2 * <usize>(counts().units + words * MOST_UNITS_IN_WORD) <= firstUnits &&
    scripts + <usize>(counts().words + words) <= roles &&
    segments + <usize>(counts().segments + words) * segmentBytes <= end
  );
}

@inline
export function unitAt(index: i32): i32 {
  return load<u16>((<usize>index) << 1, FIXED_BYTES);
}

/** Sixteen units of the text, as bytes. One that is not in ASCII becomes no printable character of it. */
@inline
export function bytesAt(index: i32): v128 {
  const at = <usize>index * 2;
  return i8x16.narrow_i16x8_u(v128.load(at, FIXED_BYTES), v128.load(at, FIXED_BYTES + 16));
}

/** Moves `first` to the least signed byte, so that one comparison is enough. */
@inline
export function areAmong(bytes: v128, first: i32, last: i32): v128 {
  return i8x16.lt_s(i8x16.add(bytes, i8x16.splat(<i8>(0x80 - first))), i8x16.splat(<i8>(0x81 + last - first)));
}

@inline
export function inSmallLetters(bytes: v128): v128 {
  return v128.or(bytes, i8x16.splat(0x20));
}

/** From a to z, in either case. */
@inline
export function areLetters(bytes: v128): v128 {
  return areAmong(inSmallLetters(bytes), 0x61, 0x7a);
}

/** It may be UNCLASSIFIED. */
@inline
export function knownClassAt(index: i32): i32 {
  return load<i32>((<usize>unitAt(index)) << 2, CLASSES);
}

@inline
export function classAt(index: i32): i32 {
  const known = knownClassAt(index);
  return known != UNCLASSIFIED ? known : classify(unitAt(index));
}

export function isSmallAt(index: i32): bool {
  const unit = unitAt(index);
  return unit < 0x80 ? unit >= 0x61 && unit <= 0x7a : isSmall(unit);
}

export function knownWordsIn(letters: i32, script: i32): f64 {
  const cell = WORDS_IN + 8 * (script * MOST_UNITS_IN_WORD + letters);
  if (load<f64>(cell) == 0) store<f64>(cell, wordsIn(letters, script));
  return load<f64>(cell);
}
