import { lastUpTo } from '../base/arrays';

/** A range of UTF-16 offsets into a source text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces a span of a text. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** The edits are in order and apart. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  const parts = edits.map(({ start, text }, index) => source.slice(edits[index - 1]?.end ?? 0, start) + text);
  return parts.join('') + source.slice(edits.at(-1)?.end ?? 0);
}

/** Ends a block (a paragraph, heading, table cell, locale value, comment): no sentence runs across it. */
export const BLOCK_BREAK = '\f';

/** Pads a decoded entity or escape to its source length without splitting the word. It counts for nothing. */
export const FILLER = '\u00ad';

/**
 * A stretch of the source with all but its prose blanked out. It is as long as the stretch that it stands for, so
 * `text[i]` lies at `start + i` and no position needs mapping back. It begins and ends between blocks.
 */
export interface ProseChunk {
  readonly start: number;
  readonly text: string;
}

/** A span whose language the document itself declares. */
export interface LanguageTag extends Span {
  /** BCP 47 tags, any of which is right here. Empty where the document turns checking off. */
  readonly languages: readonly string[];
  /** Those of them that only a spell checker's comment gives. */
  readonly forSpelling?: readonly string[];
}

export interface Prose {
  /** In source order. An edit leaves the text of distant chunks unchanged, so work on them can be reused. */
  readonly chunks: readonly ProseChunk[];
  /** In source order and never overlapping: the innermost declaration has already won. */
  readonly tags: readonly LanguageTag[];
  /** True where each block is a string that stands alone, as in a locale file. */
  readonly standalone?: boolean;
  /** The strings that the file itself marks as not translated yet, in order. Each is a block; none is empty. */
  readonly unfinished?: readonly Span[];
  /** Where a locale file has a string with nothing in it. */
  readonly empty?: readonly number[];
  /** True where values were left out for being no prose, as commands are: with no text, the file is still not empty. */
  readonly hasNonProse?: boolean;
}

export function plainProse(text: string): Prose {
  return { chunks: [{ start: 0, text }], tags: [] };
}

/** Prose as a person would quote it: without filler, and with single spaces. */
export function onOneLine(prose: string): string {
  return prose.replaceAll(FILLER, '').replace(/\s+/g, ' ').trim();
}

export function wholeText({ chunks }: Prose): string {
  return chunks.map(({ text }) => text).join('');
}

/** For each span, the chunks' parts that lie in it. The spans are in order and do not overlap. */
export function* clipEach(chunks: readonly ProseChunk[], spans: Iterable<Span>): Generator<ProseChunk[]> {
  let first = 0;
  for (const span of spans) {
    const clipped: ProseChunk[] = [];
    while (first < chunks.length && chunks[first].start + chunks[first].text.length <= span.start) first++;
    for (let index = first; index < chunks.length && chunks[index].start < span.end; index++) {
      const { start, text } = chunks[index];
      const from = Math.max(start, span.start);
      clipped.push({ start: from, text: text.slice(from - start, span.end - start) });
    }
    yield clipped;
  }
}

export function clipChunks(chunks: readonly ProseChunk[], spans: readonly Span[]): ProseChunk[] {
  return [...clipEach(chunks, spans)].flat();
}

/** A span without the blanks at its ends. Both ends lie in chunks. */
export function trimSpan(chunks: readonly ProseChunk[], { start, end }: Span): Span {
  const first = chunkAt(chunks, start);
  const last = chunkAt(chunks, end - 1);
  while (start < end && isBlank(first.text.charCodeAt(start - first.start))) start++;
  while (end > start && isBlank(last.text.charCodeAt(end - 1 - last.start))) end--;
  return { start, end };
}

function isBlank(unit: number): boolean {
  return unit <= 0x20 || unit === 0xa0 || unit === 0x3000 || unit === 0xfeff;
}

function chunkAt(chunks: readonly ProseChunk[], offset: number): ProseChunk {
  return chunks[lastUpTo(offset, chunks.length, (index) => chunks[index].start)];
}
