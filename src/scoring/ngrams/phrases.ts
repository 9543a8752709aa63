// Where a sentence changes language.

import { parameters } from '../../base/parameters';
import { Break, breakBeforeWord, edgeBeforeWord } from '../../text/breaks';
import type { Sentence } from '../../text/word-scanner';
import { lengthOf, words } from '../../text/words';
import type { Layout } from './layout';
import { COST_UNITS } from './table';
import { UNKNOWN, type Varieties } from './varieties';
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
  readonly sentence: Sentence;
  readonly layout: Layout;
  /** Its likeliest variety. */
  readonly main: number;
}

/** The sentence cut where it changes language, into no parts shorter than `leastLength`. Undefined if it does not. */
export function phrasesOf(varieties: Varieties, summed: Summed, leastLength: number): Sentence[] | undefined {
  const { text, sentence, layout, main } = summed;
  const { kernel, columns, priors } = layout;
  const { from, to } = sentence;
  // What a variety must save on some part of the sentence to be worth trying. Most sentences have none.
  const leastGain = COST_UNITS * (varieties.novelty + changeCost(Break.phrase));
  if (main === UNKNOWN || to - from < 2 || kernel.views.sums[columns[main]] <= leastGain) return undefined;
  if (kernel.greatestGains(from, to, columns[main], priors) <= leastGain) return undefined;
  const { gains } = kernel.views;
  const gainOf = (variety: number): number => gains[columns[variety]];
  const tried = layout.varieties.filter((variety) => gainOf(variety) > leastGain).sort((a, b) => gainOf(b) - gainOf(a));
  const { legs } = findPath(new WordSteps(varieties, summed, tried.slice(0, MOST_TRIED)), main);

  const phrases: Sentence[] = [];
  let rest = sentence;
  for (const leg of legs.slice(1)) {
    const word = from + leg.from;
    const edge = edgeBeforeWord(text, words.starts[word]);
    if (edge - rest.start < leastLength) continue;
    phrases.push({ ...rest, end: edge, to: word });
    rest = { ...rest, start: edge, from: word, breakBefore: breakBeforeWord(text, words.starts[word]) };
  }
  return phrases.length > 0 ? [...phrases, rest] : undefined;
}

class WordSteps implements Steps {
  readonly count: number;
  private readonly first: number;
  private readonly rows: Uint16Array;
  private readonly wordRows: Int32Array;

  constructor(
    private readonly varieties: Varieties,
    private readonly summed: Summed,
    readonly states: readonly number[],
  ) {
    this.first = summed.sentence.from;
    this.count = summed.sentence.to - this.first;
    ({ rows: this.rows, wordRows: this.wordRows } = summed.layout.kernel.views);
  }

  likeliest(): number {
    return this.summed.main;
  }

  cost(step: number, variety: number): number {
    const cell = this.rows[this.wordRows[this.first + step] + this.summed.layout.columns[variety]];
    return Math.min(parameters.passages.mostForPhraseWord, (cell & 0xff) / COST_UNITS);
  }

  changeCost(step: number): number {
    return changeCost(breakBeforeWord(this.summed.text, words.starts[this.first + step]));
  }

  guestCost(variety: number): number {
    return this.varieties.guestCost(variety);
  }

  size(step: number): number {
    return lengthOf(this.first + step);
  }
}
