import { counted, grouped, shortened } from '../../base/phrasing';
import type { Finding } from '../../checking/findings';
import {
  languageNameOf,
  NOT_BUILT_IN,
  SHARE_KINDS,
  SHARE_TITLES,
  type ShareKind,
  type SummaryRow,
  wholePercent,
} from '../../checking/summary-table';
import { kindOf } from '../../checking/tally';
import type { Figure, Notice } from './messages';

export interface Share extends Figure {
  readonly kind: ShareKind;
  readonly title: string;
}

export interface FindingLine {
  readonly kind: ShareKind;
  readonly message: string;
  readonly place: string;
}

export interface RowLine {
  /** Stays the same as the rows are sorted anew. */
  readonly key: string;
  readonly name: string;
  readonly language: string;
  readonly isKnown: boolean;
  readonly shares: readonly Share[];
  readonly findings: string;
  /** Only for the row that is open. */
  readonly opened?: { readonly about: string; readonly findings: readonly FindingLine[] };
}

export interface LanguageSummary {
  readonly kind: 'summary';
  /** Tells this summary from the one before, so that a click never reaches a finding other than the one shown. */
  readonly revision: number;
  readonly headline: string;
  readonly rows: readonly RowLine[];
  readonly footnote?: string;
}

export interface SummaryView {
  readonly isChecking: boolean;
  readonly content: LanguageSummary | Notice;
}

export type SummaryAction =
  | { readonly type: 'toggle'; readonly row: string }
  | { readonly type: 'open'; readonly revision: number; readonly finding: number }
  | { readonly type: 'check' };

/** A file as the table holds it. */
export interface SummarisedFile {
  /** As the workspace shows it. */
  readonly path: string;
  readonly findings: readonly Finding[];
}

const MOST_LISTED = 1000;
const MESSAGE_CHARACTERS = 240;

export function keyOf({ name, language }: SummaryRow<unknown>): string {
  return `${name} ${language}`;
}

/** A file lists only its first findings, so some places are past their end. */
export function findingsOf<File extends SummarisedFile>({ files }: SummaryRow<File>): [File, Finding][] {
  return files
    .flatMap(({ file, findings }) => findings.map((place): [File, Finding] => [file, file.findings[place]]))
    .filter(([, finding]) => finding)
    .slice(0, MOST_LISTED);
}

/** Puts the rows into the words and numbers that their page draws. */
export function buildSummary(
  rows: readonly SummaryRow<SummarisedFile>[],
  opened?: string,
): Omit<LanguageSummary, 'revision' | 'headline'> {
  return {
    kind: 'summary',
    rows: rows.map((row) => ({
      key: keyOf(row),
      name: row.name,
      language: languageNameOf(row),
      isKnown: row.isKnown,
      shares: SHARE_KINDS.map((kind) => {
        const value = row.shares[kind];
        return { kind, title: SHARE_TITLES[kind], value, text: value > 0 ? wholePercent(value) : '–' };
      }),
      findings: grouped(row.findings),
      opened: keyOf(row) === opened ? details(row) : undefined,
    })),
    footnote: rows.every(({ isKnown }) => isKnown) ? undefined : NOT_BUILT_IN,
  };
}

function details(row: SummaryRow<SummarisedFile>): RowLine['opened'] {
  const findings = findingsOf(row).map(([{ path }, finding]) => ({
    kind: kindOf(finding),
    message: shortened(finding.message, MESSAGE_CHARACTERS),
    place: `${path}:${finding.line + 1}`,
  }));
  const shares = SHARE_KINDS.filter((kind) => row.shares[kind] > 0).map(
    (kind) => `${SHARE_TITLES[kind]}: ${wholePercent(row.shares[kind])}.`,
  );
  const about = [
    `${counted(row.words, 'word')} in ${counted(row.files.length, 'file')}.`,
    ...shares,
    row.findings === 0 && 'No findings.',
    row.findings > findings.length && `The first ${grouped(findings.length)} findings are listed.`,
    row.accepted > 0 && `${counted(row.accepted, 'passage')} accepted.`,
    row.unfinished > 0 && `${counted(row.unfinished, 'passage')} marked as untranslated.`,
  ];
  return { about: about.filter(Boolean).join(' '), findings };
}
