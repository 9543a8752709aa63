import type { Progress } from '../base/task';
import type { Declarations, ForeignPassage } from '../checking/declaring/declare';
import type { Expectation } from '../checking/expected-language';
import type { Check } from '../checking/findings';
import type { TextLanguages } from '../checking/spell-checkers/text-languages';
import type { CorpusFile, CorpusProblem, Sample } from '../corpus/corpora';
import type { Work } from '../corpus/work';
import type { Format } from '../formats/registry';
import type { Assessment } from '../scoring/evaluation/assess';
import type { Added } from '../scoring/evaluation/misfiled-addition';
import type { CorpusReport } from '../scoring/evaluation/report';
import type { Explanation, ModelName, Passage, Score } from '../scoring/result';
import type { Span, TextEdit } from '../text/prose';
import type { PassageTable, Tints } from './passage-table';

/** A document that the worker mirrors, or text sent whole. */
export type Source = { readonly document: string } | { readonly text: string; readonly format: Format };

export interface ScoreInput {
  readonly source: Source;
  /** Score only these, together. */
  readonly selections?: readonly Span[];
  readonly model: ModelName;
  readonly preference?: Preference;
}

export interface Preference {
  /** Languages and labels that the user named. One that is neither is an error. */
  readonly named?: readonly string[];
  /** Where the user named none: any that the editor knows of. The workspace's labels are preferred too. */
  readonly assumed?: readonly string[];
  /** Whether selections lean to the languages of their document. */
  readonly followsDocument?: boolean;
}

export interface LabelSummary {
  readonly label: string;
  readonly samples: number;
  readonly characters: number;
}

export interface CorporaSummary {
  /** The workspace's own labels, empty ones too. */
  readonly labels: readonly LabelSummary[];
  /** The built-in languages that compete. */
  readonly languages: readonly string[];
  readonly problems: readonly CorpusProblem[];
  /** Why the corpora folder was not read, if it is taken for something else. */
  readonly unrelated?: string;
}

/** What can be asked of a detector, which is one workspace folder's corpora and the models trained on them. */
export interface Requests {
  /** Replaces the corpora. Models train when first needed. */
  load: {
    input: { files: readonly CorpusFile[]; encoding?: string; languages?: readonly string[] };
    output: CorporaSummary;
  };
  score: { input: ScoreInput; output: Score };
  passages: { input: ScoreInput; output: readonly Passage[] };
  passageTable: { input: ScoreInput; output: PassageTable };
  spelling: { input: ScoreInput; output: TextLanguages };
  tints: { input: ScoreInput; output: Tints };
  explain: { input: ScoreInput; output: { score: Score; explanation: Explanation } };
  /** Answers with the first `most` findings: receiving tens of thousands would stall the extension host. */
  check: {
    input: { source: Source; expectation: Expectation; most: number };
    output: Check;
  };
  declare: { input: { source: Source; passages: readonly ForeignPassage[] }; output: Declarations };
  /** Every `step`th sample of a label, from one index up to another. */
  samples: { input: { label: string; from: number; to: number; step: number }; output: readonly Sample[] };
  /** Calls a function of corpus/work.ts. It needs no detector. */
  corpusWork: { input: { name: keyof Work; args: readonly unknown[] }; output: unknown };
  /** How one label does on its own text, held out. */
  assess: { input: { model: ModelName; label: string; added: Added }; output: Assessment };
  evaluate: { input: { model: ModelName }; output: CorpusReport };
}

export type RequestName = keyof Requests;
export type Input<Name extends RequestName> = Requests[Name]['input'];
export type Output<Name extends RequestName> = Requests[Name]['output'];

export interface Request<Name extends RequestName = RequestName> {
  readonly type: 'request';
  readonly id: number;
  readonly detector: string;
  readonly name: Name;
  readonly input: Input<Name>;
}

/** Messages that need no answer. They take effect in the order sent, requests included. */
export type Update =
  /** Mirrors a document from empty; `edit` fills it. */
  | { readonly type: 'open'; readonly document: string; readonly format: Format }
  /** Each edit's offsets refer to the text that the one before it left. */
  | { readonly type: 'edit'; readonly document: string; readonly edits: readonly TextEdit[] }
  | { readonly type: 'close'; readonly document: string }
  | { readonly type: 'drop'; readonly detector: string };

export type ToWorker = { readonly type: 'cancel'; readonly id: number } | Request | Update;

export type FromWorker =
  | { readonly type: 'progress'; readonly id: number; readonly progress: Progress }
  | { readonly type: 'result'; readonly id: number; readonly output: unknown }
  | { readonly type: 'failure'; readonly id: number; readonly name: string; readonly message: string };

/** A request needs its detector's corpora, which no `load` has brought yet. Scoring a text without prose needs none. */
export class NotLoadedError extends Error {
  override readonly name = 'NotLoadedError';
}
