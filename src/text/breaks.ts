// What the punctuation and blanks between two words amount to. Intl.Segmenter finds sentences more exactly, but takes
// far longer than all the rest of scoring.

import * as Kind from './character-kinds';
import { classAt } from './characters';

/**
 * From the weakest sign of a change of language to the strongest: a space; a comma, a quotation mark or markup; a line
 * end, a colon or a change of script; the end of a sentence; the end of a block.
 */
export enum Break {
  word,
  phrase,
  line,
  sentence,
  block,
}

/**
 * Reads the punctuation and blanks from `start` on: where they end, and the break that they make if it is a line's or
 * more.
 */
export function breakAt(text: string, start: number): { found: Break; end: number } {
  let found = Break.word;
  /** A full stop or colon counts once a blank follows it, perhaps after closing quotes. */
  let pending = Break.word;
  let newlines = 0;
  let end = start;
  for (; end < text.length; end++) {
    const kind = classAt(text, end);
    if (kind === Kind.FULL_STOP) pending = Break.sentence;
    else if (kind === Kind.SPACE) found = Math.max(found, pending);
    else if (kind === Kind.NEWLINE) {
      if (!text.startsWith('\r\n', end)) newlines++;
      found = Math.max(found, pending, newlines > 1 ? Break.block : Break.line);
    } else if (kind === Kind.PAUSE) pending = Math.max(pending, Break.line);
    else if (kind === Kind.WIDE_STOP) found = Math.max(found, Break.sentence);
    else if (kind === Kind.BLOCK_END) found = Break.block;
    else if (kind !== Kind.IGNORED && (found || (kind !== Kind.SEPARATOR && kind !== Kind.BRACKET))) break;
  }
  const isWrapped = found === Break.line && !pending && end < text.length && text[end] !== text[end].toUpperCase();
  return { found: isWrapped ? Break.word : found, end };
}

/** The break before a word inside a sentence. A line that ends there is a wrapped one, and stands for a space. */
export function breakBeforeWord(text: string, start: number): Break {
  let at = start - 1;
  while (at > 0 && isInGap(text, at - 1)) at--;
  if (at >= 0 && classAt(text, at) === Kind.NEWLINE) while (at + 1 < start && isBlank(text, at + 1)) at++;
  return at + 1 < start && isInGap(text, start - 1) ? Break.phrase : Break.word;
}

/** Where that break lies: an opening quotation mark goes with the word. */
export function edgeBeforeWord(text: string, start: number): number {
  let at = start;
  while (at > 0 && isInGap(text, at - 1) && !isBlank(text, at - 1)) at--;
  return at;
}

/** Half of a surrogate pair is taken for part of an emoji. */
function isInGap(text: string, index: number): boolean {
  const kind = classAt(text, index);
  return (kind > Kind.COMPLEX && kind < Kind.LETTER) || (text.charCodeAt(index) & 0xf800) === 0xd800;
}

function isBlank(text: string, index: number): boolean {
  const kind = classAt(text, index);
  return kind === Kind.SPACE || kind === Kind.NEWLINE || kind === Kind.BLOCK_END;
}
