// Translations that are string literals among code: Apple's .strings, and tables in JavaScript, PHP, Python and Lua.
import type { Span } from '../../text/prose';
import { betweenQuotes, ESCAPES, Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { fromTop } from '../reader';
import { anyOf } from '../scanning';
import { isSentenceKey, paintMessage } from './message';

interface Token extends Span {
  /** Empty for a string, whose span is its content. */
  readonly code: string;
}

interface Syntax {
  /** Finds tokens. The groups `comment` and `string` say what one is, and `content` is what a long string holds. */
  readonly token: RegExp;
  /** What joins two strings into one. */
  readonly plus?: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
/** A string that is not closed yet ends with its line. */
const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|["'].*/;
const CODE = /[\w$]+|[=!]==?|=>|\S/;

const ON_ONE_LINE = /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'?/;

/** What stands before the `content` of a string in PHP, Python and Lua. */
const LONG_OPENING = /^(?:<<<[^\n]*\n|\w?["']{3}|\[=*\[)/;

function tokenOf(comment: RegExp, strings: RegExp[], code = CODE): RegExp {
  return new RegExp(`(?<comment>${comment.source})|(?<string>${anyOf('', ...strings).source})|${code.source}`, 'g');
}

const APPLE: Syntax = { token: tokenOf(COMMENT, [/"[^"\\]*(?:\\[^][^"\\]*)*"|".*/]) };
const JAVASCRIPT: Syntax = {
  token: tokenOf(
    COMMENT,
    [ON_ONE_LINE, /`[^`\\]*(?:\\[^][^`\\]*)*`?/],
    // A regular expression may hold quotes.
    anyOf('', /\/(?<=[(,:=]\s{0,8}\/)(?:\\.|[^\\/\n]){1,500}\//, CODE),
  ),
  plus: '+',
};
const PHP: Syntax = {
  token: tokenOf(anyOf('', COMMENT, /#(?!\[).*/), [
    /<<<[ \t]*["']?(?<mark>\w+)["']?\r?\n(?<content>[^]*?)(?:\n[ \t]*\k<mark>\b|$)/,
    QUOTED,
  ]),
  plus: '.',
};
const PYTHON: Syntax = {
  token: tokenOf(
    // A docstring is a statement, at the top or after the colon that ends a line.
    /#.*|[ru]?(?<doc>"""|''')(?<=(?:^|(?<!["']):[ \t\r]{0,8}\n)\s{0,80}[ru]?...)[^]*?(?:\k<doc>|$)/,
    [/[fFuU]?(?<mark>"""|''')(?<content>[^]*?)(?:\k<mark>|$)/, ON_ONE_LINE],
    // A prefix is passed over, but for that of bytes and of a regular expression.
    /(?![fFuU]["'])(?:[\w$]+|[=!]=|\S)/,
  ),
  plus: '+',
};
const LUA: Syntax = {
  token: tokenOf(
    /--\[(?<level>=*)\[[^]*?(?:\]\k<level>\]|$)|--.*/,
    [/\[(?<mark>=*)\[(?<content>[^]*?)(?:\]\k<mark>\]|$)/, ON_ONE_LINE],
    anyOf('', /\.\.|~=/, CODE),
  ),
  plus: '..',
};

/** Apple writes `\U00e9` where others write `\u00e9`. */
const APPLE_ESCAPES = {
  ...ESCAPES,
  pattern: anyOf('g', /\\U[dD][89abAB]\w\w\\U\w{4}|\\U[\da-fA-F]{4}/, ESCAPES.pattern),
};

export const appleStrings = fromTop((mask) => {
  for (const [before, string] of stringsIn(mask, APPLE)) {
    if (before.at(-1) === '=') paintMessage(new Excerpt(mask).add(string.start, string.end, APPLE_ESCAPES));
  }
});

export const appleStringsOriginal = fromTop((mask) => {
  for (const [, string, after] of stringsIn(mask, APPLE)) {
    const key = new Excerpt(mask).add(string.start, string.end, APPLE_ESCAPES);
    if (after[0] === '=' && isSentenceKey(key.text)) paintMessage(key);
  }
});

export const javascriptObject = fromTop((mask) => paintValues(mask, JAVASCRIPT));
export const phpArray = fromTop((mask) => paintValues(mask, PHP));
export const pythonTable = fromTop((mask) => paintValues(mask, PYTHON));
export const luaTable = fromTop((mask) => paintValues(mask, LUA));

/** What stands before a value: not a call's bracket, a comparison or `from`. */
const BEFORE_VALUE = /^(?:[:=,[{?+.]|\.\.|=>|return)$/;

function paintValues(mask: Mask, syntax: Syntax): void {
  let message = new Excerpt(mask);
  let isValue = false;
  for (const [before, string, after] of stringsIn(mask, syntax)) {
    const [first = '', previous = ''] = before.length > 1 ? before : ['', ...before];
    // In Python, strings that stand side by side are one, and brackets let a value run over several lines.
    if (syntax !== PYTHON || previous !== '') {
      isValue = previous === '(' ? first === 'array' || /^[:=]$/.test(first) : BEFORE_VALUE.test(previous);
    }
    const isIndex = previous === '[' && after[0] === ']' && (after[1] === '=' || /^(?!return$)[\w\]]/.test(first));
    const isKey = isIndex || after[0] === '=>' || (after[0] === ':' && previous !== '?');
    if (isValue && !isKey) message.add(string.start, string.end, ESCAPES);
    if ((after[0] === syntax.plus && after[1] === '') || (syntax === PYTHON && after[0] === '')) continue;
    paintMessage(message);
    message = new Excerpt(mask);
  }
}

/** Each string, between the code of the two tokens before it and of the two after it. */
function* stringsIn(mask: Mask, syntax: Syntax): Generator<[string[], Span, string[]]> {
  const tokens: Token[] = [];
  for (const { 0: text, index: start, groups } of mask.source.matchAll(syntax.token)) {
    const end = start + text.length;
    const { comment, string, content } = groups!;
    if (comment) mask.noteComment(start, end);
    else if (content !== undefined) {
      const first = start + LONG_OPENING.exec(text)![0].length;
      tokens.push({ start: first, end: first + content.length, code: '' });
    } else if (string) tokens.push({ ...betweenQuotes(mask.source, start, end), code: '' });
    else tokens.push({ start, end, code: text });
  }
  const codeOf = (from: number, to: number): string[] => tokens.slice(Math.max(0, from), to).map(({ code }) => code);
  for (const [index, token] of tokens.entries()) {
    if (token.code === '') yield [codeOf(index - 2, index), token, codeOf(index + 1, index + 3)];
  }
}
