import { decodeInPlace } from '../excerpt';
import { BADGE } from '../markup/attributes';
import { ENTITIES } from '../markup/elements';
import { blanks, filler, type Mask } from '../mask';
import { fromTop } from '../reader';
import { anyOf, linesOf } from '../scanning';
import { languagesOf } from '../tags';
import { aside, declareSpan, label, Paragraphs } from './paragraphs';

export const asciidoc = fromTop((mask) => new AsciiDocReader(mask).read());

/** Listings, literal blocks, comments and passthroughs. */
const CODE_DELIMITER = /^(?:([-./+])\1{3,}$|```)/;
/** Examples, sidebars, quotes and open blocks, which hold prose unless their style says otherwise. */
const PROSE_DELIMITER = /^(?:([=*_~^])\1{3,}|--)$/;
const CODE_STYLE =
  /^\[(?:,|(?:source|listing|literal|comment|pass|stem|latexmath|asciimath|plantuml|mermaid|ditaa|graphviz)\b)/;

const TABLE_DELIMITER = /^[|,:]={3,}$/;
const UNDERLINE = /^([-=~^+])\1+$/;
const ATTRIBUTE_LIST = /^\[(?![^[\]]*\][#*_`]).*\]$/;

/** Comments and conditionals, which are taken out before the lines around them are read. */
const DROPPED_LINE = /^(?:\/\/(?!\/\/)|(?:ifn?def|ifeval|endif)::)/;

/** Blank lines, list continuations, rules, page breaks, and block macros such as `include::a.adoc[]`. */
const SIGN_LINE = /^(?:\+|'{3,}|<{3,}|(?!image:)[a-z][\w-]*::(?:\S[^[]*)?\[.*\])?$/;
const ATTRIBUTE_ENTRY = /^:(!?\w[\w-]*!?):(?:\s+|$)/;
/** What stands before the text of a heading, of a block's title or of an image. */
const TITLE = /^(?:[=#]{1,6} +|\.(?=[^\s.])|(?=image::))/;
const ITEM = /^\s*(?:\*{1,5}|-|•|\.{1,5}|\d{1,9}\.|<(?:\d+|\.)>|>)[ \t]+(?:\[[ x*]\] )?/;
const ADMONITION = /^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): /;
const TERM_END = /(?<=[^\s:;])(?::{2,4}|;;)(?=\s|$)/g;

/** A bar, with the spans, alignment and style that may stand before it. */
const CELL_BORDER = /(?:(?<!\S)[\d.*+<^>]{0,10}[adehlmsv]?)?(?<!\\)\|/g;

/** Passthroughs; code; macros without prose; index terms; anchors. */
const NOT_PROSE = anyOf(
  'g',
  /\+\+\+[^+]*\+\+\+|\+\+[^+\s][^+]*\+\+|(?<![\w+])\+[^+\s][^+]*(?<!\s)\+(?![\w+])/,
  /``[^`]+``|`[^`]+`/,
  /\b(?:pass|stem|latexmath|asciimath|kbd|icon|anchor|indexterm|cite|citenp):[\w,-]{0,60}\[[^[\]]*\]/,
  /\(\(\([^()]*(?:\([^()]*\)[^()]*){0,9}\)\)\)/,
  /\[\[\[?[^[\]]*\]\]\]?|\{[\w:-]+\}(?!\S{0,200}\[)/,
  /\[[\w.#% -]*\](?=[#*_`])/, // roles
);
/** Backticks just inside quotes make them curved, and the text between is no code. */
const CURVED_QUOTES = /(?<![\w`])(["'])`([^`]+)`\1/g;
const FOOTNOTE = /(footnote(?:ref)?:[\w-]{0,60}\[)([^[\]]*)\]/g;
const CROSS_REFERENCE = /(<<[^<>,]*,?)([^<>]*)>>/g;

const IMAGE = /\bimage:([^\s[\]]{1,500})\[[^[\]]*\]/g;
/** Links and macros with a text, which named attributes may follow. */
const MACRO =
  /((?:\b(?:https?|ftp|irc|mailto|link|xref|image|btn|menu|indexterm2):|\{[\w-]+\})[^\s[\]]{0,500}\[)(?=[^[\]]*\])((?:(?![\w-]{1,20}=)[^[\]])*)[^[\]]*\]/g;

class AsciiDocReader {
  private readonly paragraphs: Paragraphs;
  /** Says whether a line is the last of the block that is being passed over. */
  private endsHidden?: (text: string) => boolean;
  /** What the lines so far were, since the last blank line or delimiter. */
  private lines?: 'header' | 'code' | 'text';
  private hasCodeStyle = false;
  private inTable = false;
  private followsTerm = false;
  /** The length of the line before, if it could be a title with a line under it. */
  private titleLength = -Infinity;

  constructor(private readonly mask: Mask) {
    this.paragraphs = new Paragraphs(mask, (text, start) => this.inline(text, start));
  }

  read(): void {
    for (const line of linesOf(this.mask.source)) {
      const text = line.text.trimEnd();
      const isFirst = !this.lines;
      if (this.endsHidden || DROPPED_LINE.test(text)) {
        this.paragraphs.close();
        this.mask.noteComment(line.start, line.end);
        if (this.endsHidden?.(text)) this.endsHidden = undefined;
      } else if (this.markupLine(text, line.start)) {
        this.paragraphs.close();
        if (this.lines !== 'header' || !ATTRIBUTE_ENTRY.test(text)) this.lines = undefined;
      } else if (this.lines !== 'header' && this.lines !== 'code') {
        this.textLine(text, line.start);
      }
      this.titleLength = isFirst && this.lines === 'text' ? text.length : -Infinity;
    }
    this.paragraphs.close();
  }

  /** Takes a line that has no prose, and says whether it did. */
  private markupLine(text: string, at: number): boolean {
    const attribute = ATTRIBUTE_ENTRY.exec(text);
    if (attribute) {
      const languages = attribute[1] === 'lang' ? languagesOf(text.slice(attribute[0].length)) : [];
      if (languages.length > 0) this.mask.declare({ kind: 'file', at, languages });
      if (text.endsWith('\\')) this.endsHidden = (next) => !next.endsWith('\\');
    } else if (UNDERLINE.test(text) && Math.abs(text.length - this.titleLength) < 2) {
      return true;
    } else if (CODE_DELIMITER.test(text) || PROSE_DELIMITER.test(text)) {
      const closing = text.startsWith('```') ? '```' : text;
      if (this.hasCodeStyle || CODE_DELIMITER.test(text)) this.endsHidden = (next) => next === closing;
      this.hasCodeStyle = false;
    } else if (text.startsWith('-----BEGIN PGP')) {
      // A signed message is readable after its head.
      this.endsHidden = text.includes('SIGNED') ? (next) => next === '' : (next) => next.startsWith('-----END');
    } else if (TABLE_DELIMITER.test(text)) {
      this.inTable = !this.inTable;
    } else if (ATTRIBUTE_LIST.test(text)) {
      this.hasCodeStyle ||= CODE_STYLE.test(text);
    } else {
      return SIGN_LINE.test(text);
    }
    return true;
  }

  private textLine(text: string, start: number): void {
    const { paragraphs } = this;
    const end = start + text.length;
    const title = this.lines ? undefined : TITLE.exec(text)?.[0];
    if (title !== undefined) {
      // The authors and the revision follow the document's title.
      if (title === '= ') this.lines = 'header';
      return paragraphs.line(start + title.length, end);
    }
    const mark = (ITEM.exec(text) ?? ADMONITION.exec(text))?.[0] ?? '';
    const isTerm = text.search(TERM_END) >= 0;
    const isIndented = /^\s/.test(text) && !mark && !isTerm && !this.inTable && !this.followsTerm;
    this.lines ??= this.hasCodeStyle || isIndented ? 'code' : 'text';
    this.hasCodeStyle = false;
    this.followsTerm = isTerm;
    if (this.lines === 'code') return;
    if (mark || isTerm) paragraphs.close();
    if (this.inTable || isTerm) paragraphs.row(start + mark.length, end, this.inTable ? CELL_BORDER : TERM_END);
    else paragraphs.add(start + mark.length, end);
  }

  private inline(text: string, start: number): string {
    const hide = (match: string, index: number): string => {
      if (/^(?:\+\+\+|pass:)/.test(match)) declareSpan(this.mask, match, start + index);
      return blanks(match);
    };
    const prose = text
      .replace(CURVED_QUOTES, '  $2  ')
      .replace(NOT_PROSE, hide)
      .replace(IMAGE, (image, target: string, index: number) => (BADGE.test(target) ? hide(image, index) : image))
      .replace(MACRO, label)
      .replace(CROSS_REFERENCE, label)
      .replace(FOOTNOTE, aside);
    return decodeInPlace(prose, ENTITIES).replace(/\*+|##|__|\(\(|\)\)|(?<![\p{L}\d])[_#]|[_#](?![\p{L}\d])/gu, filler);
  }
}
