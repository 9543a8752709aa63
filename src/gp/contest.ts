import { oddsAgainstBest } from './odds';

/** Each contestant's lead over the best of the others, as a mean and sd, and its probability of being the best. */
export interface Standings {
  readonly leads: Float64Array;
  readonly sds: Float64Array;
  readonly probabilities: Float64Array;
}

export class Contest implements Standings {
  readonly leads: Float64Array;
  readonly sds: Float64Array;
  readonly probabilities: Float64Array;

  constructor(contestants: number) {
    [this.leads, this.sds, this.probabilities] = [0, 1, 2].map(() => new Float64Array(contestants));
  }

  /** Compares two or more independent Gaussians. */
  hold(means: Float64Array, variances: Float64Array): this {
    const { leads, sds, probabilities } = this;
    const best = indexOfLargest(means, -1);
    const second = indexOfLargest(means, best);
    let totalOdds = 0;
    for (let index = 0; index < means.length; index++) {
      const rival = index === best ? second : best;
      leads[index] = means[index] - means[rival];
      sds[index] = Math.sqrt(variances[index] + variances[rival]);
      totalOdds += probabilities[index] = oddsAgainstBest(leads[index], sds[index]);
    }
    for (let index = 0; index < means.length; index++) probabilities[index] /= totalOdds;
    return this;
  }
}

/** Of equals, the first. */
function indexOfLargest(values: Float64Array, except: number): number {
  let largest = -1;
  for (let index = 0; index < values.length; index++) {
    if (index !== except && (largest < 0 || values[index] > values[largest])) largest = index;
  }
  return largest;
}
