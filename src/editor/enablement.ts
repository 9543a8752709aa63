// Where the extension works unasked.
import * as vscode from 'vscode';
import { FORMATS } from '../formats/registry';
import { tagInPath } from '../languages/paths';
import { fileOf, formatOfDocument } from './documents';
import { affectsSetting, SECTION } from './settings';

/**
 * Commands work in any document. One that is `on` also has the status item and the menus; one that is `off` has no
 * tints or findings either, which otherwise follow their own settings.
 */
export type Enablement = 'on' | 'on-request' | 'off';

export function enablementOf(document: vscode.TextDocument): Enablement {
  const settings = settingsOf(document);
  if (isOutput(document) || settings.get('enable') === false) return 'off';
  const { forLanguage, forAll } = placesOf(settings);
  return forLanguage.size + forAll.size > 0 || isMainlyProse(document) ? 'on' : 'on-request';
}

/** A change of language mode counts too. It opens the document anew. */
export function onDidChangeEnablement(listener: () => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeConfiguration((event) => affectsSetting(event, 'enable') && listener()),
    vscode.workspace.onDidOpenTextDocument((document) => {
      if (vscode.window.visibleTextEditors.some((editor) => editor.document === document)) listener();
    }),
  );
}

/** Most JSON and YAML is configuration, so a file of strings counts only if its path names a language. */
export function isMainlyProse(document: vscode.TextDocument): boolean {
  const { kind } = FORMATS[formatOfDocument(document)];
  if (kind !== 'locale') return kind === 'document';
  return Boolean(tagInPath(vscode.workspace.asRelativePath(document.uri, false)));
}

/** The Output panel counts as an editor, but scoring a log that the scoring writes to helps nobody. */
export function isOutput({ uri }: vscode.TextDocument): boolean {
  return uri.scheme === 'output';
}

export function settingsOf({ uri, languageId }: vscode.TextDocument): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration(SECTION, { uri: fileOf(uri), languageId });
}

/** Where the user has given the setting a value, from the widest to the narrowest. */
export function placesOf(
  settings: vscode.WorkspaceConfiguration,
): Record<'forLanguage' | 'forAll', Set<vscode.ConfigurationTarget>> {
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const where = (...values: unknown[]): Set<vscode.ConfigurationTarget> =>
    new Set([Global, Workspace, WorkspaceFolder].filter((_, index) => values[index] !== undefined));
  const given = settings.inspect('enable');
  return {
    forLanguage: where(given?.globalLanguageValue, given?.workspaceLanguageValue, given?.workspaceFolderLanguageValue),
    forAll: where(given?.globalValue, given?.workspaceValue, given?.workspaceFolderValue),
  };
}
