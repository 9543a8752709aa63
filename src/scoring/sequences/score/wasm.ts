import compiled from '#wasm/scorer';
import { bytesOf, type ReadBytes } from '../../../base/arrays';
import { compileModule, growMemory } from '../../../base/webassembly';
import type { Standings } from '../../../gp/contest';
import { PLAIN_SPELLINGS } from '../../../text/characters';
import { breakBeforeWord, edgeBeforeWord } from '../../../text/word-scanner';
import { NO_LETTER, NOT_CHOSEN, ROW_BLOCK, SHORTCUT_BYTES, SLOTS_IN_BLOCK } from '../codes';
import type { Column, Table } from '../profile';

interface Address {
  readonly value: number;
}

/** See ../wasm. It gives addresses as signed numbers. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly BATCH_FIRSTS: Address;
  readonly BATCH_ROLES: Address;
  readonly BATCH_SEGMENTS: Address;
  readonly BATCH_UNITS: Address;
  readonly LEADS: Address;
  readonly SDS: Address;
  readonly PROBABILITIES: Address;
  readonly PATH: Address;
  readonly PLAIN_LETTERS: Address;
  readonly RESERVED_BYTES: Address;
  readonly STAGE: Address;
  startTable(table: number): void;
  addRuns(table: number, count: number, entries: number): void;
  writeSegments(
    model: number,
    count: number,
    word: number,
    start: number,
    join: boolean,
    to: number,
    roomy: number,
  ): number;
  shiftSegments(model: number, first: number, end: number, shift: number): void;
  indexSegments(model: number, first: number, end: number): number;
  findPassages(model: number, index: number, count: number, standalone: boolean): void;
  clearTally(tally: number, model: number): void;
  addSegments(tally: number, first: number, end: number): void;
  varietyOf(tally: number, label: number): number;
  costBeyondCheapest(tally: number, variety: number): number;
  costOf(tally: number, label: number): number;
  meanOf(tally: number, label: number): number;
  sdBetween(tally: number, label: number, rival: number): number;
  findLeads(tally: number): number;
  findProbabilities(tally: number): void;
}

/** Some columns of a table, with room set aside for them. They are copied there when a text first needs them. */
export interface PlacedTable {
  readonly address: number;
  readonly columns: readonly Column[];
  load(): void;
}

const CACHE_LINE_BYTES = 64;
/** A run's own, and those that its parent has for it. */
const RUN_BYTES = 9;
/** A table is handed over in parts of at most so many runs, and entries. */
const RUNS_STAGED = 1 << 15;
const ENTRIES_STAGED = 1 << 16;

let module: WebAssembly.Module | undefined;

export function blocksFor(slots: number): number {
  return Math.ceil(slots / SLOTS_IN_BLOCK);
}

/**
 * An instance of the WebAssembly in ../wasm, and its memory. Tables and layouts are added and never freed; the memory
 * past them is scratch. The records written here and in layout.ts are the classes in ../wasm/memory.ts.
 */
export class Wasm {
  bytes = new Uint8Array();
  shorts = new Uint16Array();
  ints = new Int32Array();
  doubles = new Float64Array();
  /** Those of the last contest. Each array runs on past the last label. */
  standings: Standings = { leads: this.doubles, sds: this.doubles, probabilities: this.doubles };
  /** Where scratch memory begins. */
  used: number;
  /** Goes up whenever something else may be written there. */
  scratchVersion = 0;

  /** Past this, nothing has been written. */
  private reserved = 0;

  readonly exports: Exports;
  /** The fixed arrays, as indices into the view of their width. */
  readonly batch: Readonly<Record<'firstUnits' | 'roles' | 'segments' | 'units', number>>;
  readonly path: number;

  constructor() {
    module ??= compileModule(compiled);
    const instance = new WebAssembly.Instance(module, { scanner: { breakBeforeWord, edgeBeforeWord } });
    const exports = (this.exports = instance.exports as unknown as Exports);
    this.batch = {
      firstUnits: exports.BATCH_FIRSTS.value / 4,
      roles: exports.BATCH_ROLES.value,
      segments: exports.BATCH_SEGMENTS.value / 4,
      units: exports.BATCH_UNITS.value / 2,
    };
    this.path = exports.PATH.value / 4;
    this.used = exports.RESERVED_BYTES.value;
    this.allocate(0);
    for (const [letter, plain] of PLAIN_SPELLINGS) {
      const units = plain === '' ? NO_LETTER : plain.charCodeAt(0) | (plain.charCodeAt(1) << 16);
      this.ints[exports.PLAIN_LETTERS.value / 4 + letter.charCodeAt(0)] = units;
    }
  }

  /** The bytes set aside for tables and layouts. */
  get size(): number {
    return this.used - this.exports.RESERVED_BYTES.value;
  }

  /** The columns are all of one table. A built-in one is loaded once, and so is worth more memory for speed. */
  addTable(columns: readonly Column[], isBuiltIn: boolean): PlacedTable {
    const [{ table }] = columns;
    const blocks = blocksFor(columns.length);
    const places = new Uint8Array(256).fill(NOT_CHOSEN);
    columns.forEach(({ index }, place) => (places[index] = place));
    // A row is as quick to add as three entries for every four of its blocks.
    const leastForRow = Math.max(Math.floor(0.75 * blocks), isBuiltIn ? 1 : 2);
    const written = this.reserved;
    const rows = Math.min(table.runs, 1 + Math.floor(table.entries / leastForRow));
    const runs = this.allocate(RUN_BYTES * table.runs + rows * (blocks + 1) * ROW_BLOCK + 3 * table.entries);
    // Only what has been scratch memory needs clearing, and after the runs that is seldom any.
    const shortcuts = this.allocate(SHORTCUT_BYTES);
    this.bytes.fill(0, shortcuts, Math.min(this.used, written));
    const address = this.store(Uint32Array.of(blocks, leastForRow, this.store(places), shortcuts, runs, 0));
    let isLoaded = false;
    const load = (): void => {
      if (!isLoaded) this.loadTable(table, address);
      isLoaded = true;
    };
    return { address, columns, load };
  }

  /** Grows the memory to this size, which replaces the views of it. */
  reserve(end: number): void {
    this.reserved = Math.max(this.reserved, end);
    if (end <= this.bytes.length) return;
    const buffer = growMemory(this.exports.memory, end * 1.25);
    this.bytes = new Uint8Array(buffer);
    this.shorts = new Uint16Array(buffer);
    this.ints = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    const { LEADS, SDS, PROBABILITIES } = this.exports;
    const from = ({ value }: Address): Float64Array => new Float64Array(buffer, value);
    this.standings = { leads: from(LEADS), sds: from(SDS), probabilities: from(PROBABILITIES) };
  }

  allocate(size: number): number {
    const address = this.used;
    this.scratchVersion++;
    this.used = Math.ceil((address + size) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    this.reserve(this.used);
    return address;
  }

  store(array: ArrayBufferView): number {
    const address = this.allocate(array.byteLength);
    this.bytes.set(bytesOf(array), address);
    return address;
  }

  private loadTable({ runs, read }: Table, address: number): void {
    let at = 0;
    const take = (array: ReadBytes, position: number, length: number): void =>
      array(position, this.bytes.subarray(at, (at += length)));
    const stage = this.exports.STAGE.value;
    this.exports.startTable(address);
    for (let run = 0, entry = 0; run < runs;) {
      at = stage;
      take(read.sharers, run, Math.min(RUNS_STAGED, runs - run));
      let [count, entries] = [0, 0];
      for (const { bytes } = this; stage + count < at && entries < ENTRIES_STAGED;) entries += bytes[stage + count++];
      at = stage + count;
      for (const array of [read.children, read.letters]) take(array, 2 * run, 2 * count);
      for (const array of [read.columns, read.variances, read.costs]) take(array, entry, entries);
      this.exports.addRuns(address, count, entries);
      run += count;
      entry += entries;
    }
  }
}
