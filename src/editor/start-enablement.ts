// Where the menus show, and the command that turns the extension on or off.
import * as vscode from 'vscode';
import { InputError } from '../base/errors';
import { FORMATS } from '../formats/registry';
import { fileOf } from './documents';
import { enablementOf, onDidChangeEnablement, placesOf, settingsOf } from './enablement';
import { fileName, plainText } from './plain-text';
import type { Commands, Services } from './services';
import { SECTION } from './settings';

/** Keeps the context keys that the manifest's `when` clauses ask for. */
export function startEnablement({ context, detectors }: Services): Commands {
  const set = (key: string, value: unknown): void =>
    void vscode.commands.executeCommand('setContext', `${SECTION}.${key}`, value);
  // Names, because a right click opens the menu before we hear that another editor is active.
  const markFiles = (): void => {
    const documents = vscode.window.visibleTextEditors.map(({ document }) => document);
    set(
      'enabledFiles',
      documents.filter((each) => enablementOf(each) === 'on').map(({ uri }) => fileName(uri)),
    );
  };
  const markCorpora = async (): Promise<void> => {
    const found = detectors.all.map(async ({ corpora }) => corpora && vscode.workspace.fs.stat(corpora.uri));
    set(
      'hasCorpora',
      (await Promise.allSettled(found)).some((each) => each.status === 'fulfilled' && each.value),
    );
  };
  const prose = Object.values(FORMATS).filter(({ kind }) => kind === 'document' || kind === 'locale');
  set(
    'proseExtensions',
    prose.flatMap(({ files }) => files.match(/(?<!\S)\.\S+/g) ?? []),
  );
  markFiles();
  void markCorpora();
  context.subscriptions.push(
    vscode.window.onDidChangeVisibleTextEditors(markFiles),
    onDidChangeEnablement(markFiles),
    detectors.onDidChange(markCorpora),
    detectors.onDidLoad(markCorpora),
    vscode.window.onDidChangeWindowState(({ focused }) => focused && markCorpora()),
  );
  return { turnOnOrOff };
}

interface Reach extends vscode.QuickPickItem {
  readonly id: 'language' | 'folder' | 'everywhere';
  readonly target: vscode.ConfigurationTarget;
}

/** Turns the active document's state round. `given` is the id of a reach, which is otherwise asked for. */
async function turnOnOrOff({ live }: Services, given?: unknown): Promise<void> {
  const document = live.editor?.document;
  if (!document) throw new InputError('Open a file of the kind to turn Language Score on or off for.');
  const on = enablementOf(document) !== 'on';
  const reaches = reachesOf(document);
  const title = `Turn Language Score ${on ? 'On' : 'Off'}`;
  const reach =
    reaches.find(({ id }) => id === given) ??
    (await vscode.window.showQuickPick(reaches, { title, placeHolder: 'Select where' }));
  if (!reach) return;
  const write = (value?: boolean): Thenable<void> =>
    settingsOf(document).update('enable', value, reach.target, reach.id === 'language');
  // Taking the opposite back may be enough. A `true` in its place would also turn it on for source code.
  const { forLanguage, forAll } = placesOf(settingsOf(document));
  if ((reach.id === 'language' ? forLanguage : forAll).has(reach.target)) await write(undefined);
  if (on !== (enablementOf(document) === 'on')) await write(on);
}

/** Only those that no narrower setting would override. */
function reachesOf(document: vscode.TextDocument): Reach[] {
  const { Global } = vscode.ConfigurationTarget;
  const { forLanguage, forAll } = placesOf(settingsOf(document));
  const label = plainText(`For ${document.languageId} files`);
  const language: Reach = { id: 'language', label, target: [...forLanguage].at(-1) ?? Global };
  if (forLanguage.size > 0) return [language];

  const reaches = [language];
  const folder = vscode.workspace.getWorkspaceFolder(fileOf(document.uri));
  if (folder) {
    const target = vscode.ConfigurationTarget.WorkspaceFolder;
    reaches.push({ id: 'folder', label: 'In this folder', description: plainText(folder.name), target });
  }
  if ([...forAll].every((target) => target === Global))
    reaches.push({ id: 'everywhere', label: 'Everywhere', target: Global });
  return reaches;
}
