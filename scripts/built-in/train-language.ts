import { drawTexts } from '../../src/base/arrays';
import { finish } from '../../src/base/task';
import { BUILT_IN_LANGUAGES, type Language, languageWithCode } from '../../src/languages/table';
import type { TrainedLanguage } from '../../src/scoring/built-in';
import { BUILT_IN_COUNT_POWER } from '../../src/scoring/sequences/parameters';
import type { Profile } from '../../src/scoring/sequences/profile';
import { fitProfile } from '../../src/scoring/sequences/train/fitter';
import { WordCounts } from '../../src/scoring/sequences/train/word-counts';
import { declarations, ownText, SOURCES } from './sources';
import { speller, startsIn } from './spellings';

const SAMPLES = 40;
const LONGEST_SAMPLE = 300;
/** In nats, what a run must add to the likelihood of the training text to be worth its memory and start-up time. */
const LEAST_GAIN = 1.8;
/** Where so few languages share a script, they are told apart with far fewer runs. */
const FEW_LANGUAGES = 2;
const LEAST_GAIN_AMONG_FEW = 6;
/** A small corpus needs its runs, and has few: the bar is no higher than this for each distinct word. */
const MOST_GAIN_FOR_WORD = 0.0006;
/** A lender's commonest words are what tells it from the borrower, so none counts for more than that of this rank. */
const LENT_FROM_RANK = 200;
/** What a borrower's own words count for beside the lent ones. */
const BORROWER_WEIGHT = 7;

export function trainLanguage(code: string): TrainedLanguage {
  const language = languageWithCode(code)!;
  const words = wordsOf(language, language.lenders.length > 0 ? BORROWER_WEIGHT : 1);
  for (const lender of language.lenders) lend(wordsOf(languageWithCode(lender)!, 1), words);
  const samples = samplesOf(language);
  const scripts = language.scripts.map((script, index) => ({
    script,
    rarity: language.scriptRarities[index],
    profile: trainScript(code, script, words),
  }));
  return { code, rarity: language.rarity, scripts, samples: () => samples };
}

function wordsOf(language: Language, scale: number): WordCounts {
  const words = new WordCounts();
  for (const read of Object.values(SOURCES))
    for (const [text, weight] of read(language)) words.add(text, scale * weight);
  return words;
}

/** Otherwise every learned word in a Magahi text would speak for Hindi, only because Hindi has more text. */
function lend(lender: WordCounts, borrower: WordCounts): void {
  const most = lender.counts.slice(0, lender.size).sort().at(-LENT_FROM_RANK) ?? 0;
  for (const [word, count] of lender.entries()) borrower.add(word, Math.min(count, most));
}

function trainScript(code: string, script: string, found: WordCounts): Profile {
  const spell = speller(code, script);
  const words = new WordCounts();
  for (const [word, count] of found.entries())
    for (const [form, weight] of spell(word)) words.add(form, count * weight);
  if (words.size === 0) throw new Error(`There is no text for ${code} in the script ${script}. Add some to corpora/.`);
  const sharers = BUILT_IN_LANGUAGES.filter((each) => languageWithCode(each)!.scripts.includes(script)).length;
  const leastGain = Math.min(
    sharers > FEW_LANGUAGES ? LEAST_GAIN : LEAST_GAIN_AMONG_FEW,
    MOST_GAIN_FOR_WORD * words.size,
  );
  return finish(fitProfile(words, { power: BUILT_IN_COUNT_POWER, leastGain }));
}

function samplesOf(language: Language): string[] {
  const texts = [...ownText(language.code), ...declarations(language).flat()];
  const inOwnScript = texts.filter((text) => language.scripts.some((script) => startsIn(script, text)));
  return drawTexts(inOwnScript, SAMPLES).map((text) =>
    text.length > LONGEST_SAMPLE ? text.slice(0, LONGEST_SAMPLE).replace(/ \S*$/, '') : text,
  );
}
