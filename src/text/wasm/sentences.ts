// From a text to its words and segments.

import { BRACKET, BREAK, COMPLEX, FIRST_GAP, FLAGS_SHIFT, LETTER, LETTER_AND_SCRIPT, LONGEST_WORD } from '../codes';
import { MOST_WORDS_IN_SEGMENT, NEWLINE, SCRIPT_SHIFT, SEGMENT, SPACE, UNCLASSIFIED } from '../codes';
import { breakAt, breakEnd, edgeBeforeWord } from './breaks';
import { areLetters, bytesAt, classAt, counts, hasRoomForSentence, inSmallLetters, knownClassAt } from './memory';
import { segments, takeAnyWord, units } from './memory';
import { addWord, clearWords, endOfScript, firstUnitOf, hostScript, isText, removeWords } from './words';
import { scriptOf, settleRoles } from './words';

const SEGMENT_BYTES = 4 * SEGMENT.fields;

let length = 0;
let leastUnits = 1;
// The segment in progress.
let firstWord = 0;
let segmentStart = 0;
let breakBefore = 0;

/** False if it stopped for lack of room. */
export function read(textLength: i32, leastUnitsInSegment: i32): bool {
  length = textLength;
  leastUnits = leastUnitsInSegment;
  clearWords();
  counts().segments = segmentStart = firstWord = 0;
  breakBefore = BREAK.block;
  for (let index = 0; index < length; index = takeOther(takeWords(index))) {
    if (!hasRoomForSentence(SEGMENT_BYTES)) return false;
  }
  endSentence(length, BREAK.block);
  return true;
}

/** The hot loop. It takes gaps, and words of simple letters in one script, and returns where it met anything else. */
function takeWords(from: i32): i32 {
  const most = firstWord + MOST_WORDS_IN_SEGMENT;
  let start = from;
  // The line feed after the text ends both loops.
  while (true) {
    const first = knownClassAt(start);
    if (first < LETTER) {
      if (first < FIRST_GAP) return start;
      start++;
      continue;
    }
    if (counts().words == most) return start;
    const script = first & LETTER_AND_SCRIPT;
    const limit = start + LONGEST_WORD;
    const offset = units + 2 * <usize>(counts().units - start);
    let end = start + takeAscii(start, offset + 2 * <usize>start);
    let flags = asciiCapitals;
    let kind = knownClassAt(end);
    while ((kind & LETTER_AND_SCRIPT) == script && end < limit) {
      store<u16>(offset + 2 * <usize>end, kind);
      flags += kind >> FLAGS_SHIFT;
      kind = knownClassAt(++end);
    }
    if (kind != SPACE && end < limit && mayGoOn(kind, end)) return start;
    addWord(start, end - start, (script & ~LETTER) >> SCRIPT_SHIFT, flags, first >> FLAGS_SHIFT);
    start = end + <i32>(kind == SPACE);
  }
}

/** Among the letters that `takeAscii` last took. */
let asciiCapitals = 0;

/**
 * Folds up to sixteen letters from a to z, and returns how many they were. Most words thus end with no branch that the
 * processor could not foresee.
 */
@inline
function takeAscii(start: i32, to: usize): i32 {
  const bytes = bytesAt(start);
  const small = inSmallLetters(bytes);
  const letters = ctz(~i8x16.bitmask(areLetters(bytes)));
  v128.store(to, i16x8.extend_low_i8x16_u(small));
  v128.store(to, i16x8.extend_high_i8x16_u(small), 16);
  asciiCapitals = popcnt(~i8x16.bitmask(i8x16.eq(bytes, small)) & ((1 << letters) - 1));
  return letters;
}

/** Whether the word may go on past what ended its simple letters. */
@inline
function mayGoOn(kind: i32, index: i32): bool {
  if (kind == BRACKET) kind = knownClassAt(index + 1);
  return kind < NEWLINE || kind == BRACKET || kind >= LETTER;
}

/** Takes what stopped the hot loop, and returns where that ends. */
function takeOther(index: i32): i32 {
  if (index >= length) return index;
  const isNew = knownClassAt(index) == UNCLASSIFIED;
  const kind = classAt(index);
  if (isNew) return index;
  if (kind < LETTER && kind != COMPLEX) {
    const found = breakAt(index, length);
    const held = unitsFrom(firstWord, counts().words);
    if (found > 0 && (held == 0 || held >= leastUnits)) endSentence(breakEnd, found);
    return breakEnd;
  }
  if (counts().words - firstWord < MOST_WORDS_IN_SEGMENT) return takeAnyWord(index, counts().units);
  endSentence(index, BREAK.soft);
  return index;
}

function endSentence(end: i32, found: i32): void {
  if (counts().words > firstWord) {
    if (settleRoles(firstWord)) separateScripts();
    endSegment(counts().words, end, found);
  }
  breakBefore = max(breakBefore, found);
  segmentStart = end;
}

/** Drops a sentence's terms in other scripts, and ends a segment wherever the script still changes. */
function separateScripts(): void {
  const host = hostScript(firstWord);
  for (let first = firstWord; first < counts().words; ) {
    const end = endOfScript(first);
    if (scriptOf(first) != host && !(isText(first, end) && unitsFrom(first, end) >= leastUnits)) {
      removeWords(first, end);
      continue;
    }
    if (scriptOf(first) != scriptOf(firstWord)) endSegment(first, edgeBeforeWord(first), BREAK.soft);
    first = end;
  }
}

function endSegment(wordsEnd: i32, end: i32, breakAfter: i32): void {
  const at = segments + <usize>counts().segments * SEGMENT_BYTES;
  counts().segments++;
  store<i32>(at + 4 * SEGMENT.start, segmentStart);
  store<i32>(at + 4 * SEGMENT.end, end);
  store<i32>(at + 4 * SEGMENT.wordsEnd, wordsEnd);
  store<i32>(at + 4 * SEGMENT.breakBefore, breakBefore);
  store<i32>(at + 4 * SEGMENT.script, scriptOf(firstWord));
  firstWord = wordsEnd;
  segmentStart = end;
  breakBefore = breakAfter;
}

@inline
function unitsFrom(first: i32, end: i32): i32 {
  return firstUnitOf(end) - firstUnitOf(first);
}
