// The findings that a team has accepted. They are kept by their text, so that lines may move, and one to a line in a
// fixed order, so that the file merges well.
import { InputError, messageOf } from '../base/errors';
import { onOneLine } from '../text/prose';

export const ACCEPTED_FILE = '.language-score-accepted.json';

/** For each file, by its path from the project's root, the texts that are meant as they are. */
export type Accepted = ReadonlyMap<string, readonly string[]>;

/** Stands for a path, in the entry of the texts and terms that are meant in all files. Older releases keep it. */
export const ALL_FILES = '**';

/** Adds texts to an entry. */
export function addAccepted(accepted: Map<string, readonly string[]>, path: string, texts: readonly string[]): void {
  accepted.set(path, [...(accepted.get(path) ?? []), ...texts]);
}

/** A term as it is kept. */
export function termOf(typed: string): string {
  if (!/\p{L}/u.test(typed)) throw new InputError('A term to accept must have a letter in it.');
  return onOneLine(typed);
}

export function parseAccepted(text: string): Accepted {
  let parsed: unknown;
  try {
    parsed = text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    const cause = /^<{7} /m.test(text) ? 'it has a merge conflict' : messageOf(error);
    throw new InputError(`${ACCEPTED_FILE} is not valid JSON: ${cause}.`);
  }
  const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === 'string');
  if (typeof parsed !== 'object' || !parsed || Array.isArray(parsed) || !Object.values(parsed).every(isTexts)) {
    throw new InputError(`${ACCEPTED_FILE} must map each path to a list of texts.`);
  }
  return new Map(Object.entries(parsed as Record<string, string[]>));
}

export function formatAccepted(accepted: Accepted): string {
  const entries = [...accepted]
    .filter(([, texts]) => texts.length > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, texts]) => [path, [...new Set(texts)].sort()]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
