// From a chunk of prose to the sums of its words' costs and variances, sentence by sentence or phrase by phrase.

import { PAUSE, type Task } from '../../base/task';
import { Break, breakBeforeWord, edgeBeforeWord } from '../../text/breaks';
import { fallBackOnNames, NAME } from '../../text/roles';
import { type Scan, scan, type Sentence } from '../../text/word-scanner';
import { words } from '../../text/words';
import { MOST_WORDS, NONE } from './kernel/kernel';
import type { Layout } from './layout';
import { findPhrases } from './phrases';
import { UNKNOWN, type Varieties } from './varieties';
import type { WordScorer } from './words';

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
    if (reading.isAlone && part.offset === 0 && isLast && part.sentences.length === 1) fallBackOnNames();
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
      while (end < sentences.length && sentences[end].script === script && sentences[end].to - from <= MOST_WORDS)
        end++;
      if (this.reading.scripts?.has(script) === false) continue;
      const scorer = this.varieties.scorerOf(script);
      scorer.take(from, sentences[end - 1].to);
      for (let at = first; at < end; at++) this.writeSentence(scorer, sentences[at], from);
    }
    this.close();
  }

  /** The words in hand begin at `inHand`. */
  private writeSentence(scorer: WordScorer, sentence: Sentence, inHand: number): void {
    const { text } = this.part;
    let { start, from, breakBefore } = sentence;
    const { to } = sentence;
    const main = sumWords(scorer.layout, from - inHand, to - inHand);
    const edges =
      main === UNKNOWN
        ? []
        : findPhrases(this.varieties, scorer.layout, { text, from, to, place: from - inHand, main });
    for (const word of edges) {
      const edge = edgeBeforeWord(text, words.starts[word]);
      if (edge - start < this.reading.leastLength) continue;
      this.add(scorer, from, word, start, edge, breakBefore, sumWords(scorer.layout, from - inHand, word - inHand));
      [start, from, breakBefore] = [edge, word, breakBeforeWord(text, words.starts[word])];
    }
    const best = from === sentence.from ? main : sumWords(scorer.layout, from - inHand, to - inHand);
    this.add(scorer, from, to, start, sentence.end, breakBefore, best);
  }

  /** For the words that have just been summed. */
  private add(
    scorer: WordScorer,
    from: number,
    to: number,
    start: number,
    end: number,
    before: Break,
    best: number,
  ): void {
    const { layout } = scorer;
    const { offset } = this.part;
    const unknownLead = scorer.unknownLead(from, to);
    const joins = before < this.reading.keptBreak && this.open && this.open.firstWord + this.open.words === from;
    if (!joins || !this.open!.isLike(layout, best, unknownLead > 0)) {
      this.close();
      this.segments.push(
        (this.open = new Segment(layout, offset + start, before, best, unknownLead > 0, this.hashes, from)),
      );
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

/** Sums some of the words in hand, and returns their likeliest variety. */
function sumWords({ kernel, width, priors, owners }: Layout, from: number, to: number): number {
  kernel.sumWords(from, to, width);
  const best = kernel.cheapest(0, priors, owners);
  return best === NONE ? UNKNOWN : best;
}
