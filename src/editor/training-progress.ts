import * as vscode from 'vscode';
import type { Progress } from '../base/task';

/** Training that ends sooner than this needs no notification. */
const QUIET_MILLISECONDS = 1500;
const CANCELLED = 'Training was cancelled. Choose Retrain in Manage Corpora to resume it.';

/** Shows long training in a notification, and holds the user's Cancel until training is asked for again. */
export class TrainingProgress implements vscode.Disposable {
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;

  private cancelled = new AbortController();
  private waiting = 0;
  private latest: Progress = { done: 0, total: 1 };
  private timer?: ReturnType<typeof setTimeout>;
  private notification?: { update(): void; close(): void };

  get active(): boolean {
    return this.waiting > 0;
  }

  allow(): void {
    if (this.cancelled.signal.aborted) this.cancelled = new AbortController();
  }

  /** Runs a request that may have to train first, which it tells by reporting progress. */
  async during<Result>(
    request: (onProgress: (progress: Progress) => void, cancelled: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    let trains = false;
    try {
      return await request((progress) => {
        this.latest = progress;
        if (!trains) this.begin();
        trains = true;
        this.notification?.update();
      }, this.cancelled.signal);
    } finally {
      if (trains && --this.waiting === 0) this.end();
    }
  }

  dispose(): void {
    this.end();
    this.started.dispose();
  }

  private begin(): void {
    if (this.waiting++ > 0) return;
    this.timer = setTimeout(() => this.notify(), QUIET_MILLISECONDS);
    this.started.fire();
  }

  private end(): void {
    clearTimeout(this.timer);
    this.notification?.close();
    this.notification = undefined;
  }

  private notify(): void {
    const location = vscode.ProgressLocation.Notification;
    void vscode.window.withProgress({ location, title: 'Training Language Score', cancellable: true }, (bar, token) => {
      token.onCancellationRequested(() => this.cancelled.abort(new DOMException(CANCELLED, 'AbortError')));
      let shown = 0;
      const update = (): void => {
        const percent = Math.max(shown, (100 * this.latest.done) / this.latest.total);
        bar.report({ increment: percent - shown });
        shown = percent;
      };
      update();
      return new Promise<void>((close) => (this.notification = { update, close }));
    });
  }
}
