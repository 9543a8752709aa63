// Language Score as the benchmark uses it: through the same code as the worker.
import path from 'node:path';
import { finish } from '../src/base/task';
import type { Corpus } from '../src/corpus/corpora';
import type { Input, Output, RequestName } from '../src/engine/messages';
import { WorkerState } from '../src/engine/worker';
import { readProse } from '../src/formats/read-prose';
import { PLAIN } from '../src/formats/registry';
import type { BuiltInLanguages } from '../src/scoring/built-in';
import { Lineup } from '../src/scoring/lineup';
import type { Analysis } from '../src/scoring/model';
import { NgramModel } from '../src/scoring/ngrams/model';
import { builtInsIn } from '../src/scoring/node-built-in';
import type { ModelName } from '../src/scoring/result';
import { Trainer } from '../src/scoring/trainer';
import { SCRIPTS } from '../src/text/scripts';
import type { Texts } from './data';

export function builtIns(): BuiltInLanguages {
  return builtInsIn(path.join(__dirname, '../../dist'));
}

export function corporaOf(texts: Texts): Corpus[] {
  return [...texts].map(([label, lines]) => ({
    label,
    samples: lines.map((text, line) => ({ text, path: label, line })),
  }));
}

export function lineupOf(corpora: readonly Corpus[], languages?: readonly string[]): Lineup {
  return new Lineup(new Trainer(builtIns()), corpora, languages);
}

/** A new model with its tables loaded, as a peer's are when it is timed. It finds prose, scores and passages. */
export function analyser(lineup: Lineup, name: ModelName = 'sequences'): (text: string) => Analysis {
  const model = finish(lineup.trainer.train(name, lineup.candidates(name)));
  if (model instanceof NgramModel) for (const script of SCRIPTS.keys()) model.varieties.scorerOf(script);
  return (text) => model.analyse(readProse(text, PLAIN));
}

export class Worker extends WorkerState {
  constructor() {
    super(builtIns());
  }

  ask<Name extends RequestName>(name: Name, input: Input<Name>): Output<Name> {
    return finish(this.answer({ type: 'request', id: 0, detector: '', name, input }));
  }

  score(text: string): Output<'score'> {
    return this.ask('score', { source: { text, format: PLAIN }, model: 'sequences' });
  }
}
