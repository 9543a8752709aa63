import type { Corpus } from './corpora';

/** JSON Lines, which importing reads back: `{"label": …, "text": …}` for each sample. */
export function toJsonLines(corpora: readonly Corpus[]): string {
  return corpora
    .flatMap(({ label, samples }) => samples.map(({ text }) => `${JSON.stringify({ label, text })}\n`))
    .join('');
}
