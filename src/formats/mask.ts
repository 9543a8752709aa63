import { BLOCK_BREAK, FILLER, type Span } from '../text/prose';
import { readDirectives } from './directives';
import type { Declare } from './tags';

const SPACE_CODE = 32;
const FILLER_CODE = FILLER.charCodeAt(0);
const BREAK_CODE = BLOCK_BREAK.charCodeAt(0);

/** Well under the number of arguments that a call may take. */
const CODES_PER_CALL = 8192;

/** A replacer that blanks what a pattern matched. */
export function blanks(match: string): string {
  return ' '.repeat(match.length);
}

/** A replacer that hides what a pattern matched without splitting a word. */
export function filler(match: string): string {
  return FILLER.repeat(match.length);
}

/** What a reader paints a source's prose on. It starts out blank. */
export class Mask {
  /** The strings that the source marks as not translated yet, in order. */
  readonly unfinished: Span[] = [];
  /** Where the strings are that have nothing in them. */
  readonly empty: number[] = [];
  /** Whether a value, or a part of one, was left out for being no prose. */
  hasNonProse = false;
  private readonly codes: Uint16Array;

  constructor(
    readonly source: string,
    readonly declare: Declare,
  ) {
    this.codes = new Uint16Array(source.length).fill(SPACE_CODE);
  }

  /** Shows the source as it stands. */
  keep(start: number, end: number): void {
    for (let at = start; at < end; at++) this.codes[at] = this.source.charCodeAt(at);
  }

  /** Shows `text`, which is no longer than the range, in place of the source. */
  put(start: number, end: number, text: string): void {
    for (let index = 0; index < text.length; index++) this.codes[start + index] = text.charCodeAt(index);
    this.join(start + text.length, end);
  }

  /** Hides markup without splitting a word that it stands in. */
  join(start: number, end: number): void {
    for (let at = start; at < end; at++) this.codes[at] = FILLER_CODE;
  }

  /** Ends a block on the character at `at`, which must not be prose. */
  endBlock(at: number): void {
    if (at < this.codes.length) this.codes[at] = BREAK_CODE;
  }

  /** Where the block that holds `at` ends, after its break. */
  blockEnd(at: number): number {
    return this.codes.indexOf(BREAK_CODE, at) + 1 || this.codes.length;
  }

  /** Takes note of any spell-checker directives in a comment that is not prose. */
  noteComment(start: number, end: number): void {
    readDirectives(this.source.slice(start, end), start, this.declare);
  }

  text(start = 0, end = this.codes.length): string {
    const codes = this.codes.subarray(start, end);
    blankLooseFiller(codes);
    const parts: string[] = [];
    for (let at = 0; at < codes.length; at += CODES_PER_CALL) {
      parts.push(Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, at + CODES_PER_CALL)) as string);
    }
    return parts.join('');
  }
}

/** Filler beside white space joins nothing, and would hide a blank line or the end of a sentence. */
function blankLooseFiller(codes: Uint16Array): void {
  for (let start = codes.indexOf(FILLER_CODE); start >= 0;) {
    let end = start;
    while (end < codes.length && codes[end] === FILLER_CODE) end++;
    const joins = start > 0 && end < codes.length && codes[start - 1] > SPACE_CODE && codes[end] > SPACE_CODE;
    if (!joins) codes.fill(SPACE_CODE, start, end);
    start = codes.indexOf(FILLER_CODE, end);
  }
}
