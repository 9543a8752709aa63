import { asPart, type Task } from '../../../base/task';
import type { Corpus, Sample } from '../../../corpus/corpora';
import { letterWorth } from '../../../text/scripts';
import { type Scan, scan } from '../../../text/word-scanner';
import { LEAST_SCRIPT_SHARE, WORD_COUNT_POWER } from '../parameters';
import type { Profile } from '../profile';
import { fitProfile } from './fitter';
import { WordCounts } from './word-counts';

/** Samples are scanned in batches of about this many characters, with a pause before each. */
const BATCH = 1 << 16;

/** A profile for each script that a corpus is really written in. */
export function* trainProfiles({ samples }: Corpus): Task<Map<number, Profile>> {
  const scripts = yield* asPart(countWords(samples), 0, 2);
  const profiles = new Map<number, Profile>();
  for (const [script, words] of scripts) {
    const fitting = fitProfile(words, { power: WORD_COUNT_POWER });
    profiles.set(script, yield* asPart(fitting, scripts.length + profiles.size, 2 * scripts.length));
  }
  return profiles;
}

function* countWords(samples: readonly Sample[]): Task<[script: number, words: WordCounts][]> {
  const scripts = new Map<number, WordCounts>();
  for (let index = 0; index < samples.length;) {
    yield { done: index, total: samples.length };
    const batch: string[] = [];
    for (let size = 0; index < samples.length && size < BATCH; size += samples[index++].text.length) {
      batch.push(samples[index].text);
    }
    addByScript(scan(batch.join('\n\n')), scripts);
  }
  const sizeOf = ([script, { letters }]: [number, WordCounts]): number => letters * letterWorth(script);
  const least = LEAST_SCRIPT_SHARE * Math.max(...[...scripts].map(sizeOf));
  return [...scripts].filter((each) => sizeOf(each) >= least).sort(([a], [b]) => a - b);
}

function addByScript(words: Scan, counts: Map<number, WordCounts>): void {
  const { scripts, wordCount } = words;
  for (let first = 0, end = 0; first < wordCount; first = end) {
    while (end < wordCount && scripts[end] === scripts[first]) end++;
    if (!counts.has(scripts[first])) counts.set(scripts[first], new WordCounts());
    counts.get(scripts[first])?.addWords(words, first, end);
  }
}
