// The regression's own noise is mostly each label's misfit to ±1, which never changes which label leads. So the noise
// of a score is fitted anew, to samples left out one at a time and to fragments of them.

import { holdContest } from '../../gp/contest';
import type { LinearPosterior } from '../../gp/linear-gp';
import type { LetterVector } from './letter-model';

/** The three parts of the variance of each label's lead, before the last two get their factors. */
export interface Noise {
  /** That of the posterior. */
  readonly latent: number;
  /** What a text's subject and style add, at any length. */
  readonly lasting: Float64Array;
  /** What its few words add. The evidence of n letters grows as n, so this falls as 1/n². */
  readonly passing: Float64Array;
}

export type Factors = readonly [lasting: number, passing: number];

export interface LeftOut {
  /** Each label's score, with the text's sample left out. */
  readonly scores: Float64Array;
  readonly own: number;
  readonly noise: Noise;
}

/** With factors of 1, each part is as large as if so many letters had been drawn independently. */
const LASTING_LETTERS = 200;
const PASSING_LETTERS = 15;
/** The prior sd of each factor's logarithm. It keeps labels that were never confused from seeming exact. */
const PRIOR_SD = 0.7;
const STEPS = [1, 0.5, 0.25, 0.125];
/** No answer is taken to be surer than this, so that one mislabelled sample cannot decide the fit. */
const LEAST_DOUBT = 0.003;

export function noiseOf(x: LetterVector, posterior: LinearPosterior, latent: number): Noise {
  // By the delta method, each label's variance had one letter been drawn from the text's own. A label of another
  // script hardly varies, and so is ruled out by a smaller lead.
  const ofOneLetter = posterior.means(x).map((mean, label) => {
    const term = (feature: number, at: number): number =>
      (x.values[at] * (posterior.weight(feature, label) - mean * x.values[at]) ** 2 * x.known) / x.norm / 2;
    return x.indices.reduce((sum, feature, at) => sum + term(feature, at), 0);
  });
  const letters = Math.max(1, x.known);
  // A text of one letter shows no variation of its own, yet says nothing.
  const floor = 1 / letters ** 2;
  return {
    latent,
    lasting: ofOneLetter.map((variance) => variance / LASTING_LETTERS),
    passing: ofOneLetter.map((variance) => floor + (variance * PASSING_LETTERS) / letters ** 2),
  };
}

/** Each label bears half of a lead's variance. */
export function variancesOf({ latent, lasting, passing }: Noise, factors: Factors): Float64Array {
  return lasting.map((each, label) => (latent + factors[0] * each + factors[1] * passing[label]) / 2);
}

/** The factors under which the likeliest label is right as often as it says, by a compass search on log loss. */
export function fitFactors(texts: readonly LeftOut[]): Factors {
  const leaders = texts.map(({ scores }) => scores.indexOf(Math.max(...scores)));
  const tried = (logs: Factors): { logs: Factors; factors: Factors; loss: number } => {
    const factors = [Math.exp(logs[0]), Math.exp(logs[1])] as const;
    let loss = (logs[0] ** 2 + logs[1] ** 2) / (2 * PRIOR_SD ** 2);
    texts.forEach(({ scores, own, noise }, at) => {
      const said = holdContest(scores, variancesOf(noise, factors)).probabilities[leaders[at]];
      loss -= Math.log(LEAST_DOUBT + (leaders[at] === own ? said : 1 - said));
    });
    return { logs, factors, loss };
  };

  let best = tried([0, 0]);
  for (const step of STEPS) {
    for (let from; from !== best;) {
      from = best;
      for (const move of [step, -step]) {
        const [first, second] = best.logs;
        for (const next of [tried([first + move, second]), tried([first, second + move])])
          if (next.loss < best.loss) best = next;
      }
    }
  }
  return best.factors;
}
