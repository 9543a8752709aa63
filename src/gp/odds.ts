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
 * Φ(z)/Φ(−z), for a contestant that leads the best of the others by z sds; and 1 for the best. Normalised, these are
 * probabilities, and exactly Φ(z) for two contestants.
 */
export function oddsAgainstBest(lead: number, sd: number): number {
  const pairwise = probabilityPositive(Math.min(lead, 0), sd);
  return pairwise / (1 - pairwise);
}

/** 1 − Φ(z) for z up to 7, by a rational approximation from Hart's Computer Approximations (1968). */
function upperTail(z: number): number {
  let above = 0.0352624965998911 * z + 0.700383064443688;
  above = ((above * z + 6.37396220353165) * z + 33.912866078383) * z + 112.079291497871;
  above = (above * z + 221.213596169931) * z + 220.206867912376;
  let below = (0.0883883476483184 * z + 1.75566716318264) * z + 16.064177579207;
  below = ((below * z + 86.7807322029461) * z + 296.564248779674) * z + 637.333633378831;
  below = (below * z + 793.826512519948) * z + 440.413735824752;
  return (Math.exp((-z * z) / 2) * above) / below;
}
