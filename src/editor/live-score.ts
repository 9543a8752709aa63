import * as vscode from 'vscode';
import { messageOf } from '../base/errors';
import type { CorporaSummary } from '../engine/messages';
import type { Score } from '../scoring/result';
import type { Detectors } from './detectors';
import { type Enablement, enablementOf, isOutput, onDidChangeEnablement } from './enablement';
import { isCancellation, logError } from './errors';
import { LatestResult } from './latest-result';
import type { DocumentTarget, Scorer } from './scorer';

export interface Scored {
  readonly kind: 'scored';
  readonly score: Score;
  readonly target: DocumentTarget & { readonly selections: readonly vscode.Range[] };
  readonly version: number;
  /** Left out while no text has needed the corpora. */
  readonly summary?: CorporaSummary;
}

export type LiveState =
  | { readonly kind: 'no-editor' | Exclude<Enablement, 'on'> | 'empty' | 'scoring' | 'training' | 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string }
  | Scored;

/** The score of the active editor's selections, or else its document, kept current. */
export class LiveScore implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<LiveState>();
  readonly onDidChange = this.changed.event;
  state: LiveState = { kind: 'no-editor' };
  /** The active text editor; while the chart or a panel has the focus, the last one or what is now in its place. */
  editor: vscode.TextEditor | undefined;
  private lastColumn?: vscode.ViewColumn;

  private latest?: LatestResult<LiveState>;
  private hadSelection = false;
  private loggedFailure?: string;
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly scorer: Scorer,
    private readonly detectors: Detectors,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.listeners = [
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(() => this.followEditor()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.followEditor()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections }) => {
        const matters = this.hadSelection || selections.some((range) => !range.isEmpty);
        if (textEditor === this.editor && matters) this.latest?.refresh();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && document === this.editor?.document) this.latest?.refresh();
      }),
      detectors.onDidChange(() => this.latest?.refresh()),
      // Also fires for a change of language mode, which changes what is prose.
      onDidChangeEnablement(() => this.latest?.refresh()),
      detectors.onDidStartTraining(() => {
        // A command has resumed the training that was cancelled.
        if (this.state.kind === 'cancelled') this.latest?.refresh();
        else if (this.state.kind === 'scoring') this.showBusy();
      }),
    ];
    this.followEditor();
  }

  dispose(): void {
    this.latest?.dispose();
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private followEditor(): void {
    const { activeTextEditor: active, visibleTextEditors } = vscode.window;
    // A link in a preview can open a file and keep the focus.
    const inPlace = visibleTextEditors.find(({ viewColumn }) => viewColumn && viewColumn === this.lastColumn);
    const last = visibleTextEditors.find((shown) => shown === this.editor) ?? inPlace;
    const editor = active && !isOutput(active.document) ? active : last;
    if (editor) this.lastColumn = editor.viewColumn;
    if (editor === this.editor) return;
    this.editor = editor;
    this.latest?.dispose();
    this.latest =
      editor &&
      new LatestResult({
        compute: (signal) => this.score(editor, signal),
        show: (state) => this.show(state),
        throttleMilliseconds: 30,
        grace: { milliseconds: 120, expire: () => this.showBusy() },
      });
    this.showBusy();
    this.latest?.refresh();
  }

  private async score({ document, selections }: vscode.TextEditor, signal: AbortSignal): Promise<LiveState> {
    const target = { document, selections: selections.filter((range) => !range.isEmpty) };
    const { version } = document;
    this.hadSelection = target.selections.length > 0;
    const idle = idleStateOf(document);
    if (idle) return idle;
    try {
      const score = await this.scorer.ask('score', target, { signal });
      const detector = this.detectors.for(document.uri);
      const summary = detector.inUse ? await detector.summary() : undefined;
      this.loggedFailure = undefined;
      return { kind: 'scored', score, target, version, summary };
    } catch (error) {
      if (isCancellation(error)) return { kind: 'cancelled' };
      const message = messageOf(error);
      if (message !== this.loggedFailure) logError(this.log, error);
      this.loggedFailure = message;
      return { kind: 'failed', message };
    }
  }

  private showBusy(): void {
    if (!this.editor) return this.show({ kind: 'no-editor' });
    const { document } = this.editor;
    this.show(
      idleStateOf(document) ?? { kind: this.detectors.for(document.uri).training.active ? 'training' : 'scoring' },
    );
  }

  private show(state: LiveState): void {
    this.state = state;
    this.changed.fire(state);
  }
}

/** Why a document is not to be scored unasked, if it is not. Telling that takes no worker. */
function idleStateOf(document: vscode.TextDocument): LiveState | undefined {
  const enablement = enablementOf(document);
  if (enablement !== 'on') return { kind: enablement };
  return document.lineCount === 1 && document.lineAt(0).isEmptyOrWhitespace ? { kind: 'empty' } : undefined;
}
