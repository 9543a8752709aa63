// What a text's analysis says to a spell checker. This runs in the worker, which has the prose.
import { parameters } from '../../base/parameters';
import { CSPELL_LOCALE } from '../../formats/directives';
import { builtInLanguageOf } from '../../languages/labels';
import { languageWithCode } from '../../languages/table';
import type { Analysis } from '../../scoring/model';
import { clipChunks, type Prose } from '../../text/prose';
import { type EnglishVariant, englishVariantOf } from './english-variant';

export interface TextLanguage {
  readonly label: string;
  readonly share: number;
  /** Whether there is enough of it, and little enough doubt, to switch a spell checker. */
  readonly sure: boolean;
  /** How many letters the whole text had when this language was last found in it. */
  readonly foundAt: number;
}

export interface TextLanguages {
  /** From the largest share to the smallest. */
  readonly languages: readonly TextLanguage[];
  readonly english?: EnglishVariant;
  /** Whether there are words outside the prose, in code, keys or markup. cSpell checks those too. */
  readonly hasCode: boolean;
  /** The locales that a comment in the file gives cSpell. Of several comments, it obeys the last. */
  readonly named?: readonly string[];
}

/** The first words of a sentence often pass for another language. */
export const LEAST_LETTERS = 25;
/** cSpell itself checks no more of a file, unless it is told to. */
const START = { start: 0, end: 512_000 };
/** cSpell passes over addresses, and words of fewer than four letters. */
const ADDRESS_OR_WORD = /(?:https?|ftp):\/\/\S+|([a-z]{4,})/gi;

export function languagesOfText(
  source: string,
  { score, passages, prose }: Analysis & { prose: Prose },
): TextLanguages {
  const { verdict, noiseless } = score;
  const sureLetters = new Map<string | null, number>();
  if (!noiseless && (verdict === 'match' || verdict === 'mixed')) {
    for (const { label, probability, letters } of passages) {
      if (probability >= parameters.verdicts.confident) sureLetters.set(label, (sureLetters.get(label) ?? 0) + letters);
    }
  }
  const among = score.labels.map(({ label }) => label);
  const languages = score.shares.flatMap(({ label, share }) => {
    if (label === null || isMisleading(label, among, label === score.label ? score.script : undefined)) return [];
    return { label, share, sure: (sureLetters.get(label) ?? 0) >= LEAST_LETTERS, foundAt: score.letters };
  });
  const inEnglish = new Set(languages.map(({ label }) => label).filter((label) => builtInLanguageOf(label) === 'en'));
  const chunks = clipChunks(prose.chunks, [START]);
  const english = clipChunks(
    chunks,
    passages.filter(({ label }) => label !== null && inEnglish.has(label)),
  );
  const hasCode = chunks.some(({ start, text }) => hasBlankedWord(source.slice(start, start + text.length), text));
  const comment = [...source.slice(0, START.end).matchAll(new RegExp(CSPELL_LOCALE, 'gi'))].at(-1);
  const named = comment?.[1].split(/[\s,]+/);
  return { languages, english: englishVariantOf(english.map(({ text }) => text)), hasCode, named };
}

/** A label that would pick a dictionary of no use: `dan` for an author, or Russian that is typed in Latin letters. */
function isMisleading(label: string, among: readonly string[], script?: string): boolean {
  const code = builtInLanguageOf(label);
  if (!code) return false;
  return !builtInLanguageOf(label, among) || (script === 'Latn' && !languageWithCode(code)!.scripts.includes(script));
}

function hasBlankedWord(source: string, prose: string): boolean {
  if (source === prose) return false;
  for (const { index, 1: word } of source.matchAll(ADDRESS_OR_WORD)) {
    if (word && !/\p{L}/u.test(prose.slice(index, index + word.length))) return true;
  }
  return false;
}
