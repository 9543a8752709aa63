// Whether text that was just added to a label is plainly in another language than the label is.

import { parameters } from '../../base/parameters';
import type { Corpus, Sample } from '../../corpus/corpora';
import { baseLanguageOf } from '../../languages/labels';
import { plainProse } from '../../text/prose';
import { drawPieces, GLANCE } from '../held-out';
import type { Lineup } from '../lineup';
import type { Score } from '../result';

/** The last samples of one of a label's files. */
export interface Added {
  readonly path: string;
  readonly count: number;
}

/** The built-in language that the added text reads as, if the label's earlier text, or else its name, says another. */
export function misfiledLanguage(lineup: Lineup, corpus: Corpus, { path, count }: Added): string | undefined {
  const read = (samples: readonly Sample[]): Score => {
    const text = drawPieces({ ...corpus, samples }, GLANCE).join('\n');
    return lineup.trainer.everyLanguage().analyse(plainProse(text)).score;
  };
  const matchIn = ({ verdict, label }: Score): string | undefined => (verdict === 'match' && label) || undefined;
  const added = new Set(corpus.samples.filter((sample) => sample.path === path).slice(-count));
  const earlier = corpus.samples.filter((sample) => !added.has(sample));
  const labels = lineup.corpora.map(({ label }) => label);
  const expected = earlier.length > 0 ? matchIn(read(earlier)) : baseLanguageOf(corpus.label, labels);
  if (!expected) return undefined;
  const score = read([...added]);
  return score.labels.some(({ label, mean }) => label === expected && mean < -parameters.verdicts.misfiledLead)
    ? matchIn(score)
    : undefined;
}
