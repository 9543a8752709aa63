import * as vscode from 'vscode';
import type { Span } from '../../../text/prose';
import { rangeOf } from '../../documents';
import { shortened } from '../../plain-text';
import type { Locate } from './build-chart';

const EXCERPT_CHARACTERS = 120;
const HIGHLIGHT_MILLISECONDS = 2500;

export function locateIn(document: vscode.TextDocument): Locate {
  return ({ start, end }) => {
    const [first, last] = [start, end - 1].map((offset) => document.positionAt(offset).line + 1);
    const opening = document.getText(rangeOf(document, { start, end: Math.min(end, start + 2 * EXCERPT_CHARACTERS) }));
    return {
      lines: first >= last ? `line ${first}` : `lines ${first}–${last}`,
      excerpt: shortened(opening.replace(/\s+/g, ' ').trim(), EXCERPT_CHARACTERS),
    };
  };
}

/** Points at a passage with a brief highlight. Selecting it would make the chart drop the map to score it alone. */
export class PassagePointer implements vscode.Disposable {
  private highlight?: vscode.Disposable;
  private timer?: ReturnType<typeof setTimeout>;

  pointAt(editor: vscode.TextEditor, span: Span): void {
    this.dispose();
    const range = rangeOf(editor.document, span);
    if (editor.selections.every(({ isEmpty }) => isEmpty)) {
      editor.selection = new vscode.Selection(range.start, range.start);
    }
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    const highlight = vscode.window.createTextEditorDecorationType({
      backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
      outline: '1px dotted',
      outlineColor: new vscode.ThemeColor('editor.findMatchHighlightBorder'),
    });
    editor.setDecorations(highlight, [range]);
    this.highlight = highlight;
    this.timer = setTimeout(() => this.dispose(), HIGHLIGHT_MILLISECONDS);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.highlight?.dispose();
    this.highlight = undefined;
  }
}
