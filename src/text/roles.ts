// What the capitals and scripts of a sentence's words say about them. The sentence is the last words, from `first` on.

import { parameters } from '../base/parameters';
import { FIRST_CAPITAL, MARKED } from './character-kinds';
import { LATIN, wordsIn } from './scripts';
import { lengthOf, words } from './words';

// A word's role is made of these flags.
/** A name, a brand, an acronym or an identifier says little about the language around it. */
export const NAME = 1;
/** It has an optional mark, and so have others in its sentence: marks may be this edition's habit. */
export const HABITUALLY_MARKED = 2;

const CAPITALS = MARKED - 1;
const MARKS = FIRST_CAPITAL - MARKED;

/** For a word that has no role yet. */
export function isInCapitals(word: number): boolean {
  return (words.flags[word] & CAPITALS) === lengthOf(word);
}

function isCapitalised(word: number): boolean {
  return (words.flags[word] & ~MARKS) === FIRST_CAPITAL + 1;
}

/** Turns the words' flags into their roles. */
export function settleRoles(first: number): void {
  const { flags, count } = words;
  let marked = 0;
  for (let word = first; word < count; word++) marked += Math.sign(flags[word] & MARKS);
  const name = isShouted(first) ? 0 : NAME;
  const habit = marked > 1 ? HABITUALLY_MARKED : 0;
  // Any word is capitalised at the start of a sentence. Before a name it is a first name, unless it is an article.
  // One letter is as often an initial.
  const isArticle = lengthOf(first) > 1 && lengthOf(first) <= parameters.scanner.longestArticle;
  const opensPlainly = isCapitalised(first) && (first + 1 === count || !(flags[first + 1] & CAPITALS) || isArticle);
  for (let word = first; word < count; word++) {
    flags[word] = (flags[word] & CAPITALS ? name : 0) | (flags[word] & MARKS ? habit : 0);
  }
  if (opensPlainly) flags[first] &= ~NAME;
}

/** All in capitals, initials and brands aside. */
function isShouted(first: number): boolean {
  let found = false;
  for (let word = first; word < words.count; word++) {
    if (isInCapitals(word)) found ||= lengthOf(word) > 1;
    else if (!(words.flags[word] & CAPITALS) || isCapitalised(word)) return false;
  }
  return found;
}

/** For a text that is one title or greeting: with nothing but names to go by, they count in full. */
export function fallBackOnNames(text: string): void {
  const { flags, starts, count } = words;
  // A capitalised first word is no name by its role, but may be one.
  if (count > 0 && !(flags[0] & NAME) && /\p{Ll}/u.test(text[starts[0]])) return;
  for (let word = 1; word < count; word++) if (!(flags[word] & NAME)) return;
  for (let word = 0; word < count; word++) flags[word] &= ~NAME;
}

/** Where the run of words in one script, from this one on, ends. */
export function endOfScript(first: number): number {
  const { scripts, count } = words;
  let end = first + 1;
  while (end < count && scripts[end] === scripts[first]) end++;
  return end;
}

/** The script that the sentence is in. */
export function hostScript(first: number): number {
  const { nonLatinVote, openingVote } = parameters.scanner;
  const votes = new Map<number, number>();
  for (let from = first, to; from < words.count; from = to) {
    to = endOfScript(from);
    const script = words.scripts[from];
    const factor = (script === LATIN ? 1 : nonLatinVote) * (from === first ? openingVote : 1);
    votes.set(script, (votes.get(script) ?? 0) + factor * countOf(from, to));
  }
  return [...votes].reduce((most, each) => (each[1] > most[1] ? each : most))[0];
}

/** Whether a run of words in one script is more than a term. */
export function isText(from: number, to: number): boolean {
  const { leastLatinText, leastOtherText } = parameters.scanner;
  return countOf(from, to) >= (words.scripts[from] === LATIN ? leastLatinText : leastOtherText);
}

function countOf(from: number, to: number): number {
  let count = 0;
  for (let word = from; word < to; word++)
    count +=
      wordsIn(lengthOf(word), words.scripts[word]) * (words.flags[word] & NAME ? parameters.words.nameWeight : 1);
  return count;
}
