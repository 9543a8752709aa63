// Splits prose into folded words, and those into sentences. A line break or a colon also ends a sentence, and so does a
// change of script. Terms in another script say nothing about their sentence's language, and are left out.

import { Break, breakAt, edgeBeforeWord } from './breaks';
import { COMPLEX, FIRST_GAP, LETTER } from './character-kinds';
import { classAt, foldWord } from './characters';
import { blankFiller, TELLTALES } from './filler';
import { LONGEST_TEXT, setText, takeSimpleWords } from './kernel/kernel';
import { blankNonWords, isNumeral, LOW_NUMERALS } from './non-words';
import type { Span } from './prose';
import { endOfScript, hostScript, isInCapitals, isText, settleRoles } from './roles';
import { addWord, lengthOf, removeWords, spell, words } from './words';

/** Longer sentences are cut, so that 16-bit sums of a byte a word cannot overflow. */
const MOST_WORDS_IN_SENTENCE = 128;

export interface Sentence extends Span {
  /** Its `words`, of which it has at least one. */
  readonly from: number;
  readonly to: number;
  readonly breakBefore: Break;
  readonly script: number;
}

/** A part of a text. Its words are in `words`, until the next part of any text is scanned. */
export interface Scan {
  /** Where it begins in the text. All other offsets are from there. */
  readonly offset: number;
  /** With all that is no language's blanked. */
  readonly text: string;
  readonly sentences: readonly Sentence[];
}

/** A break is passed over while its sentence is shorter than `leastLength`, which bounds their number in huge texts. */
export function* scan(prose: string, leastLength = 0): Generator<Scan> {
  for (let offset = 0, end; offset < prose.length; offset = end) {
    end = endOfPart(prose, offset);
    const scanner = new Scanner(offset, blankNonWords(prose.slice(offset, end)), leastLength);
    yield scanner.hasFiller ? new Scanner(offset, blankFiller(scanner.text), leastLength) : scanner;
  }
}

/** Up to the last sentence end, or else the last blank, or else the last whole character. */
const PARTS = [/^[^]*(?:[.!?]\s+|[。\f]|\n\n)(?=\p{L})/u, /^[^]*\s/, /^[^]*[^\ud800-\udbff]|[^]+/];

function endOfPart(prose: string, start: number): number {
  if (prose.length - start <= LONGEST_TEXT) return prose.length;
  const half = start + LONGEST_TEXT / 2;
  const rest = prose.slice(half, start + LONGEST_TEXT);
  return half + PARTS.reduce((found, part) => found || (part.exec(rest)?.[0].length ?? 0), 0);
}

export function hasWords(text: string): boolean {
  if (!/[a-z\x80-\uffff]/i.test(text)) return false;
  for (const part of [text.slice(0, 200).replace(/\S*$/, ''), text]) {
    for (const { sentences } of scan(part)) if (sentences.length > 0) return true;
  }
  return false;
}

/** Set for the first bits of the hash of each word to look out for. Spelling every word would take far longer. */
const watched = new Uint8Array(1 << 16);
for (const word of [...TELLTALES, ...LOW_NUMERALS]) {
  addWord(word, 0, 0, 0);
  watched[signOf(words.count - 1)] = 1;
}

function signOf(word: number): number {
  return words.hashes[2 * word + 1] >>> 16;
}

class Scanner implements Scan {
  readonly sentences: Sentence[] = [];
  hasFiller = false;

  // The sentence in progress.
  private firstWord = 0;
  private start = 0;
  private breakBefore = Break.block;
  /** The word that took the place of the last numeral. */
  private afterNumeral = -1;

  constructor(
    readonly offset: number,
    readonly text: string,
    private readonly leastLength: number,
  ) {
    setText(text);
    words.count = 0;
    for (let at = 0; (at = takeSimpleWords(at, this.firstWord + MOST_WORDS_IN_SENTENCE)) < text.length;) {
      const kind = classAt(text, at);
      if (kind < LETTER && kind !== COMPLEX) at = kind < FIRST_GAP ? this.takeBreak(at) : at + 1;
      else if (words.count - this.firstWord < MOST_WORDS_IN_SENTENCE) at = this.takeAnyWord(at);
      else this.endSentence(at, Break.line);
    }
    this.endSentence(text.length, Break.block);
  }

  /** These two return where they end. */
  private takeAnyWord(start: number): number {
    const { letters, script, flags, end } = foldWord(this.text, start);
    if (script !== undefined && letters !== '') addWord(letters, start, script, flags);
    return end;
  }

  private takeBreak(start: number): number {
    const { found, end } = breakAt(this.text, start);
    if (found && (words.count === this.firstWord || end - this.start >= this.leastLength)) this.endSentence(end, found);
    return end;
  }

  private endSentence(end: number, found: Break): void {
    this.examineWords();
    if (words.count > this.firstWord) {
      settleRoles(this.firstWord);
      if (endOfScript(this.firstWord) < words.count) this.separateScripts();
      this.addSentence(words.count, end, found);
    }
    this.breakBefore = Math.max(this.breakBefore, found);
    this.start = end;
    if (found === Break.block) this.afterNumeral = -1;
  }

  /** Drops the sentence's Roman numerals, and notes any sign of filler. */
  private examineWords(): void {
    const { flags } = words;
    for (let word = this.firstWord; word < words.count; word++) {
      const inCapitals = flags[word] !== 0 && isInCapitals(word);
      if (!inCapitals && !watched[signOf(word)]) continue;
      const spelling = spell(word);
      this.hasFiller ||= TELLTALES.includes(spelling);
      if (!isNumeral(spelling, inCapitals, word === this.afterNumeral)) continue;
      removeWords(word, word + 1);
      this.afterNumeral = word--;
    }
  }

  /** Drops the terms in other scripts, and ends the sentence wherever the script still changes. */
  private separateScripts(): void {
    const { starts, scripts } = words;
    const host = hostScript(this.firstWord);
    for (let from = this.firstWord; from < words.count;) {
      const to = endOfScript(from);
      const length = starts[to - 1] + lengthOf(to - 1) - starts[from];
      if (scripts[from] !== host && !(isText(from, to) && length >= this.leastLength)) {
        removeWords(from, to);
        continue;
      }
      if (scripts[from] !== scripts[this.firstWord]) {
        this.addSentence(from, edgeBeforeWord(this.text, starts[from]), Break.line);
      }
      from = to;
    }
  }

  private addSentence(to: number, end: number, breakAfter: Break): void {
    const { start, firstWord: from, breakBefore } = this;
    this.sentences.push({ start, end, from, to, breakBefore, script: words.scripts[from] });
    this.firstWord = to;
    this.start = end;
    this.breakBefore = breakAfter;
  }
}
