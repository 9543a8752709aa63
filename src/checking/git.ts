// What Git ignores and what it tracks. Its files are read here, as an editor in a browser has no Git to ask.
import ignore, { type Ignore } from 'ignore';
import { joinBytes } from '../base/arrays';
import { type EntryKind, type Listings, parentOf } from './listings';

export class Git {
  private readonly rules = new Map<string, Promise<Ignore>>();
  private readonly tracked = new Map<string, Promise<ReadonlySet<string>>>();

  constructor(private readonly listings: Listings) {}

  /** Whether a .gitignore matches the path itself. */
  async matches(path: string, kind: EntryKind): Promise<boolean> {
    return isIgnored(await this.rulesIn(parentOf(path)), path, kind);
  }

  /** Whether a file is tracked, or a folder holds one that is. No .gitignore applies to those. */
  async tracks(path: string): Promise<boolean> {
    let top = parentOf(path);
    for (; !(await this.listings.kindOf(`${top}/.git`)); top = parentOf(top)) if (!top.includes('/')) return false;
    if (!this.tracked.has(top)) this.tracked.set(top, this.readTracked(top));
    return (await this.tracked.get(top)!).has(path.slice(top.length + 1).normalize());
  }

  /** Takes note that a path has changed, and returns whether it holds rules. */
  forget(path: string): boolean {
    if (path.endsWith('/.git/index')) this.tracked.clear();
    if (path.endsWith('/.gitignore')) this.rules.clear();
    return path.endsWith('/.gitignore');
  }

  /** Those of the folder's own .gitignore, after those of the folders above it in its repository. */
  private rulesIn(folder: string): Promise<Ignore> {
    const gather = async (): Promise<Ignore> => {
      const rules = ignore({ ignorecase: false, allowRelativePaths: true });
      if (folder.includes('/') && !(await this.listings.kindOf(`${folder}/.git`))) {
        const outer = await this.rulesIn(parentOf(folder));
        // An ignored folder may have been asked for by name.
        if (!isIgnored(outer, folder, 'folder')) rules.add(outer);
      }
      const lines = (await this.listings.readIfThere(`${folder}/.gitignore`)).split(/\r?\n/);
      return rules.add(lines.map((line) => anchored(line, folder)));
    };
    if (!this.rules.has(folder)) this.rules.set(folder, gather());
    return this.rules.get(folder)!;
  }

  private async readTracked(top: string): Promise<Set<string>> {
    const { listings } = this;
    // In a worktree or a submodule, `.git` is a file that says where the folder is.
    const named = /^gitdir: (.+)/.exec(await listings.readIfThere(`${top}/.git`))?.[1] ?? '.git';
    const drive = /^[a-z]:/i.test(named) && top.startsWith('/') ? '/' : '';
    const folder = /^(?:[a-z]:)?\//i.test(named) ? drive + named : `${top}/${named}`;
    const tracked = new Set<string>();
    for (const name of await listings.namesIn(folder)) {
      if (name !== 'index' && !name.startsWith('sharedindex.')) continue;
      const index = await listings.disk.readBytes(`${folder}/${name}`);
      for (let path of pathsIn(index, SHA1_BYTES) ?? pathsIn(index, SHA256_BYTES) ?? []) {
        for (path = path.normalize(); path !== '' && !tracked.has(path); path = parentOf(path)) tracked.add(path);
      }
    }
    return tracked;
  }
}

const [SHA1_BYTES, SHA256_BYTES] = [20, 32];
const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const [NAME_LENGTH, EXTENDED] = [0xfff, 0x4000];

/** The paths in an index of version 2 to 4, as gitformat-index(5) lays it out. Undefined if it is not laid out so. */
function pathsIn(index: Uint8Array, hashBytes: number): string[] | undefined {
  if (index.length < HEADER_BYTES) return undefined;
  const view = new DataView(index.buffer, index.byteOffset, index.length);
  const [isCompressed, count] = [view.getUint32(4) === 4, view.getUint32(8)];
  const decoder = new TextDecoder();
  const paths: string[] = [];
  let path: Uint8Array = new Uint8Array();
  for (let entry = HEADER_BYTES; paths.length < count;) {
    let at = entry + STAT_BYTES + hashBytes;
    if (at + 2 > index.length) return undefined;
    const flags = view.getUint16(at);
    at += flags & EXTENDED ? 4 : 2;
    // Version 4 says how many bytes to drop from the previous path, and gives only the rest.
    let dropped = isCompressed ? index[at] & 0x7f : path.length;
    while (isCompressed && index[at++] & 0x80) dropped = ((dropped + 1) << 7) | (index[at] & 0x7f);
    const end = index.indexOf(0, at);
    path = joinBytes(path.subarray(0, path.length - dropped), index.subarray(at, end));
    if (end < 0 || Math.min(path.length, NAME_LENGTH) !== (flags & NAME_LENGTH)) return undefined;
    paths.push(decoder.decode(path));
    entry = isCompressed ? end + 1 : entry + ((end - entry + 8) & ~7);
  }
  return paths;
}

function isIgnored(rules: Ignore, path: string, kind: EntryKind): boolean {
  return rules.ignores(partsOf(path).join('/') + (kind === 'folder' ? '/' : ''));
}

/** A line of a folder's .gitignore as a rule for whole paths. It only meets paths in that folder, so depth will do. */
function anchored(line: string, folder: string): string {
  const [, not, pattern] = /^(!?)(.*)/s.exec(line)!;
  if (line.startsWith('#') || pattern.trim() === '') return '';
  const anywhere = pattern.trimEnd().slice(0, -1).includes('/') ? '' : '**/';
  return `${not}/${'*/'.repeat(partsOf(folder).length)}${anywhere}${pattern.replace(/^\//, '')}`;
}

function partsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}
