import { Contest, probabilityPositive } from '../../gp/contest';
import { COST_UNITS, VARIANCE_UNITS } from './profile';

/** Stands where a label's index would, for "none of these". */
export const NONE = -1;

/**
 * The variance of a label's score for n positions, in nats², is posterior·V + text + letter·n + lasting·V·n, where V
 * sums the posterior variances of the runs. The last term stands for runs that recur, whose errors do not average out.
 * The four were fitted by log loss on held-out sentences, word pairs and words.
 */
const NOISE = { posterior: 0.1, text: 2.2, letter: 0.02, lasting: 0.001 };
/** In sds, how far "none of these" must lead for a text to be unknown. */
const LEAST_STRANGE_LEAD = 0.5;

/** The evidence of a stretch of text, summed for each label, and the posterior that follows. Reused, for speed. */
export class Tally {
  /** Each label's cost, beyond that of each word's best label. */
  readonly costs: Float64Array;
  readonly variances: Float64Array;
  letters = 0;
  words = 0;
  strangeness = 0;

  private readonly means: Float64Array;
  private readonly spreads: Float64Array;
  private readonly outcome: Contest;

  constructor(labels: number) {
    [this.costs, this.variances, this.means, this.spreads] = [0, 1, 2, 3].map(() => new Float64Array(labels));
    this.outcome = new Contest(labels);
  }

  clear(): this {
    const { costs, variances } = this;
    for (let label = 0; label < costs.length; label++) costs[label] = variances[label] = 0;
    this.letters = this.words = this.strangeness = 0;
    return this;
  }

  add(other: Tally): void {
    const { costs, variances } = this;
    for (let label = 0; label < costs.length; label++) {
      costs[label] += other.costs[label];
      variances[label] += other.variances[label];
    }
    this.letters += other.letters;
    this.words += other.words;
    this.strangeness += other.strangeness;
  }

  /** The likeliest label; the first, of equals. */
  best(): number {
    const { costs } = this;
    let best = 0;
    for (let label = 1; label < costs.length; label++) if (costs[label] < costs[best]) best = label;
    return best;
  }

  /** The likeliest label, or NONE if "none of these" clearly leads it. */
  winner(): number {
    const best = this.best();
    return this.lead(NONE, best) > LEAST_STRANGE_LEAD ? NONE : best;
  }

  /** How many sds one label is ahead of another. Either may be NONE. */
  lead(label: number, rival: number): number {
    return (this.mean(label) - this.mean(rival)) / Math.sqrt(this.variance(label) + this.variance(rival));
  }

  /** Each label's lead over its closest rival. A lone label's rival is "none of these". */
  contest(): Contest {
    const { means, spreads, outcome } = this;
    if (means.length === 1) {
      outcome.leads[0] = this.mean(0) - this.mean(NONE);
      outcome.sds[0] = Math.sqrt(this.variance(0) + this.variance(NONE));
      outcome.probabilities[0] = probabilityPositive(outcome.leads[0], outcome.sds[0]);
      return outcome;
    }
    for (let label = 0; label < means.length; label++) {
      means[label] = this.mean(label);
      spreads[label] = this.variance(label);
    }
    return outcome.hold(means, spreads);
  }

  /** The places where a run can end: each letter, and each word's end. */
  get positions(): number {
    return this.letters + this.words;
  }

  /** In nats for each position, so that it does not grow with the text. */
  mean(label: number): number {
    return (label === NONE ? this.strangeness : -this.costs[label]) / COST_UNITS / this.positions;
  }

  private variance(label: number): number {
    const { positions } = this;
    const posterior = label === NONE ? 0 : this.variances[label] / VARIANCE_UNITS;
    const total = NOISE.text + NOISE.letter * positions + posterior * (NOISE.posterior + NOISE.lasting * positions);
    return total / (positions * positions);
  }
}
