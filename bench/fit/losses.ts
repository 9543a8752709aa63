import type { Score } from '../../src/scoring/result';

/** By name. Each is above 0, and less is better. */
export type Losses = Record<string, number>;

/** Some test lines are in the wrong file, so no answer is held to be less likely than this. */
const LEAST_PROBABILITY = 0.001;
/** In nats. The log loss already charges a wrong verdict several more. */
const VERDICT_COSTS = { missed: 0.45, wrong: 3 };
/** Added to a rate, so that the last few errors, many of which are the data's, do not outweigh all else. */
const LEAST_RATE = 0.03;

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The log loss of the right label, and the cost of the verdict. The right label is null for an unknown language. */
export function lossOf({ labels, label, verdict }: Score, right: string | null): number {
  const isSure = verdict === 'match' || verdict === 'unknown';
  const cost = label === right && isSure ? 0 : VERDICT_COSTS[isSure ? 'wrong' : 'missed'];
  if (right === null) return cost;
  const probability = labels.find((each) => each.label === right)?.probability ?? 0;
  return cost - Math.log(LEAST_PROBABILITY + (1 - LEAST_PROBABILITY) * probability);
}

export function errorRate(areRight: readonly boolean[], least = LEAST_RATE): number {
  return least + mean(areRight.map((isRight) => Number(!isRight)));
}
