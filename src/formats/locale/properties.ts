import { ESCAPES, Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { fromTop } from '../reader';
import { linesOf } from '../scanning';
import { paintMessage } from './message';

/** Comments, and the section headings of INI files, which VS Code often opens as properties. */
const NO_ENTRY = /^\s*[#!;[]/;

export const properties = fromTop(paintProperties);

function paintProperties(mask: Mask): void {
  let entryStart: number | undefined;
  for (const { start, end, text } of linesOf(mask.source)) {
    if (entryStart === undefined && NO_ENTRY.test(text)) {
      mask.noteComment(start, end);
      continue;
    }
    entryStart ??= end - text.trimStart().length;
    if (isContinued(text)) continue;
    paintEntry(mask, entryStart, end);
    entryStart = undefined;
  }
  if (entryStart !== undefined) paintEntry(mask, entryStart, mask.source.length);
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function paintEntry(mask: Mask, start: number, end: number): void {
  const entry = mask.source.slice(start, end);
  if (entry.trim() === '') return;
  let keyEnd = 0;
  while (keyEnd < entry.length && !' \t=:'.includes(entry[keyEnd])) keyEnd += entry[keyEnd] === '\\' ? 2 : 1;
  const separator = /^[ \t]*[=:]?[ \t]*/.exec(entry.slice(keyEnd))![0];
  paintMessage(new Excerpt(mask).add(start + keyEnd + separator.length, end, ESCAPES));
}
