import type { Format } from '../formats/registry';
import { languagesOf } from '../formats/tags';
import { isInLocaleFolder, type TagInPath, tagInPath } from '../languages/paths';
import { parseTag } from '../languages/tags';
import { globMatcher } from './globs';
import { baseNameOf } from './listings';

/** Globs, each mapped to a language or label, or to `path`, `tags` or `off`. The last match wins. */
export type ExpectedLanguages = Readonly<Record<string, string>>;

/** What to hold a file to. */
export interface Expectation {
  /** A tag or a label. If null, only the passages that the file tags itself are checked. */
  readonly language: string | null;
  /** A path may name a language that no candidate knows. From a setting, that would be a mistake. */
  readonly isFromPath?: boolean;
  /** Whether its path says that it holds a program's strings in that language. */
  readonly isLocale?: boolean;
  /** The file that this one was translated from. */
  readonly original?: { readonly text: string; readonly format: Format };
  /** The same file in some other languages. */
  readonly siblings?: readonly string[];
  /** The texts of findings that the team has accepted in this file. */
  readonly accepted?: readonly string[];
  /** The texts and terms that it has accepted in all files. */
  readonly acceptedEverywhere?: readonly string[];
  /** Whether strings that the file marks as untranslated are counted rather than reported. */
  readonly countsUnfinished?: boolean;
}

/** A glob without a slash matches in every folder. */
export function expectedGlob(glob: string): (path: string) => boolean {
  const matches = globMatcher(glob);
  return glob.includes('/') ? matches : (path) => matches(baseNameOf(path));
}

/** A glob that was written in a folder, as one from the root that the folder lies in. */
export function globFromRoot(glob: string, folder: string): string {
  if (folder === '' || !glob.includes('/') || glob.startsWith('**/')) return glob;
  return `${folder.replace(/[*?[\]{}]/g, '[$&]')}/${glob.replace(/^\.\//, '')}`;
}

/**
 * Compiles the setting into a function of a path relative to the workspace folder; undefined means "do not check".
 * It may be given a tag that the path alone leaves in doubt.
 */
export function expectationsFrom(
  setting: ExpectedLanguages,
): (path: string, tag?: TagInPath) => Expectation | undefined {
  const rules = Object.entries(setting)
    .filter(([glob, value]) => glob !== '' && typeof value === 'string')
    .map(([glob, value]) => ({ value, matches: expectedGlob(glob) }));
  return (path, tag = tagInPath(path)) => {
    const value = rules.findLast((rule) => rule.matches(path))?.value;
    if (value === undefined || value === 'off') return undefined;
    if (value === 'tags') return { language: null };
    const isOwnLanguage = tag && (value === 'path' || parseTag(value)?.language === tag.language);
    const isLocale = isOwnLanguage && (tag.start > path.lastIndexOf('/') || isInLocaleFolder(path));
    const language = value === 'path' ? ((tag && languagesOf(tag.tag)[0]) ?? null) : value;
    return { language, ...(value === 'path' && { isFromPath: true }), ...(isLocale && { isLocale }) };
  };
}
