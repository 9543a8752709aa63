// What the punctuation and blanks between two words amount to. Intl.Segmenter finds sentences more exactly, but takes
// far longer than all the rest of scoring.

import { BLOCK_END, BRACKET, BREAK, COMPLEX, FULL_STOP, IGNORED, LETTER, NEWLINE, PAUSE } from '../codes';
import { SEPARATOR, SPACE, WIDE_STOP } from '../codes';
import { classAt, isSmallAt, unitAt } from './memory';
import { startOf } from './words';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Where the last `breakAt` stopped. */
export let breakEnd = 0;

/** Takes the punctuation and blanks that start at `start`, and tells which `BREAK` from `soft` up they make, or 0. */
export function breakAt(start: i32, length: i32): i32 {
  let found = 0;
  /** A full stop or colon counts once a blank follows it, perhaps after closing quotes. */
  let pending = 0;
  let newlines = 0;
  let end = start;
  for (; end < length; end++) {
    const kind = classAt(end);
    if (kind >= LETTER) break;
    if (kind == FULL_STOP) pending = BREAK.sentence;
    else if (kind == SPACE) found = max(found, pending);
    else if (kind == NEWLINE) {
      if (unitAt(end) != CARRIAGE_RETURN || unitAt(end + 1) != LINE_FEED || end + 1 == length) newlines++;
      found = max(max(found, pending), newlines > 1 ? BREAK.block : BREAK.soft);
    } else if (kind == PAUSE) pending = max(pending, BREAK.soft);
    else if (kind == WIDE_STOP) found = max(found, BREAK.sentence);
    else if (kind == BLOCK_END) found = BREAK.block;
    else if (kind != IGNORED && ((kind != SEPARATOR && kind != BRACKET) || found > 0)) break;
  }
  breakEnd = end;
  const isWrapped = found == BREAK.soft && pending == 0 && isSmallAt(end);
  return isWrapped ? 0 : found;
}

/** The break before a word inside a segment. A line that ends there is a wrapped one, and stands for a space. */
export function breakBeforeWord(word: i32): i32 {
  const start = startOf(word);
  let at = start - 1;
  while (at > 0 && isInGap(at - 1)) at--;
  if (at >= 0 && classAt(at) == NEWLINE) while (at + 1 < start && isBlank(at + 1)) at++;
  return at + 1 < start && isInGap(start - 1) ? BREAK.phrase : BREAK.word;
}

/** Where that break lies: an opening quotation mark goes with the word. */
export function edgeBeforeWord(word: i32): i32 {
  let at = startOf(word);
  while (at > 0 && isInGap(at - 1) && !isBlank(at - 1)) at--;
  return at;
}

/** Half of a surrogate pair is taken for part of an emoji. */
function isInGap(index: i32): bool {
  const kind = classAt(index);
  return (kind > COMPLEX && kind < LETTER) || (unitAt(index) & 0xf800) == 0xd800;
}

function isBlank(index: i32): bool {
  const kind = classAt(index);
  return kind == SPACE || kind == NEWLINE || kind == BLOCK_END;
}
