// Which folder is the project's, when the command runs in a subfolder, or at the top of a larger repository.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { addToList } from '../base/arrays';
import { ACCEPTED_FILE } from '../checking/accepted';
import { expectsLanguages, SETTINGS_FILE } from './workspace-settings';

/** From a folder up to the top of its repository, or of the disk. */
function foldersAbove(folder: string): string[] {
  const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
  return isTop ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** The top of the repository that the command runs in, or else the current folder. */
export function repositoryTop(): string {
  const top = foldersAbove(resolve('.')).at(-1)!;
  return existsSync(join(top, '.git')) ? top : resolve('.');
}

/**
 * The paths by the root of their project. That is the nearest folder, from the current one up, whose settings expect a
 * language; failing that, the nearest from each path up. With `isExpected`, the command line says what to expect.
 */
export function pathsByRoot(paths: readonly string[], isExpected: boolean): Map<string, string[]> {
  const here = resolve('.');
  const hasAccepted = (folder: string): boolean => existsSync(join(folder, ACCEPTED_FILE));
  const isRoot = (folder: string): boolean =>
    expectsLanguages(folder) || (isExpected && (hasAccepted(folder) || (folder === here && existsSync(SETTINGS_FILE))));
  const root = foldersAbove(here).find(isRoot) ?? (isExpected ? here : undefined);
  const groups = new Map<string, string[]>();
  for (const path of paths) addToList(groups, root ?? foldersAbove(resolve(path)).find(isRoot) ?? here, path);
  return groups;
}
