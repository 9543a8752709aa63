// The quick fixes for garbled text.
import type * as vscode from 'vscode';
import { counted } from '../../base/phrasing';
import type { Finding } from '../../checking/findings';
import { workspaceEditOf } from '../documents';
import type { Scorer } from '../scorer';
import type { Checker } from './checker';

/** `findings` are all those of the document. */
export async function repairActions(
  document: vscode.TextDocument,
  { start, end, garbled, more }: Finding,
  findings: readonly Finding[],
  { projects }: Checker,
  scorer: Scorer,
): Promise<vscode.CodeAction[]> {
  // The bytes may be sound. Or else they are not, but a legacy encoding would lose the repair when the file is saved.
  if (!document.encoding.startsWith('utf')) {
    const title = 'Reopen or save the file in another encoding…';
    return [{ title, command: { title, command: 'workbench.action.editor.changeEncoding' } }];
  }
  const text = garbled?.repair;
  const actions: vscode.CodeAction[] = [];
  if (text !== undefined) {
    actions.push({
      title: 'Repair this garbled text',
      edit: workspaceEditOf(document, [{ start, end, text }]),
      isPreferred: !more,
    });
  }
  const hasOthers = more || findings.filter((each) => each.garbled).length > 1;
  const expectation = hasOthers ? await projects.expectationOf(document.uri) : undefined;
  const edits = expectation ? await scorer.repair(document, expectation).catch(() => []) : [];
  if (edits.length > actions.length) {
    const title = `Repair ${counted(edits.length, 'garbled passage')} in this file`;
    actions.push({ title, edit: workspaceEditOf(document, edits), isPreferred: !!more });
  }
  return actions;
}
