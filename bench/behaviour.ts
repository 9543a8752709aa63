// What the product promises beyond the likeliest label: verdicts, passages, checks and the corpus report.
import { finish } from '../src/base/task';
import { checkDocument } from '../src/checking/findings';
import { evaluate } from '../src/scoring/evaluation/evaluate';
import type { Lineup } from '../src/scoring/lineup';
import { plainProse } from '../src/text/prose';
import { EIGHT, type Folders, only, printTable, readKinds, readTexts, seededRandom, type Texts } from './data';
import { analyser, corporaOf, lineupOf } from './product';

type Row = [measure: string, percent: number];

const PAGE = 2000;
const SENTENCES_IN_DOCUMENT = 20;

export function reportBehaviour({ test, train = '' }: Folders): void {
  const [sentences, pairs = sentences, words = pairs] = readKinds(test).map(({ texts }) => texts);
  const corpora = readTexts(train, EIGHT);
  const trained = lineupOf(corporaOf(corpora));
  const rows = [
    ...unknowns(sentences, corpora),
    ...repeats(words),
    ...smallLabel(only(sentences, EIGHT), corpora),
    ...passages(only(sentences, EIGHT), trained),
    ...checks('eight, trained', only(sentences, EIGHT), only(pairs, EIGHT), trained),
    ...checks('all built in', sentences, pairs, lineupOf([])),
    ...mislabelled(corpora),
  ];
  printTable('Behaviour', [['Measure', '%'], ...rows.map(([measure, percent]) => [measure, percent.toFixed(1)])]);
}

function percentOf(texts: Texts, holds: (line: string, code: string) => boolean): number {
  const outcomes = [...texts].flatMap(([code, lines]) => lines.map((line) => holds(line, code)));
  return (100 * outcomes.filter(Boolean).length) / outcomes.length;
}

function unknowns(sentences: Texts, corpora: Texts): Row[] {
  const known = ['en', 'la'];
  const analyse = analyser(lineupOf(corporaOf(only(corpora, known))));
  const isUnknown = (line: string): boolean => analyse(line).score.verdict === 'unknown';
  const inLatinScript = ([code, lines]: [string, readonly string[]]): boolean =>
    !known.includes(code) && lines.join('').replace(/\P{sc=Latin}/gu, '').length > lines.join('').length / 2;
  return [
    [
      'Trained on en and la: `unknown` for sentences in other Latin-script languages',
      percentOf(new Map([...sentences].filter(inLatinScript)), isUnknown),
    ],
    ['… for their own sentences', percentOf(only(sentences, known), isUnknown)],
  ];
}

function repeats(words: Texts): Row[] {
  const analyse = analyser(lineupOf([]));
  const wrongMatches = (times: number): number =>
    percentOf(words, (word, code) => {
      const { verdict, label } = analyse(`${word} `.repeat(times)).score;
      return verdict === 'match' && label !== code;
    });
  return [
    ['One word, with every language on: a wrong `match`', wrongMatches(1)],
    ['… the word said twenty times', wrongMatches(20)],
  ];
}

function smallLabel(sentences: Texts, corpora: Texts): Row[] {
  const won = [...corpora].map(([small, lines]) => {
    const analyse = analyser(lineupOf(corporaOf(new Map(corpora).set(small, [lines.join('\n').slice(0, PAGE)]))));
    return percentOf(only(sentences, [small]), (line) => analyse(line).score.labels.at(0)?.label === small);
  });
  return [
    [
      'A label of 2 KB beside seven whole ones: its sentences right, mean of the eight',
      won.reduce((a, b) => a + b) / won.length,
    ],
  ];
}

function passages(sentences: Texts, lineup: Lineup): Row[] {
  const analyse = analyser(lineup);
  const random = seededRandom();
  const lettersIn = (text: string): number => text.replace(/\P{L}/gu, '').length;
  const letters = { right: 0, all: 0 };
  for (let documents = 0; documents < 500; documents++) {
    const runs = Array.from({ length: 8 }, () => {
      const [code, lines] = [...sentences][random(sentences.size)];
      return { code, text: `${Array.from({ length: 1 + random(4) }, () => lines[random(lines.length)]).join(' ')} ` };
    });
    const found = analyse(runs.map(({ text }) => text).join('')).passages;
    let offset = 0;
    for (const { code, text } of runs) {
      const part = (start: number, end: number): string =>
        text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
      for (const { start, end, label } of found) if (label === code) letters.right += lettersIn(part(start, end));
      letters.all += lettersIn(text);
      offset += text.length;
    }
  }
  const documentsOf = (lines: readonly string[]): string[] =>
    lines.flatMap((_, at) =>
      at % SENTENCES_IN_DOCUMENT === 0 ? lines.slice(at, at + SENTENCES_IN_DOCUMENT).join(' ') : [],
    );
  const documents = new Map([...sentences].map(([code, lines]) => [code, documentsOf(lines)]));
  return [
    [
      'Runs of 1–4 sentences in eight languages: letters in a passage of the right label',
      (100 * letters.right) / letters.all,
    ],
    [
      `Documents of ${SENTENCES_IN_DOCUMENT} sentences from one language's file: one passage`,
      percentOf(documents, (text) => analyse(text).passages.length === 1),
    ],
    ['… a `match`', percentOf(documents, (text) => analyse(text).score.verdict === 'match')],
  ];
}

function checks(name: string, sentences: Texts, pairs: Texts, lineup: Lineup): Row[] {
  const findings = (text: string, language: string): readonly { start: number; end: number }[] =>
    finish(checkDocument(lineup, { text, format: 'plain', prose: plainProse(text) }, { language })).findings;
  const isReported = (line: string, code: string): boolean => findings(line, code).length > 0;
  const random = seededRandom();
  const isFoundWhenPlanted = (line: string, code: string): boolean => {
    const [host, lines] = [...sentences].filter(([other]) => other !== code)[random(sentences.size - 1)];
    const [before, after] = [0, 1].map(() => lines[random(lines.length)]);
    const middle = before.length + line.length / 2;
    return findings(`${before} ${line} ${after}`, host).some(({ start, end }) => start <= middle && middle <= end);
  };
  return [
    [`Expected language (${name}): false reports on sentences`, percentOf(sentences, isReported)],
    ['… on word pairs', percentOf(pairs, isReported)],
    ['… foreign sentences found, planted inside a paragraph', percentOf(sentences, isFoundWhenPlanted)],
  ];
}

function mislabelled(corpora: Texts): Row[] {
  const random = seededRandom();
  const codes = [...corpora.keys()];
  const mixed = new Map<string, string[]>(codes.map((code) => [code, []]));
  const swapped = new Set<string>();
  for (const [index, lines] of [...corpora.values()].entries()) {
    for (const line of lines) {
      const shift = random(50) === 0 ? 1 + random(codes.length - 1) : 0;
      if (shift > 0) swapped.add(line);
      mixed.get(codes[(index + shift) % codes.length])?.push(line);
    }
  }
  const { suspects } = finish(evaluate(lineupOf(corporaOf(mixed)), 'sequences'));
  const caught = suspects.filter(({ sample }) => swapped.has(sample.text)).length;
  return [
    ['2% of labels swapped: listed by the corpus report', (100 * caught) / swapped.size],
    ['… of those listed, swapped', (100 * caught) / suspects.length],
  ];
}
