// The variance in posterior.ts suits distinct languages. Between labels that are alike, it is widened here by
// as much as their own held-out text shows. See docs/models.md.

import { parameters } from '../../base/parameters';
import { probabilityPositive } from '../../gp/odds';

/** Trust is stated for a text of so many letters. */
const SENTENCE_LETTERS = 150;

/**
 * For each pair of labels, by their indices: the part of a sentence's lead, in sds, that held-out text bears out. It is
 * near 0 for labels that do not differ. Where there is no row, it is 1.
 */
export type Trust = readonly (Float32Array | undefined)[];

/** The factor on the sd between two labels. For a sentence it is 1/trust; a longer text evens some of it out. */
export function widening(trust: number, letters: number): number {
  if (trust === 1) return 1;
  const { steadyLetters } = parameters.trust;
  const shortness = (1 + steadyLetters / letters) / (1 + steadyLetters / SENTENCE_LETTERS);
  return Math.sqrt(1 + (1 / trust ** 2 - 1) * shortness);
}

/**
 * The values that trust may take. A corpus is more like itself than new text is, so none narrows the sd. Its prior
 * falls as e⁻ᵗ, since these labels were alike at a glance.
 */
const TRUSTS = Float64Array.from({ length: 20 }, (_, step) => (step + 0.5) / 20);

/** The log-likelihood of each trust, from held-out texts. */
export class TrustEvidence {
  texts = 0;
  private readonly logLikelihoods = new Float64Array(TRUSTS.length);

  /** `lead` is that of the text's own label over the other, in sds: negative if the text was misread. */
  observe(lead: number, letters: number): void {
    const { mislabelled } = parameters.trust;
    this.texts++;
    TRUSTS.forEach((trust, at) => {
      const right = probabilityPositive(lead, widening(trust, letters));
      this.logLikelihoods[at] += Math.log(mislabelled + (1 - 2 * mislabelled) * right);
    });
  }

  add(other: TrustEvidence, weight: number): this {
    this.texts += weight * other.texts;
    other.logLikelihoods.forEach((value, at) => (this.logLikelihoods[at] += weight * value));
    return this;
  }

  /** The posterior mean, for the whole corpora. */
  trust(): number {
    const most = Math.max(...this.logLikelihoods);
    let [total, sum] = [0, 0];
    TRUSTS.forEach((trust, at) => {
      const weight = Math.exp(this.logLikelihoods[at] - most - trust);
      total += weight;
      sum += weight * trust;
    });
    return Math.min(1, (parameters.trust.wholeCorpusGain * sum) / total);
  }
}
