// Where a sentence changes language.

import { parameters } from '../../base/parameters';
import { Break, breakBeforeWord } from '../../text/breaks';
import { lengthOf, words } from '../../text/words';
import type { Layout } from './layout';
import { COST_UNITS } from './table';
import type { Varieties } from './varieties';
import { findPath, type Steps } from './viterbi';

/** Of the languages that might have a phrase in a sentence, the likeliest few are tried. */
const MOST_TRIED = 3;

export function changeCost(before: Break): number {
  const { changeAtWord, changeAtPhrase, changeAtSentence } = parameters.passages;
  return before === Break.word ? changeAtWord : before === Break.phrase ? changeAtPhrase : changeAtSentence;
}

/** A sentence whose words are in hand, and whose sums the kernel has. */
export interface Summed {
  readonly text: string;
  readonly from: number;
  readonly to: number;
  /** The place of its first word among those in hand. */
  readonly place: number;
  /** Its likeliest variety. */
  readonly main: number;
}

/** The words at which a phrase in another language begins or ends. */
export function findPhrases(varieties: Varieties, layout: Layout, sentence: Summed): number[] {
  const { kernel } = layout;
  const { from, to, place, main } = sentence;
  // What a variety must save on some part of the sentence to be worth trying. Most sentences have none.
  const leastGain = COST_UNITS * (varieties.novelty + changeCost(Break.phrase));
  const column = layout.columns[main];
  if (to - from < 2 || kernel.views.sums[column] <= leastGain) return [];
  if (kernel.greatestGains(place, place + to - from, column, layout.priors) <= leastGain) return [];
  const { gains } = kernel.views;
  const gainOf = (variety: number): number => gains[layout.columns[variety]];
  const tried = layout.varieties.filter((variety) => gainOf(variety) > leastGain).sort((a, b) => gainOf(b) - gainOf(a));
  const { legs } = findPath(new WordSteps(varieties, layout, sentence, tried.slice(0, MOST_TRIED)), main);
  return legs.slice(1).map((leg) => from + leg.from);
}

class WordSteps implements Steps {
  readonly count: number;
  private readonly rows: Uint16Array;
  private readonly wordRows: Int32Array;

  constructor(
    private readonly varieties: Varieties,
    private readonly layout: Layout,
    private readonly sentence: Summed,
    readonly states: readonly number[],
  ) {
    this.count = sentence.to - sentence.from;
    this.rows = layout.kernel.views.rows;
    this.wordRows = layout.kernel.views.wordRows;
  }

  likeliest(): number {
    return this.sentence.main;
  }

  cost(step: number, variety: number): number {
    const cell = this.rows[this.wordRows[this.sentence.place + step] + this.layout.columns[variety]];
    return Math.min(parameters.passages.mostForPhraseWord, (cell & 0xff) / COST_UNITS);
  }

  changeCost(step: number): number {
    return changeCost(breakBeforeWord(this.sentence.text, words.starts[this.sentence.from + step]));
  }

  guestCost(variety: number): number {
    return this.varieties.guestCost(variety);
  }

  size(step: number): number {
    return lengthOf(this.sentence.from + step);
  }
}
