import type * as vscode from 'vscode';
import type { PassageTable } from '../../engine/passage-table';
import { LatestResult } from '../latest-result';
import type { Scorer } from '../scorer';

/** One document's passages, kept current while it is edited. */
export class DocumentPassages implements vscode.Disposable {
  /** Undefined from the moment of a change until its result is in. */
  table?: PassageTable;

  private readonly latest: LatestResult<PassageTable | undefined>;

  constructor(document: vscode.TextDocument, scorer: Scorer, redraw: () => void) {
    this.latest = new LatestResult({
      // The status bar reports failures; here they only leave the text untinted.
      compute: (signal) => scorer.ask('passageTable', { document }, { signal }).catch(() => undefined),
      show: (table) => {
        this.table = table;
        redraw();
      },
      throttleMilliseconds: 100,
      // Meanwhile the editor moves the old tints along with the text.
      grace: { milliseconds: 600, expire: redraw },
    });
    this.refresh();
  }

  refresh(): void {
    this.table = undefined;
    this.latest.refresh();
  }

  dispose(): void {
    this.latest.dispose();
  }
}
