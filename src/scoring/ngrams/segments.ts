// From a chunk of prose to the sums of its words' costs and variances, sentence by sentence or phrase by phrase.

import { PAUSE, type Task } from '../../base/task';
import { Break } from '../../text/breaks';
import { fallBackOnNames, NAME } from '../../text/roles';
import { type Scan, scan, type Sentence } from '../../text/word-scanner';
import { words } from '../../text/words';
import { NONE } from './kernel/kernel';
import type { Layout } from './layout';
import { phrasesOf } from './phrases';
import { UNKNOWN, type Varieties } from './varieties';
import { MOST_IN_HAND, type WordScorer } from './words';

/** A sentence, a phrase of one, or several sentences that are alike. */
export class Segment {
  /** In its chunk. */
  end = 0;
  letters = 0;
  words = 0;
  names = 0;
  /** In a table's units, how much better an unknown language fits than each word's best label. */
  unknownLead = 0;
  /** And what it costs a label that is not written in its script. */
  foreignCost = 0;
  /** In a table's units, for each column: the cost beyond each word's best label, and then the variance. */
  sums: Uint32Array = NO_SUMS;

  constructor(
    readonly layout: Layout,
    readonly start: number,
    readonly breakBefore: Break,
    /** Its likeliest variety, or UNKNOWN if none has its script. */
    readonly best: number,
    readonly seemsUnknown: boolean,
    /** From `firstWord` on, the two halves of the hash of each of its words. */
    readonly hashes: Int32Array,
    readonly firstWord: number,
  ) {}

  /** In a table's units. */
  costOf(variety: number): number {
    const column = this.layout.columns[variety];
    return column === NONE ? this.foreignCost : this.sums[column];
  }

  isLike(layout: Layout, best: number, seemsUnknown: boolean): boolean {
    return this.layout === layout && this.best === best && this.seemsUnknown === seemsUnknown;
  }
}

const NO_SUMS = new Uint32Array();

export interface Reading {
  /** Neighbours that are alike share a segment, unless so strong a break parts them. It saves memory and time. */
  readonly keptBreak: number;
  /** In characters. Shorter sentences and phrases are taken with the next. */
  readonly leastLength: number;
  /** Whether the chunk is all of its text. */
  readonly isAlone: boolean;
  /** If given, every word has it. */
  readonly role?: number;
  /** If given, the sentences of other scripts are left out, and no table is loaded for them. */
  readonly scripts?: ReadonlySet<number>;
}

export function* readSegments(varieties: Varieties, text: string, reading: Reading): Task<Segment[]> {
  const segments: Segment[] = [];
  for (const part of scan(text, reading.leastLength)) {
    const isLast = part.offset + part.text.length === text.length;
    if (reading.isAlone && part.offset === 0 && isLast && part.sentences.length === 1) fallBackOnNames(part.text);
    if (reading.role !== undefined) words.flags.fill(reading.role, 0, words.count);
    new SegmentWriter(varieties, part, reading, segments).write();
    if (!isLast) yield PAUSE;
  }
  return segments;
}

class SegmentWriter {
  private readonly hashes = words.hashes.slice(0, 2 * words.count);
  /** Its sums are still in the kernel's `totals`. */
  private open?: Segment;

  constructor(
    private readonly varieties: Varieties,
    private readonly part: Scan,
    private readonly reading: Reading,
    private readonly segments: Segment[],
  ) {}

  /** Takes the sentences in batches of one script. */
  write(): void {
    const { sentences } = this.part;
    for (let first = 0, end = 1; first < sentences.length; first = end++) {
      const { script, from } = sentences[first];
      const joinsBatch = (next: Sentence): boolean => next.script === script && next.to - from <= MOST_IN_HAND;
      while (end < sentences.length && joinsBatch(sentences[end])) end++;
      if (this.reading.scripts?.has(script) === false) continue;
      const scorer = this.varieties.scorerOf(script);
      scorer.take(from, sentences[end - 1].to);
      for (let at = first; at < end; at++) this.writeSentence(scorer, sentences[at]);
    }
    this.close();
  }

  private writeSentence(scorer: WordScorer, sentence: Sentence): void {
    const { layout } = scorer;
    const main = sumWords(layout, sentence);
    const phrases = phrasesOf(
      this.varieties,
      { text: this.part.text, sentence, layout, main },
      this.reading.leastLength,
    );
    if (!phrases) this.add(scorer, sentence, main);
    else for (const phrase of phrases) this.add(scorer, phrase, sumWords(layout, phrase));
  }

  /** For the words that have just been summed. */
  private add(scorer: WordScorer, { start, end, from, to, breakBefore }: Sentence, best: number): void {
    const { layout } = scorer;
    const { offset } = this.part;
    const unknownLead = scorer.unknownLead(from, to);
    const { open } = this;
    const mayJoin = open && breakBefore < this.reading.keptBreak && open.firstWord + open.words === from;
    if (!mayJoin || !open.isLike(layout, best, unknownLead > 0)) {
      this.close();
      this.open = new Segment(layout, offset + start, breakBefore, best, unknownLead > 0, this.hashes, from);
      this.segments.push(this.open);
    }
    const segment = this.open!;
    const letters = words.firstLetters[to] - words.firstLetters[from];
    let names = 0;
    for (let word = from; word < to; word++) names += words.flags[word] & NAME;
    segment.end = offset + end;
    segment.letters += letters;
    segment.words += to - from;
    segment.names += names;
    segment.unknownLead += unknownLead;
    segment.foreignCost += scorer.foreignCost(to - from, names, letters);
    layout.kernel.addToTotals(layout.width);
  }

  private close(): void {
    if (!this.open) return;
    const { kernel, width } = this.open.layout;
    const { totals } = kernel.views;
    this.open.sums = totals.slice(0, 2 * width);
    totals.fill(0, 0, 2 * width);
    this.open = undefined;
  }
}

/** Sums a sentence whose words are in hand, and returns its likeliest variety. */
function sumWords({ kernel, width, priors, owners }: Layout, { from, to }: Sentence): number {
  kernel.sumWords(from, to, width);
  const best = kernel.cheapest(0, priors, owners);
  return best === NONE ? UNKNOWN : best;
}
