import type { Figure, Notice } from '../messages';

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
