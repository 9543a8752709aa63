import { addToList, joinBytes } from '../../../base/arrays';
import { LATIN } from '../../../text/codes';
import { letterWorth, SCRIPTS } from '../../../text/scripts';
import { SLOTS_IN_BLOCK } from '../codes';
import {
  COST_UNITS,
  FOREIGN_LETTER,
  FOREIGN_WORD,
  GUEST_RARITY,
  LATIN_TERM_WEIGHT,
  NEW_LANGUAGE_COST,
  NEW_LANGUAGE_SLOPE,
} from '../parameters';
import { type Column, MOST_COLUMNS, MOST_ENTRIES, type Profile, type Table } from '../profile';
import { mergeProfiles } from '../train/fitter';
import { blocksFor, type PlacedTable, Wasm } from './wasm';

/** A label as written in one script. Serbian has two varieties, and so has Chinese, though both of its are in Han. */
export interface Variety {
  /** The index of its candidate. */
  readonly label: number;
  readonly script: number;
  /** ISO 15924. */
  readonly scriptCode: string;
  /** In nats, the prior against it. */
  readonly rarity: number;
  /** For each word it takes the cheapest of these. The first is its alone. */
  readonly sources: readonly Source[];
}

/** A built-in language comes merged already. */
export type Source = Profile | Column;

/** What a model reads for one script. The columns of its tables, end to end, are its slots. */
interface Layout {
  readonly address: number;
  readonly blocks: number;
}

/** A model's place in the WebAssembly. */
export interface Placement {
  readonly wasm: Wasm;
  readonly address: number;
  /** The cost of a language that a text has not used. Among many, one is likely to fit by chance. */
  readonly novelty: number;
  readonly varieties: readonly Variety[];
  readonly widestBlocks: number;
  /** Loads a script's tables, if this is their first use. */
  load(script: number): void;
}

interface KeptTable extends PlacedTable {
  readonly script: number;
  /** One for each column. */
  readonly sources: readonly Source[];
}

/** Each further table is one more look-up for every new word. */
const MOST_TABLES_REUSED = 2;
const MOST_GROWTH = 256 << 20;
const NO_LABEL = 0xffff;

/**
 * Puts models into the WebAssembly, and keeps the last one's tables. When a few labels change, only those go into a new
 * table, read beside the old one. Weights are whole numbers, so scores are the same however the tables fall.
 */
export class Placer {
  private wasm?: Wasm;
  private tables: KeptTable[] = [];
  /** An instance frees nothing, so once it has grown to this it is left for a new one. */
  private fullAt = 0;

  place(varieties: readonly Variety[]): Placement {
    const wanted = new Set(varieties.flatMap(({ sources }) => sources));
    const useful = this.tables.filter(
      ({ sources }) => 2 * sources.filter((each) => wanted.has(each)).length >= sources.length,
    );
    const reused = useful.length > 0 && this.wasm && this.wasm.size <= this.fullAt ? this.wasm : undefined;
    const wasm = (this.wasm = reused ?? new Wasm());
    const slots = new Int32Array(varieties.length);
    const layouts: Layout[] = [];
    const tablesOf: KeptTable[][] = [];
    const byScript = new Map<number, number[]>();
    varieties.forEach(({ script }, variety) => addToList(byScript, script, variety));
    for (const script of SCRIPTS.keys()) {
      const own = byScript.get(script) ?? [];
      const tables = reused ? useful.filter((table) => table.script === script).slice(0, MOST_TABLES_REUSED) : [];
      const missing = new Set(own.flatMap((variety) => varieties[variety].sources));
      for (const { sources } of tables) for (const source of sources) missing.delete(source);
      tables.push(...addTables(wasm, script, [...missing]));
      layouts[script] = addLayout(wasm, script, tables, varieties, own, slots);
      tablesOf.push(tables);
    }
    this.tables = tablesOf.flat();
    const rivals = varieties.reduce((sum, { rarity }) => sum + Math.exp(-rarity), -1);
    const novelty = (NEW_LANGUAGE_COST + NEW_LANGUAGE_SLOPE * Math.log(Math.max(1, rivals))) * COST_UNITS;
    const address = addModel(wasm, novelty, varieties, slots, layouts);
    if (!reused) this.fullAt = wasm.size + Math.min(2 * wasm.size, MOST_GROWTH);
    const load = (script: number): void => tablesOf[script].forEach((table) => table.load());
    const widestBlocks = Math.max(...layouts.map(({ blocks }) => blocks));
    return { wasm, address, novelty, varieties, widestBlocks, load };
  }
}

function addTables(wasm: Wasm, script: number, sources: readonly Source[]): KeptTable[] {
  const merged = new Map<Table, Column[]>();
  const unmerged: Profile[][] = [];
  let entries = Infinity;
  for (const source of sources) {
    if ('table' in source) {
      merged.set(source.table, [...(merged.get(source.table) ?? []), source]);
      continue;
    }
    entries += source.letters.length;
    if (entries > MOST_ENTRIES || unmerged[0].length === MOST_COLUMNS) {
      unmerged.unshift([]);
      entries = source.letters.length;
    }
    unmerged[0].push(source);
  }
  return [
    ...[...merged.values()].map((columns) => ({ ...wasm.addTable(columns, true), script, sources: columns })),
    ...unmerged.map((profiles) => ({ ...wasm.addTable(mergeProfiles(profiles), false), script, sources: profiles })),
  ];
}

/** Also fills in `slots` for the script's varieties. */
function addLayout(
  wasm: Wasm,
  script: number,
  tables: readonly KeptTable[],
  all: readonly Variety[],
  varieties: readonly number[],
  slots: Int32Array,
): Layout {
  const slotOf = new Map<Source, number>();
  let blocks = 0;
  for (const { sources } of tables) {
    sources.forEach((source, column) => slotOf.set(source, blocks * SLOTS_IN_BLOCK + column));
    blocks += blocksFor(sources.length);
  }
  const unknownCosts = new Uint32Array(blocks * SLOTS_IN_BLOCK).fill(NO_LABEL * 0x10000);
  const owners = new Uint32Array(unknownCosts.length).fill(NO_LABEL * 0x10001);
  const rarities = new Uint16Array(unknownCosts.length).fill(NO_LABEL);
  const joins: number[] = [];
  for (const variety of varieties) {
    const { sources, rarity } = all[variety];
    const [slot, ...others] = sources.map((source) => slotOf.get(source) ?? 0);
    slots[variety] = slot;
    unknownCosts[slot] = sources[0].unknownCost;
    rarities[slot] = rarity * COST_UNITS;
    owners[slot] = rarities[slot] * 0x10000 + variety;
    for (const other of others) joins.push(other, slot);
  }
  const foreignWeight = script === LATIN ? LATIN_TERM_WEIGHT : 1;
  const address = wasm.store(
    Uint32Array.of(
      script,
      letterWorth(script),
      wasm.store(Uint32Array.from(tables, (table) => table.address)),
      tables.length,
      blocks,
      wasm.store(Uint16Array.from(joins)),
      joins.length / 2,
      ...[unknownCosts, owners, rarities].map((array) => wasm.store(array)),
      foreignWeight * FOREIGN_WORD * COST_UNITS,
      foreignWeight * FOREIGN_LETTER * COST_UNITS * letterWorth(script),
    ),
  );
  return { address, blocks };
}

function addModel(
  wasm: Wasm,
  novelty: number,
  varieties: readonly Variety[],
  slots: Int32Array,
  layouts: readonly Layout[],
): number {
  const records = new Int32Array(8 * varieties.length);
  const doubles = new Float64Array(records.buffer);
  varieties.forEach(({ script, label, rarity }, variety) => {
    records.set([script, slots[variety], label], 8 * variety);
    doubles.set([rarity, novelty + GUEST_RARITY * rarity * COST_UNITS], 4 * variety + 2);
  });
  const labels = varieties[varieties.length - 1].label + 1;
  const addresses = wasm.store(Uint32Array.from(layouts, ({ address }) => address));
  return wasm.store(
    joinBytes(Float64Array.of(novelty), Uint32Array.of(wasm.store(records), varieties.length, labels, addresses)),
  );
}
