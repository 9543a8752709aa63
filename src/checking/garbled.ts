// The garbled passages of a document, as findings and as the edits that repair them.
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
  clipChunks,
  type LanguageTag,
  onOneLine,
  type ProseChunk,
  type Span,
  type TextEdit,
} from '../text/prose';
import { hasWords } from '../text/word-scanner';
import type { Expectation } from './expected-language';
import type { CheckedDocument, Finding } from './findings';
import { regionsOf } from './regions';

export interface GarbledPassage extends Span {
  readonly region: LanguageTag;
  readonly report: Pick<Finding, 'message' | 'text' | 'garbled' | 'more'>;
}

/** A file with more garbled passages than this, and fewer sound ones beyond ASCII, is one mistake. */
const MOST_LISTED_APART = 10;
const LONGEST_QUOTATION = 40;

/** Parts the prose of some regions into garbled passages, and the `rest`, whose language can be judged. */
export function* separateGarbled(
  trainer: Trainer,
  document: CheckedDocument,
  regions: readonly LanguageTag[],
  accepted: readonly string[] = [],
): Task<{ garbled: GarbledPassage[]; rest: ProseChunk[] }> {
  const { chunks, lines } = yield* study(trainer, document, regions);
  const passages = groupsOf(lines, document).map((group) => passageOf(group, document.text));
  const sound = lines.filter(({ garbled }) => !garbled).length;
  const meant = new Set(accepted);
  // Accepting the one finding that stands for a file accepts the file.
  const open = passages.filter(({ report }, index) => index === 0 || !meant.has(report.text));
  const rest = without(
    chunks,
    lines.filter(({ garbled }) => garbled),
  );
  const isMost = open.length > MOST_LISTED_APART && open.length > sound;
  const isAll = open.length > 1 && document.prose.standalone && !rest.some(({ text }) => hasWords(text));
  if (!isMost && !isAll) return { garbled: passages, rest };
  const [first] = open;
  const more = open.length - 1;
  const others = counted(more, document.prose.standalone ? 'more string' : 'more passage');
  const message = first.report.message.replace(':', `, and so is much of the file (${others}):`);
  const alreadyMeant = passages.slice(1).filter(({ report }) => meant.has(report.text));
  return { garbled: [{ ...first, report: { ...first.report, message, more } }, ...alreadyMeant], rest };
}

/** An edit for each garbled passage that is not accepted and whose repair is exact. */
export function* repairsIn(trainer: Trainer, document: CheckedDocument, expectation: Expectation): Task<TextEdit[]> {
  const { lines } = yield* study(trainer, document, regionsOf(document.text, document.prose, expectation));
  const meant = new Set(expectation.accepted);
  return groupsOf(lines, document).flatMap((group) => {
    const { start, end, report } = passageOf(group, document.text);
    const text = report.garbled?.repair;
    return text === undefined || meant.has(report.text) ? [] : { start, end, text };
  });
}

interface StudiedLine extends ShownLine {
  readonly region: LanguageTag;
  readonly garbled?: Garbled;
  /** Those that repair it, if it is garbled and they are exact. */
  readonly edits?: readonly TextEdit[];
}

function* study(
  trainer: Trainer,
  { text, format, prose }: CheckedDocument,
  regions: readonly LanguageTag[],
): Task<{ chunks: ProseChunk[]; lines: StudiedLine[] }> {
  const chunks = clipChunks(prose.chunks, regions);
  const shown = chunks.flatMap((chunk) => {
    const region = regions[lastUpTo(chunk.start, regions.length, (index) => regions[index].start)];
    const languages = region.languages.map((tag) => parseTag(tag)?.language ?? tag);
    const source = text.slice(chunk.start, chunk.start + chunk.text.length);
    return shownLinesOf(chunk, source).map((line) => ({ ...line, region, languages }));
  });
  const found = yield* findGarbled(shown, readingCostBy(trainer));
  // YAML, TOML and PHP refuse an escape of half a character, but .properties may hold nothing else.
  const splitsPairs = format === 'properties' || format === 'json';
  const lines = shown.map((line, index): StudiedLine => {
    const garbled = found[index];
    return garbled
      ? { ...line, garbled, edits: garbled.isSure ? editsTo(garbled.reading, line, splitsPairs) : undefined }
      : line;
  });
  return { chunks, lines };
}

/** The garbled lines of each string; or, in a document, those that follow one another in a paragraph. */
function groupsOf(lines: readonly StudiedLine[], { prose }: CheckedDocument): StudiedLine[][] {
  const groups: StudiedLine[][] = [];
  for (const line of lines.filter(({ garbled }) => garbled)) {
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
function passageOf(lines: readonly StudiedLine[], source: string): GarbledPassage {
  const words = lines.map(garbledWordsOf);
  const [{ start }, { end }] = [words[0], words.at(-1)!];
  const [text, was] = [
    onOneLine(words.map(({ text }) => text).join(' ')),
    onOneLine(words.map(({ was }) => was).join(' ')),
  ];
  const cause = commonestCause(lines.map(({ garbled }) => garbled!));
  const edits = lines
    .flatMap(({ edits = [] }) => edits)
    .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const repair = lines.every(({ edits }) => edits) ? applyEdits(source.slice(start, end), edits) : undefined;
  const quoted = (prose: string): string => `"${shortened(prose.slice(0, 4 * LONGEST_QUOTATION), LONGEST_QUOTATION)}"`;
  const isKnown = lines.every(({ garbled }) => garbled!.isSure) && !was.includes(LOST);
  const message = `This is garbled (${cause}): ${quoted(text)}${isKnown ? ` should be ${quoted(was)}` : ''}`;
  return {
    start,
    end,
    region: lines[0].region,
    report: { message, text, garbled: { cause, ...(repair !== undefined && { repair }) } },
  };
}

function garbledWordsOf(line: StudiedLine): Span & { text: string; was: string } {
  const { text: read, origins } = line.garbled!.reading;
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
