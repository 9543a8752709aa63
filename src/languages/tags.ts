// Language tags as files write them: BCP 47, POSIX, Java and Android locales, and plain names.

import { BUILT_IN_LANGUAGES, COUNTS_AS, languageWithCode, languageWithName } from './table';

export interface ParsedTag {
  /** In the form of BCP 47, with the code as it was written: `iw-IL` for `iw_IL`. */
  readonly tag: string;
  /** The table's code for it, `he` for `iw`, or else the code as it was written. */
  readonly language: string;
  /** In ISO 15924. Only if the tag gives it, or a region that implies it. */
  readonly script?: string;
  readonly region?: string;
}

const TAG = /^([a-z]{2,3})((?:[-_][a-z\d]{1,8}){0,8})(?:\.[\w.-]+)?(?:@([\w.@-]+))?$/i;
const POSIX_SCRIPTS = new Map(
  Object.entries({ latin: 'Latn', latn: 'Latn', cyrillic: 'Cyrl', cyrl: 'Cyrl', arabic: 'Arab', devanagari: 'Deva' }),
);
const SCRIPT_IN_REGION: Readonly<Record<string, string | undefined>> = {
  'az-IR': 'Arab',
  'pa-IN': 'Guru',
  'pa-PK': 'Arab',
  'uz-AF': 'Arab',
  'zh-CN': 'Hans',
  'zh-HK': 'Hant',
  'zh-MO': 'Hant',
  'zh-MY': 'Hans',
  'zh-SG': 'Hans',
  'zh-TW': 'Hant',
};

/** Reads `de`, `deu`, `German`, `pt_BR`, `ptBR`, `pt-rBR`, `b+sr+Latn` and `sr_RS@latin`. Undefined for no tag. */
export function parseTag(text: string): ParsedTag | undefined {
  const written = text.trim();
  const named = languageWithCode(written) ? undefined : languageWithName(written);
  const match = TAG.exec(named?.code ?? written.replace(/^b\+/, '').replace(/\+|(?<=^[a-z]{2})(?=[A-Z]{2}$)/g, '-'));
  if (!match) return undefined;
  const code = match[1].toLowerCase();
  const subtags = match[2]
    .replace(/-r(?=[A-Z]{2}$)/, '-')
    .split(/[-_]/)
    .slice(1);
  const modifier = POSIX_SCRIPTS.get(match[3]?.toLowerCase());
  if (modifier) subtags.unshift(modifier);
  // A single letter starts an extension, whose subtags only look like scripts and regions.
  const extension = subtags.findIndex(({ length }) => length === 1);
  const proper = extension < 0 ? subtags : subtags.slice(0, extension);
  const script = proper.find((each) => /^[a-z]{4}$/i.test(each));
  const region = proper.find((each) => /^(?:[a-z]{2}|\d{3})$/i.test(each))?.toUpperCase();
  const language = languageWithCode(code)?.code ?? code;
  return {
    tag: [code, ...subtags].join('-'),
    language,
    script: script
      ? script[0].toUpperCase() + script.slice(1).toLowerCase()
      : SCRIPT_IN_REGION[`${language}-${region}`],
    region,
  };
}

/** The BCP 47 form of whatever `parseTag` reads. */
export function languageTagOf(text: string): string | undefined {
  return parseTag(text)?.tag;
}

/** The built-in languages that text under this tag may be in: `pt` for `pt-BR`, `nb` and `nn` for `no`, or none. */
export function builtInLanguagesFor(text: string): string[] {
  const parsed = parseTag(text);
  if (!parsed) return [];
  const [written] = parsed.tag.split('-');
  const codes = COUNTS_AS[written] ?? COUNTS_AS[parsed.language] ?? [parsed.language];
  return codes.filter((code) => BUILT_IN_LANGUAGES.includes(code));
}

/** The status bar needs these, and `Intl` takes a frame or two to load its own names. */
const SCRIPT_NAMES: Readonly<Record<string, string | undefined>> = {
  Arab: 'Arabic',
  Cyrl: 'Cyrillic',
  Deva: 'Devanagari',
  Guru: 'Gurmukhi',
  Hans: 'Simplified',
  Hant: 'Traditional',
  Latn: 'Latin',
};

export function scriptName(script: string): string {
  return SCRIPT_NAMES[script] ?? new Intl.DisplayNames('en', { type: 'script' }).of(script) ?? script;
}

/** `Portuguese (Brazil)` for `pt_BR`. What names no language of the table is given back as it is. */
export function tagName(text: string): string {
  const parsed = parseTag(text);
  const language = parsed && languageWithCode(parsed.language);
  if (!language) return text;
  const [written, ...subtags] = parsed.tag.split('-');
  const details = subtags.map((subtag) => {
    if (subtag.toLowerCase() === parsed.script?.toLowerCase()) return scriptName(parsed.script);
    if (subtag.toUpperCase() !== parsed.region) return subtag;
    return new Intl.DisplayNames('en', { type: 'region' }).of(parsed.region);
  });
  const name = written === 'no' ? 'Norwegian' : language.name;
  return details.length > 0 ? `${name} (${details.join(', ')})` : name;
}
