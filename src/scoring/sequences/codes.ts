// The numbers that the scorer's WebAssembly and its caller must agree on. Both import this file, so it holds no more.

/** Stands where a label's or a variety's index would, for a language that is no candidate. */
export const UNKNOWN = -1;

/** A batch has at most this many words. */
export const MOST_WORDS = 1024;

// Columns and slots go in blocks. A row has a variance byte and a cost byte for each; sums have 16 bits each.
export const SLOTS_IN_BLOCK = 8;
export const ROW_BLOCK = 16;
export const SUM_BLOCK = 32;

/** The zeros that a table needs for its shortcuts: see wasm/shortcuts.ts. */
export const SHORTCUT_BYTES = (5 << 16) + (16 << 15);
/** A column's place, if it is not among those chosen. */
export const NOT_CHOSEN = 255;
/** What stands for a mark that a plain spelling leaves out. */
export const NO_LETTER = 0xffff;
