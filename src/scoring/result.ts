export type ModelName = 'sequences' | 'letters' | 'classic' | 'classic-raw';

export type Verdict = 'match' | 'uncertain' | 'mixed' | 'unknown' | 'no-text';

/** A label's posterior. The score is its lead over its closest rival: positive where the text is that label. */
export interface LabelScore {
  readonly label: string;
  readonly mean: number;
  readonly sd: number;
  readonly probability: number;
}

/** The part of a text's letters, from 0 to 1, that lies in passages of one label; null is "none of these". */
export interface Share {
  readonly label: string | null;
  readonly share: number;
}

export interface Score {
  readonly verdict: Verdict;
  /** Null when the verdict is `unknown` or `no-text`. */
  readonly label: string | null;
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
