import * as vscode from 'vscode';
import type { ExpectedLanguages } from '../../checking/expected-language';
import { labelNamer } from '../../languages/labels';
import { showError } from '../errors';
import { plainText } from '../plain-text';
import type { Services } from '../services';
import { writeSetting } from '../settings';

const DOCUMENTS = '**/*.{md,txt,tex,html}';

interface Choice extends vscode.QuickPickItem {
  readonly setting?: ExpectedLanguages;
}

/** For a workspace that expects no language yet. It does not wait for the answer. */
export function offerExpectation(services: Services): void {
  ask(services).catch((error: unknown) => showError(services.log, error));
}

async function ask(services: Services): Promise<void> {
  const [choose, open] = ['Choose Language', 'Open Settings'];
  const message = 'There is nothing to check until you say which language your files should be in.';
  const answer = await vscode.window.showInformationMessage(message, choose, open);
  if (answer === open) {
    await vscode.commands.executeCommand('workbench.action.openWorkspaceSettings', 'languageScore.expectedLanguages');
  }
  if (answer !== choose) return;
  const placeHolder = "Which language should this workspace's documents be in?";
  const choice = await vscode.window.showQuickPick(await choices(services), { placeHolder, matchOnDescription: true });
  if (!choice?.setting) return;
  await writeSetting('expectedLanguages', choice.setting, undefined, vscode.ConfigurationTarget.Workspace);
  await vscode.commands.executeCommand('languageScore.checkWorkspace');
}

async function choices({ detectors }: Services): Promise<Choice[]> {
  const { labels, languages } = await detectors.for(undefined).summary();
  const all = [...new Set([...languages, ...labels.map(({ label }) => label)])];
  const nameOf = labelNamer(all);
  const candidates = new Map(all.map((label) => [nameOf(label), label]));
  return [
    { label: "The one in each file's path", description: 'locales/de.json, docs/fr/', setting: { '**': 'path' } },
    { label: DOCUMENTS, kind: vscode.QuickPickItemKind.Separator },
    ...[...candidates]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, label]) => ({ label: plainText(name), setting: { [DOCUMENTS]: label } })),
  ];
}
