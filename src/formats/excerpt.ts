import { lastUpTo } from '../base/arrays';
import type { Span } from '../text/prose';
import { FILLER } from '../text/prose';
import type { Mask } from './mask';

/** A way of writing characters, such as entities or backslash escapes. */
export interface Encoding {
  /** Finds each encoded character; it has the `g` flag. */
  readonly pattern: RegExp;
  /** Never longer than what it is given. */
  decode(encoded: string): string;
}

interface Piece {
  readonly start: number;
  readonly end: number;
  /** Where its text lies in the excerpt. */
  readonly from: number;
  readonly to: number;
}

/** Text that is decoded and gathered from parts of a source, so that it can be read whole and painted back. */
export class Excerpt {
  text = '';
  private readonly pieces: Piece[] = [];
  private start?: number;

  constructor(private readonly mask: Mask) {}

  /** Adds a range of the source. What lies between two ranges joins them. */
  add(start: number, end: number, encoding?: Encoding): this {
    this.start ??= start;
    const raw = this.mask.source.slice(start, end);
    if (encoding) encoding.pattern.lastIndex = 0;
    let done = 0;
    for (let match; encoding && (match = encoding.pattern.exec(raw)); done = encoding.pattern.lastIndex) {
      this.addPiece(start + done, start + match.index, raw.slice(done, match.index));
      this.addPiece(start + match.index, start + match.index + match[0].length, encoding.decode(match[0]));
    }
    this.addPiece(start + done, end, raw.slice(done));
    return this;
  }

  /** Notes that the file marks it as not translated yet. */
  markUnfinished(): void {
    if (this.text !== '') this.mask.unfinished.push({ start: this.pieces[0].start, end: this.pieces.at(-1)!.end });
  }

  /** Takes note of a message that has nothing in it. */
  markIfEmpty(): void {
    if (this.text === '' && this.start !== undefined) this.mask.empty.push(this.start);
  }

  /** Paints `prose` as a block that ends on the character after the excerpt. */
  paintBlock(prose: string): void {
    this.paint(prose);
    if (prose !== this.text) this.mask.hasNonProse = true;
    const last = this.pieces.at(-1);
    if (last) this.mask.endBlock(last.end);
  }

  /** Paints `prose`, which is the excerpt's text with all else blanked, where that text came from. */
  paint(prose: string): void {
    this.pieces.forEach(({ start, end, from, to }, index) => {
      this.mask.put(start, this.pieces[index + 1]?.start ?? end, prose.slice(from, to));
    });
  }

  /** Returns a function from offsets in the excerpt, which must not decrease, to offsets in the source. */
  locator(): (offset: number) => number {
    let index = 0;
    return (offset) => {
      while (index < this.pieces.length - 1 && this.pieces[index].to <= offset) index++;
      const { start, end, from } = this.pieces[index];
      return Math.min(start + offset - from, end);
    };
  }

  /** Where an offset of the excerpt lies in the source. */
  inSource(offset: number): number {
    const { start, end, from, to } =
      this.pieces[lastUpTo(offset, this.pieces.length, (index) => this.pieces[index].from)];
    return offset < to ? start + offset - from : end;
  }

  /** The reverse of `inSource`. */
  inExcerpt(offset: number): number {
    const { start, from, to } = this.pieces[lastUpTo(offset, this.pieces.length, (index) => this.pieces[index].start)];
    return Math.max(from, Math.min(from + offset - start, to));
  }

  private addPiece(start: number, end: number, text: string): void {
    if (start >= end) return;
    this.pieces.push({ start, end, from: this.text.length, to: this.text.length + text.length });
    this.text += text;
  }
}

/** Decodes a string without moving anything in it. */
export function decodeInPlace(text: string, encoding: Encoding): string {
  return text.replace(encoding.pattern, (encoded) => encoding.decode(encoded).padEnd(encoded.length, FILLER));
}

const WHITE_SPACE: Readonly<Record<string, string>> = { n: '\n', r: ' ', t: ' ', b: ' ', f: ' ', v: ' ', _: ' ' };

/** The backslash escapes of JSON, YAML, PO, .properties and Android strings, which agree where prose is concerned. */
export const ESCAPES: Encoding = {
  // A surrogate pair is taken whole, so that no filler comes between its halves.
  pattern: /\\(?:u[dD][89abAB]\w\w\\u\w{4}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|\r?\n[ \t]*|.)/g,
  decode(escape) {
    const letter = escape[1];
    if (letter === '\n' || letter === '\r') return '';
    if (escape.length === 2) return WHITE_SPACE[letter] ?? letter;
    const codes = escape
      .split(/\\./)
      .slice(1)
      .map((digits) => parseInt(digits, 16));
    return codes.every((code) => code <= 0x10ffff) ? String.fromCodePoint(...codes) : ' ';
  },
};

/** The content of a quoted string, whose closing quote may not have been typed yet. */
export function betweenQuotes(source: string, start: number, end: number, quotes = 1): Span {
  const isClosed = end >= start + 2 * quotes && source.startsWith(source.slice(start, start + quotes), end - quotes);
  return { start: start + quotes, end: isClosed ? end - quotes : end };
}
