import type { Lead } from '../gp/contest';
import type { Candidate } from './candidates';
import { type Analysis, isClassic } from './model';
import type { LabelScore, ModelName, Verdict } from './result';

/** The probability that a `match` needs. */
const CONFIDENT = 0.9;

export function noText(model: ModelName): Analysis {
  return {
    score: { verdict: 'no-text', label: null, labels: [], shares: [], letters: 0, model, noiseless: isClassic(model) },
    passages: [],
  };
}

/** From most to least probable. Labels too unlikely to have a probability are in the order of their leads. */
export function rankLabels(candidates: readonly Candidate[], leads: readonly Lead[]): LabelScore[] {
  const ranked: LabelScore[] = [];
  // Insertion beats `sort` several times over on the few labels that one sentence has.
  for (let index = 0; index < leads.length; index++) {
    const { mean, sd, probability } = leads[index];
    let at = index;
    for (; at > 0 && (probability - ranked[at - 1].probability || mean - ranked[at - 1].mean) > 0; at--)
      ranked[at] = ranked[at - 1];
    ranked[at] = { label: candidates[index].label, mean, sd, probability };
  }
  return ranked;
}

export function matchOrUncertain(best: LabelScore, longEnough: boolean): Verdict {
  return longEnough && best.probability >= CONFIDENT ? 'match' : 'uncertain';
}
