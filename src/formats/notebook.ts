import type { Span } from '../text/prose';
import { ESCAPES, Excerpt } from './excerpt';
import { visitJsonStrings } from './locale/json';
import { blanks, Mask } from './mask';
import { fromTop, type Reader, tagsOf } from './reader';

interface Cell {
  type?: string;
  language?: string;
  readonly lines: Span[];
}

/** The names that kernels and magics give languages, where they are not VS Code's. */
const KERNEL_LANGUAGES = new Map([
  ['c++', 'cpp'],
  ['c#', 'csharp'],
  ['f#', 'fsharp'],
  ['bash', 'shellscript'],
  ['sh', 'shellscript'],
  ['js', 'javascript'],
  ['svg', 'xml'],
]);

/** IPython's commands for a whole cell. Group 1 is a file that it is written to; group 2 may be its language. */
const CELL_MAGIC = /^\s*%%(?:(?:write)?file +(?:-\S+ +)?(\S+)|(?:script +)?(\w+)).*/;

/** Gives the reader of a text by its file's name or its language id, if those name a format. */
export type ReaderFinder = (source: string, fileName: string | undefined, languageId?: string) => Reader | undefined;

export function notebook(findReader: ReaderFinder): Reader {
  return fromTop((mask) => paintNotebook(mask, findReader));
}

function cellsIn(mask: Mask): { type?: string; language: string; cell: Excerpt }[] {
  const cells = new Map<string | number, Cell>();
  let language = 'python';
  visitJsonStrings(mask, (span, path) => {
    // Version 3 keeps its cells in a worksheet, its code under `input`, and its headings in cells of their own.
    const [part, index, key] = path[0] === 'worksheets' ? path.slice(2) : path;
    const value = (): string => mask.source.slice(span.start, span.end).toLowerCase();
    if (part === 'cells') {
      const cell = cells.get(index) ?? { lines: [] };
      cells.set(index, cell);
      if (key === 'cell_type') cell.type = value().replace('heading', 'markdown');
      else if (key === 'source' || key === 'input') cell.lines.push(span);
      else if (key === 'metadata' && path.at(-1) === 'languageId') cell.language = value();
    } else if ((index === 'kernelspec' && key === 'language') || (index === 'language_info' && key === 'name')) {
      language = value();
    }
  });

  return Array.from(cells.values(), ({ type, lines, language: own = language }) => {
    const cell = new Excerpt(mask);
    for (const { start, end } of lines) cell.add(start, end, ESCAPES);
    return { type, language: own, cell };
  });
}

/** The text of each Markdown cell that has any. */
export function markdownCellsIn(source: string): Excerpt[] {
  const cells = cellsIn(new Mask(source, () => {}));
  return cells.filter(({ type, cell }) => type === 'markdown' && cell.text !== '').map(({ cell }) => cell);
}

function paintNotebook(mask: Mask, findReader: ReaderFinder): void {
  for (const { type, language, cell } of cellsIn(mask)) {
    if (type === 'markdown') paintCell(mask, cell, cell.text, findReader(cell.text, undefined, type));
    else if (type === 'code') {
      const code = cell.text.replace(CELL_MAGIC, blanks);
      const [, file, name = language] = CELL_MAGIC.exec(cell.text) ?? [];
      const readerOf = (id: string): Reader | undefined => findReader(code, undefined, KERNEL_LANGUAGES.get(id) ?? id);
      // A magic that names no language, such as `%%time`, leaves the cell in its own.
      paintCell(mask, cell, code, file ? findReader(code, file) : (readerOf(name.toLowerCase()) ?? readerOf(language)));
    }
  }
}

function paintCell(mask: Mask, cell: Excerpt, text: string, reader: Reader | undefined): void {
  if (!reader) return;
  const sections = reader.read(text, 0, text.length);
  cell.paintBlock(sections.map((section) => section.text).join(''));
  const locate = cell.locator();
  for (const { start, end, ...held } of tagsOf(sections, text.length)) {
    mask.declare({ kind: 'open', at: locate(start), name: 'cell', ...held });
    mask.declare({ kind: 'close', at: locate(end), name: 'cell' });
  }
}
