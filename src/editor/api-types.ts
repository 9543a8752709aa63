import type { Passage, Score } from '../scoring/result';
import type { TextOptions } from '../scoring/text-options';

export type { LabelScore, ModelName, Passage, Score, Share, Verdict } from '../scoring/result';
export type { TextOptions };

export interface RetrainEvent {
  /** The URI of the workspace folder concerned; undefined if there is none, or folders were added or removed. */
  readonly folder: string | undefined;
}

/** What the extension exports. Promises reject with an error whose message names the cause. */
export interface LanguageScoreApi {
  score(text: string, options?: TextOptions): Promise<Score>;
  passages(text: string, options?: TextOptions): Promise<readonly Passage[]>;
  /** Corpora or settings changed. Any later call is answered by the retrained model. */
  onDidRetrain(listener: (event: RetrainEvent) => void): { dispose(): void };
}
