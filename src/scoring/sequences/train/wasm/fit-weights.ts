import { fittedRate, weightMean, weightVariance } from '../../../../gp/poisson-weight';
import { FOLLOWER_EXPOSURE, PRIOR_VARIANCE, UNSEEN_LETTER } from '../../parameters';
import { ROOT } from './run-counts';
import { counts, dropped, firstChild, size, suffixes } from './run-trie';
import { unfilled, zeros } from './scratch';

// For each run: its weight's posterior, and log Z of the letters that follow it.
export let means = changetype<StaticArray<f64>>(0);
export let variances = changetype<StaticArray<f64>>(0);
export let logNormalisers = changetype<StaticArray<f64>>(0);

/** Fits P(letter | context) = P(letter | the context's suffix)·eʷ/Z, from the shortest contexts up. */
export function fitWeights(): void {
  means = unfilled<f64>(size);
  variances = unfilled<f64>(size);
  logNormalisers = zeros<f64>(size);
  const probabilities = unfilled<f64>(size);
  means[ROOT] = variances[ROOT] = 0;
  probabilities[ROOT] = UNSEEN_LETTER;
  for (let context = 0; firstChild[context] < size; context++) fitContext(context, probabilities);
}

function fitContext(context: i32, probabilities: StaticArray<f64>): void {
  const first = firstChild[context];
  const end = firstChild[context + 1];
  if (first == end) return;
  let total = dropped[context];
  // The context's count over Z. Z depends on the weights in turn, but solving for both gains no accuracy.
  let exposure = dropped[context];
  let unseen = 1.0;
  for (let run = first; run < end; run++) {
    total += counts[run];
    exposure += FOLLOWER_EXPOSURE * min(1.0, counts[run]);
    unseen -= probabilities[suffixes[run]];
  }
  let normaliser = max(unseen, 0);
  for (let run = first; run < end; run++) {
    const rate = fittedRate(counts[run], exposure * probabilities[suffixes[run]], PRIOR_VARIANCE);
    means[run] = weightMean(counts[run], rate, PRIOR_VARIANCE);
    normaliser += probabilities[run] = rate / exposure;
  }
  for (let run = first; run < end; run++) {
    probabilities[run] /= normaliser;
    variances[run] = weightVariance(total * probabilities[run], PRIOR_VARIANCE);
  }
  logNormalisers[context] = Math.log(normaliser);
}
