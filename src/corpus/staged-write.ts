import { InputError } from '../text/input-error';
import { causeOf, joinPath, splitPath, type FileAccess } from './file-access';
import { sameBytes } from './same-bytes';

/** Hidden, and so never read as a corpus. A `partial` file may be incomplete; a `staged` one is known to be whole. */
function hiddenBeside(path: string, state: 'partial' | 'staged'): string {
  const { folder, name } = splitPath(path);
  return joinPath(folder, `.${name}.language-score-${state}`);
}

/** What writes that were cut short left among a folder's names. */
export function findLeftovers(names: readonly string[]): { name: string; missing?: string }[] {
  return names.flatMap((name) => {
    const [, target, state] = /^\.([^.].*)\.language-score-(partial|staged)$/.exec(name) ?? [];
    return target ? [{ name, missing: state === 'staged' && !names.includes(target) ? target : undefined }] : [];
  });
}

/** Puts a staged file in its place. Some file systems overwrite by deleting first, and may stop in between. */
export function finishWrite(access: FileAccess, path: string): Promise<void> {
  return access.rename(hiddenBeside(path, 'staged'), path);
}

/**
 * Writes a file so that a failure at any step leaves the old or the new content whole. `previous` is what the caller
 * read there, if anything: should another program have written since, this gives way. Hold the folder's lock.
 */
export async function writeStaged(
  access: FileAccess, path: string, bytes: Uint8Array, previous?: Uint8Array,
): Promise<void> {
  const partial = hiddenBeside(path, 'partial');
  const staged = hiddenBeside(path, 'staged');
  try {
    // Renaming over a file would get past either.
    const target = await access.stat(path);
    if (target?.isLink) throw new Error('it is a symbolic link');
    if (target?.isReadOnly) throw new Error('it is read-only');
    await access.write(partial, bytes);
    if ((await access.stat(partial))?.size !== bytes.length) throw new Error('the write was cut short');
    await access.rename(partial, staged, { overwrite: true });
    if (previous && !sameBytes(previous, await access.read(path))) throw new Error('another program changed it');
  } catch (error) {
    await Promise.allSettled([access.delete(partial), access.delete(staged)]);
    throw notWritten(path, error);
  }
  try {
    await access.rename(staged, path, { overwrite: previous !== undefined });
  } catch (error) {
    if (previous && !await access.stat(path)) return finishWrite(access, path);
    await Promise.allSettled([access.delete(staged)]);
    throw notWritten(path, error);
  }
}

function notWritten(path: string, error: unknown): InputError {
  return new InputError(`${path} could not be written: ${causeOf(error)}. It was left as it is.`);
}
