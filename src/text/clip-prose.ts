import type { Prose, ProseChunk, Span } from './prose';
import { WordScanner } from './word-scanner';

const scanner = new WordScanner();

export function plainProse(text: string): Prose {
  return { chunks: [{ start: 0, text }], tags: [] };
}

export function hasWords(text: string): boolean {
  return (
    /\p{L}/u.test(text) &&
    (scanner.scan(text.slice(0, 200).replace(/\S*$/, '')).unitCount > 0 || scanner.scan(text).unitCount > 0)
  );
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

/** The prose within the selections. If they hold none, as inside code, they are taken as they stand. */
export function selectProse(source: string, { chunks }: Prose, selections: readonly Span[]): Prose {
  const spans = selections.toSorted((a, b) => a.start - b.start);
  const selected = clipChunks(chunks, spans);
  return {
    chunks: selected.some(({ text }) => hasWords(text)) ? selected : clipChunks([{ start: 0, text: source }], spans),
    tags: [],
  };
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
  let low = 0;
  let high = chunks.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (chunks[middle].start <= offset) low = middle;
    else high = middle - 1;
  }
  return chunks[low];
}
