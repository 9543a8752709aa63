// The bundler resolves `require` for browsers too. Unlike an import, it sets a reader up only when it is needed.
/* eslint-disable @typescript-eslint/no-require-imports, no-restricted-globals */
import { isInLocaleFolder, isPlainTag, tagInPath } from '../languages/paths';
import type { Tokenizer } from './code/code';
import type { ReaderFinder } from './notebook';
import type { Reader } from './reader';

/** All that is known of a format. A new format is a reader and one of these. */
export interface FormatRow {
  /** What its prose is: running text, separate strings, or a program's comments. `unknown` is read as plain text. */
  readonly kind: 'document' | 'locale' | 'code' | 'generated' | 'unknown';
  /** VS Code's language ids, where they are not just the format's name. */
  readonly ids?: string;
  /** File extensions and whole file names, in lower case. */
  readonly files: string;
  /** Paths that are in this format whatever their extension says. */
  readonly paths?: Pick<RegExp, 'test'>;
  /** How a file begins that is in this format although its name says one of those others. */
  readonly signature?: { readonly pattern: Pick<RegExp, 'test'>; readonly others: readonly string[] };
  /** The format that VS Code files it under, so that only the file's name tells them apart. */
  readonly dialectOf?: string;
  readonly reader: () => Reader;
  /** For a file that keeps the original beside each translation: the reader of those. */
  readonly originalReader?: () => Reader;
  /** A file without a known way to write a comment is never edited. */
  readonly comment?: CommentSyntax;
  /** What only works at the very top of a file, or just below its front matter. */
  readonly prologue?: RegExp;
}

export interface CommentSyntax {
  /** What opens a line comment. Plain text needs nothing. */
  readonly line?: string;
  /** What opens and closes a block comment. */
  readonly block?: readonly [string, string];
  /** Whether a comment would take in the next line, unless a blank one follows it. */
  readonly standsApart?: boolean;
}

const HASH = { line: '#' } as const;
const SLASHES = { line: '//', block: ['/*', '*/'] } as const;
const MARKUP = { block: ['<!--', '-->'] } as const;

/** A shebang, and a line that declares the encoding or Emacs' mode. */
const SCRIPT_PROLOGUE = /^(?:#!(?!\[).*(?:\r\n?|\n|$))?(?:(?:#.*coding[:=]|\W.*-\*-.*-\*-).*(?:\r\n?|\n|$))?/;
/** Those, and the comments that say what a file is, such as `#cloud-config`, `## template: jinja` and `#compdef`. */
const HASH_PROLOGUE = /^(?:#(?:[^\s#=]|#? ?(?:template:|@package)|.*(?:coding[:=]|-\*-)).*(?:\r\n?|\n|$))*/;
/** Pandoc's title block, or the `Key: value` lines of MultiMarkdown and Python-Markdown, and the blank line after. */
const TITLE_BLOCK = /^(?:%|[\w-]+:[ \t]).*(?:(?:\r\n?|\n)[ \t]*\S.*)*(?:(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\r\n?|\n))?/;
const PHP_PROLOGUE = /^[^]*?<\?php\b/;
const CHARSET = /^@charset [^;]*;/;

const plainText = (): Reader => require('./plain').plainText;

/** A notebook's cell has no prose if it is data. */
const readerOfCell: ReaderFinder = (source, fileName, languageId) => {
  const format = formatOf(fileName, languageId);
  if (isReadAsPlain(format)) return undefined;
  const { kind, reader } = FORMATS[formatByContent(source, format)];
  return kind === 'locale' ? require('./reader').noProse : reader();
};

const DOCUMENTS = {
  plain: { kind: 'document', ids: '', files: '.txt .text readme', reader: plainText, comment: { line: '' } },
  rst: {
    kind: 'document',
    ids: 'restructuredtext',
    files: '.rst .rest',
    reader: () => require('./lightweight/rst').rst,
    comment: { line: '..', standsApart: true },
    // Sphinx's fields, such as `:orphan:`, must come first. Indented lines would become part of a comment above them.
    prologue: /^(?:\.\. .*coding[:=].*(?:\r\n?|\n))?(?:(?::[\w -]+:(?: .*)?|[ \t].*)?(?:\r\n?|\n|$))*/,
  },
  asciidoc: {
    kind: 'document',
    files: '.adoc .asciidoc .asc',
    reader: () => require('./lightweight/asciidoc').asciidoc,
    comment: { line: '//' },
  },
  org: {
    kind: 'document',
    files: '.org',
    reader: () => require('./lightweight/org').org,
    comment: HASH,
    prologue: /^(?:#.*-\*-.*(?:\r\n?|\n|$))?/,
  },
  typst: { kind: 'document', files: '.typ', reader: () => require('./lightweight/typst').typst, comment: SLASHES },
  markdown: {
    kind: 'document',
    ids: 'markdown quarto rmd prompt instructions',
    files: '.md .markdown .mdown .mkd .qmd .rmd',
    reader: () => require('./markdown/markdown').markdown,
    comment: MARKUP,
    prologue: TITLE_BLOCK,
  },
  mdx: {
    kind: 'document',
    files: '.mdx',
    dialectOf: 'markdown',
    reader: () => require('./markdown/markdown').mdx,
    comment: { block: ['{/*', '*/}'], standsApart: true },
  },
  html: {
    kind: 'document',
    ids: 'html handlebars vue svelte astro jinja-html django-html erb twig',
    files: '.html .htm .xhtml .hbs .vue .svelte .astro .erb .twig',
    reader: () => require('./markup/markup').html,
    comment: MARKUP,
    prologue: /^(?:<\?xml[^>]*>\s*)?<!doctype[^>]*>|^<\?xml[^>]*>/i,
  },
  xml: {
    kind: 'document',
    ids: 'xml xsl',
    files: '.xml .svg .dita .dbk .tei .tmx .fb2 .rss .atom',
    reader: () => require('./markup/markup').xml,
    comment: MARKUP,
    prologue: /^<\?xml[^>]*>/,
  },
  latex: {
    kind: 'document',
    ids: 'latex tex rsweave',
    files: '.tex .ltx .latex .sty .rnw',
    reader: () => require('./latex/latex').latex,
    comment: { line: '%' },
    prologue: /^(?:% ?[!&].*(?:\r\n?|\n|$)){1,20}/,
  },
  bibtex: { kind: 'document', files: '.bib', reader: () => require('./latex/bibtex').bibtex, comment: { line: '%' } },
  notebook: {
    kind: 'document',
    ids: '',
    files: '.ipynb',
    dialectOf: 'json',
    reader: () => require('./notebook').notebook(readerOfCell),
  },
  srt: { kind: 'document', ids: 'srt subrip', files: '.srt', reader: () => require('./subtitles').srt },
  vtt: {
    kind: 'document',
    ids: 'vtt webvtt',
    files: '.vtt',
    reader: () => require('./subtitles').vtt,
    comment: { line: 'NOTE', standsApart: true },
    prologue: /^WEBVTT.*(?:(?:\r\n?|\n).+){0,20}(?:\r\n?|\n){0,2}/,
  },
  ass: {
    kind: 'document',
    ids: 'ass ssa',
    files: '.ass .ssa',
    reader: () => require('./subtitles').ass,
    comment: { line: ';' },
    prologue: /^\s*\[Script Info\]/i,
  },
  // It has comments, but one that is written in the Source Control view is committed with the message.
  commit: {
    kind: 'document',
    ids: 'git-commit scminput',
    files: 'commit_editmsg merge_msg squash_msg tag_editmsg',
    reader: () => require('./code/commit').commit,
  },
} satisfies Record<string, FormatRow>;

/** A kind of XML that its root element tells. */
function localeXml(root: string, row: Omit<FormatRow, 'kind'>, others = ['xml']): FormatRow {
  const pattern = new RegExp(String.raw`^(?:\s|<\?[^>]*>|<!DOCTYPE[^>]*>|<!--(?:[^-]|-(?!->))*-->)*<${root}`);
  const { comment, prologue } = DOCUMENTS.xml;
  return { kind: 'locale', dialectOf: 'xml', signature: { pattern, others }, comment, prologue, ...row };
}

/** Source code that is named for a language inside a folder of translations: `locales/fr.ts`, `lang/de/shop.php`. */
function localeObject(
  dialectOf: string,
  extensions: RegExp,
  row: Pick<FormatRow, 'reader' | 'prologue' | 'comment'>,
): FormatRow {
  const paths = { test: (path: string) => extensions.test(path) && isInLocaleFolder(path) };
  return { kind: 'locale', ids: '', files: '', paths, dialectOf, comment: SLASHES, ...row };
}

/** A kind of file that mostly holds settings, but strings where it is named for a language: `active.de.toml`. */
function localeData(extensions: RegExp, row: Omit<FormatRow, 'kind' | 'files'>): FormatRow {
  const test = (path: string): boolean => {
    if (!extensions.test(path)) return false;
    const [name, folder = '', above = ''] = path.split(/[\\/]/).reverse();
    // Joomla has `language/de-DE/site.ini`.
    return isInLocaleFolder(path) || !!tagInPath(name) || (above === 'language' && isPlainTag(folder));
  };
  return { kind: 'locale', ids: '', files: '', paths: { test }, ...row };
}

const LUA_COMMENT = { line: '--', block: ['--[[', ']]'] } as const;
const TABLE = /\.[ct]sv$/i;

const javascriptObject = (): Reader => require('./locale/literals').javascriptObject;

const LOCALE_FILES = {
  json: {
    kind: 'locale',
    ids: 'json jsonl',
    files: '.json .jsonl',
    reader: () => require('./locale/json').json,
    originalReader: () => require('./locale/json').jsonOriginal,
  },
  jsonc: { kind: 'locale', files: '.jsonc', reader: () => require('./locale/json').json, comment: { line: '//' } },
  arb: { kind: 'locale', files: '.arb', dialectOf: 'json', reader: () => require('./locale/json').arb },
  xcstrings: {
    kind: 'locale',
    files: '.xcstrings',
    dialectOf: 'json',
    reader: () => require('./locale/json').stringCatalog,
    originalReader: () => require('./locale/json').stringCatalogOriginal,
  },
  strings: {
    kind: 'locale',
    files: '.strings',
    reader: () => require('./locale/literals').appleStrings,
    originalReader: () => require('./locale/literals').appleStringsOriginal,
    comment: { block: SLASHES.block },
  },
  // FreeMarker's templates share the extension, and `#` opens no comment in those.
  fluent: { kind: 'locale', files: '.ftl', reader: () => require('./locale/fluent').fluent },
  android: localeXml('resources[\\s>]', { ids: '', files: '', reader: () => require('./locale/xml').android }),
  resx: localeXml('root>[^]*<(?:resheader|data)\\s+name=', {
    files: '.resx .resw',
    reader: () => require('./locale/xml').resx,
  }),
  stringsdict: localeXml('plist[\\s>][^]*>NSStringLocalizedFormatKey<', {
    files: '.stringsdict',
    reader: () => require('./locale/xml').stringsdict,
  }),
  xliff: localeXml('xliff[\\s>]', {
    files: '.xlf .xliff',
    reader: () => require('./locale/xml').xliff,
    originalReader: () => require('./locale/xml').xliffOriginal,
  }),
  qt: localeXml(
    'TS(?:>\\s*<|\\s+\\w+=)',
    {
      ids: '',
      files: '',
      reader: () => require('./locale/xml').qt,
      originalReader: () => require('./locale/xml').qtOriginal,
    },
    ['xml', 'typescript', 'typescript-locale'],
  ),
  'javascript-locale': localeObject('javascript', /\.[cm]?js$/i, { reader: javascriptObject }),
  'typescript-locale': localeObject('typescript', /\.[cm]?ts$/i, { reader: javascriptObject }),
  'php-locale': localeObject('php', /\.php$/i, {
    reader: () => require('./locale/literals').phpArray,
    prologue: PHP_PROLOGUE,
  }),
  'python-locale': localeObject('python', /(?<!__init__|\bformats)\.py$/i, {
    reader: () => require('./locale/literals').pythonTable,
    comment: HASH,
    prologue: HASH_PROLOGUE,
  }),
  'lua-locale': localeObject('lua', /\.lua$/i, {
    reader: () => require('./locale/literals').luaTable,
    comment: LUA_COMMENT,
    prologue: SCRIPT_PROLOGUE,
  }),
  'toml-locale': localeData(/\.toml$/i, {
    dialectOf: 'toml',
    reader: () => require('./locale/toml').toml,
    comment: HASH,
    prologue: HASH_PROLOGUE,
  }),
  'ini-locale': localeData(/\.ini$/i, {
    dialectOf: 'properties',
    reader: () => require('./locale/ini').ini,
    comment: { line: ';' },
  }),
  // Minecraft's Bedrock Edition takes a single `#` for a mistake.
  lang: {
    kind: 'locale',
    files: '.lang',
    dialectOf: 'properties',
    reader: () => require('./locale/ini').ini,
    comment: { line: '##' },
  },
  table: {
    kind: 'locale',
    ids: '',
    files: '',
    paths: { test: (path) => TABLE.test(path) && isInLocaleFolder(path) },
    signature: {
      pattern: { test: (start) => require('./locale/table').hasLanguageColumns(start) },
      others: ['unknown'],
    },
    reader: () => require('./locale/table').table,
    originalReader: () => require('./locale/table').tableOriginal,
  },
  yaml: {
    kind: 'locale',
    ids: 'yaml dockercompose github-actions-workflow',
    files: '.yaml .yml',
    reader: () => require('./locale/yaml').yaml,
    comment: HASH,
    prologue: HASH_PROLOGUE,
  },
  po: {
    kind: 'locale',
    ids: 'po gettext',
    files: '.po',
    reader: () => require('./locale/po').po,
    originalReader: () => require('./locale/po').pot,
    comment: HASH,
  },
  pot: { kind: 'locale', files: '.pot', dialectOf: 'po', reader: () => require('./locale/po').pot, comment: HASH },
  properties: {
    kind: 'locale',
    ids: 'properties java-properties ini',
    files: '.properties',
    reader: () => require('./locale/properties').properties,
    comment: HASH,
  },
} satisfies Record<string, FormatRow>;

/** Only comments and strings matter, so a language without a tokenizer borrows one that agrees on those. */
function code(tokenizer: Tokenizer, row: Omit<FormatRow, 'kind' | 'reader'>): FormatRow {
  return {
    kind: 'code',
    reader: () => require('./code/code').commentsOf(tokenizer),
    prologue: row.comment === HASH ? HASH_PROLOGUE : SCRIPT_PROLOGUE,
    ...row,
  };
}

const PROGRAMMING_LANGUAGES = {
  c: code('c', { files: '.c .h', comment: SLASHES }),
  clojure: code('clojure', { files: '.clj .cljs .cljc', comment: { line: ';;' } }),
  cmake: code('cmake', { files: '.cmake cmakelists.txt', comment: HASH }),
  coffeescript: code('coffeeScript', { files: '.coffee', comment: { line: '#', block: ['###', '###'] } }),
  cpp: code('cpp', { ids: 'cpp cuda-cpp', files: '.cpp .cc .cxx .hpp .hh .hxx .cu .ino', comment: SLASHES }),
  csharp: code('csharp', { files: '.cs .csx', comment: SLASHES }),
  css: code('css', { files: '.css', comment: { block: SLASHES.block }, prologue: CHARSET }),
  dart: code('dart', { files: '.dart', comment: SLASHES }),
  dockerfile: code('dockerFile', {
    files: '.dockerfile dockerfile containerfile',
    comment: HASH,
    prologue: /^(?:# *(?:syntax|escape|check) *=.*(?:\r\n?|\n|$)){1,3}/i,
  }),
  elixir: code('ruby', { files: '.ex .exs', comment: HASH }),
  erlang: code('erlang', { files: '.erl .hrl', comment: { line: '%' } }),
  fortran: code('fortran', {
    ids: 'fortran fortran-modern FortranFreeForm',
    files: '.f90 .f95 .f03 .f08',
    comment: { line: '!' },
  }),
  fsharp: code('fSharp', { files: '.fs .fsi .fsx', comment: { line: '//', block: ['(*', '*)'] } }),
  go: code('go', { files: '.go', comment: SLASHES }),
  groovy: code('groovy', { files: '.groovy .gradle jenkinsfile', comment: SLASHES }),
  haskell: code('haskell', { files: '.hs', comment: { line: '--', block: ['{-', '-}'] } }),
  java: code('java', { files: '.java', comment: SLASHES }),
  javascript: code('javascript', { ids: 'javascript javascriptreact', files: '.js .mjs .cjs .jsx', comment: SLASHES }),
  julia: code('julia', { files: '.jl', comment: { line: '#', block: ['#=', '=#'] } }),
  kotlin: code('kotlin', { files: '.kt .kts', comment: SLASHES }),
  lisp: code('commonLisp', { ids: 'lisp commonlisp scheme', files: '.lisp .el .scm', comment: { line: ';;' } }),
  lua: code('lua', { files: '.lua', comment: LUA_COMMENT }),
  makefile: code('cmake', { files: '.mk makefile gnumakefile', comment: HASH }),
  matlab: code('octave', { ids: 'matlab octave', files: '', comment: { line: '%', block: ['%{', '%}'] } }),
  'objective-c': code('objectiveCpp', { ids: 'objective-c objective-cpp', files: '.m .mm', comment: SLASHES }),
  ocaml: code('oCaml', { files: '.ml .mli', comment: { block: ['(*', '*)'] } }),
  perl: code('perl', { files: '.pl .pm', comment: HASH }),
  php: code('php', { files: '.php', comment: SLASHES, prologue: PHP_PROLOGUE }),
  powershell: code('powerShell', { files: '.ps1 .psm1', comment: { line: '#', block: ['<#', '#>'] } }),
  python: code('python', { files: '.py .pyi .pyw', comment: HASH }),
  r: code('r', { files: '.r', comment: HASH }),
  ruby: code('ruby', { files: '.rb .rake gemfile rakefile', comment: HASH }),
  rust: code('rust', { files: '.rs', comment: SLASHES }),
  scala: code('scala', { files: '.scala .sbt', comment: SLASHES }),
  scss: code('sCSS', { ids: 'scss less', files: '.scss .less', comment: SLASHES, prologue: CHARSET }),
  shellscript: code('shell', { files: '.sh .bash .zsh .bashrc .zshrc', comment: HASH }),
  sql: code('standardSQL', { files: '.sql', comment: { line: '--', block: SLASHES.block } }),
  swift: code('swift', { files: '.swift', comment: SLASHES }),
  toml: code('toml', { files: '.toml', comment: HASH }),
  typescript: code('javascript', { ids: 'typescript typescriptreact', files: '.ts .mts .cts .tsx', comment: SLASHES }),
  vb: code('vb', { files: '.vb .vbs .bas', comment: { line: "'" } }),
};

const OTHER_FILES = {
  generated: {
    kind: 'generated',
    ids: '',
    files: `.lock .lockb .lockfile .tsbuildinfo .pem .crt .sig go.sum go.work.sum package.resolved npm-shrinkwrap.json
      shrinkwrap.yaml .pnp.cjs`,
    paths:
      /(?:[.-]min\.(?:[cm]?js|css|json)|[.-]lock\.(?:json|ya?ml|hcl|toml)|\.(?:[cm]?[jt]s|css)\.map|\.pb\.(?:go|cc|h)|_pb2(?:_grpc)?\.pyi?|\.(?:g|freezed)\.dart|\.(?:designer|g)\.cs)$/i,
    signature: {
      // Armoured keys and signatures, which share `.asc` with AsciiDoc; or a tool's notice among the first comments.
      pattern:
        /^\s*-----BEGIN (?!PGP SIGNED)[A-Z ]+-----|^(?:(?:[^\w\r\n].*)?\r?\n){0,20}?[ \t]{0,8}[#/*;%-].{0,80}?(?:@generated\b|<auto-generated|[Gg]enerated\b.{0,200}\bDO NOT (?:EDIT|MODIFY))/,
      others: ['asciidoc', 'unknown', ...Object.keys(PROGRAMMING_LANGUAGES)],
    },
    reader: () => require('./reader').noProse,
  },
  unknown: { kind: 'unknown', ids: '', files: 'requirements.txt constraints.txt robots.txt', reader: plainText },
} satisfies Record<string, FormatRow>;

const ROWS = { ...DOCUMENTS, ...LOCALE_FILES, ...PROGRAMMING_LANGUAGES, ...OTHER_FILES };

export type Format = keyof typeof ROWS;

export const FORMATS: Readonly<Record<Format, FormatRow>> = ROWS;

export const PLAIN: Format = 'plain';

export function isCode(format: Format): boolean {
  return FORMATS[format].kind === 'code';
}

/** Whether all of a file counts as prose, because it is plain text or its format is unknown. */
export function isReadAsPlain(format: Format): boolean {
  return FORMATS[format].reader === plainText;
}

const BY_ID = new Map<string, Format>();
const BY_FILE = new Map<string, Format>();
const BY_PATH: [Pick<RegExp, 'test'>, Format][] = [];
for (const [format, { ids = format, files, paths }] of Object.entries(FORMATS) as [Format, FormatRow][]) {
  for (const id of ids.match(/\S+/g) ?? []) BY_ID.set(id, format);
  for (const file of files.match(/\S+/g) ?? []) BY_FILE.set(file, format);
  if (paths) BY_PATH.push([paths, format]);
}

/** VS Code's language id decides where it names a format, else the file's name or path does. */
export function formatOf(fileName: string | undefined, languageId = ''): Format {
  const byId = BY_ID.get(languageId);
  const byName = fileName ? formatByName(fileName) : PLAIN;
  if (byId) return byName === 'generated' || FORMATS[byName].dialectOf === byId ? byName : byId;
  // VS Code calls all that it doesn't know `plaintext`, but any other id means that the text has a syntax.
  return byName === PLAIN && languageId !== '' && languageId !== 'plaintext' ? 'unknown' : byName;
}

/** A signature stands within so many characters: a .resx file begins with a long comment. */
const LONGEST_SIGNATURE = 16_384;
const SIGNED = (Object.keys(FORMATS) as Format[]).filter((format) => FORMATS[format].signature);

/** The format that a text is really in, given the one that its name says: Qt's translations are also `.ts`. */
export function formatByContent(source: string, named: Format): Format {
  const fits = (format: Format): boolean => {
    const { pattern, others } = FORMATS[format].signature!;
    return others.includes(named) && pattern.test(source.slice(0, LONGEST_SIGNATURE));
  };
  return SIGNED.find(fits) ?? named;
}

/** Whether a check of the whole workspace should open this file. */
export function isKnownDocument(fileName: string): boolean {
  return !['unknown', 'generated'].includes(formatByName(fileName)) && !/\.svg$/i.test(fileName);
}

/** Whether only its content says if a check should take a file: most tables are data, but some hold translations. */
export function isKnownByContent(fileName: string): boolean {
  return TABLE.test(fileName);
}

function formatByName(path: string): Format {
  const name = baseName(path);
  const extension = name.slice(Math.max(0, name.lastIndexOf('.')));
  return BY_PATH.find(([paths]) => paths.test(path))?.[1] ?? BY_FILE.get(name) ?? BY_FILE.get(extension) ?? 'unknown';
}

function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).toLowerCase();
}
