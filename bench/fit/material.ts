// One half of the text to fit on, and models of it by the parameters of the moment.
import fs from 'node:fs';
import path from 'node:path';
import { prepareLanguage } from '../../scripts/built-in/train-language';
import { readerOf, spread } from '../../src/base/arrays';
import { parameters } from '../../src/base/parameters';
import { BUILT_IN_LANGUAGES } from '../../src/languages/table';
import { type BuiltInLanguages, openBuiltIns, packLanguages, type TrainedLanguage } from '../../src/scoring/built-in';
import { Lineup } from '../../src/scoring/lineup';
import { Trainer } from '../../src/scoring/trainer';
import { readTexts, type Texts } from '../data';
import { builtIns, corporaOf } from '../product';

/** The parameters that the built-in tables are made by. */
const trainedBy = (): string => JSON.stringify([parameters.training, parameters.sources]);

const built = trainedBy();
let languages: (() => TrainedLanguage)[] | undefined;
let retrained: { by: string; bytes: Uint8Array } | undefined;

/** A new object each time, since models are kept with it. */
function currentBuiltIns(): BuiltInLanguages {
  if (trainedBy() === built) return builtIns();
  if (retrained?.by !== trainedBy()) {
    languages ??= BUILT_IN_LANGUAGES.map(prepareLanguage);
    retrained = { by: trainedBy(), bytes: packLanguages(languages.map((train) => train())) };
  }
  return openBuiltIns(readerOf(retrained.bytes));
}

export class Material {
  private current?: BuiltInLanguages;
  private all?: Lineup;
  private readonly read = new Map<string, Texts>();

  /** `half` is 0 or 1. */
  constructor(
    private readonly folder: string,
    readonly half: number,
  ) {}

  /** For when a parameter has changed. */
  forgetModels(): void {
    this.current = this.all = undefined;
  }

  /** Undefined if it is not there. */
  pathOf(name: string): string | undefined {
    const found = path.resolve(this.folder, name);
    return fs.existsSync(found) ? found : undefined;
  }

  /** The paths of what a folder holds. */
  entries(name: string): string[] {
    const folder = this.pathOf(name);
    return folder
      ? fs
          .readdirSync(folder)
          .sort()
          .map((entry) => path.join(folder, entry))
      : [];
  }

  /** At most so many of every other item. */
  halfOf<Item>(items: readonly Item[], most = Infinity): readonly Item[] {
    return spread(
      items.filter((_, at) => at % 2 === this.half),
      most,
    );
  }

  /** A folder of `<code>.txt` to learn from, whole. */
  corpora(name: string): Texts {
    const folder = this.pathOf(name);
    if (!this.read.has(name)) this.read.set(name, folder ? readTexts(folder) : new Map());
    return this.read.get(name)!;
  }

  /** The same to test on: at most so many lines of each file's half. */
  tests(name: string, most: number): Texts {
    return new Map([...this.corpora(name)].map(([code, lines]) => [code, this.halfOf(lines, most)]));
  }

  builtIns(): BuiltInLanguages {
    return (this.current ??= currentBuiltIns());
  }

  lineup(corpora: Texts = new Map(), chosen?: readonly string[]): Lineup {
    return new Lineup(new Trainer(this.builtIns()), corporaOf(corpora), chosen);
  }

  everyLanguage(): Lineup {
    return (this.all ??= this.lineup());
  }
}
