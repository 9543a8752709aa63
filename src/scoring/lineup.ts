import type { Task } from '../base/task';
import type { Corpus, CorpusProblem } from '../corpus/corpora';
import { BUILT_IN_LANGUAGES } from '../languages/table';
import { type Candidate, canTrain, chooseLanguages, gatherCandidates } from './candidates';
import { MODELS, type Model } from './model';
import type { NgramModel } from './ngrams/model';
import type { ModelName } from './result';
import type { Trainer } from './trainer';

/** One state of the corpora and the choice of built-in languages, and the models trained on it when first needed. */
export class Lineup {
  /** Those with words to learn from. */
  readonly corpora: readonly Corpus[];
  readonly languages: readonly string[];
  readonly problems: readonly CorpusProblem[];

  private readonly models = new Map<ModelName, Model>();
  private widened?: Lineup;

  constructor(
    readonly trainer: Trainer,
    corpora: readonly Corpus[],
    private readonly chosen?: readonly string[],
  ) {
    this.corpora = corpora.filter(canTrain);
    this.languages = chooseLanguages(chosen, this.corpora.length > 0);
    this.problems = corpora
      .filter((corpus) => corpus.samples.length > 0 && !this.corpora.includes(corpus))
      .map(({ label, samples: [{ path }] }) => ({
        path,
        severity: 'warning',
        message: `The label "${label}" is left out: ${path} has no words. Add some text to it.`,
      }));
  }

  candidates(name: ModelName): Candidate[] {
    const usual = this.chosen || this.corpora.length > 0 ? undefined : MODELS[name].usualLanguages;
    const codes = usual ?? this.languages;
    return gatherCandidates(
      this.corpora,
      this.trainer.builtIns.filter(({ code }) => codes.includes(code)),
    );
  }

  *model(name: ModelName): Task<Model> {
    const model = this.models.get(name) ?? (yield* this.trainer.train(name, this.candidates(name)));
    this.models.set(name, model);
    return model;
  }

  /** The model that can say what each sentence of a text counts for. */
  ngrams(): Task<NgramModel> {
    return this.model('sequences') as Task<NgramModel>;
  }

  /** The same corpora beside every built-in language. */
  withAllLanguages(): Lineup {
    if (this.languages.length === BUILT_IN_LANGUAGES.length) return this;
    return (this.widened ??= new Lineup(this.trainer, this.corpora, BUILT_IN_LANGUAGES));
  }
}
