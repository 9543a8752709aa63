// One weight w ~ N(0, τ²), observed through a count c ~ Poisson(E·eʷ), under the Laplace approximation.

const NEWTON_STEPS = 2;

/** The posterior mean: the root of c − E·eʷ − w/τ² = 0. */
export function poissonWeightMean(count: number, expected: number, priorVariance: number): number {
  const precision = 1 / priorVariance;
  // A positive root lies below both of its bounds, so Newton's method comes down to it without overshooting.
  let weight =
    count > expected
      ? Math.min(Math.log(count / expected), count * priorVariance)
      : Math.log((count + precision) / (expected + precision));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const rate = expected * Math.exp(weight);
    weight += (count - rate - weight * precision) / (rate + precision);
  }
  return weight;
}

/** The posterior variance, 1/(E·eʷ + 1/τ²), given the fitted `rate` E·eʷ. */
export function poissonWeightVariance(rate: number, priorVariance: number): number {
  return 1 / (rate + 1 / priorVariance);
}
