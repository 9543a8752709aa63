// Declares the language of passages in a document's own markup, as screen readers and hyphenation need.
// Our readers forgive what compilers do not, so they cannot judge an edit: each format says where one is safe.
import { lastUpTo } from '../../base/arrays';
import { shownValuesIn } from '../../formats/markup/attributes';
import { blanks } from '../../formats/mask';
import { markdownCellsIn } from '../../formats/notebook';
import { readProse } from '../../formats/read-prose';
import { type Format, formatByContent } from '../../formats/registry';
import { bodyStart, byteOrderMarkLength, endOfMatch, lineEndingOf, matchAt } from '../../formats/scanning';
import { applyEdits, FILLER, type Span, type TextEdit, wholeText } from '../../text/prose';
import { html, vtt, xml } from './html';
import { latex } from './latex';
import { markdown } from './markdown';
import { ADDRESS, type Element, type Markup } from './markup';
import { org } from './org';
import type { Reason } from './outcome';
import { rst } from './rst';
import { typst } from './typst';

/** A span to declare, and the tag of its language if it has one. */
export interface ForeignPassage extends Span {
  readonly language?: string;
}

export interface Declarations {
  /** In source order, with offsets into the source as it was. */
  readonly edits: readonly TextEdit[];
  /** How many of the passages they declare. */
  readonly count: number;
  /** For each of the others, why it was left. */
  readonly left: readonly Reason[];
}

/** Each is given a source whose lines end with `\n`, and may refuse all of it. */
const MARKUPS: Partial<Record<Format, (source: string) => Markup | Reason>> = {
  html,
  xml,
  vtt,
  markdown: (source) => markdown(source, false),
  mdx: (source) => markdown(source, true),
  latex,
  typst,
  rst,
  org,
};

/** Text is seldom this deep, and a limit keeps the work for a passage constant. */
const DEEPEST = 100;
const LETTER = /\p{L}/u;
const WORD_BEFORE = /(?<=((?:[\p{LC}\d]{1,40}['_]){1,5}(?=\p{L})|[\p{LC}\d]{1,40}(?=['_]\p{L})))/uy;
const WORD_AFTER = /(?:(?<=[\p{L}\d])['_][\p{LC}\d]+|(?<=\p{L}['_])[\p{LC}\d]+){1,5}/uy;
const VISIBLE = new RegExp(`[^\\s${FILLER}]`);

/** The passages are in order. Each is declared whole, or left. */
export function declareLanguages(source: string, format: Format, passages: readonly ForeignPassage[]): Declarations {
  if (passages.length === 0) return { edits: [], count: 0, left: [] };
  if (format === 'notebook') return declareInCells(source, passages);
  const tidy = source.replace(/\r\n/g, ' \n').replace(/\r|^\ufeff/g, '\n');
  const markup = MARKUPS[formatByContent(source, format)]?.(tidy) ?? 'format';
  if (typeof markup === 'string') return { edits: [], count: 0, left: passages.map(() => markup) };

  const prose = wholeText(readProse(source, format)).replace(ADDRESS, blanks);
  const offLimits = merged(markup.offLimits ?? []);
  const fields = fieldsOf(source, format);
  const body = applyEdits(
    prose,
    fields.map((field) => ({ ...field, text: ' '.repeat(field.end - field.start) })),
  );
  const isInField = (edit: Span): boolean => overlapping(fields, edit).length > 0;
  const edits: TextEdit[] = [];
  const left: Reason[] = [];
  const languages = new Set<string>();
  for (const passage of passages) {
    const plan = editsFor(withWholeWords(passage, tidy), { ...markup, offLimits }, tidy, prose, body);
    if (typeof plan === 'string') left.push(plan);
    else if (plan[0].start < (edits.at(-1)?.end ?? 0) || plan.some(isInField)) left.push('place');
    else {
      for (const edit of plan) edits.push(edit);
      languages.add(passage.language!);
    }
  }
  const lines = edits.length > 0 && markup.prepare?.([...languages]);
  if (lines && lines.text) edits.unshift({ ...lines, text: lines.text.replaceAll('\n', lineEndingOf(source)) });
  return { edits, count: passages.length - left.length, left };
}

/** Front matter and the values of attributes. They may be prose, but a tag in them would be shown as it is written. */
function fieldsOf(source: string, format: Format): Span[] {
  if (format !== 'html' && format !== 'markdown' && format !== 'mdx') return [];
  const head = bodyStart(source);
  return merged([...(head > byteOrderMarkLength(source) ? [{ start: 0, end: head }] : []), ...shownValuesIn(source)]);
}

/** Each Markdown cell of a notebook is a document, written as strings of JSON. */
function declareInCells(source: string, passages: readonly ForeignPassage[]): Declarations {
  const cells = markdownCellsIn(source).map((cell) => {
    const within = overlapping(passages, { start: cell.inSource(0), end: cell.inSource(cell.text.length) });
    const moved = within.map((each) => ({ ...each, start: cell.inExcerpt(each.start), end: cell.inExcerpt(each.end) }));
    const { edits, count, left } = declareLanguages(cell.text, 'markdown', moved);
    const encoded = edits.map(({ start, end, text }) => ({
      start: cell.inSource(start),
      end: cell.inSource(end),
      text: JSON.stringify(text).slice(1, -1),
    }));
    // Replacing what runs from one string into the next would take the quotation marks between them along.
    const isSafe = encoded.every(({ start, end }) => !/(?<!\\)"/.test(source.slice(start, end)));
    return isSafe ? { edits: encoded, count, left } : { edits: [], count: 0, left: within.map((): Reason => 'place') };
  });
  const count = cells.reduce((sum, cell) => sum + cell.count, 0);
  const left = cells.flatMap((cell) => cell.left);
  const inCode = Array<Reason>(Math.max(0, passages.length - count - left.length)).fill('format');
  return { edits: cells.flatMap((cell) => cell.edits), count, left: [...left, ...inCode] };
}

/** An apostrophe or an underscore that is parted from its word would become a quotation mark, or markup. */
function withWholeWords(passage: ForeignPassage, source: string): ForeignPassage {
  const before = matchAt(WORD_BEFORE, source, passage.start)?.[1].length ?? 0;
  return { ...passage, start: passage.start - before, end: endOfMatch(WORD_AFTER, source, passage.end) };
}

/** `body` is the prose less its fields: a passage that runs on through those is whole without them. */
function editsFor(
  passage: ForeignPassage,
  markup: Markup,
  source: string,
  prose: string,
  body: string,
): TextEdit[] | Reason {
  const { language } = passage;
  if (!language || !markup.wrap(language, { start: 0, end: 0 })) return 'language';
  const isAllowed = (span: Span): boolean => overlapping(markup.offLimits ?? [], span).length === 0;

  // An element that holds the passage and nothing else can take the language itself.
  const holder = ancestorsOf(passage, markup.root).findLast(({ retag }) => retag);
  const isBlank = (start: number, end: number): boolean => !VISIBLE.test(prose.slice(start, end));
  if (holder && isBlank(holder.start, passage.start) && isBlank(passage.end, holder.end)) {
    const edits = holder.retag!(language);
    if (edits.every(isAllowed)) return edits;
  }

  const hasWords = (start: number, end: number): boolean => LETTER.test(prose.slice(start, end));
  const pieces = piecesOf(passage, markup.root, hasWords).map((piece) => trimmed(piece, source));
  const isWhole = [...pieces, { start: passage.end }].every(
    ({ start }, index) => !LETTER.test(body.slice(pieces[index - 1]?.end ?? passage.start, start)),
  );
  if (pieces.length === 0 || !isWhole || !pieces.every(isAllowed)) return 'place';
  if (!pieces.every((piece) => markup.wrap(language, piece))) return 'place';
  return pieces.flatMap((piece) => {
    const [opening, closing] = markup.wrap(language, piece)!;
    return [
      { start: piece.start, end: piece.start, text: opening },
      { start: piece.end, end: piece.end, text: closing },
    ];
  });
}

/** The spans to wrap: the passage's text in an element, with the inline children that hold no other words. */
function piecesOf(
  passage: Span,
  parent: Element,
  hasWords: (start: number, end: number) => boolean,
  depth = 0,
): Span[] {
  if (depth > DEEPEST) return [];
  const { text, children = [] } = parent;
  const pieces: Span[] = [];
  let start = Math.max(passage.start, text?.start ?? Infinity);
  let end = Math.min(passage.end, text?.end ?? 0);
  const cutAt = (at: number): unknown => text && hasWords(start, at) && pieces.push({ start, end: at });
  for (const child of overlapping(children, passage)) {
    if (text && child.isInline && !hasWords(child.start, passage.start) && !hasWords(passage.end, child.end)) {
      [start, end] = [Math.min(start, child.start), Math.max(end, child.end)];
    } else {
      cutAt(child.start);
      for (const piece of piecesOf(passage, child, hasWords, depth + 1)) pieces.push(piece);
      start = child.end;
    }
  }
  cutAt(end);
  return pieces;
}

/** The elements that hold all of a span, the outermost first. */
function ancestorsOf(span: Span, root: Element): Element[] {
  const ancestors = [root];
  while (ancestors.length < DEEPEST) {
    const [child] = overlapping(ancestors.at(-1)!.children ?? [], span);
    if (!child || child.start > span.start || child.end < span.end) break;
    ancestors.push(child);
  }
  return ancestors;
}

/** Of spans that are in order and apart, those that reach into another. */
function overlapping<Item extends Span>(spans: readonly Item[], { start, end }: Span): Item[] {
  const near = (offset: number): number => lastUpTo(offset, spans.length, (index) => spans[index].start);
  return spans.slice(near(start), near(end) + 1).filter((span) => span.start < end && span.end > start);
}

function trimmed({ start, end }: Span, source: string): Span {
  const text = source.slice(start, end);
  return { start: end - text.trimStart().length, end: start + text.trimEnd().length };
}

function merged(spans: readonly Span[]): Span[] {
  const apart: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = apart.at(-1);
    if (!last || last.end < span.start) apart.push(span);
    else apart[apart.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return apart;
}
