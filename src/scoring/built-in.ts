// languages.bin: the length of a JSON index in 4 bytes, the index, a table for each script, and the languages' samples.

import { joinBytes, type ReadBytes } from '../base/arrays';
import { scriptWithCode } from '../text/scripts';
import { arraysOf, type Column, type Profile, type Table } from './sequences/profile';
import { mergeProfiles } from './sequences/train/fitter';

interface Language {
  readonly code: string;
  /** In nats, the prior against it when most built-in languages compete. */
  readonly rarity: number;
  /** A few dozen short texts, for the single-letter models to train on and for the chart to plot. */
  samples(): string[];
}

interface Writing {
  /** ISO 15924. */
  readonly script: string;
  /** In nats, the prior against this script beside the language's usual one. It holds whichever languages compete. */
  readonly rarity?: number;
}

/** It has a profile for each script that it is written in, the usual one first. */
export interface TrainedLanguage extends Language {
  readonly scripts: readonly (Writing & { readonly profile: Profile })[];
}

/** The same, with the profiles of each script merged. */
export interface BuiltInLanguage extends Language {
  readonly scripts: readonly (Writing & { readonly column: Column })[];
}

/** The built-in languages, ready for use by any number of trainers. */
export type Library = readonly BuiltInLanguage[];

interface Index {
  readonly tables: [runs: number, entries: number][];
  readonly languages: [code: string, rarity: number, sampleBytes: number, scripts: ScriptEntry[]][];
}

type ScriptEntry = [script: string, rarity: number, table: number, column: number, unknownCost: number];

/** Reads the index alone. Tables and samples are read when they are needed. */
export function openLibrary(read: ReadBytes): Library {
  let next = 0;
  const take = (length: number): ReadBytes => {
    const start = next;
    next += length;
    return (position, into) => read(start + position, into);
  };
  const textOf = (part: ReadBytes, length: number): string => new TextDecoder().decode(whole(part, length));
  const indexBytes = new DataView(whole(take(4), 4).buffer).getUint32(0, true);
  const index = JSON.parse(textOf(take(indexBytes), indexBytes)) as Index;
  const tables = index.tables.map(([runs, entries]): Table => {
    const arrays = arraysOf({ runs, entries }).map(([name, bytes]) => [name, take(bytes)]);
    return { runs, entries, read: Object.fromEntries(arrays) as Table['read'] };
  });
  return index.languages.map(([code, rarity, sampleBytes, entries]) => {
    const samples = take(sampleBytes);
    const scripts = entries.map(([script, rarity, table, column, unknownCost]) => ({
      script,
      rarity,
      column: { table: tables[table], index: column, unknownCost },
    }));
    return { code, rarity, scripts, samples: () => textOf(samples, sampleBytes).split('\n') };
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
  const tables = groups.map((group) => mergeProfiles(group.map(({ profile }) => profile))[0].table);
  const encoder = new TextEncoder();
  const samples = languages.map((language) => encoder.encode(language.samples().join('\n')));
  const index: Index = {
    tables: tables.map(({ runs, entries }) => [runs, entries]),
    languages: languages.map(({ code, rarity, scripts }, at) => [
      code,
      rarity,
      samples[at].length,
      scripts.map((each): ScriptEntry => {
        const table = groups.findIndex((group) => group.includes(each));
        return [each.script, each.rarity ?? 0, table, groups[table].indexOf(each), each.profile.unknownCost];
      }),
    ]),
  };
  const indexText = encoder.encode(JSON.stringify(index));
  const arrays = tables.flatMap((table) => arraysOf(table).map(([name, bytes]) => whole(table.read[name], bytes)));
  return joinBytes(Uint32Array.of(indexText.length), indexText, ...arrays, ...samples);
}
