// How a loaded table lies in memory. load-table.ts writes it, and the WebAssembly, which imports this file, reads it.
//
// A table is one array of 16-bit numbers, and a node is an index into it. All of a node lies together, so that a visit
// misses the processor's cache once: two counts, each child's letter, each child's node in two halves, and its weights.
//
// A cell has a cost in its low byte and a variance in its high one. A node's weights are entries, each a column and
// then a cell of steps. But a node that many columns have has no entries. It has a row: a cell of totals for every
// column.

export const CHILD_COUNT = 0;
export const ENTRY_COUNT = 1;
export const HEAD_SIZE = 2;
export const CHILD_SIZE = 3;
export const ENTRY_SIZE = 2;

/** Rows and sums are a multiple of this wide. */
export const LANES = 8;

// Most walks can skip their first three nodes. A table's commonest letters have codes from 1 up, and any other the code
// 0. For each three codes, the last letter's lowest, a shortcut leads to the longest n-gram with a row that they end
// with.
export const CODE_BITS = 5;
export const SHORTCUT_SIZE = 4;
export const SHORTCUT_ROW = 0;
export const SHORTCUT_LENGTH = 1;
/** A bit for each code that the n-gram has a child for, and where those nodes are listed. Code 0 leads to itself. */
export const SHORTCUT_CODES = 2;
export const SHORTCUT_NODES = 3;
