import * as vscode from 'vscode';
import { InputError, messageOf } from '../base/errors';
import type { Engine } from '../engine/engine';
import { type Format, formatOf } from '../formats/registry';
import type { Span, TextEdit } from '../text/prose';

export function formatOfDocument(document: vscode.TextDocument): Format {
  return formatOf(document.isUntitled || document.uri.fragment ? undefined : document.uri.path, document.languageId);
}

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function workspaceEditOf(document: vscode.TextDocument, edits: readonly TextEdit[]): vscode.WorkspaceEdit {
  const all = new vscode.WorkspaceEdit();
  for (const edit of edits) all.replace(document.uri, rangeOf(document, edit), edit.text);
  return all;
}

const LONGEST_FOR_CODE_ACTIONS = 1 << 20;

/** A code action's edit reads the whole document. In a long one that would be felt, and a command does the job. */
export function isTooLongForActions(document: vscode.TextDocument): boolean {
  return document.offsetAt(new vscode.Position(document.lineCount, 0)) > LONGEST_FOR_CODE_ACTIONS;
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

/** A large document is copied in slices of this many characters, so that the extension host never stalls. */
const SLICE = 1 << 16;

interface Copy {
  readonly generation: number;
  readonly eol: vscode.EndOfLine;
  /** How much of the document the worker has, while it is being sent. */
  sent: number;
  /** Where that ends, unless an edit has moved it. */
  reached?: vscode.Position;
  complete: boolean;
  sending?: Promise<void>;
}

/** Keeps the worker's copies of scored documents current, so that a keystroke sends a keystroke and no more. */
export class DocumentMirror implements vscode.Disposable {
  private readonly copies = new Map<vscode.TextDocument, Copy>();
  private readonly listeners = [
    vscode.workspace.onDidChangeTextDocument((event) => this.forward(event)),
    // A change of language mode also closes the document, so the format of a copy stays right.
    vscode.workspace.onDidCloseTextDocument((document) => this.forget(document)),
  ];

  constructor(private readonly engine: Engine) {}

  /** Resolves, once the worker's copy is current, to the name that it has there. */
  async share(document: vscode.TextDocument): Promise<string> {
    for (;;) {
      if (document.isClosed) throw new vscode.CancellationError();
      let copy = this.copies.get(document);
      if (copy?.generation !== this.engine.generation) {
        copy = {
          generation: this.engine.generation,
          eol: document.eol,
          sent: 0,
          reached: new vscode.Position(0, 0),
          complete: false,
        };
        this.copies.set(document, copy);
        copy.sending = this.send(document, copy);
      }
      if (copy.complete) return document.uri.toString();
      await copy.sending;
    }
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private async send(document: vscode.TextDocument, copy: Copy): Promise<void> {
    const name = document.uri.toString();
    this.engine.notify({ type: 'open', document: name, format: formatOfDocument(document) });
    while (!copy.complete) {
      // Also before the first slice, as the turn in which an editor opens is a long one already.
      await new Promise((resume) => setTimeout(resume));
      if (this.copies.get(document) !== copy) return;
      const { sent } = copy;
      const slice = sliceFrom(document, copy.reached ?? document.positionAt(sent));
      const text = document.getText(slice);
      this.engine.notify({ type: 'edit', document: name, edits: [{ start: sent, end: sent, text }] });
      copy.sent += text.length;
      copy.reached = slice.end;
      copy.complete = slice.end.isEqual(document.lineAt(document.lineCount - 1).range.end);
    }
  }

  private forward({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const copy = this.copies.get(document);
    if (!copy || (contentChanges.length === 0 && copy.eol === document.eol)) return;
    if (copy.eol !== document.eol || copy.generation !== this.engine.generation) {
      this.forget(document);
      return;
    }
    copy.reached = undefined;
    const edits = contentChanges.map(({ rangeOffset: start, rangeLength, text }) => {
      const edit = { start, end: start + rangeLength, text };
      return copy.complete ? edit : withinSent(edit, copy);
    });
    this.engine.notify({ type: 'edit', document: document.uri.toString(), edits });
  }

  private forget(document: vscode.TextDocument): void {
    if (this.copies.delete(document)) this.engine.notify({ type: 'close', document: document.uri.toString() });
  }
}

/** It goes by lines: the first use of an offset makes the editor index them all, a long stall in a large document. */
function sliceFrom(document: vscode.TextDocument, start: vscode.Position): vscode.Range {
  let { line, character } = start;
  let room = SLICE;
  for (; line < document.lineCount - 1; line++, character = 0) {
    const rest = document.lineAt(line).text.length - character + '\r\n'.length;
    if (rest > room) break;
    room -= rest;
  }
  return document.validateRange(new vscode.Range(start, new vscode.Position(line, character + room)));
}

/** Fits an edit to a copy that is still being sent. One that reaches past its end cuts it back, to be sent again. */
function withinSent(edit: TextEdit, copy: Copy): TextEdit {
  const { sent } = copy;
  if (edit.end <= sent) {
    copy.sent += edit.text.length - (edit.end - edit.start);
    return edit;
  }
  copy.sent = Math.min(edit.start, sent);
  return { start: copy.sent, end: sent, text: '' };
}

/** The file that a document belongs to: a notebook cell's is its notebook. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  if (uri.scheme !== 'vscode-notebook-cell') return uri;
  return vscode.workspace.notebookDocuments.find((notebook) => notebook.uri.path === uri.path)?.uri ?? uri;
}

/** A file on disk, decoded as the editor would. */
export async function readText(uri: vscode.Uri): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(uri);
  try {
    return await vscode.workspace.decode(bytes, { uri });
  } catch (error) {
    // The editor's own words speak of a stream.
    throw /binary/i.test(messageOf(error)) ? new InputError('It is a binary file, not text.') : error;
  }
}

export function openDocumentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
}
