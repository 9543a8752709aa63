import { ALPHABET_ENTROPY, COST_UNITS, LONGEST_RUN, MANY_CHARACTERS_ALLOWANCE, ORIGIN } from '../../parameters';
import { PRIOR_VARIANCE, RUN_VALUES, SIZE_HANDICAP, SMALL_CORPUS_ALLOWANCE } from '../../parameters';
import { SMALL_CORPUS_SLOPE, UNSEEN_LETTER, VARIANCE_UNITS } from '../../parameters';
import { fitWeights, logNormalisers, means, variances } from './fit-weights';
import * as counted from './run-counts';
import { BOUNDARY, ROOT } from './run-counts';
import { arrangeRuns, firstChild, lengths, letters, size, suffixes } from './run-trie';
import { unfilled, zeros } from './scratch';
import { newTrie, Trie } from './trie';

/** Keeps the cost of the likeliest runs above 0. Every label pays it, so it decides nothing. */
const COST_OFFSET = 2.0;

/** For the runs that have been counted, in so many distinct words. For `leastGain`, see `arrangeRuns`. */
export function fitProfile(words: f64, leastGain: f64): Trie {
  const offset = COST_OFFSET + SIZE_HANDICAP * Math.log(words);
  const unknownCost = offset + unknownCostOf(words);
  arrangeRuns(leastGain);
  fitWeights();
  means[ROOT] = offset - Math.log(UNSEEN_LETTER);
  sumAlongSuffixes();
  addUnseenVariances();
  const profile = newTrie(size);
  const places = placesUnderSuffixes();
  writeShape(profile, places);
  writeSteps(profile.costs, means, COST_UNITS, places);
  writeSteps(profile.variances, variances, VARIANCE_UNITS, places);
  profile.unknownCost = <i32>Math.round(16 * COST_UNITS * unknownCost);
  return profile;
}

/**
 * Turns the means into costs, in place. Each run's totals take in its suffixes', so scoring needs only the longest run
 * that ends at each letter. They also take in the log Z that the next letter will owe to the run as its context.
 */
function sumAlongSuffixes(): void {
  for (let run = 0; run < size; run++) {
    const value = RUN_VALUES[lengths[run]];
    const owed = RUN_VALUES[lengths[run] + 1] * logNormalisers[run];
    means[run] = means[suffixes[run]] - value * means[run] + owed;
    variances[run] = variances[suffixes[run]] + value * value * variances[run];
  }
}

/** Longer runs that end in the same place have their prior variance, unless this one starts the word. */
function addUnseenVariances(): void {
  const unseen = zeros<f64>(LONGEST_RUN + 1);
  for (let length = 0; length < LONGEST_RUN; length++) {
    for (let longer = length + 1; longer <= LONGEST_RUN; longer++) {
      unseen[length] += RUN_VALUES[longer] * RUN_VALUES[longer] * PRIOR_VARIANCE;
    }
  }
  // The runs of one length that start a word lie together: they are the children of those one shorter.
  let boundary = ROOT + 1;
  while (letters[boundary] != BOUNDARY) boundary++;
  let from = firstChild[boundary];
  let to = firstChild[boundary + 1];
  for (let run = 0; run < size; run++) {
    if (run < from || run >= to) variances[run] += unseen[lengths[run]];
    if (run == to - 1) {
      from = firstChild[from];
      to = firstChild[to];
    }
  }
}

/** Each run's place in a `Profile`: the depth-first order of the trie in which its parent is its suffix. */
function placesUnderSuffixes(): StaticArray<i32> {
  const descendants = zeros<i32>(size);
  const places = unfilled<i32>(size);
  // First, how many of its suffix's descendants lie after its own.
  for (let run = size - 1; run > ROOT; run--) {
    places[run] = descendants[suffixes[run]];
    descendants[suffixes[run]] += 1 + descendants[run];
  }
  places[ROOT] = 0;
  for (let run = ROOT + 1; run < size; run++) {
    places[run] = places[suffixes[run]] + descendants[suffixes[run]] - places[run] - descendants[run];
  }
  return places;
}

function writeShape(profile: Trie, places: StaticArray<i32>): void {
  profile.letters[ROOT] = 0;
  for (let run = ROOT + 1, parent = ROOT; run < size; run++) {
    while (firstChild[parent + 1] <= run) parent++;
    profile.letters[places[run]] = parent == ROOT ? letters[run] : profile.letters[places[parent]];
    profile.children[places[suffixes[run]]]++;
  }
}

/** Rounds totals to bytes, and gives each as a step from its suffix's byte, so that rounding errors do not add up. */
function writeSteps(steps: StaticArray<i8>, totals: StaticArray<f64>, units: f64, places: StaticArray<i32>): void {
  const bytes = unfilled<u8>(size);
  bytes[ROOT] = <u8>ORIGIN;
  for (let run = 0; run < size; run++) {
    const from = <i32>bytes[suffixes[run]];
    const wanted = max(0, min(255, <i32>(totals[run] * units + 0.5)));
    const step = max(-128, min(127, wanted - from));
    steps[places[run]] = <i8>step;
    bytes[run] = <u8>(from + step);
  }
}

/**
 * In nats for each letter, the cost above which a text is not this label's. A label predicts its own language better
 * than its letter frequencies alone do, and other languages worse, so the line lies near their entropy.
 */
function unknownCostOf(words: f64): f64 {
  const entropy = letterEntropy();
  // Which of thousands of characters a text uses depends on its subject, and a small corpus predicts little.
  const allowance =
    MANY_CHARACTERS_ALLOWANCE * max(0.0, entropy - ALPHABET_ENTROPY) -
    SMALL_CORPUS_SLOPE * Math.log(words) +
    SMALL_CORPUS_ALLOWANCE;
  return min(entropy + allowance, -Math.log(UNSEEN_LETTER));
}

/** Leaving each letter out of its own estimate, so that a page of Chinese does not seem to know Chinese. */
function letterEntropy(): f64 {
  // A letter's total gathers at the run that is that letter alone.
  const totals = zeros<f64>(counted.size);
  for (let run = counted.size - 1; run > ROOT; run--) {
    totals[run] += counted.counts[run];
    totals[counted.suffixes[run]] += totals[run];
  }
  let entropy = 0.0;
  for (let run = ROOT + 1; run < counted.size; run++) {
    if (counted.lengths[run] != 1) continue;
    entropy -= (totals[run] / totals[ROOT]) * Math.log(max(totals[run] - 1, 0) / totals[ROOT] + UNSEEN_LETTER);
  }
  return entropy;
}
