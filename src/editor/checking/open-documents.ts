import * as vscode from 'vscode';
import { isCancellation } from '../errors';
import { LatestResult } from '../latest-result';
import type { Services } from '../services';
import type { Checker, Outcome } from './checker';

/** Checks open documents as they are typed. One of which nothing is expected costs nothing. */
export class OpenDocuments implements vscode.Disposable {
  private readonly followed = new Map<vscode.TextDocument, LatestResult<Outcome>>();
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly checker: Checker,
    { detectors }: Services,
  ) {
    this.listeners = [
      vscode.workspace.onDidOpenTextDocument((document) => this.follow(document)),
      vscode.workspace.onDidCloseTextDocument((document) => this.leave(document)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.followed.get(document)?.refresh();
      }),
      detectors.onDidChange(() => this.followed.forEach((latest) => latest.refresh())),
      checker.onDidReset(() => this.followAll()),
    ];
    this.followAll();
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, ...this.followed.values()).dispose();
  }

  private followAll(): void {
    for (const document of this.followed.keys()) this.leave(document);
    for (const document of vscode.workspace.textDocuments) this.follow(document);
  }

  private follow(document: vscode.TextDocument): void {
    const { uri } = document;
    if (!this.checker.expectations.of(uri)) return;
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
    if (this.followed.delete(document)) this.checker.publish(document.uri);
  }
}
