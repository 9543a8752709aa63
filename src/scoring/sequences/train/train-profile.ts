import { asPart, type Task } from '../../../base/task';
import type { Corpus, Sample } from '../../../corpus/corpora';
import { letterWorth } from '../../../text/scripts';
import { scan } from '../../../text/word-scanner';
import { LEAST_SCRIPT_SHARE, WORD_COUNT_POWER } from '../parameters';
import type { Profile } from '../profile';
import { fitProfile } from './fit-profile';
import { countRuns } from './run-counts';
import { Scratch } from './scratch';
import { WordCounts } from './word-counts';

/** Samples are scanned in batches of about this many characters, with a pause before each. */
const BATCH = 1 << 16;

/** A profile for each script that a corpus is really written in. */
export function* trainProfiles({ samples }: Corpus): Task<Map<number, Profile>> {
  const scripts = yield* asPart(countWords(samples), 0, 2);
  const profiles = new Map<number, Profile>();
  for (const [script, words] of scripts) {
    const scratch = Scratch.take();
    const runs = yield* asPart(
      countRuns(words, scratch, { power: WORD_COUNT_POWER }),
      scripts.length + profiles.size,
      2 * scripts.length,
    );
    profiles.set(script, fitProfile(runs, words.size, scratch));
    Scratch.giveBack(scratch);
  }
  return profiles;
}

function* countWords(samples: readonly Sample[]): Task<[script: number, words: WordCounts][]> {
  const counts: WordCounts[] = [];
  const sizes: number[] = [];
  for (let index = 0; index < samples.length;) {
    yield { done: index, total: samples.length };
    const batch: string[] = [];
    for (let size = 0; index < samples.length && size < BATCH; size += samples[index++].text.length) {
      batch.push(samples[index].text);
    }
    const words = scan(batch.join('\n\n'));
    for (let word = 0; word < words.wordCount; word++) {
      const script = words.scripts[word];
      (counts[script] ??= new WordCounts()).addWord(words, word);
      sizes[script] =
        (sizes[script] ?? 0) + (words.firstUnits[word + 1] - words.firstUnits[word] - 1) * letterWorth(script);
    }
  }
  const least = LEAST_SCRIPT_SHARE * sizes.reduce((most, size) => Math.max(most, size), 0);
  return counts.flatMap((words, script) => (sizes[script] >= least ? [[script, words]] : []));
}
