// languages.bin: the length of a JSON index in 4 bytes, the index, a table for each script, and the languages' samples.

import { joinBytes, type ReadBytes } from '../base/arrays';
import { scriptWithCode } from '../text/scripts';
import type { Usage } from './ngrams/priors';
import {
  arraysOf,
  type Column,
  type CorpusFigures,
  mergeTries,
  type Profile,
  sizesOf,
  type Table,
} from './ngrams/table';

interface Language<Weights> {
  readonly code: string;
  /** Each script that it is written in, by its ISO 15924 code, the usual one first. */
  readonly scripts: readonly { readonly script: string; readonly usage: Usage; readonly weights: Weights }[];
  /** A few dozen short texts, for the single-letter models to train on and for the chart to plot. */
  samples(): string[];
}

export type TrainedLanguage = Language<Profile>;
/** The same, with the profiles of each script merged. */
export type BuiltInLanguage = Language<Column>;

/** The built-in languages, ready for use by any number of trainers. */
export type BuiltInLanguages = readonly BuiltInLanguage[];

interface Index {
  readonly tables: Omit<Table, 'read'>[];
  readonly languages: { code: string; sampleBytes: number; scripts: ScriptEntry[] }[];
}

interface ScriptEntry extends CorpusFigures {
  readonly script: string;
  readonly usage: Usage;
  readonly table: number;
  readonly index: number;
}

/** Reads the index alone. Tables and samples are read when they are needed. */
export function openBuiltIns(read: ReadBytes): BuiltInLanguages {
  let next = 0;
  const take = (length: number): ReadBytes => {
    const start = next;
    next += length;
    return (position, into) => read(start + position, into);
  };
  const textOf = (part: ReadBytes, length: number): string => new TextDecoder().decode(whole(part, length));
  const indexBytes = new DataView(whole(take(4), 4).buffer).getUint32(0, true);
  const index = JSON.parse(textOf(take(indexBytes), indexBytes)) as Index;
  const tables = index.tables.map((sizes): Table => {
    const arrays = arraysOf(sizes).map(([name, bytes]) => [name, take(bytes)]);
    return { ...sizes, read: Object.fromEntries(arrays) as Table['read'] };
  });
  return index.languages.map(({ code, sampleBytes, scripts }) => {
    const samples = take(sampleBytes);
    return {
      code,
      scripts: scripts.map(({ script, usage, table, ...rest }) => ({
        script,
        usage,
        weights: { ...rest, table: tables[table] },
      })),
      samples: () => textOf(samples, sampleBytes).split('\n'),
    };
  });
}

function whole(read: ReadBytes, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  read(0, bytes);
  return bytes;
}

export function packLanguages(languages: readonly TrainedLanguage[]): Uint8Array {
  const written = languages.flatMap(({ scripts }) => scripts);
  const groups = [...new Set(written.map(({ script }) => scriptWithCode(script)))].map((group) =>
    written.filter(({ script }) => scriptWithCode(script) === group),
  );
  const tries = groups.map((group) => mergeTries(group.map(({ weights }) => weights.trie)));
  const encoder = new TextEncoder();
  const samples = languages.map((language) => encoder.encode(language.samples().join('\n')));
  const index: Index = {
    tables: tries.map(sizesOf),
    languages: languages.map(({ code, scripts }, at) => ({
      code,
      sampleBytes: samples[at].length,
      scripts: scripts.map((each): ScriptEntry => {
        const table = groups.findIndex((group) => group.includes(each));
        const { script, usage, weights } = each;
        const { trie, ...figures } = weights;
        return { script, usage, table, index: groups[table].indexOf(each), ...figures };
      }),
    })),
  };
  const indexText = encoder.encode(JSON.stringify(index));
  const arrays = tries.flatMap((trie) => arraysOf(sizesOf(trie)).map(([name]) => trie[name]));
  return joinBytes(Uint32Array.of(indexText.length), indexText, ...arrays, ...samples);
}
