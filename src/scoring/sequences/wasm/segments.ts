// From a batch of the scanner's segments to a record for each, or for each of its phrases.

import { BREAK, MOST_WORDS_IN_SEGMENT, SEGMENT } from '../../../text/codes';
import { ROW_BLOCK } from '../codes';
import { MOST_FOR_PHRASE_WORD } from '../parameters';
import { BATCH_SEGMENTS, firstUnitOf, GAINS, inUnits, Layout, Model, WORD_CHANGES, WORD_ROWS } from './memory';
import { WORD_TRAIL } from './memory';
import { changeCost, enter, findPath, Path, stretchAt } from './path';
import { costIn, findGains, joinSegments, Segment, segmentBytes, sumWords } from './sums';
import { findWords } from './words';

// These take a word's index in the scan.
@external('scanner', 'breakBeforeWord')
declare function breakBeforeWord(word: usize): i32;
@external('scanner', 'edgeBeforeWord')
declare function edgeBeforeWord(word: usize): i32;

/** Of the languages that might have a phrase in a segment, the likeliest few are tried. */
const MOST_TRIED = 3;

// The batch in hand.
let model = changetype<Model>(0);
let layout = changetype<Layout>(0);
let firstWord: usize = 0;
let shift = 0;
let joins = false;
// The record being written, and the one before it.
let next = changetype<Segment>(0);
let last = changetype<Segment>(0);

/**
 * Writes records from the address `to` on, and returns where they end. The batch begins at the scan's word `word`, and
 * the scan at the text's offset `start`. With `join`, a block's neighbouring segments share a record if they have the
 * same likeliest variety. Past the address `roomy`, no segment is cut into phrases.
 */
export function writeSegments(
  given: Model,
  count: usize,
  word: usize,
  start: i32,
  join: bool,
  to: Segment,
  roomy: usize,
): Segment {
  model = given;
  layout = model.layoutOf(fieldOf(0, SEGMENT.script));
  firstWord = word;
  shift = start;
  joins = join;
  next = to;
  findWords(layout, <usize>fieldOf(count - 1, SEGMENT.wordsEnd) - firstWord);
  for (let segment: usize = 0, first: usize = 0; segment < count; segment++) {
    const end = <usize>fieldOf(segment, SEGMENT.wordsEnd) - firstWord;
    sumWords(layout, first, end, next);
    if (changetype<usize>(next) <= roomy && mayHavePhrase(first, end)) writePhrases(segment, first, end);
    else keep(fieldOf(segment, SEGMENT.start), fieldOf(segment, SEGMENT.end), fieldOf(segment, SEGMENT.breakBefore));
    first = end;
  }
  return next;
}

@inline
function fieldOf(segment: usize, field: i32): i32 {
  return load<i32>(4 * (segment * SEGMENT.fields + field), BATCH_SEGMENTS);
}

/** Completes the record that `sumWords` began. */
function keep(start: i32, end: i32, breakBefore: i32): void {
  next.start = shift + start;
  next.end = shift + end;
  next.breakBefore = breakBefore;
  next.script = layout.script;
  // A chunk's first segment opens a block, so `last` is of this chunk.
  if (joins && breakBefore != BREAK.block && areAlike(last, next)) {
    joinSegments(layout, last, next);
  } else {
    last = next;
    next = changetype<Segment>(changetype<usize>(next) + segmentBytes(layout));
  }
}

@inline
function areAlike(one: Segment, other: Segment): bool {
  return (
    one.script == other.script &&
    one.best == other.best &&
    (one.unknownLead > 0) == (other.unknownLead > 0) &&
    one.words + other.words <= MOST_WORDS_IN_SEGMENT
  );
}

/** What a variety must save on some stretch of a segment to be worth trying. */
@inline
function leastGain(): i32 {
  return <i32>model.novelty + changeCost(BREAK.phrase);
}

/** For the segment that `sumWords` has just written. If so, GAINS is filled. */
@inline
function mayHavePhrase(first: usize, end: usize): bool {
  if (end - first < 2 || next.best >= model.varietyCount) return false;
  const main = model.variety(next.best).slot;
  return costIn(next, main) > leastGain() && findGains(layout, first, end, main) > leastGain();
}

function writePhrases(segment: usize, first: usize, end: usize): void {
  const path = findPhrases(first, end);
  let start = fieldOf(segment, SEGMENT.start);
  let breakBefore = fieldOf(segment, SEGMENT.breakBefore);
  let from = first;
  for (let phrase = 1; phrase < path.stretchCount; phrase++) {
    const to = first + <usize>stretchAt(path.stretches, phrase).from;
    const edge = edgeBeforeWord(firstWord + to);
    sumWords(layout, from, to, next);
    keep(start, edge, breakBefore);
    start = edge;
    breakBefore = breakBeforeWord(firstWord + to);
    from = to;
  }
  if (from > first) sumWords(layout, from, end, next);
  keep(start, fieldOf(segment, SEGMENT.end), breakBefore);
}

const WORD_STEPS = memory.data(offsetof<WordSteps>());

function findPhrases(first: usize, end: usize): Path {
  const steps = changetype<WordSteps>(WORD_STEPS);
  steps.count = <i32>(end - first);
  steps.trail = WORD_TRAIL;
  steps.first = first;
  for (let word = first + 1; word < end; word++) {
    store<u8>(word, changeCost(breakBeforeWord(firstWord + word)), WORD_CHANGES);
  }
  return findPath<WordSteps>(model, steps, next.best);
}

/** The `Steps` of a segment's words. */
@unmanaged
class WordSteps {
  count: i32;
  trail: usize;
  first: usize;

  /** Those that gain the most; of equals, the first. */
  enterStates(): void {
    for (let tried = 0, above = u32.MAX_VALUE; tried < MOST_TRIED; tried++) {
      let most: u32 = 0;
      for (let at: usize = 0; at < layout.blocks * ROW_BLOCK; at += 2) {
        const rank = ((<u32>load<u16>(at, GAINS)) << 16) | (<u32>load<u16>(layout.owners + 2 * at) ^ 0xffff);
        if (rank > most && rank < above) most = rank;
      }
      if (<i32>(most >> 16) <= leastGain()) return;
      enter(~most & 0xffff);
      above = most;
    }
  }

  @inline
  likeliest(_word: i32): i32 {
    return next.best;
  }

  @inline
  cost(word: i32, variety: i32): f64 {
    const row = load<usize>((this.first + word) * 4, WORD_ROWS);
    return min(inUnits(MOST_FOR_PHRASE_WORD), <i32>load<u8>(row + 2 * model.variety(variety).slot, 1));
  }

  @inline
  change(word: i32): i32 {
    return load<u8>(this.first + word, WORD_CHANGES);
  }

  @inline
  letters(word: i32): i32 {
    return <i32>(firstUnitOf(this.first + word + 1) - firstUnitOf(this.first + word)) - 1;
  }
}
