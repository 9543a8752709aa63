// What a translation has in common with the text that it was made from, by their words alone.

const WORD = /[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*/gu;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** A changed capital or hyphen shows a translator's hand, but a colon or a full stop may come and go. */
export function withoutEnds(text: string): string {
  return /\p{L}(?:.*\p{L})?/su.exec(text)?.[0] ?? '';
}

export class Original {
  private readonly strings: ReadonlySet<string>;
  private readonly words: ReadonlySet<string>;

  /** `labels` are those of its language. */
  constructor(
    strings: readonly string[],
    readonly labels: readonly number[],
  ) {
    this.strings = new Set(strings.map(withoutEnds));
    this.words = new Set(strings.flatMap((string) => wordsOf(string.toLowerCase())));
  }

  get size(): number {
    return this.strings.size;
  }

  hasString(text: string): boolean {
    return this.strings.has(withoutEnds(text));
  }

  /** The share of a text's words that it has. */
  shareOf(text: string): number {
    return shareWhere(wordsOf(text), (word) => this.words.has(word.toLowerCase()));
  }
}

export function shareWhere<Item>(items: readonly Item[], isCounted: (item: Item) => boolean): number {
  return items.filter(isCounted).length / Math.max(1, items.length);
}
