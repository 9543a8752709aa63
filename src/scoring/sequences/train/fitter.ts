// Fitting a profile to counted words, and merging profiles into a table. ./wasm does the work.

import compiled from '#wasm/trainer';
import { bytesOf, readerOf } from '../../../base/arrays';
import type { Task } from '../../../base/task';
import { compileModule } from '../../../base/webassembly';
import { LONGEST_RUN } from '../parameters';
import {
  arraysOf,
  type Column,
  MOST_COLUMNS,
  MOST_ENTRIES,
  type Profile,
  type Table,
  type TableArray,
} from '../profile';
import type { WordCounts } from './word-counts';

interface Exports {
  readonly memory: WebAssembly.Memory;
  clearScratch(): void;
  allocate(bytes: number): number;
  startCounting(units: number, unitCount: number): void;
  countRuns(counts: number, from: number, to: number, power: number, longest: number): number;
  fitProfile(words: number, leastGain: number): number;
  newTrie(size: number): number;
  mergeTries(profiles: number): number;
}

export interface Fit {
  /** A word seen c times counts as c to this power. */
  readonly power: number;
  /** In nats, what a run must add to the likelihood of the words to be kept. Without it, all are. */
  readonly leastGain?: number;
  /** Words with more runs than this are counted again with shorter ones. */
  readonly mostRuns?: number;
}

/** Tens of megabytes of a language have fewer. */
const MOST_RUNS = 2_000_000;
const WORDS_BETWEEN_PAUSES = 1 << 13;
/** Enough for a corpus of a megabyte or so. An instance that has grown larger is not kept. */
const MOST_KEPT_BYTES = 64 << 20;
const PROFILE_ARRAYS = ['children', 'letters', 'costs', 'variances'] as const;

let module: WebAssembly.Module | undefined;
let spare: Exports | undefined;

/** An instance for one piece of work, since others may run in its pauses. One never given back is simply collected. */
function take(): Exports {
  module ??= compileModule(compiled);
  const wasm = spare ?? (new WebAssembly.Instance(module).exports as unknown as Exports);
  spare = undefined;
  return wasm;
}

function giveBack(wasm: Exports): void {
  wasm.clearScratch();
  if (wasm.memory.buffer.byteLength <= MOST_KEPT_BYTES) spare = wasm;
}

export function* fitProfile(words: WordCounts, { power, leastGain = 0, mostRuns = MOST_RUNS }: Fit): Task<Profile> {
  const wasm = take();
  for (let longest = LONGEST_RUN, runs = Infinity; runs > mostRuns; longest--) {
    wasm.clearScratch();
    const counts = store(wasm, words.counts.subarray(0, words.size));
    wasm.startCounting(store(wasm, words.units.subarray(0, words.unitCount)), words.unitCount);
    runs = 0;
    for (let word = 0; word < words.size && runs <= mostRuns; word += WORDS_BETWEEN_PAUSES) {
      yield { done: word, total: words.size };
      runs = wasm.countRuns(counts, word, Math.min(words.size, word + WORDS_BETWEEN_PAUSES), power, longest);
    }
  }
  const { arrays, unknownCost } = trieAt(wasm, wasm.fitProfile(words.size, leastGain));
  const [children, letters, costs, variances] = PROFILE_ARRAYS.map((name) => arrays[name].slice().buffer);
  giveBack(wasm);
  return {
    children: new Uint16Array(children),
    letters: new Uint16Array(letters),
    costs: new Int8Array(costs),
    variances: new Int8Array(variances),
    unknownCost,
  };
}

export function mergeProfiles(profiles: readonly Profile[]): Column[] {
  const size = profiles.reduce((sum, { letters }) => sum + letters.length, 0);
  if (profiles.length > MOST_COLUMNS || size > MOST_ENTRIES) throw new Error('Too many profiles for one table.');
  const arrays = profiles.length === 1 ? alone(profiles[0]) : merge(profiles, size);
  const read = Object.fromEntries(Object.entries(arrays).map(([name, array]) => [name, readerOf(array)]));
  const table = { runs: arrays.sharers.length, entries: size, read: read as Table['read'] };
  return profiles.map(({ unknownCost }, index) => ({ table, index, unknownCost }));
}

type TableArrays = Record<TableArray, Uint8Array | Int8Array | Uint16Array>;

function alone({ children, letters, costs, variances }: Profile): TableArrays {
  const [sharers, columns] = [new Uint8Array(letters.length).fill(1), new Uint8Array(letters.length)];
  return { children, letters, sharers, columns, costs, variances };
}

function merge(profiles: readonly Profile[], size: number): TableArrays {
  const wasm = take();
  const address = wasm.newTrie(size);
  const laid = trieAt(wasm, address).arrays;
  let root = 0;
  for (const [column, profile] of profiles.entries()) {
    for (const name of PROFILE_ARRAYS) laid[name].set(bytesOf(profile[name]), root * profile[name].BYTES_PER_ELEMENT);
    laid.columns.fill(column, root, (root += profile.letters.length));
  }
  const { arrays } = trieAt(wasm, wasm.mergeTries(address));
  const copies = Object.fromEntries(Object.entries(arrays).map(([name, bytes]) => [name, bytes.slice()]));
  giveBack(wasm);
  return copies as TableArrays;
}

function store(wasm: Exports, array: ArrayBufferView): number {
  const address = wasm.allocate(array.byteLength) >>> 0;
  new Uint8Array(wasm.memory.buffer).set(bytesOf(array), address);
  return address;
}

interface Trie {
  readonly unknownCost: number;
  /** Good until the memory grows. */
  readonly arrays: Record<TableArray, Uint8Array>;
}

/** Reads a `Trie` of ./wasm/trie.ts. */
function trieAt({ memory: { buffer } }: Exports, address: number): Trie {
  const [runs, entries, unknownCost, ...starts] = new Uint32Array(buffer, address >>> 0, 9);
  const arrays = arraysOf({ runs, entries }).map(([name, bytes], at) => [
    name,
    new Uint8Array(buffer, starts[at], bytes),
  ]);
  return { unknownCost, arrays: Object.fromEntries(arrays) as Trie['arrays'] };
}
