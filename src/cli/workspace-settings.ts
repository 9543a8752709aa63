import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { InputError } from '../base/errors';
import type { ExpectedLanguages } from '../checking/expected-language';
import { decodeText } from '../text/decode';

export const SETTINGS_FILE = '.vscode/settings.json';

export interface WorkspaceSettings {
  readonly 'languageScore.expectedLanguages'?: ExpectedLanguages;
  readonly 'languageScore.languages'?: string[] | null;
  readonly 'languageScore.corporaFolder'?: string;
  readonly 'languageScore.regionalVariants'?: Readonly<Record<string, string>>;
  readonly 'languageScore.unfinishedStrings'?: string;
  readonly 'files.encoding'?: string;
  readonly 'files.exclude'?: object;
  readonly 'search.exclude'?: object;
}

/** Settings that say nothing of languages are some other tool's, and not ours to find fault with. */
export function expectsLanguages(folder: string): boolean {
  const name = 'languageScore.expectedLanguages';
  const file = join(folder, SETTINGS_FILE);
  return existsSync(file) && readFileSync(file).includes(name) && readWorkspaceSettings(folder)[name] !== undefined;
}

/** A project's, so that CI checks what the editor checks. */
export function readWorkspaceSettings(root: string): WorkspaceSettings {
  const file = relative('.', join(root, SETTINGS_FILE));
  if (!existsSync(file)) return {};
  const errors: ParseError[] = [];
  const { text } = decodeText(readFileSync(file), file);
  const settings = (parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ??
    {}) as WorkspaceSettings;
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    throw new InputError(`${file} is not valid JSON: ${printParseErrorCode(errors[0].error)} on line ${line}.`);
  }
  const types = {
    'languageScore.expectedLanguages': 'object',
    'languageScore.corporaFolder': 'string',
    'languageScore.regionalVariants': 'object',
    'files.encoding': 'string',
  };
  for (const [name, type] of Object.entries(types)) {
    const value = settings[name as keyof WorkspaceSettings];
    if (value !== undefined && typeof value !== type)
      throw new InputError(`${name} in ${file} must be of type ${type}.`);
  }
  if (!['report', 'count'].includes(settings['languageScore.unfinishedStrings'] ?? 'report')) {
    throw new InputError(`languageScore.unfinishedStrings in ${file} must be "report" or "count".`);
  }
  return settings;
}
