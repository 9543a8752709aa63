// Translations in CSV and TSV: a column for each language, or the original and its translation side by side.
import { isPlainTag } from '../../languages/paths';
import { languageWithCode, languageWithName } from '../../languages/table';
import { parseTag } from '../../languages/tags';
import type { Span } from '../../text/prose';
import { type Encoding, ESCAPES, Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { fromTop } from '../reader';
import { anyOf, byteOrderMarkLength, endOfMatch } from '../scanning';
import { isSentenceKey, paintMessage } from './message';

const DELIMITERS = [',', '\t', ';'];
/** A title, empty rows or Excel's `sep=;` may stand above the header. */
const MOST_ROWS_ABOVE = 5;
const LONGEST_HEADER = 16_384;

const KEY_COLUMN = /^(?:(?:string|message|msg|text)[ _-]?)?(?:keys?|id|identifier|term|context)$|^$/i;
const SOURCE_COLUMN = /^(?:source|original|default|base|msgid)(?:[ _-]?(?:text|string))?$/i;
const TARGET_COLUMN = /^(?:target|translation|translated|value|text|string|message|msgstr)(?:[ _-]?(?:text|string))?$/i;

/** Godot and others also take `\n` in a cell. */
const CELL_ESCAPES: Encoding = {
  pattern: anyOf('g', /""|\\[nt]/),
  decode: (escape) => (escape === '""' ? '"' : ESCAPES.decode(escape)),
};

/** The cells of each row, without their quotes. The parsers on npm give no offsets of cells. */
function* rowsOf(source: string, delimiter: string): Generator<Span[]> {
  const unquoted = new RegExp(`[^${delimiter}\\r\\n]*`, 'y');
  let row: Span[] = [];
  for (let at = byteOrderMarkLength(source); at < source.length || row.length > 0;) {
    const start = endOfMatch(/ */y, source, at);
    const closing = source[start] === '"' ? closingQuote(source, start, delimiter) : undefined;
    const end = endOfMatch(unquoted, source, closing ?? start);
    row.push(closing === undefined ? { start, end } : { start: start + 1, end: closing });
    at = end + (source.startsWith('\r\n', end) ? 2 : 1);
    if (source[end] === delimiter && at < source.length) continue;
    yield row;
    row = [];
  }
}

/** Undefined if the cell only begins with a quotation, or has not been closed yet. */
function closingQuote(source: string, opening: number, delimiter: string): number | undefined {
  let at = source.indexOf('"', opening + 1);
  while (at >= 0 && source[at + 1] === '"') at = source.indexOf('"', at + 2);
  const next = source[endOfMatch(/ */y, source, at + 1)] ?? delimiter;
  return at >= 0 && `${delimiter}\r\n`.includes(next) ? at : undefined;
}

interface Layout {
  readonly delimiter: string;
  /** How many rows there are before the first string. */
  readonly headRows: number;
  /** By their columns, the languages of the strings to read. Null leaves one to the file's path. */
  readonly languages: ReadonlyMap<number, string | null>;
  /** The column that the others were translated from. */
  readonly original?: number;
}

/** Reads `de`, `pt_BR`, `German`, `German (de)` and `text_de`. A code such as `id` or `no` proves nothing by itself. */
function languageOfHeading(heading: string): { tag: string; isSure: boolean } | undefined {
  const [, name, code = ''] = /^(.*?) ?(?:[([]([^()[\]]+)[)\]])?$/s.exec(heading)!;
  const written = name.replace(/^(?:text|value|string|message|translation|label|lang)[ _.:-](?=.)/i, '');
  const tag = parseTag(isPlainTag(code) ? code : written);
  if (!tag || !languageWithCode(tag.language)) return undefined;
  const isName = !languageWithCode(written) && !!languageWithName(written);
  // The script in "Chinese (Traditional)".
  const script = { simplified: '-Hans', traditional: '-Hant' }[code.toLowerCase()];
  const isSure = isName || isPlainTag(code) || isPlainTag(written.length === 2 ? written.toLowerCase() : written);
  return { tag: tag.tag + (typeof script === 'string' ? script : ''), isSure };
}

/** The layout that a header gives, if it names two languages, or one beside keys or originals. */
function byLanguages(headings: readonly string[]): Pick<Layout, 'languages' | 'original'> | undefined {
  const named = headings.map((heading) => (heading.length > 60 ? undefined : languageOfHeading(heading)));
  const sure = named.filter((language) => language?.isSure).length;
  const source = headings.findIndex((heading) => SOURCE_COLUMN.test(heading));
  const first = named.findIndex((language) => language?.isSure);
  const languages = new Map<number, string>();
  named.forEach((language, column) => {
    const isLanguage = language && (language.isSure || (column > first && headings[column].length === 2));
    if (isLanguage) languages.set(column, language.tag);
  });
  const others = headings.filter(Boolean).length - languages.size;
  // Among many other columns, a code or two are more likely to be something else.
  const isLocale =
    sure >= 2
      ? others <= 2 * languages.size
      : sure === 1 && others <= 2 && (KEY_COLUMN.test(headings[0]) || source >= 0);
  if (!isLocale) return undefined;
  const english = [...languages].find(([, tag]) => parseTag(tag)!.language === 'en')?.[0];
  return { languages, original: english ?? (source >= 0 ? source : undefined) };
}

function headOf(source: string, delimiter: string): string[][] {
  const head: string[][] = [];
  for (const row of rowsOf(source.slice(0, LONGEST_HEADER), delimiter)) {
    if (head.push(row.map(({ start, end }) => source.slice(start, end).trim())) > MOST_ROWS_ABOVE) break;
  }
  return head;
}

function layoutByHeader(source: string): Layout | undefined {
  for (const delimiter of DELIMITERS) {
    const head = headOf(source, delimiter);
    const index = head.findIndex((cells) => cells.filter(Boolean).length > 1);
    const columns = index >= 0 && byLanguages(head[index]);
    if (columns) return { delimiter, headRows: index + 1, ...columns };
  }
  return undefined;
}

/** In a file that is named for its language. Without a header, the original or a key comes first, as in Magento. */
function layoutOfPairs(source: string): Layout {
  const pairsIn = (delimiter: string): number => headOf(source, delimiter).filter(({ length }) => length > 1).length;
  const delimiter = ['\t', ';', ','].reduce((best, each) => (pairsIn(each) > pairsIn(best) ? each : best));
  const [headings = []] = headOf(source, delimiter);
  const target = headings.findLastIndex((heading) => TARGET_COLUMN.test(heading));
  const original = headings.findIndex((heading) => SOURCE_COLUMN.test(heading));
  if (target < 1) return { delimiter, headRows: 0, languages: new Map([[1, null]]), original: 0 };
  return { delimiter, headRows: 1, languages: new Map([[target, null]]), original: Math.max(0, original) };
}

/** Whether a text begins as a table with columns for languages. */
export function hasLanguageColumns(source: string): boolean {
  return layoutByHeader(source) !== undefined;
}

function paintTable(mask: Mask, side: 'strings' | 'original'): void {
  const { source } = mask;
  const { delimiter, headRows, languages, original } = layoutByHeader(source) ?? layoutOfPairs(source);
  let index = 0;
  for (const row of rowsOf(source, delimiter)) {
    if (index++ < headRows) continue;
    row.forEach(({ start, end }, column) => {
      if (side === 'original' ? column !== original : !languages.has(column)) return;
      const cell = new Excerpt(mask).add(start, end, CELL_ESCAPES);
      const language = languages.get(column);
      if (language === undefined && !isSentenceKey(cell.text)) return;
      if (language) mask.declare({ kind: 'open', at: start, name: '', languages: [language] });
      paintMessage(cell);
      // With the break that ends the cell, so that two cells of one language never run together.
      if (language) mask.declare({ kind: 'close', at: Math.min(end + 1, source.length), name: '' });
    });
  }
}

export const table = fromTop((mask) => paintTable(mask, 'strings'));
export const tableOriginal = fromTop((mask) => paintTable(mask, 'original'));
