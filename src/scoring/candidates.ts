import { InputError } from '../base/errors';
import type { Corpus } from '../corpus/corpora';
import { baseLanguageOf, builtInLanguageOf } from '../languages/labels';
import { didYouMean } from '../languages/suggestions';
import { BUILT_IN_LANGUAGES, isCoreLanguage, languageWithCode } from '../languages/table';
import { builtInLanguagesFor, parseTag, tagName } from '../languages/tags';
import { hasWords } from '../text/word-scanner';
import type { BuiltInLanguage } from './built-in';

/** A label that competes, and what it learns from. */
export interface Candidate {
  readonly label: string;
  readonly corpora: readonly Corpus[];
  readonly builtIn?: BuiltInLanguage;
}

export function canTrain({ samples }: Corpus): boolean {
  return samples.some(({ text }) => hasWords(text));
}

/** The codes of the chosen built-in languages. With no choice made: all of them, unless there are labels to use. */
export function chooseLanguages(chosen: readonly string[] | undefined, hasOwnLabels: boolean): readonly string[] {
  if (chosen === undefined) return hasOwnLabels ? [] : BUILT_IN_LANGUAGES;
  if (!Array.isArray(chosen))
    throw new InputError('The chosen languages must be a list, such as ["en", "la"] or ["all"].');
  const codes = chosen.map(String).flatMap((name) => {
    const found = name.toLowerCase() === 'all' ? BUILT_IN_LANGUAGES : builtInLanguageOf(name);
    if (found) return found;
    const advice = didYouMean(name, ['all']) ?? 'Give a code such as "de", a name such as "German", or "all".';
    throw new InputError(`"${name}" is not a built-in language. ${advice}`);
  });
  return BUILT_IN_LANGUAGES.filter((code) => codes.includes(code));
}

/** In alphabetical order. A label that names one of these built-in languages joins it. */
export function gatherCandidates(corpora: readonly Corpus[], languages: readonly BuiltInLanguage[]): Candidate[] {
  const labels = corpora.map(({ label }) => label);
  const candidates = new Map<string, Candidate>();
  const unjoined = new Set(languages);
  for (const corpus of corpora) {
    const code = builtInLanguageOf(corpus.label, labels);
    const builtIn = languages.find((language) => language.code === code);
    const label = builtIn && isCoreLanguage(builtIn.code) ? builtIn.code : corpus.label;
    candidates.set(label, { label, corpora: [...(candidates.get(label)?.corpora ?? []), corpus], builtIn });
    if (builtIn) unjoined.delete(builtIn);
  }
  for (const builtIn of unjoined) {
    // Beside an author called `ban`, Balinese goes by its name.
    const label = candidates.has(builtIn.code) ? tagName(builtIn.code) : builtIn.code;
    candidates.set(label, { label, corpora: [], builtIn });
  }
  const key = ({ label }: Candidate): string => `${label.toLowerCase()}\0${label}`;
  return [...candidates.values()].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

/** The indices of the candidates that these name: a label, or a language by any tag or name, with all its varieties. */
export function candidatesNamed(candidates: readonly Candidate[], names: readonly string[]): Set<number> {
  const own = candidates.flatMap(({ corpora }) => corpora.map(({ label }) => label));
  const codes = names.flatMap((name) =>
    own.includes(name) && !baseLanguageOf(name, own) ? [] : builtInLanguagesFor(name),
  );
  const written = names.map((name) => name.toLowerCase());
  const isNamed = ({ label, builtIn }: Candidate): boolean =>
    written.includes(label.toLowerCase()) || codes.includes(builtIn?.code ?? baseLanguageOf(label, own) ?? '');
  return new Set([...candidates.keys()].filter((index) => isNamed(candidates[index])));
}

/** As `candidatesNamed`, for names that the user gave. A language that is no candidate is passed over. */
export function preferredAmong(candidates: readonly Candidate[], names: readonly string[]): Set<number> {
  const wrong = names.find(
    (name) => !languageWithCode(parseTag(name)?.language ?? '') && candidatesNamed(candidates, [name]).size === 0,
  );
  if (wrong !== undefined) {
    const labels = candidates.flatMap(({ label, builtIn }) => (builtIn ? [] : label));
    const advice = didYouMean(wrong, labels) ?? 'Give a code such as "de", or a name such as "German".';
    throw new InputError(`The preferred language "${wrong}" is neither a language nor a label. ${advice}`);
  }
  return candidatesNamed(candidates, names);
}

export function samplesOf({ corpora, builtIn }: Candidate): string[] {
  return [...corpora.flatMap(({ samples }) => samples.map(({ text }) => text)), ...(builtIn?.samples() ?? [])];
}
