// What each UTF-16 unit means to the word scanner, and how letters are folded.

import ranges from '#character-kinds';
import { lastUpTo } from '../base/arrays';
import {
  ANY_SCRIPT,
  BRACKET,
  CAPITAL,
  COMPLEX,
  FIRST_CAPITAL,
  FLAGS_SHIFT,
  IGNORED,
  IS_MARK,
  JOINS,
  LETTER,
  LETTER_AND_SCRIPT,
  LONGEST_WORD,
  MARKED,
  SCRIPT_SHIFT,
} from './character-kinds';
import { classes } from './kernel/kernel';
import { hasLookAlikes, inOneScript } from './scripts';

// Editions differ in these: accents for stress, marks for length, and ligatures. A corpus seldom has every way, so a
// word may also be read without them. Letters with other marks, such as ă, ä, ç or ñ, are never optional.
const OPTIONAL = {
  a: 'áāà',
  e: 'éēĕë',
  i: 'íīĭ',
  o: 'óōŏ',
  u: 'úūŭ',
  y: 'ýȳ',
  ae: 'æǽǣ',
  oe: 'œ',
  '': '\u0300\u0301\u0304\u0306',
};

/** Each such letter or mark, and what stands for it in a plain spelling. */
export const PLAIN_SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries(OPTIONAL).flatMap(([plain, letters]) => [...letters].map((letter) => [letter, plain] as const)),
);

function kindOf(character: string): number {
  const range = lastUpTo(character.codePointAt(0) ?? 0, ranges.length / 2, (index) => ranges[2 * index]);
  return ranges[2 * range + 1];
}

/** Or a mark that goes with one. */
export function isLetter(character: string): boolean {
  return kindOf(character) >= LETTER;
}

/** Undefined for a letter or mark that many scripts use. */
export function scriptOf(letter: string): number | undefined {
  const script = scriptIn(kindOf(letter));
  return script === ANY_SCRIPT ? undefined : script;
}

/** The class of a text's UTF-16 unit. Each is found when first met, so start-up pays only for the scripts in use. */
export function classAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  return classes[unit] || (classes[unit] = classify(text[index]));
}

function classify(character: string): number {
  const kind = kindOf(character);
  if (kind < LETTER) return kind;
  const folded = fold(character);
  const script = folded.length === 1 ? scriptOf(folded) : undefined;
  if (script === undefined || kind & JOINS) return COMPLEX;
  return folded.charCodeAt(0) | (script << SCRIPT_SHIFT) | LETTER | (flagsOf(character, folded) << FLAGS_SHIFT);
}

function flagsOf(character: string, folded: string): number {
  return (character === character.toLowerCase() ? 0 : CAPITAL) | (PLAIN_SPELLINGS.has(folded.slice(-1)) ? MARKED : 0);
}

function scriptIn(letterClass: number): number {
  return (letterClass & LETTER_AND_SCRIPT & ~LETTER) >> SCRIPT_SHIFT;
}

/** NFKC and lower case, with the letters that upper case cannot tell apart made one. */
function fold(letters: string): string {
  const lower = letters.normalize('NFKC').toLowerCase().normalize();
  return [...lower.replaceAll('ς', 'σ').replaceAll('i\u0307', 'i')].filter(isLetter).join('');
}

export interface FoldedWord extends Folded {
  /** In the text. */
  readonly end: number;
}

/** Reads a word with combining marks, ligatures, editors' brackets or look-alike letters. */
export function foldWord(text: string, start: number): FoldedWord {
  let letters = '';
  let flags = 0;
  let end = start;
  let isMixed = false;
  let script: number | undefined;
  for (let at = start, previous = 0; at < text.length && letters.length < LONGEST_WORD; at++) {
    const kind = classAt(text, at);
    if (kind === IGNORED || kind === BRACKET) continue;
    if (kind < LETTER && kind !== COMPLEX) break;
    const folded = kind === COMPLEX ? foldAfter(previous, text.codePointAt(at)!) : undefined;
    if (text.codePointAt(at)! > 0xffff) at++;
    if (folded === null) {
      end = at + 1;
      break;
    }
    const own = folded ? folded.script : scriptIn(kind);
    script ??= own;
    if (own !== undefined && own !== script) {
      if (!hasLookAlikes(own) || !hasLookAlikes(script!)) break;
      isMixed = true;
    }
    flags += folded ? folded.flags : kind >> FLAGS_SHIFT;
    if (letters === '' && flags & CAPITAL) flags |= FIRST_CAPITAL;
    letters = folded ? letters.slice(0, -1) + folded.letters : letters + String.fromCharCode(kind);
    previous = folded ? folded.letters.charCodeAt(folded.letters.length - 1) || 0 : kind & 0xffff;
    end = at + 1;
  }
  if (isMixed) [letters, script] = inOneScript(letters, (letter) => scriptIn(classAt(letter, 0)));
  return { letters, script, flags, end };
}

interface Folded {
  readonly letters: string;
  /** Undefined for a mark or a letter that many scripts use, which takes that of its word. */
  readonly script?: number;
  readonly flags: number;
}

const foldedPairs = new Map<number, Folded | null>();
const MOST_PAIRS_KEPT = 1 << 16;

/**
 * The letters that stand for `previous` (a folded letter, or 0 at the start of a word) followed by a COMPLEX code
 * point. Null if the code point separates words.
 */
function foldAfter(previous: number, codePoint: number): Folded | null {
  const key = codePoint * 0x10000 + previous;
  let folded = foldedPairs.get(key);
  if (folded === undefined) {
    if (foldedPairs.size === MOST_PAIRS_KEPT) foldedPairs.clear();
    folded = foldPair(previous === 0 ? '' : String.fromCharCode(previous), String.fromCodePoint(codePoint));
    foldedPairs.set(key, folded);
  }
  return folded;
}

function foldPair(before: string, character: string): Folded | null {
  const kind = kindOf(character);
  const isMark = kind >= LETTER && (kind & IS_MARK) !== 0;
  if (kind === IGNORED || (isMark && before === '')) return { letters: before, flags: 0 };
  if (kind < LETTER) return null;
  // Half of a surrogate pair combines with nothing, and `fold` would drop it.
  const letters = kindOf(before) === COMPLEX ? before + fold(character) : fold(before + character);
  const [first = character] = fold(character);
  return { letters, script: isMark ? undefined : scriptOf(first), flags: flagsOf(character, letters) };
}
