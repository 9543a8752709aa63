import { InputError } from '../base/errors';
import { asPart, finish, type Task } from '../base/task';
import type { Corpus } from '../corpus/corpora';
import { SCRIPTS, scriptWithCode } from '../text/scripts';
import type { BuiltInLanguages } from './built-in';
import { type Candidate, gatherCandidates } from './candidates';
import { trainClassic } from './letters/train-classic';
import { trainLetters } from './letters/train-letters';
import type { Model } from './model';
import { fitTrust } from './ngrams/fit-trust';
import { LayoutMaker, type Source, type Variety } from './ngrams/layout';
import { NgramModel } from './ngrams/model';
import { priorCost } from './ngrams/priors';
import type { Profile } from './ngrams/table';
import { trainProfiles } from './ngrams/train';
import { Varieties } from './ngrams/varieties';
import { Relatives } from './relatives';
import type { ModelName } from './result';

/** More would not fit in WebAssembly's memory. Natural text of the largest size allowed has fewer. */
const MOST_NGRAMS_IN_ALL = 60_000_000;

/** A model of all the built-in languages, which every trainer shares. */
const secondOpinions = new WeakMap<BuiltInLanguages, NgramModel>();

/** Trains models, and redoes nothing for a `Corpus` object that it has met before. */
export class Trainer {
  private readonly profiles = new WeakMap<Corpus, ReadonlyMap<number, Profile>>();
  private readonly layoutMaker = new LayoutMaker();
  private plainTrainer?: Trainer;
  private readonly methods: Record<ModelName, (candidates: readonly Candidate[]) => Task<Model>> = {
    sequences: (candidates) => this.trainNgrams(candidates),
    letters: trainLetters,
    classic: (candidates) => trainClassic('classic', true, candidates),
    'classic-raw': (candidates) => trainClassic('classic-raw', false, candidates),
  };

  constructor(
    readonly builtIns: BuiltInLanguages,
    private readonly isPlain = false,
  ) {}

  /** A trainer for models of held-out text, with tables of its own. Its models have no trust or relatives. */
  get plain(): Trainer {
    return (this.plainTrainer ??= new Trainer(this.builtIns, true));
  }

  train(name: ModelName, candidates: readonly Candidate[]): Task<Model> {
    if (candidates.length === 0)
      throw new InputError('There is nothing to score against. Add corpora, or choose built-in languages.');
    return this.methods[name](candidates);
  }

  /** A model of all the built-in languages, labelled by their codes, for a second opinion. */
  everyLanguage(): NgramModel {
    const { builtIns } = this;
    const model =
      secondOpinions.get(builtIns) ?? finish(new Trainer(builtIns, true).trainNgrams(gatherCandidates([], builtIns)));
    secondOpinions.set(builtIns, model);
    return model;
  }

  private *trainNgrams(candidates: readonly Candidate[]): Task<NgramModel> {
    const corpora = candidates.flatMap((candidate) => candidate.corpora);
    let ngrams = 0;
    for (const [index, corpus] of corpora.entries()) {
      // Checked at every pause, since another request may be training the same corpus.
      for (const steps = asPart(trainProfiles(corpus), index, corpora.length + 1); !this.profiles.has(corpus);) {
        const step = steps.next();
        if (step.done) this.profiles.set(corpus, step.value);
        else yield step.value;
      }
      for (const { trie } of this.profiles.get(corpus)?.values() ?? []) ngrams += trie.letters.length;
      if (ngrams > MOST_NGRAMS_IN_ALL) {
        throw new InputError(
          `The corpora pass the limit of ${MOST_NGRAMS_IN_ALL / 1e6} million letter sequences at the label ` +
            `"${corpus.label}". Remove some text, or any that is not language.`,
        );
      }
    }
    const mostAreOn = 2 * candidates.filter(({ builtIn }) => builtIn).length > this.builtIns.length;
    const all = candidates.flatMap((candidate, label) => this.varietiesOf(candidate, label, mostAreOn));
    const varieties = new Varieties(all, this.layoutMaker.layOut(all));
    const model = new NgramModel(candidates, varieties);
    if (this.isPlain) return model;
    const trust = yield* asPart(
      fitTrust(model, (parts) => this.plain.trainNgrams(parts)),
      corpora.length,
      corpora.length + 1,
    );
    const allAreOn = candidates.filter(({ builtIn }) => builtIn).length === this.builtIns.length;
    const scripts = new Set(all.map(({ script }) => script));
    const relatives = allAreOn ? undefined : new Relatives(candidates, scripts, () => this.everyLanguage());
    return new NgramModel(candidates, varieties, trust, relatives?.review.bind(relatives));
  }

  /** A corpus joins each of its label's varieties in the same script, or else makes a new one. */
  private varietiesOf({ builtIn, corpora }: Candidate, label: number, mostAreOn: boolean): Variety[] {
    const variety = (scriptCode: string, source: Source, prior = 0, isRomanised = false): Variety => ({
      label,
      script: scriptWithCode(scriptCode),
      scriptCode,
      prior,
      isBuiltIn: 'table' in source,
      isRomanised,
      // Whoever types a language in Latin letters also mixes in English.
      sources: isRomanised ? [source, this.builtIns.find(({ code }) => code === 'en')!.scripts[0].weights] : [source],
    });
    const scripts = builtIn?.scripts ?? [];
    const priors = scripts.map(({ usage }) => priorCost(usage));
    // A language that the user has picked out, or added text to, is not rare for that user. Its odd scripts still are.
    const waived = mostAreOn && corpora.length === 0 ? 0 : Math.min(...priors);
    let varieties = scripts.map(({ script, weights, usage }, at) =>
      variety(script, weights, priors[at] - waived, usage.isRomanised),
    );
    for (const [script, profile] of corpora.flatMap((corpus) => [...(this.profiles.get(corpus) ?? [])])) {
      const joined = (each: Variety): Variety => ({
        ...each,
        prior: 0,
        isBuiltIn: false,
        isRomanised: false,
        sources: [...each.sources, profile],
      });
      varieties = varieties.some((each) => each.script === script)
        ? varieties.map((each) => (each.script === script ? joined(each) : each))
        : [...varieties, variety(SCRIPTS[script], profile)];
    }
    return varieties;
  }
}
