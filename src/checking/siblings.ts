// What an original's other translations did with its strings. One that they keep too is a name or a term.
import { readProse } from '../formats/read-prose';
import type { Format } from '../formats/registry';
import { BLOCK_BREAK, onOneLine, wholeText } from '../text/prose';
import { type Original, shareWhere, withoutEnds } from './original';

/** The strings of the texts last read, since the same few serve file after file, and keystroke after keystroke. */
let known = new Map<string, ReadonlySet<string>>();

export class Siblings {
  private translated?: readonly ReadonlySet<string>[];

  constructor(
    private readonly original: Original,
    private readonly texts: readonly string[],
    private readonly format: Format,
  ) {}

  /** How many keep a string of the original as it is, and how many do not. */
  on(text: string): { keeping: number; changing: number } {
    // One that is mostly a copy has not been translated yet, and says nothing about what to keep.
    this.translated ??= this.read().filter(
      (each) => shareWhere([...each], (one) => this.original.hasString(one)) < 0.5,
    );
    const keeping = this.translated.filter((sibling) => sibling.has(withoutEnds(text))).length;
    return { keeping, changing: this.translated.length - keeping };
  }

  private read(): ReadonlySet<string>[] {
    const stringsOf = (text: string): Set<string> =>
      new Set(wholeText(readProse(text, this.format)).split(BLOCK_BREAK).map(onOneLine).map(withoutEnds));
    known = new Map(this.texts.map((text) => [text, known.get(text) ?? stringsOf(text)]));
    return [...known.values()];
  }
}
