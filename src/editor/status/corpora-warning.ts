import type * as vscode from 'vscode';
import type { CorporaSummary } from '../../engine/messages';
import { counted } from '../plain-text';
import { isDefaultSetting, readSetting } from '../settings';

/** Why a score may not rest on the corpora that the user thinks it does. */
export function corporaWarning(
  { labels, problems }: CorporaSummary,
  folder: vscode.WorkspaceFolder | undefined,
): string | undefined {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 1) return errors[0].message;
  if (errors.length > 1) return `${errors[0].message} Problems lists ${counted(errors.length - 1, 'more file')}.`;
  // Most workspaces have no corpora, but one that names a folder for them expects some.
  if (folder && labels.length === 0 && !isDefaultSetting('corporaFolder', folder.uri)) {
    const path = readSetting('corporaFolder', folder.uri);
    return `There are no corpora in "${path}", the folder that languageScore.corporaFolder names.`;
  }
  return undefined;
}
