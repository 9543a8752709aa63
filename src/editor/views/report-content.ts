import { counted, grouped, shortened } from '../../base/phrasing';
import { type LabelNamer, labelNamer } from '../../languages/labels';
import type { Accuracy, Confusion, CorpusReport, ReliabilityBin, Suspect } from '../../scoring/evaluation/report';
import { MODELS } from '../../scoring/model';
import { percent } from '../../scoring/wording';
import type { Figure, Notice } from './messages';

export interface AccuracyRow {
  readonly name: string;
  readonly tested: string;
  /** Left out when nothing could be tested. */
  readonly accuracy?: Figure;
}

export interface SuspectRow {
  readonly excerpt: string;
  readonly place: string;
  readonly name: string;
  readonly likely: string;
  readonly probability: string;
}

export interface Matrix {
  /** The rows' labels in the same order, so that right answers lie on the diagonal, then any other answers. */
  readonly columns: readonly string[];
  /** A cell's value is its part of the row. */
  readonly rows: readonly { readonly name: string; readonly cells: readonly Figure[] }[];
  readonly caption: string;
  /** The wrong answers, commonest first. Empty when the rows and columns show them all. */
  readonly mixUps: readonly { readonly actual: string; readonly predicted: string; readonly count: string }[];
}

export interface ReliabilityPoint {
  readonly probability: number;
  readonly accuracy: number;
  readonly count: number;
  readonly description: string;
}

export interface Report {
  readonly kind: 'report';
  /** Tells this report from the one before, so that a click never reaches a sample other than the one shown. */
  readonly revision: number;
  readonly method: string;
  readonly totals: readonly { readonly name: string; readonly figure: string }[];
  readonly suspects: readonly SuspectRow[];
  readonly advice: readonly { readonly name: string; readonly text: string }[];
  /** The least accurate first. */
  readonly labels: readonly AccuracyRow[];
  readonly lengths: readonly AccuracyRow[];
  readonly matrix: Matrix;
  readonly reliability: readonly ReliabilityPoint[];
}

export interface ReportView {
  readonly folders: readonly string[];
  readonly folder: number;
  /** From 0 to 1, while the content is about to be replaced. */
  readonly progress?: number;
  readonly content: Report | Notice;
}

export type ReportAction =
  | { readonly type: 'open' | 'move'; readonly revision: number; readonly suspect: number }
  | { readonly type: 'folder'; readonly folder: number }
  | { readonly type: 'cancel' };

const EXCERPT_CHARACTERS = 240;
const MOST_SUSPECTS = 1000;

/** Puts a report into the words and numbers that its page draws. Suspects keep their places in the list. */
export function buildReport(report: CorpusReport): Omit<Report, 'revision'> {
  const { accuracy, tested, folds, model, labels, suspects } = report;
  // The classic models' probabilities measure nothing.
  const calibrated = !MODELS[model].noiseless && report.reliability.length > 0;
  const name = namer(
    report.confusion,
    labels.map(({ label }) => label),
  );
  return {
    kind: 'report',
    method:
      accuracy === null
        ? 'There is too little text to hold any back for a test.'
        : `${counted(tested, 'sample')}, each scored by a “${model}” model that had not seen it (${folds} folds).`,
    totals: [
      { name: 'Accuracy', figure: accuracy === null ? '–' : measured(accuracy) },
      { name: 'Labels', figure: grouped(labels.length) },
      { name: 'Suspects', figure: grouped(suspects.length) },
      ...(calibrated ? [{ name: 'Calibration error', figure: report.calibrationError.toFixed(3) }] : []),
    ],
    suspects: suspects.slice(0, MOST_SUSPECTS).map((each) => suspectRow(each, name)),
    advice: labels.flatMap(({ label, advice }) => (advice === null ? [] : [{ name: name(label), text: advice }])),
    labels: labels
      .toSorted((a, b) => (a.accuracy ?? -1) - (b.accuracy ?? -1))
      .map((each) => accuracyRow(name(each.label), each)),
    lengths: report.lengths.map((each) => accuracyRow(each.length, each)),
    matrix: buildMatrix([...report.confusion, ...report.neighbours]),
    reliability: calibrated ? report.reliability.map(reliabilityPoint) : [],
  };
}

function namer(confusion: readonly Confusion[], untested: readonly string[] = []): LabelNamer {
  const among = [...new Set([...untested, ...confusion.flatMap(({ actual, predicted }) => [actual, predicted])])];
  return labelNamer(among);
}

/** Unlike a probability, a measured part can be 100%; but only if it is exactly that. */
function measured(part: number): string {
  return part === 1 ? '100%' : `${Math.min(99.9, 100 * part).toFixed(1)}%`;
}

function accuracyRow(name: string, { tested, accuracy }: Accuracy): AccuracyRow {
  const figure = accuracy === null ? undefined : { value: accuracy, text: measured(accuracy) };
  return { name, tested: grouped(tested), accuracy: figure };
}

function suspectRow({ label, sample, likely, probability }: Suspect, name: LabelNamer): SuspectRow {
  return {
    excerpt: shortened(sample.text.slice(0, 2 * EXCERPT_CHARACTERS).replace(/\s+/g, ' '), EXCERPT_CHARACTERS),
    place: `${sample.path}:${sample.line + 1}`,
    name: name(label),
    likely: name(likely),
    probability: percent(probability),
  };
}

function reliabilityPoint(bin: ReliabilityBin): ReliabilityPoint {
  const { count, probability, accuracy } = bin;
  const description = `${counted(count, 'answer')} given at ${percent(probability)}: ${measured(accuracy)} right`;
  return { ...bin, description };
}

const MOST_ROWS = 12;
/** Answers that are not rows, such as built-in languages, get this many columns before they are pooled. */
const MOST_EXTRA_COLUMNS = 3;
const MOST_MIX_UPS = 1000;

/** A matrix small enough to read. Of many labels it keeps those in the commonest mix-ups, and lists the mix-ups. */
export function buildMatrix(confusion: readonly Confusion[]): Matrix {
  const name = namer(confusion);
  const mixUps = confusion.filter(({ actual, predicted }) => actual !== predicted).sort((a, b) => b.count - a.count);
  const tested = new Set(confusion.map(({ actual }) => actual));
  const confused = mixUps.flatMap(({ actual, predicted }) => [actual, predicted]).filter((label) => tested.has(label));
  const rows = [...new Set([...confused, ...tested])].slice(0, MOST_ROWS);
  rows.sort((a, b) => name(a).localeCompare(name(b), 'en'));

  const answers = new Set(mixUps.filter(({ actual }) => rows.includes(actual)).map(({ predicted }) => predicted));
  const extras = [...answers].filter((label) => !rows.includes(label));
  const pooled = extras.length > MOST_EXTRA_COLUMNS;
  const columns = pooled ? rows : [...rows, ...extras];
  const names = [...columns.map(name), ...(pooled ? ['Any other'] : [])];

  const cellsOf = (label: string): Matrix['rows'][number]['cells'] => {
    const counts = names.map(() => 0);
    for (const { actual, predicted, count } of confusion) {
      if (actual === label) counts[columns.includes(predicted) ? columns.indexOf(predicted) : columns.length] += count;
    }
    const total = counts.reduce((sum, count) => sum + count);
    return counts.map((count) => ({ value: count / total, text: grouped(count) }));
  };

  const partial = rows.length < tested.size;
  const scope = partial ? ` Shown: ${rows.length} of ${tested.size} labels, the most confused among them.` : '';
  return {
    columns: names,
    rows: rows.map((label) => ({ name: name(label), cells: cellsOf(label) })),
    caption: `Each row is a label's samples; each column, what they were read as.${scope}`,
    mixUps: (partial || pooled ? mixUps.slice(0, MOST_MIX_UPS) : []).map(({ actual, predicted, count }) => ({
      actual: name(actual),
      predicted: name(predicted),
      count: grouped(count),
    })),
  };
}
