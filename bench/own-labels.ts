// Whether the probability is true for a user's own labels: close standards, labels that do not differ, and relatives.
import fs from 'node:fs';
import path from 'node:path';
import { calibrationErrorOf } from '../src/scoring/evaluation/report';
import type { Score } from '../src/scoring/result';
import { type Folders, only, printTable, readKinds, readTexts, seededRandom, type Texts } from './data';
import { analyser, corporaOf, lineupOf } from './product';

const SIZES = { 'a page': 30, '600 lines': 600 };
const SENTENCES_IN_TEXT = 10;
/** Each taught language, and its relatives. Close standards, such as Malay beside Indonesian, are left out. */
export const RELATIVES: Readonly<Record<string, readonly string[]>> = {
  es: ['pt', 'ca', 'it'],
  sv: ['da', 'nb', 'nn'],
  nl: ['af', 'de'],
  cs: ['sk', 'pl'],
  bg: ['mk', 'sr', 'ru'],
  hi: ['mr'],
};

interface Outcome {
  readonly label: string;
  readonly score: Score;
}

export function reportOwnLabels({ test, train = '', close }: Folders): void {
  const [{ texts: sentences }] = readKinds(test);
  if (close) printTable('Own labels that hardly differ', closeStandards(close));
  const rows = [...randomSplit(readTexts(train, ['en']), sentences), ...relatives(train, sentences)];
  printTable('Own labels', [['Measure', '%'], ...rows]);
}

function outcomesOf(corpora: Texts, tests: Texts, languages?: readonly string[]): Outcome[] {
  const analyse = analyser(lineupOf(corporaOf(corpora), languages));
  return [...tests].flatMap(([label, lines]) => lines.map((line) => ({ label, score: analyse(line).score })));
}

const isRight = ({ label, score }: Outcome): boolean => score.labels.at(0)?.label === label;
const isMatch = ({ score }: Outcome): boolean => score.verdict === 'match';
const isUnknown = ({ score }: Outcome): boolean => score.verdict === 'unknown';
const percent = (outcomes: readonly Outcome[], holds: (outcome: Outcome) => boolean): string =>
  ((100 * outcomes.filter(holds).length) / outcomes.length).toFixed(1);

/** `folder` holds `<task>/train/<label>.txt` and `<task>/test/<label>.txt`. */
function closeStandards(folder: string): string[][] {
  const rows = Object.entries(SIZES).map(([size, most]) => {
    const tasks = fs.readdirSync(folder).map((task) => {
      const [corpora, tests] = ['train', 'test'].map((part) => readTexts(path.join(folder, task, part)));
      return outcomesOf(new Map([...corpora].map(([label, lines]) => [label, lines.slice(0, most)])), tests);
    });
    const errors = tasks.map((task) =>
      calibrationErrorOf(
        task.map((each) => ({ right: isRight(each), probability: each.score.labels.at(0)?.probability ?? 0 })),
      ),
    );
    const all = tasks.flat();
    return [
      size,
      percent(all, isRight),
      percent(all, (each) => isMatch(each) && isRight(each)),
      percent(all, (each) => isMatch(each) && !isRight(each)),
      (errors.reduce((sum, error) => sum + error) / errors.length).toFixed(3),
    ];
  });
  return [['Each label taught', 'Accuracy, %', 'Right match, %', 'Wrong match, %', 'Calibration error'], ...rows];
}

function randomSplit(english: Texts, sentences: Texts): string[][] {
  const random = seededRandom();
  const halves: string[][] = [[], []];
  for (const line of [...english.values()].flat()) halves[random(2)].push(line);
  const tests = only(sentences, ['en']);
  return Object.entries({ ...SIZES, 'all of it': Infinity }).map(([size, most]) => {
    const corpora = new Map(halves.map((lines, half) => [`half ${half}`, lines.slice(0, most)]));
    const [short, long] = [tests, joined(tests)].map((texts) => percent(outcomesOf(corpora, texts), isMatch));
    return [`English split at random, ${size}: \`match\` for sentences / ten-sentence texts`, `${short} / ${long}`];
  });
}

function relatives(train: string, sentences: Texts): string[][] {
  const taught = Object.keys(RELATIVES);
  const corpora = readTexts(train, taught);
  const [related, own] = [Object.values(RELATIVES).flat(), taught].map((codes) =>
    outcomesOf(corpora, joined(only(sentences, codes))),
  );
  const pair = ['en', 'la'];
  const besidePair = (name: string, all: readonly Outcome[]): string[] => {
    const among = (codes: readonly string[]): Outcome[] => all.filter(({ label }) => codes.includes(label));
    const groups = [all.filter(({ label }) => !pair.includes(label)), among(['it']), among(['es']), among(pair)];
    return [
      `en and la, ${name}: \`unknown\` for sentences in other languages / Italian / Spanish / their own`,
      groups.map((group) => percent(group, isUnknown)).join(' / '),
    ];
  };
  return [
    [`Taught ${taught.join(', ')}: \`match\` for ten-sentence texts in their relatives`, percent(related, isMatch)],
    ['… named rightly as what they read as', percent(related, ({ label, score }) => score.readsAs === label)],
    ['… `match` for their own', percent(own, (each) => isMatch(each) && isRight(each))],
    besidePair('trained', outcomesOf(readTexts(train, pair), sentences)),
    besidePair('built in', outcomesOf(new Map(), sentences, pair)),
  ];
}

function joined(texts: Texts): Texts {
  const join = (lines: readonly string[]): string[] =>
    Array.from({ length: Math.floor(lines.length / SENTENCES_IN_TEXT) }, (_, at) =>
      lines.slice(at * SENTENCES_IN_TEXT, (at + 1) * SENTENCES_IN_TEXT).join(' '),
    );
  return new Map([...texts].map(([code, lines]) => [code, join(lines)]));
}
