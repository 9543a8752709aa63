import * as vscode from 'vscode';

export interface TooltipNote {
  readonly markdown: string;
  /** The names of the commands that its links run. */
  readonly commands: readonly string[];
}

/** A paragraph that a part of the extension adds to the status item's tooltip, for each document. */
export class TooltipNotes implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly notes = new WeakMap<vscode.TextDocument, TooltipNote | undefined>();

  get(document: vscode.TextDocument): TooltipNote | undefined {
    return this.notes.get(document);
  }

  set(document: vscode.TextDocument, note: TooltipNote | undefined): void {
    if (note?.markdown === this.get(document)?.markdown) return;
    this.notes.set(document, note);
    this.changed.fire();
  }

  dispose(): void {
    this.changed.dispose();
  }
}
