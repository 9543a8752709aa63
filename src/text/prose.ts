/** A range of UTF-16 offsets into a source text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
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
}

export interface Prose {
  /** In source order. An edit leaves the text of distant chunks unchanged, so work on them can be reused. */
  readonly chunks: readonly ProseChunk[];
  /** In source order and never overlapping: the innermost declaration has already won. */
  readonly tags: readonly LanguageTag[];
}
