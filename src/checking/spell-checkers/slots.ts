import { InputError } from '../../base/errors';
import { type Format, FORMATS, isCode } from '../../formats/registry';
import { lineEnd, lineEndingOf, lineStart, nextLineStart } from '../../formats/scanning';
import type { Span, TextEdit } from '../../text/prose';
import { BLOCK_STARTS } from './blocks';
import { startsLine, topOf } from './comments';

/** A place where a comment can go on a line of its own without changing what the document means. */
export interface Slot {
  readonly start: number;
  fill(comment: string): TextEdit;
}

type Side = 'before' | 'after';

export function slotsAround(source: string, format: Format, passage: Span): { before: Slot; after: Slot } {
  const text = source.slice(passage.start, passage.end);
  if (text.trim() === '') throw new InputError('The passage is empty. Select some text first.');
  const start = passage.start + text.length - text.trimStart().length;
  const end = passage.start + text.trimEnd().length;
  if (isCode(format)) {
    const first = commentAround(source, format, start);
    const indent = indentAt(source, first.start);
    const last = commentAround(source, format, end - 1);
    return { before: lineSlot(source, first.start, indent), after: lineSlot(source, last.end, indent) };
  }
  if (BLOCK_STARTS[format]) return blockSlots(source, format, { start, end });
  if (format !== 'markdown' && format !== 'latex') {
    throw new InputError('In this kind of file, LTeX can only be told the language of the whole file.');
  }
  const slotAt = format === 'markdown' ? markdownSlot : latexSlot;
  return { before: slotAt(source, start, 'before'), after: slotAt(source, end, 'after') };
}

function blockSlots(source: string, format: Format, passage: Span): { before: Slot; after: Slot } {
  const top = topOf(source, format);
  const starts = [...BLOCK_STARTS[format]!(source)].filter((start) => start >= top);
  const start = starts.findLast((each) => each <= passage.start);
  const end = starts.find((each) => each >= passage.end) ?? source.length;
  const lettersIn = (from: number, to: number): number => source.slice(from, to).replace(/\P{L}+/gu, '').length;
  // Otherwise more text would get the wrong language than the right one. An entry's other fields are no prose.
  if (
    start === undefined ||
    (format !== 'bibtex' && 2 * lettersIn(passage.start, passage.end) < lettersIn(start, end))
  ) {
    throw new InputError(
      'In this kind of file, a comment for LTeX can only stand between whole paragraphs, lists and tables, ' +
        'and the passage is a small part of one.',
    );
  }
  const gap = FORMATS[format].comment?.standsApart ? lineEndingOf(source) : '';
  const slot = (at: number): Slot => ({ start: at, fill: (comment) => lineSlot(source, at, '').fill(comment + gap) });
  return { before: slot(start), after: slot(end) };
}

function latexSlot(source: string, at: number, side: Side): Slot {
  const indent = indentAt(source, at);
  const gap = gapAt(source, at, side);
  // To split a comment would turn its second half into text.
  const isInComment = gap && /(?<!\\)%/.test(source.slice(lineStart(source, at), gap.start));
  if (gap && !isInComment) return gapSlot(source, gap, indent, indent);
  return lineSlot(source, side === 'before' ? lineStart(source, at) : nextLineStart(source, at), indent);
}

/** The whole lines of the comment that holds an offset. */
function commentAround(source: string, format: Format, at: number): Span {
  const { line, block } = FORMATS[format].comment ?? {};
  const opening = block ? source.lastIndexOf(block[0], at) : -1;
  const closing = block && opening >= 0 ? source.indexOf(block[1], opening + block[0].length) : -1;
  const lead = source.slice(lineStart(source, at), at + 1);
  const isBlock = closing >= at && !(line && lead.trimStart().startsWith(line) && opening < lineStart(source, at));
  if (isBlock) return { start: lineStart(source, opening), end: nextLineStart(source, closing) };
  if (line && lead.includes(line[0])) return { start: lineStart(source, at), end: nextLineStart(source, at) };
  throw new InputError('In source code, LTeX can only be told the language of a comment, or of the whole file.');
}

/** The marks of quotes and lists that stand before a Markdown line's text. */
const CONTAINER_MARKS = /^(?:[ \t>]|[-+*] |\d{1,9}[.)] ){0,200}/;

/** Markdown lines that a comment can neither split nor continue. */
const NOT_PARAGRAPH = /^(?:#{1,6} |\||```|~~~|\$\$|<!--|[-=*_ ]+$|$)/;

/** An HTML comment at the start of a line would end a paragraph; indented by four more spaces, it stays inside. */
function markdownSlot(source: string, at: number, side: Side): Slot {
  const line = markdownLine(source, at);
  const gap = line.isParagraph ? gapAt(source, at, side) : undefined;
  const continuesText = gap && !/^(?:[-+*#>|<]|\d+[.)]|```|~~~)/.test(source.slice(gap.end, gap.end + 12));
  if (gap && continuesText) return gapSlot(source, gap, `${line.indent}    `, line.marks.replace(/[^\s>]/g, ' '));

  let edge = side === 'before' ? lineStart(source, at) : nextLineStart(source, at);
  const lineAbove = (): MarkdownLine => markdownLine(source, edge - (source.startsWith('\r\n', edge - 2) ? 2 : 1));
  // A table cannot be interrupted, so the comment goes outside it.
  if (line.isRow && side === 'before') {
    while (edge > 0 && lineAbove().isRow) edge = lineAbove().start;
  } else if (line.isRow) {
    while (edge < source.length && markdownLine(source, edge).isRow) edge = nextLineStart(source, edge);
  }

  const below = markdownLine(source, edge);
  if (edge > 0 && lineAbove().isParagraph && !below.isEmpty) return lineSlot(source, edge, `${lineAbove().indent}    `);
  return lineSlot(source, edge, side === 'before' ? indentAt(source, edge) : line.isQuoted ? '' : line.indent);
}

interface MarkdownLine {
  readonly start: number;
  readonly marks: string;
  /** As many spaces as its marks are wide. */
  readonly indent: string;
  readonly isParagraph: boolean;
  readonly isRow: boolean;
  readonly isQuoted: boolean;
  readonly isEmpty: boolean;
}

function markdownLine(source: string, at: number): MarkdownLine {
  const start = lineStart(source, at);
  const whole = source.slice(start, lineEnd(source, at));
  const marks = CONTAINER_MARKS.exec(whole)![0];
  const text = whole.slice(marks.length);
  return {
    start,
    marks,
    indent: marks.replace(/\S/g, ' '),
    isParagraph: !NOT_PARAGRAPH.test(text),
    isRow: text.startsWith('|'),
    isQuoted: marks.includes('>'),
    isEmpty: whole.trim() === '',
  };
}

/** A slot between two lines, or after a last line that has no line ending. */
function lineSlot(source: string, at: number, indent: string): Slot {
  const newline = lineEndingOf(source);
  const opening = startsLine(source, at) ? '' : newline;
  return { start: at, fill: (comment) => ({ start: at, end: at, text: opening + indent + comment + newline }) };
}

/** A slot that takes the place of the spaces between two words. */
function gapSlot(source: string, gap: Span, indent: string, resumption: string): Slot {
  const newline = lineEndingOf(source);
  return { start: gap.start, fill: (comment) => ({ ...gap, text: newline + indent + comment + newline + resumption }) };
}

/** The nearest spaces outside a passage's end, if there are words on both sides of them in the line. */
function gapAt(source: string, at: number, side: Side): Span | undefined {
  const line = { start: lineStart(source, at), end: lineEnd(source, at) };
  const space = side === 'before' ? source.lastIndexOf(' ', at) : source.indexOf(' ', at);
  if (space < line.start || space >= line.end) return undefined;
  const head = source.slice(line.start, space).trimEnd();
  const tail = source.slice(space, line.end).trimStart();
  if (!/\p{L}/u.test(head) || !/\p{L}/u.test(tail)) return undefined;
  return { start: line.start + head.length, end: line.end - tail.length };
}

function indentAt(source: string, at: number): string {
  return /^[ \t]*/.exec(source.slice(lineStart(source, at)))![0];
}
