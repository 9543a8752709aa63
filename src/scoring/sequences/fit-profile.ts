import { fitWeights, PRIOR_VARIANCE, UNSEEN_LETTER } from './fit-weights';
import { COST_UNITS, ORIGIN, type Profile, VARIANCE_UNITS } from './profile';
import { BOUNDARY, ROOT, type RunCounts } from './run-counts';
import { trieOf } from './run-trie';
import { strangeCostOf } from './strange-cost';
import type { Scratch } from './scratch';

/** What a run counts for in h(x), by its length. Long runs are the most overfitted. */
const RUN_VALUES = Float64Array.of(0, 1, 1, 0.85, 0.7, 0.55, 0.4, 0);
/** By the length of the longest run seen, the prior variance of the longer ones. */
const UNSEEN_VARIANCES = RUN_VALUES.map((_, length) =>
  RUN_VALUES.slice(length + 1).reduce((sum, value) => sum + value * value * PRIOR_VARIANCE, 0),
);
/** Keeps the cost of the likeliest runs above 0. Every label pays it, so it decides nothing. */
const COST_OFFSET = 2;
/** A larger corpus predicts even other languages better. It pays this for each letter, times the log of its words. */
const HANDICAP = 0.06;

/** `words` is the number of distinct words. For `kept`, see `trieOf`. */
export function fitProfile(runs: RunCounts, words: number, scratch: Scratch, kept?: Uint8Array): Profile {
  const trie = trieOf(runs, scratch, kept);
  const { firstChild, suffixes, letters, lengths } = trie;
  const { means, variances, logNormalisers } = fitWeights(trie, scratch);
  const size = letters.length;
  const offset = COST_OFFSET + HANDICAP * Math.log(words);

  // Each run's totals take in its suffixes', so scoring needs only the longest run that ends at each letter.
  // They also take in the log Z that the next letter will owe to the run as its context.
  const costs = scratch.zeros(Float64Array, size);
  const knownVariances = scratch.zeros(Float64Array, size);
  const allVariances = scratch.zeros(Float64Array, size);
  const children = new Uint16Array(size);
  const startsWord = scratch.zeros(Uint8Array, size);
  costs[ROOT] = offset - Math.log(UNSEEN_LETTER);
  for (let run = 0; run < size; run++) {
    const length = lengths[run];
    const value = RUN_VALUES[length];
    costs[run] = costs[suffixes[run]] - value * means[run] + RUN_VALUES[length + 1] * logNormalisers[run];
    knownVariances[run] = knownVariances[suffixes[run]] + value * value * variances[run];
    // No longer run ends where one that starts the word does.
    allVariances[run] = knownVariances[run] + (startsWord[run] ? 0 : UNSEEN_VARIANCES[length]);
    children[run] = firstChild[run + 1] - firstChild[run];
    if (startsWord[run] || (length === 1 && letters[run] === BOUNDARY)) {
      for (let child = firstChild[run]; child < firstChild[run + 1]; child++) startsWord[child] = 1;
    }
  }
  return {
    children,
    letters,
    costs: stepsFromSuffixes(costs, COST_UNITS, suffixes),
    variances: stepsFromSuffixes(allVariances, VARIANCE_UNITS, suffixes),
    strangeCost: Math.round(16 * COST_UNITS * (offset + strangeCostOf(runs, words))),
  };
}

/** Rounds totals to bytes, and gives each as a step from its suffix's byte, so that rounding errors do not add up. */
function stepsFromSuffixes(totals: Float64Array, units: number, suffixes: Int32Array): Int8Array {
  const steps = new Int8Array(totals.length);
  const bytes = new Uint8Array(totals.length).fill(ORIGIN);
  for (let run = 0; run < totals.length; run++) {
    const from = bytes[suffixes[run]];
    const wanted = Math.max(0, Math.min(255, (totals[run] * units + 0.5) | 0));
    steps[run] = Math.max(-128, Math.min(127, wanted - from));
    bytes[run] = from + steps[run];
  }
  return steps;
}
