// Which of cSpell's locales a file is to be checked in.
import { parameters } from '../../base/parameters';
import { parseTag } from '../../languages/tags';
import { LEAST_LETTERS, type TextLanguages } from './text-languages';

/**
 * What to go by, now that the text has changed. It takes a sure verdict to bring a language in, and the loss of its
 * last passage to take it out, so that a text on the edge does not switch to and fro.
 */
export function settle(before: TextLanguages | undefined, now: TextLanguages): TextLanguages {
  if (!before) return now;
  if (!now.languages.some(({ sure }) => sure)) return before;
  const wasSure = new Set(before.languages.filter(({ sure }) => sure).map(({ label }) => label));
  const found = now.languages.map((each) => ({ ...each, sure: each.sure || wasSure.has(each.label) }));
  // Half a word can make a short passage merge into its neighbour, until the word is finished.
  const lingering = before.languages
    .slice(1)
    .filter(({ label, sure }) => sure && !found.some((each) => each.label === label))
    .filter(({ foundAt }) => Math.abs(found[0].foundAt - foundAt) < LEAST_LETTERS);
  return {
    ...now,
    languages: [...found, ...lingering.map((each) => ({ ...each, share: 0 }))],
    english: now.english ?? before.english,
  };
}

export interface Wanted {
  /** With the regional variant, if the user or the text says which. */
  readonly tag: string;
  readonly share: number;
  readonly sure: boolean;
}

export interface Situation {
  readonly wanted: readonly Wanted[];
  readonly hasCode: boolean;
  /** What cSpell would check the file in without us. */
  readonly usual: readonly string[];
  /** The locales that it has a dictionary for. */
  readonly installed: readonly string[];
}

export interface Choice {
  /** Empty if the usual ones will do. */
  readonly locales: readonly string[];
  /** The tags of the file's main languages that cSpell does not usually check. */
  readonly unchecked: readonly string[];
  /** The tags of its main languages that have no dictionary of their own. */
  readonly missing: readonly string[];
}

export function chooseLocales({ wanted, hasCode, usual, installed }: Situation): Choice {
  const { leastMixedShare } = parameters.verdicts;
  const sure = wanted.filter((each) => each.sure);
  const main = sure.filter(({ share }) => share >= leastMixedShare).map(({ tag }) => tag);
  const served = sure
    .map(({ tag, share }) => ({ share, locales: localesFor(tag, usual, installed) }))
    .filter(({ locales }) => locales.length > 0);
  const chosen = served.flatMap(({ locales }) => locales);

  const isMostlyServed = served.reduce((sum, { share }) => sum + share, 0) > 1 - leastMixedShare;
  const kept = usual.filter((locale) => {
    const language = languageOf(locale);
    // cSpell also has locales such as `lorem`.
    if (language === undefined) return true;
    if (inLanguageOf(locale, chosen).length > 0) return false;
    return !isMostlyServed || (hasCode && language === 'en') || wanted.some(({ tag }) => languageOf(tag) === language);
  });
  return {
    locales: chosen.every((locale) => usual.includes(locale)) ? [] : [...new Set([...chosen, ...kept])],
    unchecked: main.filter((tag) => inLanguageOf(tag, usual).length === 0),
    missing: main.filter((tag) => !installed.some((locale) => serves(locale, tag))),
  };
}

/** The user's own locale for a language comes first. Another region's dictionary is better than another language's. */
function localesFor(tag: string, usual: readonly string[], installed: readonly string[]): string[] {
  const own = inLanguageOf(tag, usual).filter((locale) => installed.some((each) => isSameLocale(each, locale)));
  const fitting = own.filter((locale) => serves(locale, tag));
  if (fitting.length > 0) return fitting;
  const exact = installed.find((locale) => isSameLocale(locale, tag));
  if (exact) return [tag];
  if (own.length > 0) return own;
  const others = inLanguageOf(tag, installed);
  const bare = others.find((locale) => !/[-_]/.test(locale));
  return bare ? [bare] : others;
}

function serves(locale: string, tag: string): boolean {
  if (languageOf(locale) !== languageOf(tag)) return false;
  const [has, wants] = [parseTag(locale)?.region, parseTag(tag)?.region];
  if (!wants || has === wants) return true;
  if (languageOf(tag) !== 'en') return false;
  // cSpell's plain `en` is American. The other countries' spellings would be taken for British.
  const isAmerican = (has ?? 'US') === 'US';
  return wants === 'US' ? isAmerican : wants === 'GB' && !isAmerican;
}

const languageOf = (locale: string): string | undefined => parseTag(locale)?.language;

function inLanguageOf(tag: string, locales: readonly string[]): string[] {
  return locales.filter((locale) => languageOf(locale) === languageOf(tag));
}

/** cSpell compares locales by their letters alone. */
export function isSameLocale(one: string, other: string): boolean {
  const letters = (locale: string): string => locale.toLowerCase().replace(/[^a-z]/g, '');
  return letters(one) === letters(other);
}
