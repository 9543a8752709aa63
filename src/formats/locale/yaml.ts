import { CST, Lexer } from 'yaml';
import type { Span } from '../../text/prose';
import { betweenQuotes, type Encoding, ESCAPES, Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { fromTop } from '../reader';
import { type KeyPath, paintEntries } from './entries';

interface Scalar extends Span {
  readonly encoding?: Encoding;
}

const DOUBLED_QUOTES: Encoding = { pattern: /''/g, decode: () => "'" };

/** Within brackets, their depth stands in for indentation. This is further in than any column. */
const FLOW_INDENT = 2 ** 30;

export const yaml = fromTop((mask) => paintEntries(mask, yamlValues));

/** Works from tokens, which survive bad indentation and need no recursion: a scalar is a key if a colon follows. */
export function yamlValues(mask: Mask, visit: (value: Excerpt, path: KeyPath) => void): void {
  let pending: Scalar | undefined;
  const path: (string | number)[] = [];
  const flush = (): void => {
    if (pending) visit(new Excerpt(mask).add(pending.start, pending.end, pending.encoding), path);
    pending = undefined;
  };
  const indents: number[] = [];
  const enter = (key: string | number, indent: number): void => {
    path.length = indents.length = indents.findLastIndex((outer) => outer < indent) + 1;
    path.push(key);
    indents.push(indent);
  };

  let end = 0;
  let lineStart = 0;
  let column = 0;
  let brackets = 0;
  let scalarFollows = false;
  for (const token of new Lexer().lex(mask.source)) {
    const type: string | null = scalarFollows ? 'unquoted' : CST.tokenType(token);
    scalarFollows = type === 'scalar';
    // These three are signals from the lexer, not text from the source.
    if (scalarFollows || type === 'doc-mode' || type === 'flow-error-end') continue;
    const start = end;
    end += token.length;

    if (type === 'map-value-ind') {
      if (pending) enter(mask.source.slice(pending.start, pending.end), brackets > 0 ? FLOW_INDENT + brackets : column);
      pending = undefined;
    } else if (type !== 'space') {
      flush();
      column = start - lineStart;
    }
    if (token.includes('\n')) lineStart = start + token.lastIndexOf('\n') + 1;

    if (type === 'comment') mask.noteComment(start, end);
    // A list's dashes may stand in the column of its key.
    else if (type === 'seq-item-ind') enter(0, column + 0.5);
    else if (type === 'flow-seq-start') enter(0, FLOW_INDENT + ++brackets - 0.5);
    else if (type === 'flow-map-start') brackets++;
    else if (type === 'flow-map-end' || type === 'flow-seq-end') brackets = Math.max(0, brackets - 1);
    else if (type === 'unquoted' && !/^(?:true|false|null)$/i.test(token)) {
      pending = { start, end: start + token.trimEnd().length };
    } else if (type === 'double-quoted-scalar' || type === 'single-quoted-scalar') {
      pending = { ...betweenQuotes(mask.source, start, end), encoding: token[0] === '"' ? ESCAPES : DOUBLED_QUOTES };
    }
  }
  flush();
}
