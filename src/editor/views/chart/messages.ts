import type { ModelName } from '../../../scoring/result';
import type { Figure, Notice } from '../messages';

/** A label as it is shown. */
export interface Named {
  readonly name: string;
  /** From 1 to 6, as in the colours `languageScore.passage1` to `6`; 0 is grey, for what has no passage or score. */
  readonly hue: number;
}

export interface Headline {
  readonly title: string;
  readonly figure?: string;
  readonly detail: string;
  /** Only for a mixed text. */
  readonly shares: readonly (Named & { readonly share: Figure })[];
}

export interface Rank {
  readonly name: string;
  readonly score: string;
  /** Left out where it would suggest a certainty that the model does not have. */
  readonly probability?: string;
}

export interface Posterior extends Named, Rank {
  readonly mean: number;
  /** Zero for a noiseless model. */
  readonly sd: number;
  readonly ownSamples: readonly number[];
  readonly otherSamples: readonly number[];
  /** The picture, in words. */
  readonly description: string;
}

/** The words or letters that pushed the score one way, heaviest first. */
export interface Side extends Named {
  readonly items: readonly { readonly text: string; readonly count: number; readonly weight: Figure }[];
}

/** One window of the document's map. */
export interface Stretch extends Named {
  readonly letters: number;
  readonly mean: number;
  readonly sd: number;
  readonly score: string;
  readonly lines: string;
  readonly excerpt: string;
}

export interface Chart {
  readonly kind: 'chart';
  /** Tells this chart from the one before, so that a click on an outdated map does nothing. */
  readonly revision: number;
  readonly headline: Headline;
  readonly noiseless: boolean;
  readonly leaders: readonly Posterior[];
  readonly others: readonly Rank[];
  readonly map: readonly Stretch[];
  readonly unit: 'word' | 'letter';
  /** Against the leading label, then for it. */
  readonly sides: readonly Side[];
}

export interface ChartView {
  /** Left out when there is no editor. */
  readonly subject?: {
    readonly source: string;
    readonly model: ModelName;
    readonly models: readonly ModelName[];
  };
  /** The content is about to be replaced. */
  readonly busy: boolean;
  readonly content: Chart | Notice;
}

export type ChartAction =
  | { readonly type: 'reveal'; readonly revision: number; readonly stretch: number }
  | { readonly type: 'model'; readonly model: ModelName };
