import * as vscode from 'vscode';
import type { Finding } from '../../checking/findings';
import { Summary } from '../../checking/summary';
import { SummaryTable } from '../../checking/summary-table';
import type { WorkspaceCheck } from '../checking/check-workspace';
import { rangeOfFinding } from '../checking/checker';
import type { ClosedFiles } from '../checking/closed-files';
import { LatestResult } from '../latest-result';
import type { Services } from '../services';
import { isIndex, isString, notice } from './messages';
import { type Presenter, registerPanel, type Screen } from './panel';
import {
  buildSummary,
  findingsOf,
  keyOf,
  type SummarisedFile,
  type SummaryAction,
  type SummaryView,
} from './summary-content';

const ABOUT = 'The summary shows how much of each locale or folder is in its language.';
const NOT_CHECKED = notice('The workspace has not been checked', ABOUT);
const CHECKING = notice('Checking the workspace…', ABOUT);
const NO_TEXT = notice('No text was checked', 'The log names the files that were skipped, and says why.', {
  title: 'Show Log',
  command: 'showLog',
});

interface File extends SummarisedFile {
  readonly uri: vscode.Uri;
}

/** Returns the command that shows the summary, and checks the workspace if that is still to do. */
export function startSummary(services: Services, check: WorkspaceCheck, files: ClosedFiles): () => Promise<void> {
  const show = registerPanel<SummaryView, SummaryAction>(services, {
    name: 'summary',
    actions: { toggle: { row: isString }, open: { revision: isIndex, finding: isIndex }, check: {} },
    present: (screen) => new SummaryPresenter(check, files, screen),
  });
  return async () => {
    show();
    if (check.state === 'none') await check.run();
  };
}

/** Follows the files of the last check of the workspace as they are edited. */
class SummaryPresenter implements Presenter<SummaryAction> {
  private opened?: string;
  private listed: readonly [File, Finding][] = [];
  private revision = 0;
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly check: WorkspaceCheck,
    private readonly files: ClosedFiles,
    private readonly screen: Screen<SummaryView>,
  ) {
    const latest = new LatestResult({ compute: async () => {}, show: () => this.resume(), throttleMilliseconds: 300 });
    this.listeners = [
      latest,
      check.onDidChangeState(() => this.resume()),
      files.onDidChange(() => check.state !== 'running' && latest.refresh()),
    ];
  }

  resume(): void {
    if (this.screen.visible) this.screen.show({ isChecking: this.check.state === 'running', content: this.content() });
  }

  async act(action: SummaryAction): Promise<void> {
    if (action.type === 'check') {
      if (this.check.state !== 'running') await this.check.run();
    } else if (action.type === 'toggle') {
      this.opened = action.row === this.opened ? undefined : action.row;
      this.resume();
    } else if (action.revision === this.revision && action.finding < this.listed.length) {
      const [{ uri }, finding] = this.listed[action.finding];
      const viewColumn = this.screen.column === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
      await vscode.window.showTextDocument(uri, { viewColumn, selection: rangeOfFinding(finding) });
    }
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private content(): SummaryView['content'] {
    const { state } = this.check;
    if (state === 'none' || state === 'running') return state === 'none' ? NOT_CHECKED : CHECKING;
    const [table, summary] = [new SummaryTable<File>(), new Summary()];
    for (const [uri, check] of this.files.checks()) {
      // Where there are several, this begins with the name of the workspace's folder, which then has the row.
      const path = vscode.workspace.asRelativePath(uri);
      table.add({ uri, path, findings: check.findings }, path, check.backlogs);
      // This page has no room to say what was skipped.
      if (check.backlogs) summary.add(path, { ...check, gap: undefined });
    }
    const rows = table.rows();
    if (rows.length === 0) return NO_TEXT;
    const opened = rows.find((row) => keyOf(row) === this.opened);
    const listed = opened ? findingsOf(opened) : [];
    const isSame = ([{ path }, { start }]: [File, Finding], index: number): boolean =>
      path === this.listed[index][0].path && start === this.listed[index][1].start;
    if (listed.length !== this.listed.length || !listed.every(isSame)) this.revision++;
    this.listed = listed;
    const headline = `${state === 'cancelled' ? 'Cancelled after' : 'Checked'} ${summary.headline()}`;
    return { ...buildSummary(rows, this.opened), headline, revision: this.revision };
  }
}
