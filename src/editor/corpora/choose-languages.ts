import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { BUILT_IN_LANGUAGES, languageWithCode } from '../../languages/table';
import { chooseLanguages } from '../../scoring/candidates';
import type { Detector } from '../detectors';
import type { Services } from '../services';
import { ALL_LANGUAGES, writeLanguages } from './folder-settings';
import { answered } from './messages';
import { chooseFolder, type CorporaArguments, separator } from './pickers';

interface Arguments extends CorporaArguments {
  /** Codes of built-in languages. */
  readonly languages?: readonly string[];
  /** The code of one to turn on beside those that are. */
  readonly add?: string;
}

interface LanguageItem extends vscode.QuickPickItem {
  /** A separator has none. */
  readonly code?: string;
}

export async function chooseLanguagesCommand(services: Services, given: Arguments = {}): Promise<void> {
  const [first] = services.detectors.all;
  const detector = first.folder ? await chooseFolder(services, given.folder) : first;
  const widened = given.add ? [...new Set([...(await detector.summary()).languages, given.add])] : undefined;
  const codes = chooseLanguages(given.languages ?? widened ?? (await pickLanguages(detector)), false);
  const isAll = BUILT_IN_LANGUAGES.every((code) => codes.includes(code));
  await writeLanguages(detector.folder, isAll ? ALL_LANGUAGES : codes);
}

async function pickLanguages(detector: Detector): Promise<string[]> {
  // A faulty setting is one reason to be here, so it must not stop the command.
  const summary = await detector.summary().catch(() => undefined);
  const on = summary?.languages ?? [];
  const rows = BUILT_IN_LANGUAGES.map((code): LanguageItem => {
    const { name, otherNames } = languageWithCode(code)!;
    return { label: name, description: [code, ...otherNames].join(' · '), picked: on.includes(code), code };
  }).sort((a, b) => (a.label < b.label ? -1 : 1));
  const group = (label: string, picked: boolean): LanguageItem[] => [
    separator(label),
    ...rows.filter((row) => row.picked === picked),
  ];
  const items = on.length > 0 && on.length < rows.length ? [...group('on', true), ...group('off', false)] : rows;
  const picked = answered(
    await vscode.window.showQuickPick(items, {
      title: 'Choose Built-in Languages',
      placeHolder: 'Type a name or code. The box on the left selects all or none',
      canPickMany: true,
      matchOnDescription: true,
    }),
  );
  if (picked.length === 0 && !summary?.labels.some(({ samples }) => samples > 0)) {
    throw new InputError('Choose at least one language: there are no labels of your own to score with.');
  }
  return picked.flatMap(({ code }) => code ?? []);
}
