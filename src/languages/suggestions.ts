// What someone probably meant by a language that does not exist.

import damerauLevenshtein from 'damerau-levenshtein';
import { BUILT_IN_LANGUAGES, isCoreLanguage, languageWithCode, languageWithName } from './table';
import { builtInLanguagesFor } from './tags';

const MOST_SUGGESTIONS = 3;
const LETTERS_FOR_EACH_SLIP = 4;
const MOST_SLIPS = 2;

/** A valid value, and the spellings that lead to it. */
interface Choice {
  readonly value: string;
  readonly spellings: readonly string[];
  readonly isRare?: boolean;
}

/** A question to follow an error's first sentence, or nothing. `others` are the labels and keywords that are valid. */
export function didYouMean(typed: string, others: readonly string[] = []): string | undefined {
  const shown = suggestionsFor(typed, others).map((value) =>
    others.includes(value) ? `"${value}"` : `"${value}" (${languageWithCode(value)!.name})`,
  );
  return shown.length > 0
    ? `Did you mean ${new Intl.ListFormat('en', { type: 'disjunction' }).format(shown)}?`
    : undefined;
}

/** The likeliest few of the built-in languages' codes and of `others`. */
export function suggestionsFor(typed: string, others: readonly string[] = []): string[] {
  const tagged = builtInLanguagesFor(typed);
  if (tagged.length > 0) return tagged;
  const choices: Choice[] = others.map((value) => ({ value, spellings: [folded(value)] }));
  // Gothic is not built in, but it is no slip for another language either.
  if (languageWithCode(typed) ?? languageWithName(typed)) return nearest(typed, choices);

  choices.push(...BUILT_IN_LANGUAGES.map(choiceOf));
  // The fault in `Portugese (Brazil)` or `jp-JP` lies in its first part.
  const [first] = typed.trim().split(/[^\p{L}\p{M}]/u);
  const found = [typed, first].map((each) => [...languageOfCountry(each), ...nearest(each, choices)]);
  return [...new Set(found.find(({ length }) => length > 0))].slice(0, MOST_SUGGESTIONS);
}

function choiceOf(code: string): Choice {
  const { name, otherNames, otherCodes } = languageWithCode(code)!;
  // Western Frisian is also looked for as Frisian.
  const spellings = [name, ...otherNames, name.split(' ').at(-1)!, code, ...otherCodes];
  return { value: code, spellings: spellings.map(folded), isRare: !isCoreLanguage(code) };
}

/** `jp`, `cz` and `dk` are countries' codes, and often taken for their languages'. */
function languageOfCountry(typed: string): string[] {
  if (!/^[a-z]{2}$/i.test(typed) || languageWithCode(typed)) return [];
  const { language } = new Intl.Locale(`und-${typed}`).maximize();
  // English is the answer for any region that is not known.
  return language === 'en' && !/^(us|gb|uk|au|nz)$/i.test(typed) ? [] : builtInLanguagesFor(language);
}

function nearest(typed: string, choices: readonly Choice[]): string[] {
  const key = folded(typed);
  const costs = choices.map(
    ({ spellings, isRare }) => Math.min(...spellings.map((each) => slips(key, each))) + (isRare ? 0.25 : 0),
  );
  const least = Math.min(...costs);
  const best = choices.filter((_, index) => least < Infinity && costs[index] === least);
  // Where many are as near, none is likely.
  return best.length > MOST_SUGGESTIONS ? [] : best.map(({ value }) => value);
}

/** How many letters are wrong, missing, extra or swapped, or Infinity if too many. Stopping short counts for half. */
function slips(typed: string, meant: string): number {
  if (typed === meant) return 0;
  if (typed.length > 1 && meant.startsWith(typed)) return 0.5;
  // Any code is one letter away from many others, so only a doubled letter is forgiven in one.
  if (meant.length < LETTERS_FOR_EACH_SLIP) return typed.replace(/(.)\1/, '$1') === meant ? 1 : Infinity;
  const allowed = Math.min(MOST_SLIPS, Math.floor((meant.length + 1) / LETTERS_FOR_EACH_SLIP));
  if (Math.abs(typed.length - meant.length) > allowed) return Infinity;
  const { steps } = damerauLevenshtein(typed, meant);
  return steps <= allowed ? steps : Infinity;
}

/** Without case and accents, so that `espanol` is `Español`. */
function folded(text: string): string {
  return text.trim().normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
