import { BLOCK_END, FULL_STOP, IGNORED, kindOf, NEWLINE, PAUSE, SEPARATOR, SPACE, WIDE_STOP } from './folding';

/** What comes before a segment, from the weakest sign of a new sentence to the strongest. */
export const BREAK = { soft: 1, sentence: 2, block: 3 } as const;

// Intl.Segmenter finds sentences more exactly, but takes far longer than all the rest of scoring.

/** Takes the punctuation and blanks that start at `start`, and tells which `BREAK` they make, or 0. */
export function breakAt(text: string, start: number): { end: number; found: number } {
  let found = 0;
  /** A full stop or colon counts once a blank follows it, perhaps after closing quotes. */
  let pending = 0;
  let newlines = 0;
  let end = start;
  for (; end < text.length; end++) {
    const kind = kindOf(text.charCodeAt(end));
    if (kind === FULL_STOP) pending = BREAK.sentence;
    else if (kind === PAUSE) pending ||= BREAK.soft;
    else if (kind === WIDE_STOP) found = Math.max(found, BREAK.sentence);
    else if (kind === BLOCK_END) found = BREAK.block;
    else if (kind === SPACE) found = Math.max(found, pending);
    else if (kind === NEWLINE) {
      if (text[end] !== '\r' || text[end + 1] !== '\n') newlines++;
      found = Math.max(found, pending, newlines > 1 ? BREAK.block : BREAK.soft);
    } else if (kind !== IGNORED && (kind !== SEPARATOR || found > 0)) break;
  }
  return { end, found };
}
