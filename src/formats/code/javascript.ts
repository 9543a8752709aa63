// JavaScript and TypeScript, with JSX. Text between tags may hold quotes and slashes, which derail other tokenizers.
import jsTokens from 'js-tokens';
import { InputError } from '../../base/errors';
import type { Span } from '../../text/prose';
import { type Line, linesOf } from '../scanning';
import type { Token } from './tokens';

/** What does not stand between tags. So the tag was a cast or a type parameter, or has not been closed yet. */
const COMMENT_IN_TEXT = /(?<=[\n;][ \t]{0,80})\/[/*]/;

/** Each line with its comments, and whatever stands between them as code. */
export function* javascriptLines(source: string): Generator<[Line, Token[]]> {
  const comments = commentsIn(source);
  let next = 0;
  for (const line of linesOf(source)) {
    const tokens: Token[] = [];
    const add = (kind: Token['kind'], start: number, end: number): unknown =>
      /\S/.test(source.slice(start, end)) && tokens.push({ kind, start, end });
    let at = line.start;
    for (; next < comments.length && comments[next].start < line.end; next++) {
      const { start, end } = comments[next];
      add('code', at, start);
      add('comment', Math.max(at, start), (at = Math.min(end, line.end)));
      if (end > line.end) break;
    }
    add('code', at, line.end);
    yield [line, tokens];
  }
}

function commentsIn(source: string): Span[] {
  const comments: Span[] = [];
  try {
    for (let at = 0; at < source.length;) at = readOn(source, at, comments);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('The document has a string or a comment that is too long to read. Read it as plain text.');
  }
  return comments;
}

/** Adds the comments from an offset on. Where what seemed JSX turns out not to be, it returns where to start afresh. */
function readOn(source: string, from: number, comments: Span[]): number {
  let at = from;
  for (const { type, value } of jsTokens(source.slice(from), { jsx: true })) {
    if (type === 'JSXInvalid') return at;
    const comment = type === 'JSXText' ? value.search(COMMENT_IN_TEXT) : -1;
    if (comment >= 0) return at + comment;
    if (type === 'SingleLineComment' || type === 'MultiLineComment')
      comments.push({ start: at, end: at + value.length });
    at += value.length;
  }
  return source.length;
}
