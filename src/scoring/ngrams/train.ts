// From counts to a posterior mean and variance for the weight of each n-gram. The equations are in docs/models.md.

import { parameters } from '../../base/parameters';
import { asPart, type Task } from '../../base/task';
import type { Corpus } from '../../corpus/corpora';
import { fittedRate, weightMean, weightVariance } from '../../gp/poisson-weight';
import { letterWorth } from '../../text/scripts';
import { BOUNDARY, WordCounts } from '../../text/word-counts';
import { scan } from '../../text/word-scanner';
import { countNgrams, type Ngrams, ROOT } from './count';
import { COST_UNITS, newTrie, ORIGIN, type Profile, type Trie, VARIANCE_UNITS } from './table';

/** Tens of megabytes of a language have fewer. */
const MOST_NGRAMS = 2_000_000;
/** Samples are scanned in batches of about this many characters, with a pause before each. */
const BATCH = 1 << 14;
/** Keeps the cost of the likeliest n-grams above 0. Every label pays it, so it decides nothing. */
const COST_OFFSET = 2;

export interface Fit {
  readonly script: number;
  /** A word seen c times counts as c to this power. */
  readonly power: number;
  /** In nats, what an n-gram must add to the likelihood of the words to be kept. Without it, all are. */
  readonly leastGain?: number;
  /** The size at which so many distinct words are handicapped, if not their own. */
  readonly sizeOf?: (distinctWords: number) => number;
  readonly mostNgrams?: number;
}

/** A profile for each script that a corpus is really written in. */
export function* trainProfiles(corpus: Corpus): Task<Map<number, Profile>> {
  const scripts = yield* asPart(countWords(corpus), 0, 2);
  const profiles = new Map<number, Profile>();
  for (const [script, words] of scripts) {
    const fitting = fitProfile(words, { script, power: parameters.training.countPower });
    profiles.set(script, yield* asPart(fitting, scripts.length + profiles.size, 2 * scripts.length));
  }
  return profiles;
}

function* countWords({ samples }: Corpus): Task<[script: number, words: WordCounts][]> {
  const scripts = new Map<number, WordCounts>();
  for (let index = 0; index < samples.length;) {
    yield { done: index, total: samples.length };
    const batch: string[] = [];
    for (let size = 0; index < samples.length && size < BATCH; size += samples[index++].text.length) {
      batch.push(samples[index].text);
    }
    for (const { sentences } of scan(batch.join('\n\n'))) {
      for (const { script, from, to } of sentences) {
        if (!scripts.has(script)) scripts.set(script, new WordCounts());
        scripts.get(script)!.addWords(from, to);
      }
    }
  }
  const sizeOf = ([script, words]: [number, WordCounts]): number => words.letterCount * letterWorth(script);
  const least = parameters.training.leastScriptShare * Math.max(...[...scripts].map(sizeOf));
  return [...scripts].filter((each) => sizeOf(each) >= least).sort(([a], [b]) => a - b);
}

export function* fitProfile(
  words: WordCounts,
  { script, power, leastGain, sizeOf = (size) => size, mostNgrams }: Fit,
): Task<Profile> {
  const { longestNgram, longestSyllableNgram } = parameters.training;
  const longest = letterWorth(script) > 1 ? longestSyllableNgram : longestNgram;
  const ngrams = yield* countNgrams(words, { power, longest, most: mostNgrams ?? MOST_NGRAMS });
  const distinctWords = words.counts.length;
  const baseCost = COST_OFFSET + parameters.training.sizeHandicap * Math.log(sizeOf(distinctWords));
  const occurrences = occurrencesOf(ngrams);
  const isKept = leastGain ? worthKeeping(ngrams, occurrences, leastGain) : new Uint8Array(occurrences.length).fill(1);
  passCountsToSuffixes(ngrams, isKept);
  const trie = trieOf(ngrams, isKept, fitWeights(ngrams, isKept), baseCost);
  return { trie, distinctWords, baseCost, entropy: letterEntropy(ngrams, occurrences) };
}

/** An n-gram also occurs wherever a longer one ends with it. */
function occurrencesOf({ suffixes, counts }: Ngrams): Float32Array {
  const occurrences = counts.slice();
  for (let ngram = counts.length - 1; ngram > ROOT; ngram--) occurrences[suffixes[ngram]] += occurrences[ngram];
  return occurrences;
}

/** Leaving each letter out of its own estimate, so that a page of Chinese does not seem to know Chinese. */
function letterEntropy({ levels }: Ngrams, occurrences: Float32Array): number {
  const all = occurrences[ROOT];
  let entropy = 0;
  for (const count of occurrences.subarray(levels[1], levels[2])) {
    entropy -= (count / all) * Math.log(Math.max(count - 1, 0) / all + parameters.training.unseenLetter);
  }
  return entropy;
}

/** Marks the n-grams that predict their last letter better than their suffix does, by `leastGain` nats in all. */
function worthKeeping(
  { levels, suffixes, contexts }: Ngrams,
  occurrences: Float32Array,
  leastGain: number,
): Uint8Array {
  const followers = new Float32Array(occurrences.length);
  for (let ngram = ROOT + 1; ngram < followers.length; ngram++) followers[contexts[ngram]] += occurrences[ngram];
  // Adding to the denominator keeps a context seen once from seeming to predict its letter for certain.
  const frequency = (ngram: number): number => occurrences[ngram] / (followers[contexts[ngram]] + 1);
  const isKept = new Uint8Array(occurrences.length).fill(1, ROOT, levels[2]);
  for (let ngram = isKept.length - 1; ngram >= levels[2]; ngram--) {
    const gain = occurrences[ngram] * Math.log(frequency(ngram) / frequency(suffixes[ngram]));
    if (isKept[ngram] || gain >= leastGain) isKept[ngram] = isKept[contexts[ngram]] = isKept[suffixes[ngram]] = 1;
  }
  return isKept;
}

/** Equation 2. */
function passCountsToSuffixes({ suffixes, counts }: Ngrams, isKept: Uint8Array): void {
  for (let ngram = counts.length - 1; ngram > ROOT; ngram--) {
    const count = counts[ngram];
    counts[suffixes[ngram]] += isKept[ngram] && count > 1 ? Math.sqrt(count) : count;
  }
}

/** For each n-gram: its weight's posterior, and log Z of the letters that follow it. */
type Weights = Record<'means' | 'variances' | 'logNormalisers', Float32Array>;

/** Fits P(letter | context) = P(letter | the context's suffix)·eʷ/Z, equation 1, from the shortest contexts up. */
function fitWeights({ levels, suffixes, contexts, counts }: Ngrams, isKept: Uint8Array): Weights {
  const { priorVariance, followerExposure, unseenLetter } = parameters.training;
  const [means, variances, probabilities] = [0, 1, 2].map(() => new Float32Array(counts.length));
  // For each context. Z starts from 1, and each letter that was seen puts its own probability in its prior's place.
  const [totals, exposures, normalisers] = [0, 0, 1].map((first) => new Float32Array(levels.at(-2)!).fill(first));
  for (let ngram = ROOT + 1; ngram < counts.length; ngram++) {
    totals[contexts[ngram]] += counts[ngram];
    exposures[contexts[ngram]] += isKept[ngram] ? followerExposure * Math.min(1, counts[ngram]) : counts[ngram];
  }
  probabilities[ROOT] = unseenLetter;
  const fitLevel = (from: number, to: number): void => {
    for (let ngram = from; ngram < to; ngram++) {
      if (!isKept[ngram]) continue;
      const prior = probabilities[suffixes[ngram]];
      const exposure = exposures[contexts[ngram]];
      // Equation 3.
      const rate = fittedRate(counts[ngram], exposure * prior, priorVariance);
      means[ngram] = weightMean(counts[ngram], rate, priorVariance);
      probabilities[ngram] = rate / exposure;
      normalisers[contexts[ngram]] += rate / exposure - prior;
    }
    for (let ngram = from; ngram < to; ngram++) {
      probabilities[ngram] /= normalisers[contexts[ngram]];
      // Equation 4.
      variances[ngram] = weightVariance(totals[contexts[ngram]] * probabilities[ngram], priorVariance);
    }
  };
  for (let length = 1; length + 1 < levels.length; length++) fitLevel(levels[length], levels[length + 1]);
  return { means, variances, logNormalisers: normalisers.map(Math.log) };
}

/** What an n-gram of this length counts for in h(x). */
export function valueOf(length: number): number {
  const { longestNgram, valueDecay } = parameters.training;
  return length < 1 || length > longestNgram ? 0 : Math.max(0, 1 - valueDecay * Math.max(0, length - 2));
}

/**
 * Each n-gram's totals take in those of its suffixes, as equation 5 sums them. They also take in the log Z that the
 * next letter will owe to it as its context.
 */
function trieOf({ levels, letters, suffixes }: Ngrams, isKept: Uint8Array, weights: Weights, base: number): Trie {
  const { longestNgram, priorVariance, unseenLetter } = parameters.training;
  const { means: costs, variances, logNormalisers } = weights;
  const { places, size } = depthFirst(suffixes, isKept);
  const trie = newTrie(size, size);
  trie.sharers.fill(1);
  const [costBytes, varianceBytes] = [0, 1].map(() => new Uint8Array(isKept.length).fill(ORIGIN, ROOT, ROOT + 1));
  costs[ROOT] = base - Math.log(unseenLetter);
  const addLevel = (length: number): void => {
    const [value, nextValue] = [valueOf(length), valueOf(length + 1)];
    // Longer n-grams that end in the same place have their prior variance, unless this one starts the word.
    let unseen = 0;
    for (let longer = length + 1; longer <= longestNgram; longer++) unseen += valueOf(longer) ** 2 * priorVariance;
    for (let ngram = levels[length]; ngram < levels[length + 1]; ngram++) {
      if (!isKept[ngram]) continue;
      const suffix = suffixes[ngram];
      const place = places[ngram];
      const owed = ngram < logNormalisers.length ? nextValue * logNormalisers[ngram] : 0;
      costs[ngram] = costs[suffix] - value * costs[ngram] + owed;
      variances[ngram] = variances[suffix] + value * value * variances[ngram];
      const variance = variances[ngram] + (length > 1 && letters[ngram] === BOUNDARY ? 0 : unseen);
      trie.costs[place] = stepTo(costs[ngram] * COST_UNITS, costBytes, ngram, suffix);
      trie.variances[place] = stepTo(variance * VARIANCE_UNITS, varianceBytes, ngram, suffix);
      trie.letters[place] = letters[ngram];
      if (length > 0) trie.children[places[suffix]]++;
    }
  };
  for (let length = 0; length + 1 < levels.length; length++) addLevel(length);
  return trie;
}

/** Each kept n-gram's place in a `Trie`, and how many they are. */
function depthFirst(suffixes: Int32Array, isKept: Uint8Array): { places: Int32Array; size: number } {
  const sizes = new Int32Array(isKept);
  const places = new Int32Array(isKept.length);
  // First, how far before the end of its suffix's descendants each one lies.
  for (let ngram = isKept.length - 1; ngram > ROOT; ngram--)
    places[ngram] = (sizes[suffixes[ngram]] += sizes[ngram]) - 1;
  for (let ngram = ROOT + 1; ngram < isKept.length; ngram++) {
    places[ngram] = places[suffixes[ngram]] + sizes[suffixes[ngram]] - places[ngram];
  }
  return { places, size: sizes[ROOT] };
}

/** Rounds a total to a byte, and gives it as a step from its suffix's byte, so that rounding errors do not add up. */
function stepTo(total: number, bytes: Uint8Array, ngram: number, suffix: number): number {
  const wanted = Math.max(0, Math.min(255, Math.trunc(total + 0.5)));
  const step = Math.max(-128, Math.min(127, wanted - bytes[suffix]));
  bytes[ngram] = bytes[suffix] + step;
  return step;
}
