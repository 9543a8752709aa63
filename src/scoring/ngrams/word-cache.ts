import { WordMap } from '../../text/words';
import { type Kernel, MOST_CELLS } from './kernel/kernel';
import { LANES } from './kernel/records';

/** A large cache is slow to fill, so a model begins with a small one, until that has been full so many times. */
const SMALL = { cells: 1 << 21, words: 1 << 16, times: 4 };
const LARGE = { cells: MOST_CELLS, words: 1 << 17 };

/**
 * Where each word's row lies in a kernel's `rows`, so that a word is scored once. When full, it starts again. The cell
 * before each row is for the word's lead for an unknown language.
 */
export class WordCache {
  /** Rows from here on are yet to be given out. */
  next = LANES;

  private rows = new WordMap();
  private timesFull = 0;
  private seeds = 0;

  constructor(readonly kernel: Kernel) {}

  newSeed(): number {
    return ++this.seeds;
  }

  /** For a new model, to which no word is known. */
  startSmall(): void {
    [this.rows, this.next, this.timesFull] = [new WordMap(), LANES, 0];
  }

  /** After it, these words of the last scan can be added without losing any. */
  prepare(from: number, to: number, width: number): void {
    const room = this.timesFull < SMALL.times ? SMALL : LARGE;
    if (this.rows.size + to - from >= room.words || this.next + (to - from) * (width + LANES) > room.cells) {
      this.rows.clear();
      this.next = LANES;
      this.timesFull++;
    }
    this.rows.prefetch(from, to);
  }

  /** A word that it lacks gets the `next` row. */
  rowOf(low: number, high: number, width: number): number {
    const row = this.rows.getOrSet(low, high, this.next);
    if (row === this.next) this.next += width + LANES;
    return row;
  }
}
