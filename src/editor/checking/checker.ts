import * as vscode from 'vscode';
import { messageOf } from '../../base/errors';
import { counted } from '../../base/phrasing';
import type { Finding } from '../../checking/findings';
import type { RequestOptions } from '../../engine/engine';
import type { Output } from '../../engine/messages';
import { type Scorer, targetOf } from '../scorer';
import type { Projects } from './projects';

export const DIAGNOSTIC_SOURCE = 'Language Score';

/** Nobody reads more in one file, and each entry costs the extension host time as the user types. */
const MOST_LISTED = 500;
/** Of a document that is one finding, the passages to do next. Problems unfolds them all. */
const MOST_RELATED = 3;

/** A file's findings, or why it could not be checked. */
export type Outcome = Output<'check'> | { readonly error: unknown };

/** Checks single files against the language expected of them, and owns the entries in Problems. */
export class Checker implements vscode.Disposable {
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('languageScore.expectedLanguages');
  private readonly published = new vscode.EventEmitter<{ uri: vscode.Uri; outcome: Outcome }>();
  readonly onDidPublish = this.published.event;
  private readonly listener: vscode.Disposable;

  constructor(
    readonly projects: Projects,
    private readonly scorer: Scorer,
  ) {
    this.listener = projects.onDidReset(() => this.diagnostics.clear());
  }

  /** Reads the open document if there is one, or else the disk. It never rejects. */
  async check(uri: vscode.Uri, options?: RequestOptions, most = MOST_LISTED): Promise<Outcome> {
    try {
      const expectation = await this.projects.expectationOf(uri);
      if (!expectation) return { findings: [], total: 0, accepted: [], gap: 'unexpected' };
      return await this.scorer.check(await targetOf(uri), expectation, most, options);
    } catch (error) {
      return { error };
    }
  }

  /** Without an outcome, takes the file out of Problems. */
  publish(uri: vscode.Uri, outcome?: Outcome): void {
    const diagnostics = outcome ? diagnosticsOf(uri, outcome) : [];
    if (diagnostics.length > 0) this.diagnostics.set(uri, diagnostics);
    else if (this.diagnostics.has(uri)) this.diagnostics.delete(uri);
    if (outcome) this.published.fire({ uri, outcome });
  }

  dispose(): void {
    vscode.Disposable.from(this.listener, this.published, this.diagnostics).dispose();
  }
}

export function rangeOfFinding({ line, column, endLine, endColumn }: Finding): vscode.Range {
  return new vscode.Range(line, column, endLine, endColumn);
}

function diagnosticsOf(uri: vscode.Uri, outcome: Outcome): vscode.Diagnostic[] {
  const note = (message: string): vscode.Diagnostic =>
    diagnostic(new vscode.Range(0, 0, 0, 0), message, vscode.DiagnosticSeverity.Information);
  if ('error' in outcome) return [note(`The language was not checked. ${messageOf(outcome.error)}`)];
  const { findings, total } = outcome;
  const related = (passage: Finding): vscode.DiagnosticRelatedInformation =>
    new vscode.DiagnosticRelatedInformation(new vscode.Location(uri, rangeOfFinding(passage)), passage.message);
  const listed = findings.map((finding) =>
    Object.assign(diagnostic(rangeOfFinding(finding), finding.message, vscode.DiagnosticSeverity.Warning), {
      relatedInformation: finding.passages?.slice(1, 1 + MOST_RELATED).map(related),
    }),
  );
  const unlisted = total - listed.length;
  return unlisted > 0 ? [...listed, note(`Not listed: ${counted(unlisted, 'more passage')}.`)] : listed;
}

function diagnostic(range: vscode.Range, message: string, severity: vscode.DiagnosticSeverity): vscode.Diagnostic {
  return Object.assign(new vscode.Diagnostic(range, message, severity), { source: DIAGNOSTIC_SOURCE });
}
