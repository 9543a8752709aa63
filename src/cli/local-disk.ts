import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { InputError } from '../base/errors';
import type { Disk, EntryKind } from '../checking/listings';
import { causeOf } from '../corpus/file-access';
import { decodeText } from '../text/decode';
import { readBytes } from './read-input';

export function localDisk(encoding: string | undefined): Disk {
  const list = (folder: string): Map<string, EntryKind> =>
    new Map(
      readdirSync(`${folder}/`, { withFileTypes: true }).flatMap((entry): [string, EntryKind][] => {
        const kind = entry.isSymbolicLink() ? 'link' : entry.isDirectory() ? 'folder' : entry.isFile() && 'file';
        return kind ? [[entry.name, kind]] : [];
      }),
    );
  return {
    list: async (folder) => attempt('list', folder, () => list(folder)),
    read: async (file) => decodeText(await readBytes(file, relative('.', file)), relative('.', file), encoding).text,
    readBytes: async (file) => attempt('read', file, () => readFileSync(file)),
    write: async (file, text) => writeWhole(file, text),
  };
}

/** Writes a copy and puts it in the file's place, so that a failure loses nothing. `previous` is what it must hold. */
export function writeWhole(file: string, content: string | Uint8Array, previous?: Uint8Array): void {
  attempt('write', file, () => {
    const isNew = !existsSync(file);
    const target = isNew ? file : realpathSync(file);
    const copy = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
    if (!isNew) accessSync(target, constants.W_OK);
    try {
      writeFileSync(copy, content, { flag: 'wx' });
      if (!isNew) chmodSync(copy, statSync(target).mode);
      if (previous && !readFileSync(target).equals(previous)) throw new Error('it changed meanwhile');
      renameSync(copy, target);
    } finally {
      rmSync(copy, { force: true });
    }
  });
}

function attempt<Result>(verb: string, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`Cannot ${verb} ${relative('.', path) || '.'}: ${causeOf(error)}.`);
  }
}
