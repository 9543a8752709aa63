// Trains and scores as the command line does, in the caller's thread.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../base/errors';
import { checkDocumentSize } from '../base/limits';
import { finish, type Task } from '../base/task';
import { readProse } from '../formats/read-prose';
import { formatOf } from '../formats/registry';
import type { BuiltInLanguages } from '../scoring/built-in';
import { preferredAmong } from '../scoring/candidates';
import { withGarbling } from '../scoring/garbling';
import { Lineup } from '../scoring/lineup';
import { type Analysis, DEFAULT_MODEL, type Model } from '../scoring/model';
import { builtInsIn } from '../scoring/node-built-in';
import { lineupInFolder } from '../scoring/node-lineup';
import { readingCostBy } from '../scoring/reading-cost';
import type { TextOptions } from '../scoring/text-options';
import { textToScore } from '../scoring/text-to-score';
import { Trainer } from '../scoring/trainer';
import { guessCodePagesBy } from '../text/decode-guess';
import { checkDetectorOptions, checkScoreArguments, corporaFrom } from './arguments';
import type { Detector, DetectorOptions } from './types';

/** How long work goes on before the rest of the program gets a turn. */
const SLICE_MILLISECONDS = 20;

let builtInLanguages: BuiltInLanguages | undefined;
let allLanguages: Model | undefined;

function newTrainer(): Trainer {
  if (!builtInLanguages) guessCodePagesBy(readingCostBy(new Trainer((builtInLanguages = builtInsIn(__dirname)))));
  return new Trainer(builtInLanguages);
}

export function builtInModel(): Model {
  return (allLanguages ??= finish(new Lineup(newTrainer(), []).model(DEFAULT_MODEL)));
}

export async function trainModel(options: DetectorOptions, warn: (message: string) => void): Promise<Model> {
  checkDetectorOptions(options);
  const { corpora, languages, model = DEFAULT_MODEL, signal } = options;
  const lineup =
    typeof corpora === 'string'
      ? (await lineupInFolder(newTrainer(), corpora, { languages, warn })).lineup
      : new Lineup(newTrainer(), corporaFrom(corpora ?? {}), languages);
  if (corpora && lineup.corpora.length === 0 && !languages) {
    throw new InputError('corpora has no labels. Give some, or give languages.');
  }
  return run(lineup.model(model), signal);
}

export function detectorOf(modelOf: () => Model, warnings: readonly string[] = []): Detector {
  async function analyse(text: string, options: TextOptions = {}): Promise<Analysis> {
    checkScoreArguments(text, options);
    checkDocumentSize(text.length, 'The text');
    const { fileName, languageId, preferredLanguages = [], signal } = options;
    const model = modelOf();
    const preferred = preferredAmong(model.candidates, preferredLanguages);
    const prose = textToScore(model.name, text, () => readProse(text, formatOf(fileName, languageId)));
    const { score, passages } = await run(model.analyseInSteps(prose, { preferred }), signal);
    return { score: withGarbling(score, prose, text, model, newTrainer()), passages };
  }
  return {
    score: async (text, options) => (await analyse(text, options)).score,
    passages: async (text, options) => (await analyse(text, options)).passages,
    warnings,
  };
}

async function run<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  // A caller may abort as soon as it has the promise.
  await Promise.resolve();
  for (let sliceStart = performance.now(); ;) {
    signal?.throwIfAborted();
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    await nextTurn();
    sliceStart = performance.now();
  }
}
