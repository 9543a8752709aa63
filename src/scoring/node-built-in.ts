import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../base/errors';
import { type BuiltInLanguages, openBuiltIns } from './built-in';

/** The languages stay on disk, since a text needs the table of its own script alone. */
export function builtInsIn(folder: string): BuiltInLanguages {
  const path = join(folder, 'languages.bin');
  const mtimeMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (mtimeMs === undefined) {
    throw new InputError(
      `${path} is missing. Install Language Score again, or if it is bundled, copy that file there.`,
    );
  }
  const read = (position: number, into: Uint8Array): void => {
    // Held open, it could not be replaced or uninstalled on Windows.
    const file = openSync(path, 'r');
    try {
      if (fstatSync(file).mtimeMs !== mtimeMs)
        throw new InputError(`${path} has been replaced. Start Language Score again.`);
      if (readSync(file, into, 0, into.length, position) < into.length)
        throw new InputError(`${path} is cut short. Install Language Score again.`);
    } finally {
      closeSync(file);
    }
  };
  return openBuiltIns(read);
}
