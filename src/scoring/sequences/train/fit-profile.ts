import {
  ALPHABET_ENTROPY,
  COST_UNITS,
  MANY_CHARACTERS_ALLOWANCE,
  PRIOR_VARIANCE,
  RUN_VALUES,
  SIZE_HANDICAP,
  SMALL_CORPUS_ALLOWANCE,
  SMALL_CORPUS_SLOPE,
  UNSEEN_LETTER,
  VARIANCE_UNITS,
} from '../parameters';
import { ORIGIN, type Profile } from '../profile';
import { fitWeights, type Weights } from './fit-weights';
import { BOUNDARY, ROOT, type RunCounts } from './run-counts';
import { RunTrie } from './run-trie';
import type { Scratch } from './scratch';

/** By the length of the longest run seen, the prior variance of the longer ones. */
const UNSEEN_VARIANCES = RUN_VALUES.map((_, length) =>
  RUN_VALUES.slice(length + 1).reduce((sum, value) => sum + value * value * PRIOR_VARIANCE, 0),
);
/** Keeps the cost of the likeliest runs above 0. Every label pays it, so it decides nothing. */
const COST_OFFSET = 2;

/** `words` is the number of distinct words. For `kept`, see `RunTrie`. */
export function fitProfile(runs: RunCounts, words: number, scratch: Scratch, kept?: Uint8Array): Profile {
  const trie = new RunTrie(runs, scratch, kept);
  const weights = fitWeights(trie, scratch);
  const { suffixes } = trie;
  const offset = COST_OFFSET + SIZE_HANDICAP * Math.log(words);
  const { means: costs, variances } = weights;
  costs[ROOT] = offset - Math.log(UNSEEN_LETTER);
  sumAlongSuffixes(trie, weights);
  addUnseenVariances(trie, variances);
  const places = placesUnderSuffixes(suffixes, scratch);
  return {
    ...shapeOf(trie, places),
    costs: stepsFromSuffixes(costs, COST_UNITS, suffixes, places),
    variances: stepsFromSuffixes(variances, VARIANCE_UNITS, suffixes, places),
    unknownCost: Math.round(16 * COST_UNITS * (offset + unknownCostOf(runs, words))),
  };
}

/**
 * Turns the means into costs, in place. Each run's totals take in its suffixes', so scoring needs only the longest run
 * that ends at each letter. They also take in the log Z that the next letter will owe to the run as its context.
 */
function sumAlongSuffixes({ suffixes, lengths }: RunTrie, { means, variances, logNormalisers }: Weights): void {
  for (let run = 0; run < lengths.length; run++) {
    const value = RUN_VALUES[lengths[run]];
    const owed = RUN_VALUES[lengths[run] + 1] * logNormalisers[run];
    means[run] = means[suffixes[run]] - value * means[run] + owed;
    variances[run] = variances[suffixes[run]] + value * value * variances[run];
  }
}

/** Longer runs that end in the same place have their prior variance, unless this one starts the word. */
function addUnseenVariances({ firstChild, letters, lengths }: RunTrie, variances: Float64Array): void {
  // The runs of one length that start a word lie together: they are the children of those one shorter.
  const boundary = letters.indexOf(BOUNDARY, ROOT + 1);
  let from = firstChild[boundary];
  let to = firstChild[boundary + 1];
  for (let run = 0; run < lengths.length; run++) {
    if (run < from || run >= to) variances[run] += UNSEEN_VARIANCES[lengths[run]];
    if (run === to - 1) {
      from = firstChild[from];
      to = firstChild[to];
    }
  }
}

/** Each run's place in a `Profile`: the depth-first order of the trie in which its parent is its suffix. */
function placesUnderSuffixes(suffixes: Int32Array, scratch: Scratch): Int32Array {
  const descendants = scratch.zeros(Int32Array, suffixes.length);
  const places = scratch.zeros(Int32Array, suffixes.length);
  // First, how many of its suffix's descendants lie after its own.
  for (let run = suffixes.length - 1; run > ROOT; run--) {
    places[run] = descendants[suffixes[run]];
    descendants[suffixes[run]] += 1 + descendants[run];
  }
  for (let run = ROOT + 1; run < suffixes.length; run++) {
    places[run] = places[suffixes[run]] + descendants[suffixes[run]] - places[run] - descendants[run];
  }
  return places;
}

function shapeOf(
  { firstChild, suffixes, letters }: RunTrie,
  places: Int32Array,
): Pick<Profile, 'children' | 'letters'> {
  const children = new Uint16Array(places.length);
  const firstLetters = new Uint16Array(places.length);
  for (let run = ROOT + 1, parent = ROOT; run < places.length; run++) {
    while (firstChild[parent + 1] <= run) parent++;
    firstLetters[places[run]] = parent === ROOT ? letters[run] : firstLetters[places[parent]];
    children[places[suffixes[run]]]++;
  }
  return { children, letters: firstLetters };
}

/** Rounds totals to bytes, and gives each as a step from its suffix's byte, so that rounding errors do not add up. */
function stepsFromSuffixes(totals: Float64Array, units: number, suffixes: Int32Array, places: Int32Array): Int8Array {
  const steps = new Int8Array(totals.length);
  const bytes = new Uint8Array(totals.length).fill(ORIGIN);
  for (let run = 0; run < totals.length; run++) {
    const from = bytes[suffixes[run]];
    const wanted = Math.max(0, Math.min(255, (totals[run] * units + 0.5) | 0));
    const step = Math.max(-128, Math.min(127, wanted - from));
    steps[places[run]] = step;
    bytes[run] = from + step;
  }
  return steps;
}

const totals = new Float64Array(0x10000);

/**
 * In nats for each letter, the cost above which a text is not this label's. A label predicts its own language better
 * than its letter frequencies alone do, and other languages worse, so the line lies near their entropy.
 */
function unknownCostOf(runs: RunCounts, words: number): number {
  const entropy = letterEntropy(runs);
  // Which of thousands of characters a text uses depends on its subject, and a small corpus predicts little.
  const allowance =
    MANY_CHARACTERS_ALLOWANCE * Math.max(0, entropy - ALPHABET_ENTROPY) -
    SMALL_CORPUS_SLOPE * Math.log(words) +
    SMALL_CORPUS_ALLOWANCE;
  return Math.min(entropy + allowance, -Math.log(UNSEEN_LETTER));
}

/** Leaving each letter out of its own estimate, so that a page of Chinese does not seem to know Chinese. */
function letterEntropy(runs: RunCounts): number {
  const total = sumByLetter(runs);
  let entropy = 0;
  for (let run = runs.lengths.indexOf(1); run >= 0; run = runs.lengths.indexOf(1, run + 1)) {
    const count = totals[runs.letters[run]];
    entropy -= (count / total) * Math.log(Math.max(count - 1, 0) / total + UNSEEN_LETTER);
    totals[runs.letters[run]] = 0;
  }
  return entropy;
}

function sumByLetter({ size, letters, counts }: RunCounts): number {
  let total = 0;
  for (let run = ROOT + 1; run < size; run++) {
    totals[letters[run]] += counts[run];
    total += counts[run];
  }
  return total;
}
