import { BLOCK_BREAK } from '../../text/prose';
import { BADGE, endsMidSentence, proseOfAttributes } from '../markup/attributes';
import { ENTITIES, isBlock, isInline, languagesOfElement, NOT_PROSE, VOID, WITHIN_WORD } from '../markup/elements';
import { anyOf, ClosingFinder, endOfMatch, matchAt } from '../scanning';
import { proseOfRole } from '../sphinx';
import { isEndonym } from '../values';
import type { Eraser } from './eraser';

/** Markup that opens on one line and closes on another counts only if it closes within this many characters. */
export const REACH = 8192;

/** Where a line ends or inline syntax may begin. */
const SPECIAL = /[\r\n\\`*_~[\]<&${|:+%]/g;

const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t>]*[\r\n]/;
const BLANK_LINES = new RegExp(BLANK_LINE, 'g');
const NEW_BLOCK = anyOf('', BLANK_LINE, /[\r\n][ \t>]*(?:[-+*] |#{1,6} |```|~~~|\|)/);

// Each pattern stops at the next mark that could open it again, so a text full of such marks takes linear time.
const CODE_SPAN = /(`{1,8})(?!`)[^]*?[^`]\1(?!`)/y;
const EMPHASIS = /\*+|~~+/y;
const EMOJI_OR_KEYS = /(?<![\w:])(?::[a-z][a-z\d_+-]{0,60}:(?!\w)|\+\+[a-z][\w+-]{0,60}?\+\+)/y;
const INLINE_MATHS = /\$(?!\s)[^$]+(?<!\s)\$(?!\d)/y;
const DISPLAY_MATHS = /\$\$(?:[^$]*\$){1,20}?\$/y;
/** Converters escape ordinary brackets in the same way, so there must be some sign of maths between them. */
const BRACKETED_MATHS = /\\\\?[([](?=[^\\^_=]*(?:[\^_=]|\\\w))[^\\]*(?:\\[^()[\]][^\\]*){0,500}?\\\\?[)\]]/y;
const ENVIRONMENT =
  /\\begin\{((?:equation|eqnarray|align(?:at|ed)?|flalign|gather|multline|split|cases|array|[pbBvV]?matrix|tikzpicture)\*?)\}/y;
const TEX_COMMAND = /(?<!\S)\\[a-zA-Z]{2,}(?![\w\\])/y;
const ESCAPE = /\\[!-/:-@[-`{-~\r\n]/y;
/** Docusaurus escapes a heading's id, which MDX would take for JavaScript. */
const ESCAPED_ID = /\\\{#[^\s{}]*\}/y;
const ENTITY = new RegExp(ENTITIES.pattern, 'iy');

/** Footnote marks, alerts, citations, task boxes, tables of contents and Obsidian's embedded files. */
const MARK_IN_BRACKETS =
  /\[(?:[\^!]|-?@)[^[\]]+\](?!\()|\[[ xX]\](?= )|\[\[_?(?:toc|TOC)_?\]\]|\[TOC\]|(?<=!)\[\[[^[\]]+\]\]/y;
const WIKI_TARGET = /\[\[[^[\]|\r\n]*\|(?=[^[\]\r\n]*\]\])/y;
const LINK_TEXT = /\[[^[\]]*(?:\[[^[\]]*\][^[\]]*){0,20}\](?=[([{])/y;
const LINK_TARGET = /\](?:\([^()]*(?:\([^()]*\)[^()]*){0,20}\)|\[[^[\]]*\]|(?=\{))/y;

/** An image with its target, and the start of the target of a link that holds nothing else. */
const IMAGE = /\[([^[\]\r\n]*)\](\([^()\r\n]*\)|\[[^[\]\r\n]*\])?(\][([])?/y;
/** A linked image is a badge or a button, whatever its address, if its text has no more words than this. */
const MOST_BADGE_WORDS = 4;

/** Balanced braces, up to six deep. */
export const BRACES = [1, 2, 3, 4, 5].reduce(
  (inner) => String.raw`\{[^{}]*(?:${inner}[^{}]*){0,200}\}`,
  String.raw`\{[^{}]*\}`,
);
const EXPRESSION = new RegExp(BRACES, 'y');
const ATTRIBUTE_LIST = /\{(?:[ \t]*[#.:=*!]|[ \t]*[\w-]+=|[\w.$-]+\})(?:(?<=\})|[^{}]*\})/y;
const ROLE = /(\{([\w:+-]+)\}`)([^`]+)`/y;
const LIQUID_TAG = /\{%-?\s*(\w*)/y;
const SHORTCODE = /\{\{([<%])\s*([\w-]*)/y;

/** Shortcodes and Liquid tags around code, maths or a comment. The first two are never left unclosed. */
const HIDES_CONTENT = /^(?:(highlight|comment)|code(?:-?block)?|mermaid|katex|latex|math|plantuml|chart)$/;
/** Docsy's pane of tabs holds code, as does any tab with a `lang`, unless there is a sign of text in it. */
const CODE_TABS = /^\{\{<\s*(?:tabpane[\s>]|tab\s[^]*\b(?:code)?lang(?:uage)?=)/;
const TEXT_TAB = /\b(?:text="?true|code="?false)|\{\{%\s*tab\b/;

const TAG = new RegExp(
  String.raw`<(/?)([A-Za-z][\w:.-]*)(?=[\s/>])([^<>"'{]*(?:(?:"[^"]*"|'[^']*'|${BRACES})[^<>"'{]*){0,40})>`,
  'y',
);
const NOT_A_TAG = /<(?:[a-zA-Z][\w+.-]{0,40}[:@][^\s<>]*|[?!%][^<>]*)>/y;

/** Elements that Markdown takes to the end of the document, if they begin a line and are not closed. */
const RAW_ELEMENT = /^(?:script|style|pre)$/;

/** The value of `lang` among the attributes of a tag or an attribute list. */
export function languagesIn(attributes: string, element = ''): readonly string[] | undefined {
  if (!/lang|translate/i.test(attributes)) return undefined;
  const pairs = attributes.matchAll(/(?<![^\s{])([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([\w-]+))/g);
  const values = Array.from(pairs, ([, name, ...value]) => [name.toLowerCase(), value.join('')] as const);
  return languagesOfElement(element, new Map(values));
}

/** Erases the syntax within lines: Markdown's own, HTML, JSX and templates. */
export class InlineReader {
  /** Whether the line that was read last is a row of a table. */
  isRow = false;
  /** Whether an inline element with a language is open. It ends with its paragraph at the latest. */
  inSpan = false;
  /** How many of HTML's blocks are open. The reader of lines resets it where a section may begin. */
  openBlocks = 0;

  private readonly source: string;
  private readonly closings: ClosingFinder;
  private textStart = 0;

  constructor(
    private readonly eraser: Eraser,
    private readonly isMdx: boolean,
  ) {
    this.source = eraser.source;
    this.closings = new ClosingFinder(this.source);
  }

  /** Reads to the end of the line, or of a later one on which some markup closes. */
  readLine(): void {
    this.isRow = false;
    this.textStart = this.eraser.at;
    this.read(this.source.length, false);
  }

  endSpans(): void {
    if (this.inSpan) this.eraser.declare({ kind: 'close', at: this.eraser.at, name: '¶' });
    this.inSpan = false;
  }

  private read(end: number, crossesLines: boolean): void {
    const { eraser, source } = this;
    while (eraser.at < end) {
      SPECIAL.lastIndex = eraser.at;
      const at = (eraser.at = SPECIAL.test(source) ? Math.min(SPECIAL.lastIndex - 1, end) : end);
      const character = source[at];
      if (at === end || (!crossesLines && (character === '\n' || character === '\r'))) return;
      this.special(character);
      if (eraser.at === at) eraser.at++;
    }
  }

  private special(character: string): void {
    const { eraser } = this;
    switch (character) {
      case '*':
      case '~':
        return eraser.join(this.endOf(EMPHASIS));
      case '_':
        return this.underscores();
      case '`':
        if (!this.hide(CODE_SPAN)) eraser.at = this.endOf(/`+/y);
        return;
      case '[':
        return this.openingBracket();
      case ']':
        return this.closingBracket();
      case '<':
        return this.angleBracket();
      case '{':
        return this.brace();
      case '\\':
        return this.backslash();
      case '$':
        return void (this.hide(DISPLAY_MATHS, BLANK_LINE) || this.hide(INLINE_MATHS));
      case ':':
      case '+':
        return void this.hide(EMOJI_OR_KEYS);
      case '%':
        if (this.source[eraser.at + 1] === '%') eraser.hideComment(this.endAfter('%%'));
        return;
      case '|':
        this.isRow = true;
        return eraser.endBlock(eraser.at + 1);
      case '&': {
        const entity = matchAt(ENTITY, this.source, eraser.at)?.[0];
        if (entity) eraser.put(eraser.at + entity.length, ENTITIES.decode(entity));
      }
    }
  }

  /** Within a word they are no emphasis, but the sign of an identifier. */
  private underscores(): void {
    const { eraser, source } = this;
    const end = this.endOf(/_+/y);
    if (/^[^\s!-/:-@[-`{-~]{2}$/.test(source.charAt(eraser.at - 1) + source.charAt(end))) eraser.at = end;
    else eraser.join(end);
  }

  private backslash(): void {
    const { eraser, source } = this;
    const environment = matchAt(ENVIRONMENT, source, eraser.at)?.[1];
    if (environment) eraser.hide(this.endAfter(`\\end{${environment}}`));
    else if (this.hide(BRACKETED_MATHS, BLANK_LINE) || this.hide(TEX_COMMAND) || this.hide(ESCAPED_ID)) return;
    else if (endOfMatch(ESCAPE, source, eraser.at) > eraser.at) {
      eraser.join(eraser.at + 1);
      if (source[eraser.at] > ' ') eraser.at++;
    }
  }

  /** Brackets that make no link stay, as editors put them inside words. */
  private openingBracket(): void {
    const { eraser, source } = this;
    if (this.hide(MARK_IN_BRACKETS) || this.hide(WIKI_TARGET)) return;
    const { at } = eraser;
    if (source[at - 1] === '!' && this.hideBadge()) return;
    const end = this.endOf(LINK_TEXT);
    if (end === at) return;
    if (source[at - 1] === '!') eraser.takeBack();
    eraser.hide(source[end] !== '{' && isEndonym(source.slice(at + 1, end - 1)) ? end - 1 : at + 1);

    const languages = source[end] === '{' && languagesIn(matchAt(/\{[^{}\r\n]*\}/y, source, end)?.[0] ?? '');
    if (!languages) return;
    eraser.declare({ kind: 'open', at, name: '[', languages });
    this.read(end, true);
    eraser.declare({ kind: 'close', at: eraser.at, name: '[' });
  }

  private hideBadge(): boolean {
    const { eraser, source } = this;
    const [image, text, target = '', link = ''] = matchAt(IMAGE, source, eraser.at) ?? [];
    if (!image) return false;
    const isLabel =
      link && source[eraser.at - 2] === '[' && /^[ -~]*$/.test(text) && text.split(' ').length <= MOST_BADGE_WORDS;
    if (!isLabel && !BADGE.test(target)) return false;
    const end = eraser.at + image.length - link.length;
    eraser.takeBack();
    eraser.hide(end);
    return true;
  }

  /** A word may run on after a link. */
  private closingBracket(): void {
    this.eraser.join(this.endOf(LINK_TARGET));
  }

  private brace(): void {
    const { eraser, source } = this;
    const { at } = eraser;
    const shortcode = matchAt(SHORTCODE, source, at);
    if (shortcode)
      return this.templateTag(shortcode[1] === '<' ? '>}}' : '%}}', shortcode[2], String.raw`\{\{[<%]\s*/\s*`);
    const liquid = matchAt(LIQUID_TAG, source, at);
    if (liquid) return this.templateTag('%}', liquid[1], String.raw`\{%-?\s*end`);
    if (source.startsWith('{::comment}', at)) return eraser.hideComment(this.endAfter(/\{:\/(?:comment)?\}/g));
    if (source.startsWith('{/*', at)) return eraser.hideComment(this.endAfter(/\*\/\s*\}/g));
    if (source.startsWith('{{', at) || this.isMdx) return eraser.hideComment(this.endOf(EXPRESSION, this.barrier));

    const role = this.endOf(ROLE) > at && matchAt(ROLE, source, at);
    if (role) eraser.put(at + role[0].length, `${' '.repeat(role[1].length)}${proseOfRole(role[2], role[3])} `);
    else eraser.hideComment(this.endOf(ATTRIBUTE_LIST));
  }

  /** A tag of Hugo or Liquid. `closingTag` is the pattern for what stands before the name in the tag that closes it. */
  private templateTag(closing: string, name: string, closingTag: string): void {
    const { eraser, source } = this;
    const { at } = eraser;
    const end = this.endAfter(closing);
    const isTabs = CODE_TABS.test(source.slice(at, end));
    const hides = HIDES_CONTENT.exec(name);
    const isPaired = (hides || isTabs) && end > at && source[end - closing.length - 1] !== '/';
    const pairEnd = isPaired
      ? this.endAfter(new RegExp(String.raw`${closingTag}${name}\b[^{}]*\}\}?`, 'g'), !!hides?.[1])
      : end;
    eraser.hideComment(isTabs && TEXT_TAB.test(source.slice(at, pairEnd)) ? end : Math.max(end, pairEnd));
  }

  private angleBracket(): void {
    const { eraser, source } = this;
    const { at } = eraser;
    if (source.startsWith('<!--', at)) return eraser.hideComment(this.endAfter(/--!?>/g, true));
    const end = this.endOf(TAG, this.barrier);
    if (end === at) return void this.hide(NOT_A_TAG);

    const [, slash, written, attributes] = matchAt(TAG, source, at)!;
    const name = written.toLowerCase();
    const opens = !slash && !attributes.endsWith('/') && !VOID.has(written);
    if (opens && NOT_PROSE.has(name)) {
      return eraser.hide(Math.max(end, this.endAfter(new RegExp(`</${name}\\s*>`, 'gi'), RAW_ELEMENT.test(name))));
    }
    const endsBlock = isBlock(name) || (at === this.textStart && !isInline(name));
    if (endsBlock) this.endSpans();
    if (isBlock(name)) this.openBlocks = Math.max(0, this.openBlocks + (opens ? 1 : slash ? -1 : 0));
    const languages = slash ? undefined : languagesIn(attributes, name);
    if (opens) this.openElement(name, languages, endsBlock);
    else if (slash && (this.inSpan || !isInline(name))) eraser.declare({ kind: 'close', at: end, name });
    else if (languages) {
      eraser.declare({ kind: 'open', at, name, languages });
      eraser.declare({ kind: 'close', at: end, name });
    }
    if (!slash) this.showAttributes(name, end, endsBlock);

    if (endsBlock) eraser.endBlock(end);
    else if (name === 'br') eraser.put(end, '\n');
    // Links often stand side by side with nothing between them, and seldom begin inside a word.
    else if (WITHIN_WORD.has(name) && (slash || name !== 'a')) eraser.join(end);
    else eraser.hide(end);
    const label = opens && name === 'a' && matchAt(/[^<\r\n]{1,40}(?=<\/a>)/iy, source, end)?.[0];
    if (label && isEndonym(label)) eraser.hide(end + label.length);
  }

  /** Each is a block, unless that would cut a sentence in two: there it is a line. It stops short of the tag's end. */
  private showAttributes(name: string, end: number, endsBlock: boolean): void {
    const { eraser, source } = this;
    const { at } = eraser;
    for (const { start, text } of proseOfAttributes(name, source.slice(at, end))) {
      const isInSentence = !endsBlock && endsMidSentence(source.slice(Math.max(this.textStart, at - 8), at));
      const edge = isInSentence ? '\n' : BLOCK_BREAK;
      eraser.hide(at + start - 1);
      eraser.show(edge + text + edge);
    }
  }

  private openElement(name: string, languages: readonly string[] | undefined, isBlock: boolean): void {
    const { eraser } = this;
    if (!isBlock && !this.inSpan) {
      if (!languages) return;
      eraser.declare({ kind: 'open', at: eraser.at, name: '¶' });
      this.inSpan = true;
    }
    eraser.declare({ kind: 'open', at: eraser.at, name, languages });
  }

  /** What markup cannot run across. What begins a line may hold anything, as a component's attributes do. */
  private get barrier(): RegExp | null {
    return this.eraser.at === this.textStart ? null : BLANK_LINE;
  }

  private hide(pattern: RegExp, barrier = NEW_BLOCK): boolean {
    const end = this.endOf(pattern, barrier);
    if (end === this.eraser.at) return false;
    this.eraser.hide(end);
    return true;
  }

  /** Where a match that begins here ends; here, if there is none. */
  private endOf(pattern: RegExp, barrier: RegExp | null = NEW_BLOCK): number {
    const { at } = this.eraser;
    const end = endOfMatch(pattern, this.source, at);
    return end === at || end <= this.closings.lineEnd(at) || this.canSpan(end, barrier) ? end : at;
  }

  /** Where the next `closing` ends; here, if it is out of reach. A block has no bounds if it `isEndless`. */
  private endAfter(closing: string | RegExp, isEndless = false): number {
    const { at } = this.eraser;
    const end = this.closings.endOf(closing, at + 2);
    if (isEndless && at === this.textStart) return Math.min(end, this.source.length);
    if (end <= this.closings.lineEnd(at)) return end;
    return end - at <= REACH && (at === this.textStart || end <= this.closings.endOf(BLANK_LINES, at)) ? end : at;
  }

  private canSpan(end: number, barrier: RegExp | null): boolean {
    const { at } = this.eraser;
    return end - at <= REACH && !barrier?.test(this.source.slice(at, end));
  }
}
