import normalCdf from '@stdlib/stats-base-dists-normal-cdf';

/** One contestant's lead over the best of the others. */
export interface Lead {
  mean: number;
  sd: number;
  probability: number;
}

/** Past this many sds a probability is below 1e-15, and is taken as 0. */
const HOPELESS = 8;

/** Φ(mean/sd), for any sd ≥ 0. */
export function probabilityPositive(mean: number, sd: number): number {
  if (mean === 0) return 0.5;
  if (Math.abs(mean) > HOPELESS * sd) return mean > 0 ? 1 : 0;
  return normalCdf(mean / sd, 0, 1);
}

/** The index of the largest value other than `except`; the first, of equals. −1 if there is none. */
export function indexOfLargest(values: Float64Array, except = -1): number {
  let largest = -1;
  for (let index = 0; index < values.length; index++) {
    if (index !== except && (largest < 0 || values[index] > values[largest])) largest = index;
  }
  return largest;
}

/**
 * Compares two or more independent Gaussians. Each one's odds against the best are Φ(z)/Φ(−z), with z its lead over
 * the best in sds; normalising the odds gives probabilities that sum to 1, and exactly Φ(z) for two.
 */
export function contest(means: Float64Array, variances: Float64Array): Lead[] {
  const best = indexOfLargest(means);
  const second = indexOfLargest(means, best);
  const leads: Lead[] = [];
  let totalOdds = 0;
  for (let index = 0; index < means.length; index++) {
    const rival = index === best ? second : best;
    const mean = means[index] - means[rival];
    const sd = Math.sqrt(variances[index] + variances[rival]);
    const pairwise = index === best ? 0.5 : probabilityPositive(mean, sd);
    const odds = pairwise / (1 - pairwise);
    totalOdds += odds;
    leads.push({ mean, sd, probability: odds });
  }
  for (const lead of leads) lead.probability /= totalOdds;
  return leads;
}
