// Sentences whose words are labelled, to judge where a detector finds a change of language.
import fs from 'node:fs';
import { spread } from '../src/base/arrays';
import type { Texts } from './data';
import type { Divide } from './peers';

/** Each word, with its language if it is to be judged. */
export type Sentence = [word: string, language: string | null][];

const LEAST_WORDS = 12;

/** The file holds a `Sentence` on each line, as JSON. */
export function readSwitching(file: string): Sentence[] {
  const lines = fs.readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line) as Sentence);
}

export function languagesIn(sentences: readonly Sentence[]): string[] {
  return [...new Set(sentences.flat().flatMap(([, language]) => language ?? []))];
}

export function longSentences(texts: Texts, code: string): string[][] {
  return (texts.get(code) ?? []).map((line) => line.trim().split(/\s+/)).filter((words) => words.length >= LEAST_WORDS);
}

/** English sentences, each with four words of another language in its middle: at most so many for each. */
export function plantPhrases(texts: Texts, most: number): Sentence[] {
  const hosts = longSentences(texts, 'en');
  return ['la', 'fr', 'de', 'es'].flatMap((code) => {
    const phrases = longSentences(texts, code)
      .map((words) => words.slice(3, 7))
      .filter((words) => words.every((word) => /^\p{Ll}+$/u.test(word)));
    return spread(phrases, most).map((phrase, at) => {
      const host: Sentence = hosts[at % hosts.length].map((word) => [word, null]);
      return host.toSpliced(6, 0, ...phrase.map((word): Sentence[number] => [word, code]));
    });
  });
}

/** For each labelled word, whether it lies in a passage of its language. */
export function wordsRight(sentences: readonly Sentence[], divide: Divide): boolean[] {
  return sentences.flatMap((words) => {
    const passages = divide(words.map(([word]) => word).join(' '));
    let next = 0;
    return words.flatMap(([word, language]) => {
      const at = next;
      next += word.length + 1;
      return language ? passages.some(({ start, end, label }) => start <= at && at < end && label === language) : [];
    });
  });
}
