import { drawTexts } from '../../src/base/arrays';
import { parameters } from '../../src/base/parameters';
import { finish } from '../../src/base/task';
import { BUILT_IN_LANGUAGES, type Language, languageWithCode } from '../../src/languages/table';
import type { TrainedLanguage } from '../../src/scoring/built-in';
import type { Profile } from '../../src/scoring/ngrams/table';
import { fitProfile } from '../../src/scoring/ngrams/train';
import { LATIN, scriptWithCode } from '../../src/text/scripts';
import { WordCounts } from '../../src/text/word-counts';
import { conversationOf, declarations, ownText, SOURCES } from './sources';
import { speller, startsIn } from './spellings';
import { romanisedUsageOf, usageOf } from './usage';

/** About as many distinct words as a core language has. */
const USUAL_WORDS = 20_000;
const SAMPLES = 40;
const LONGEST_SAMPLE = 300;
/** Where so few languages share a script, they are told apart with far fewer n-grams. */
const FEW_LANGUAGES = 2;

/**
 * Reads a language's sources, which is slow. The result trains it by the parameters of that moment, and may be called
 * again when they have changed.
 */
export function prepareLanguage(code: string): () => TrainedLanguage {
  const language = languageWithCode(code)!;
  const own = gather(language);
  const lent = language.lenders.map((lender) => gather(languageWithCode(lender)!));
  const spellings = [...new Set([own, ...lent].flatMap((each) => each.spellings))];
  const places = new Map(spellings.map((word, place) => [word, place]));
  const trainers = language.scripts.map((script) => scriptTrainer(code, script, spellings));
  const samples = samplesOf(language);
  const romanised = conversationOf(`${code}-Latn`).map(([text]) => new WordCounts().add(text));
  return () => {
    const { borrower, lentFromRank } = parameters.sources;
    const counts = new Float64Array(spellings.length);
    own.counts().forEach((count, word) => (counts[word] = count * (lent.length > 0 ? borrower : 1)));
    // Otherwise every learned word in a Magahi text would speak for Hindi, only because Hindi has more text.
    for (const lender of lent) {
      const theirs = lender.counts();
      const most = theirs.toSorted().at(-lentFromRank) ?? 0;
      theirs.forEach((count, word) => (counts[places.get(lender.spellings[word])!] += Math.min(count, most)));
    }
    const scripts = language.scripts.map((script, at) => ({
      script,
      usage: usageOf(code, script),
      weights: trainers[at](counts),
    }));
    // It learns from that text alone: in the other sources, Latin letters are English.
    for (const words of romanised) {
      const weights = finish(fitProfile(words, { script: LATIN, power: parameters.training.countPower, sizeOf }));
      scripts.push({ script: 'Latn', usage: romanisedUsageOf(code), weights });
    }
    return { code, scripts, samples: () => samples };
  };
}

/** The distinct words of all a language's sources, and what each counts for. */
function gather(language: Language): { spellings: string[]; counts(): Float64Array } {
  const places = new Map<string, number>();
  const sources = Object.values(SOURCES).map(({ read, weigh }) => {
    const words = new WordCounts();
    for (const [text, weight] of read(language)) words.add(text, weight);
    const own = Int32Array.from(
      words.entries(),
      ([word]) => places.get(word) ?? places.set(word, places.size).size - 1,
    );
    return { weigh, own, counts: words.counts };
  });
  const size = places.size;
  const counts = (): Float64Array => {
    const sums = new Float64Array(size);
    for (const { weigh, own, counts: found } of sources)
      own.forEach((place, at) => (sums[place] += weigh(found[at], language)));
    return sums;
  };
  return { spellings: [...places.keys()], counts };
}

function scriptTrainer(code: string, script: string, spellings: readonly string[]): (counts: Float64Array) => Profile {
  const spell = speller(code, script);
  const words = new WordCounts();
  /** Each way that a word is written, as the word's index and that of the form. */
  const [usual, respelt]: number[][] = [[], []];
  spellings.forEach((word, index) => {
    for (const { form, isUsual } of spell(word))
      for (const place of words.placesOf(form)) (isUsual ? usual : respelt).push(index, place);
  });
  if (words.counts.length === 0)
    throw new Error(`There is no text for ${code} in the script ${script}. Add some to corpora/.`);
  const sharers = BUILT_IN_LANGUAGES.filter((each) => languageWithCode(each)!.scripts.includes(script)).length;
  return (counts) => {
    const { respelling, builtInPower, leastGain, leastGainAmongFew, mostGainForWord } = parameters.sources;
    words.counts.fill(0);
    for (const [pairs, weight] of [
      [usual, 1],
      [respelt, respelling],
    ] as const) {
      for (let at = 0; at < pairs.length; at += 2) words.counts[pairs[at + 1]] += weight * counts[pairs[at]];
    }
    const gain = Math.min(
      sharers > FEW_LANGUAGES ? leastGain : leastGainAmongFew,
      mostGainForWord * words.counts.length,
    );
    return finish(fitProfile(words, { script: scriptWithCode(script), power: builtInPower, leastGain: gain, sizeOf }));
  };
}

/** Among themselves, built-in languages need less of the handicap than a page of the user's needs against them. */
function sizeOf(distinctWords: number): number {
  return USUAL_WORDS * (distinctWords / USUAL_WORDS) ** parameters.sources.handicapPower;
}

function samplesOf(language: Language): string[] {
  const prose = [...ownText(language.code), ...declarations(language).flat()];
  const remarks = conversationOf(language.code).flatMap(([text]) => text.trim().split(/[\r\n]+/));
  const texts = prose.length >= SAMPLES ? prose : [...prose, ...remarks];
  const inOwnScript = texts.filter((text) => language.scripts.some((script) => startsIn(script, text)));
  return drawTexts(inOwnScript, SAMPLES).map((text) =>
    text.length > LONGEST_SAMPLE ? text.slice(0, LONGEST_SAMPLE).replace(/ \S*$/, '') : text,
  );
}
