import { done, type Task } from '../../base/task';
import { holdContest } from '../../gp/contest';
import type { LinearPosterior, SparseVector } from '../../gp/linear-gp';
import type { Prose } from '../../text/prose';
import { trimSpan } from '../../text/prose';
import type { Candidate } from '../candidates';
import { type Analysis, type Model, MODELS } from '../model';
import type { Contribution, ModelName } from '../result';
import { matchOrUncertain, noText, rankLabels } from '../verdict';
import { type LetterCounts, totalOf } from './letter-counts';

/** Single letters say next to nothing about a text shorter than this. */
const LEAST_LETTERS = 20;

/** How a single-letter model turns a text into numbers. */
export interface Alphabet {
  count(texts: readonly string[]): LetterCounts;
  /** Undefined for a letter that no sample has. */
  featureOf(letter: number): number | undefined;
  readonly normalised: boolean;
}

/** A text's features. */
export interface LetterVector extends SparseVector {
  /** What its counts were divided by. */
  readonly norm: number;
  /** How many of its letters have a feature. */
  readonly known: number;
}

export function vectorOf(counts: LetterCounts, alphabet: Alphabet): LetterVector {
  const sums = new Map<number, number>();
  for (const [letter, count] of counts) {
    const feature = alphabet.featureOf(letter);
    if (feature !== undefined) sums.set(feature, (sums.get(feature) ?? 0) + count);
  }
  const norm = alphabet.normalised ? Math.hypot(...sums.values()) : 1;
  return { indices: [...sums.keys()], values: [...sums.values()].map((sum) => sum / norm), norm, known: totalOf(sums) };
}

/** Halving makes a lead (f − f_rival)/2, which with two labels is f itself. */
export function scoresOf(means: Float64Array): Float64Array {
  return means.map((mean) => mean / 2);
}

/** `letters`, `classic` and `classic-raw`, once fitted. They score a text as a whole, so it is always one passage. */
export class LetterModel implements Model {
  constructor(
    readonly name: ModelName,
    readonly candidates: readonly Candidate[],
    private readonly alphabet: Alphabet,
    private readonly posterior: LinearPosterior,
    /** The variance of each label's score. */
    private readonly variancesOf: (x: LetterVector) => Float64Array,
  ) {}

  analyse({ chunks }: Prose): Analysis {
    const counts = this.alphabet.count(chunks.map(({ text }) => text));
    if (counts.size === 0) return noText(this.name);
    const letters = totalOf(counts);
    const x = vectorOf(counts, this.alphabet);
    const means = scoresOf(this.posterior.means(x));
    const labels = rankLabels(this.candidates, holdContest(means, this.variancesOf(x)));
    const verdict = x.known < letters / 2 ? 'unknown' : matchOrUncertain(labels[0], letters >= LEAST_LETTERS);
    const label = verdict === 'unknown' ? null : labels[0].label;
    const filled = chunks.filter(({ text }) => /\S/.test(text));
    const last = filled[filled.length - 1];
    const span = trimSpan(filled, { start: filled[0].start, end: last.start + last.text.length });
    return {
      score: {
        verdict,
        label,
        labels,
        shares: [{ label, share: 1 }],
        letters,
        model: this.name,
        noiseless: MODELS[this.name].noiseless,
      },
      passages: [{ ...span, ...labels[0], label, letters }],
    };
  }

  analyseInSteps(prose: Prose): Task<Analysis> {
    return done(this.analyse(prose));
  }

  weigh({ chunks }: Prose, label: string, rival: string | null): Contribution[] {
    const [own, other] = [label, rival].map((wanted) => this.candidates.findIndex((each) => each.label === wanted));
    const counts = this.alphabet.count(chunks.map(({ text }) => text));
    const { norm } = vectorOf(counts, this.alphabet);
    return [...counts].flatMap(([letter, count]) => {
      const feature = this.alphabet.featureOf(letter);
      if (feature === undefined) return [];
      const lead = (this.posterior.weight(feature, own) - this.posterior.weight(feature, other)) / 2;
      return { text: String.fromCodePoint(letter), count, weight: (lead * count) / norm };
    });
  }
}
