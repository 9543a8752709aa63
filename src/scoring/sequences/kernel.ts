import { LONGEST_WORD, SEGMENT, type WordScanner } from '../../text/word-scanner';
import type { Profile } from './profile';

interface Exports {
  readonly memory: WebAssembly.Memory;
  buildTable(table: number, profiles: number, count: number, free: number): number;
  scoreSegments(layout: number, units: number, segments: number, count: number, offset: number, out: number): void;
}

export interface Table {
  readonly address: number;
  /** One for each column. */
  readonly profiles: readonly Profile[];
}

export const LABELS_IN_BLOCK = 8;
export const SUM_BLOCK_BYTES = 32;

const PAGE_BYTES = 1 << 16;
const RUN_BYTES = 16;
const ROW_BLOCK_BYTES = 16;
const CACHE_BYTES = 4 << 20;
/** Slots for each run of each profile. Profiles share many runs, so a table is usually about half full. */
const SLOTS_FOR_RUN = 1.3;
const NO_LABEL = 0xffff;

export function blocksFor(labels: number): number {
  return Math.ceil(labels / LABELS_IN_BLOCK);
}

/**
 * An instance of the WebAssembly in ./kernel, and its memory. Tables and layouts are added and never changed or freed;
 * the memory past them is scratch. The records written here are the classes of the same names there.
 */
export class Kernel {
  bytes = new Uint8Array();
  shorts = new Uint16Array();
  ints = new Int32Array();

  private readonly exports: Exports;
  /** Address 0 means "none", and the first page holds the module's own data. */
  private used = PAGE_BYTES;
  private readonly cache = this.allocate(CACHE_BYTES);

  constructor(module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as Exports;
  }

  /** Where scratch memory begins. */
  get scratch(): number {
    return this.used;
  }

  addTable(profiles: readonly Profile[]): Table {
    const runs = profiles.reduce((sum, { letters }) => sum + letters.length, 0);
    const capacity = Math.ceil(runs * SLOTS_FOR_RUN) + 1;
    const blocks = blocksFor(profiles.length);
    const slots = this.allocate((capacity + 1) * RUN_BYTES);
    const address = this.store(Uint32Array.of(slots, capacity, blocks, 0, 0));
    const free = this.used;
    this.bytes.fill(0, slots, address);
    // No run takes more than a row block for each column that has it. Pages that stay untouched cost nothing.
    this.allocate((runs + blocks) * ROW_BLOCK_BYTES);
    const records = profiles.flatMap(({ children, letters, costs, variances }) => [
      letters.length,
      ...[children, letters, costs, variances].map((array) => this.store(array)),
      this.allocate(4 * letters.length),
    ]);
    const end = this.exports.buildTable(address, this.store(Uint32Array.from(records)), profiles.length, free);
    this.used = free;
    this.allocate(end - free);
    return { address, profiles };
  }

  /** `labels` gives each label's profiles, all of which are in these tables. Returns the layout's address. */
  addLayout(tables: readonly Table[], labels: readonly (readonly Profile[])[]): number {
    const labelOf = new Map(labels.flatMap((profiles, label) => profiles.map((profile) => [profile, label] as const)));
    const columnLabels = tables.flatMap(({ profiles }) =>
      Array.from(
        { length: blocksFor(profiles.length) * LABELS_IN_BLOCK },
        (_, column) => labelOf.get(profiles[column]) ?? NO_LABEL,
      ),
    );
    const direct = tables.length === 1 && tables[0].profiles.every((_, column) => columnLabels[column] === column);
    const blocks = blocksFor(labels.length);
    return this.store(
      Uint32Array.of(
        this.store(Uint32Array.from(tables, (table) => table.address)),
        tables.length,
        direct ? 0 : this.store(Uint16Array.from(columnLabels)),
        this.store(Uint16Array.from(labels, ([first]) => first.strangeCost)),
        blocks,
        this.cache,
        Math.floor(CACHE_BYTES / ((1 + blocks) * ROW_BLOCK_BYTES)),
        this.allocate(blocksFor(columnLabels.length) * SUM_BLOCK_BYTES),
        this.allocate(blocks * SUM_BLOCK_BYTES),
        this.allocate(4 * LONGEST_WORD),
      ),
    );
  }

  /** Writes the evidence of each scanned segment from `out`, in scratch memory, to `outEnd`. */
  score(
    layout: number,
    { units, unitCount, segments, segmentCount }: WordScanner,
    offset: number,
    out: number,
    outEnd: number,
  ): void {
    const fields = segmentCount * SEGMENT.fields;
    const unitsAt = outEnd + 4 * fields;
    this.reserve(unitsAt + 2 * unitCount);
    const { ints } = this;
    for (let field = 0; field < fields; field++) ints[(outEnd >>> 2) + field] = segments[field];
    this.shorts.set(units.subarray(0, unitCount), unitsAt >>> 1);
    this.exports.scoreSegments(layout, unitsAt, outEnd, segmentCount, offset, out);
  }

  /** Grows the memory to this size, which replaces the three views of it. */
  reserve(end: number): void {
    if (end <= this.bytes.length) return;
    const { memory } = this.exports;
    memory.grow(Math.ceil((end * 1.25 - memory.buffer.byteLength) / PAGE_BYTES));
    this.bytes = new Uint8Array(memory.buffer);
    this.shorts = new Uint16Array(memory.buffer);
    this.ints = new Int32Array(memory.buffer);
  }

  private allocate(size: number): number {
    const address = this.used;
    this.used += Math.ceil(size / 16) * 16;
    return address;
  }

  private store(array: ArrayBufferView): number {
    const address = this.allocate(array.byteLength);
    this.reserve(this.used);
    this.bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), address);
    return address;
  }
}
