import { hashText } from '../../base/arrays';
import { InputError } from '../../base/errors';
import { asPart, type Task } from '../../base/task';
import type { Corpus, Sample } from '../../corpus/corpora';
import { plainProse } from '../../text/prose';
import { canTrain } from '../candidates';
import { builtInNeighbours, drawPieces, FOLDS, fragmentOf, needsCutting, piecesOf } from '../held-out';
import type { Lineup } from '../lineup';
import type { Model } from '../model';
import type { ModelName, Score } from '../result';
import { Trainer } from '../trainer';

/** Besides whole samples, fragments of so many words are tested. */
export const FRAGMENT_WORDS = [1, 2, 5, 10];
/** The most fragments of each length for one label in one fold. */
const MOST_FRAGMENTS = 200;
const SAMPLES_BETWEEN_PAUSES = 2000;

/** One text, as scored by a model that never saw it. */
export interface Trial {
  /** The candidate that the text belongs to. */
  readonly label: string;
  /** Undefined for the text of a built-in language, which is tested only if it is near one of the corpora. */
  readonly corpus?: Corpus;
  /** Undefined for such text too, and for a piece of a sample. */
  readonly sample?: Sample;
  /** Undefined unless it is a fragment. */
  readonly words?: number;
  readonly letters: number;
  /** The likeliest label, or null where a lone label lost to an unknown language. */
  readonly predicted: string | null;
  readonly right: boolean;
  readonly probability: number;
  /** How many sds the text's own label is behind the likeliest. */
  readonly behind: number;
}

interface Dealt {
  readonly text: Sample;
  /** Undefined if the text is only a piece of one. */
  readonly sample?: Sample;
  readonly fold: number;
}

export function* crossValidate(lineup: Lineup, name: ModelName): Task<Trial[]> {
  if (lineup.corpora.length === 0)
    throw new InputError('There are no corpora to report on. Add samples to a label first.');
  const candidates = lineup.candidates(name);
  const trainer = new Trainer(lineup.trainer.builtIns);
  const dealt = new Map(lineup.corpora.map((corpus) => [corpus, deal(corpus)]));
  const trials: Trial[] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const heldOut: { corpus: Corpus; label: string; texts: Dealt[] }[] = [];
    const rest = candidates.map((candidate) => ({
      ...candidate,
      corpora: candidate.corpora.map((corpus) => {
        const all = dealt.get(corpus) ?? [];
        const kept = { label: corpus.label, samples: all.filter((each) => each.fold !== fold).map(({ text }) => text) };
        // A label's only sentence cannot be held out.
        if (!canTrain(kept)) return corpus;
        heldOut.push({ corpus, label: candidate.label, texts: all.filter((each) => each.fold === fold) });
        return kept;
      }),
    }));
    const model = yield* asPart(trainer.train(name, rest), 2 * fold, 2 * FOLDS + 1);
    for (const { corpus, label, texts } of heldOut) {
      for (const [
        index,
        {
          text: { text },
          sample,
        },
      ] of texts.entries()) {
        if (index % SAMPLES_BETWEEN_PAUSES === 0) yield { done: 2 * fold + 1, total: 2 * FOLDS + 1 };
        for (const words of index < MOST_FRAGMENTS ? [undefined, ...FRAGMENT_WORDS] : [undefined]) {
          const trial = trialOf(model, words ? fragmentOf(text, words) : text, label);
          if (trial) trials.push({ ...trial, corpus, sample, words });
        }
      }
    }
  }
  return [...trials, ...(yield* asPart(testNeighbours(lineup, name), 2 * FOLDS, 2 * FOLDS + 1))];
}

/** Deals distinct texts evenly, in an order that is not the files'. Copies of a text go together. */
function deal(corpus: Corpus): Dealt[] {
  const { samples } = corpus;
  if (needsCutting(samples.map(({ text }) => text))) {
    const pieces = drawPieces(corpus, Infinity);
    const whole = new Map(samples.map((sample) => [sample.text.trim(), sample]));
    return pieces.map((text, at) => ({
      text: { ...samples[0], text },
      sample: whole.get(text),
      fold: Math.floor((at * FOLDS) / pieces.length),
    }));
  }
  const hashes = samples.map(({ text }) => hashText(text));
  const ranks = new Map([...new Set(hashes)].sort((a, b) => a - b).map((hash, rank) => [hash, rank]));
  return samples.map((sample, at) => ({ text: sample, sample, fold: (ranks.get(hashes[at]) ?? 0) % FOLDS }));
}

/** A label can be right on all of its own text by taking that of a built-in language as well. */
function* testNeighbours(lineup: Lineup, name: ModelName): Task<Trial[]> {
  if (lineup.languages.length === 0) return [];
  const model = yield* asPart(lineup.model(name), 0, 2);
  const trials: Trial[] = [];
  for (const { label, builtIn } of builtInNeighbours(model)) {
    yield { done: 1, total: 2 };
    const texts = (builtIn?.samples() ?? []).flatMap((text) => [...piecesOf(text)]);
    trials.push(...texts.flatMap((text) => trialOf(model, text, label) ?? []));
  }
  return trials;
}

function trialOf(model: Model, text: string, label: string): Trial | undefined {
  const { labels, letters }: Score = model.analyse(plainProse(text)).score;
  const own = labels.find((each) => each.label === label);
  if (!own) return undefined;
  const [best] = labels;
  const rejected = labels.length === 1 && best.mean < 0;
  const predicted = rejected ? null : best.label;
  const probability = rejected ? 1 - best.probability : best.probability;
  return {
    label,
    letters,
    predicted,
    right: predicted === label,
    probability,
    behind: own.mean < 0 ? -own.mean / own.sd : 0,
  };
}
