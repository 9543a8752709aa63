// What a check needs of a disk, and the folders' listings that it remembers.

export type EntryKind = 'file' | 'folder' | 'link';

/** Paths are absolute, with forward slashes and none at the end: the top folder is ''. Failures are `InputError`s. */
export interface Disk {
  /** Devices and pipes are left out. */
  list(folder: string): Promise<ReadonlyMap<string, EntryKind>>;
  read(file: string): Promise<string>;
  readBytes(file: string): Promise<Uint8Array>;
  write(file: string, text: string): Promise<void>;
}

export class Listings {
  private readonly known = new Map<string, Promise<ReadonlyMap<string, EntryKind>>>();

  constructor(readonly disk: Disk) {}

  of(folder: string): Promise<ReadonlyMap<string, EntryKind>> {
    if (!this.known.has(folder)) this.known.set(folder, this.disk.list(folder));
    return this.known.get(folder)!;
  }

  /** None, if the folder cannot be listed. */
  async namesIn(folder: string): Promise<string[]> {
    return [...((await this.of(folder).catch(() => undefined))?.keys() ?? [])];
  }

  async kindOf(path: string): Promise<EntryKind | undefined> {
    return (await this.of(parentOf(path)).catch(() => undefined))?.get(baseNameOf(path));
  }

  async readIfThere(file: string): Promise<string> {
    return (await this.kindOf(file)) === 'file' ? this.disk.read(file) : '';
  }

  forget(path: string): void {
    this.known.delete(parentOf(path));
    this.known.delete(path);
  }
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
