// A word's cost and variance for each label: the sum over its n-grams (equation 5 of docs/models.md), and then what is
// added to the GP: plain spellings, softening, names, and the unknown language.

import { parameters } from '../../base/parameters';
import { NAME } from '../../text/roles';
import { LATIN, letterWorth } from '../../text/scripts';
import { words } from '../../text/words';
import { NONE, type Softening } from './kernel/kernel';
import type { Layout, Variety } from './layout';
import { Spellings, type Spelt } from './spellings';
import { type CorpusFigures, COST_UNITS } from './table';

/** So many words at most are taken in hand at once, so that the cache has room for them all. */
export const MOST_IN_HAND = 512;

/** Scores words of the last scan against one script's varieties. */
export class WordScorer {
  /** For each variety, what a position costs an unknown language in a word that the variety fits best. */
  private readonly unknownCosts: readonly number[];
  private readonly forWords: Softening;
  private readonly forNames: Softening;

  constructor(
    readonly layout: Layout,
    varieties: readonly Variety[],
  ) {
    this.unknownCosts = varieties.map(({ sources }) => COST_UNITS * unknownCostOf(sources[0]));
    const { softFrom, softSlope, nameWeight, mostForName } = parameters.words;
    this.forWords = { knee: inUnits(softFrom), slope: softSlope, weight: 1, most: 255 };
    this.forNames = { knee: inUnits(softFrom), slope: softSlope, weight: nameWeight, most: inUnits(mostForName) };
  }

  /** Takes some words in hand: scores those that the cache lacks, and sets the kernel's `wordRows` for all. */
  take(from: number, to: number): void {
    const { cache, kernel, seed, width } = this.layout;
    const { hashes, flags } = words;
    const { wordRows } = kernel.views;
    const lacking: number[] = [];
    cache.prepare(from, to, width);
    for (let word = from; word < to; word++) {
      const { next } = cache;
      // A row depends on the layout and the word's role too. They are mixed in above the hash's bits for the length.
      wordRows[word] = cache.rowOf(hashes[2 * word] ^ ((seed << 8) | (flags[word] << 6)), hashes[2 * word + 1], width);
      if (wordRows[word] === next) lacking.push(word);
    }
    kernel.fetchWords(from, to, width);
    for (let next = 0; next < lacking.length;) next = this.scoreSome(lacking, next);
  }

  /** In a table's units, how much better an unknown language fits these words in hand than each one's best label. */
  unknownLead(from: number, to: number): number {
    const { rows, wordRows } = this.layout.kernel.views;
    let lead = 0;
    // It is in the cell before the word's row, which has a sign.
    for (let word = from; word < to; word++) lead += (rows[wordRows[word] - 1] << 16) >> 16;
    return lead;
  }

  /** In a table's units, what so many words and letters cost a label that is not written in this script. */
  foreignCost(count: number, names: number, letters: number): number {
    const { foreignWord, foreignPosition, latinGuest, mostForName } = parameters.words;
    const { script } = this.layout;
    const cost = foreignWord + foreignPosition * (1 + (letters * letterWorth(script)) / count);
    return inUnits((count - names) * cost * (script === LATIN ? latinGuest : 1) + names * mostForName);
  }

  /** Scores as many as the kernel has room for, and returns where they end. */
  private scoreSome(lacking: readonly number[], first: number): number {
    const { kernel, tables, width } = this.layout;
    const spellings = new Spellings(kernel);
    const spelt: Spelt[] = [];
    for (let at = first; at < lacking.length && spellings.hasRoom; at++) spelt.push(spellings.add(lacking[at]));
    let column = 0;
    for (const table of tables) {
      kernel.sumNgrams(table, spellings.count, column, width);
      column += table.width;
    }
    for (const word of spelt) this.writeRow(word);
    return first + spelt.length;
  }

  private writeRow(word: Spelt): void {
    const { kernel, width, joins, columns, owners, noPriors } = this.layout;
    const from = 2 * width * word.spelling;
    const role = words.flags[word.word];
    if (word.marks > 0)
      kernel.takeCheaper(from, from + 2 * width, width, word.marks * inUnits(parameters.words.markCost));
    const { sums, rows, wordRows } = kernel.views;
    for (const { into, from: other, price } of joins) {
      if (sums[from + other] + price >= sums[from + into]) continue;
      sums[from + into] = sums[from + other] + price;
      sums[from + width + into] = sums[from + width + other];
    }
    const best = kernel.cheapest(from, noPriors, owners);
    const least = best === NONE ? 0 : sums[from + columns[best]];
    kernel.soften(from, width, wordRows[word.word], least, role & NAME ? this.forNames : this.forWords);
    rows[wordRows[word.word] - 1] = best === NONE ? 0 : this.unknownLeadOf(word, least, best);
  }

  private unknownLeadOf({ word, positions }: Spelt, least: number, best: number): number {
    const lead = least - positions * this.unknownCosts[best];
    const isName = words.flags[word] & NAME;
    if (lead < 0) return -Math.round(soften(-lead, isName ? this.forNames : this.forWords));
    // A name fits no language well, which is no sign of an unknown one.
    return isName ? 0 : Math.round(soften(lead, this.forWords));
  }
}

/** Equation 6. The kernel does the same to every column. */
export function soften(excess: number, { knee, slope, weight, most }: Softening): number {
  return Math.min(most, weight * Math.min(excess, knee + slope * (excess - knee)));
}

/**
 * In nats for each position, the cost above which a text is not this corpus's. A corpus predicts its own language
 * better than its letter frequencies alone do, and other languages worse, so the line lies near their entropy.
 */
function unknownCostOf({ entropy, distinctWords, baseCost }: CorpusFigures): number {
  const { allowance, allowanceSlope, alphabetEntropy, subjectAllowance } = parameters.unknown;
  const further =
    allowance - allowanceSlope * Math.log(distinctWords) + subjectAllowance * Math.max(0, entropy - alphabetEntropy);
  return baseCost + Math.min(entropy + further, -Math.log(parameters.training.unseenLetter));
}

function inUnits(nats: number): number {
  return Math.round(nats * COST_UNITS);
}
