import type { ModelName, Passage, Score } from '../scoring/result';
import type { TextOptions } from '../scoring/text-options';

/** Each label's examples: a list of samples, or one string that is split as a corpus file is. A page is enough. */
export type Corpora = Readonly<Record<string, string | readonly string[]>>;

export interface DetectorOptions {
  /** Labels of your own, such as `{ Scots: text }`, or the path of a corpora folder. */
  readonly corpora?: Corpora | string;
  /** The built-in languages that compete, such as `['en', 'la']` or `['all']`. By default all, or with corpora none. */
  readonly languages?: readonly string[];
  /** By default `sequences`, the most accurate. */
  readonly model?: ModelName;
  /** Abandons the training. */
  readonly signal?: AbortSignal;
}

/** Its answers never change. Promises reject with an error whose message names the cause. */
export interface Detector {
  score(text: string, options?: TextOptions): Promise<Score>;
  passages(text: string, options?: TextOptions): Promise<readonly Passage[]>;
  /** What is wrong with files of the corpora folder. The others were still learned. */
  readonly warnings: readonly string[];
}
