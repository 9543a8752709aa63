// Which language a label stands for, and what it is shown as. A label can be anything: `la`, `Latin`, `dan`, `verse`.

import { addToList } from '../base/arrays';
import { BUILT_IN_LANGUAGES, type Language, languageWithCode, languageWithName, WORDLIKE_CODES } from './table';
import { languageTagOf, parseTag, tagName } from './tags';

/** Stricter than a tag in a file, so that `to-do` and `Ben` stay words. */
const WRITTEN_AS_TAG = /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/;

const isWordlike = (label: string): boolean => WORDLIKE_CODES.has(label.toLowerCase());

/** For a wordlike code: `dan` is Danish beside `eng` and `deu`, and a person beside `ben` or alone. */
function isAmongCodes(label: string, among: readonly string[], codes = countCodes(among)): boolean {
  return 2 * codes > among.length - (among.includes(label) ? 1 : 0);
}

function countCodes(labels: readonly string[]): number {
  return labels.filter((label) => languageWithCode(label) && !isWordlike(label)).length;
}

/**
 * The built-in language that a label names by a code, its English name or its own name. `en-GB` names none.
 * Give the user's labels as `among` if it is one of them: a code that is also a word is then judged by its company.
 */
export function builtInLanguageOf(label: string, among?: readonly string[]): string | undefined {
  const coded = among && isWordlike(label) && !isAmongCodes(label, among) ? undefined : languageWithCode(label);
  const code = (coded ?? languageWithName(label))?.code;
  return code && BUILT_IN_LANGUAGES.includes(code) ? code : undefined;
}

/** As `builtInLanguageOf`, but a regional tag such as `pt-BR` counts as its language. */
export function baseLanguageOf(label: string, among?: readonly string[]): string | undefined {
  const primary = /[-_@+]/.test(label) ? parseTag(label)?.language : undefined;
  return builtInLanguageOf(label, among) ?? (primary && builtInLanguageOf(primary, among));
}

/** The language tag to write into a file for a label, in the user's regional variant. */
export function tagToWrite(label: string, regionalVariants: Readonly<Record<string, unknown>>): string | undefined {
  const variants = new Map(Object.entries(regionalVariants));
  const language = builtInLanguageOf(label) ?? label;
  return languageTagOf(String(variants.get(label) ?? variants.get(language) ?? language));
}

/** The label under which to store samples of a language, so that they join it whatever other labels there are. */
export function labelForLanguage(code: string): string {
  return isWordlike(code) ? tagName(code) : code;
}

export type LabelNamer = (label: string) => string;

/**
 * What to show for each label: a tag as its language's name, and any other as it stands. No two of `among`, the labels
 * in use, get the same name: where they would, as `en` and `English` would, each is shown as it is written.
 */
export function labelNamer(among: readonly string[]): LabelNamer {
  const codes = countCodes(among);
  const preferredName: LabelNamer = (label) => {
    if (!WRITTEN_AS_TAG.test(label)) return label;
    const isCode = !isWordlike(label) || (languageWithCode(label)?.code === label && isAmongCodes(label, among, codes));
    return isCode ? tagName(label) : label;
  };
  const written = new Set(among.map((label) => label.toLowerCase()));
  const languageOf = (label: string): Language | undefined => languageWithCode(label.split('-')[0]);
  const byLanguage = new Map<Language | undefined, string[]>();
  for (const label of among) addToList(byLanguage, languageOf(label), label);
  return (label) => {
    const name = preferredName(label);
    if (name === label || written.has(name.toLowerCase())) return label;
    const isTwin = (other: string): boolean => other !== label && preferredName(other) === name;
    return byLanguage.get(languageOf(label))?.some(isTwin) ? label : name;
  };
}

/** For one label. A list shares a `labelNamer`. */
export function labelName(label: string, among: readonly string[]): string {
  return labelNamer(among)(label);
}
