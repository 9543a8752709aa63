// What a file's neighbours say of it: the original that it was translated from, and whether its path names a language.
import { spread } from '../base/arrays';
import { type Format, formatOf, isCode } from '../formats/registry';
import { doubtfulTagsIn, isPlainTag, type TagInPath, tagInPath } from '../languages/paths';
import { parseTag } from '../languages/tags';
import { baseNameOf, type Listings, parentOf } from './listings';

/** What stands in a path for the language, in the file that the others are translated from. */
const ORIGINAL_TAGS = ['en', 'en-US', 'en_US', 'en-us', 'en_us', 'enUS', 'Base', '', 'en-GB', 'en_GB', 'enGB'];
/** Any folder may have these, so one in the folder above is no sign of a translation. */
const IN_ANY_FOLDER = /^(?:_?index|readme|changelog|license|overview|package|tsconfig|_category_|_meta)\./i;

/** So many of an original's other translations stand for them all. */
const MOST_SIBLINGS = 8;

/** A file by its whole path, and by the part of that which is the project's. */
interface Named {
  readonly path: string;
  readonly name: string;
}

export class Translations {
  /** For each path that is an original, or might become one or hold one, the files that it bears on. */
  private readonly dependents = new Map<string, Set<string>>();

  constructor(private readonly listings: Listings) {}

  async tagOf(file: Named): Promise<TagInPath | undefined> {
    const tag = tagInPath(file.name);
    if (tag) return tag;
    for (const doubtful of doubtfulTagsIn(file.name)) {
      const mayLackTag =
        doubtful.mayStandAlone && !IN_ANY_FOLDER.test(baseNameOf(file.name)) && !isCode(formatOf(file.name));
      const tags = ORIGINAL_TAGS.filter((other) => other !== '' || mayLackTag);
      if ((await this.counterparts(file, doubtful, tags)).length > 0) return doubtful;
      if (await this.isAmongLocales(file, doubtful)) return doubtful;
    }
    return undefined;
  }

  /** The file whose path is the same but for the language: English, or none at all. */
  async originalOf(file: Named, tag: TagInPath): Promise<{ text: string; format: Format } | undefined> {
    for (const path of await this.counterparts(file, tag, ORIGINAL_TAGS)) {
      const text = await this.textOf(path);
      if (text !== undefined) return { text, format: formatOf(path) };
    }
    return undefined;
  }

  /** The same file in a few other languages. A variety of its own language, or of English, would keep too much. */
  async siblingsOf(file: Named, tag: TagInPath): Promise<string[]> {
    const { alike } = await this.namesAlike(file, tag);
    const paths = [];
    for (const other of spread(alike.filter(isPlainTag).sort(), MOST_SIBLINGS)) {
      if (['en', tag.language].includes(parseTag(other)?.language ?? '')) continue;
      paths.push(...(await this.counterparts(file, tag, [other])));
    }
    return (await Promise.all(paths.map((path) => this.textOf(path)))).filter((text) => text !== undefined);
  }

  /** The files whose findings may change with a path. */
  of(path: string): string[] {
    return [...(this.dependents.get(path) ?? [])];
  }

  /** One that cannot be read is reported when its own turn comes. */
  private textOf(path: string): Promise<string | undefined> {
    return this.listings.disk.read(path).catch(() => undefined);
  }

  /** What stands in the tag's place in the names beside it, and the path before and after that place. */
  private async namesAlike(file: Named, tag: TagInPath): Promise<{ head: string; tail: string; alike: string[] }> {
    const [head, tail] = [file.path.slice(0, tag.start - file.name.length), file.name.slice(tag.end)];
    const [prefix, suffix] = [baseNameOf(head), tail.split('/')[0]];
    const alike = (await this.listings.namesIn(parentOf(head)))
      .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
      .map((name) => name.slice(prefix.length, name.length - suffix.length));
    return { head, tail, alike };
  }

  /** Whether most of the names like its own are languages', and two of those have the same file. */
  private async isAmongLocales(file: Named, tag: TagInPath): Promise<boolean> {
    const { head, tail, alike } = await this.namesAlike(file, tag);
    const tags = alike.filter(isPlainTag);
    if (2 * (tags.length + 1) <= alike.length) return false;
    let found = 0;
    for (const other of tags) {
      if (head + other + tail !== file.path && (await this.isPlainFile(head + other + tail, file.path))) found++;
      if (found === 2) return true;
    }
    return false;
  }

  /** The files that are there, of those whose paths have other tags in place of the file's. */
  private async counterparts(
    { path: file, name }: Named,
    tag: TagInPath,
    others: readonly string[],
  ): Promise<string[]> {
    const written = name.slice(tag.start, tag.end).replace(/\W/g, '\\$&');
    const places = new RegExp(`(?<=^|/)${written}/|(?:^|[-_.]|(?<=/))${written}(?![a-z\\d])`, 'g');
    const found: string[] = [];
    for (const other of others) {
      const renamed = name.replace(places, (place) => other && place.replace(new RegExp(written), other));
      const path = file.slice(0, -name.length) + renamed;
      if (path === file) continue;
      // A new folder may be announced alone, without the files in it.
      for (let part = path; !file.startsWith(`${part}/`); part = parentOf(part)) {
        this.dependents.set(part, (this.dependents.get(part) ?? new Set<string>()).add(file));
      }
      if (await this.isPlainFile(path, file)) found.push(path);
    }
    return found;
  }

  /** Whether a path is a file, and no link lies on the way to it from another. */
  private async isPlainFile(path: string, from: string, kind = 'file'): Promise<boolean> {
    const folder = parentOf(path);
    const isReached = from.startsWith(`${folder}/`) || (await this.isPlainFile(folder, from, 'folder'));
    return isReached && (await this.listings.kindOf(path)) === kind;
  }
}
