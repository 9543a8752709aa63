// Which columns of which tables a model reads for each script.

import { addToList } from '../../base/arrays';
import { parameters } from '../../base/parameters';
import { Kernel, type LoadedTable, NONE, type Shorts } from './kernel/kernel';
import { widthFor } from './kernel/load-table';
import {
  type Column,
  COST_UNITS,
  mergeTries,
  MOST_COLUMNS,
  MOST_ENTRIES,
  type Profile,
  selectColumns,
  type Table,
  tableOf,
} from './table';
import { WordCache } from './word-cache';

/** A label as written in one script. Serbian has two varieties, and so has Chinese, though both of its are in Han. */
export interface Variety {
  /** The index of its candidate. */
  readonly label: number;
  readonly script: number;
  /** ISO 15924. */
  readonly scriptCode: string;
  /** In nats, −log of its prior probability, beside a common language's. */
  readonly prior: number;
  /** Whether it has no text of the user's. */
  readonly isBuiltIn: boolean;
  readonly isRomanised: boolean;
  /** For each word it takes the cheapest of these. The first is its alone, and any other has a price. */
  readonly sources: readonly Source[];
}

/** A built-in language comes merged already. */
export type Source = Profile | Column;

/** One script of one model. Its columns are those of its tables, end to end. */
export class Layout {
  readonly kernel: Kernel;
  readonly tables: readonly LoadedTable[];
  readonly width: number = 0;
  /** For each variety of the model, its column; or NONE if it is in another script. */
  readonly columns: number[];
  /** The further columns of varieties with several sources, with their prices in a table's units. */
  readonly joins: { readonly into: number; readonly from: number; readonly price: number }[] = [];
  /** For each column: its variety's index, that one's prior in a table's units, and 0. Or else NONE in all three. */
  readonly owners: Shorts;
  readonly priors: Shorts;
  readonly noPriors: Shorts;
  /** It tells this layout's words from others' in the cache. */
  readonly seed: number;

  /** `varieties` are the indices, among `all`, of the script's own. */
  constructor(
    readonly script: number,
    readonly cache: WordCache,
    groups: readonly Group[],
    all: readonly Variety[],
    readonly varieties: readonly number[],
  ) {
    const kernel = (this.kernel = cache.kernel);
    this.seed = cache.newSeed();
    this.tables = groups.map((group) => (group.loaded ??= kernel.load(tableFor(group.sources))));
    const columnOf = new Map<Source, number>();
    for (const { sources } of groups) {
      sources.forEach((source, at) => columnOf.set(source, this.width + at));
      this.width += widthFor(sources.length);
    }
    this.columns = all.map(() => NONE);
    const owners = new Array<number>(this.width).fill(NONE);
    for (const variety of varieties) {
      const [first, ...others] = all[variety].sources;
      const into = (this.columns[variety] = columnOf.get(first)!);
      owners[into] = variety;
      for (const source of others) {
        const price = Math.round(priceOf(source) * COST_UNITS);
        this.joins.push({ into, from: columnOf.get(source)!, price });
      }
    }
    const forOwners = (value: (owner: number) => number): Shorts =>
      kernel.newColumns(owners.map((owner) => (owner === NONE ? NONE : value(owner))));
    this.owners = forOwners((owner) => owner);
    this.priors = forOwners((owner) => Math.round(all[owner].prior * COST_UNITS));
    this.noPriors = forOwners(() => 0);
  }
}

/** In nats, what a variety pays to read a word by a further source. */
function priceOf(source: Source): number {
  const { loanCost, wordsInPage } = parameters.words;
  return 'table' in source ? loanCost : Math.max(0, Math.log(wordsInPage / source.distinctWords));
}

/** Some sources of one script, in one table. It is loaded when a text first needs it. */
interface Group {
  readonly script: number;
  readonly sources: readonly Source[];
  loaded?: LoadedTable;
}

/** Each further table is one more look-up for every new word. */
const MOST_GROUPS_REUSED = 2;
/** A kernel frees nothing, so it is left for a new one once it holds so many bytes that no model needs. */
const MOST_WASTE = 64 << 20;

/**
 * Lays out one model after another. When a few labels change, only those go into a new table, which is read beside the
 * old one. Weights are whole numbers, so scores are the same however the tables fall.
 */
export class LayoutMaker {
  private cache?: WordCache;
  private groups: Group[] = [];

  /** The result makes a script's layout, and so loads its tables. */
  layOut(varieties: readonly Variety[]): (script: number) => Layout {
    const wanted = new Set(varieties.flatMap(({ sources }) => sources));
    const isUseful = ({ sources }: Group): boolean =>
      2 * sources.filter((each) => wanted.has(each)).length >= sources.length;
    let useful = this.groups.filter(isUseful);
    const usefulBytes = useful.reduce((sum, { loaded }) => sum + (loaded?.bytes ?? 0), 0);
    if (!this.cache || this.cache.kernel.size - usefulBytes > MOST_WASTE) {
      [this.cache, useful] = [new WordCache(new Kernel()), []];
    }
    const byScript = new Map<number, number[]>();
    varieties.forEach(({ script }, variety) => addToList(byScript, script, variety));
    const groups = [...byScript].flatMap(([script, own]) => {
      const reused = useful.filter((group) => group.script === script).slice(0, MOST_GROUPS_REUSED);
      const missing = new Set(own.flatMap((variety) => varieties[variety].sources));
      for (const { sources } of reused) for (const source of sources) missing.delete(source);
      return [...reused, ...groupsOf(missing).map((sources) => ({ script, sources }))];
    });
    this.groups = groups;

    const { cache } = this;
    cache.startSmall();
    return (script) => {
      const own = groups.filter((group) => group.script === script);
      return new Layout(script, cache, own, varieties, byScript.get(script) ?? []);
    };
  }
}

/** The columns of each built-in table, and the profiles in as few tables as will hold them. */
function groupsOf(sources: Iterable<Source>): Source[][] {
  const builtIn = new Map<Table, Column[]>();
  const own: Profile[][] = [];
  let entries = Infinity;
  for (const source of sources) {
    if ('table' in source) {
      addToList(builtIn, source.table, source);
      continue;
    }
    entries += source.trie.costs.length;
    if (entries > MOST_ENTRIES || own[0].length === MOST_COLUMNS) {
      own.unshift([]);
      entries = source.trie.costs.length;
    }
    own[0].push(source);
  }
  return [...[...builtIn.values()].map((columns) => columns.sort((a, b) => a.index - b.index)), ...own];
}

function tableFor(sources: readonly Source[]): Table {
  const [first] = sources;
  if (!('table' in first)) return tableOf(mergeTries((sources as Profile[]).map(({ trie }) => trie)));
  const indices = (sources as Column[]).map(({ index }) => index);
  return indices.length === first.table.columns ? first.table : tableOf(selectColumns(first.table, indices));
}
