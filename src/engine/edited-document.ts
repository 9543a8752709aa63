import { ProseReader, type SourceText } from '../formats/read-prose';
import type { Format } from '../formats/registry';
import type { Prose, TextEdit } from '../text/prose';

const PIECE_LENGTH = 1 << 14;

/** The worker's copy of an open document. After an edit, only the part that changed is copied and read again. */
export class EditedDocument implements SourceText {
  /** Joined from the pieces, which costs little until its characters are looked at. */
  text = '';

  private readonly pieces = [''];
  private readonly reader: ProseReader;
  private current?: Prose;
  /** How much of the text, at its start and at its end, is as it was when last read. */
  private unchanged = { head: 0, tail: 0 };

  constructor(readonly format: Format) {
    this.reader = new ProseReader(format);
  }

  get length(): number {
    return this.text.length;
  }

  edit(edits: readonly TextEdit[]): void {
    let { length } = this;
    for (const { start, end, text } of edits) {
      const { head, tail } = this.unchanged;
      this.unchanged = { head: Math.min(head, start), tail: Math.min(tail, length - end) };
      const { first, count, offset } = this.piecesAround(start, end);
      const old = joined(this.pieces.slice(first, first + count));
      this.pieces.splice(first, count, ...cutUp(old.slice(0, start - offset) + text + old.slice(end - offset)));
      length += text.length - (end - start);
      this.current = undefined;
    }
    this.text = joined(this.pieces);
  }

  slice(start: number, end: number): string {
    if (start === 0 && end >= this.length) return this.text;
    const { first, count, offset } = this.piecesAround(start, end);
    return joined(this.pieces.slice(first, first + count)).slice(start - offset, end - offset);
  }

  prose(): Prose {
    if (this.current) return this.current;
    const { head, tail } = this.unchanged;
    this.unchanged = { head: Infinity, tail: Infinity };
    const changed = head === Infinity ? undefined : { start: head, end: this.length - tail };
    return (this.current = this.reader.read(this, changed));
  }

  /** One or more. `offset` is where the first begins. */
  private piecesAround(start: number, end: number): { first: number; count: number; offset: number } {
    const { pieces } = this;
    let [first, offset] = [0, 0];
    while (first + 1 < pieces.length && offset + pieces[first].length <= start) offset += pieces[first++].length;
    let [count, reached] = [1, offset + pieces[first].length];
    while (first + count < pieces.length && reached < end) reached += pieces[first + count++].length;
    return { first, count, offset };
  }
}

/** Unlike `join`, it copies nothing. */
function joined(pieces: readonly string[]): string {
  return pieces.reduce((text, piece) => text + piece);
}

function cutUp(text: string): string[] {
  const count = Math.max(1, Math.floor(text.length / PIECE_LENGTH));
  const cut = (index: number): number => Math.floor((index * text.length) / count);
  return Array.from({ length: count }, (_, index) => text.slice(cut(index), cut(index + 1)));
}
