// Where a walk through a table can begin. Most runs of three common letters have a row, and one look-up then stands
// for three visits.

import { Table } from './memory';
import { childAt, childrenOf, entryBytesOf, letterAt, setChild, slotOf, weightsOf } from './nodes';

/** A table's commonest letters have codes from 1 up, and any other has the code 0. */
export const CODE_BITS = 5;
export const CODES = 1 << CODE_BITS;
/** A smaller table is quick to walk, and may be used too little to repay the work. */
const LEAST_TABLE_BYTES: usize = 1 << 20;

// A table's shortcuts: for each letter, its run's address and its code; for each three codes, a `Triple`.
const LETTER_CODES: usize = 4 << 16;
const TRIPLES: usize = LETTER_CODES + (1 << 16);

/** The longest run that ends three letters and has a row. */
@unmanaged
export class Triple {
  run: usize;
  /** Its row's address, plus its length. It is 0 if there is no such run. */
  rowAndLength: usize;
  /** A bit for the code of each child's letter, and where their addresses begin. See `putCommonFirst`. */
  childCodes: u32;
  slots: usize;
}

/** Where the address of a single letter's run lies, or else 0 does. */
@inline
export function slotOfLetter(shortcuts: usize, letter: usize): usize {
  return shortcuts + 4 * letter;
}

@inline
export function codeOf(shortcuts: usize, letter: usize): usize {
  return load<u8>(shortcuts + letter, LETTER_CODES);
}

/** The last letter's code is in the highest bits. */
@inline
export function tripleAt(shortcuts: usize, codes: usize): Triple {
  return changetype<Triple>(shortcuts + TRIPLES + codes * offsetof<Triple>());
}

/** For a table that has been loaded, and takes so many bytes. */
export function addShortcuts(table: Table, bytes: usize): void {
  const root = table.root, shortcuts = table.shortcuts;
  for (let child: usize = 0; child < childrenOf(root); child++) {
    store<usize>(slotOfLetter(shortcuts, letterAt(root, child)), childAt(root, child));
  }
  if (bytes < LEAST_TABLE_BYTES) return;
  // A common letter follows many others.
  for (let code = 1; code < min(CODES, 1 + <i32>childrenOf(root)); code++) {
    let most = -1, commonest: usize = 0;
    for (let child: usize = 0; child < childrenOf(root); child++) {
      const followed = <i32>childrenOf(childAt(root, child));
      if (followed <= most || codeOf(shortcuts, letterAt(root, child)) != 0) continue;
      most = followed;
      commonest = letterAt(root, child);
    }
    store<u8>(shortcuts + commonest, code, LETTER_CODES);
  }
  addTriples(shortcuts, root, 1, 0, CODES * CODES);
}

/** Gives each child that has a row the `count` triples that end with it, and then lets its own children take theirs. */
function addTriples(shortcuts: usize, parent: usize, length: usize, first: usize, count: usize): void {
  for (let child: usize = 0; child < childrenOf(parent); child++) {
    const from = first + count * codeOf(shortcuts, letterAt(parent, child));
    const run = childAt(parent, child);
    if (from == first || entryBytesOf(run) != 0) continue;
    const childCodes = putCommonFirst(shortcuts, run);
    for (let codes = from; codes < from + count; codes++) {
      const triple = tripleAt(shortcuts, codes);
      triple.run = run;
      triple.rowAndLength = weightsOf(run, childrenOf(run)) + length;
      triple.childCodes = childCodes;
      triple.slots = slotOf(run, childrenOf(run), 0);
    }
    if (count > 1) addTriples(shortcuts, run, length + 1, from, count / CODES);
  }
}

/** For each code, a child's letter and address. */
const BY_CODE = memory.data(8 * CODES);

/** Moves a run's children with common letters to the front, in the order of their codes, and returns a bit for each. */
function putCommonFirst(shortcuts: usize, run: usize): u32 {
  let codes: u32 = 0;
  for (let child = childrenOf(run), others = child; child-- > 0; ) {
    const letter = letterAt(run, child), code = codeOf(shortcuts, letter);
    store<usize>(BY_CODE + 8 * code, letter);
    store<usize>(BY_CODE + 8 * code, childAt(run, child), 4);
    if (code == 0) setChild(run, --others, letter, childAt(run, child));
    else codes |= 1 << <u32>code;
  }
  for (let left = codes, child: usize = 0; left != 0; left &= left - 1) {
    setChild(run, child++, load<usize>(BY_CODE + 8 * ctz(left)), load<usize>(BY_CODE + 8 * ctz(left), 4));
  }
  return codes;
}
