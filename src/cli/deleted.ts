// A hook or a diff names files that have been deleted. A mistyped name must still be an error.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { InputError } from '../base/errors';

/** Those of the paths that are not there. Throws for one that never was. */
export function deletedAmong(paths: readonly string[]): Set<string> {
  const missing = paths.filter((path) => !existsSync(path));
  if (missing.length === 0) return new Set();
  // Without Git to ask, the other names show that this is a list of changes.
  const isDeleted = git('rev-parse', '--git-dir') ? isKnownToGit : () => missing.length < paths.length;
  const mistyped = missing.find((path) => !isDeleted(path));
  if (mistyped !== undefined) throw new InputError(`Cannot check ${mistyped}: there is no such file or folder.`);
  return new Set(missing);
}

/** In the last commit, in the index or, which takes longer to tell, in an earlier commit. */
function isKnownToGit(path: string): boolean {
  const name = `./${relative('.', path).split(sep).join('/')}`;
  if (name === './') return false;
  const isIn = (revision: string): boolean => git('rev-parse', '--quiet', '--verify', `${revision}:${name}`);
  return isIn('HEAD') || isIn('') || git('--literal-pathspecs', 'rev-list', '--max-count=1', '--all', '--', name);
}

/** Whether Git has an answer. */
function git(...args: string[]): boolean {
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8' });
  return status === 0 && stdout !== '';
}
