// CommonMark, and what site generators add to it. Their syntaxes hardly clash, so all are read at once.
// No parser does that, and building a tree takes several times as long as scoring: this only finds what to erase.
import { languageTagOf } from '../../languages/tags';
import { Boundary, ChunkCutter, SENTENCE_ENDS } from '../chunk-cutter';
import { readDirectives } from '../directives';
import { proseOfFrontMatter } from '../front-matter';
import type { Reader, Section } from '../reader';
import { anyOf, bodyStart, endOfMatch, lineEnd, matchAt, nextLineStart } from '../scanning';
import { contentOfDirective } from '../sphinx';
import { Eraser } from './eraser';
import { InlineReader, languagesIn, REACH } from './inline';

export const markdown = readerOf(false);
export const mdx = readerOf(true);

function readerOf(isMdx: boolean): Reader {
  return {
    headLength: bodyStart,
    reach: REACH,
    read: (source, start, wanted) => new BlockReader(source, start, isMdx).read(wanted),
  };
}

const CODE_INDENT = 4;

const FRONT_MATTER_LANGUAGE = /^(?:lang| {0,4}"lang")[ \t]*[:=][ \t]*["']?([\w-]+)/m;

/** What a line may begin with, if it is more than text. */
const MARKED_LINE = /[ \t>\-+*\d:#`~=_|[!?/<(%$]|(?:im|ex)port\b/y;
const LINE_ENDS = /[\r\n]+/y;
const MARGIN = /[ \t>]*/y;

/** The mark of a list item, a definition or a footnote. */
const ITEM = /(?:[-+*:]|\d{1,9}[.)])(?:[ \t]{1,4}(?![ \t])|[ \t]|$)|\[\^[^[\]\s]+\]:[ \t]*/my;
const HEADING = /#{1,6}(?=[ \t]|$)/my;
/** In a reference, a heading is often a call or a package's name, without backticks. */
const NAME_AS_HEADING =
  /[ \t]+(?:[\w$.#]+\((?![a-z]{1,2}\))[ -'*-~]{0,200}\)|[a-z][a-z\d]*(?:(?:-[a-z\d]+){2,}|(?:\.\w+)+))[ \t]*$/my;
const FENCE = /(`{3,}(?=[^`\r\n]*$)|~{3,}|:{3,})[ \t]*(?:\{([a-z][\w:-]*)\}|([\w.-]*))/my;
/** A MyST directive's options: lines of `:name: value`, or YAML between dashes. */
const OPTIONS =
  /(?:(?:\r\n?|\n)[ \t>]*:[\w-]+:.*){1,50}|(?:\r\n?|\n)[ \t>]*---(?:(?:\r\n|\r(?!\n)|\n).*$){1,50}?(?<=[\s>]---)/my;

/** MkDocs' admonitions and tabs, whose content is indented. Any title follows in quotes. */
const INDENTING_BOX = /(?:!!!|\?\?\?\+?)[ \t]*(?:[\w -]*(?=")|[\w-]+(?: inline(?: end)?)?)|===[+!]{0,2}[ \t]+(?=")/y;
const SLASHED_BOX = /\/{3,}[ \t]*(?:html\b.*|[\w-]+[ \t]*(?:\||$)|$)/my;

/** In a block of HTML, indentation is only layout before a tag, a fence, or a sentence with any marks of its own. */
const INDENTED_CONTENT =
  /<\/?[a-z]|```|~~~|(?:[-+*] |\d+\. |#+ )?[*_!["]{0,4}(?:[A-Z][a-z']*[ ,:*]|[^\0-\x7f\u2500-\u257f])(?!.*[;{=]$)/my;

/** Lines without prose. */
const SIGN_LINE = anyOf(
  'my',
  /[-=*_+:| \t]+$/, // rules, and the underlines of headings and of a table's head
  /\[[^[\]\r\n]+\]:[ \t]*(?:(?:\r\n?|\n)[ \t]*(?=[</#]|\w+:))?\S+(?:[ \t]+["'(].*)?[ \t]*$/, // definitions of links
  /\[[^[\]\r\n]+\]:[ \t]*[^\s{]*\{[{%].*/, // also to where a template says
  /\*\[[^[\]\r\n]+\]:.*/, // and of abbreviations
  /(?:-+8<-+|<<<)[ \t].*/, // included files
  /\([^()\s]+\)=[ \t]*$|\+\+\+ .*|%(?:[ \t].*)?$/, // MyST's targets, breaks and comments
);

/** In MDX these words begin nothing but JavaScript. Elsewhere it takes more to tell. */
const MDX_MODULE_CODE = /(?:im|ex)port /y;
const MODULE_CODE =
  /import[ \t]+(?:["'{*]|[\w$]+(?:,[ \t]*[{*]|[ \t]+from[ \t]+["']))|export[ \t]+(?:[{*]|(?:const|let|var)[ \t]+[\w$]+[ \t]*=|default[ \t]|(?:async[ \t]+)?function\b)/y;
const END_OF_MODULE_CODE = anyOf(
  'g',
  /(?:\r\n|\r(?!\n)|\n)[ \t]*(?:\r\n?|\n)(?![\s})\]])/, // a blank line, unless the code goes on after it
  /(?:\r\n?|\n)(?:```|~~~)/, // the end of Docusaurus' `mdx-code-block`
  new RegExp(`(\`[^\`]{0,${REACH - 2}}\`)`), // a template string, within which it does not end
);
/** The closing dollars with MyST's label, or a blank line. */
const END_OF_MATHS = /(\$\$(?: *\([\w:-]+\)(?=[ \t]*[\r\n]))?)|(?:\r\n|\r(?!\n)|\n)[ \t>]*[\r\n]/g;

class BlockReader {
  private readonly eraser: Eraser;
  private readonly inline: InlineReader;

  /** The columns at which the content of the open list items, footnotes and boxes begins. */
  private readonly indents: number[] = [];
  /** The open code fences that hold Markdown. */
  private readonly fences: string[] = [];
  private inParagraph = false;
  private quotes = 0;

  constructor(
    private readonly source: string,
    start: number,
    private readonly isMdx: boolean,
  ) {
    this.eraser = new Eraser(source, start);
    this.inline = new InlineReader(this.eraser, isMdx);
  }

  read(wanted: number): Section[] {
    const { eraser, source } = this;
    const start = eraser.at;
    const cutter = new ChunkCutter(source, start, wanted);
    if (start === 0) this.frontMatter();
    for (let sectionStart = eraser.at; eraser.at < source.length; this.passLineEnds()) {
      const { at } = eraser;
      const isMarked = endOfMatch(MARKED_LINE, source, at) > at;
      const boundary = at > sectionStart ? this.boundaryAt(at, isMarked) : undefined;
      if (boundary !== undefined && cutter.offer(at, boundary)) {
        eraser.endSection();
        if (at >= wanted) return eraser.sections;
        sectionStart = at;
      }
      if (!this.inParagraph && source[at] > ' ') this.inline.openBlocks = 0;
      if (isMarked) this.markedLine();
      else if (source[at] !== '\n' && source[at] !== '\r') {
        if (!this.inParagraph) this.indents.length = 0;
        this.quotes = 0;
        this.text();
      }
    }
    eraser.endSection();
    return eraser.sections;
  }

  private frontMatter(): void {
    const head = this.source.slice(0, bodyStart(this.source));
    const written = FRONT_MATTER_LANGUAGE.exec(head)?.[1];
    const language = written && languageTagOf(written);
    if (language) this.eraser.declare({ kind: 'file', at: 0, languages: [language] });
    readDirectives(head, 0, this.eraser.declare);
    this.eraser.show(proseOfFrontMatter(head));
  }

  /** The kind of boundary before a line, if the rest can be read from there without knowing what came before. */
  private boundaryAt(at: number, isMarked: boolean): Boundary | undefined {
    const { source } = this;
    const first = source[at];
    if (first <= ' ' || first === '>' || this.fences.length > 0 || this.inline.inSpan) return undefined;
    if (this.inParagraph && this.inline.openBlocks > 0) return undefined;
    if (!this.inParagraph || (source[at + 1] === ' ' && '-+*'.includes(first))) return Boundary.Block;
    if (this.indents.length > 0) return undefined;
    if (isMarked) return first === '|' ? Boundary.Block : undefined;
    return SENTENCE_ENDS.includes(source[at - (source[at - 2] === '\r' ? 3 : 2)]) ? Boundary.Sentence : Boundary.Line;
  }

  private passLineEnds(): void {
    const { eraser, source } = this;
    const end = endOfMatch(LINE_ENDS, source, eraser.at);
    if (end - eraser.at > (source.startsWith('\r\n', eraser.at) ? 2 : 1)) this.endParagraph();
    eraser.at = end;
  }

  private endParagraph(): void {
    this.inParagraph = false;
    this.inline.endSpans();
  }

  /** Reads a line's margin and the marks of its list items, then the rest. */
  private markedLine(): void {
    const { eraser, source, indents } = this;
    const marginEnd = endOfMatch(MARGIN, source, eraser.at);
    const margin = source.slice(eraser.at, marginEnd);
    const quoteEnd = margin.lastIndexOf('>') + 1;
    const quotes = quoteEnd > 0 ? margin.split('>').length : 0;
    const isBlank = marginEnd === lineEnd(source, marginEnd);
    if (isBlank || quotes > this.quotes) {
      this.endParagraph();
      eraser.endBlock(marginEnd);
    } else if (quotes > 0) eraser.hide(marginEnd);
    eraser.at = marginEnd;
    this.quotes = quotes;
    if (isBlank) return;

    let column = columnAfter(margin, 0);
    if (!this.inParagraph) {
      this.closeContainers(column);
      const isQuoted = quoteEnd > 0 && margin.indexOf('>') < (indents.at(-1) ?? 0) + CODE_INDENT;
      const quoted = isQuoted ? columnAfter(margin.slice(0, quoteEnd), 0) + 1 : 0;
      const isCode = column >= Math.max(indents.at(-1) ?? 0, quoted) + CODE_INDENT;
      const isLaidOut = this.inline.openBlocks > 0 && matchAt(INDENTED_CONTENT, source, marginEnd);
      if (isCode && !this.isMdx && !isLaidOut) return eraser.endBlock(lineEnd(source, marginEnd));
    }
    for (let end; (end = this.itemEnd()) > eraser.at;) {
      this.closeContainers(column);
      column = source[eraser.at] === '[' ? column + CODE_INDENT : columnAfter(source.slice(eraser.at, end), column);
      indents.push(column);
      this.endParagraph();
      eraser.endBlock(endOfMatch(MARGIN, source, end));
    }
    if (!this.block(column)) this.text();
  }

  /** Within a paragraph, a number that happens to begin a line starts no list. */
  private itemEnd(): number {
    const { source } = this;
    const { at } = this.eraser;
    const isNumber = this.inParagraph && this.indents.length === 0 && /^(?!1\D)\d/.test(source.slice(at, at + 2));
    return isNumber ? at : endOfMatch(ITEM, source, at);
  }

  private closeContainers(column: number): void {
    while (this.indents.length > 0 && this.indents.at(-1)! > column) this.indents.pop();
  }

  /** Reads the block that begins here, unless it is a paragraph. */
  private block(column: number): boolean {
    const { eraser, source } = this;
    const { at } = eraser;
    if (endOfMatch(MARKED_LINE, source, at) === at) return false;
    let end;
    if ((end = endOfMatch(HEADING, source, at)) > at) {
      this.startBlock(column, Math.max(end, endOfMatch(NAME_AS_HEADING, source, end)));
      this.title();
    } else if (endOfMatch(FENCE, source, at) > at) {
      this.fence(column, matchAt(FENCE, source, at)!);
    } else if ((end = endOfMatch(SIGN_LINE, source, at)) > at) {
      this.startBlock(column, at + 1);
      eraser.hideComment(end);
    } else if ((end = endOfMatch(INDENTING_BOX, source, at)) > at) {
      this.startBlock(column, end);
      this.indents.push(column + CODE_INDENT);
      this.title();
    } else if ((end = endOfMatch(SLASHED_BOX, source, at)) > at) {
      this.startBlock(column, end);
      this.title();
    } else if (!this.inParagraph && column === 0 && matchAt(this.isMdx ? MDX_MODULE_CODE : MODULE_CODE, source, at)) {
      let closing = matchAt(END_OF_MODULE_CODE, source, at);
      while (closing?.[1]) closing = END_OF_MODULE_CODE.exec(source);
      this.startBlock(column, closing?.index ?? source.length);
    } else if (source.startsWith('$$', at)) {
      // Its lines may look like anything. Unclosed, it ends at a blank line.
      const closing = matchAt(END_OF_MATHS, source, at + 2);
      eraser.hide(closing ? closing.index + (closing[1]?.length ?? 0) : source.length);
      return false;
    } else {
      // Where there are components there is MDX, in which indenting their content does not make it code.
      if (/^<[A-Z][a-z]/.test(source.slice(at, at + 3))) {
        this.closeContainers(column);
        this.indents.push(column + 1);
      }
      return false;
    }
    return true;
  }

  private startBlock(column: number, marksEnd: number): void {
    this.endParagraph();
    this.closeContainers(column);
    this.eraser.endBlock(marksEnd);
  }

  private fence(column: number, [opening, marks, directive, word]: RegExpExecArray): void {
    const { eraser, source, fences } = this;
    const { at } = eraser;
    const end = lineEnd(source, at);
    const info = source.slice(at + marks.length, end).trim();
    const content = directive ? contentOfDirective(directive) : undefined;
    const isBox = marks[0] === ':';
    if (isBox ? content === 'code' : content === 'code' || (!content && word !== 'mdx-code-block')) {
      const closes = info === '' && fences.length > 0 && marks.startsWith(fences.at(-1)!);
      if (closes) fences.pop();
      this.closeContainers(column);
      return this.startBlock(column, closes ? end : this.endOfCode(marks, column, end));
    }

    // Pandoc's divs and others' admonitions nest, and a line of colons alone closes the innermost.
    if (!isBox) fences.push(marks);
    else if (info === '') eraser.declare({ kind: 'close', at, name: ':::' });
    else eraser.declare({ kind: 'open', at, name: ':::', languages: languagesIn(info) });
    this.startBlock(column, directive && content !== 'title and text' ? end : at + opening.length);
    this.inline.readLine();
    const optionsEnd = directive ? endOfMatch(OPTIONS, source, eraser.at) : eraser.at;
    if (optionsEnd - eraser.at <= REACH) eraser.endBlock(optionsEnd);
    this.title();
  }

  /** Fenced code ends with a fence as long as its first, or with the quote or list item that holds it. */
  private endOfCode(marks: string, column: number, from: number): number {
    const indent = this.indents.at(-1) ?? 0;
    const ends = [String.raw`[\r\n][ \t>]{0,${column + CODE_INDENT - 1}}${marks[0]}{${marks.length},}[ \t]*$`];
    if (this.quotes > 0) ends.push(String.raw`(?=(?:\r\n|\r(?!\n)|\n)(?![ \t]*>))`);
    else if (indent > 1) ends.push(String.raw`(?=[\r\n] {0,${indent - 2}}\S)`);
    const closing = matchAt(new RegExp(ends.join('|'), 'gm'), this.source, from);
    return closing ? closing.index + closing[0].length : this.source.length;
  }

  /** Reads the rest of the line as a block of its own. */
  private title(): void {
    this.inline.readLine();
    this.endParagraph();
    this.endLineAsBlock();
  }

  private text(): void {
    this.inParagraph = true;
    this.inline.readLine();
    if (this.inline.isRow) this.endLineAsBlock();
  }

  private endLineAsBlock(): void {
    const { eraser, source } = this;
    const next = nextLineStart(source, eraser.at);
    if (source[next] !== '\n' && source[next] !== '\r') eraser.endBlock(next);
  }
}

/** A tab moves to the next multiple of four. */
function columnAfter(text: string, column: number): number {
  if (!text.includes('\t')) return column + text.length;
  for (const character of text) column += character === '\t' ? 4 - (column % 4) : 1;
  return column;
}
