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

  constructor(private readonly mask: Mask) {}

  /** Adds a range of the source. What lies between two ranges joins them. */
  add(start: number, end: number, encoding: Encoding): this {
    const raw = this.mask.source.slice(start, end);
    let done = 0;
    encoding.pattern.lastIndex = 0;
    for (let match; (match = encoding.pattern.exec(raw)); done = encoding.pattern.lastIndex) {
      this.addPiece(start + done, start + match.index, raw.slice(done, match.index));
      this.addPiece(start + match.index, start + match.index + match[0].length, encoding.decode(match[0]));
    }
    this.addPiece(start + done, end, raw.slice(done));
    return this;
  }

  /** Paints `prose`, which is the excerpt's text with all else blanked, where that text came from. */
  paint(prose = this.text): void {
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

  private addPiece(start: number, end: number, text: string): void {
    if (start >= end) return;
    this.pieces.push({ start, end, from: this.text.length, to: this.text.length + text.length });
    this.text += text;
  }
}
