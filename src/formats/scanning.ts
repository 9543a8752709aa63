import type { Span } from '../text/prose';

const REST_OF_LINE = /[^\r\n]*/y;
const LINE_END = /\r\n?|\n/g;

export function isLineEnd(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

export function lineEndingOf(source: string): string {
  return /\r\n?|\n/.exec(source)?.[0] ?? '\n';
}

/** Where the line that holds `offset` begins. */
export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineEnd(text[start - 1])) start--;
  return start;
}

/** Where the line that holds `offset` ends, before its line ending. */
export function lineEnd(text: string, offset: number): number {
  return endOfMatch(REST_OF_LINE, text, offset);
}

/** Where the line after the one that holds `offset` begins, or else the end of the text. */
export function nextLineStart(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.test(text) ? LINE_END.lastIndex : text.length;
}

export interface Line extends Span {
  readonly text: string;
}

/** Each line, without its line ending or a byte-order mark. */
export function* linesOf(text: string): Generator<Line> {
  for (let start = byteOrderMarkLength(text); start < text.length;) {
    const end = lineEnd(text, start);
    yield { start, end, text: text.slice(start, end) };
    start = nextLineStart(text, end);
  }
}

export function byteOrderMarkLength(text: string): number {
  return text.startsWith('\ufeff') ? 1 : 0;
}

/** One pattern that matches any of several, so that each can be written, and explained, on a line of its own. */
export function anyOf(flags: string, ...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where what a sticky pattern matches at an offset ends; at that offset, if it matches nothing. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Finds closing marks for a reader going forward. It remembers them, or unclosed ones would take quadratic time. */
export class ClosingFinder {
  private readonly found = new Map<string, Span>();
  private knownLineEnd = -1;

  constructor(private readonly source: string) {}

  /** Where the next `closing`, a text or a pattern with the `g` flag, ends; `Infinity` if there is none. */
  endOf(closing: string | RegExp, from: number): number {
    const key = String(closing);
    let found = this.found.get(key);
    if (!found || found.start < from) {
      const match = typeof closing === 'string' ? undefined : matchAt(closing, this.source, from);
      const start = typeof closing === 'string' ? this.source.indexOf(closing, from) : (match?.index ?? -1);
      found = start < 0 ? { start: Infinity, end: Infinity } : { start, end: start + (match?.[0] ?? key).length };
      this.found.set(key, found);
    }
    return found.end;
  }

  lineEnd(from: number): number {
    if (this.knownLineEnd < from) this.knownLineEnd = lineEnd(this.source, from);
    return this.knownLineEnd;
  }
}

/** Front matter is no longer than this, so that an edit further on cannot change it. */
export const LONGEST_HEAD = 65_536;

const FRONT_MATTER = anyOf(
  '',
  /^\ufeff?(---|\+\+\+)[ \t]*(?=[\r\n])[^]*?[\r\n](?:\1|\.\.\.)[ \t]*(?:\r\n?|\n|$)/,
  /^\ufeff?\{[ \t]*[\r\n]\s*"[^]*?[\r\n]\}[ \t]*(?:\r\n?|\n|$)/,
);

/** Where a Markdown document's body begins, after any byte-order mark and YAML, TOML or JSON front matter. */
export function bodyStart(source: string): number {
  return FRONT_MATTER.exec(source.slice(0, LONGEST_HEAD))?.[0].length ?? byteOrderMarkLength(source);
}
