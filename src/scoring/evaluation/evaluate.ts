import type { Task } from '../../base/task';
import type { Corpus } from '../../corpus/corpora';
import { labelName } from '../../languages/labels';
import { FOLDS } from '../held-out';
import type { Lineup } from '../lineup';
import type { ModelName } from '../result';
import { percent } from '../wording';
import { crossValidate, FRAGMENT_WORDS, type Trial } from './cross-validate';
import type { Accuracy, Confusion, CorpusReport, LabelReport, Suspect } from './report';
import { calibrationErrorOf, NOTABLE_MISTAKES, PAGE_LETTERS, reliabilityOf } from './report';

const RELIABILITY_BINS = 10;
/** In sds, how far behind its own label must be for a sample to be suspect. */
const SUSPECT_BEHIND = 1.2;
const MOST_SUSPECTS = 5000;
const NONE_OF_THESE = 'none of these';

/** Cross-validates a workspace's own labels, against each other and the built-in languages that are on. */
export function* evaluate(lineup: Lineup, model: ModelName): Task<CorpusReport> {
  const all = yield* crossValidate(lineup, model);
  const trials = all.filter(({ corpus }) => corpus);
  const ownLabels = new Map(
    lineup.candidates(model).map(({ label, corpora }) => [label, corpora.at(0)?.label ?? label]),
  );
  const predictedOf = ({ right, corpus, predicted }: Trial): string =>
    right && corpus ? corpus.label : (ownLabels.get(predicted ?? '') ?? NONE_OF_THESE);
  const whole = trials.filter(({ words }) => words === undefined);
  const byCorpus = new Map<Corpus, Trial[]>(lineup.corpora.map((corpus) => [corpus, []]));
  for (const trial of whole) if (trial.corpus) byCorpus.get(trial.corpus)?.push(trial);
  const confusion = [...byCorpus].map(([{ label }, own]) => confusionOf(label, own.map(predictedOf)));
  const neighbours = [...new Set(all.flatMap(({ corpus, label }) => (corpus ? [] : label)))]
    .map((label) => confusionOf(label, all.filter((trial) => trial.label === label).map(predictedOf)))
    .filter((row) => row.some(({ predicted }) => lineup.corpora.some(({ label }) => label === predicted)));
  const suspects = whole
    .filter(({ predicted, behind }) => predicted !== null && behind >= SUSPECT_BEHIND)
    .sort((a, b) => b.behind - a.behind)
    .flatMap((trial): Suspect | [] => {
      const { corpus, sample, probability } = trial;
      return corpus && sample ? { label: corpus.label, sample, likely: predictedOf(trial), probability } : [];
    })
    .slice(0, MOST_SUSPECTS);
  const additions = new Set(lineup.candidates(model).flatMap(({ builtIn, corpora }) => (builtIn ? corpora : [])));
  return {
    model,
    folds: FOLDS,
    ...accuracyOf(whole),
    labels: [...byCorpus].map(([corpus, own], index) =>
      reportOn(corpus, own, confusion[index], neighbours, additions.has(corpus)),
    ),
    lengths: [...FRAGMENT_WORDS, undefined].map((length) => ({
      length: length === undefined ? 'whole samples' : `${length} ${length === 1 ? 'word' : 'words'}`,
      ...accuracyOf(trials.filter(({ words }) => words === length)),
    })),
    confusion: confusion.flat(),
    neighbours: neighbours.flat(),
    reliability: reliabilityOf(trials, RELIABILITY_BINS),
    calibrationError: calibrationErrorOf(trials),
    suspects,
  };
}

function accuracyOf(trials: readonly Trial[]): Accuracy {
  return {
    tested: trials.length,
    accuracy: trials.length ? trials.filter(({ right }) => right).length / trials.length : null,
  };
}

/** From the commonest answer down. */
function confusionOf(actual: string, answers: readonly string[]): Confusion[] {
  const counts = new Map<string, number>();
  for (const answer of answers) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  return [...counts].map(([predicted, count]) => ({ actual, predicted, count })).sort((a, b) => b.count - a.count);
}

function reportOn(
  { label, samples }: Corpus,
  trials: readonly Trial[],
  confusion: readonly Confusion[],
  neighbours: readonly Confusion[][],
  addsToBuiltIn: boolean,
): LabelReport {
  const { tested, accuracy } = accuracyOf(trials);
  const letters =
    tested > 0
      ? trials.reduce((sum, trial) => sum + trial.letters, 0)
      : (samples[0].text.match(/\p{L}/gu)?.length ?? 0);
  const mistaken = confusion.find(({ predicted }) => predicted !== label)?.predicted;
  const taken = neighbours
    .map((row) => ({ from: row[0].actual, share: shareOf(row, label) }))
    .filter(({ share }) => share >= NOTABLE_MISTAKES)
    .sort((a, b) => b.share - a.share)
    .at(0);
  const nameOf = (other: string): string => labelName(other, [label, other]);
  const advice = [];
  const isShort = !addsToBuiltIn && letters < PAGE_LETTERS;
  if (!addsToBuiltIn && accuracy === null) advice.push('One sentence cannot be tested. Add more.');
  else if (isShort) advice.push(`It has ${letters} letters. Add text up to a page, about ${PAGE_LETTERS}.`);
  else if (mistaken && accuracy !== null && accuracy < 1 - NOTABLE_MISTAKES)
    advice.push(`It is often taken for ${nameOf(mistaken)}. Add text that tells them apart.`);
  if (taken) advice.push(`It takes ${percent(taken.share)} of the sentences tested in built-in ${nameOf(taken.from)}.`);
  return { label, samples: samples.length, letters, tested, accuracy, advice: advice.join(' ') || null };
}

function shareOf(row: readonly Confusion[], answer: string): number {
  const total = row.reduce((sum, { count }) => sum + count, 0);
  return (row.find(({ predicted }) => predicted === answer)?.count ?? 0) / total;
}
