import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { wordSet } from '../../base/arrays';
import { Excerpt } from '../excerpt';
import { blanks, type Mask } from '../mask';
import { OpenScopes } from '../nesting';
import { fromTop } from '../reader';
import { bodyStart, endOfMatch } from '../scanning';
import { ENTITIES, impliesClose, isInline, languagesOfElement, NOT_PROSE, VOID, WITHIN_WORD } from './elements';
import { TEI } from './tei';

export const html = fromTop((mask) => new MarkupReader(mask, false).read());
export const xml = fromTop((mask) => new MarkupReader(mask, true).read());

interface Tag {
  /** In lower case, as are the attributes' names. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
}

/** What an element's tags do to the text around them. A `hyphen` joins the words on either side, across white space. */
type Edge = 'hyphen' | 'join' | 'space' | 'line' | 'block';

interface OpenElement {
  readonly name: string;
  readonly shown: boolean;
  readonly edge: Edge;
  hasText: boolean;
  showsChild: boolean;
}

/** What a kind of document counts as prose. */
export interface Vocabulary {
  /** Whether an element's text is prose, given that its parent's is. */
  shows(tag: Tag, parent?: OpenElement): boolean;
  edgeOf(tag: Tag, parent?: OpenElement): Edge;
  /** Whether white space between an element's children is only layout. */
  holdsNoText?(name: string): boolean;
  /** Blanks what is not prose in decoded text. */
  readText(text: string): string;
}

const TEMPLATE_EXPRESSION =
  /\{%-? ?(?:comment|highlight)\b[^{}]*\}[^{]*(?=\{%-? ?end)|\{\{[^{}]*\}\}|\{%[^{}]*%\}|\{#[^{}]*#\}|<%[^<>]*%>/g;

const HTML: Vocabulary = {
  shows: ({ name }) => !NOT_PROSE.has(name),
  edgeOf: ({ name }) => (WITHIN_WORD.has(name) ? 'join' : name === 'br' ? 'line' : isInline(name) ? 'space' : 'block'),
  readText: (text) => text.replace(TEMPLATE_EXPRESSION, blanks),
};

/** What DocBook and DITA call code, beside the names that HTML shares with them. */
const TECHNICAL = wordSet(`filename function varname classname envar userinput computeroutput synopsis cmdsynopsis
  funcsynopsis indexterm filepath cmdname apiname parmname msgblock systemoutput`);

const ANY_XML: Vocabulary = {
  shows: (tag) => HTML.shows(tag) && !TECHNICAL.has(tag.name),
  // Any element that interrupts its parent's text is part of the sentence.
  edgeOf: (tag, parent) => (parent?.hasText && !isInline(tag.name) ? 'space' : HTML.edgeOf(tag)),
  // Feeds and the like carry HTML as text, escaped or in a CDATA section.
  readText: (text) => HTML.readText(text).replace(/<\/?[a-z][^<>]*>/gi, blanks),
};

const TEI_ROOT = /^tei(?:corpus)?(?:\.2)?$/;

class MarkupReader {
  private readonly elements = new OpenScopes<OpenElement>('elements');
  private vocabulary = HTML;
  /** Where the last word that was shown ends, unless more than white space has come since. */
  private wordEnd?: number;
  private joinsNextWord = false;

  constructor(
    private readonly mask: Mask,
    private readonly isXml: boolean,
  ) {}

  read(): void {
    // Astro puts code in front matter.
    const start = this.isXml ? 0 : bodyStart(this.mask.source);
    const text = this.mask.source.slice(start);
    const options = { xmlMode: this.isXml, decodeEntities: false, recognizeSelfClosing: true };
    const tokenizer = new Tokenizer(options, this.callbacks(text, start));
    tokenizer.write(text);
    tokenizer.end();
  }

  private callbacks(text: string, offset: number): TokenizerCallbacks {
    let tag = { name: '', attributes: new Map<string, string>() };
    let tagStart = 0;
    let attribute = '';
    const nameAt = (start: number, end: number): string => text.slice(start, end).toLowerCase().replace(/^tei:/, '');
    const ignore = (): void => {};
    return {
      onopentagname: (start, end) => {
        tag = { name: nameAt(start, end), attributes: new Map() };
        tagStart = offset + start - 1;
      },
      onattribname: (start, end) => tag.attributes.set((attribute = text.slice(start, end).toLowerCase()), ''),
      onattribdata: (start, end) => tag.attributes.set(attribute, text.slice(start, end)),
      onopentagend: (end) => this.openTag(tag, tagStart, offset + end + 1, !this.isXml && VOID.has(tag.name)),
      onselfclosingtag: (end) => this.openTag(tag, tagStart, offset + end + 1, true),
      onclosetag: (start, end) => {
        const tagEnd = offset + (text.indexOf('>', end) + 1 || end);
        this.closeTag(nameAt(start, end), offset + text.lastIndexOf('<', start), tagEnd);
      },
      ontext: (start, end) => {
        // A tag that the text ends inside comes back as text, or with no start at all.
        if (start >= 0 && !text.startsWith('</', start - 2)) this.text(offset + start, offset + end);
      },
      oncdata: (start, end, closing) => this.text(offset + start, offset + end - closing),
      oncomment: (start, end) => this.mask.noteComment(offset + start, offset + end),
      onattribend: ignore,
      onattribentity: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    };
  }

  private openTag(tag: Tag, start: number, end: number, isEmpty: boolean): void {
    const { name } = tag;
    if (!this.isXml) {
      for (let open; (open = this.elements.innermost) && impliesClose(name, open.name);) this.close(open.name, start);
    } else if (this.vocabulary === HTML) {
      this.vocabulary = TEI_ROOT.test(name) || tag.attributes.get('xmlns')?.includes('tei-c.org') ? TEI : ANY_XML;
    }

    const parent = this.elements.innermost;
    const edge = this.vocabulary.edgeOf(tag, parent);
    // Links often stand side by side with nothing between them, and seldom begin inside a word.
    this.drawEdge(name === 'a' ? 'space' : edge, start, end);
    if (isEmpty) return;

    const shown = (parent?.shown ?? true) && this.vocabulary.shows(tag, parent);
    if (parent && shown) parent.showsChild = true;
    this.elements.open({ name, shown, edge, hasText: false, showsChild: false });
    const languages = languagesOfElement(name, tag.attributes, this.isXml && !parent);
    this.mask.declare({ kind: 'open', at: start, name, languages });
  }

  private closeTag(name: string, start: number, end: number): void {
    const edge = this.close(name, end)?.edge ?? this.vocabulary.edgeOf({ name, attributes: new Map() });
    this.drawEdge(edge === 'line' ? 'space' : edge, start, end);
  }

  private close(name: string, at: number): OpenElement | undefined {
    this.mask.declare({ kind: 'close', at, name });
    return this.elements.close(name);
  }

  private drawEdge(edge: Edge, start: number, end: number): void {
    const { mask } = this;
    const around = this.elements.innermost;
    // Within what is left out, only the outermost element's edge counts.
    if (around && !around.shown) return around.edge === 'join' ? mask.join(start, end) : undefined;
    if (edge === 'join') return mask.join(start, end);
    if (edge === 'hyphen') mask.join(this.wordEnd ?? start, end);
    else if (edge === 'line') mask.put(start, start + 1, '\n');
    else if (edge === 'block') mask.endBlock(start);
    this.joinsNextWord = edge === 'hyphen';
    this.wordEnd = undefined;
  }

  private text(start: number, end: number): void {
    const { mask } = this;
    const parent = this.elements.innermost;
    if (parent && (!parent.shown || this.vocabulary.holdsNoText?.(parent.name))) {
      return parent.edge === 'join' ? mask.join(start, end) : undefined;
    }
    const excerpt = new Excerpt(mask).add(start, end, ENTITIES);
    const prose = this.vocabulary.readText(excerpt.text);
    // In markup a line end, or a blank line, is only white space.
    excerpt.paint(prose.replace(/[\r\n]/g, ' '));
    if (this.joinsNextWord) mask.join(start, endOfMatch(/\s*/y, mask.source, start));

    const { length } = mask.source.slice(start, end).trimEnd();
    if (length === 0) return;
    if (parent) parent.hasText ||= /\S/.test(prose);
    this.wordEnd = start + length - (/[-¬‐]/.test(mask.source[start + length - 1]) ? 1 : 0);
    this.joinsNextWord = false;
  }
}
