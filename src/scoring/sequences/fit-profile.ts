import { poissonWeightMean, poissonWeightVariance } from '../../gp/poisson-weight';
import { COST_UNITS, ORIGIN, type Profile, VARIANCE_UNITS } from './profile';
import { BOUNDARY, LONGEST_RUN, ROOT, type RunCounts, T } from './run-counts';

/** τ², the prior variance of every weight. */
const PRIOR_VARIANCE = T.tau ?? 2;
/** The probability of a letter before any is seen. */
const UNSEEN_LETTER = T.base ?? 1e-4;
/** What a run counts for in h(x), by its length. Long runs repeat their suffixes' evidence and overfit more. */
const RUN_VALUES = T.sh ?? [0, 1, 1, 0.85, 0.7, 0.55, 0.4, 0];
/** The first guess at what a context leaves for unseen letters, for each letter seen in it. */
const DISCOUNT = T.disc ?? 0.8;
/** Keeps the cost of the likeliest runs above 0. Every label pays it, so it decides nothing. */
const COST_OFFSET = 2;

export interface Thinning {
  /** By length, the count that a run needs to be kept. */
  readonly leastCounts: readonly number[];
}

/** The kept runs in breadth-first order. The children of run r are `firstChild[r]` up to `firstChild[r + 1]`. */
interface Trie {
  readonly firstChild: Int32Array;
  readonly suffixes: Int32Array;
  readonly letters: Uint16Array;
  readonly lengths: Uint8Array;
  readonly counts: Float64Array;
}

export function fitProfile(runs: RunCounts, wordCount: number, thinning?: Thinning): Profile {
  const letterEntropy = heldOutLetterEntropy(runs);
  const trie = breadthFirst(runs, shareCounts(runs, thinning));
  const { firstChild, suffixes, letters, lengths, counts } = trie;
  const size = letters.length;
  const probabilities = new Float64Array(size);
  const weights = new Float64Array(size);
  const variances = new Float64Array(size);
  const logNormalisers = new Float64Array(size);
  const startsWord = new Uint8Array(size);
  probabilities[ROOT] = UNSEEN_LETTER;

  // P(letter | context) = P(letter | context's suffix) · eʷ / Z. Shorter contexts come first, so the suffix is fitted.
  for (let context = 0; context < size; context++) {
    const first = firstChild[context];
    const end = firstChild[context + 1];
    if (first === end) continue;
    let total = 0;
    let left = 0;
    let normaliser = 1;
    for (let run = first; run < end; run++) {
      total += counts[run];
      left += DISCOUNT * Math.min(1, counts[run]);
      normaliser -= probabilities[suffixes[run]];
    }
    normaliser = Math.max(normaliser, 0);
    for (let run = first; run < end; run++) {
      const prior = probabilities[suffixes[run]];
      weights[run] = poissonWeightMean(counts[run], left * prior, PRIOR_VARIANCE);
      probabilities[run] = prior * Math.exp(weights[run]);
      normaliser += probabilities[run];
    }
    for (let run = first; run < end; run++) {
      probabilities[run] /= normaliser;
      variances[run] = poissonWeightVariance(total * probabilities[run], PRIOR_VARIANCE);
      startsWord[run] = context !== ROOT && (startsWord[context] === 1 || letters[context] === BOUNDARY) ? 1 : 0;
    }
    logNormalisers[context] = Math.log(normaliser);
  }

  const unseen = RUN_VALUES.map((_: number, length: number) => RUN_VALUES.slice(length + 1).reduce((s: number, v: number) => s + v * v * PRIOR_VARIANCE, 0));
  const handicap = (T.beta ?? 0.05) * Math.log(wordCount + (T.n0 ?? 0));
  const step = T.step ?? 1;
  const children = new Uint16Array(size);
  const costSteps = new Int8Array(size);
  const varianceSteps = new Int8Array(size);
  const costBytes = new Uint8Array(size).fill(ORIGIN);
  const varianceBytes = new Uint8Array(size).fill(ORIGIN);
  for (let run = 0; run < size; run++) {
    const suffix = suffixes[run];
    const value = RUN_VALUES[lengths[run]];
    children[run] = firstChild[run + 1] - firstChild[run];
    weights[run] = (run === ROOT ? COST_OFFSET + handicap - Math.log(UNSEEN_LETTER) : weights[suffix] - value * weights[run]) + RUN_VALUES[lengths[run] + 1] * logNormalisers[run];
    variances[run] = variances[suffix] + value * value * variances[run];
    const variance = variances[run] + (startsWord[run] ? 0 : unseen[lengths[run]]);
    costSteps[run] = stepTo(Math.round(weights[run] * COST_UNITS / step) * step, costBytes[suffix]);
    varianceSteps[run] = stepTo(variance * VARIANCE_UNITS, varianceBytes[suffix]);
    costBytes[run] = costBytes[suffix] + costSteps[run];
    varianceBytes[run] = varianceBytes[suffix] + varianceSteps[run];
  }
  const strangeCost = Math.round(16 * COST_UNITS * (COST_OFFSET + handicap + (T.k ?? 1) * letterEntropy + (T.k0 ?? 0) - (T.k1 ?? 0) * Math.log(wordCount / 1e4)));
  return { children, letters, costs: costSteps, variances: varianceSteps, strangeCost };
}

function stepTo(target: number, from: number): number {
  return Math.max(-128, Math.min(127, Math.max(0, Math.min(255, Math.round(target))) - from));
}

function heldOutLetterEntropy({ size, letters, counts }: RunCounts): number {
  const totals = new Float64Array(0x10000);
  let total = 0;
  for (let run = 1; run < size; run++) {
    totals[letters[run]] += counts[run];
    total += counts[run];
  }
  let entropy = 0;
  for (const count of totals) if (count > 0) entropy -= count * Math.log(Math.max(count - 1, 0) / total + UNSEEN_LETTER);
  return entropy / total;
}

function shareCounts({ size, parents, suffixes, lengths, counts }: RunCounts, thinning?: Thinning): Uint8Array {
  const kept = new Uint8Array(size);
  const raw = counts.slice(0, size);
  for (let run = size - 1; run > ROOT; run--) {
    raw[suffixes[run]] += raw[run];
    if (!thinning || raw[run] >= thinning.leastCounts[lengths[run]]) kept[run] = 1;
    counts[suffixes[run]] += counts[run] < 1 ? counts[run] : Math.sqrt(counts[run]);
    if (kept[run]) kept[parents[run]] = kept[suffixes[run]] = 1;
  }
  return kept;
}

function breadthFirst(runs: RunCounts, kept: Uint8Array): Trie {
  const lastChild = new Int32Array(runs.size);
  const sibling = new Int32Array(runs.size);
  let size = 1;
  for (let run = 1; run < runs.size; run++) {
    if (!kept[run]) continue;
    sibling[run] = lastChild[runs.parents[run]];
    lastChild[runs.parents[run]] = run;
    size++;
  }
  const trie = {
    firstChild: new Int32Array(size + 1),
    suffixes: new Int32Array(size),
    letters: new Uint16Array(size),
    lengths: new Uint8Array(size),
    counts: new Float64Array(size),
  };
  const queue = new Int32Array(size);
  const places = new Int32Array(runs.size);
  for (let place = 0, queued = 1; place < size; place++) {
    const run = queue[place];
    places[run] = place;
    trie.firstChild[place] = queued;
    trie.suffixes[place] = places[runs.suffixes[run]];
    trie.letters[place] = runs.letters[run];
    trie.lengths[place] = runs.lengths[run];
    trie.counts[place] = runs.counts[run];
    for (let child = lastChild[run]; child !== ROOT; child = sibling[child]) queue[queued++] = child;
  }
  trie.firstChild[size] = size;
  return trie;
}
