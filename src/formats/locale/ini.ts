// INI and the .lang files of games. No two programs agree on them, so this reads what the usual ones have in common.
import { type Encoding, ESCAPES, Excerpt } from '../excerpt';
import { fromTop } from '../reader';
import { anyOf, ClosingFinder, lineEnd, linesOf } from '../scanning';
import { paintMessage } from './message';

const COMMENT = /^\s*(?:[;#]|\/\/)/;
const KEY = /^\s*[^\s[=][^=]*=[ \t]*/;
/** Quotes around all of a value, and a comment after them. */
const QUOTED = /^(["'`])(.*)\1\s*(?:[;#][^"'`]*)?$/;
/** Minecraft's comment after a value. */
const TRAILING_COMMENT = /\t#.*/;
/** Keys under which a file names its translators and its settings. */
const METADATA = /^\s*(?:authors?|translators?|credits|font(?:name)?|charset|codepage)\s*=/i;
const LONG_QUOTES = '"""';

/** Also Joomla's name for a quotation mark, and Minecraft's codes for colours. */
const INI_ESCAPES: Encoding = {
  pattern: anyOf('g', /"_QQ_"|§[\da-u]/, ESCAPES.pattern),
  decode: (escape) => (escape[0] === '\\' ? ESCAPES.decode(escape) : escape[0] === '"' ? '"' : ''),
};

export const ini = fromTop((mask) => {
  const { source } = mask;
  // GtkSourceView's grammars are .lang too.
  if (/^\s*</.test(source)) return;
  const closings = new ClosingFinder(source);
  let done = 0;
  for (const line of linesOf(source)) {
    if (line.start < done) continue;
    const isComment = COMMENT.test(line.text);
    if (isComment) mask.noteComment(line.start, line.end);
    const key = !isComment && !METADATA.test(line.text) && KEY.exec(line.text)?.[0];
    if (!key) continue;

    const value = line.text.slice(key.length).replace(TRAILING_COMMENT, '');
    let start = line.start + key.length;
    let end = start + value.length;
    const closing = value.startsWith(LONG_QUOTES) ? closings.endOf(LONG_QUOTES, start + LONG_QUOTES.length) : Infinity;
    const quoted = QUOTED.exec(value)?.[2];
    if (closing < Infinity) [start, end] = [start + LONG_QUOTES.length, closing - LONG_QUOTES.length];
    else if (quoted !== undefined) end = ++start + quoted.length;
    else end = withContinuation(source, end, line.text.search(/\S/));
    paintMessage(new Excerpt(mask).add(start, end, INI_ESCAPES));
    done = end;
  }
});

const CONTINUATION = /\r?\n([ \t]+)[^\s;#[=][^=\r\n]*$/my;

/** A value goes on in lines that are indented further than its key. */
function withContinuation(source: string, end: number, indent: number): number {
  for (;;) {
    CONTINUATION.lastIndex = end;
    const match = CONTINUATION.exec(source);
    if (!match || match[1].length <= indent) return end;
    end = lineEnd(source, CONTINUATION.lastIndex);
  }
}
