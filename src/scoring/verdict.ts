import { parameters } from '../base/parameters';
import type { Standings } from '../gp/contest';
import type { Candidate } from './candidates';
import { type Analysis, MODELS } from './model';
import type { LabelScore, ModelName, Verdict } from './result';

/** Up to so many labels, insertion alone is quickest. */
const FEW_LABELS = 24;
const MOST_LABELS = 1 << 12;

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
  const scores = roughOrder(leads, candidates.length).map((at) => ({
    label: candidates[at].label,
    mean: leads[at],
    sd: sds[at],
    probability: probabilities[at],
  }));
  for (let next = 1; next < scores.length; next++) {
    const score = scores[next];
    let at = next;
    for (; at > 0 && byRank(scores[at - 1], score) > 0; at--) scores[at] = scores[at - 1];
    scores[at] = score;
  }
  return scores;
}

/** Indices by their leads, near enough. Sorting plain numbers is many times as quick as sorting by a function. */
function roughOrder(leads: readonly number[], count: number): number[] {
  const order: number[] = [];
  for (let at = 0; at < count; at++) order.push(at);
  if (count <= FEW_LABELS) return order;
  const keys = new Float64Array(count);
  for (let at = 0; at < count; at++) keys[at] = Math.round(Math.max(0, -leads[at]) * 1e6) * MOST_LABELS + at;
  keys.sort();
  return order.map((at) => keys[at] - Math.floor(keys[at] / MOST_LABELS) * MOST_LABELS);
}

function byRank(one: LabelScore, other: LabelScore): number {
  return other.probability - one.probability || other.mean - one.mean;
}

export function matchOrUncertain(best: LabelScore, longEnough: boolean): Verdict {
  return longEnough && best.probability >= parameters.verdicts.confident ? 'match' : 'uncertain';
}
