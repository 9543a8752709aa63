import { oddsAgainstBest } from './odds';

/** Each contestant's lead over the best of the others, as a mean and sd, and its probability of being the best. */
export interface Standings {
  readonly leads: readonly number[];
  readonly sds: readonly number[];
  readonly probabilities: readonly number[];
}

/**
 * Compares two or more independent Gaussians. `widening` is a factor on the sd between two of them, and `priorOdds` one
 * on the odds of one against the best.
 */
export function holdContest(
  means: ArrayLike<number>,
  variances: ArrayLike<number>,
  widening: (one: number, other: number) => number = () => 1,
  priorOdds: (one: number, sd: number) => number = () => 1,
): Standings {
  const leads: number[] = [];
  const sds: number[] = [];
  const odds: number[] = [];
  const best = indexOfLargest(means, -1);
  const second = indexOfLargest(means, best);
  let totalOdds = 0;
  for (let index = 0; index < means.length; index++) {
    const rival = index === best ? second : best;
    leads.push(means[index] - means[rival]);
    sds.push(Math.sqrt(variances[index] + variances[rival]) * widening(index, rival));
    const own = oddsAgainstBest(leads[index], sds[index]);
    odds.push(own && own * priorOdds(index, sds[index]));
    totalOdds += odds[index];
  }
  return { leads, sds, probabilities: odds.map((each) => each / totalOdds) };
}

/** Of equals, the first. */
function indexOfLargest(values: ArrayLike<number>, except: number): number {
  let largest = -1;
  for (let index = 0; index < values.length; index++) {
    if (index !== except && (largest < 0 || values[index] > values[largest])) largest = index;
  }
  return largest;
}
