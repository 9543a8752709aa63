import * as vscode from 'vscode';
import { InputError } from '../base/errors';
import type { ExpectedLanguages } from '../checking/expected-language';
import type { Preference } from '../engine/messages';
import { tagToWrite } from '../languages/labels';
import { tagInPath } from '../languages/paths';
import { MODEL_NAMES } from '../scoring/model';
import type { ModelName } from '../scoring/result';

export interface Settings {
  enable: boolean;
  languages: readonly string[] | null;
  preferredLanguages: readonly string[] | null;
  corporaFolder: string;
  model: ModelName;
  tintPassages: boolean;
  expectedLanguages: ExpectedLanguages;
  unfinishedStrings: 'report' | 'count';
  regionalVariants: Readonly<Record<string, string>>;
  switchSpellChecker: boolean;
}

export const SECTION = 'languageScore';

export function readSetting<Name extends keyof Settings>(name: Name, scope?: vscode.Uri): Settings[Name] {
  return vscode.workspace.getConfiguration(SECTION, scope).get(name) as Settings[Name];
}

// The editor only underlines a value of the wrong type in settings.json, and hands it on.

export function chosenModel(scope?: vscode.Uri): ModelName {
  const model = readSetting('model', scope);
  if (!MODEL_NAMES.includes(model)) throw new InputError(`${SECTION}.model must be one of ${MODEL_NAMES.join(', ')}.`);
  return model;
}

function readList(name: 'languages' | 'preferredLanguages', scope?: vscode.Uri): readonly string[] | undefined {
  const languages = readSetting(name, scope) ?? undefined;
  if (languages !== undefined && !(Array.isArray(languages) && languages.every((code) => typeof code === 'string'))) {
    throw new InputError(`${SECTION}.${name} must be a list of codes, such as ["en", "la"].`);
  }
  return languages && [...languages];
}

export function chosenLanguages(scope?: vscode.Uri): readonly string[] | undefined {
  return readList('languages', scope);
}

/** For a file, in the settings of a folder. An empty list turns preference off altogether. */
export function preferenceFor(file?: vscode.Uri, scope?: vscode.Uri): Preference {
  const named = readList('preferredLanguages', scope);
  if (named) return { named, followsDocument: named.length > 0 };
  const expected = Object.values(readSetting('expectedLanguages', scope) ?? {}).filter(
    (each) => typeof each === 'string',
  );
  const inPath =
    file && expected.includes('path') ? tagInPath(vscode.workspace.asRelativePath(file, false))?.tag : undefined;
  return { assumed: ['en', vscode.env.language, ...expected, ...(inPath ? [inPath] : [])], followsDocument: true };
}

/** `english` is the variant that the text shows, which counts unless the user has named one. */
export function tagOfLabel(label: string, scope: vscode.Uri, english = 'en'): string | undefined {
  return tagToWrite(label, { en: english, ...readSetting('regionalVariants', scope) });
}

/** Whether the user has given it a value, even the default one. */
export function isSettingGiven(name: keyof Settings, scope?: vscode.Uri): boolean {
  const sources = vscode.workspace.getConfiguration(SECTION, scope).inspect(name);
  return (sources?.workspaceFolderValue ?? sources?.workspaceValue ?? sources?.globalValue) !== undefined;
}

export function isDefaultSetting(name: keyof Settings, scope?: vscode.Uri): boolean {
  return readSetting(name, scope) === vscode.workspace.getConfiguration(SECTION, scope).inspect(name)?.defaultValue;
}

export function affectsSetting(
  event: vscode.ConfigurationChangeEvent,
  name: keyof Settings,
  scope?: vscode.Uri,
): boolean {
  return event.affectsConfiguration(`${SECTION}.${name}`, scope);
}

/** Writes where the setting's present value comes from, so that it takes effect, or else to `fallback`. */
export async function writeSetting<Name extends keyof Settings>(
  name: Name,
  value: Settings[Name],
  scope?: vscode.Uri,
  fallback = vscode.ConfigurationTarget.Global,
): Promise<void> {
  const configuration = vscode.workspace.getConfiguration(SECTION, scope);
  const sources = configuration.inspect(name);
  let target = fallback;
  if (sources?.workspaceValue !== undefined) target = vscode.ConfigurationTarget.Workspace;
  if (sources?.workspaceFolderValue !== undefined) target = vscode.ConfigurationTarget.WorkspaceFolder;
  await configuration.update(name, value, target);
}
