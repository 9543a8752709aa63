// Whole files as people keep them, and changes of language inside a sentence.
import fs from 'node:fs';
import path from 'node:path';
import { spread } from '../src/base/arrays';
import { finish } from '../src/base/task';
import { readProse } from '../src/formats/read-prose';
import { formatOf } from '../src/formats/registry';
import { DEFAULT_MODEL } from '../src/scoring/model';
import { decodeText } from '../src/text/decode';
import { EIGHT, type Folders, printTable, readKinds, type Texts } from './data';
import { type Divide, DIVIDERS, PEERS } from './peers';
import { languagesIn, longSentences, plantPhrases, readSwitching, wordsRight } from './phrases';
import { analyser, lineupOf } from './product';

const percent = (outcomes: readonly boolean[]): string =>
  ((100 * outcomes.filter(Boolean).length) / outcomes.length).toFixed(1);

export async function reportRealText({ test, documents, switching }: Folders): Promise<void> {
  const [{ texts }] = readKinds(test);
  if (documents) await reportDocuments(documents, [...texts.keys()]);
  if (switching) await reportPhrases(switching, texts);
}

/** The folder holds `<language>/…/<file>`. Lingua's candidates are `codes`. */
async function reportDocuments(folder: string, codes: readonly string[]): Promise<void> {
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .map((file) => {
      const { text } = decodeText(fs.readFileSync(path.join(folder, file)), file);
      return { code: file.split(path.sep)[0], text, prose: readProse(text, formatOf(file)) };
    });
  const model = finish(lineupOf([]).model(DEFAULT_MODEL));
  const scores = files.map(({ code, prose }) => ({ code, ...model.analyse(prose).score }));
  const rows = [
    ['Detector', 'Named right, %', '… as a match', '… given only the prose that we find'],
    [
      'Language Score',
      percent(scores.map(({ code, label }) => label === code)),
      percent(scores.map(({ code, label, verdict }) => label === code && verdict === 'match')),
      '',
    ],
  ];
  for (const name of Object.keys(DIVIDERS)) {
    const detect = await PEERS[name](codes);
    const whole = files.map(({ code, text }) => detect(text).label === code);
    const helped = files.map(
      ({ code, prose }) => detect(prose.chunks.map(({ text }) => text).join(' ')).label === code,
    );
    rows.push([name, percent(whole), '', percent(helped)]);
  }
  printTable(`${files.length} files in one language each`, rows);
}

async function reportPhrases(file: string, texts: Texts): Promise<void> {
  const real = readSwitching(file);
  const spoken = languagesIn(real);
  const plain = EIGHT.flatMap((code) => spread(longSentences(texts, code), 200)).map((words) => words.join(' '));
  const planted = plantPhrases(texts, 60);
  const ours = (codes?: readonly string[]): Divide => {
    const analyse = analyser(lineupOf([], codes));
    return (text) => analyse(text).passages;
  };
  const rows = [
    [
      'Detector',
      `Words right, ${spoken.join(' and ')} as candidates`,
      '… all',
      'Four planted words',
      'Plain sentences split',
    ],
  ];
  const addRow = (name: string, pair: Divide, all: Divide): void => {
    const split = percent(plain.map((text) => new Set(all(text).map(({ label }) => label)).size > 1));
    rows.push([name, ...[wordsRight(real, pair), wordsRight(real, all), wordsRight(planted, all)].map(percent), split]);
  };
  addRow('Language Score', ours(spoken), ours());
  for (const [name, open] of Object.entries(DIVIDERS)) addRow(name, await open(spoken), await open([...texts.keys()]));
  printTable('Phrases, %', rows);
}
