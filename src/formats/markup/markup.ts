import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { BLOCK_BREAK } from '../../text/prose';
import { Excerpt } from '../excerpt';
import { proseOfFrontMatter } from '../front-matter';
import { blanks, type Mask } from '../mask';
import { OpenScopes } from '../nesting';
import { fromTop } from '../reader';
import { bodyStart, endOfMatch } from '../scanning';
import { isEndonym } from '../values';
import { endsMidSentence, proseOfAttributes } from './attributes';
import { ENTITIES, impliesClose, languagesOfElement, VOID } from './elements';
import { TEI } from './tei';
import {
  ANY_XML,
  type Edge,
  HTML,
  type OpenElement,
  SETTINGS,
  SETTINGS_ROOT,
  type Tag,
  type Vocabulary,
} from './vocabulary';

export const html = fromTop((mask) => new MarkupReader(mask, false).read());
export const xml = fromTop((mask) => new MarkupReader(mask, true).read());

const TEI_ROOT = /^tei(?:corpus)?(?:\.2)?$/;

function vocabularyOf({ name, attributes }: Tag): Vocabulary {
  if (TEI_ROOT.test(name) || attributes.get('xmlns')?.includes('tei-c.org')) return TEI;
  return SETTINGS_ROOT.test(name) ? SETTINGS : ANY_XML;
}

class MarkupReader {
  private readonly elements = new OpenScopes<OpenElement>('elements');
  private vocabulary = HTML;
  /** Where the last word that was shown ends, unless more than white space has come since. */
  private wordEnd?: number;
  private joinsNextWord = false;
  private isInSentence = false;

  constructor(
    private readonly mask: Mask,
    private readonly isXml: boolean,
  ) {}

  read(): void {
    const start = this.isXml ? 0 : bodyStart(this.mask.source);
    this.mask.put(0, start, proseOfFrontMatter(this.mask.source.slice(0, start)));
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
      this.vocabulary = vocabularyOf(tag);
    }

    const parent = this.elements.innermost;
    const edge = this.vocabulary.edgeOf(tag, parent);
    // Links often stand side by side with nothing between them, and seldom begin inside a word.
    this.drawEdge(name === 'a' ? 'space' : edge, start, end);

    const shown = (parent?.shown ?? true) && this.vocabulary.shows(tag, parent);
    const languages = languagesOfElement(name, tag.attributes, this.isXml && !parent);
    if (shown && !this.isXml) this.paintAttributes(name, start, end);
    if (!isEmpty || (languages && !this.isXml)) this.mask.declare({ kind: 'open', at: start, name, languages });
    if (isEmpty) return languages && !this.isXml ? this.mask.declare({ kind: 'close', at: end, name }) : undefined;

    if (parent && shown) parent.showsChild = true;
    this.elements.open({ name, shown, edge, hasText: false, showsChild: false });
  }

  /** Each is a block, unless that would cut a sentence in two: there it is a line. */
  private paintAttributes(name: string, tagStart: number, tagEnd: number): void {
    const { mask } = this;
    const edge = this.isInSentence ? '\n' : BLOCK_BREAK;
    for (const { start, text } of proseOfAttributes(name, mask.source.slice(tagStart, tagEnd))) {
      mask.put(tagStart + start - 1, tagStart + start + text.length + 1, edge + text + edge);
    }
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
    if (edge === 'block') this.isInSentence = false;
    this.joinsNextWord = edge === 'hyphen';
    this.wordEnd = undefined;
  }

  private text(start: number, end: number): void {
    const { mask } = this;
    const parent = this.elements.innermost;
    if (parent && (!parent.shown || this.vocabulary.holdsNoText?.(parent.name))) {
      mask.hasNonProse ||= this.vocabulary === SETTINGS;
      return parent.edge === 'join' ? mask.join(start, end) : undefined;
    }
    const excerpt = new Excerpt(mask).add(start, end, ENTITIES);
    const isLanguageMenu = /^(?:a|option|button)$/.test(parent?.name ?? '') && isEndonym(excerpt.text.trim());
    const prose = isLanguageMenu ? blanks(excerpt.text) : this.vocabulary.readText(excerpt.text);
    mask.hasNonProse ||= this.isXml && prose !== excerpt.text;
    // In markup a line end, or a blank line, is only white space.
    excerpt.paint(prose.replace(/[\r\n]/g, ' '));
    if (this.joinsNextWord) mask.join(start, endOfMatch(/\s*/y, mask.source, start));

    const { length } = mask.source.slice(start, end).trimEnd();
    if (length === 0) return;
    if (/\S/.test(prose)) this.isInSentence = endsMidSentence(prose);
    if (parent) parent.hasText ||= /\S/.test(prose);
    this.wordEnd = start + length - (/[-¬‐]/.test(mask.source[start + length - 1]) ? 1 : 0);
    this.joinsNextWord = false;
  }
}
