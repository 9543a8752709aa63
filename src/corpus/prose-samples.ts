import { BLOCK_BREAK, FILLER, type ProseChunk, type Span } from '../text/prose';

/** A sample for each block of prose (a paragraph, heading, comment or locale value) within a span of a document. */
export function proseSamples(chunks: readonly ProseChunk[], { start, end }: Span): string[] {
  return chunks
    .map((chunk) => chunk.text.slice(Math.max(0, start - chunk.start), Math.max(0, end - chunk.start)))
    .flatMap((text) => text.split(BLOCK_BREAK))
    .map((block) => block.replaceAll(FILLER, '').replace(/\s+/g, ' ').trim())
    .filter((block) => /\p{L}/u.test(block));
}
