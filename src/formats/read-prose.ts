import type { Prose, Span } from '../text/prose';
import { Boundary, MINIMUM } from './chunk-cutter';
import { readDirectives } from './directives';
import { type Reader, type Section, tagsOf } from './reader';
import { type Format, formatByContent, type FormatRow, FORMATS, PLAIN } from './registry';
import { lineEnd, LONGEST_HEAD } from './scanning';

const SMALLEST_CHUNK = MINIMUM[Boundary.Block];
const NO_TAGS: Prose['tags'] = [];
/** A reader sees this much before where it starts, and at first this much after where it should stop. */
const SEEN_BEFORE = 256;
const SEEN_AFTER = 12_000;

/** A string, or a text that is cheaper to look at in parts. */
export interface SourceText {
  readonly length: number;
  slice(start: number, end: number): string;
}

/** The prose of a source. Bad syntax is read as well as it can be; only nesting past the limits throws. */
export function readProse(source: string, format: Format): Prose {
  const isShortText = format === PLAIN && source !== '' && source.length <= SMALLEST_CHUNK;
  if (isShortText && readDirectives(source, 0, () => {}) === source) {
    return { chunks: [{ start: 0, text: source }], tags: NO_TAGS };
  }
  const { reader, kind } = FORMATS[formatByContent(source, format)];
  return proseOf(readFrom(source, reader(), 0, []), source.length, kind);
}

/** The strings that a file's translations were made from, if it keeps them too, as a PO file does. */
export function readOriginal(source: string, format: Format): Prose | undefined {
  const { originalReader, kind } = FORMATS[formatByContent(source, format)];
  return originalReader && proseOf(readFrom(source, originalReader(), 0, []), source.length, kind);
}

interface Reading {
  readonly format: Format;
  readonly sections: readonly Section[];
  readonly length: number;
  readonly headLength: number;
}

/** Reads one document again and again as it is edited. Chunks that stay the same keep the very same string. */
export class ProseReader {
  private last?: Reading;

  constructor(private readonly format: Format) {}

  /** `changed` covers, in the new source, all that differs from the previous read. */
  read(source: SourceText, changed?: Span): Prose {
    // If this read throws, the next one's `changed` will be relative to a source that was never read.
    const old = this.last;
    this.last = undefined;
    const { format, headLength } = old && changed && changed.start > LONGEST_HEAD ? old : this.readHead(source);
    const reader = FORMATS[format].reader();
    const sections =
      old?.format === format && changed
        ? reread(source, reader, old, withHead(changed, old, source, headLength))
        : readFrom(source, reader, 0, []);
    this.last = { format, sections, length: source.length, headLength };
    return proseOf(sections, source.length, FORMATS[format].kind);
  }

  private readHead(source: SourceText): Pick<Reading, 'format' | 'headLength'> {
    const start = source.slice(0, LONGEST_HEAD);
    const format = formatByContent(start, this.format);
    return { format, headLength: FORMATS[format].reader().headLength(start) };
  }
}

/** A change to the head is a change to all of it, as it was and as it is. */
function withHead(changed: Span, old: Reading, source: SourceText, headLength: number): Span {
  if (headLength === old.headLength && changed.start > headLength) return changed;
  return { start: 0, end: Math.max(changed.end, headLength, old.headLength + source.length - old.length) };
}

/** Reads from just before the change until a section ends where an old one begins, and keeps all the others. */
function reread(source: SourceText, reader: Reader, old: Reading, changed: Span): Section[] {
  const start = changed.start - (reader.reach ?? 0);
  const shift = source.length - old.length;
  let first = Math.max(
    0,
    old.sections.findLastIndex((section) => section.start <= start),
  );
  if (first > 0 && !/[\r\n]/.test(source.slice(old.sections[first].start, start))) first--;
  const later = old.sections
    .filter((section) => section.start + shift > changed.end)
    .map(({ start: oldStart, text, declarations }) => ({ start: oldStart + shift, text, declarations }));

  const replaced = old.sections.slice(first, old.sections.length - later.length);
  const oldTexts = new Map(replaced.map(({ text }) => [text, text]));
  // A slice keeps its whole source alive, and each edit brings a new source: so slice a copy.
  const keep = (section: Section): Section => ({
    ...section,
    text: oldTexts.get(section.text) ?? ` ${section.text}`.slice(1),
  });
  return old.sections.slice(0, first).concat(readFrom(source, reader, old.sections[first]?.start ?? 0, later, keep));
}

function readFrom(
  source: SourceText,
  reader: Reader,
  start: number,
  known: readonly Section[],
  keep?: (section: Section) => Section,
): Section[] {
  const sections: Section[] = [];
  for (let at = start, next = 0; at < source.length;) {
    while (next < known.length && known[next].start < at) next++;
    const wanted = known[next]?.start ?? source.length;
    if (wanted === at) return sections.concat(known.slice(next));
    for (const section of readNear(source, reader, at, wanted)) {
      sections.push(keep ? keep(section) : section);
      at += section.text.length;
    }
  }
  return sections;
}

/** Shows the reader a part of the source, and more if it may have looked past that part's end. */
function readNear(source: SourceText, reader: Reader, start: number, wanted: number): Section[] {
  const from = Math.max(0, start - SEEN_BEFORE);
  for (let after = SEEN_AFTER; ; after *= 8) {
    const part = source.slice(from, wanted + after);
    const sections = reader.read(part, start - from, wanted - from);
    const end = sections.reduce((sum, { text }) => sum + text.length, start - from);
    if (from + part.length === source.length || lineEnd(part, end) + (reader.reach ?? 0) < part.length) {
      return sections.map((section) => ({ ...section, start: from + section.start }));
    }
  }
}

function proseOf(sections: readonly Section[], length: number, kind: FormatRow['kind']): Prose {
  const chunks = sections.map(({ start, text }) => ({ start, text }));
  return {
    chunks,
    tags: tagsOf(sections, length),
    ...(kind === 'locale' && { standalone: true }),
    ...sections[0]?.whole,
  };
}
