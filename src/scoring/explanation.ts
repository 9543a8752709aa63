import type { Passage } from './result';

/** How far all occurrences of one word or letter moved the leading label's mean: negative is towards the rival. */
export interface Contribution {
  readonly text: string;
  readonly count: number;
  readonly weight: number;
}

/** Where some training samples fall on one label's axis. The model has seen them, so they look their best. */
export interface SampleScores {
  readonly label: string;
  readonly own: readonly number[];
  readonly others: readonly number[];
}

/** What the chart draws besides the score itself. */
export interface Explanation {
  readonly unit: 'word' | 'letter';
  /** The runner-up that `contributions` are measured against; null when there is only one label. */
  readonly rival: string | null;
  /** The heaviest few in each direction, from most positive to most negative. */
  readonly contributions: readonly Contribution[];
  /** For the leading few labels. */
  readonly samples: readonly SampleScores[];
  /** The text in at most a few hundred consecutive windows, each scored for the label of the passage it lies in. */
  readonly map: readonly Passage[];
}
