import * as vscode from 'vscode';
import type { Score } from '../scoring/result';
import type { Detectors } from './detectors';
import { isCancellation, logError, messageOf } from './errors';
import type { DocumentTarget, Scorer } from './scorer';

/** While typing, the last result stays up this long for the next to replace it, which avoids flicker. */
const GRACE_MILLISECONDS = 120;
/** The least time between two requests. */
const THROTTLE_MILLISECONDS = 30;

export type LiveState =
  | { readonly kind: 'no-editor' | 'scoring' | 'training' | 'cancelled' }
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'scored'; readonly score: Score; readonly target: Required<DocumentTarget>; readonly version: number };

/** The score of the active editor's selections, or else its document, kept current. */
export class LiveScore implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<LiveState>();
  readonly onDidChange = this.changed.event;
  state: LiveState = { kind: 'no-editor' };
  /** The active text editor; while the chart or a panel has the focus, the last one that is still visible. */
  editor: vscode.TextEditor | undefined;

  /** Grows with every change; a result is shown only if this stood still while it was computed. */
  private revision = 0;
  private running?: AbortController;
  private grace?: ReturnType<typeof setTimeout>;
  private hadSelection = false;
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly scorer: Scorer,
    private readonly detectors: Detectors,
    private readonly log: vscode.LogOutputChannel,
  ) {
    const ofDocument = (document: vscode.TextDocument): boolean => document === this.editor?.document;
    this.listeners = [
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(() => this.followEditor()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.followEditor()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections }) => {
        if (textEditor === this.editor && (this.hadSelection || selections.some((range) => !range.isEmpty))) this.refresh();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (ofDocument(document) && contentChanges.length > 0) this.refresh();
      }),
      // Fires for a change of language mode, which changes what is prose.
      vscode.workspace.onDidOpenTextDocument((document) => ofDocument(document) && this.refresh()),
      detectors.onDidChange(() => this.refresh()),
      detectors.onDidStartTraining(() => this.state.kind === 'scoring' && this.showBusy()),
    ];
    this.followEditor();
  }

  dispose(): void {
    this.editor = undefined;
    this.running?.abort();
    clearTimeout(this.grace);
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private followEditor(): void {
    const { activeTextEditor: active, visibleTextEditors } = vscode.window;
    const editor = active && active.document.uri.scheme !== 'output' ? active : visibleTextEditors.find((e) => e === this.editor);
    if (editor === this.editor) return;
    this.editor = editor;
    this.running?.abort();
    this.showBusy();
    this.refresh();
  }

  private refresh(): void {
    this.revision++;
    if (!this.editor) return;
    this.grace ??= setTimeout(() => this.showBusy(), GRACE_MILLISECONDS);
    if (!this.running) void this.catchUp();
  }

  /** Keeps one request in flight at a time, until one comes back that nothing has outdated. */
  private async catchUp(): Promise<void> {
    for (let scored = -1; this.editor && scored !== this.revision; ) {
      scored = this.revision;
      this.running = new AbortController();
      const state = await this.score(this.editor, this.running.signal);
      if (scored === this.revision && this.editor) this.show(state);
      await new Promise((resume) => setTimeout(resume, THROTTLE_MILLISECONDS));
    }
    this.running = undefined;
  }

  private async score({ document, selections }: vscode.TextEditor, signal: AbortSignal): Promise<LiveState> {
    const target = { document, selections: selections.filter((range) => !range.isEmpty) };
    const { version } = document;
    this.hadSelection = target.selections.length > 0;
    try {
      return { kind: 'scored', score: await this.scorer.ask('score', target, { signal }), target, version };
    } catch (error) {
      if (isCancellation(error)) return { kind: 'cancelled' };
      const message = messageOf(error);
      if (this.state.kind !== 'failed' || this.state.message !== message) logError(this.log, error);
      return { kind: 'failed', message };
    }
  }

  private showBusy(): void {
    if (!this.editor) this.show({ kind: 'no-editor' });
    else this.show({ kind: this.detectors.for(this.editor.document.uri).training.active ? 'training' : 'scoring' });
  }

  private show(state: LiveState): void {
    clearTimeout(this.grace);
    this.grace = undefined;
    this.state = state;
    this.changed.fire(state);
  }
}
