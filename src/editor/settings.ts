import * as vscode from 'vscode';
import type { ExpectedLanguages } from '../scoring/checking/expected-language';
import type { ModelName } from '../scoring/result';

export interface Settings {
  languages: readonly string[] | null;
  model: ModelName;
  tintPassages: boolean;
  expectedLanguages: ExpectedLanguages;
  regionalVariants: Readonly<Record<string, string>>;
}

const SECTION = 'languageScore';

export function readSetting<Name extends keyof Settings>(name: Name, scope?: vscode.Uri): Settings[Name] {
  return vscode.workspace.getConfiguration(SECTION, scope).get(name) as Settings[Name];
}

export function affectsSetting(event: vscode.ConfigurationChangeEvent, name: keyof Settings, scope?: vscode.Uri): boolean {
  return event.affectsConfiguration(`${SECTION}.${name}`, scope);
}

/** Writes where the setting's present value comes from, or else to the user's settings, so that it takes effect. */
export async function writeSetting<Name extends keyof Settings>(
  name: Name,
  value: Settings[Name],
  scope?: vscode.Uri,
): Promise<void> {
  const configuration = vscode.workspace.getConfiguration(SECTION, scope);
  const sources = configuration.inspect(name);
  let target = vscode.ConfigurationTarget.Global;
  if (sources?.workspaceValue !== undefined) target = vscode.ConfigurationTarget.Workspace;
  if (sources?.workspaceFolderValue !== undefined) target = vscode.ConfigurationTarget.WorkspaceFolder;
  await configuration.update(name, value, target);
}
