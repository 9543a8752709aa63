// What a translation has in common with the text that it was made from, by their words alone.

const WORD = /[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*/gu;

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function lowerCaseWordsOf(text: string): string[] {
  return wordsOf(text.toLowerCase());
}

/** A changed capital or hyphen shows a translator's hand, but a colon or a full stop may come and go. */
function withoutEnds(text: string): string {
  return /\p{L}(?:.*\p{L})?/su.exec(text)?.[0] ?? '';
}

export class Original {
  private readonly strings = new Set<string>();
  private readonly words = new Set<string>();
  private readonly writtenSmall = new Set<string>();

  /** `labels` are those of its language. */
  constructor(
    strings: readonly string[],
    readonly labels: readonly number[],
  ) {
    for (const string of strings) {
      this.strings.add(withoutEnds(string));
      for (const word of wordsOf(string)) {
        this.words.add(word.toLowerCase());
        if (word === word.toLowerCase()) this.writtenSmall.add(word);
      }
    }
  }

  get size(): number {
    return this.strings.size;
  }

  hasString(text: string): boolean {
    return this.strings.has(withoutEnds(text));
  }

  hasWord(word: string): boolean {
    return this.words.has(word);
  }

  /** The share of a text's words that it has. */
  shareOf(text: string): number {
    const words = lowerCaseWordsOf(text);
    return words.filter((word) => this.words.has(word)).length / words.length;
  }

  /** How many words are no names. A capital is a title's, not a name's, if the original also writes the word small. */
  commonWordsIn(text: string): number {
    const isCommon = (word: string, index: number): boolean => {
      const small = word.toLowerCase();
      return word.length > 1 && word.slice(1) === small.slice(1) && (index === 0 || this.writtenSmall.has(small));
    };
    return wordsOf(text).filter(isCommon).length;
  }
}

/** The words of a translation's strings that are mostly not the original's. */
export class TranslatorsWords {
  private readonly used = new Set<string>();

  constructor(
    strings: readonly string[],
    private readonly original: Original,
  ) {
    for (const words of strings.map(lowerCaseWordsOf)) {
      const kept = words.filter((word) => original.hasWord(word));
      if (2 * kept.length < words.length) for (const word of words) this.used.add(word);
    }
  }

  /** Whether they have taken up all of a text's words, as they do a product's terms. */
  include(text: string): boolean {
    return lowerCaseWordsOf(text).every((word) => this.used.has(word));
  }

  /** The share of a text's words that are theirs alone. */
  shareOf(text: string): number {
    const words = lowerCaseWordsOf(text);
    return words.filter((word) => this.used.has(word) && !this.original.hasWord(word)).length / words.length;
  }
}
