import * as Kind from './folding';
import { classify, FIRST_LETTER, foldAfter, FOLDED } from './folding';
import { blankNoise } from './noise';

/** What comes before a segment, from the weakest sign of a new sentence to the strongest. */
export const BREAK = { soft: 1, sentence: 2, block: 3 } as const;

/**
 * The fields of a segment: its span in the text, where its words end in `units`, the break before it, and how many of
 * its words after the first are capitalised as names are.
 */
export const SEGMENT = { start: 0, end: 1, unitsEnd: 2, breakBefore: 3, names: 4, fields: 5 } as const;

/** Longer stretches are cut, so that the scoring kernel's 16-bit sums of a byte a word cannot overflow. */
const MOST_WORDS_IN_SEGMENT = 250;
/** Longer runs of letters, which are clauses of Chinese or Thai, count as several words. */
export const LONGEST_WORD = 32;
/** One character can fold to 18. */
const HEADROOM = 2 * LONGEST_WORD;

/**
 * Splits prose into folded words, and those into segments: sentences, or parts of them that a line break or colon
 * sets off. It reuses its arrays, so a result is good until the next `scan`.
 */
export class WordScanner {
  /** The letters of each word, then a 0. */
  units = new Uint16Array(1024);
  unitCount = 0;
  /** `SEGMENT.fields` numbers for each. Every segment has a word. */
  segments = new Int32Array(64 * SEGMENT.fields);
  segmentCount = 0;

  /** A break is passed over while the segment has fewer than `leastUnits`, which bounds their number in huge texts. */
  scan(prose: string, leastUnits = 1): this {
    const text = blankNoise(prose);
    const { length } = text;
    let units = this.reserve(0, length);
    let count = 0;
    let wordStart = 0;
    let words = 0;
    let names = 0;
    let segmentStart = 0;
    let segmentUnits = 0;
    let breakBefore: number = BREAK.block;
    let breakAtSpace = 0;
    let lastNewline = -1;
    this.segmentCount = 0;

    for (let index = 0; index <= length; index++) {
      let kind: number = Kind.BLOCK_END;
      // The hot loop: plain letters, to the end of the word.
      const limit = Math.min(length, index + LONGEST_WORD - (count - wordStart));
      while (index < limit && (kind = FOLDED[text.charCodeAt(index)]) >= FIRST_LETTER) {
        units[count++] = kind;
        index++;
      }
      if (index >= limit) kind = index < length ? Kind.SEPARATOR : Kind.BLOCK_END;
      const cutShort = index >= limit && index < length;

      if (kind === Kind.UNCLASSIFIED) {
        classify(text.charCodeAt(index--));
        continue;
      }
      if (kind === Kind.IGNORED) continue;
      if (kind === Kind.COMPLEX) {
        const codePoint = text.codePointAt(index) ?? 0;
        const inWord = count > wordStart;
        const letters = foldAfter(inWord ? units[count - 1] : 0, codePoint);
        if (codePoint > 0xffff) index++;
        if (letters !== null) {
          if (inWord) count--;
          units = this.reserve(count, length - index);
          for (let at = 0; at < letters.length; at++) units[count++] = letters.charCodeAt(at);
          continue;
        }
      }

      if (count > wordStart) {
        const startsUpper = text.charCodeAt(index - (count - wordStart)) !== units[wordStart];
        if (startsUpper && words > 0 && text.charCodeAt(index - 1) === units[count - 1]) names++;
        units[count++] = 0;
        wordStart = count;
        words++;
        breakAtSpace = 0;
        lastNewline = -1;
      }
      if (cutShort) index--;

      let found: number = words === MOST_WORDS_IN_SEGMENT ? BREAK.soft : 0;
      if (kind === Kind.SPACE) found = Math.max(found, breakAtSpace);
      else if (kind === Kind.FULL_STOP) breakAtSpace = BREAK.sentence;
      else if (kind === Kind.DIGIT) breakAtSpace = 0;
      else if (kind === Kind.PAUSE) breakAtSpace ||= BREAK.soft;
      else if (kind === Kind.WIDE_STOP) found = BREAK.sentence;
      else if (kind === Kind.BLOCK_END) found = BREAK.block;
      else if (kind === Kind.NEWLINE) {
        const endsCrLf = lastNewline === index - 1 && text.startsWith('\r\n', lastNewline);
        found = lastNewline < 0 || endsCrLf ? Math.max(BREAK.soft, breakAtSpace) : BREAK.block;
        lastNewline = index;
      }
      if (found === 0) continue;

      if (words === 0) {
        breakBefore = Math.max(breakBefore, found);
        segmentStart = index + 1;
      } else if (count - segmentUnits >= leastUnits || words === MOST_WORDS_IN_SEGMENT || index === length) {
        this.addSegment(segmentStart, Math.min(index + 1, length), count, breakBefore, names);
        segmentStart = index + 1;
        segmentUnits = count;
        breakBefore = found;
        words = names = 0;
      }
      breakAtSpace = 0;
    }
    this.unitCount = count;
    return this;
  }

  /** Makes room for all that `characters` more plain characters can add. */
  private reserve(used: number, characters: number): Uint16Array<ArrayBuffer> {
    const needed = used + characters + Math.ceil(characters / LONGEST_WORD) + HEADROOM;
    if (needed > this.units.length) {
      const larger = new Uint16Array(needed + (needed >> 2));
      larger.set(this.units.subarray(0, used));
      this.units = larger;
    }
    return this.units;
  }

  private addSegment(start: number, end: number, unitsEnd: number, breakBefore: number, names: number): void {
    const at = this.segmentCount++ * SEGMENT.fields;
    if (at === this.segments.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.segments);
      this.segments = larger;
    }
    this.segments[at + SEGMENT.start] = start;
    this.segments[at + SEGMENT.end] = end;
    this.segments[at + SEGMENT.unitsEnd] = unitsEnd;
    this.segments[at + SEGMENT.breakBefore] = breakBefore;
    this.segments[at + SEGMENT.names] = names;
  }
}
