// Folded words in flat arrays, and what their capitals and scripts say about them.

import { CAPITAL, HABITUALLY_MARKED, LATIN, MARKED, NAME } from '../codes';
import { counts, firstUnits, knownWordsIn, MOST_SCRIPTS, noticeWord, roles, scripts, SIGNS } from './memory';
import { starts, units, WATCHED } from './memory';
import { isNumeral, mayBeNumeral } from './numerals';

const LEAST_MARKED_WORDS = 2;
const LONGEST_ARTICLE = 3;

// Until `settleRoles` has seen its neighbours, a word's role is its MARKED flag and one of these shapes.
const SMALL = 0;
const MIXED_CASE = 1;
const CAPITALISED = 2;
const CAPITALS = 3;
const INITIAL = 4;
const SHAPE = 7;

// A sentence's script is the one with the most words, weighed so:
const NAME_WEIGHT = 0.3;
/** Latin terms are at home in every script, while other scripts are rare guests. */
const NON_LATIN_WEIGHT = 2.5;
const OPENING_WEIGHT = 1.5;
/** So many words in a row, in a script that is not their sentence's, are a text of their own and no longer a term. */
const LEAST_LATIN_TEXT = 5.0;
const LEAST_OTHER_TEXT = 2.0;

const WEIGHTS = memory.data(8 * MOST_SCRIPTS);

/** The count of words when a numeral was last left out. */
let lastNumeral = -1;

export function clearWords(): void {
  counts().units = counts().words = 0;
  store<i32>(firstUnits, 0);
  lastNumeral = -1;
}

@inline
export function firstUnitOf(word: i32): i32 {
  return load<i32>(firstUnits + 4 * <usize>word);
}

@inline
export function startOf(word: i32): i32 {
  return load<i32>(starts + 4 * <usize>word);
}

@inline
export function scriptOf(word: i32): i32 {
  return load<u8>(scripts + <usize>word);
}

@inline
function roleOf(word: i32): i32 {
  return load<u8>(roles + <usize>word);
}

@inline
function lengthOf(word: i32): i32 {
  return firstUnitOf(word + 1) - firstUnitOf(word) - 1;
}

@inline
function signOf(first: i32, second: i32, last: i32, length: i32): usize {
  return (((first * 31 + second) * 31 + last) * 31 + length) & (SIGNS - 1);
}

/** Has `noticeWord` called for any word with these letters and this length, which costs far less than a search. */
export function watchFor(first: i32, second: i32, last: i32, length: i32): void {
  store<u8>(signOf(first, second, last, length), 1, WATCHED);
}

/** Adds the word whose letters have been written after the last one's, unless it is a Roman numeral. */
@inline
export function addWord(start: i32, length: i32, script: i32, flags: i32, firstFlags: i32): void {
  const count = counts().words;
  const letters = units + 2 * <usize>counts().units;
  const capitals = flags & (MARKED - 1);
  store<u16>(letters + 2 * <usize>length, 0);
  const first = <i32>load<u16>(letters);
  const last = <i32>load<u16>(letters + 2 * <usize>length - 2);
  if (load<u8>(signOf(first, load<u16>(letters, 2), last, length), WATCHED)) noticeWord(counts().units, length);
  if (mayBeNumeral(first, last, capitals == length) && isNumeral(letters, length, capitals, lastNumeral == count)) {
    lastNumeral = count;
    return;
  }
  let shape = SMALL;
  if (capitals == length) shape = length == 1 ? INITIAL : CAPITALS;
  else if (capitals > 0) shape = capitals == (firstFlags & CAPITAL) ? CAPITALISED : MIXED_CASE;
  store<i32>(starts + 4 * <usize>count, start);
  store<u8>(scripts + <usize>count, script);
  store<u8>(roles + <usize>count, shape | (<i32>(flags >= MARKED) * MARKED));
  store<i32>(firstUnits + 4 * <usize>count, (counts().units += length + 1), 4);
  counts().words = count + 1;
}

/** Settles the roles of a sentence: the words from `first` on. Returns whether it has several scripts. */
export function settleRoles(first: i32): bool {
  const count = counts().words;
  let shapes = 0, marked = 0, otherScripts = 0;
  for (let word = first; word < count; word++) {
    shapes |= 1 << (roleOf(word) & SHAPE);
    marked += roleOf(word) & MARKED;
    otherScripts |= scriptOf(word) ^ scriptOf(first);
  }
  const isShouted = (shapes & ~(1 << INITIAL) & ~(1 << MIXED_CASE)) == 1 << CAPITALS;
  // Any word is capitalised at the start of a sentence. Before a name it is a first name, unless it is an article.
  const opening = roleOf(first) & SHAPE;
  const opensPlainly =
    (opening == CAPITALISED || opening == INITIAL) &&
    (first + 1 == count ||
      (roleOf(first + 1) & SHAPE) == SMALL ||
      (opening == CAPITALISED && lengthOf(first) <= LONGEST_ARTICLE));
  const name = i8x16.splat(isShouted ? 0 : <i8>NAME);
  const habit = i8x16.splat(marked >= LEAST_MARKED_WORDS * MARKED ? <i8>HABITUALLY_MARKED : 0);
  for (let at = roles + <usize>first; at < roles + <usize>count; at += 16) {
    const given = v128.load(at);
    const isSmall = i8x16.eq(v128.and(given, i8x16.splat(<i8>SHAPE)), i8x16.splat(<i8>SMALL));
    v128.store(at, v128.or(v128.andnot(name, isSmall), v128.and(habit, i8x16.ge_s(given, i8x16.splat(<i8>MARKED)))));
  }
  if (opensPlainly) store<u8>(roles + <usize>first, roleOf(first) & ~NAME);
  return otherScripts != 0;
}

/** For a text that is one title or greeting: with nothing but names to go by, they count in full. */
export function fallBackOnNames(): void {
  for (let word = 1; word < counts().words; word++) if (!(roleOf(word) & NAME)) return;
  for (let word = 0; word < counts().words; word++) store<u8>(roles + <usize>word, roleOf(word) & ~NAME);
}

/** The script that a sentence is in. */
export function hostScript(first: i32): i32 {
  memory.fill(WEIGHTS, 0, 8 * MOST_SCRIPTS);
  for (let word = first, isOpening = true; word < counts().words; word++) {
    const script = scriptOf(word);
    isOpening = isOpening && script == scriptOf(first);
    const weight = weightOf(word) * (script == LATIN ? 1 : NON_LATIN_WEIGHT) * (isOpening ? OPENING_WEIGHT : 1);
    store<f64>(WEIGHTS + 8 * script, load<f64>(WEIGHTS + 8 * script) + weight);
  }
  let host = 0;
  for (let script = 1; script < MOST_SCRIPTS; script++) {
    if (load<f64>(WEIGHTS + 8 * script) > load<f64>(WEIGHTS + 8 * host)) host = script;
  }
  return host;
}

/** Where the run of words in one script, from this one on, ends. */
export function endOfScript(first: i32): i32 {
  let end = first + 1;
  while (end < counts().words && scriptOf(end) == scriptOf(first)) end++;
  return end;
}

/** Whether a run of words in one script is more than a term. */
export function isText(first: i32, end: i32): bool {
  let weight = 0.0;
  for (let word = first; word < end; word++) weight += weightOf(word);
  return weight >= (scriptOf(first) == LATIN ? LEAST_LATIN_TEXT : LEAST_OTHER_TEXT);
}

export function removeWords(first: i32, end: i32): void {
  const removed = firstUnitOf(end) - firstUnitOf(first);
  const later = <usize>(counts().units - firstUnitOf(end));
  memory.copy(units + 2 * <usize>firstUnitOf(first), units + 2 * <usize>firstUnitOf(end), 2 * later);
  for (let from = end, to = <usize>first; from < counts().words; from++, to++) {
    store<i32>(starts + 4 * to, startOf(from));
    store<u8>(scripts + to, scriptOf(from));
    store<u8>(roles + to, roleOf(from));
    store<i32>(firstUnits + 4 * to, firstUnitOf(from + 1) - removed, 4);
  }
  counts().words -= end - first;
  counts().units -= removed;
}

function weightOf(word: i32): f64 {
  return knownWordsIn(lengthOf(word), scriptOf(word)) * (roleOf(word) & NAME ? NAME_WEIGHT : 1);
}
