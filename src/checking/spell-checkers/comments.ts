import { type Format, FORMATS } from '../../formats/registry';
import {
  bodyStart,
  byteOrderMarkLength,
  isLineEnd,
  lineEndingOf,
  lineStart,
  nextLineStart,
} from '../../formats/scanning';
import type { Span, TextEdit } from '../../text/prose';

/** What a spell checker's comment is to say, and where. */
export interface CommentRequest {
  readonly source: string;
  readonly format: Format;
  /** A BCP 47 tag, with the user's regional variant already applied. */
  readonly language: string;
  /** The passage that is in that language. Without it, the whole file is. */
  readonly passage?: Span;
  /** The language of the text around the passage, for a file that does not yet tell the checker. */
  readonly surroundingLanguage?: string;
}

/** The text as a comment of one line, or undefined if no way to write one in the format is known. */
export function commentIn(format: Format, text: string): string | undefined {
  const { line, block } = FORMATS[format].comment ?? {};
  return line === undefined ? block?.join(` ${text} `) : `${line} ${text}`.trimStart();
}

/** The first place where a comment can stand. */
export function topOf(source: string, format: Format): number {
  const { kind, prologue } = FORMATS[format];
  // Site generators take front matter in any page, script or style sheet. In YAML and JSON it would be the content.
  const start = kind === 'locale' ? byteOrderMarkLength(source) : bodyStart(source);
  const end = start + (prologue?.exec(source.slice(start))?.[0].length ?? 0);
  return !startsLine(source, end) && isLineEnd(source[end]) ? nextLineStart(source, end) : end;
}

/** Puts a comment on a line of its own at the top of a file. */
export function commentAtTop(source: string, format: Format, comment: string): TextEdit {
  const at = topOf(source, format);
  const newline = lineEndingOf(source);
  const { standsApart } = FORMATS[format].comment!;
  // At the end of a file, what came before may have no blank line yet to end it.
  const isOpen = at === source.length && /\S[ \t]*(?:\r\n?|\n)?$/.test(source) && FORMATS[format].kind === 'document';
  const before = (startsLine(source, at) ? '' : newline) + (isOpen ? newline : '');
  const text = before + comment + newline + (standsApart && !isLineEnd(source[at]) ? newline : '');
  return { start: at, end: at, text };
}

export function startsLine(source: string, at: number): boolean {
  return at <= byteOrderMarkLength(source) || isLineEnd(source[at - 1]);
}

/** The span of a directive's value, and of the line that the directive stands on. */
export interface Directive extends Span {
  readonly value: string;
  readonly line: Span;
}

/** Comment marks, but no quotes or words: the same text in a string or a sentence is not ours to edit. */
const COMMENT_OPENING = /^\ufeff?[ \t]{0,200}(?:\[comment\]: <> \(?"|NOTE|[^\w\s"`]{0,8})[ \t]{0,8}/;

/** The directives that open a comment on a line of its own. The pattern must end with its one group, the value. */
export function directivesIn(source: string, pattern: RegExp): Directive[] {
  return Array.from(source.matchAll(new RegExp(COMMENT_OPENING.source + pattern.source, 'gim')), (match) => {
    const value = match[1];
    const end = match.index + match[0].length;
    const line = { start: lineStart(source, match.index), end: nextLineStart(source, end) };
    return { start: end - value.length, end, value, line };
  });
}

export function withValue({ start, end }: Directive, text: string): TextEdit {
  return { start, end, text };
}
