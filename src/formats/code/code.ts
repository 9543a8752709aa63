import type { Span } from '../../text/prose';
import { readDirectives } from '../directives';
import type { Mask } from '../mask';
import { fromTop, type Reader } from '../reader';
import { CommentReader } from './comment';
import { javascriptLines } from './javascript';
import * as tokenizers from './tokenizers';
import { type Token, tokenizedLines } from './tokens';

export type Tokenizer = keyof typeof tokenizers | 'javascript';

/** One line's worth of a comment. */
interface CommentLine extends Span {
  /** Whether it goes on from the line before, with no code in between. */
  readonly continues: boolean;
}

export function commentsOf(tokenizer: Tokenizer): Reader {
  return fromTop((mask) => paintComments(mask, tokenizer));
}

/** Paints the comments and docstrings of a program. Comment lines that follow one another make one block. */
function paintComments(mask: Mask, tokenizer: Tokenizer): void {
  let reader = new CommentReader();
  let previousEnd: number | undefined;
  for (const { start, end, continues } of commentLines(mask.source, tokenizer)) {
    if (!continues) reader = new CommentReader();
    const { prose, startsBlock } = reader.read(readDirectives(mask.source.slice(start, end), start, mask.declare));
    mask.put(start, end, prose);
    if (previousEnd !== undefined) {
      if (continues && !startsBlock && /\S/.test(prose)) mask.put(previousEnd, previousEnd + 1, '\n');
      else mask.endBlock(previousEnd);
    }
    previousEnd = end;
  }
  if (previousEnd !== undefined) mask.endBlock(previousEnd);
}

function* commentLines(source: string, tokenizer: Tokenizer): Generator<CommentLine> {
  const docstrings = tokenizer === 'python' || tokenizer === 'julia' ? new Docstrings(source) : undefined;
  let open = false;
  const lines = tokenizer === 'javascript' ? javascriptLines(source) : tokenizedLines(source, tokenizers[tokenizer]);
  for (const [line, tokens] of lines) {
    const isShebang = line.start <= 1 && line.text.startsWith('#!');
    // A blank line is reported, as it ends an example in a docstring.
    if (tokens.length === 0 && open) yield { start: line.start, end: line.end, continues: true };
    for (const [index, token] of tokens.entries()) {
      const isProse: boolean = (docstrings?.includes(token, index === 0) ?? false) || token.kind === 'comment';
      if (isProse && !isShebang) yield { start: token.start, end: token.end, continues: open && index === 0 };
      open = isProse && (index === 0 || !/^(?:\/\/|#|--)/.test(source.slice(token.start, token.end)));
    }
  }
}

/** Tells docstrings from other strings: they are triple-quoted and stand alone as a statement. */
class Docstrings {
  /** The triple-quoted string that is open. */
  private open?: { readonly quotes: string; readonly isDocstring: boolean };
  private inExpression = false;

  constructor(private readonly source: string) {}

  /** Must be shown every token, in order. */
  includes({ kind, start, end }: Token, isFirstOnLine: boolean): boolean {
    let text = this.source.slice(start, end);
    if (kind === 'code') this.inExpression = /[(,=[{+%\\]$/.test(text);
    if (kind !== 'string') return false;

    const opening = this.open ? null : /^([a-z]{0,2})("""|''')/i.exec(text);
    if (opening) {
      const isDocstring = isFirstOnLine && !this.inExpression && /^[ru]?$/i.test(opening[1]);
      this.open = { quotes: opening[2], isDocstring };
      text = text.slice(opening[0].length);
    }
    const isDocstring = this.open?.isDocstring ?? false;
    if (this.open && text.includes(this.open.quotes)) this.open = undefined;
    this.inExpression = false;
    return isDocstring;
  }
}
