import * as vscode from 'vscode';
import { passageAt, rowNear, type PassageTable, type Tints } from '../engine/passage-table';
import type { Passage } from '../scoring/result';
import { rangeOf } from './documents';
import { enablementOf, onDidChangeEnablement } from './enablement';
import { colourLabels, COLOURS } from './label-colours';
import { LatestResult } from './latest-result';
import { passageHover } from './passages';
import type { Scorer } from './scorer';
import type { Services } from './services';
import { affectsSetting, readSetting } from './settings';

/** Tints passages for as long as the setting asks for it. */
export function startTints(services: Services): void {
  let tints: EditorTints | undefined;
  const followSetting = (): void => {
    tints?.dispose();
    tints = readSetting('tintPassages') ? new EditorTints(services) : undefined;
  };
  followSetting();
  services.context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((event) => affectsSetting(event, 'tintPassages') && followSetting()),
    { dispose: () => tints?.dispose() },
  );
}

/** The tints and hovers of every visible editor, for as long as this exists. */
class EditorTints implements vscode.Disposable {
  private readonly decorations: TintDecorations;
  private readonly followed = new Map<vscode.TextDocument, DocumentPassages>();
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly services: Services) {
    this.decorations = new TintDecorations(services.context.workspaceState);
    this.listeners = [
      vscode.window.onDidChangeVisibleTextEditors(() => this.followEditors()),
      onDidChangeEnablement(() => this.followEditors()),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        const table = this.followed.get(textEditor.document)?.tints?.pieces;
        if (table) this.decorations.followScrolling(textEditor, table);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.followed.get(document)?.refresh();
      }),
      // Fires for a change of language mode.
      vscode.workspace.onDidOpenTextDocument((document) => this.followed.get(document)?.refresh()),
      services.detectors.onDidChange(() => this.followed.forEach((passages) => passages.refresh())),
      vscode.languages.registerHoverProvider('*', {
        provideHover: async (document, position) => {
          const table = (await this.followed.get(document)?.upToDate())?.passages;
          return table && passageHover(document, position, table);
        },
      }),
    ];
    this.followEditors();
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, ...this.followed.values(), this.decorations).dispose();
  }

  private followEditors(): void {
    const documents = vscode.window.visibleTextEditors.map(({ document }) => document);
    const visible = new Set(documents.filter((document) => enablementOf(document) !== 'off'));
    for (const [document, passages] of this.followed) {
      if (visible.has(document)) continue;
      passages.dispose();
      this.followed.delete(document);
      this.paint(document);
    }
    for (const document of visible) {
      const redraw = (): void => this.paint(document);
      if (this.followed.has(document)) redraw();
      else this.followed.set(document, new DocumentPassages(document, this.services.scorer, redraw));
    }
  }

  private paint(document: vscode.TextDocument): void {
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document === document) this.decorations.paint(editor, this.followed.get(document)?.tints);
    }
  }
}

/** One document's passages, kept current while it is edited. */
class DocumentPassages implements vscode.Disposable {
  /** Undefined from the moment of a change until its result is in. */
  tints?: Tints;

  private readonly latest: LatestResult<Tints | undefined>;
  private isOutdated = true;
  private readonly waiting: ((tints?: Tints) => void)[] = [];

  constructor(document: vscode.TextDocument, scorer: Scorer, redraw: () => void) {
    this.latest = new LatestResult({
      // The status bar reports failures; here they only leave the text untinted.
      compute: (signal) => scorer.ask('tints', { document }, { signal }).catch(() => undefined),
      show: (tints) => {
        this.tints = tints;
        redraw();
        this.answerWaiting();
      },
      throttleMilliseconds: 100,
      // Meanwhile the editor moves the old tints along with the text.
      grace: { milliseconds: 600, expire: redraw },
    });
    this.refresh();
  }

  refresh(): void {
    this.tints = undefined;
    this.isOutdated = true;
    this.latest.refresh();
  }

  /** A hover is asked for once, so after a change it waits for the new result. */
  async upToDate(): Promise<Tints | undefined> {
    return this.isOutdated ? new Promise((answer) => this.waiting.push(answer)) : this.tints;
  }

  dispose(): void {
    this.latest.dispose();
    this.answerWaiting();
  }

  private answerWaiting(): void {
    this.isOutdated = false;
    for (const answer of this.waiting.splice(0)) answer(this.tints);
  }
}

/** The most decorations of one kind in an editor. Past it, the text is tinted in view only, and the ruler coarsely. */
const MOST = 600;
/** How many passages are tinted above and below the view, ready for scrolling. */
const MARGIN = 50;

/** Draws passages, at a cost that does not grow with their number. */
class TintDecorations implements vscode.Disposable {
  private readonly text = decorationTypes((backgroundColor) => ({ backgroundColor }));
  private readonly ruler = decorationTypes((overviewRulerColor) => ({
    overviewRulerColor,
    overviewRulerLane: vscode.OverviewRulerLane.Full,
  }));

  constructor(private readonly memory: vscode.Memento) {}

  /** Without tints, clears the editor. */
  paint(editor: vscode.TextEditor, tints: Tints | undefined): void {
    const allOr = (table: PassageTable | undefined, fewer: (table: PassageTable) => Passage[]): Passage[] =>
      table ? (table.length <= MOST ? rows(table, 0, table.length) : fewer(table)) : [];
    const pieces = allOr(tints?.pieces, (table) => inView(editor, table));
    this.decorate(editor, this.text, tints?.passages, pieces);
    this.decorate(editor, this.ruler, tints?.passages, allOr(tints?.passages, coarsened));
  }

  followScrolling(editor: vscode.TextEditor, table: PassageTable): void {
    if (table.length > MOST) this.decorate(editor, this.text, table, inView(editor, table));
  }

  dispose(): void {
    vscode.Disposable.from(...this.text, ...this.ruler).dispose();
  }

  /** Draws some of a table's passages. */
  private decorate(
    editor: vscode.TextEditor,
    types: readonly vscode.TextEditorDecorationType[],
    table: PassageTable | undefined,
    passages: readonly Passage[],
  ): void {
    const colourOf = colourLabels(this.memory, {
      present: table?.labels ?? [],
      probability: passages[0]?.probability ?? 0,
    });
    COLOURS.forEach((colour, index) => {
      const own = passages.filter(({ label }) => colourOf(label) === colour);
      editor.setDecorations(
        types[index],
        own.map((passage) => rangeOf(editor.document, passage)),
      );
    });
  }
}

function decorationTypes(
  style: (colour: vscode.ThemeColor) => vscode.DecorationRenderOptions,
): vscode.TextEditorDecorationType[] {
  const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
  return COLOURS.map((colour) => style(new vscode.ThemeColor(`languageScore.passage${colour}`))).map((options) =>
    vscode.window.createTextEditorDecorationType({ ...options, rangeBehavior }),
  );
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
