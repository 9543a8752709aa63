// What `check --summary` prints.
import { grouped } from '../base/phrasing';
import {
  languageNameOf,
  NOT_BUILT_IN,
  SHARE_KINDS,
  SHARE_TITLES,
  type SummaryRow,
  wholePercent,
} from '../checking/summary-table';
import { toJson } from './check-reports';
import { printable } from './output';

type Row = SummaryRow<string>;

/** The others are left out where they would hold only noughts. */
const COUNTS = { findings: 'Findings', accepted: 'Accepted', unfinished: 'Unfinished' } as const;
const TEXT_COLUMNS = 2;

export function summaryAsText(rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const counts = (Object.keys(COUNTS) as (keyof typeof COUNTS)[]).filter(
    (count) => count === 'findings' || rows.some((row) => row[count] > 0),
  );
  const table = [
    [
      'Locale or folder',
      'Language',
      'Files',
      'Words',
      ...Object.values(SHARE_TITLES),
      ...counts.map((count) => COUNTS[count]),
    ],
    ...rows.map((row) => [
      printable(row.name) + (row.isKnown ? '' : ' *'),
      printable(languageNameOf(row)),
      grouped(row.files.length),
      grouped(row.words),
      ...SHARE_KINDS.map((kind) => (row.shares[kind] > 0 ? wholePercent(row.shares[kind]) : '-')),
      ...counts.map((count) => grouped(row[count])),
    ]),
  ];
  const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  const padded = (cell: string, column: number): string =>
    column < TEXT_COLUMNS ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const lines = table.map((cells) => cells.map(padded).join('  '));
  return rows.every(({ isKnown }) => isKnown) ? lines : [...lines, `* ${NOT_BUILT_IN}`];
}

export function summaryAsJson(rows: readonly Row[]): string[] {
  return rows.map((row) => toJson({ ...row, files: row.files.length }));
}
