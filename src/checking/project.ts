// Which of a folder's files are checked, and against what. The editor and the command line both ask here.
import { wordSet } from '../base/arrays';
import { InputError } from '../base/errors';
import { formatByContent, isKnownByContent, isKnownDocument } from '../formats/registry';
import { type Accepted, ACCEPTED_FILE, ALL_FILES, formatAccepted, parseAccepted } from './accepted';
import { type Expectation, expectationsFrom, type ExpectedLanguages } from './expected-language';
import { Git } from './git';
import { globMatcher } from './globs';
import { baseNameOf, type Disk, type EntryKind, Listings, parentOf } from './listings';
import type { SkipReason } from './summary';
import { Translations } from './translations';

export interface ProjectSettings {
  readonly expected: ExpectedLanguages;
  /** The workspace's `files.exclude` and `search.exclude`. */
  readonly exclude: readonly (object | undefined)[];
  readonly countsUnfinished?: boolean;
  isCorpora(path: string): boolean;
}

/** A file to check, or a file or folder that is passed over. */
export interface Entry {
  readonly path: string;
  readonly isFolder?: boolean;
  readonly skipped?: SkipReason;
  /** Why a folder could not be listed. */
  readonly error?: unknown;
}

/** What else a change to a path bears on. */
export interface Bearing {
  /** Whether it holds rules for any file, as a .gitignore does. */
  readonly isRules: boolean;
  /** The files whose original it is or holds, or was. */
  readonly translations: readonly string[];
}

const VERSION_CONTROL = wordSet('.git .hg .svn .jj');
const DEPENDENCIES = wordSet('node_modules bower_components .venv venv __pycache__ .cache');

/** It remembers what it has listed and read, until it is told to `forget`. */
export class Project {
  private readonly expectationAt: ReturnType<typeof expectationsFrom>;
  /** With `when`, a glob only holds beside a file of that name. */
  private readonly exclusions: readonly { matches(path: string): boolean; when?: string }[];
  private readonly listings: Listings;
  private readonly git: Git;
  private readonly translations: Translations;
  private acceptedTexts?: Promise<Accepted>;

  constructor(
    private readonly disk: Disk,
    readonly root: string,
    private readonly settings: ProjectSettings,
  ) {
    this.expectationAt = expectationsFrom(settings.expected);
    this.exclusions = Object.entries<true | { when?: string } | null>(Object.assign({}, ...settings.exclude))
      .filter(([, value]) => value === true || typeof value?.when === 'string')
      .map(([glob, value]) => ({ matches: globMatcher(glob), when: value === true ? undefined : value?.when }));
    this.listings = new Listings(disk);
    this.git = new Git(this.listings);
    this.translations = new Translations(this.listings);
  }

  /** The path from the root. For a file outside it, from the last folder that they share. */
  nameOf(path: string): string {
    const [root, parts] = [this.root.split('/'), path.split('/')];
    const parting = parts.findIndex((part, index) => part !== root[index]);
    return parting < 0 ? '' : parts.slice(parting).join('/');
  }

  isExpected(file: string): boolean {
    return this.expectationAt(this.nameOf(file)) !== undefined;
  }

  /** Undefined if the settings expect nothing of the file. */
  async expectationOf(path: string): Promise<Expectation | undefined> {
    if (!this.isExpected(path)) return undefined;
    const file = { path, name: this.nameOf(path) };
    const tag = await this.translations.tagOf(file);
    const accepted = await this.accepted();
    return {
      ...this.expectationAt(file.name, tag)!,
      original: tag && (await this.translations.originalOf(file, tag)),
      siblings: tag && (await this.translations.siblingsOf(file, tag)),
      accepted: accepted.get(file.name),
      acceptedEverywhere: accepted.get(ALL_FILES),
      countsUnfinished: this.settings.countsUnfinished,
    };
  }

  /** All that is in a folder, in order, without entering what is skipped. */
  async *walk(folder: string, isInIgnored = false): AsyncGenerator<Entry> {
    let listing;
    try {
      listing = await this.listings.of(folder);
    } catch (error) {
      return yield { path: folder, isFolder: true, skipped: 'failed', error };
    }
    for (const [name, kind] of [...listing].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (isBookkeeping(name)) continue;
      const path = `${folder}/${name}`;
      const isIgnored = isInIgnored || (await this.git.matches(path, kind));
      const skipped = (await this.exclusionOf(path, kind, isIgnored)) ?? (kind === 'link' ? 'link' : undefined);
      if (skipped) yield { path, isFolder: kind === 'folder', skipped };
      else if (kind === 'folder') yield* this.walk(path, isIgnored);
      else yield this.entryOfFile(path);
    }
  }

  /** A file inside the root as a walk would meet it. If that skips its folder, it is skipped for the same reason. */
  async entryAt(path: string): Promise<Entry> {
    const isLink = (await this.listings.kindOf(path)) === 'link';
    const skipped = (await this.exclusionAbove(path)) ?? (isLink ? 'link' : undefined);
    return skipped ? { path, skipped } : this.entryOfFile(path);
  }

  /** Whether a file inside the root is, or lies in, something that a walk leaves out as not the project's text. */
  async excludes(file: string): Promise<boolean> {
    return (await this.exclusionAbove(file)) !== undefined;
  }

  accepted(): Promise<Accepted> {
    return (this.acceptedTexts ??= this.listings.readIfThere(`${this.root}/${ACCEPTED_FILE}`).then(parseAccepted));
  }

  /** Changes the accepted findings, as they are on the disk now. */
  async accept(change: (accepted: Map<string, readonly string[]>) => void): Promise<void> {
    const file = `${this.root}/${ACCEPTED_FILE}`;
    this.forget(file);
    const isLink = (await this.listings.kindOf(file)) === 'link';
    if (isLink) throw new InputError(`${ACCEPTED_FILE} must not be a symbolic link.`);
    const accepted = new Map(await this.accepted());
    change(accepted);
    await this.disk.write(file, formatAccepted(accepted));
    this.forget(file);
  }

  /** Takes note that a path has changed. */
  forget(path: string): Bearing {
    this.listings.forget(path);
    const isAccepted = path === `${this.root}/${ACCEPTED_FILE}`;
    if (isAccepted) this.acceptedTexts = undefined;
    return { isRules: this.git.forget(path) || isAccepted, translations: this.translations.of(path) };
  }

  private async entryOfFile(path: string): Promise<Entry> {
    if (!this.isExpected(path)) return { path, skipped: 'unexpected' };
    return (await this.isKnown(path)) ? { path } : { path, skipped: 'unknownFormat' };
  }

  private async isKnown(file: string): Promise<boolean> {
    if (isKnownDocument(file)) return true;
    return isKnownByContent(file) && formatByContent(await this.disk.read(file).catch(() => ''), 'unknown') === 'table';
  }

  /** Why a walk from the root would leave out a file, or a folder on the way to it. */
  private async exclusionAbove(file: string): Promise<SkipReason | undefined> {
    let path = this.root;
    let isIgnored = false;
    for (const name of this.nameOf(file).split('/')) {
      path += `/${name}`;
      const kind = path === file ? 'file' : 'folder';
      isIgnored ||= await this.git.matches(path, kind);
      const reason = isBookkeeping(name) ? 'unexpected' : await this.exclusionOf(path, kind, isIgnored);
      if (reason) return reason;
    }
    return undefined;
  }

  private async exclusionOf(path: string, kind: EntryKind, isIgnored: boolean): Promise<SkipReason | undefined> {
    if (kind !== 'file' && DEPENDENCIES.has(baseNameOf(path))) return 'dependencies';
    if (this.settings.isCorpora(path)) return 'corpora';
    if (isIgnored && !(await this.git.tracks(path))) return 'ignored';
    const name = this.nameOf(path);
    for (const { when } of this.exclusions.filter(({ matches }) => matches(name))) {
      const sibling = when?.replace('$(basename)', () => baseNameOf(path).replace(/(?<=.)\.[^.]*$/, ''));
      if (sibling === undefined || (await this.listings.kindOf(`${parentOf(path)}/${sibling}`))) return 'excluded';
    }
    return undefined;
  }
}

export function isBookkeeping(name: string): boolean {
  return VERSION_CONTROL.has(name) || name === ACCEPTED_FILE;
}
