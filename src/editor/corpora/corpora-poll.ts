import * as vscode from 'vscode';
import { fingerprintOf, listLabels } from '../../corpus/list-labels';
import type { CorporaFolder } from './corpora-folder';

const LEAST_PAUSE_MILLISECONDS = 3000;
/** The pause is also at least this many times what the listing took, so that a large folder is listed seldom. */
const PAUSE_TO_WORK = 20;

/**
 * Lists the corpora now and then while the window has the focus, for what the watcher misses: it obeys
 * files.watcherExclude, some file systems have none, and on Linux it can overlook folders that appear in one go.
 */
export class CorporaPoll implements vscode.Disposable {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly corpora: CorporaFolder,
    private readonly changed: () => void,
  ) {}

  /** Starts comparing with what was read; undefined if the folder could not be listed. */
  expect(fingerprint: string | undefined, pause = LEAST_PAUSE_MILLISECONDS): void {
    this.dispose();
    const timer = setTimeout(async () => {
      const start = Date.now();
      const found = vscode.window.state.focused ? await this.fingerprint() : fingerprint;
      if (timer !== this.timer) return;
      if (found !== fingerprint) this.changed();
      else this.expect(fingerprint, Math.max(LEAST_PAUSE_MILLISECONDS, PAUSE_TO_WORK * (Date.now() - start)));
    }, pause);
    this.timer = timer;
  }

  /** Stops until the next `expect`. */
  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private async fingerprint(): Promise<string | undefined> {
    try {
      return fingerprintOf(await listLabels(this.corpora.access));
    } catch {
      return undefined;
    }
  }
}
