import * as vscode from 'vscode';
import type { ExpectedLanguages } from '../../checking/expected-language';
import { labelNamer } from '../../languages/labels';
import { parseTag } from '../../languages/tags';
import { showError } from '../errors';
import { plainText } from '../plain-text';
import type { Services } from '../services';
import { writeSetting } from '../settings';

const DOCUMENTS = '**/*.{md,txt,tex,html}';
const BY_PATH = { '**': 'path' };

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
  const placeHolder = "Which language should this workspace's documents be in? Locale files go by their paths.";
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
  // Locale files say their language by their paths, whatever the documents are in.
  const items = [...candidates]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, label]) => ({ label: plainText(name), code: label, setting: { ...BY_PATH, [DOCUMENTS]: label } }));
  const likely = ['en', parseTag(vscode.env.language)?.language];
  return [
    ...items.filter(({ code }) => likely.includes(code)),
    { label: "The one in each file's path", description: 'docs/fr/, README.de.md', setting: BY_PATH },
    { label: 'other languages', kind: vscode.QuickPickItemKind.Separator },
    ...items.filter(({ code }) => !likely.includes(code)),
  ];
}
