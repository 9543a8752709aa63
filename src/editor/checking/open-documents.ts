import * as vscode from 'vscode';
import { fileOf } from '../documents';
import { enablementOf, onDidChangeEnablement } from '../enablement';
import { isCancellation } from '../errors';
import { LatestResult } from '../latest-result';
import type { Services } from '../services';
import type { Checker, Outcome } from './checker';

/**
 * Checks documents as they are typed. It goes by tabs, because the editor keeps a document for minutes after its tab
 * has closed, and for any extension that has read it.
 */
export class OpenDocuments implements vscode.Disposable {
  private readonly left = new vscode.EventEmitter<vscode.Uri>();
  /** A document is no longer checked here, and its entries have gone from Problems. */
  readonly onDidLeave = this.left.event;

  private readonly followed = new Map<vscode.TextDocument, LatestResult<Outcome>>();
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly checker: Checker,
    { detectors }: Services,
  ) {
    const refreshAll = (): void => this.followed.forEach((latest) => latest.refresh());
    this.listeners = [
      this.left,
      vscode.window.tabGroups.onDidChangeTabs(() => this.followTabs()),
      vscode.window.tabGroups.onDidChangeTabGroups(() => this.followTabs()),
      vscode.workspace.onDidOpenTextDocument(() => this.followTabs()),
      onDidChangeEnablement(() => this.followTabs()),
      vscode.workspace.onDidCloseTextDocument((document) => this.leave(document)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.followed.get(document)?.refresh();
      }),
      detectors.onDidChange(refreshAll),
      checker.projects.onDidChangeFile(
        ({ isRules, translations }) => (isRules || translations.length > 0) && refreshAll(),
      ),
      checker.projects.onDidReset(() => {
        this.followTabs();
        refreshAll();
      }),
    ];
    this.followTabs();
  }

  has(uri: vscode.Uri): boolean {
    return [...this.followed.keys()].some((document) => document.uri.toString() === uri.toString());
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, ...this.followed.values()).dispose();
  }

  private followTabs(): void {
    const inTabs = new Set(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).map(fileInTab));
    for (const document of vscode.workspace.textDocuments) {
      const wanted =
        inTabs.has(fileOf(document.uri).toString()) &&
        enablementOf(document) !== 'off' &&
        this.checker.projects.isExpected(document.uri);
      if (!wanted) this.leave(document);
      else if (!this.followed.has(document)) this.follow(document);
    }
  }

  private follow(document: vscode.TextDocument): void {
    const { uri } = document;
    const latest = new LatestResult<Outcome>({
      compute: (signal) => this.checker.check(uri, { signal }),
      show: (outcome) =>
        this.checker.publish(uri, 'error' in outcome && isCancellation(outcome.error) ? undefined : outcome),
      throttleMilliseconds: 300,
    });
    this.followed.set(document, latest);
    latest.refresh();
  }

  private leave(document: vscode.TextDocument): void {
    this.followed.get(document)?.dispose();
    if (!this.followed.delete(document)) return;
    this.checker.publish(document.uri);
    this.left.fire(document.uri);
  }
}

function fileInTab({ input }: vscode.Tab): string | undefined {
  const { uri, modified } = (input ?? {}) as { uri?: vscode.Uri; modified?: vscode.Uri };
  return (modified ?? uri)?.toString();
}
