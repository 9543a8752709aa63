import type * as vscode from 'vscode';

export interface LatestResultOptions<Result> {
  /** Reads the state of the moment. It must not reject. */
  compute(signal: AbortSignal): Promise<Result>;
  show(result: Result): void;
  /** The least time between two computations. */
  readonly throttleMilliseconds: number;
  /** An outdated result stays up this long for the next to replace it, which avoids flicker. Then `expire` runs. */
  readonly grace?: { readonly milliseconds: number; expire(): void };
}

/** Follows something that keeps changing: one computation runs at a time, and none is shown once outdated. */
export class LatestResult<Result> implements vscode.Disposable {
  private outdated = false;
  private running?: AbortController;
  private expiry?: ReturnType<typeof setTimeout>;

  constructor(private readonly options: LatestResultOptions<Result>) {}

  refresh(): void {
    const { grace } = this.options;
    this.outdated = true;
    if (grace) this.expiry ??= setTimeout(grace.expire, grace.milliseconds);
    if (!this.running) void this.catchUp();
  }

  dispose(): void {
    this.outdated = false;
    this.running?.abort();
    this.stopExpiry();
  }

  private async catchUp(): Promise<void> {
    while (this.outdated) {
      this.outdated = false;
      const { signal } = (this.running = new AbortController());
      const result = await this.options.compute(signal);
      if (!this.outdated && !signal.aborted) {
        this.stopExpiry();
        this.options.show(result);
      }
      await new Promise((resume) => setTimeout(resume, this.options.throttleMilliseconds));
    }
    this.running = undefined;
  }

  private stopExpiry(): void {
    clearTimeout(this.expiry);
    this.expiry = undefined;
  }
}
