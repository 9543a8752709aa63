// The browser build runs everywhere; the main one needs Node's Buffer.
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../base/errors';
import { baseLanguageOf } from '../../languages/labels';
import { findFields, namesAField, type Fields, type RowCollector } from './rows';

const DELIMITERS = ['\t', ';', ',', '|'];
/** How far down the header may be, below a title, comments or Excel's `sep=` line. */
const HEAD_LINES = 50;
const MAX_HEADER_LENGTH = 10_000;

interface Layout extends Fields {
  readonly delimiter: string;
  readonly columns: number;
  /** The lines before the first sample. */
  readonly skippedLines: number;
  readonly header?: readonly string[];
}

/** CSV or TSV, with any of the usual delimiters. */
export function readTable(text: string, rows: RowCollector): void {
  const head = text.split('\n', HEAD_LINES);
  const layout = layoutOf(head);
  if (!layout) {
    throw new InputError(
      `${rows.fileName} has no header that names a "text" and a "label" column, and is not ` +
        'JSON Lines or fastText. Add such a header; or, if it is plain text, use Add File to Corpus.',
    );
  }
  const { delimiter, columns, skippedLines, doubt, header = [] } = layout;
  if (doubt) rows.note(`${rows.fileName}: ${doubt}`);
  // Blanked rather than dropped, to keep the line numbers.
  const start = head.slice(0, skippedLines).reduce((sum, line) => sum + line.length + 1, 0);
  const body = '\n'.repeat(skippedLines) + text.slice(start);
  const isHeader = (cells: readonly string[]): boolean => cells.every((cell, i) => cell.trim() === header[i]?.trim());
  head.slice(0, skippedLines).forEach((line, i) => {
    const cells = splitLine(line, delimiter);
    if (widthOf(cells) === columns && !isHeader(cells)) rows.skip(i + 1, 'It stands above the header.');
  });
  for (const { line, cells } of splitRows(body, delimiter, columns, rows)) {
    if (cells.some((cell, i) => i >= columns && cell.trim())) {
      rows.skip(line, `There are too many cells. Put quotation marks around a text that holds "${delimiter}".`);
    } else if (isHeader(cells)) {
      rows.skip(line, 'It repeats the header.');
    } else {
      rows.add(line, cells[layout.label] ?? '', cells[layout.text] ?? '');
    }
  }
}

/** A row of samples may look like a header, as `author,message` does. Then the rows above it are samples too. */
function layoutOf(head: readonly string[]): Layout | undefined {
  const found = findHeader(head);
  if (!found) return guessTwoColumns(head);
  const { delimiter, columns, skippedLines, label, header } = found;
  const rows = firstRows(head.join('\n'), delimiter, head.length === HEAD_LINES);
  const above = rows.filter(({ line, cells }) => line < skippedLines && widthOf(cells) === columns);
  if (above.length === 0) return found;

  // Lines such as `Exported,2024-05-01` also stand above headers, but their cells name no label.
  const isSure = /^(?:label|lang)/i.test(header![label].trim());
  const others = rows.filter(({ line }) => line !== skippedLines);
  const isLabel = (row: Row, column: number): boolean =>
    isLanguage(row.cells[column].trim()) ||
    others.some((other) => other !== row && other.cells[column] === row.cells[column]);
  const first = above.find((row) => isLabel(row, label));
  if (isSure) return first ? { ...found, skippedLines: first.line - 1 } : found;
  const adjoins = above.at(-1)!.line === skippedLines - 1 || first !== undefined;
  return (
    (adjoins && columns === 2 && guessTwoColumns(head, true)) ||
    (first ? { ...found, skippedLines: first.line - 1 } : found)
  );
}

function findHeader(head: readonly string[]): Layout | undefined {
  for (const [i, line] of head.entries()) {
    for (const delimiter of line.length > MAX_HEADER_LENGTH ? [] : DELIMITERS) {
      const cells = splitLine(line, delimiter);
      const fields = findFields(cells);
      // Spreadsheets pad rows with empty cells, which must not hide a text that spills over.
      const columns = widthOf(cells);
      if (fields) return { ...fields, delimiter, columns, skippedLines: i + 1, header: cells };
    }
  }
  return undefined;
}

/** With two columns and no known heading, the labels are the column that names languages, or else the shorter. */
function guessTwoColumns(head: readonly string[], isTable = false): Layout | undefined {
  const named = /^"?sep=(.)/i.exec(head[0])?.[1];
  const start = (named ? head.with(0, '') : head).join('\n');
  for (const delimiter of named ? [named] : DELIMITERS) {
    const rows = firstRows(start, delimiter, head.length === HEAD_LINES);
    // A title has one cell, which spreadsheets pad with empty ones.
    const first = rows.findIndex(({ cells }) => widthOf(cells) > 1);
    const table = rows.slice(first).map(({ cells }) => cells);
    if (first < 0 || table.some((cells) => cells.length < 2 || widthOf(cells) > 2)) continue;

    const columns = [0, 1].map((column) => table.map((cells) => cells[column].trim().normalize()));
    const namesLanguages = columns.map((cells) => cells.slice(cells.length > 2 ? 1 : 0).every(isLanguage));
    const isFirstShorter = columns[0].join('').length <= columns[1].join('').length;
    const label = (namesLanguages[0] === namesLanguages[1] ? isFirstShorter : namesLanguages[0]) ? 0 : 1;
    const [labels, texts] = [columns[label], columns[1 - label]];
    // Prose can have a comma on every line.
    const repeats = new Set(labels).size < labels.length;
    if (!named && !isTable && !(table.length > 1 && (repeats || namesLanguages[label] || delimiter === '\t'))) continue;

    const hasHeader = startsWithHeader(labels, texts);
    const { line } = rows[first];
    const doubt =
      `no heading says "text" and "label", so column ${label + 1} was taken as the label, ` +
      `and ${first > 0 ? `line ${line}, below a title,` : 'the first row'} as ` +
      `${hasHeader ? `a header ("${labels[0]}", "${texts[0]}")` : 'a sample'}.`;
    const [skippedLines, header] = hasHeader ? [line, rows[first].cells] : [line - 1];
    return { label, text: 1 - label, doubt, delimiter, columns: 2, skippedLines, header };
  }
  return undefined;
}

function widthOf(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim()) + 1;
}

function isLanguage(cell: string): boolean {
  return baseLanguageOf(cell) !== undefined;
}

/** A heading is a field's name, or a word that is unlike the rows below it. In doubt, a row is a sample. */
function startsWithHeader([label, ...labels]: readonly string[], [text, ...texts]: readonly string[]): boolean {
  if (labels.includes(label) || isLanguage(label) || /[\n\p{Sentence_Terminal}]/u.test(text)) return false;
  if (namesAField(text) || namesAField(label)) return true;
  const words = new Intl.Segmenter('en', { granularity: 'word' });
  const isOneWord = (cell: string): boolean =>
    [...words.segment(cell.slice(0, 100))].filter(({ isWordLike }) => isWordLike).length <= 1;
  return isOneWord(text) && (labels.every(isLanguage) || !texts.some(isOneWord));
}

/** The rows of a table's start, with which to try a delimiter. If it `isCut`, its last cell may be left open. */
function firstRows(start: string, delimiter: string, isCut: boolean): Row[] {
  const plain = delimiter === '\t' ? plainTabRows(start, 2) : undefined;
  const beforeFault: Row[] = [];
  const rows =
    plain ??
    tryParse(start, delimiter, false, beforeFault) ??
    (isCut && beforeFault.length > 1
      ? beforeFault
      : start.split('\n').map((line, i) => ({ line: i + 1, cells: splitLine(line, delimiter) })));
  return rows.filter(isFilled);
}

function isFilled({ cells }: Row): boolean {
  return cells.some((cell) => cell.trim());
}

interface Row {
  /** Where it starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** Splits one line, whatever is wrong with its quotes. */
function splitLine(line: string, delimiter: string): readonly string[] {
  return (line.includes('"') ? tryParse(line, delimiter, true)?.[0]?.cells : undefined) ?? line.split(delimiter);
}

/** The rows that hold something. `columns` is how many cells a row should have. */
function splitRows(text: string, delimiter: string, columns: number, report: RowCollector): Row[] {
  const plain = delimiter === '\t' ? plainTabRows(text, columns) : undefined;
  const doubtful = plain && /(^|\t)"/m.test(text) ? tryParse(text, delimiter, false)?.find(spansLines) : undefined;
  if (doubtful) {
    report.note(
      `${report.fileName}: the quotation mark on line ${doubtful.line} was read as text, though it could ` +
        'open a cell of several lines. If it does, save the table as CSV.',
    );
  }
  return (plain ?? csvRows(text, delimiter, report.fileName)).filter(isFilled);
}

function spansLines({ cells }: Row): boolean {
  return cells.some((cell) => cell.includes('\n'));
}

/** Most TSV has no quoting, and a quotation mark that opens a text there must not swallow the rows after it. */
function plainTabRows(text: string, columns: number): Row[] | undefined {
  const rows = text.split('\n').map((line, i) => ({ line: i + 1, cells: line.split('\t') }));
  if (!rows.every(({ cells }) => cells.length === columns || !cells.join('').trim())) return undefined;
  return rows.map(({ line, cells }) => ({ line, cells: cells.map(unquote) }));
}

function unquote(cell: string): string {
  const inner = cell.slice(1, -1);
  const isQuoted = cell.length > 1 && cell.startsWith('"') && cell.endsWith('"');
  return isQuoted && !inner.replaceAll('""', '').includes('"') ? inner.replaceAll('""', '"') : cell;
}

function csvRows(text: string, delimiter: string, fileName: string): Row[] {
  const strict = tryParse(text, delimiter, false);
  if (strict) return strict;
  // A stray quotation mark is harmless within a line. Across lines, there is no telling where rows end.
  const read: Row[] = [];
  const lenient = tryParse(text, delimiter, true, read);
  const spanning = read.find(spansLines);
  if (lenient && !spanning) return lenient;
  const line = spanning?.line ?? (read.at(-1)?.line ?? 0) + 1;
  throw new InputError(
    `${fileName} has a quotation mark that is not closed or not doubled, on or after line ${line}. ` +
      'Mend it, or save the table again from a spreadsheet.',
  );
}

/** Undefined if the quotes are malformed; `rows` then holds those before the fault. */
function tryParse(text: string, delimiter: string, isLenient: boolean, rows: Row[] = []): Row[] | undefined {
  try {
    // Given a string, this build encodes it several times slower than it parses.
    parse(new TextEncoder().encode(text), {
      delimiter,
      record_delimiter: '\n',
      skip_empty_lines: true,
      relax_column_count: true,
      relax_quotes: isLenient,
      // Lets a quoted cell have spaces around it.
      trim: !isLenient && delimiter !== '\t',
      on_record(cells, { lines }) {
        rows.push({ line: lines + 1 - cells.join().split('\n').length, cells });
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}
