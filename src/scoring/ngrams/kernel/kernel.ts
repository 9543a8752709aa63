// The one file that calls the WebAssembly in ./assembly. It holds the arrays that those loops work on.

import compiled from '#wasm/ngrams';
import { compileModule, Instance, type WasmArray } from '../../../base/webassembly';
import { LONGEST_WORD } from '../../../text/character-kinds';
import { LONGEST_TEXT } from '../../../text/kernel/kernel';
import type { Table } from '../table';
import { roomFor, shortcutsFor, widthFor, writeNodes, writeShortcuts } from './load-table';
import { SHORTCUT_SIZE } from './records';

const MOST_WIDTH = 1 << 12;
/** Spellings are summed so many at a time, which keeps their sums in the processor's nearest cache. */
export const MOST_SPELLINGS = 48;
/** One character can fold to 18, and a plain spelling may have two letters for one. */
const MOST_POSITIONS = MOST_SPELLINGS * (2 * (LONGEST_WORD + 18) + 1) + 2;
/** The longest n-gram that a table may have. */
const MOST_DEPTH = 16;
/** The room for words' rows. */
export const MOST_CELLS = 16 << 20;
/** As a prior or an owner, it marks a column that is no candidate's. */
export const NONE = 0x7fff;

/** As near to 1 as the loops' factors come. */
const ONE = 0x7fff;

/** They take arrays by their addresses. */
type Loops = Record<
  | 'startWalks'
  | 'visitNodes'
  | 'sumNodes'
  | 'takeCheaper'
  | 'cheapest'
  | 'soften'
  | 'fetchRows'
  | 'sumRows'
  | 'greatestGains'
  | 'accumulate',
  (...args: number[]) => number
>;

export type Shorts = WasmArray<Int16Array>;

/** See records.ts. */
export interface LoadedTable {
  readonly bytes: number;
  readonly width: number;
  readonly nodes: WasmArray<Uint16Array>;
  /** By letter. */
  readonly codes: WasmArray<Uint8Array>;
  readonly shortcuts: WasmArray<Int32Array>;
}

/** The straight lines that `soften` takes the least of, in a table's units. */
export interface Softening {
  readonly knee: number;
  readonly slope: number;
  readonly weight: number;
  readonly most: number;
}

let module: WebAssembly.Module | undefined;

/** The arrays that both sides work on. */
interface Views {
  /** The spellings to sum. Two boundaries come first, and one follows each. */
  readonly letters: Uint16Array;
  /** Where the first spelling begins, and where each ends. */
  readonly spellingEnds: Int32Array;
  /** Those of each spelling, or else of one sentence. */
  readonly sums: Int16Array;
  /** Those of several sentences. */
  readonly totals: Uint32Array;
  readonly gains: Int16Array;
  /** For each word of the last scan that is in hand, where its row begins in `rows`. */
  readonly wordRows: Int32Array;
  readonly rows: Uint16Array;
}

export class Kernel {
  private readonly instance = new Instance<Loops>((module ??= compileModule(compiled)));
  private readonly loops = this.instance.loops;

  private readonly letters = this.instance.newArray(Uint16Array, MOST_POSITIONS);
  private readonly spellingEnds = this.instance.newArray(Int32Array, MOST_SPELLINGS + 1);
  private readonly sums = this.instance.newArray(Int16Array, 2 * MOST_WIDTH * MOST_SPELLINGS);
  private readonly totals = this.instance.newArray(Uint32Array, 2 * MOST_WIDTH);
  private readonly gains = this.instance.newArray(Int16Array, 2 * MOST_WIDTH);
  private readonly wordRows = this.instance.newArray(Int32Array, LONGEST_TEXT);
  private readonly rows = this.instance.newArray(Uint16Array, MOST_CELLS);
  // What `sumNgrams` works in.
  private readonly walks = this.instance.newArray(Int32Array, 2 * MOST_POSITIONS);
  private readonly positionRows = this.instance.newArray(Int32Array, MOST_POSITIONS);
  private readonly sparse = this.instance.newArray(Int32Array, 2 * MOST_POSITIONS * MOST_DEPTH);
  private readonly emptyBytes = this.instance.bytes;
  private lastViews?: Views;

  /** Good until the next table is loaded, or columns are made. */
  get views(): Views {
    if (this.lastViews?.letters.length) return this.lastViews;
    const { letters, spellingEnds, sums, totals, gains, wordRows, rows } = this;
    const arrays = Object.entries({ letters, spellingEnds, sums, totals, gains, wordRows, rows });
    return (this.lastViews = Object.fromEntries(
      arrays.map(([name, array]) => [name, array.view()]),
    ) as unknown as Views);
  }

  /** The bytes that tables and columns have taken. */
  get size(): number {
    return this.instance.bytes - this.emptyBytes;
  }

  /** An array with a number for each column. */
  newColumns(values: readonly number[]): Shorts {
    if (values.length > MOST_WIDTH) throw new RangeError(`A script may have at most ${MOST_WIDTH} columns.`);
    const array = this.instance.newArray(Int16Array, values.length);
    array.view().set(values);
    return array;
  }

  load(table: Table): LoadedTable {
    const { instance } = this;
    const before = instance.bytes;
    const nodes = instance.newArray(Uint16Array, roomFor(table));
    const shortcuts = instance.newArray(Int32Array, SHORTCUT_SIZE * shortcutsFor(table));
    const codes = instance.newArray(Uint8Array, 0x10000);
    writeShortcuts(nodes.view(), writeNodes(table, nodes.view()), codes.view(), shortcuts.view());
    return { bytes: instance.bytes - before, width: widthFor(table.columns), nodes, codes, shortcuts };
  }

  /** Sets the table's columns, from `firstColumn` on, in the sums of so many spellings. */
  sumNgrams(table: LoadedTable, spellings: number, firstColumn: number, width: number): void {
    const { loops, letters, spellingEnds, walks, positionRows, sparse, sums } = this;
    const nodes = table.nodes.address;
    let count = loops.startWalks(
      table.codes.address,
      table.shortcuts.address,
      letters.address,
      this.views.spellingEnds[spellings],
      walks.address,
      positionRows.address,
      sparse.address,
    );
    while (count > 0)
      count = loops.visitNodes(nodes, letters.address, walks.address, count, positionRows.address, sparse.address);
    loops.sumNodes(
      nodes,
      table.width,
      spellingEnds.address,
      spellings,
      positionRows.address,
      sparse.address,
      sums.address,
      firstColumn,
      width,
    );
  }

  // The rest are described in ./assembly/columns.ts.

  takeCheaper(own: number, other: number, width: number, price: number): void {
    this.loops.takeCheaper(this.sums.address, own, other, width, Math.min(price, NONE));
  }

  cheapest(from: number, priors: Shorts, owners: Shorts): number {
    return this.loops.cheapest(this.sums.address, from, priors.length, priors.address, owners.address);
  }

  soften(from: number, width: number, row: number, least: number, { knee, slope, weight, most }: Softening): void {
    this.loops.soften(
      this.sums.address,
      from,
      width,
      this.rows.address,
      row,
      least,
      knee,
      (slope * ONE) | 0,
      (weight * ONE) | 0,
      most,
    );
  }

  fetchWords(from: number, to: number, width: number): void {
    this.loops.fetchRows(this.rows.address, this.wordRows.address, from, to, width);
  }

  /** Sets the sums to those of the words in hand from one up to another. */
  sumWords(from: number, to: number, width: number): void {
    this.loops.sumRows(this.rows.address, this.wordRows.address, from, to, width, this.sums.address, 0, width);
  }

  greatestGains(from: number, to: number, main: number, priors: Shorts): number {
    const { rows, wordRows, gains } = this;
    return this.loops.greatestGains(
      rows.address,
      wordRows.address,
      from,
      to,
      priors.length,
      main,
      priors.address,
      gains.address,
    );
  }

  addToTotals(width: number): void {
    this.loops.accumulate(this.sums.address, this.totals.address, 2 * width);
  }
}
