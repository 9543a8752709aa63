import * as vscode from 'vscode';
import { passageAt, type PassageTable, rowNear } from '../../engine/passage-table';
import type { Passage } from '../../scoring/result';
import { rangeOf } from '../documents';

const COLOURS = [1, 2, 3, 4, 5, 6].map((rank) => new vscode.ThemeColor(`languageScore.passage${rank}`));

/** The most decorations of one kind in an editor. Past it, the text is tinted in view only, and the ruler coarsely. */
const MOST = 600;
/** How many passages are tinted above and below the view, ready for scrolling. */
const MARGIN = 50;

/** Draws passages, at a cost that does not grow with their number. */
export class Painter implements vscode.Disposable {
  private readonly text = decorationTypes((backgroundColor) => ({ backgroundColor }));
  private readonly ruler = decorationTypes((overviewRulerColor) => ({
    overviewRulerColor,
    overviewRulerLane: vscode.OverviewRulerLane.Full,
  }));

  /** Without a table, clears the editor. */
  paint(editor: vscode.TextEditor, table: PassageTable | undefined): void {
    const { labels = [] } = table ?? {};
    const all = table && table.length <= MOST ? rows(table, 0, table.length) : undefined;
    decorate(editor, this.text, labels, all ?? (table ? inView(editor, table) : []));
    decorate(editor, this.ruler, labels, all ?? (table ? coarsened(table) : []));
  }

  followScrolling(editor: vscode.TextEditor, table: PassageTable): void {
    if (table.length > MOST) decorate(editor, this.text, table.labels, inView(editor, table));
  }

  dispose(): void {
    vscode.Disposable.from(...this.text, ...this.ruler).dispose();
  }
}

function decorationTypes(
  style: (colour: vscode.ThemeColor) => vscode.DecorationRenderOptions,
): vscode.TextEditorDecorationType[] {
  const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
  return COLOURS.map((colour) => vscode.window.createTextEditorDecorationType({ ...style(colour), rangeBehavior }));
}

/** Colours go to labels in order of share, and round again after the last. */
function decorate(
  editor: vscode.TextEditor,
  types: readonly vscode.TextEditorDecorationType[],
  labels: PassageTable['labels'],
  passages: readonly Passage[],
): void {
  const ranges = types.map((): vscode.Range[] => []);
  for (const passage of passages) {
    ranges[labels.indexOf(passage.label) % types.length].push(rangeOf(editor.document, passage));
  }
  types.forEach((type, index) => editor.setDecorations(type, ranges[index]));
}

function rows(table: PassageTable, from: number, to: number): Passage[] {
  return Array.from({ length: to - from }, (_, index) => passageAt(table, from + index));
}

function inView({ document, visibleRanges }: vscode.TextEditor, table: PassageTable): Passage[] {
  const rowAt = (position: vscode.Position): number => rowNear(table, document.offsetAt(position));
  const passages: Passage[] = [];
  let next = 0;
  // Folding splits the view into several ranges, with no scrolling to be done between them.
  visibleRanges.forEach(({ start, end }, index) => {
    const from = Math.max(next, rowAt(start) - (index === 0 ? MARGIN : 0));
    const last = rowAt(end) + (index === visibleRanges.length - 1 ? MARGIN : 0);
    next = Math.max(from, Math.min(table.length, last + 1, from + MOST - passages.length));
    passages.push(...rows(table, from, next));
  });
  return passages;
}

/** Equal stretches of the document, each standing for the passage at its middle. */
function coarsened(table: PassageTable): Passage[] {
  const width = passageAt(table, table.length - 1).end / MOST;
  return Array.from({ length: MOST }, (_, index) => ({
    ...passageAt(table, rowNear(table, (index + 0.5) * width)),
    start: Math.floor(index * width),
    end: Math.floor((index + 1) * width),
  }));
}
