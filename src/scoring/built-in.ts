// languages.bin: the length of a JSON index in 4 bytes, the index, then each language's profile and samples.

import type { Profile } from './sequences/profile';

export interface BuiltInLanguage {
  readonly code: string;
  readonly profile: Profile;
  /** A few dozen short texts, for the single-letter models to train on and for the chart to plot. */
  samples(): string[];
}

type IndexEntry = [code: string, runs: number, strangeCost: number, sampleBytes: number];

const evenUp = (bytes: number): number => bytes + (bytes & 1);

/** Profiles are views of `file`: nothing is parsed or copied. */
export function unpackLanguages(file: Uint8Array): BuiltInLanguage[] {
  const { buffer, byteOffset } = file.byteOffset % 2 === 0 ? file : new Uint8Array(file);
  const text = (start: number, length: number): string =>
    new TextDecoder().decode(new Uint8Array(buffer, start, length));
  const indexBytes = new DataView(buffer, byteOffset).getUint32(0, true);
  let next = byteOffset + 4 + evenUp(indexBytes);
  return (JSON.parse(text(byteOffset + 4, indexBytes)) as IndexEntry[]).map(
    ([code, runs, strangeCost, sampleBytes]) => {
      const at = next;
      next += 6 * runs + evenUp(sampleBytes);
      const profile = {
        children: new Uint16Array(buffer, at, runs),
        letters: new Uint16Array(buffer, at + 2 * runs, runs),
        costs: new Int8Array(buffer, at + 4 * runs, runs),
        variances: new Int8Array(buffer, at + 5 * runs, runs),
        strangeCost,
      };
      return { code, profile, samples: () => text(at + 6 * runs, sampleBytes).split('\n') };
    },
  );
}

export function packLanguages(languages: readonly BuiltInLanguage[]): Uint8Array {
  const encoder = new TextEncoder();
  const index: IndexEntry[] = [];
  const parts = languages.flatMap((language) => {
    const { children, letters, costs, variances, strangeCost } = language.profile;
    const samples = encoder.encode(language.samples().join('\n'));
    index.push([language.code, letters.length, strangeCost, samples.length]);
    return [children, letters, costs, variances, samples, new Uint8Array(samples.length & 1)];
  });
  const indexText = encoder.encode(JSON.stringify(index));
  const all = [Uint32Array.of(indexText.length), indexText, new Uint8Array(indexText.length & 1), ...parts];
  const file = new Uint8Array(all.reduce((sum, part) => sum + part.byteLength, 0));
  let at = 0;
  for (const part of all) {
    file.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), at);
    at += part.byteLength;
  }
  return file;
}
