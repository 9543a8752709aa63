// One timing, in a process of its own so that nothing is compiled or cached beforehand. Prints it as JSON.
import { createRequire } from 'node:module';
import type { CorpusFile } from '../src/corpus/corpora';
import { documentOf, EIGHT, type Folders, only, readKinds, readTexts, seededRandom, type Texts } from './data';
import { PEERS } from './peers';
import type * as Product from './product';

export type Figures = Record<string, number>;
export type Probes = typeof probes;

const US = 'us';
const MEGABYTE = 1 << 20;
const SENTENCE = 'The ferry leaves the harbour at seven, whatever the weather.';
const { test, train = '' } = JSON.parse(process.argv[2]) as Folders;

/** Loaded when called, so that loading can be timed. */
const product = (): typeof Product => createRequire(__filename)('./product.js') as typeof Product;

function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

/** Milliseconds, and the megabytes by which the process's peak passed what it had before. */
async function cost(work: () => unknown): Promise<Figures> {
  const [start, before] = [performance.now(), process.memoryUsage.rss()];
  await work();
  return { time: performance.now() - start, memory: (process.resourceUsage().maxRSS * 1024 - before) / MEGABYTE };
}

function filesOf(texts: Texts): CorpusFile[] {
  return [...texts].map(([label, lines]) => ({
    label,
    path: `${label}.txt`,
    bytes: new TextEncoder().encode(lines.join('\n')),
  }));
}

function trainOn(worker: Product.Worker, files: CorpusFile[]): void {
  worker.ask('load', { files });
  worker.score(SENTENCE);
}

const probes = {
  /** The second text is as new to the word cache as the first, since another model reads it. */
  async document(who: string, candidates: 'eight' | 'all', written: 'eight' | 'all'): Promise<Figures> {
    const texts = written === 'eight' ? readTexts(train, EIGHT) : readKinds(test)[0].texts;
    const [first, second] = [0, 1].map((skip) => documentOf(texts, MEGABYTE, skip));
    const open = async (): Promise<(text: string) => unknown> =>
      who === US
        ? product().analyser(product().lineupOf([], candidates === 'eight' ? EIGHT : undefined))
        : PEERS[who]();
    const [fresh, another] = [await open(), await open()];
    return {
      first: time(() => fresh(first)),
      cold: time(() => another(second)),
      warm: median([0, 1, 2].map(() => time(() => another(second)))),
    };
  },

  /** Microseconds a sentence, after a warm-up on other text. */
  async sentences(who: string): Promise<Figures> {
    const corpora = readTexts(train, EIGHT);
    const lines = [...only(readKinds(test)[0].texts, EIGHT).values()]
      .flat()
      .map((line) => Buffer.from(line).toString());
    const open = async (): Promise<(text: string) => unknown> =>
      // fastText is fastest unrestricted.
      who === US
        ? product().analyser(product().lineupOf(product().corporaOf(corpora)))
        : PEERS[who](who === 'fastText' ? undefined : EIGHT);
    const warming = await open();
    const end = performance.now() + 1500;
    for (const line of [...corpora.values()].flat().map((_, at, all) => all[(at * 7919) % all.length]))
      if (performance.now() < end) warming(line);
    const detect = who === US ? await open() : warming;
    const pass = (): number => (1000 * time(() => lines.forEach((line) => detect(line)))) / lines.length;
    return { cold: pass(), warm: pass() };
  },

  start(who: string): Promise<Figures> {
    return cost(async () => (who === US ? trainOn(new (product().Worker)(), []) : (await PEERS[who]())(SENTENCE)));
  },

  training(): Figures {
    const texts = readTexts(train, EIGHT);
    const [worker, files] = [new (product().Worker)(), filesOf(texts)];
    const first = time(() => trainOn(worker, files));
    const anew = median(
      [0, 1, 2].map(() => new (product().Worker)()).map((another) => time(() => trainOn(another, files))),
    );
    const grown = new Map(texts);
    const again = [0, 1, 2, 3, 4].map((added) => {
      const changed = filesOf(grown.set('en', [...(grown.get('en') ?? []), `${SENTENCE} ${'a'.repeat(added)}`]));
      return time(() => trainOn(worker, changed));
    });
    return { first, anew, again: median(again) };
  },

  keystroke(): Figures {
    const lines = documentOf(readTexts(train, EIGHT), MEGABYTE).split('\n');
    const marks = (line: string, at: number): string =>
      [
        `\n## ${line}\n\n`,
        `- ${line}\n`,
        `- *${line}*\n\n`,
        `[${line}](https://example.org/${at}) `,
        `\`code\` ${line}\n\n`,
      ][at % 16] ?? `${line}${at % 4 ? ' ' : '\n\n'}`;
    const text = lines.map(marks).join('');
    const worker = new (product().Worker)();
    trainOn(worker, []);
    const type = (at: number, typed: string): void => {
      worker.take({ type: 'edit', document: 'd', edits: [{ start: at, end: at, text: typed }] });
      worker.ask('score', { source: { document: 'd' }, model: 'sequences' });
    };
    const opened = (): number => {
      worker.take({ type: 'open', document: 'd', format: 'markdown' });
      return time(() => type(0, text));
    };
    const first = opened();
    const random = seededRandom();
    const keystroke = median(Array.from({ length: 101 }, () => time(() => type(random(text.length), 'e'))));
    return { first, reopened: opened(), keystroke };
  },

  largeDocument(megabytes: string): Promise<Figures> {
    const text = documentOf(readTexts(train), Number(megabytes) * MEGABYTE);
    const worker = new (product().Worker)();
    trainOn(worker, []);
    return cost(() => worker.score(text)).then((figures) => ({ ...figures, size: Buffer.byteLength(text) }));
  },

  largeCorpora(part: string): Promise<Figures> {
    const texts = [...readTexts(train, EIGHT)].map(
      ([code, lines]) => [code, lines.slice(0, lines.length * Number(part))] as const,
    );
    const [worker, files] = [new (product().Worker)(), filesOf(new Map(texts))];
    return cost(() => trainOn(worker, files));
  },
};

const [name, ...args] = process.argv.slice(3);
void Promise.resolve(
  (probes[name as keyof Probes] as (...given: string[]) => Figures | Promise<Figures>)(...args),
).then((figures) => console.log(JSON.stringify(figures)));
