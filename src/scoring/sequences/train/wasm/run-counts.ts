// The runs of letters in a corpus, as a trie. A run's parent lacks its last letter and its suffix lacks its first;
// both have lower numbers than the run. Each letter is counted once, at the longest run that ends with it.

import { LONGEST_RUN_OF_SYLLABLES } from '../../parameters';
import { doubled, unfilled, zeros } from './scratch';

export const ROOT = 0;
/** The letter that stands before and after every word: the 0 that ends a word in `units`. */
export const BOUNDARY = 0;
/** From here on are the Chinese, Japanese and Korean scripts, whose characters are syllables or more. */
const FIRST_SYLLABLE = 0x2e80;

export let size = 0;
export let parents = changetype<StaticArray<i32>>(0);
export let suffixes = changetype<StaticArray<i32>>(0);
export let letters = changetype<StaticArray<u16>>(0);
export let lengths = changetype<StaticArray<u8>>(0);
export let counts = changetype<StaticArray<f64>>(0);

/** Open addressing on (parent, letter), with twice the `room`. The root, being no one's child, marks a free slot. */
let slots = changetype<StaticArray<i32>>(0);
let room = 0;
/** The next word's letters. */
let next: usize = 0;

/** The words' letters are as in `WordCounts`. */
export function startCounting(units: usize, unitCount: i32): void {
  next = units;
  room = 1 << (32 - clz(15 + min(unitCount, 1 << 20)));
  parents = unfilled<i32>(room);
  suffixes = unfilled<i32>(room);
  letters = unfilled<u16>(room);
  lengths = unfilled<u8>(room);
  counts = unfilled<f64>(room);
  slots = zeros<i32>(2 * room);
  size = 0;
  append(ROOT, ROOT, BOUNDARY, 0);
}

/** Counts the runs of the next words, and returns how many distinct ones there now are. */
export function countRuns(wordCounts: StaticArray<f64>, from: i32, to: i32, power: f64, longest: i32): i32 {
  for (let word = from; word < to; word++) countWord(wordCounts[word] == 1 ? 1 : wordCounts[word] ** power, longest);
  return size;
}

function countWord(weight: f64, longest: i32): void {
  let run = child(ROOT, BOUNDARY);
  let letter: i32;
  do {
    letter = load<u16>(next);
    next += 2;
    const most = letter < FIRST_SYLLABLE ? longest : min(longest, LONGEST_RUN_OF_SYLLABLES);
    while (<i32>lengths[run] >= most) run = suffixes[run];
    run = child(run, letter);
    counts[run] += weight;
  } while (letter != BOUNDARY);
}

function child(parent: i32, letter: i32): i32 {
  const found = slots[slotOf(parent, letter)];
  if (found != ROOT) return found;
  const suffix = parent == ROOT ? ROOT : child(suffixes[parent], letter);
  const run = append(parent, suffix, letter, lengths[parent] + 1);
  slots[slotOf(parent, letter)] = run;
  if (size == room) grow();
  return run;
}

@inline
function append(parent: i32, suffix: i32, letter: i32, length: i32): i32 {
  parents[size] = parent;
  suffixes[size] = suffix;
  letters[size] = <u16>letter;
  lengths[size] = <u8>length;
  counts[size] = 0;
  return size++;
}

@inline
function slotOf(parent: i32, letter: i32): i32 {
  const hash = (parent + letter * 0x01000193) * 0x9e3779b1;
  let slot = (hash ^ (hash >>> 15)) & (2 * room - 1);
  for (let run = slots[slot]; run != ROOT && (parents[run] != parent || letters[run] != letter); run = slots[slot]) {
    slot = (slot + 1) & (2 * room - 1);
  }
  return slot;
}

function grow(): void {
  parents = doubled(parents, room);
  suffixes = doubled(suffixes, room);
  letters = doubled(letters, room);
  lengths = doubled(lengths, room);
  counts = doubled(counts, room);
  room *= 2;
  slots = zeros<i32>(2 * room);
  for (let run = ROOT + 1; run < size; run++) slots[slotOf(parents[run], letters[run])] = run;
}

/** Marks the runs that predict their last letter better than their suffix does, by `leastGain` nats in all. */
export function runsWorthKeeping(leastGain: f64): StaticArray<bool> {
  const occurrences = zeros<f64>(size);
  const followers = zeros<f64>(size);
  for (let run = ROOT; run < size; run++) occurrences[run] = counts[run];
  for (let run = size - 1; run > ROOT; run--) {
    occurrences[suffixes[run]] += occurrences[run];
    followers[parents[run]] += occurrences[run];
  }
  const kept = zeros<bool>(size);
  for (let run = size - 1; run > ROOT; run--) {
    const suffix = suffixes[run];
    // Adding to the denominator keeps a context seen once from seeming to predict its letter for certain.
    const own = occurrences[run] / (followers[parents[run]] + 1);
    const shorter = occurrences[suffix] / (followers[parents[suffix]] + 1);
    if (lengths[run] == 1 || occurrences[run] * Math.log(own / shorter) >= leastGain) kept[run] = true;
    if (kept[run]) kept[parents[run]] = kept[suffix] = true;
  }
  return kept;
}
