import { parameters } from '../../base/parameters';
import type { Variety } from './layout';

/** How much a language is written in one script. */
export interface Usage {
  /** In millions, each weighted by their country's GDP a head beside the world's, by the Unicode CLDR's figures. */
  readonly writers: number;
  /** Whether it is a core language, which most detectors know and which we have the most text of, in a usual script. */
  readonly isCore: boolean;
  /** Whether it is only typed so, informally, for want of its own script. */
  readonly isRomanised?: boolean;
}

/** In nats, how much better than a common language it must fit a text to be named. */
export function priorCost({ writers, isCore }: Usage): number {
  const { unwritten, writersSlope, nonCore } = parameters.priors;
  return Math.max(0, unwritten - writersSlope * Math.log1p(writers)) + (isCore ? 0 : nonCore);
}

/** A prior cost for each of a model's varieties. */
export type Priors = readonly number[];

/** For a user who prefers some labels. None of those is rare, but an odd script of one still is. */
export function priorsPreferring(
  varieties: readonly Variety[],
  labels: ReadonlySet<number>,
  preference = parameters.priors.preference,
): Priors {
  const leastOf = (label: number): number =>
    Math.min(...varieties.filter((each) => each.label === label).map(({ prior }) => prior));
  return varieties.map(({ label, prior }) => (labels.has(label) ? prior - leastOf(label) - preference : prior));
}

/** For a text that should be in some labels, and in the own scripts of some of those. */
export function priorsExpecting(
  varieties: readonly Variety[],
  labels: readonly number[],
  inOwnScript: readonly number[],
): Priors {
  const priors = priorsPreferring(varieties, new Set(labels), 0);
  return varieties.map(({ label, isRomanised }, at) =>
    isRomanised && inOwnScript.includes(label) ? Infinity : priors[at],
  );
}
