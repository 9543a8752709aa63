import type { Prose } from '../text/prose';
import type { Explanation } from './explanation';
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

/** A trained model. It never changes: training again makes another. */
export interface Model {
  readonly name: ModelName;
  readonly labels: readonly string[];
  /** `document` is any object that stands for a text being edited: work on its unchanged chunks is then reused. */
  analyse(prose: Prose, document?: object): Analysis;
  explain(prose: Prose, document?: object): Explanation;
}
