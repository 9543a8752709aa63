// A word's cost and variance for each label: the sum over its n-grams (equation 5 of docs/models.md), and then what is
// added to the GP: plain spellings, softening, names, and the unknown language.

import { parameters } from '../../base/parameters';
import { PLAIN_SPELLINGS } from '../../text/characters';
import { HABITUALLY_MARKED, NAME } from '../../text/roles';
import { LATIN, letterWorth } from '../../text/scripts';
import { BOUNDARY } from '../../text/word-counts';
import { lengthOf, words } from '../../text/words';
import { MOST_SPELLINGS, NONE, type Softening } from './kernel/kernel';
import type { Layout, Variety } from './layout';
import { type CorpusFigures, COST_UNITS } from './table';

/** By UTF-16 unit: whether it has a plain spelling, or is a Han character. */
const [MARKED, HAN] = [1, 2];
const LETTER_KINDS = new Uint8Array(0x10000).fill(HAN, 0x3400, 0xa000);
for (const letter of PLAIN_SPELLINGS.keys()) LETTER_KINDS[letter.charCodeAt(0)] = MARKED;

/** A word that the cache lacks. */
interface NewWord {
  readonly word: number;
  readonly row: number;
  /** Its letters and its end. */
  positions: number;
  /** How many changes its plain spelling takes. */
  marks: number;
  hanLetters: number;
}

/** Scores words of the last scan against one script's varieties. */
export class WordScorer {
  /** For each variety, what a position costs an unknown language in a word that the variety fits best. */
  private readonly unknownCosts: readonly number[];
  private readonly forWords: Softening;
  private readonly forNames: Softening;
  private first = 0;
  private spellings = 0;

  constructor(
    readonly layout: Layout,
    varieties: readonly Variety[],
  ) {
    this.unknownCosts = varieties.map(({ sources }) => COST_UNITS * unknownCostOf(sources[0]));
    const { softFrom, softSlope, nameWeight, mostForName } = parameters.words;
    this.forWords = { knee: inUnits(softFrom), slope: softSlope, weight: 1, most: 255 };
    this.forNames = { knee: inUnits(softFrom), slope: softSlope, weight: nameWeight, most: inUnits(mostForName) };
  }

  /** Takes at most MOST_WORDS in hand, and sets the kernel's `wordRows` for them. */
  take(from: number, to: number): void {
    const { cache, kernel, seed, width } = this.layout;
    const { hashes, flags } = words;
    const { wordRows } = kernel.views;
    const added: NewWord[] = [];
    cache.prepare(from, to, width);
    for (let word = from; word < to; word++) {
      const { next } = cache;
      const row = cache.rowOf(hashes[2 * word] ^ ((seed << 8) | (flags[word] << 6)), hashes[2 * word + 1], width);
      if (row === next) added.push({ word, row, positions: 0, marks: 0, hanLetters: 0 });
      wordRows[word - from] = row;
    }
    this.first = from;
    for (let next = 0; next < added.length;) next = this.scoreSome(added, next);
  }

  /** In a table's units, how much better an unknown language fits these words in hand than each one's best label. */
  unknownLead(from: number, to: number): number {
    const { rows, wordRows } = this.layout.kernel.views;
    let lead = 0;
    for (let word = from; word < to; word++) lead += (rows[wordRows[word - this.first] - 1] << 16) >> 16;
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
  private scoreSome(added: readonly NewWord[], first: number): number {
    const { kernel, tables, width } = this.layout;
    kernel.views.spellingEnds[0] = 2;
    this.spellings = 0;
    let end = first;
    for (; end < added.length && this.spellings + 2 <= MOST_SPELLINGS; end++) {
      this.spellAsItStands(added[end]);
      if (added[end].marks > 0) this.spellPlainly(added[end]);
    }
    let column = 0;
    for (const table of tables) {
      kernel.sumNgrams(table, this.spellings, column, width);
      column += table.width;
    }
    for (let at = first, sums = 0; at < end; at++) {
      this.writeRow(added[at], sums);
      sums += 2 * width * (added[at].marks > 0 ? 2 : 1);
    }
    return end;
  }

  /** But a stretched letter, three or more in a row, stands twice. */
  private spellAsItStands(word: NewWord): void {
    const { letters, firstLetters } = words;
    const { letters: spelt, spellingEnds } = this.layout.kernel.views;
    const start = spellingEnds[this.spellings];
    let end = start;
    let marks = 0;
    let hanLetters = 0;
    for (
      let at = firstLetters[word.word], last = firstLetters[word.word + 1], before = 0, repeats = 0;
      at < last;
      at++
    ) {
      const letter = letters[at];
      repeats = (repeats + 1) * Number(letter === before);
      before = spelt[end] = letter;
      if (repeats < 2) end++;
      else if (repeats === 2) marks++;
      marks += LETTER_KINDS[letter] & MARKED;
      hanLetters += LETTER_KINDS[letter] >> 1;
    }
    word.marks = marks;
    word.hanLetters = hanLetters;
    word.positions = this.endSpelling(end) - start;
  }

  /** Without its optional marks and ligatures, and with a stretched letter once. */
  private spellPlainly(word: NewWord): void {
    const { letters, firstLetters } = words;
    const { letters: spelt, spellingEnds } = this.layout.kernel.views;
    let end = spellingEnds[this.spellings];
    for (let at = firstLetters[word.word], next = at; at < firstLetters[word.word + 1]; at = next) {
      const letter = letters[at];
      while (next < firstLetters[word.word + 1] && letters[next] === letter) next++;
      if (next - at < 3) next = at + 1;
      const plain = LETTER_KINDS[letter] === MARKED ? PLAIN_SPELLINGS.get(String.fromCharCode(letter)) : undefined;
      if (plain === undefined) spelt[end++] = letter;
      else for (let part = 0; part < plain.length; part++) spelt[end++] = plain.charCodeAt(part);
      if (plain?.length === 2) word.positions++;
    }
    this.endSpelling(end);
  }

  private endSpelling(end: number): number {
    const { letters, spellingEnds } = this.layout.kernel.views;
    letters[end] = BOUNDARY;
    return (spellingEnds[++this.spellings] = end + 1);
  }

  /** Its sums begin at `from`. Those of its plain spelling follow, if it has one. */
  private writeRow(word: NewWord, from: number): void {
    const { kernel, width, joins, columns, owners, noPriors } = this.layout;
    const role = words.flags[word.word];
    if (word.marks > 0) {
      const { markCost, habitualMarkCost } = parameters.words;
      const price = word.marks * inUnits(role & HABITUALLY_MARKED ? habitualMarkCost : markCost);
      kernel.takeCheaper(from, from + 2 * width, width, price);
    }
    const { sums, rows } = kernel.views;
    for (const { into, from: other, price } of joins) {
      if (sums[from + other] + price >= sums[from + into]) continue;
      sums[from + into] = sums[from + other] + price;
      sums[from + width + into] = sums[from + width + other];
    }
    const best = kernel.cheapest(from, noPriors, owners);
    const least = best === NONE ? 0 : sums[from + columns[best]];
    kernel.soften(from, width, word.row, least, role & NAME ? this.forNames : this.forWords);
    rows[word.row - 1] = best === NONE ? 0 : this.unknownLeadOf(word, least, best);
  }

  private unknownLeadOf({ word, positions, hanLetters }: NewWord, least: number, best: number): number {
    const { hanAllowance, mostForWord, mostForLetter } = parameters.unknown;
    const lead = least - positions * this.unknownCosts[best] - hanLetters * hanAllowance * COST_UNITS;
    const isName = words.flags[word] & NAME;
    if (lead < 0) return -Math.round(soften(-lead, isName ? this.forNames : this.forWords));
    // A name fits no language well, which is no sign of an unknown one.
    return isName ? 0 : Math.round(Math.min(lead, COST_UNITS * (mostForWord + mostForLetter * lengthOf(word))));
  }
}

/** Equation 6. The kernel does the same to every column. */
export function soften(excess: number, { knee, slope, weight, most }: Softening): number {
  return Math.min(most, weight * Math.min(excess, knee + slope * (excess - knee)));
}

/**
 * In nats for each position, the cost above which a text is not this corpus's. A corpus predicts its own language better
 * than its letter frequencies alone do, and other languages worse, so the line lies near their entropy.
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
