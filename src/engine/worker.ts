import { messageOf } from '../base/errors';
import { checkDocumentSize } from '../base/limits';
import { parameters } from '../base/parameters';
import { done, PAUSE, type Task } from '../base/task';
import { shortenedCheck } from '../checking/backlog';
import type * as Declaring from '../checking/declaring/declare';
import { checkDocument } from '../checking/findings';
import { languagesOfText } from '../checking/spell-checkers/text-languages';
import { CorporaParser, type Corpus, type Sample } from '../corpus/corpora';
import { WORK } from '../corpus/work';
import { readProse } from '../formats/read-prose';
import type { Format } from '../formats/registry';
import type { BuiltInLanguages } from '../scoring/built-in';
import { candidatesNamed, preferredAmong } from '../scoring/candidates';
import { assess } from '../scoring/evaluation/assess';
import { evaluate } from '../scoring/evaluation/evaluate';
import { explain } from '../scoring/explain';
import { withGarbling } from '../scoring/garbling';
import { Lineup } from '../scoring/lineup';
import type { Analysis, Context, Model } from '../scoring/model';
import { readingCostBy } from '../scoring/reading-cost';
import { textToScore } from '../scoring/text-to-score';
import { Trainer } from '../scoring/trainer';
import { noText } from '../scoring/verdict';
import { guessCodePagesBy } from '../text/decode-guess';
import { LOST } from '../text/garbled/undo';
import type { Prose } from '../text/prose';
import { hasWords } from '../text/word-scanner';
import { EditedDocument } from './edited-document';
import { buffersIn } from './engine';
import {
  type CorporaSummary,
  type FromWorker,
  type Input,
  NotLoadedError,
  type Output,
  type Preference,
  type Request,
  type RequestName,
  type ScoreInput,
  type Source,
  type ToWorker,
  type Update,
} from './messages';
import { tabulate, tintsOf } from './passage-table';

/** How long a task runs before it reports progress and lets other messages in. */
const SLICE_MILLISECONDS = 40;

/** The far end of the scoring worker: returns its message handler. It opens the built-in languages when needed. */
export function serve(
  post: (message: FromWorker, transfer?: ArrayBuffer[]) => void,
  openBuiltIns: () => Promise<BuiltInLanguages>,
): (message: ToWorker) => void {
  const state = new WorkerState();
  let opening: Promise<BuiltInLanguages> | undefined;
  const running = new Set<number>();

  async function answer(request: Request): Promise<void> {
    const { id } = request;
    running.add(id);
    try {
      if (!state.builtIns && (request.name === 'load' || request.name === 'corpusWork')) {
        state.builtIns = await (opening ??= openBuiltIns());
        guessCodePagesBy(readingCostBy(new Trainer(state.builtIns)));
      }
      const task = state.answer(request);
      for (let sliceStart = performance.now(); running.has(id);) {
        const step = task.next();
        if (step.done) {
          const output = step.value;
          return post({ type: 'result', id, output }, request.name === 'corpusWork' ? buffersIn(output) : []);
        }
        if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
        if (step.value !== PAUSE) post({ type: 'progress', id, progress: step.value });
        await new Promise((resume) => setTimeout(resume));
        sliceStart = performance.now();
      }
    } catch (error) {
      post({ type: 'failure', id, name: error instanceof Error ? error.name : '', message: messageOf(error) });
    } finally {
      running.delete(id);
    }
  }

  return (message) => {
    if (message.type === 'request') void answer(message);
    else if (message.type === 'cancel') running.delete(message.id);
    else state.take(message);
  };
}

/** What the worker holds for one detector. */
interface LoadedCorpora {
  readonly parser: CorporaParser;
  readonly trainer: Trainer;
  corpora?: readonly Corpus[];
  lineup?: Lineup;
}

interface Analysed extends Analysis {
  readonly prose: Prose;
  /** Undefined when there was nothing to score, and so no reason to train. */
  readonly model?: Model;
  /** The candidates that were preferred, as one key. */
  readonly preferred?: string;
}

function preferredOf({ candidates }: Model, { named, assumed }: Preference = {}): Set<number> {
  if (named || !assumed) return preferredAmong(candidates, named ?? []);
  const own = candidates.flatMap(({ label, corpora }) => (corpora.length > 0 ? label : []));
  // Among the user's own labels alone, a preference for all of them is none.
  return own.length === candidates.length ? new Set() : candidatesNamed(candidates, [...assumed, ...own]);
}

/** All that the worker knows, and its answer to each message. A task reads its document before its first pause. */
export class WorkerState {
  private readonly detectors = new Map<string, LoadedCorpora>();
  private readonly documents = new Map<string, EditedDocument>();
  /** The status bar, the tints and the chart all ask about the same text. */
  private readonly analyses = new WeakMap<Prose, Analysed>();

  private readonly handlers: { [Name in RequestName]: (detector: string, input: Input<Name>) => Task<Output<Name>> } = {
    load: (detector, input) => done(this.load(detector, input)),
    samples: (detector, input) => done(this.samples(detector, input)),
    corpusWork: (_, { name, args }) => done(Reflect.apply(WORK[name], undefined, args)),
    score: (detector, input) => this.analyse(detector, input, ({ score }) => score),
    passages: (detector, input) => this.analyse(detector, input, ({ passages }) => passages),
    passageTable: (detector, input) =>
      this.analyse(detector, input, ({ passages, score }) => tabulate(passages, score)),
    spelling: (detector, input) => {
      const { text } = this.open(input.source);
      return this.analyse(detector, input, (analysed) => languagesOfText(text, analysed));
    },
    tints: (detector, input) =>
      this.analyse(detector, input, ({ passages, score, prose }) => tintsOf(passages, score, prose)),
    explain: (detector, input) =>
      this.analyse(detector, input, (analysed) => ({
        score: analysed.score,
        explanation: explain(analysed.model, analysed.prose, analysed),
      })),
    check: (detector, input) => this.check(detector, input),
    declare: (_, { source, passages }) => {
      const { text, format } = this.open(source);
      // Loaded only now, so that its Markdown parser costs nothing when the worker starts.
      // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals
      const { declareLanguages } = require('../checking/declaring/declare') as typeof Declaring;
      return done(declareLanguages(text, format, passages));
    },
    assess: (detector, { model, label, added }) => assess(this.lineupOf(detector), model, label, added),
    evaluate: (detector, { model }) => evaluate(this.lineupOf(detector), model),
  };

  /** Only `load` needs the built-in languages. */
  constructor(public builtIns?: BuiltInLanguages) {}

  answer<Name extends RequestName>({ detector, name, input }: Request<Name>): Task<Output<Name>> {
    return this.handlers[name](detector, input);
  }

  take(update: Update): void {
    if (update.type === 'open') this.documents.set(update.document, new EditedDocument(update.format));
    else if (update.type === 'edit') this.documents.get(update.document)?.edit(update.edits);
    else if (update.type === 'close') this.documents.delete(update.document);
    else this.detectors.delete(update.detector);
  }

  private load(id: string, { files, encoding, languages }: Input<'load'>): CorporaSummary {
    const loaded = this.detectors.get(id) ?? { parser: new CorporaParser(), trainer: new Trainer(this.builtIns!) };
    this.detectors.set(id, loaded);
    const { corpora, problems } = loaded.parser.parse(files, encoding);
    loaded.corpora = corpora;
    const lineup = (loaded.lineup = new Lineup(loaded.trainer, corpora, languages));
    return {
      labels: corpora.map(({ label, samples }) => ({
        label,
        samples: samples.length,
        characters: samples.reduce((sum, { text }) => sum + text.length, 0),
      })),
      languages: lineup.languages,
      problems: [...problems, ...lineup.problems],
    };
  }

  private samples(detector: string, { label, from, to, step }: Input<'samples'>): Sample[] {
    const corpora = this.detectors.get(detector)?.corpora;
    if (!corpora) throw new NotLoadedError();
    const samples = corpora.find((corpus) => corpus.label === label)?.samples ?? [];
    return samples.slice(from, to).filter((_, index) => index % step === 0);
  }

  private *analyse<Result>(detector: string, input: ScoreInput, pick: (analysed: Analysed) => Result): Task<Result> {
    const { text, read, document } = this.open(input.source);
    const prose = textToScore(input.model, text, read, input.selections);
    // A file that is open in the wrong encoding may have no letters left.
    if (!prose.chunks.some(({ text }) => hasWords(text) || text.includes(LOST)))
      return pick({ ...noText(input.model), prose });
    const isSelection = !!input.selections?.length;
    const whole = isSelection && input.preference?.followsDocument ? textToScore(input.model, text, read) : undefined;
    const model = yield* this.lineupOf(detector).model(input.model);
    const preferred = preferredOf(model, input.preference);
    if (whole) {
      const { shares } = (yield* this.analysed(model, whole, { document, preferred })).score;
      const main = shares.filter(({ share }) => share >= parameters.passages.leastHostShare);
      for (const { label } of main)
        if (label) preferred.add(model.candidates.findIndex((each) => each.label === label));
    }
    const analysed = yield* this.analysed(model, prose, { document: isSelection ? undefined : document, preferred });
    const { trainer } = this.lineupOf(detector);
    return pick({ ...analysed, score: withGarbling(analysed.score, prose, text, model, trainer) });
  }

  private *analysed(model: Model, prose: Prose, context: Context): Task<Analysed> {
    const preferred = [...(context.preferred ?? [])].join();
    const last = this.analyses.get(prose);
    if (last?.model === model && last.preferred === preferred) return last;
    const analysed = { ...(yield* model.analyseInSteps(prose, context)), prose, model, preferred };
    this.analyses.set(prose, analysed);
    return analysed;
  }

  private *check(detector: string, { source, expectation, most }: Input<'check'>): Task<Output<'check'>> {
    const { text, format, read, document: identity } = this.open(source);
    const check = yield* checkDocument(this.lineupOf(detector), { text, format, prose: read(), identity }, expectation);
    return shortenedCheck(check, most);
  }

  private open(source: Source): { text: string; format: Format; read: () => Prose; document?: EditedDocument } {
    if ('text' in source) {
      checkDocumentSize(source.text.length, 'The text');
      return { ...source, read: () => readProse(source.text, source.format) };
    }
    const document = this.documents.get(source.document);
    if (!document) throw new Error(`${source.document} was closed before it could be scored.`);
    checkDocumentSize(document.text.length, 'The document');
    return { text: document.text, format: document.format, read: () => document.prose(), document };
  }

  private lineupOf(detector: string): Lineup {
    const lineup = this.detectors.get(detector)?.lineup;
    if (!lineup) throw new NotLoadedError('The corpora have not been loaded.');
    return lineup;
  }
}
