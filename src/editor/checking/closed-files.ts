import * as vscode from 'vscode';
import type { Check } from '../../checking/findings';
import type { Services } from '../services';
import type { Checker, Outcome } from './checker';
import type { OpenDocuments } from './open-documents';

/** Keeps what a check of the workspace found current, for files that no editor has open. */
export class ClosedFiles implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  /** What `checks` gives has changed. */
  readonly onDidChange = this.changed.event;

  /** The last check of each of the files, open or not. */
  private readonly latest = new Map<vscode.Uri, Check>();
  private readonly files = new Map<string, vscode.Uri>();
  private readonly outdated = new Set<vscode.Uri>();
  /** Those that have had findings, accepted or not. */
  private readonly suspects = new Set<vscode.Uri>();
  private catchingUp = false;
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly checker: Checker,
    private readonly open: OpenDocuments,
    { detectors }: Services,
  ) {
    this.listeners = [
      this.changed,
      checker.onDidPublish(({ uri, outcome }) => this.note(uri, outcome)),
      checker.projects.onDidReset(() => this.clear()),
      checker.projects.onDidChangeFile(({ uri, isDeleted, isRules, translations }) => {
        if (isDeleted) this.forget(uri);
        else this.recheck(uri);
        for (const translation of translations) this.recheck(translation);
        if (isRules) this.recheckSuspects();
      }),
      open.onDidLeave((uri) => this.recheck(uri)),
      // A document without a tab may lag behind the disk, or hold edits that are then discarded.
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.recheck(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.recheck(uri)),
      detectors.onDidChange(() => this.recheckSuspects()),
    ];
  }

  /** Checks a file now, and again whenever it changes. */
  add(uri: vscode.Uri, signal: AbortSignal): Promise<Outcome> {
    this.files.set(uri.toString(), uri);
    return this.check(uri, signal);
  }

  checks(): ReadonlyMap<vscode.Uri, Check> {
    return this.latest;
  }

  clear(): void {
    for (const uri of this.files.values()) if (!this.open.has(uri)) this.checker.publish(uri);
    this.files.clear();
    this.latest.clear();
    this.outdated.clear();
    this.suspects.clear();
  }

  dispose(): void {
    this.clear();
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private async check(uri: vscode.Uri, signal?: AbortSignal): Promise<Outcome> {
    // With a listener of our own, training is part of the workspace check's progress and is cancelled with it.
    const outcome = await this.checker.check(uri, signal && { signal, onProgress: () => undefined });
    this.note(uri, outcome);
    const wanted = this.files.get(uri.toString()) === uri && !this.open.has(uri);
    if (wanted) this.checker.publish(uri, 'findings' in outcome ? outcome : undefined);
    return outcome;
  }

  private note(checked: vscode.Uri, outcome: Outcome): void {
    const uri = this.files.get(checked.toString());
    if (!uri) return;
    if ('error' in outcome) this.latest.delete(uri);
    else {
      this.latest.set(uri, outcome);
      if (outcome.total > 0 || outcome.backlogs?.some(({ accepted }) => accepted > 0)) this.suspects.add(uri);
    }
    this.changed.fire();
  }

  private recheck(changed: vscode.Uri): void {
    const uri = this.files.get(changed.toString());
    if (!uri) return;
    this.outdated.add(uri);
    if (!this.catchingUp) void this.catchUp();
  }

  /** Reading every file again at each new sample or accepted finding would be too much. */
  private recheckSuspects(): void {
    for (const uri of this.suspects) this.recheck(uri);
  }

  /** One at a time, since a branch switch may change thousands. */
  private async catchUp(): Promise<void> {
    this.catchingUp = true;
    for (const uri of this.outdated) {
      this.outdated.delete(uri);
      if (!this.open.has(uri)) await this.check(uri);
    }
    this.catchingUp = false;
  }

  /** A deleted folder may be announced alone, without the files in it. */
  private forget(deleted: vscode.Uri): void {
    const name = deleted.toString();
    const gone = this.files.has(name) ? [name] : [...this.files.keys()].filter((key) => key.startsWith(`${name}/`));
    for (const key of gone) {
      this.checker.publish(this.files.get(key)!);
      this.latest.delete(this.files.get(key)!);
      this.files.delete(key);
      this.changed.fire();
    }
  }
}
