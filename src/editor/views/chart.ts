import * as vscode from 'vscode';
import { messageOf } from '../../base/errors';
import { counted, shortened } from '../../base/phrasing';
import { MODEL_NAMES, MODELS } from '../../scoring/model';
import type { ModelName, Passage } from '../../scoring/result';
import type { Span } from '../../text/prose';
import { rangeOf } from '../documents';
import { isCancellation, logError } from '../errors';
import { LatestResult } from '../latest-result';
import type { LiveState } from '../live-score';
import { fileName } from '../plain-text';
import type { Commands, Services } from '../services';
import { readSetting } from '../settings';
import { type Chart, type ChartAction, type ChartView, type Locate, buildChart } from './chart-content';
import { type Notice, failureNotice, isIndex, notice } from './messages';
import { type Presenter, type Screen, registerPanel } from './panel';

const NO_EDITOR = notice('No file to score', 'Open a text file, and its chart appears here.');
const NO_TEXT = notice('No text', 'There is no prose here. Code, links, numbers and punctuation count for nothing.');
const SCORING = notice('Scoring…', '');
const TRAINING = notice('Training…', 'The chart appears as soon as the model has read its corpora.');
const CANCELLED = notice('Training was cancelled', 'Nothing can be scored until it has run.', {
  title: 'Retrain',
  command: 'retrain',
});

interface Drawing {
  readonly content: Chart | Notice;
  readonly document?: vscode.TextDocument;
  /** What a click on the map refers to. */
  readonly map?: { readonly version: number; readonly windows: readonly Passage[] };
}

export function startChart(services: Services): Commands {
  const showChart = registerPanel<ChartView, ChartAction>(services, {
    name: 'chart',
    actions: {
      reveal: { revision: isIndex, stretch: isIndex },
      turnOn: {},
      model: { model: (value) => MODEL_NAMES.some((name) => name === value) },
    },
    present: (screen) => new ChartPresenter(services, screen),
  });
  return { showChart };
}

/** Keeps the chart on the live score's text. While the chart is hidden, nothing is asked for. */
class ChartPresenter implements Presenter<ChartAction> {
  private drawing: Drawing = { content: NO_EDITOR };
  private revision = 0;
  private overdue = false;
  /** Ends the wait of a computation that had nothing to ask yet. */
  private wake?: () => void;
  /** The model picked in the chart, which holds until the setting that it stood in for changes. */
  private choice?: { readonly model: ModelName; readonly insteadOf: ModelName };

  private readonly pointer = new PassagePointer();
  private readonly listener: vscode.Disposable;
  private readonly latest = new LatestResult<Drawing>({
    compute: (signal) => this.explain(signal),
    show: (drawing) => {
      this.overdue = false;
      this.draw(drawing);
    },
    throttleMilliseconds: 50,
    grace: { milliseconds: 300, expire: () => this.drawOverdue() },
  });

  constructor(
    private readonly services: Services,
    private readonly screen: Screen<ChartView>,
  ) {
    this.listener = services.live.onDidChange(() => this.refresh());
  }

  resume(): void {
    this.overdue = true;
    this.refresh();
  }

  act(action: ChartAction): void {
    if (action.type === 'reveal') return this.reveal(action.revision, action.stretch);
    if (action.type === 'turnOn') return this.turnOnOffered();
    this.choice = { model: action.model, insteadOf: this.models().configured };
    this.resume();
  }

  dispose(): void {
    vscode.Disposable.from(this.listener, this.latest, this.pointer).dispose();
  }

  private refresh(): void {
    if (!this.screen.visible) return;
    if (this.overdue) this.drawOverdue();
    // In this order, so that the wait which ends is an earlier one, and what it gives is dropped as outdated.
    this.wake?.();
    this.latest.refresh();
  }

  private async explain(signal: AbortSignal): Promise<Drawing> {
    const {
      live: { state, editor },
      scorer,
      log,
      context,
    } = this.services;
    // Between two editors there is briefly none. That, too, is shown only once it has outlasted the grace.
    if (!editor || !this.screen.visible || isCatchingUp(state)) {
      return new Promise((resolve) => (this.wake = () => resolve(this.drawing)));
    }
    const { document, selections } = editor;
    const { version } = document;
    const { model, configured } = this.models();
    if (state.kind === 'cancelled') return { document, content: CANCELLED };
    // Where the configured model fails, another may not.
    if (state.kind === 'failed' && model === configured) return { document, content: failure(state.message) };
    try {
      const { score, explanation } = await scorer.ask('explain', { document, selections, model }, { signal });
      if (document.version !== version) this.latest.refresh();
      if (score.verdict === 'no-text') return { document, content: NO_TEXT };
      const chart = buildChart(score, explanation, locateIn(document), context.workspaceState);
      const content = { ...chart, revision: ++this.revision };
      return { document, content, map: { version, windows: explanation.map } };
    } catch (error) {
      logError(log, error);
      return { document, content: isCancellation(error) ? CANCELLED : failure(messageOf(error)) };
    }
  }

  private models(): { model: ModelName; configured: ModelName } {
    const { detectors, live } = this.services;
    const configured = readSetting('model', detectors.for(live.editor?.document.uri).folder?.uri);
    if (this.choice?.insteadOf !== configured) this.choice = undefined;
    return { model: this.choice?.model ?? configured, configured };
  }

  /** A chart of the same document stays up, dimmed, so that the page keeps its focus and its place. */
  private drawOverdue(): void {
    this.overdue = true;
    const { detectors, live } = this.services;
    const document = live.editor?.document;
    if (!document) return this.draw({ content: NO_EDITOR });
    if (document === this.drawing.document && this.drawing.map) return this.draw(this.drawing, true);
    this.draw({ document, content: detectors.for(document.uri).training.active ? TRAINING : SCORING }, true);
  }

  private draw(drawing: Drawing, busy = false): void {
    this.drawing = drawing;
    const { editor } = this.services.live;
    const { model, configured } = this.models();
    const models = MODEL_NAMES.filter((name) => name === configured || !MODELS[name].noiseless);
    const toolbar = editor && { source: sourceOf(editor), model, models };
    this.screen.show({ toolbar, busy, content: drawing.content });
  }

  private turnOnOffered(): void {
    const { content, document } = this.drawing;
    const add = content.kind === 'chart' ? content.headline.offer?.code : undefined;
    const folder = this.services.detectors.for(document?.uri).folder?.uri.toString();
    if (add) void vscode.commands.executeCommand('languageScore.chooseLanguages', { folder, add });
  }

  private reveal(revision: number, stretch: number): void {
    const { content, document, map } = this.drawing;
    const { editor } = this.services.live;
    const window = map?.windows[stretch];
    if (!editor || !window || content.kind !== 'chart' || content.revision !== revision) return;
    if (editor.document === document && document.version === map.version) this.pointer.pointAt(editor, window);
  }
}

function isCatchingUp(state: LiveState): boolean {
  if (state.kind === 'scored') return state.version !== state.target.document.version;
  return state.kind === 'scoring' || state.kind === 'training';
}

function failure(message: string): Notice {
  return failureNotice('Cannot score this text', message);
}

function sourceOf({ document, selections }: vscode.TextEditor): string {
  const count = selections.filter(({ isEmpty }) => !isEmpty).length;
  const file = fileName(document.uri);
  return count === 0 ? file : `${count === 1 ? 'Selection' : counted(count, 'selection')} in ${file}`;
}

const EXCERPT_CHARACTERS = 120;
const HIGHLIGHT_MILLISECONDS = 2500;

function locateIn(document: vscode.TextDocument): Locate {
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
class PassagePointer implements vscode.Disposable {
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
