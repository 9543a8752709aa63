import { BLOCK_BREAK, FILLER } from '../../text/prose';
import { readDirectives } from '../directives';
import type { Section } from '../reader';
import type { Declaration, Declare } from '../tags';

const SPACE = 32;

/**
 * Goes once through a source and erases its markup. Unlike a `Mask`, it does no work for the prose in between, which
 * in Markdown is nearly everything. Each method takes all from `at` to `end`, and moves there.
 */
export class Eraser {
  at: number;
  readonly sections: Section[] = [];

  private sectionStart: number;
  private declarations: Declaration[] = [];
  /** The section so far, which stands for the source up to `written`. */
  private parts: string[] = [];
  private written: number;
  private endsInGap = true;

  constructor(
    readonly source: string,
    start: number,
  ) {
    this.at = this.sectionStart = this.written = start;
  }

  readonly declare: Declare = (declaration) => {
    this.declarations.push({ ...declaration, at: declaration.at - this.sectionStart });
  };

  hide(end: number): void {
    if (end > this.at) this.write(' '.repeat(end - this.at), true);
  }

  /** Hides markup that ends a block. */
  endBlock(end: number): void {
    if (end > this.at) this.write(BLOCK_BREAK + ' '.repeat(end - this.at - 1), true);
  }

  /** Hides markup without splitting a word that it stands in. */
  join(end: number): void {
    const { source, at } = this;
    if (end === at) return;
    const followsGap = at === this.written ? this.endsInGap : source.charCodeAt(at - 1) <= SPACE;
    if (followsGap || !(source.charCodeAt(end) > SPACE)) this.hide(end);
    else this.write(FILLER.repeat(end - at), false);
  }

  /** Shows `text`, which is no longer than the range, in place of the source. */
  put(end: number, text: string): void {
    this.write(text, text.endsWith(' '));
    this.join(end);
  }

  /** Shows `text` in place of as much of the source. Its ends are blank. */
  show(text: string): void {
    this.write(text, true);
  }

  /** Hides a comment, and takes note of any spell-checker directives in it. */
  hideComment(end: number): void {
    readDirectives(this.source.slice(this.at, end), this.at, this.declare);
    this.hide(end);
  }

  /** Steps back over one character that was passed as prose, and turns out to be markup. */
  takeBack(): void {
    if (this.at > this.written) this.at--;
  }

  endSection(): void {
    this.write('', true);
    this.sections.push({ start: this.sectionStart, text: this.parts.join(''), declarations: this.declarations });
    this.sectionStart = this.at;
    this.parts = [];
    this.declarations = [];
  }

  private write(text: string, endsInGap: boolean): void {
    this.parts.push(this.source.slice(this.written, this.at), text);
    this.written = this.at += text.length;
    this.endsInGap = endsInGap;
  }
}
