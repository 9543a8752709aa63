import type { Spectrum } from './linear-gp';

/** y ~ N(0, amplitude·(ΦΦᵀ + noise·I)) */
export interface Hyperparameters {
  readonly amplitude: number;
  readonly noise: number;
  /** The log marginal likelihood of the precision-weighted targets, for each class, up to a constant. */
  readonly evidence: number;
}

/** Relative to the mean precision. The floor keeps a handful of samples, which any line fits, from seeming exact. */
const NOISES = Array.from({ length: 57 }, (_, step) => 10 ** (-3.5 + step / 8));

/** The hyperparameters of greatest marginal likelihood. The best amplitude for each noise has a closed form. */
export function fitHyperparameters({ eigenvalues, projections, count, targetSquares }: Spectrum): Hyperparameters {
  const explained = projections.clone().pow(2).mean('row');
  const fits = NOISES.map((relative): Hyperparameters => {
    const noise = (relative * targetSquares) / count;
    // yᵀ(ΦΦᵀ + σ²I)⁻¹y and log|ΦΦᵀ + σ²I|, by Woodbury's identity
    const misfit = eigenvalues.reduce((sum, value, at) => sum - explained[at] / (value + noise), targetSquares) / noise;
    const logDeterminant = eigenvalues.reduce((sum, value) => sum + Math.log1p(value / noise), count * Math.log(noise));
    const amplitude = misfit / count;
    return { amplitude, noise, evidence: -(count * Math.log(amplitude) + logDeterminant) / 2 };
  });
  return fits.reduce((best, fit) => (fit.evidence > best.evidence ? fit : best));
}
