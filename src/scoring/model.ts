import type { Task } from '../base/task';
import type { Prose } from '../text/prose';
import type { Candidate } from './candidates';
import type { Contribution, ModelName, Passage, Score } from './result';

/** What a model can do. Code asks this, and never tests a model's name. */
export interface Abilities {
  /** What its explanations weigh. */
  readonly unit: 'word' | 'letter';
  readonly findsPassages: boolean;
  /** Its sd is an artefact of rounding, and its probability no measure of certainty. */
  readonly noiseless: boolean;
  /** It counts a text exactly as it stands, markup and all. */
  readonly countsMarkup: boolean;
  /** The languages that compete when there are no corpora and none is chosen, if not all. */
  readonly usualLanguages?: readonly string[];
}

const CLASSIC: Abilities = {
  unit: 'letter',
  findsPassages: false,
  noiseless: true,
  countsMarkup: true,
  usualLanguages: ['en', 'la'],
};

export const MODELS: Readonly<Record<ModelName, Abilities>> = {
  sequences: { unit: 'word', findsPassages: true, noiseless: false, countsMarkup: false },
  letters: { unit: 'letter', findsPassages: false, noiseless: false, countsMarkup: false },
  classic: CLASSIC,
  'classic-raw': CLASSIC,
};
export const MODEL_NAMES = Object.keys(MODELS) as readonly ModelName[];
export const DEFAULT_MODEL = 'sequences' satisfies ModelName;

export interface Analysis {
  readonly score: Score;
  readonly passages: readonly Passage[];
}

export interface Context {
  /** Any object that stands for a text being edited: work on its unchanged chunks is then reused. */
  readonly document?: object;
  /** The indices of the candidates that the user prefers. Only the default model has priors, and heeds them. */
  readonly preferred?: ReadonlySet<number>;
}

/** A trained model. Its answers never change: training again makes another. */
export interface Model {
  readonly name: ModelName;
  readonly candidates: readonly Candidate[];
  analyse(prose: Prose, context?: Context): Analysis;
  /** The same, with pauses in which a long text can be abandoned. */
  analyseInSteps(prose: Prose, context?: Context): Task<Analysis>;
  /** What each word or letter adds to a label's lead over a rival; null is an unknown language. */
  weigh(prose: Prose, label: string, rival: string | null): Contribution[];
}
