import * as vscode from 'vscode';
import { InputError, messageOf } from '../../base/errors';
import { Summary, UnmatchedGlobs } from '../../checking/summary';
import { signalOf } from '../errors';
import { plainText } from '../plain-text';
import type { Services } from '../services';
import { readSetting } from '../settings';
import type { ClosedFiles } from './closed-files';
import { offerExpectation } from './offer-expectation';
import { hasExpectations, type Projects } from './projects';

/** How many paths the log names for each reason to skip them. */
const MOST_LOGGED = 100;

interface Run {
  readonly summary: Summary;
  /** What went wrong: files that could not be checked, and globs that match nothing. */
  readonly failures: string[];
  readonly signal: AbortSignal;
}

/** The last check of the workspace, which a change to the settings makes void. */
export class WorkspaceCheck implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeState = this.changed.event;
  state: 'none' | 'running' | 'cancelled' | 'done' = 'none';
  private runs = 0;
  private readonly listener: vscode.Disposable;

  constructor(
    private readonly projects: Projects,
    private readonly closed: ClosedFiles,
    private readonly services: Services,
  ) {
    this.listener = projects.onDidReset(() => this.enter('none', ++this.runs));
  }

  /** Checks every file of which a language is expected, and returns how many findings there are. */
  async run(): Promise<number> {
    const { workspaceFolders = [] } = vscode.workspace;
    if (workspaceFolders.length === 0) throw new InputError('Open a folder to check its files.');
    if (!workspaceFolders.some(hasExpectations)) {
      offerExpectation(this.services);
      return 0;
    }
    const number = ++this.runs;
    this.enter('running', number);
    let run: Run | undefined;
    try {
      run = await checkFolders(workspaceFolders.filter(hasExpectations), this.projects, this.closed, this.services);
      return run.summary.findings;
    } finally {
      this.enter(!run ? 'none' : run.signal.aborted ? 'cancelled' : 'done', number);
    }
  }

  dispose(): void {
    vscode.Disposable.from(this.listener, this.changed).dispose();
  }

  /** A run that another has overtaken says nothing of the state. */
  private enter(state: WorkspaceCheck['state'], number: number): void {
    if (number !== this.runs) return;
    this.state = state;
    this.changed.fire();
  }
}

async function checkFolders(
  folders: vscode.WorkspaceFolder[],
  projects: Projects,
  closed: ClosedFiles,
  services: Services,
): Promise<Run> {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Checking languages', cancellable: true };
  const run = await vscode.window.withProgress(options, async (progress, token) => {
    const started: Run = { summary: new Summary(), failures: [], signal: signalOf(token) };
    closed.clear();
    projects.clear();
    const files = await filesToCheck(projects, folders, started);
    for (const uri of files) {
      const path = vscode.workspace.asRelativePath(uri);
      progress.report({ message: plainText(path), increment: 100 / files.length });
      const outcome = await closed.add(uri, started.signal);
      if (started.signal.aborted) break;
      if ('error' in outcome) fail(started, path, outcome.error);
      else started.summary.add(path, outcome);
    }
    return started;
  });
  for (const failure of run.failures) services.log.warn(failure);
  for (const line of run.summary.details(MOST_LOGGED)) services.log.info(line);
  void announce(run);
  return run;
}

async function filesToCheck(projects: Projects, folders: vscode.WorkspaceFolder[], run: Run): Promise<vscode.Uri[]> {
  const files: vscode.Uri[] = [];
  for (const folder of folders) {
    const project = projects.of(folder);
    const globs = new UnmatchedGlobs(readSetting('expectedLanguages', folder.uri));
    for await (const { path, isFolder, skipped, error } of project.walk(project.root)) {
      if (run.signal.aborted) return [];
      globs.meet(project.nameOf(path));
      const uri = folder.uri.with({ path });
      // A folder of the workspace may lie inside another.
      if (vscode.workspace.getWorkspaceFolder(uri)?.index !== folder.index) continue;
      const name = vscode.workspace.asRelativePath(uri) + (isFolder ? '/' : '');
      if (error) fail(run, name, error);
      else if (skipped) run.summary.skip(name, skipped);
      else files.push(uri);
    }
    run.failures.push(...globs.describe(folder.name));
  }
  return files;
}

function fail({ summary, failures }: Run, path: string, error: unknown): void {
  const cause = messageOf(error);
  failures.push(cause.includes(path) ? cause : `${path}: ${cause}`);
  summary.skip(path, 'failed');
}

async function announce({ summary, failures, signal }: Run): Promise<void> {
  const message = [signal.aborted ? 'Cancelled after' : 'Checked', summary.headline(), ...failures.slice(0, 1)];
  const actions = [
    ...(summary.findings > 0 ? [{ title: 'Show Problems', command: 'workbench.actions.view.problems' }] : []),
    ...(summary.checked > 0 ? [{ title: 'Show Summary', command: 'languageScore.showSummary' }] : []),
    ...(summary.details(0).length > 0 ? [{ title: 'Show Skipped', command: 'languageScore.showLog' }] : []),
  ];
  const isAmiss = failures.length > 0 || (summary.checked === 0 && !signal.aborted);
  const show = isAmiss ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
  const action = await show(plainText(message.join(' ')), ...actions);
  if (action) await vscode.commands.executeCommand(action.command);
}
