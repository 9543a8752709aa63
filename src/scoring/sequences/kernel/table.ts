// A table merges the profiles of several labels, a column each, into one automaton: a hash of (run, letter) to run.

import { addRow, costInRow, costInSums, ROW_BLOCK } from './rows';

const BOUNDARY: u32 = 0;
const ORIGIN: i8 = -128; // 128, as a byte
const RUN_BYTES: usize = 16;
const DENSE: u16 = 0xffff;

/** A slot of the hash. */
@unmanaged
class Run {
  /** 0 in a free slot. */
  parent: usize;
  suffix: usize;
  /**
   * A run that many columns have is DENSE: this is its row, summed over its suffixes. Any other has an entry for each
   * of its columns: this is where they are, or, to spare most runs a cache miss, the only one.
   */
  payload: usize;
  letter: u16;
  columns: u16;
}

/** The caller fills in all but `root` and `boundary`. */
@unmanaged
export class Table {
  slots: usize;
  capacity: usize;
  blocks: usize;
  root: Run;
  boundary: Run;
}

/** Where the arrays of a `Profile` are, and room for a word for each of its runs. */
@unmanaged
class Profile {
  size: usize;
  children: usize;
  letters: usize;
  costs: usize;
  variances: usize;
  runs: usize;
}

/** The slot that holds a run, or the free one where it would go. */
function slotOf(table: Table, parent: usize, letter: u32): Run {
  const hash = <u32>(((((<u64>parent) << 16) | letter) * 0x9e3779b97f4a7c15) >> 32);
  let at = table.slots + <usize>((<u64>hash * table.capacity) >> 32) * RUN_BYTES;
  const end = table.slots + table.capacity * RUN_BYTES;
  while (true) {
    const run = changetype<Run>(at);
    if (run.parent == 0 || (run.parent == parent && run.letter == letter)) return run;
    at += RUN_BYTES;
    if (at == end) at = table.slots;
  }
}

/** Adds to `sums` each column's cost and variance for a word that ends in BOUNDARY. */
export function addWord(table: Table, letters: usize, sums: usize): void {
  let run = table.boundary;
  let letter: u32;
  do {
    letter = load<u16>(letters);
    letters += 2;
    run = longestRun(table, run, letter);
    let part = run;
    for (; part.columns != DENSE; part = changetype<Run>(part.suffix)) {
      if (part.columns == 1) addEntry(sums, <u32>part.payload);
      else
        for (let index: usize = 0; index < part.columns; index++) addEntry(sums, load<u32>(part.payload + index * 4));
    }
    addRow(sums, part.payload, table.blocks);
  } while (letter != BOUNDARY);
}

/** The longest run in the table that ends with this letter, given the longest that ended just before it. */
function longestRun(table: Table, context: Run, letter: u32): Run {
  while (true) {
    const run = slotOf(table, changetype<usize>(context), letter);
    if (run.parent != 0) return run;
    if (context.suffix == 0) return context;
    context = changetype<Run>(context.suffix);
  }
}

/** An entry is a column in 16 bits, then a signed byte each of cost and variance. */
function addEntry(sums: usize, entry: u32): void {
  const at = costInSums(sums, entry & 0xffff);
  store<u16>(at, load<u16>(at) + <i8>(entry >> 16));
  store<u16>(at, load<u16>(at, 16) + <i8>(entry >> 24), 16);
}

/** Builds a table whose slots are zeroed. Its rows and entries go at `free`; returns where they end. */
export function buildTable(table: Table, profiles: usize, count: usize, free: usize): usize {
  table.root = changetype<Run>(table.slots + table.capacity * RUN_BYTES);
  for (let column: usize = 0; column < count; column++) insertRuns(table, profileAt(profiles, column));
  table.boundary = slotOf(table, changetype<usize>(table.root), BOUNDARY);
  for (let column: usize = 0; column < count; column++)
    free = placeWeights(table, profileAt(profiles, column), column, free);
  // Columns that only pad the last block cost the most, so they never win.
  for (let column = count; column < table.blocks * 8; column++) store<u8>(costInRow(table.root.payload, column), 127);
  for (let column: usize = 0; column < count; column++) sumRows(table, profileAt(profiles, column));
  return free;
}

function profileAt(profiles: usize, column: usize): Profile {
  return changetype<Profile>(profiles + column * offsetof<Profile>());
}

/** Enters a profile's runs. For now `payload` counts the columns that have each. */
function insertRuns(table: Table, profile: Profile): void {
  const root = changetype<usize>(table.root);
  store<usize>(profile.runs, root);
  for (let context: usize = 0, index: usize = 1; index < profile.size; context++) {
    const parent = load<usize>(profile.runs + context * 4);
    for (const end = index + load<u16>(profile.children + context * 2); index < end; index++) {
      const letter = load<u16>(profile.letters + index * 2);
      const run = slotOf(table, parent, letter);
      if (run.parent == 0) {
        run.parent = parent;
        run.letter = letter;
        run.suffix = parent == root ? root : changetype<usize>(slotOf(table, changetype<Run>(parent).suffix, letter));
      }
      run.payload++;
      store<usize>(profile.runs + index * 4, changetype<usize>(run));
    }
  }
}

/** Writes a profile's weights. The first column to reach a run gives it its room, and answers for summing its row. */
function placeWeights(table: Table, profile: Profile, column: usize, free: usize): usize {
  for (let index: usize = 0; index < profile.size; index++) {
    const run = load<Run>(profile.runs + index * 4);
    const cost = load<u8>(profile.costs + index);
    const variance = load<u8>(profile.variances + index);
    const entry = (<u32>column) | ((<u32>cost) << 16) | ((<u32>variance) << 24);
    const isFirst = run.columns == 0;
    const columns = run.payload;
    if (isFirst && (index == 0 || columns >= table.blocks)) {
      run.columns = DENSE;
      run.payload = free;
      for (const end = free + table.blocks * ROW_BLOCK; free < end; free += ROW_BLOCK) v128.store(free, i8x16.splat(0));
    } else {
      store<usize>(profile.runs + index * 4, 0);
    }
    if (run.columns == DENSE) {
      store<u8>(costInRow(run.payload, column), cost);
      store<u8>(costInRow(run.payload, column), variance, 8);
    } else if (isFirst && columns == 1) {
      run.payload = entry;
      run.columns = 1;
    } else {
      if (isFirst) {
        run.payload = free;
        free += columns * 4;
      }
      store<u32>(run.payload + <usize>run.columns * 4, entry);
      run.columns += 1;
    }
  }
  return free;
}

/** Adds to each row its suffix's, which is dense too and comes earlier. Bytes wrap, and end up right. */
function sumRows(table: Table, profile: Profile): void {
  for (let index: usize = 0; index < profile.size; index++) {
    if (load<usize>(profile.runs + index * 4) == 0) continue;
    const run = load<Run>(profile.runs + index * 4);
    for (let at: usize = 0; at < table.blocks * ROW_BLOCK; at += ROW_BLOCK) {
      const inherited = run.suffix == 0 ? i8x16.splat(ORIGIN) : v128.load(changetype<Run>(run.suffix).payload + at);
      v128.store(run.payload + at, i8x16.add(v128.load(run.payload + at), inherited));
    }
  }
}
