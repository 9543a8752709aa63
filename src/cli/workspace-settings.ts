import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../base/errors';
import type { ExpectedLanguages } from '../checking/expected-language';
import { decodeText } from '../text/decode';

const FILE = '.vscode/settings.json';

export interface WorkspaceSettings {
  readonly 'languageScore.expectedLanguages'?: ExpectedLanguages;
  readonly 'languageScore.languages'?: string[] | null;
  readonly 'languageScore.corporaFolder'?: string;
  readonly 'languageScore.regionalVariants'?: Readonly<Record<string, string>>;
  readonly 'files.encoding'?: string;
  readonly 'files.exclude'?: object;
  readonly 'search.exclude'?: object;
}

/** The current folder's, so that CI checks what the editor checks. */
export function readWorkspaceSettings(): WorkspaceSettings {
  if (!existsSync(FILE)) return {};
  const errors: ParseError[] = [];
  const { text } = decodeText(readFileSync(FILE), FILE);
  const settings = (parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ??
    {}) as WorkspaceSettings;
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    throw new InputError(`${FILE} is not valid JSON: ${printParseErrorCode(errors[0].error)} on line ${line}.`);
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
      throw new InputError(`${name} in ${FILE} must be of type ${type}.`);
  }
  return settings;
}
