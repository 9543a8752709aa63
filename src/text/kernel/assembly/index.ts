// The word scanner's loops over letters, in AssemblyScript. ../kernel.ts calls them, and says what their arrays hold.

import {
  BRACKET,
  CAPITAL,
  COMPLEX,
  FIRST_CAPITAL,
  FIRST_GAP,
  FLAGS_SHIFT,
  LENGTH_IN_HASH,
  LETTER,
  LETTER_AND_SCRIPT,
  LONGEST_WORD,
  SCRIPT_SHIFT,
  SPACE,
} from '../../character-kinds';

/** Takes gaps, and words of simple letters in one script. Returns where it met anything else, or had `most` words. */
export function takeSimpleWords(
  units: StaticArray<u16>,
  classes: StaticArray<i32>,
  start: i32,
  most: i32,
  count: StaticArray<i32>,
  letters: StaticArray<u16>,
  firstLetters: StaticArray<i32>,
  starts: StaticArray<i32>,
  hashes: StaticArray<i64>,
  scripts: StaticArray<u8>,
  flags: StaticArray<u16>,
): i32 {
  let word = count[0];
  while (true) {
    const first = classes[units[start]];
    if (first < FIRST_GAP || word === most) break;
    if (first < LETTER) {
      start++;
      continue;
    }
    const script = first & LETTER_AND_SCRIPT;
    const to = firstLetters[word];
    let kind = first;
    let length = 0;
    let sum = 0;
    let hash: i64 = 0;
    do {
      letters[to + length] = kind as u16;
      sum += kind >> FLAGS_SHIFT;
      hash = mix(hash, kind as u16);
      kind = classes[units[start + ++length]];
    } while ((kind & LETTER_AND_SCRIPT) === script && length < LONGEST_WORD);
    if (kind !== SPACE && length < LONGEST_WORD) {
      const next = kind === BRACKET ? classes[units[start + length + 1]] : kind;
      if (next <= COMPLEX || next === BRACKET || next >= LETTER) break;
    }
    firstLetters[word + 1] = to + length;
    starts[word] = start;
    hashes[word] = withLength(hash, length);
    scripts[word] = ((script & ~LETTER) >> SCRIPT_SHIFT) as u8;
    flags[word++] = (sum + ((first >> FLAGS_SHIFT) & CAPITAL) * FIRST_CAPITAL) as u16;
    start += length + i32(kind === SPACE);
  }
  count[0] = word;
  return start;
}

/** For a word that was taken elsewhere. */
export function hashWord(
  letters: StaticArray<u16>,
  firstLetters: StaticArray<i32>,
  hashes: StaticArray<i64>,
  word: i32,
): void {
  let hash: i64 = 0;
  for (let at = firstLetters[word]; at < firstLetters[word + 1]; at++) hash = mix(hash, letters[at]);
  hashes[word] = withLength(hash, firstLetters[word + 1] - firstLetters[word]);
}

function withLength(hash: i64, length: i32): i64 {
  if (!ASC_NO_ASSERT) assert(length <= LENGTH_IN_HASH);
  return (hash & ~(LENGTH_IN_HASH as i64)) | length;
}

function mix(hash: i64, letter: u16): i64 {
  return (hash ^ (hash >>> 32) ^ (letter as i64)) * ((((0x9e3779b9 as i64) << 32) | 0x7f4a7c15) as i64);
}

/** The first index at which a unit and the next have a bit in common in the two tables, or else `end`. */
export function findPair(
  units: StaticArray<u16>,
  firsts: StaticArray<u8>,
  seconds: StaticArray<u8>,
  at: i32,
  end: i32,
): i32 {
  while (at < end && (firsts[units[at]] & seconds[units[at + 1]]) === 0) at++;
  return at;
}
