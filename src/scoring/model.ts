import type { Prose } from '../text/prose';
import type { Candidate } from './candidates';
import type { Contribution } from './explanation';
import type { ModelName, Passage, Score } from './result';

export const MODEL_NAMES: readonly ModelName[] = ['sequences', 'letters', 'classic', 'classic-raw'];

/** The two files that the build makes for the models: `kernel.wasm` and `languages.bin`. */
export interface Assets {
  readonly kernel: Uint8Array;
  readonly languages: Uint8Array;
}

export interface Analysis {
  readonly score: Score;
  readonly passages: readonly Passage[];
}

/** A trained model. Its answers never change: training again makes another. */
export interface Model {
  readonly name: ModelName;
  readonly candidates: readonly Candidate[];
  /** `document` is any object that stands for a text being edited: work on its unchanged chunks is then reused. */
  analyse(prose: Prose, document?: object): Analysis;
  /** What each word or letter adds to a label's lead over a rival; null is "none of these". */
  weigh(prose: Prose, label: string, rival: string | null): Contribution[];
}

/** The classic models count a text exactly as it stands, markup and all, and have no noise. */
export function isClassic(name: ModelName): boolean {
  return name === 'classic' || name === 'classic-raw';
}
