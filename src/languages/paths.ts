// Finds the language that a path names. Most codes are also something else (`is.ts`, `src/it/`, `docs/os/`), so the
// less a code proves by itself, the more the rest of the path must say that it is about translation.

import { wordSet } from '../base/arrays';
import { languageWithCode, WORDLIKE_CODES } from './table';
import { type ParsedTag, parseTag } from './tags';

/** Ordinary words, but languages that projects are often translated into. */
const WORDS = wordSet('am as be he hi id is it ml ms my no or so');
/** Far more often a tool, a file type or an abbreviation. */
const JARGON = wordSet(`
  ab acm acq ak akk an ang apc ast av ay ba bi bm br ce ch cjk co cr cu cv dv ee ff frm fro gd gn gv ht ia ig ii ik iu
  kg ki kr ks kv kw lb ln lo lu mg mh nd ng non nr nv os ota pap pcm pms ps qu rm rn rw sa sc scn sd se sg sh sm ss su
  tet tg ti tk to tok ts tt tw ve vec vo wa za`);

const LOCALE_FOLDER =
  /(?:^|[-_.])(?:locales?|locali[sz]ations?|l10n|i18n|intl|langs?|translations?|nls|po)$|^languages$/i;
const CODE_FOLDER = /^(?:src|lib|tests?|java|kotlin|scala|pkg|internal|packages|modules|utils?)$/i;
const LOCALE_FILE = /^(?:po|properties|arb|ftl|xlf|xliff|strings|resx|srt|vtt)$/i;
const CODE_FILE = /^(?:[cm]?[jt]sx?|py|rb|rs|go|java|kt|scala|php|c|h|cc|[ch]pp|cs|swift|dart|lua|sh|s?css|vue)$/i;
const PAGE_FILE = /^(?:mdx?|markdown|rst|adoc|html?|txt|tex|org|typ)$/i;
/** Folders that hold other versions of the pages above them, or pages on the same subjects. */
const NOT_FOR_TRANSLATIONS = wordSet(
  'new min bin man pro raw gen dev doc sub tmp win mac arc bak alt ts os io sh ps rs ml ai',
);
/** Names that take a language after any separator: `README-it.md`, `messages_id.json`. */
const TRANSLATED_NAME = /^(?:[A-Z][A-Z_]{3,}|[Rr]eadme|[Mm]essages?|[Ss]trings|[Ll]ocale|[Ll]ang|[Tt]ranslations?)$/;

const SUBTAGS = String.raw`(?:[-_](?:latn|cyrl|arab|deva|guru|han[st]|tfng))?(?:[-_](?:r?[a-z]{2}|kab|\d{3}))?`;
const VARIANT = String.raw`(?:[-_](?:(?:in)?formal|valencia)|@[a-z]+)?`;
const SEPARATED_TAG = new RegExp(`^[a-z]{2,3}${SUBTAGS}${VARIANT}$`, 'i');
const looksLikeTag = (text: string): boolean => SEPARATED_TAG.test(text) || /^[a-z]{2}[A-Z]{2}$/.test(text);
/** Android's `values-pt-rBR-v21` and `values-b+sr+Latn`, and Apple's `de.lproj`. */
const PLATFORM_FOLDER = /^values(?:-m[cn]c\d+)*-(?!car\b)(b\+[\w+]+|[a-z]{2,3}(?:-r[A-Z]{2})?)(?:-|$)|^(.+)\.lproj$/;

/** How much a tag proves by itself. */
type Strength = 'plain' | 'word' | 'jargon';

/** A tag, and where it is written in a path. */
export interface TagInPath extends ParsedTag {
  readonly start: number;
  readonly end: number;
}

interface Clue {
  readonly text: string;
  /** If not, it yields to a clue further out: `docs/de/tr.md` is German. */
  readonly isSure: boolean;
}

/** The language, built in or not, that a path with forward slashes names. */
export function tagInPath(path: string): TagInPath | undefined {
  const parts = path.split('/');
  const folders = parts.slice(0, -1);
  const [, stem, extension = ''] = /^(.*?)(?:\.min)?(?:\.([^.]*))?$/s.exec(parts.at(-1)!)!;
  const clues = [
    ...folders.map((_, index) => clueInFolder(folders, index, extension)),
    clueInName(stem, extension, folders.at(-1) ?? ''),
  ];
  const sure = clues.findLastIndex((clue) => clue?.isSure);
  const index = sure >= 0 ? sure : clues.findIndex(Boolean);
  const text = clues[index]?.text;
  const tag = text && parseTag(text);
  if (!tag) return undefined;
  const within = (index < folders.length ? parts[index].replace(/\.lproj$/, '') : stem).lastIndexOf(text);
  const start = parts.slice(0, index).reduce((sum, part) => sum + part.length + 1, within);
  return { ...tag, start, end: start + text.length };
}

/** A code that its path leaves in doubt, and that only the files around it can settle. */
export interface DoubtfulTag extends TagInPath {
  /** Whether the same path without it would be its original: so for `docs/bar/a.md`, but not for `nav-bar.md`. */
  readonly mayStandAlone: boolean;
}

/** The folders' names and the endings of the file's name that are some language's code, the innermost first. */
export function doubtfulTagsIn(path: string): DoubtfulTag[] {
  const nameStart = path.lastIndexOf('/') + 1;
  const [, stem, extension = ''] = /^(.*?)(?:\.min)?(?:\.([^.]*))?$/s.exec(path.slice(nameStart))!;
  const endings = Array.from(stem.matchAll(/^(?=\w)|[-_.]/g), ({ index, 0: separator }) => ({
    text: stem.slice(index + separator.length),
    start: nameStart + index + separator.length,
    mayStandAlone:
      TRANSLATED_NAME.test(stem.slice(0, index)) ||
      LOCALE_FILE.test(extension) ||
      (separator === '.' && PAGE_FILE.test(extension)),
  }));
  const folders = Array.from(path.matchAll(/[^/]+(?=\/)/g), ({ index: start, 0: text }) => ({
    text,
    start,
    mayStandAlone: PAGE_FILE.test(extension) && !NOT_FOR_TRANSLATIONS.has(text),
  }));
  return [...endings, ...folders.reverse()].flatMap(({ text, start, mayStandAlone }) => {
    const tag = looksLikeTag(text) && /^[a-z]{2}/.test(text) ? parseTag(text) : undefined;
    return tag && isLanguage(tag.language) ? [{ ...tag, start, end: start + text.length, mayStandAlone }] : [];
  });
}

/** Whether a name can hardly be anything but a language's tag. */
export function isPlainTag(text: string): boolean {
  return strengthOf(text) === 'plain';
}

/** Nearly any three letters are some language's code, so only those that the CLDR names count. */
function isLanguage(code: string): boolean {
  if (languageWithCode(code)) return true;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(code) !== undefined;
}

let languageNames: Intl.DisplayNames | undefined;

/** Whether a file, or a folder near it, is named for a language right inside a folder of translations. */
export function isInLocaleFolder(path: string): boolean {
  const near = path.split(/[\\/]/).slice(-4);
  const index = near.slice(0, -1).findLastIndex((folder) => LOCALE_FOLDER.test(folder) || folder === 'messages');
  const rest = near.slice(index).join('/');
  const tag = index < 0 ? undefined : tagInPath(rest);
  return tag !== undefined && rest.slice(0, tag.start).split('/').length === 2;
}

/** Undefined for what is not the tag of a language in the table. */
function strengthOf(text: string): Strength | undefined {
  const tag = looksLikeTag(text) ? parseTag(text) : undefined;
  if (!tag || !languageWithCode(tag.language)) return undefined;
  const [code] = tag.tag.split('-');
  // `it-IT` can be nothing else, but `to-do` and `no-op` can.
  if (/^[a-z]+[-_](?:r?[A-Z]{2}|[A-Z][a-z]{3}|(?:in)?formal)|@/.test(text)) return 'plain';
  if (WORDS.has(code)) return tag.region && tag.region !== code.toUpperCase() ? 'jargon' : 'word';
  const isSpareCode = code !== tag.language && code !== 'fil';
  return isSpareCode || JARGON.has(code) || WORDLIKE_CODES.has(code) ? 'jargon' : 'plain';
}

function clueInFolder(folders: readonly string[], index: number, extension: string): Clue | undefined {
  const [parent = '', folder, child] = [folders[index - 1], folders[index], folders[index + 1]];
  const platform = PLATFORM_FOLDER.exec(folder);
  if (platform) return { text: platform[1] ?? platform[2], isSure: true };
  const text = folder.replace(/^(?:pages|docs?|content)[-_.]/, '');
  const strength = strengthOf(text);
  const inLocaleFolder = LOCALE_FOLDER.test(parent);
  // In these layouts even a code that the table lacks is a language's.
  const isLocale =
    child === 'LC_MESSAGES' || (inLocaleFolder && LOCALE_FILE.test(extension) && !CODE_FOLDER.test(text));
  if (isLocale && looksLikeTag(text)) return { text, isSure: true };
  if (!strength) return undefined;
  if (inLocaleFolder || folder.startsWith('pages.')) return { text, isSure: true };
  const isAmongCode = CODE_FOLDER.test(parent) && (strength === 'word' || CODE_FILE.test(extension));
  return strength === 'jargon' || isAmongCode ? undefined : { text, isSure: strength === 'plain' };
}

function clueInName(stem: string, extension: string, parent: string): Clue | undefined {
  const inLocaleFolder = LOCALE_FOLDER.test(parent);
  const isLocale = inLocaleFolder || LOCALE_FILE.test(extension);
  const isCode = CODE_FILE.test(extension);
  // The longest ending that is a tag: `pt_BR` of `app_pt_BR`, and not `BR`.
  for (const { index, 0: separator } of stem.matchAll(/^(?=\w)|[-_.]/g)) {
    const text = stem.slice(index + separator.length);
    const strength = strengthOf(text);
    if (!strength) continue;
    const isTranslated = TRANSLATED_NAME.test(stem.slice(0, index));
    const isSure = inLocaleFolder || isTranslated || separator === '.' || /[-_]/.test(text);
    const counts = {
      plain: !isCode || isSure,
      word: isTranslated || (separator === '.' && !isCode),
      jargon: isTranslated && separator === '.' && !isCode,
    };
    if (isLocale || counts[strength]) return { text, isSure };
  }
  return undefined;
}
