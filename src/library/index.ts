// What `import … from 'language-score'` gives.
import type { Passage, Score } from '../scoring/result';
import type { TextOptions } from '../scoring/text-options';
import { builtInModel, detectorOf, trainModel } from './detector';
import type { Detector, DetectorOptions } from './types';

export type { LabelScore, ModelName, Passage, Score, Share, Verdict } from '../scoring/result';
export type { Corpora, Detector, DetectorOptions } from './types';
export type { TextOptions };

const builtIn = detectorOf(builtInModel);

/** Tells which of all the built-in languages a text is in, and how sure that is. */
export function score(text: string, options?: TextOptions): Promise<Score> {
  return builtIn.score(text, options);
}

/** Cuts a text where its language changes. */
export function passages(text: string, options?: TextOptions): Promise<readonly Passage[]> {
  return builtIn.passages(text, options);
}

/** Trains a detector on labels of your own, on some of the built-in languages, or on both. */
export async function createDetector(options: DetectorOptions = {}): Promise<Detector> {
  const warnings: string[] = [];
  const model = await trainModel(options, (message) => warnings.push(message));
  return detectorOf(() => model, warnings);
}
