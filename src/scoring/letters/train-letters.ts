import { drawTexts, spread } from '../../base/arrays';
import { InputError } from '../../base/errors';
import type { Task } from '../../base/task';
import {
  decompose,
  fitHyperparameters,
  type Hyperparameters,
  type Observation,
  posterior,
  type Spectrum,
} from '../../gp/linear-gp';
import { type Candidate, samplesOf } from '../candidates';
import { fragmentOf, needsCutting, piecesOf } from '../held-out';
import type { Model } from '../model';
import { fitFactors, type Noise, noiseOf, variancesOf } from './fit-noise';
import { countFoldedLetters, type LetterCounts, totalOf } from './letter-counts';
import { type Alphabet, LetterModel, type LetterVector, scoresOf, vectorOf } from './letter-model';

/** A few dozen weights are pinned down long before this many samples. */
const MOST_SAMPLES = 20_000;
/** The fit is cubic in the smaller of samples and letters. When both are larger, rare letters share features. */
const MOST_DIMENSIONS = 300;
/** The noise is σ²·(1/n + 1/n₀) for a text of n letters. These are the n₀ to choose from. */
const STEADY_LENGTHS = [20, 100, 500];
/** So many samples are left out to fit the noise, or fewer if their labels would have more scores than this in all. */
const MOST_TESTED = 600;
const MOST_SCORES_TESTED = 20_000;
/** Each is tested whole, and on fragments of so many words. */
const TESTED_WORDS = [1, 2];
/** Short words recur in every sample, so fragments with them look easier than the words that people look up. */
const SHORT_WORDS = /(?<!\S)[^\s\p{Lo}]{1,4}(?!\S)/gu;

interface Fit extends Hyperparameters {
  readonly spectrum: Spectrum;
  readonly steadyLength: number;
}

interface Sample {
  readonly text: string;
  readonly x: LetterVector;
  readonly own: number;
  readonly weight: number;
}

export function* trainLetters(candidates: readonly Candidate[]): Task<Model> {
  if (candidates.length < 2) {
    throw new InputError(
      'The letters model needs two labels or more, and has one. Add another, or use the sequences model.',
    );
  }
  const total = candidates.length + STEADY_LENGTHS.length + 1;
  const counted: { text: string; counts: LetterCounts }[][] = [];
  for (const candidate of candidates) {
    yield { done: counted.length, total };
    const whole = samplesOf(candidate);
    const cut = needsCutting(whole) ? whole.flatMap((text) => [...piecesOf(text)]) : whole;
    const texts = drawTexts(cut, Math.ceil(MOST_SAMPLES / candidates.length));
    counted.push(
      texts.map((text) => ({ text, counts: countFoldedLetters([text]) })).filter(({ counts }) => counts.size > 0),
    );
  }
  const count = counted.flat().length;
  const { alphabet, features } = alphabetOf(counted.flat().map(({ counts }) => counts));
  const byLabel = counted.map((ofLabel, own) =>
    // Every label weighs the same, however many samples it has.
    ofLabel.map(({ text, counts }): Sample => ({
      text,
      x: vectorOf(counts, alphabet),
      own,
      weight: count / counted.length / ofLabel.length,
    })),
  );
  const samples = byLabel.flat();

  const fits: Fit[] = [];
  for (const steadyLength of STEADY_LENGTHS) {
    yield { done: candidates.length + fits.length, total };
    const observations = samples.map((sample) => observationOf(sample, steadyLength));
    const spectrum = decompose({ observations, count, features, classes: candidates.length });
    const fit = fitHyperparameters(spectrum);
    // Weighting the targets changed their density by this much, and by a different amount for each n₀.
    const jacobian = samples.reduce(
      (sum, { x, weight }) => sum - (weight * Math.log(1 / x.known + 1 / steadyLength)) / 2,
      0,
    );
    fits.push({ ...fit, evidence: fit.evidence + jacobian, spectrum, steadyLength });
  }
  const { spectrum, amplitude, noise, steadyLength } = fits.reduce((best, fit) =>
    fit.evidence > best.evidence ? fit : best,
  );
  const fitted = posterior(spectrum, noise);
  const noiseAt = (x: LetterVector): Noise => noiseOf(x, fitted, amplitude * fitted.variance(x));

  yield { done: total - 1, total };
  const tested = byLabel.flatMap((ofLabel) =>
    ofLabel.length > 1 ? ofLabel.slice(0, Math.ceil(MOST_TESTED / byLabel.length)) : [],
  );
  const leftOut = spread(tested, Math.ceil(MOST_SCORES_TESTED / byLabel.length)).flatMap((sample) => {
    const meansOf = fitted.meansWithout(observationOf(sample, steadyLength));
    const longWords = sample.text.replace(SHORT_WORDS, '');
    const fragments = TESTED_WORDS.map((words) => countFoldedLetters([fragmentOf(longWords, words)]));
    const vectors = [sample.x, ...fragments.filter(({ size }) => size > 0).map((counts) => vectorOf(counts, alphabet))];
    return vectors.map((x) => ({ scores: scoresOf(meansOf(x)), own: sample.own, noise: noiseAt(x) }));
  });
  const factors = fitFactors(leftOut);
  return new LetterModel('letters', candidates, alphabet, fitted, (x) => variancesOf(noiseAt(x), factors));
}

function observationOf({ x, own, weight }: Sample, steadyLength: number): Observation {
  return { features: x, class: own, precision: weight / (1 / x.known + 1 / steadyLength) };
}

function alphabetOf(samples: readonly LetterCounts[]): { alphabet: Alphabet; features: number } {
  const frequencies = new Map<number, number>();
  for (const counts of samples) {
    const total = totalOf(counts);
    for (const [letter, count] of counts) frequencies.set(letter, (frequencies.get(letter) ?? 0) + count / total);
  }
  const letters = [...frequencies].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([letter]) => letter);
  const apart = samples.length > MOST_DIMENSIONS ? MOST_DIMENSIONS : letters.length;
  const features = new Map<number, number>();
  // A negative key stands for the rare letters of one stretch of Unicode, which is roughly one script.
  const pool = (letter: number): number => -1 - (letter < 0x3400 ? letter >> 7 : 0x80 + (letter >> 12));
  letters.forEach((letter, rank) => {
    const key = rank < apart ? letter : pool(letter);
    if (!features.has(key)) features.set(key, features.size);
  });
  const featureOf = (letter: number): number | undefined => features.get(letter) ?? features.get(pool(letter));
  return { alphabet: { count: countFoldedLetters, featureOf, normalised: true }, features: features.size };
}
