/** Past this many sds a probability is below 1e-11, and is taken as 0. */
const HOPELESS = 6.8;

/** Φ(mean/sd), for any sd ≥ 0. */
export function probabilityPositive(mean: number, sd: number): number {
  if (mean === 0) return 0.5;
  if (Math.abs(mean) > HOPELESS * sd) return mean > 0 ? 1 : 0;
  const tail = upperTail(Math.abs(mean / sd));
  return mean > 0 ? 1 - tail : tail;
}

/**
 * 1 − Φ(z) for z up to 7, by a rational approximation from Hart's Computer Approximations (1968). A first score asks
 * for thousands of these before any code is optimised, and a library's general routine then takes far longer.
 */
function upperTail(z: number): number {
  let above = 0.0352624965998911 * z + 0.700383064443688;
  above = ((above * z + 6.37396220353165) * z + 33.912866078383) * z + 112.079291497871;
  above = (above * z + 221.213596169931) * z + 220.206867912376;
  let below = (0.0883883476483184 * z + 1.75566716318264) * z + 16.064177579207;
  below = ((below * z + 86.7807322029461) * z + 296.564248779674) * z + 637.333633378831;
  below = (below * z + 793.826512519948) * z + 440.413735824752;
  return (Math.exp((-z * z) / 2) * above) / below;
}

/** Each contestant's lead over the best of the others, as a mean and sd, and its probability of being the best. */
export class Contest {
  readonly leads: Float64Array;
  readonly sds: Float64Array;
  readonly probabilities: Float64Array;

  constructor(contestants: number) {
    [this.leads, this.sds, this.probabilities] = [0, 1, 2].map(() => new Float64Array(contestants));
  }

  /**
   * Compares two or more independent Gaussians. Each one's odds against the best are Φ(z)/Φ(−z), with z its lead over
   * the best in sds; normalising the odds gives probabilities that sum to 1, and exactly Φ(z) for two.
   * `widening` multiplies the sd between two of them.
   */
  hold(means: Float64Array, variances: Float64Array, widening?: (one: number, other: number) => number): this {
    const { leads, sds, probabilities } = this;
    const best = indexOfLargest(means, -1);
    const second = indexOfLargest(means, best);
    let totalOdds = 0;
    for (let index = 0; index < means.length; index++) {
      const rival = index === best ? second : best;
      leads[index] = means[index] - means[rival];
      sds[index] = Math.sqrt(variances[index] + variances[rival]) * (widening?.(index, rival) ?? 1);
      const pairwise = index === best ? 0.5 : probabilityPositive(leads[index], sds[index]);
      totalOdds += probabilities[index] = pairwise / (1 - pairwise);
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
