import { betweenQuotes, type Encoding, ESCAPES, Excerpt } from '../excerpt';
import { checkNesting } from '../nesting';
import { fromTop } from '../reader';
import { anyOf } from '../scanning';
import { paintEntries, type ValueReader } from './entries';

/** A string that is not closed yet ends with its line, or if it may have several, with the file. */
const TOKEN = anyOf(
  'g',
  /"""[^"\\]*(?:(?:\\[^]?|"(?!""(?!")))[^"\\]*)*(?:""")?|'''[^]*?(?:'''(?!')|$)/,
  /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'[^'\r\n]*'?/,
  /#.*|[[\]{}=,\n]|[^\s"'#[\]{}=,.]+/,
);

/** A backslash at the end of a line takes all the white space after it. */
const TOML_ESCAPES: Encoding = {
  pattern: anyOf('g', /\\[ \t]*\r?\n\s*/, ESCAPES.pattern),
  decode: (escape) => (/^\\\s/.test(escape) ? '' : ESCAPES.decode(escape)),
};

/** Works from tokens: TOML's parsers give no offsets, or nothing at all for a file with a mistake in it. */
export const tomlValues: ValueReader = (mask, visit) => {
  const path: (string | number)[] = [];
  let tableDepth = 0;
  /** For each array and inline table that is open, the length of the path to it. */
  const open: { readonly depth: number; readonly isTable: boolean }[] = [];
  let place: 'key' | 'header' | 'value' = 'key';
  for (const { 0: token, index: start } of mask.source.matchAll(TOKEN)) {
    const end = start + token.length;
    const isString = token[0] === '"' || token[0] === "'";
    if (token[0] === '#') mask.noteComment(start, end);
    else if (token === '\n') {
      if (open.length > 0) continue;
      if (place === 'header') tableDepth = path.length;
      path.length = tableDepth;
      place = 'key';
    } else if (token === '=') place = 'value';
    else if (token === '[' && place !== 'value') {
      path.length = open.length = 0;
      place = 'header';
    } else if (token === '[' || token === '{') {
      if (token === '[') path.push(0);
      else place = 'key';
      checkNesting(open.push({ depth: path.length, isTable: token === '{' }), 'brackets');
    } else if (token === ']' || token === '}') {
      if (open.pop()) place = 'value';
    } else if (token === ',') {
      const inner = open.at(-1);
      if (inner) [path.length, place] = [inner.depth, inner.isTable ? 'key' : 'value'];
    } else if (place !== 'value') path.push(isString ? token.slice(1, -1) : token);
    else if (isString) {
      const content = betweenQuotes(mask.source, start, end, /^(?:"""|''')/.test(token) ? 3 : 1);
      visit(new Excerpt(mask).add(content.start, content.end, token[0] === '"' ? TOML_ESCAPES : undefined), path);
    }
  }
};

export const toml = fromTop((mask) => paintEntries(mask, tomlValues));
