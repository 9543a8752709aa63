import { parameters } from '../../base/parameters';
import type { Layout, Variety } from './layout';
import type { Priors } from './priors';
import { WordScorer } from './words';

/** Stands where a label's or a variety's index would, for a language that is no candidate. */
export const UNKNOWN = -1;

/** All that a model knows of its candidates. */
export class Varieties {
  /** With no preference. */
  readonly priors: Priors;
  /** In nats, the cost of a language that a text has not used. Among many, one is likely to fit by chance. */
  readonly novelty: number;
  /** The most columns that a script has, near enough. */
  readonly widest: number;

  private readonly scorers: (WordScorer | undefined)[] = [];

  /** They are in the order of their labels. */
  constructor(
    readonly all: readonly Variety[],
    private readonly layoutOf: (script: number) => Layout,
  ) {
    const { guestCost, guestSlope } = parameters.passages;
    const rivals = all.reduce((sum, { prior }) => sum + Math.exp(-prior), -1);
    const counts: number[] = [];
    for (const { script } of all) counts[script] = (counts[script] ?? 0) + 1;
    this.priors = all.map(({ prior }) => prior);
    this.novelty = guestCost + guestSlope * Math.log(Math.max(1, rivals));
    this.widest = Math.max(...Object.values(counts));
  }

  /** The first call for a script loads its tables. */
  scorerOf(script: number): WordScorer {
    return (this.scorers[script] ??= new WordScorer(this.layoutOf(script), this.all));
  }

  /** In nats, what it costs to enter a variety that the text does not otherwise use. */
  guestCost(variety: number): number {
    const { unknownEntry, guestRarity } = parameters.passages;
    return variety === UNKNOWN ? unknownEntry : this.novelty + guestRarity * this.all[variety].prior;
  }
}
