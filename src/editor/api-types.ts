import type { Passage, Score } from '../scoring/result';

export type { LabelScore, ModelName, Passage, Score, Share, Verdict } from '../scoring/result';

export interface TextOptions {
  /** A file name such as `notes.md`, whose format says what is prose. Without it or `languageId`, plain text. */
  readonly fileName?: string;
  /** A VS Code language id such as `markdown`. */
  readonly languageId?: string;
  /** A URI, as a string, in the workspace folder whose corpora and settings to use. By default, the first folder. */
  readonly resource?: string;
  /**
   * Languages or labels to favour in short text, such as `['en', 'de']`. By default none, whatever the settings say.
   */
  readonly preferredLanguages?: readonly string[];
  readonly signal?: AbortSignal;
}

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
