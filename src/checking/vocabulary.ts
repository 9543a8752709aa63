// The words of a file's own text. A string that is right shares many with the rest, and a wrong one few.
import { shareWhere, wordsOf } from './original';

/** Endings vary, so a word is known by its first letters. */
const STEM_LENGTH = 5;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Where words are not spaced, each two characters stand for one. */
function stemsOf(text: string): string[] {
  const pairsOf = (run: string): string[] => Array.from(run.slice(1), (_, at) => run.slice(at, at + 2));
  const words = wordsOf(text.toLowerCase());
  return [...new Set(words.flatMap((word) => (UNSPACED.test(word) ? pairsOf(word) : word.slice(0, STEM_LENGTH))))];
}

export class Vocabulary {
  private readonly texts: ReadonlySet<string>;
  /** For each stem, how many of the texts have it. */
  private readonly counts = new Map<string, number>();
  /** In nats, how surprising it is that a text of this file has a word that the rest lack (Good–Turing). */
  private readonly surprise: number;

  constructor(texts: readonly string[]) {
    this.texts = new Set(texts);
    const stems = [...this.texts].flatMap(stemsOf);
    for (const stem of stems) this.counts.set(stem, (this.counts.get(stem) ?? 0) + 1);
    const singles = stems.filter((stem) => this.counts.get(stem) === 1).length;
    this.surprise = Math.log((stems.length + 1) / (singles + 1));
  }

  /** For a text that lies in `block`, which cannot vouch for itself. */
  compare(text: string, block: string): { familiar: number; surprise: number } {
    const own = Number(this.texts.has(block));
    const stems = stemsOf(text);
    const familiar = shareWhere(stems, (stem) => (this.counts.get(stem) ?? 0) > own);
    return { familiar, surprise: (1 - familiar) * stems.length * this.surprise };
  }
}
