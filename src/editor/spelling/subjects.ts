import type * as vscode from 'vscode';
import { passageAt, type PassageTable, rowNear } from '../../engine/passage-table';
import type { Span } from '../../text/prose';

/** What a spell checker can be told the language of. A null label means that the language is unknown. */
export type Subject =
  | { readonly scope: 'file'; readonly label: string | null }
  | { readonly scope: 'passage'; readonly label: string | null; readonly span: Span; readonly around: string | null };

export function wholeFile(table: PassageTable): Subject {
  return { scope: 'file', label: table.labels[0] ?? null };
}

/** The passage at a position, if the document has more than one. */
export function passageAround(
  document: vscode.TextDocument,
  position: vscode.Position,
  table: PassageTable,
): Subject | undefined {
  if (table.length < 2) return undefined;
  const { start, end, label } = passageAt(table, rowNear(table, document.offsetAt(position)));
  return { scope: 'passage', label, span: { start, end }, around: wholeFile(table).label };
}
