import * as vscode from 'vscode';
import { isScorable } from '../live-score';
import type { Services } from '../services';
import { DocumentPassages } from './document-passages';
import { passageHover } from './hover';
import { Painter } from './painter';

/** The tints and hovers of every visible editor, for as long as this exists. */
export class Tints implements vscode.Disposable {
  private readonly painter = new Painter();
  private readonly followed = new Map<vscode.TextDocument, DocumentPassages>();
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly services: Services) {
    this.listeners = [
      vscode.window.onDidChangeVisibleTextEditors(() => this.followEditors()),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        const table = this.followed.get(textEditor.document)?.table;
        if (table) this.painter.followScrolling(textEditor, table);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.followed.get(document)?.refresh();
      }),
      // Fires for a change of language mode.
      vscode.workspace.onDidOpenTextDocument((document) => this.followed.get(document)?.refresh()),
      services.detectors.onDidChange(() => this.followed.forEach((passages) => passages.refresh())),
      vscode.languages.registerHoverProvider('*', {
        provideHover: (document, position) => {
          const table = this.followed.get(document)?.table;
          return table && passageHover(document, position, table);
        },
      }),
    ];
    this.followEditors();
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, ...this.followed.values(), this.painter).dispose();
  }

  private followEditors(): void {
    const visible = new Set(vscode.window.visibleTextEditors.filter(isScorable).map(({ document }) => document));
    for (const [document, passages] of this.followed) {
      if (visible.has(document)) continue;
      passages.dispose();
      this.followed.delete(document);
    }
    for (const document of visible) {
      const redraw = (): void => this.paint(document);
      if (this.followed.has(document)) redraw();
      else this.followed.set(document, new DocumentPassages(document, this.services.scorer, redraw));
    }
  }

  private paint(document: vscode.TextDocument): void {
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document === document) this.painter.paint(editor, this.followed.get(document)?.table);
    }
  }
}
