// The garbled passages of a document, as findings with their repairs.
import { lastUpTo } from '../base/arrays';
import { counted, shortened } from '../base/phrasing';
import type { Task } from '../base/task';
import { parseTag } from '../languages/tags';
import { readingCostBy } from '../scoring/reading-cost';
import type { Trainer } from '../scoring/trainer';
import { commonestCause, findGarbled, type Garbled } from '../text/garbled/find';
import { editsTo, type ShownLine, shownLinesOf, spanOfUnit } from '../text/garbled/shown-lines';
import { LOST } from '../text/garbled/undo';
import {
  applyEdits,
  BLOCK_BREAK,
  type LanguageTag,
  onOneLine,
  type Prose,
  type ProseChunk,
  type Span,
  type TextEdit,
} from '../text/prose';
import type { CheckedDocument, Finding } from './findings';

export interface GarbledPassage extends Span {
  readonly region: LanguageTag;
  readonly report: Pick<Finding, 'message' | 'text' | 'garbled'>;
}

const MOST_LISTED_APART = 10;
const LONGEST_QUOTATION = 40;

/** Parts the chunks of some regions into garbled passages, and the `rest`, whose language can be judged. */
export function* separateGarbled(
  trainer: Trainer,
  document: CheckedDocument,
  chunks: readonly ProseChunk[],
  regions: readonly LanguageTag[],
): Task<{ garbled: GarbledPassage[]; rest: ProseChunk[] }> {
  const shown = chunks.flatMap((chunk) => {
    const region = regions[lastUpTo(chunk.start, regions.length, (index) => regions[index].start)];
    const languages = region.languages.map((tag) => parseTag(tag)?.language ?? tag);
    const source = document.text.slice(chunk.start, chunk.start + chunk.text.length);
    return shownLinesOf(chunk, source).map((line) => ({ ...line, region, languages }));
  });
  const found = yield* findGarbled(shown, readingCostBy(trainer));
  // YAML, TOML and PHP refuse an escape of half a character, but .properties may hold nothing else.
  const splitsPairs = document.format === 'properties' || document.format === 'json';
  const lines = shown.flatMap((line, index): GarbledLine | [] => {
    const garbled = found[index];
    return garbled
      ? { ...line, garbled, edits: garbled.isSure ? editsTo(garbled.reading, line, splitsPairs) : undefined }
      : [];
  });
  return {
    garbled: groupsOf(lines, document).map((group) => passageOf(group, document.text)),
    rest: without(chunks, lines),
  };
}

/**
 * The findings, but one for all that are garbled if that is one mistake: they are all of a locale's `strings`, or they
 * are many and hold most of what goes beyond ASCII.
 */
export function withGarbledFolded(findings: readonly Finding[], prose: Prose, strings = 0): readonly Finding[] {
  const passages = findings.filter(({ garbled }) => garbled);
  const sizeOf = (parts: readonly { text: string }[]): number =>
    parts.reduce((sum, { text }) => sum + text.replace(/[\0-\x7f\xad]+/g, '').length, 0);
  const isAll = passages.length > 1 && passages.length === strings;
  if (!isAll && (passages.length <= MOST_LISTED_APART || 2 * sizeOf(passages) < sizeOf(prose.chunks))) return findings;
  const [first] = passages;
  const lead = `Much of this file is garbled (${counted(passages.length, prose.standalone ? 'string' : 'passage')}).`;
  const whole = { ...first, message: `${lead} ${first.message}`, more: passages.length - 1, passages };
  return [whole, ...findings.filter(({ garbled }) => !garbled)];
}

interface GarbledLine extends ShownLine {
  readonly region: LanguageTag;
  readonly garbled: Garbled;
  /** Those that repair it, if they are exact. */
  readonly edits?: readonly TextEdit[];
}

/** The garbled lines of each string; or, in a document, those that follow one another in a paragraph. */
function groupsOf(lines: readonly GarbledLine[], { prose }: CheckedDocument): GarbledLine[][] {
  const groups: GarbledLine[][] = [];
  for (const line of lines) {
    const { start, text } = line.chunk;
    const last = groups.at(-1)?.at(-1);
    const between = last?.chunk === line.chunk ? text.slice(last.end - start, line.start - start) : BLOCK_BREAK;
    const continues =
      !between.includes(BLOCK_BREAK) && (prose.standalone || /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(between));
    if (continues) groups.at(-1)!.push(line);
    else groups.push([line]);
  }
  return groups;
}

/** From the first garbled word to the last. */
function passageOf(lines: readonly GarbledLine[], source: string): GarbledPassage {
  const words = lines.map(garbledWordsOf);
  const [{ start }, { end }] = [words[0], words.at(-1)!];
  const [text, was] = [
    onOneLine(words.map(({ text }) => text).join(' ')),
    onOneLine(words.map(({ was }) => was).join(' ')),
  ];
  const cause = commonestCause(lines.map(({ garbled }) => garbled));
  const edits = lines
    .flatMap(({ edits = [] }) => edits)
    .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const repair = lines.every(({ edits }) => edits) ? applyEdits(source.slice(start, end), edits) : undefined;
  const quoted = (prose: string): string => `"${shortened(prose.slice(0, 4 * LONGEST_QUOTATION), LONGEST_QUOTATION)}"`;
  const isKnown = lines.every(({ garbled }) => garbled.isSure) && !was.includes(LOST);
  const message = `This is garbled (${cause}): ${quoted(text)}${isKnown ? ` should be ${quoted(was)}` : ''}`;
  return {
    start,
    end,
    region: lines[0].region,
    report: { message, text, garbled: { cause, ...(repair !== undefined && { repair }) } },
  };
}

function garbledWordsOf(line: GarbledLine): Span & { text: string; was: string } {
  const { text: read, origins } = line.garbled.reading;
  const isSame = (at: number): boolean => read[at] !== LOST && read[at] === line.text[origins[at]];
  let [from, to] = [0, read.length];
  while (from < to - 1 && isSame(from)) from++;
  while (to > from + 1 && isSame(to - 1)) to--;
  [from, to] = [read.lastIndexOf(' ', from) + 1, `${read} `.indexOf(' ', to)];
  const [first, after] = [origins[from], Math.max(origins[to - 1] + 1, origins[to] ?? line.text.length)];
  return {
    start: spanOfUnit(line, first).start,
    end: spanOfUnit(line, after - 1).end,
    text: line.text.slice(first, after),
    was: read.slice(from, to),
  };
}

/** The chunks with some lines blanked. */
function without(chunks: readonly ProseChunk[], lines: readonly ShownLine[]): ProseChunk[] {
  let next = 0;
  return chunks.map((chunk) => {
    const blanks: TextEdit[] = [];
    for (; lines[next]?.chunk === chunk; next++) {
      const [start, end] = [lines[next].start - chunk.start, lines[next].end - chunk.start];
      blanks.push({ start, end, text: chunk.text.slice(start, end).replace(/[^\f]/g, ' ') });
    }
    return blanks.length > 0 ? { ...chunk, text: applyEdits(chunk.text, blanks) } : chunk;
  });
}
