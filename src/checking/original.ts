// What a translation has in common with the text that it was made from, by their words alone.
import { addToList } from '../base/arrays';

const WORD = /[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*/gu;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** A changed capital or hyphen shows a translator's hand, but a colon or a full stop may come and go. */
export function withoutEnds(text: string): string {
  return /\p{L}(?:.*\p{L})?/su.exec(text)?.[0] ?? '';
}

/** A translator may join or part them with a hyphen. */
function piecesOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{M}]+/gu));
}

export class Original {
  private readonly strings: ReadonlySet<string>;
  /** For each word, the words of every string that has it. */
  private readonly byWord = new Map<string, ReadonlySet<string>[]>();

  /** `labels` are those of its language. */
  constructor(
    strings: readonly string[],
    readonly labels: readonly number[],
  ) {
    this.strings = new Set(strings.map(withoutEnds));
    for (const words of [...this.strings].map(piecesOf)) for (const word of words) addToList(this.byWord, word, words);
  }

  get size(): number {
    return this.strings.size;
  }

  hasString(text: string): boolean {
    return this.strings.has(withoutEnds(text));
  }

  /** The share of a text's words that it has. */
  shareOf(text: string): number {
    return shareWhere([...piecesOf(text)], (word) => this.byWord.has(word));
  }

  /** How like the nearest of its strings a text is, by Dice's coefficient of their words: 1 if they have the same. */
  likenessOf(text: string): number {
    const words = [...piecesOf(text)];
    const shared = new Map<ReadonlySet<string>, number>();
    for (const other of words.flatMap((word) => this.byWord.get(word) ?? [])) {
      shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    return [...shared].reduce((most, [other, count]) => Math.max(most, (2 * count) / (words.length + other.size)), 0);
  }
}

export function shareWhere<Item>(items: readonly Item[], isCounted: (item: Item) => boolean): number {
  return items.filter(isCounted).length / Math.max(1, items.length);
}
