import * as vscode from 'vscode';
import type { Commands, Services } from '../services';
import { startSummary } from '../views/summary';
import { WorkspaceCheck } from './check-workspace';
import { Checker } from './checker';
import { ClosedFiles } from './closed-files';
import { acceptEverywhere, acceptFinding, declareLanguages, fixProvider } from './fixes';
import { OpenDocuments } from './open-documents';
import { Projects } from './projects';

/** Keeps Problems up to date, and offers the quick fixes. */
export function startFindings(services: Services): { projects: Projects; closed: ClosedFiles; check: WorkspaceCheck } {
  const projects = new Projects(services.detectors);
  const checker = new Checker(projects, services.scorer);
  const open = new OpenDocuments(checker, services);
  const closed = new ClosedFiles(checker, open, services);
  const check = new WorkspaceCheck(projects, closed, services);
  const fixes = vscode.languages.registerCodeActionsProvider('*', fixProvider(checker, services.scorer), {
    providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
  });
  services.context.subscriptions.push(fixes, check, open, closed, checker, projects);
  return { projects, closed, check };
}

export function startChecking(services: Services): Commands {
  const { projects, closed, check } = startFindings(services);
  return {
    checkWorkspace: () => check.run(),
    showSummary: startSummary(services, check, closed),
    declareLanguages: (_, uri?: unknown) => declareLanguages(projects, services, uri),
    acceptFinding: (_, uri: unknown, text: unknown) => acceptFinding(projects, uri, text),
    acceptEverywhere: (_, uri?: unknown, text?: unknown) => acceptEverywhere(projects, services, uri, text),
  };
}
