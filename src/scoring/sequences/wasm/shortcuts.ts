// Where a walk through a table can begin. Most runs of three common letters have a row, which makes it needless to
// visit their suffixes.

import { Table } from './memory';
import { childAt, childrenOf, entryBytesOf, letterAt } from './nodes';

/** Three letters are looked up by their codes, of so many bits each. A letter that is not common has the code 0. */
const CODE_BITS = 5;
const CODES = 1 << CODE_BITS;
const TRIPLES = 1 << (3 * CODE_BITS);

// A table's shortcuts: for each letter, its run and its code; for each triple, a run and its length.
const LETTER_CODES: usize = 4 << 16;
const TRIPLE_RUNS: usize = LETTER_CODES + (1 << 16);
const TRIPLE_LENGTHS: usize = TRIPLE_RUNS + 4 * TRIPLES;

/** Where the address of a single letter's run lies, or else 0 does. */
@inline
export function slotOfLetter(shortcuts: usize, letter: usize): usize {
  return shortcuts + 4 * letter;
}

/** The triple that ends with a letter, given the one that ends before it. */
@inline
export function nextTriple(shortcuts: usize, triple: usize, letter: usize): usize {
  return (triple >> CODE_BITS) | (codeOf(shortcuts, letter) << (2 * CODE_BITS));
}

/** The same for the longest run that ends a triple and has a row. */
@inline
export function slotOfTriple(shortcuts: usize, triple: usize): usize {
  return shortcuts + 4 * triple + TRIPLE_RUNS;
}

/** That run's length, or 0. */
@inline
export function lengthOfTriple(shortcuts: usize, triple: usize): usize {
  return load<u8>(shortcuts + triple, TRIPLE_LENGTHS);
}

@inline
function codeOf(shortcuts: usize, letter: usize): usize {
  return load<u8>(shortcuts + letter, LETTER_CODES);
}

/** For a table that has been loaded. The common letters are the first that have a row, such as a to z. */
export function addShortcuts(table: Table): void {
  for (let child: usize = 0, code = 1; child < childrenOf(table.root); child++) {
    const letter = letterAt(table.root, child);
    const run = childAt(table.root, child);
    store<usize>(table.shortcuts + 4 * letter, run);
    if (entryBytesOf(run) == 0 && code < CODES) store<u8>(table.shortcuts + letter, code++, LETTER_CODES);
  }
  addTriples(table.shortcuts, table.root, 1, 0, TRIPLES / CODES);
}

/** Gives each child that has a row the `count` triples that end with it, and then lets its own children take theirs. */
function addTriples(shortcuts: usize, parent: usize, length: i32, first: usize, count: usize): void {
  for (let child: usize = 0; child < childrenOf(parent); child++) {
    const from = first + count * codeOf(shortcuts, letterAt(parent, child));
    const run = childAt(parent, child);
    if (from == first || entryBytesOf(run) != 0) continue;
    for (let triple = from; triple < from + count; triple++) {
      store<usize>(shortcuts + 4 * triple, run, TRIPLE_RUNS);
      store<u8>(shortcuts + triple, length, TRIPLE_LENGTHS);
    }
    if (count > 1) addTriples(shortcuts, run, length + 1, from, count / CODES);
  }
}
