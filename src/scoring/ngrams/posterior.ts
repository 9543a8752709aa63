// From the sums of some segments to each label's mean, sd and probability: equations 7 to 9 of docs/models.md.

import { parameters } from '../../base/parameters';
import { holdContest, type Standings } from '../../gp/contest';
import type { Variety } from './layout';
import type { Priors } from './priors';
import { repetitionOf } from './repetition';
import { COST_UNITS, VARIANCE_UNITS } from './table';
import type { Tally } from './tally';
import { type Trust, widening } from './trust';
import { UNKNOWN, type Varieties } from './varieties';

/** Φ(z)/Φ(−z) is about e to this times z. */
const LOG_ODDS_FOR_SD = 1.7;

/** A label is an index among the candidates, or else UNKNOWN. */
export class Posterior {
  /** The likeliest label; the first, of equals. */
  readonly best: number = 0;

  /** How many times over the text says each word. Its evidence is that of saying each once: see repetition.ts. */
  private readonly repetition: number;
  /** The positions that are left when that is divided out. */
  private readonly positions: number;
  /** For each variety, in a table's units. */
  private readonly costs: number[];
  private readonly variances: number[];
  /** For each label, its cheapest variety. */
  private readonly chosen: number[];

  constructor(
    private readonly varieties: Varieties,
    private readonly trust: Trust,
    private readonly priors: Priors,
    readonly tally: Tally,
  ) {
    const { all } = varieties;
    this.repetition = repetitionOf(tally.segments, tally.words);
    this.positions = (tally.letters + tally.words) / this.repetition;
    // Words of another script are cheap only as guests. Without a word of its own script, a variety is far behind.
    const { absentScript, foreignWord } = parameters.words;
    const absent = absentScript * tally.foreignCost + foreignWord * COST_UNITS * this.repetition;
    const costs = (this.costs = new Array<number>(all.length).fill(absent));
    const variances = (this.variances = new Array<number>(all.length).fill(0));
    for (const { layout, sums, foreignCost } of tally.scripts) {
      for (const variety of layout.varieties) {
        costs[variety] = sums[layout.columns[variety]] + tally.foreignCost - foreignCost;
        variances[variety] = sums[layout.columns[variety] + layout.width];
      }
    }
    let least = Infinity;
    const chosen = (this.chosen = new Array<number>(all.at(-1)!.label + 1).fill(-1));
    for (let variety = 0; variety < all.length; variety++) {
      const { label } = all[variety];
      const cost = this.costOfVariety(variety);
      if (chosen[label] < 0 || cost < this.costOfVariety(chosen[label])) chosen[label] = variety;
      if (cost >= least) continue;
      least = cost;
      this.best = label;
    }
  }

  /** The likeliest label; or UNKNOWN if the text clearly fits it worse than its own text would. */
  winner(): number {
    const { leastLead, usualExcess } = parameters.unknown;
    const { best } = this;
    // The words of a language that we lack each go to a different one.
    const excess = this.isBuiltIn(best) ? (this.cost(best) - this.priorOf(best)) / this.positions : 0;
    const shortfall = this.mean(UNKNOWN) - this.mean(best) + Math.max(0, excess - usualExcess);
    return shortfall > leastLead * Math.sqrt(this.variance(best) + this.variance(UNKNOWN)) ? UNKNOWN : best;
  }

  /** Equation 7, in nats: −log of likelihood times prior, beyond what each word's best label pays. */
  cost(label: number): number {
    if (label !== UNKNOWN) return this.costOfVariety(this.chosen[label]);
    // A preference chooses among the candidates. It does not make a text any of them.
    return -this.tally.unknownLead / COST_UNITS / this.repetition + Math.min(0, this.priorOf(this.best));
  }

  /** In nats for each position, so that it does not grow with the text. */
  mean(label: number): number {
    return -this.cost(label) / this.positions;
  }

  /** Equation 8: the variance of that mean. */
  variance(label: number): number {
    const { posteriorScale, textNoise, positionNoise, sourceBias, corpusBias } = parameters.variance;
    const { positions } = this;
    const ofWeights = label === UNKNOWN ? 0 : this.variances[this.chosen[label]] / VARIANCE_UNITS / this.repetition;
    const variance = (posteriorScale * ofWeights + textNoise + positionNoise * positions) / (positions * positions);
    if (label === UNKNOWN) return variance;
    const { isBuiltIn, sources } = this.varietyOf(label);
    return Math.max(variance, isBuiltIn ? sourceBias ** 2 : corpusBias ** 2 / sources[0].distinctWords);
  }

  /** How many sds one label is ahead of another. */
  lead(label: number, rival: number): number {
    const sd = Math.sqrt(this.variance(label) + this.variance(rival)) * this.widening(label, rival);
    return (this.mean(label) - this.mean(rival)) / sd;
  }

  /** Equation 9, for each label. A lone label's rival is an unknown language, which comes last. */
  standings(): Standings {
    const labels = this.chosen.map((_, label) => label);
    if (labels.length === 1) labels.push(UNKNOWN);
    return holdContest(
      labels.map((label) => this.mean(label)),
      labels.map((label) => this.variance(label)),
      (one, other) => this.widening(labels[one], labels[other]),
      (one, sd) => this.dilutedOdds(labels[one], sd),
    );
  }

  /** The ISO 15924 code of the script in which a label fits best. */
  scriptOf(label: number): string {
    return this.varietyOf(label).scriptCode;
  }

  /** In nats, how much better a label fits in another of its scripts than in this one. */
  scriptLead(label: number, scriptCode: string): number {
    const variety = this.varieties.all.findIndex((each) => each.label === label && each.scriptCode === scriptCode);
    return variety < 0 ? 0 : (this.costs[variety] - this.costs[this.chosen[label]]) / COST_UNITS;
  }

  /** The share of the text that is in scripts in which none of these labels can be written. */
  shareForeignTo(labels: readonly number[]): number {
    const { segments, letters } = this.tally;
    const isOwn = (variety: number): boolean =>
      this.priors[variety] < Infinity && labels.includes(this.varieties.all[variety].label);
    const foreign = segments.filter(({ layout }) => !layout.varieties.some(isOwn));
    return foreign.reduce((sum, segment) => sum + segment.letters, 0) / letters;
  }

  /** In nats, what the text itself says for one label against another, their priors aside. */
  logLikelihoodRatio(label: number, rival: number): number {
    return this.cost(rival) - this.priorOf(rival) - this.cost(label) + this.priorOf(label);
  }

  /**
   * A prior is part of a cost, so a long text's sd dilutes it as if it were noisy evidence. This gives a label that is
   * rarer than the best what it then lacks of `leastPriorInOdds`.
   */
  private dilutedOdds(label: number, sd: number): number {
    const inOdds = LOG_ODDS_FOR_SD / (sd * this.positions);
    const rarer = Math.max(0, this.priorOf(label) - this.priorOf(this.best));
    return label === UNKNOWN ? 1 : Math.exp(-rarer * Math.max(0, parameters.priors.leastPriorInOdds - inOdds));
  }

  private costOfVariety(variety: number): number {
    return this.costs[variety] / COST_UNITS / this.repetition + this.priors[variety];
  }

  private widening(label: number, rival: number): number {
    if (label === UNKNOWN || rival === UNKNOWN || label >= this.trust.length) return 1;
    return widening(this.trust[label]?.[rival] ?? 1, this.tally.letters / this.repetition);
  }

  /** With no text of the user's. */
  private isBuiltIn(label: number): boolean {
    return label !== UNKNOWN && this.varietyOf(label).isBuiltIn;
  }

  private priorOf(label: number): number {
    return label === UNKNOWN ? 0 : this.priors[this.chosen[label]];
  }

  private varietyOf(label: number): Variety {
    return this.varieties.all[this.chosen[label]];
  }
}
