import { wordSet } from '../../base/arrays';
import type { Span } from '../../text/prose';
import { type Encoding, Excerpt } from '../excerpt';
import { Mask } from '../mask';
import { checkNesting } from '../nesting';
import { fromTop } from '../reader';
import { anyOf, ClosingFinder, endOfMatch, lineEnd, matchAt } from '../scanning';
import { languagesOf } from '../tags';

export const typst = fromTop((mask) => new TypstReader(mask).read());

/** Visits each stretch of markup without syntax, with the function whose content it is, or '' if it is in none. */
export function visitTypstText(source: string, visit: (span: Span, callee: string) => void): void {
  new TypstReader(new Mask(source, () => {}), visit).read();
}

/**
 * Markup holds code after `#`, and code holds markup in square brackets. An `expression` is a name with any calls,
 * a `statement` runs to the end of its line, and a `branch` to the end of its last block.
 */
interface Frame {
  readonly kind: 'markup' | 'expression' | 'statement' | 'branch' | 'brackets';
  /** For markup: what its brackets do to the text around them. */
  readonly edge?: 'join' | 'space' | 'block';
  /** The innermost function that is being given it. `?` in other code, which may do anything with it. */
  owner?: string;
  /** For code: the function that was named last, and the language that its arguments gave. */
  callee?: string;
  languages?: readonly string[];
  /** For a statement: whether a language that it gives holds for the rest of the block. */
  readonly setsLanguage?: boolean;
}

const MARKUP_SPECIAL = /[\\#$`/[\]*_@<~\n]|https?:\/\//g;
const LINE_MARK = /[ \t]*(?:(=+)|[-+/]|\d+\.)[ \t]/y;
const LABEL_OR_LINK = anyOf('uy', /<[\p{XIDC}:.-]+>|@[\p{XIDC}:.-]*\p{XIDC}/u, /https?:\/\/[^\s<>[\]]*/);
const NAME = /[\p{XIDS}_][\p{XIDC}-]*/uy;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*){0,1000}"/y;
const MATHS = /\$[^$\\]*(?:\\[^][^$\\]*){0,1000}\$/y;

const STRING_ESCAPES: Encoding = {
  pattern: /\\(?:u\{[\da-fA-F]{1,5}\}|.)/g,
  decode: (escape) => (escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(3), 16)) : ' '),
};

/** A blank line and then a heading or a sentence: if code is still open there, it was left so by mistake. */
const BACK_IN_PROSE = /\n[ \t\r]*\n(?:=+ |[\p{Lu}\p{Lo}])/uy;

const STATEMENTS = wordSet('let set show import include return');
const BRANCHES = wordSet('if for while');
const STYLES = wordSet('emph strong underline overline strike highlight smallcaps upper lower text');
const BLOCKS = wordSet('footnote heading title figure block align par list enum table grid rect pad place');
const PROSE_ARGUMENT = /(?<=\b(?:title|subtitle|caption|abstract|description|alt)\s*:\s*)/y;
/** Tables and templates take text as strings too. Unlike a font's name or a key, it has a plain word between others. */
const RUNNING_TEXT = /\p{L}\s[\p{Ll}\p{Lo}\p{M}]+\s\p{L}|\p{Lo}{8}/u;
const TAKES_NO_TEXT = wordSet('raw eval regex assert panic image read font');
const LANGUAGE_ARGUMENT = /lang(?:uage)?\s*:\s*"([\w-]*)"/y;

class TypstReader {
  private readonly source: string;
  private readonly closings: ClosingFinder;
  private readonly frames: Frame[] = [{ kind: 'markup' }];
  private at = 0;
  private inHeading = false;

  constructor(
    private readonly mask: Mask,
    private visitText?: (span: Span, callee: string) => void,
  ) {
    this.source = mask.source;
    this.closings = new ClosingFinder(mask.source);
  }

  read(): void {
    this.at = this.source.startsWith('\ufeff') ? 1 : 0;
    this.lineMark();
    while (this.at < this.source.length) {
      if (this.frame.kind === 'markup') this.markup();
      else if (this.frame.kind === 'expression') this.expression();
      else this.code();
    }
  }

  private get frame(): Frame {
    return this.frames.at(-1)!;
  }

  /** Takes what a sticky pattern matches here. */
  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.source, this.at);
    if (match) this.at += match[0].length;
    return match;
  }

  private markup(): void {
    const { mask, source } = this;
    const at = matchAt(MARKUP_SPECIAL, source, this.at)?.index ?? source.length;
    mask.keep(this.at, at);
    this.visitText?.({ start: this.at, end: at }, this.frame.owner ?? '');
    this.at = at;
    if (at === source.length || this.skipsCommentOrLiteral() || this.take(LABEL_OR_LINK)) return;
    const character = source[this.at++];
    if (character === '#') this.embeddedCode();
    else if (character === '[') this.open({ kind: 'markup', edge: 'join' });
    else if (character === ']') this.close();
    else if (character === '\\') this.escape(at);
    else if (character === '*' || (character === '_' && !/^\w_\w$/.test(source.slice(at - 1, at + 2))))
      mask.join(at, at + 1);
    else if (character === '\n') {
      if (this.inHeading) mask.endBlock(at);
      else mask.keep(at, at + 1);
      this.lineMark();
    } else if (character !== '~') mask.keep(at, at + 1);
  }

  private lineMark(): void {
    const { at } = this;
    const mark = this.take(LINE_MARK);
    this.inHeading = !!mark?.[1];
    if (mark) this.mask.endBlock(at);
  }

  private escape(at: number): void {
    const escape = this.take(/u\{([\da-fA-F]{1,5})\}|\S/y);
    if (escape) this.mask.put(at, this.at, escape[1] ? String.fromCodePoint(parseInt(escape[1], 16)) : escape[0]);
  }

  /** Comments, raw text and maths, which markup and code write alike. */
  private skipsCommentOrLiteral(): boolean {
    const { source, at, closings } = this;
    let end = at;
    if (source.startsWith('//', at)) end = lineEnd(source, at);
    else if (source.startsWith('/*', at)) end = endOfComment(source, at);
    else if (source[at] === '$') end = endOfMatch(MATHS, source, at);
    else if (source[at] === '`') {
      const fence = matchAt(/`{1,16}/y, source, at)![0];
      end = fence.length === 2 ? Infinity : closings.endOf(fence, at + fence.length);
      if (end === Infinity) end = at + fence.length;
    }
    if (source[at] === '/' && end > at) this.mask.noteComment(at, end);
    this.at = end;
    return end > at;
  }

  private embeddedCode(): void {
    this.take(/context(?![\w-])\s*/y);
    const name = this.take(NAME)?.[0] ?? '';
    if (STATEMENTS.has(name)) {
      const setsLanguage = name === 'set' || (name === 'show' && !!this.take(/\s*:/y));
      this.open({ kind: 'statement', setsLanguage });
    } else if (BRANCHES.has(name)) this.open({ kind: 'branch' });
    else if (name || !this.takeString()) {
      this.open({ kind: 'expression', callee: name });
      if (!name && this.take(/\{/y)) this.open({ kind: 'brackets' });
    }
  }

  private expression(): void {
    const { frame, at } = this;
    if (this.take(/\.(?=\p{XIDS})/uy)) this.take(NAME);
    else if (this.take(/\(/y)) this.open({ kind: 'brackets' });
    else if (this.take(/\[/y)) {
      const edge = BLOCKS.has(frame.callee!) ? 'block' : STYLES.has(frame.callee!) ? 'join' : 'space';
      // The whole of `#emph[` may stand inside a word.
      if (edge === 'join' && this.source[at - 1] !== ')') this.mask.join(at - frame.callee!.length - 1, at);
      this.open({ kind: 'markup', edge }, frame.languages);
    } else {
      this.take(/;/y);
      this.close();
    }
  }

  private code(): void {
    const { frame, source, at } = this;
    if (this.skipsCommentOrLiteral() || this.string() || this.languageArgument()) return;
    const name = this.take(NAME)?.[0];
    if (name) {
      // In a block of code, a rule needs no `#`.
      if (name === 'set' && frame.kind === 'brackets') this.open({ kind: 'statement', setsLanguage: true });
      frame.callee = name;
      frame.languages = undefined;
      return;
    }
    const character = source[at];
    if (frame.kind !== 'brackets' && '\n;)]}'.includes(character)) {
      if (character === ';') this.at++;
      return this.close();
    }
    if (character === '\n' && endOfMatch(BACK_IN_PROSE, source, at) > at) return this.close();
    this.at++;
    if (character === '(' || character === '{') this.open({ kind: 'brackets' });
    else if (character === '[') this.open({ kind: 'markup', edge: 'block' }, frame.languages);
    else if (character === ')' || character === '}') this.close();
    if (character === ',') frame.languages = undefined;
  }

  private takeString(): boolean {
    if (this.take(STRING)) return true;
    // A quotation mark that is written further on would close this one.
    if (this.source[this.at] === '"') this.visitText = undefined;
    return false;
  }

  /** Passes a string, and paints it if it is an argument that holds prose. */
  private string(): boolean {
    const { mask, source, at } = this;
    if (!this.takeString()) return false;
    if (this.frame.kind !== 'brackets' || TAKES_NO_TEXT.has(this.frames.at(-2)!.callee!)) return true;
    const string = new Excerpt(mask).add(at + 1, this.at - 1, STRING_ESCAPES);
    if (matchAt(PROSE_ARGUMENT, source, at) || RUNNING_TEXT.test(string.text)) {
      mask.endBlock(at);
      string.paintBlock(string.text);
    }
    return true;
  }

  private languageArgument(): boolean {
    const { mask, at } = this;
    const call = this.frames.at(-2)!;
    if (this.frame.kind !== 'brackets') return false;
    // Raw text has a `lang` too, which names a programming language.
    const language = call.callee === 'text' || call.callee === 'with' ? this.take(LANGUAGE_ARGUMENT)?.[1] : undefined;
    if (language === undefined) return false;
    call.languages = languagesOf(language);
    mask.declare({ kind: 'select', at, languages: call.languages });
    return true;
  }

  private open(frame: Frame, languages?: readonly string[]): void {
    const { kind, callee, owner } = this.frame;
    const isCall = kind === 'expression' || (kind === 'brackets' && /[\w-]/.test(this.source[this.at - 2]));
    const isBareCode = frame.kind === 'statement' || (frame.kind === 'brackets' && kind === 'expression' && !callee);
    frame.owner = isBareCode ? '?' : isCall ? callee : owner;
    checkNesting(this.frames.push(frame), 'brackets');
    this.drawEdge(frame);
    this.mask.declare({ kind: 'open', at: this.at, name: 'frame', languages });
  }

  private close(): void {
    const { frame, mask, at } = this;
    if (this.frames.length === 1) return;
    this.frames.pop();
    this.drawEdge(frame);
    mask.declare({ kind: 'close', at, name: 'frame' });
    if (frame.setsLanguage && frame.languages) mask.declare({ kind: 'select', at, languages: frame.languages });
    const endsBranch = this.frame.kind === 'branch' && ']}'.includes(this.source[at - 1]) && !this.take(/\s*else\b/y);
    if (endsBranch) this.close();
  }

  /** Paints the bracket that was just passed. */
  private drawEdge({ edge }: Frame): void {
    if (edge === 'join') this.mask.join(this.at - 1, this.at);
    else if (edge === 'block') this.mask.endBlock(this.at - 1);
  }
}

/** Block comments nest. */
function endOfComment(source: string, at: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = at;
  for (let depth = 0, mark; (mark = marks.exec(source));) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return source.length;
}
