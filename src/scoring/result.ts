export type ModelName = 'sequences' | 'letters' | 'classic' | 'classic-raw';

export type Verdict = 'match' | 'uncertain' | 'mixed' | 'unknown' | 'no-text';

/** A label's posterior. The score is its lead over its closest rival: positive where the text is that label. */
export interface LabelScore {
  readonly label: string;
  readonly mean: number;
  readonly sd: number;
  readonly probability: number;
}

/** The part of a text, from 0 to 1, in passages of one label or, if null, an unknown language. See `letterWorth`. */
export interface Share {
  readonly label: string | null;
  readonly share: number;
}

/** What befell a text whose bytes were read in the wrong encoding. */
export interface Garbling {
  /** Such as `UTF-8 read as Windows-1252`. */
  readonly cause: string;
  /** What the garbled part was written in, if that is sure. */
  readonly label?: string;
}

export interface Score {
  readonly verdict: Verdict;
  /** Null when the verdict is `unknown` or `no-text`. */
  readonly label: string | null;
  /** The ISO 15924 code of the script that the label is written in here, such as `Cyrl` or `Hant`. */
  readonly script?: string;
  /** Only with the verdict `unknown`: the code of a built-in language that is off, if the text reads as one. */
  readonly readsAs?: string;
  /** Only where a preference decided the `label`: the one that would have led without it. */
  readonly withoutPreference?: string;
  /** Only where much of the text is garbled. The other fields are still those of the text as it stands. */
  readonly garbled?: Garbling;
  /** From most to least probable. */
  readonly labels: readonly LabelScore[];
  /** From largest to smallest. */
  readonly shares: readonly Share[];
  /** How many letters were scored. */
  readonly letters: number;
  readonly model: ModelName;
  /** True for the classic models, whose sd is an artefact of rounding: their probability is no measure of certainty. */
  readonly noiseless: boolean;
}

/** A stretch in one language. Offsets are UTF-16 units; `end` is exclusive. */
export interface Passage {
  readonly start: number;
  readonly end: number;
  /** Null where the text is like no candidate; the figures are then those of the nearest one. */
  readonly label: string | null;
  readonly mean: number;
  readonly sd: number;
  readonly probability: number;
  readonly letters: number;
}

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
