import type { Corpus } from '../../corpus/corpora';
import { fitProfile } from './fit-profile';
import type { Profile } from './profile';
import { RunCounts } from './run-counts';
import { WordCounts } from './word-counts';

/** Samples are scanned in batches of about this many characters, with a pause after each. */
const BATCH = 1 << 18;
const WORDS_BETWEEN_PAUSES = 1 << 16;

/** Yields the part that is done, from 0 to 1. */
export function* trainProfile({ samples }: Corpus): Generator<number, Profile, void> {
  const words = new WordCounts();
  for (let index = 0; index < samples.length; ) {
    yield index / samples.length / 2;
    const batch: string[] = [];
    for (let size = 0; index < samples.length && size < BATCH; size += samples[index++].text.length) batch.push(samples[index].text);
    words.add(batch.join('\n'));
  }
  const runs = new RunCounts(words);
  for (let word = 0, at = 0; word < words.size; word += WORDS_BETWEEN_PAUSES) {
    if (word > 0) yield (1 + word / words.size) / 2;
    at = runs.count(words, at, word, Math.min(words.size, word + WORDS_BETWEEN_PAUSES));
  }
  return fitProfile(runs, words.size);
}
