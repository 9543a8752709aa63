// The quick fixes for garbled text.
import type * as vscode from 'vscode';
import { counted } from '../../base/phrasing';
import { passagesOf } from '../../checking/backlog';
import type { Finding } from '../../checking/findings';
import { LOST } from '../../text/garbled/undo';
import type { TextEdit } from '../../text/prose';
import { workspaceEditOf } from '../documents';

/** `findings` are all those of the document, with all their passages. */
export function repairActions(
  document: vscode.TextDocument,
  finding: Finding,
  findings: readonly Finding[],
): vscode.CodeAction[] {
  if (!finding.garbled) return [];
  const title = 'Reopen or save the file in another encoding…';
  const reopen = { title, command: { title, command: 'workbench.action.editor.changeEncoding' } };
  // The bytes may be sound. Or else they are not, but a legacy encoding would lose the repair when the file is saved.
  if (!document.encoding.startsWith('utf')) return [reopen];
  const [own, all] = [repairsOf([finding]), repairsOf(passagesOf(findings))];
  const action = (title: string, edits: readonly TextEdit[], isPreferred: boolean): vscode.CodeAction => ({
    title,
    edit: workspaceEditOf(document, edits),
    isPreferred,
  });
  const whole = `Repair ${counted(all.length, 'garbled passage')} in this file`;
  return [
    ...(own.length > 0 ? [action('Repair this garbled text', own, !finding.passages)] : []),
    ...(all.length > own.length ? [action(whole, all, !!finding.passages)] : []),
    // So does a file in a legacy encoding look, when it is open as UTF-8.
    ...(finding.text.includes(LOST) ? [reopen] : []),
  ];
}

function repairsOf(passages: readonly Finding[]): TextEdit[] {
  return passages.flatMap(({ start, end, garbled }) =>
    garbled?.repair === undefined ? [] : { start, end, text: garbled.repair },
  );
}
