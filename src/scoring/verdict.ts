import { parameters } from '../base/parameters';
import type { Standings } from '../gp/contest';
import type { Candidate } from './candidates';
import { type Analysis, MODELS } from './model';
import type { LabelScore, ModelName, Verdict } from './result';

/** Up to so many labels, insertion beats `sort` several times over. */
const FEW_LABELS = 24;

export function noText(model: ModelName): Analysis {
  return {
    score: {
      verdict: 'no-text',
      label: null,
      labels: [],
      shares: [],
      letters: 0,
      model,
      noiseless: MODELS[model].noiseless,
    },
    passages: [],
  };
}

/** From most to least probable. Labels too unlikely to have a probability are in the order of their leads. */
export function rankLabels(candidates: readonly Candidate[], { leads, sds, probabilities }: Standings): LabelScore[] {
  const scores = candidates.map(({ label }, at) => ({
    label,
    mean: leads[at],
    sd: sds[at],
    probability: probabilities[at],
  }));
  if (scores.length > FEW_LABELS) return scores.sort(byRank);
  for (let next = 1; next < scores.length; next++) {
    const score = scores[next];
    let at = next;
    for (; at > 0 && byRank(scores[at - 1], score) > 0; at--) scores[at] = scores[at - 1];
    scores[at] = score;
  }
  return scores;
}

function byRank(one: LabelScore, other: LabelScore): number {
  return other.probability - one.probability || other.mean - one.mean;
}

export function matchOrUncertain(best: LabelScore, longEnough: boolean): Verdict {
  return longEnough && best.probability >= parameters.verdicts.confident ? 'match' : 'uncertain';
}
