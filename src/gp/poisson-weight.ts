// One weight w ~ N(0, τ²), observed through a count c ~ Poisson(E·eʷ), under the Laplace approximation.

/** Wright's ω, the root y of y + ln y = z, at steps of z from LEAST_Z up to MOST_Z. */
const LEAST_Z = -16;
const MOST_Z = 64;
const STEPS_IN_ONE = 16;
const OMEGA = new Float64Array((MOST_Z - LEAST_Z) * STEPS_IN_ONE + 1);
for (let step = 0; step < OMEGA.length; step++) {
  const z = LEAST_Z + step / STEPS_IN_ONE;
  let y = Math.log1p(Math.exp(z));
  for (let newton = 0; newton < 3; newton++) y *= (1 + z - Math.log(y)) / (1 + y);
  OMEGA[step] = y;
}

function omega(z: number): number {
  if (z < LEAST_Z) return Math.exp(z);
  if (z >= MOST_Z) return z - Math.log(z) * (1 - 1 / z);
  const position = (z - LEAST_Z) * STEPS_IN_ONE;
  const step = Math.floor(position);
  return OMEGA[step] + (position - step) * (OMEGA[step + 1] - OMEGA[step]);
}

/** E·eʷ at the posterior mean, where c − E·eʷ − w/τ² = 0. With y = τ²·E·eʷ that reads y + ln y = τ²c + ln τ²E. */
export function fittedRate(count: number, expected: number, priorVariance: number): number {
  return omega(priorVariance * count + Math.log(priorVariance * expected)) / priorVariance;
}

export function weightMean(count: number, rate: number, priorVariance: number): number {
  return priorVariance * (count - rate);
}

export function weightVariance(rate: number, priorVariance: number): number {
  return 1 / (rate + 1 / priorVariance);
}
