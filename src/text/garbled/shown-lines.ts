// The lines of some prose as a reader is shown them, and the way back from their characters to the source.
import { BLOCK_BREAK, FILLER, type ProseChunk, type Span, type TextEdit } from '../prose';
import { LOST, type Reading } from './undo';

export interface ShownLine extends Span {
  readonly chunk: ProseChunk;
  /** The source that the chunk stands for. */
  readonly source: string;
  /** Without filler. A soft hyphen in it is a true one, as garbled text has for the byte AD. */
  readonly text: string;
  /** For each of its UTF-16 units, the offset in the chunk. Without it, they follow on from `start`. */
  readonly offsets?: readonly number[];
}

const LINE = new RegExp(`[^ \\t\\r\\n${BLOCK_BREAK}](?:[^\\r\\n${BLOCK_BREAK}]*)`, 'g');
const ESCAPE = /\\u[\da-f]{4}|&(?:amp;)*#?\w+;/iy;
const SOFT_HYPHEN = /\xad|\\u00ad|&(?:amp;)*(?:shy|#0*173|#x0*ad);/iy;

/** Those that go beyond ASCII, or have a row of question marks. No other can be garbled. */
export function shownLinesOf(chunk: ProseChunk, source: string): ShownLine[] {
  const lines: ShownLine[] = [];
  for (const { 0: match, index } of chunk.text.matchAll(LINE)) {
    if (!/[^\0-\x7f\xad]|\?\?\?/.test(match)) continue;
    // A reader may have trimmed the no-break space that ends a garbled `à`.
    const prose = source[index + match.length] === '\xa0' ? `${match}\xa0` : match;
    const { text, offsets } = source.startsWith(prose, index) ? { text: prose } : shown(prose, index, source);
    let { length } = text;
    while (text[length - 1] === ' ') length--;
    const line = { chunk, source, text: text.slice(0, length), offsets, start: chunk.start + index, end: 0 };
    if (length > 0) lines.push({ ...line, end: spanOfUnit(line, length - 1).end });
  }
  return lines;
}

function shown(prose: string, start: number, source: string): Pick<ShownLine, 'text' | 'offsets'> {
  let text = '';
  let last = '';
  const offsets: number[] = [];
  for (let at = start; at < start + prose.length; at++) {
    let character = prose[at - start];
    if (character === ' ' || character === FILLER) {
      // Readers take a soft hyphen for filler, and a no-break space for a blank.
      if (last > '\x7f' && lengthAt(SOFT_HYPHEN, source, at) > 0) character = FILLER;
      else if (last > '\x7f' && source[at] === '\xa0') character = source[at];
      else if (character === FILLER) continue;
    }
    // In PHP and PO files `\xc3\xa9` is the bytes of `é`, and sound.
    text += last = source[at] === '\\' && source[at + 1] === 'x' ? ' ' : character;
    offsets.push(at);
    const isHalf = character >= '\ud800' && character < '\udc00';
    if (character > '\x7f' && !isHalf) at += Math.max(0, lengthAt(ESCAPE, source, at) - 1);
  }
  return { text, offsets };
}

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex - at : 0;
}

/** Where a unit of a line is written in the document: as itself, or as an escape or entity. */
export function spanOfUnit({ chunk, source, text, offsets, start }: ShownLine, index: number): Span {
  const at = offsets ? offsets[index] : start - chunk.start + index;
  const length = (source[at] !== text[index] && lengthAt(ESCAPE, source, at)) || 1;
  return { start: chunk.start + at, end: chunk.start + at + length };
}

/**
 * The edits that turn a line into a reading of it. They touch only the characters that differ, so markup and
 * placeholders stay, and what was escaped is escaped again. Undefined if they might lose text or change the syntax.
 * `splitsPairs` says whether the format escapes a character beyond U+FFFF as two halves.
 */
export function editsTo(reading: Reading, line: ShownLine, splitsPairs: boolean): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  for (let index = 0, from = 0, to = 0; index < line.text.length; index++, from = to) {
    while (reading.origins[to] === index) to++;
    const [old, text] = [line.text[index], reading.text.slice(from, to)];
    if (text.includes(LOST)) return undefined;
    if (text === old) continue;
    const span = spanOfUnit(line, index);
    const written = line.source.slice(span.start - line.chunk.start, span.end - line.chunk.start);
    if (MAY_BE_SYNTAX.test(text) || (written.length === 1 && (written !== old || /[\\"'<>&`]/.test(old))))
      return undefined;
    edits.push({ ...span, text: written === old ? text : escapedLike(written, text, splitsPairs) });
  }
  return edits;
}

/** ASCII's marks, and what YAML, XML or JavaScript refuse or take for a line end. */
const MAY_BE_SYNTAX = /[\0-/:-@[-`{-\x9f\u2028\u2029\ufffe\uffff]/;

function escapedLike(example: string, text: string, splitsPairs: boolean): string {
  const hex = (character: string): string => character.codePointAt(0)!.toString(16).padStart(4, '0');
  const [ampersand] = /^&(?:amp;)*/.exec(example) ?? [];
  if (ampersand) return text.replace(/[^]/gu, (character) => `${ampersand}#${character.codePointAt(0)};`);
  const escape = (unit: string): string => `\\u${/[A-F]/.test(example) ? hex(unit).toUpperCase() : hex(unit)}`;
  return text.replace(splitsPairs ? /[^]/g : /[\0-\uffff]/gu, escape);
}
