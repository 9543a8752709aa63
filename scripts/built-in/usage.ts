// Public figures of how much each language is written, from which src/scoring/ngrams/priors.ts makes its prior.
import fs from 'node:fs';
import { isCoreLanguage, languageWithCode } from '../../src/languages/table';
import { builtInLanguagesFor, parseTag } from '../../src/languages/tags';
import type { Usage } from '../../src/scoring/ngrams/priors';
import { inPackage, PACKAGES } from './packages';

interface Territory {
  _gdp: string;
  _population: string;
  _literacyPercent: string;
  languagePopulation?: Record<
    string,
    { _populationPercent: string; _writingPercent?: string; _literacyPercent?: string }
  >;
}

const read = <Json>(file: string): Json => JSON.parse(fs.readFileSync(inPackage(PACKAGES.usage, file), 'utf8')) as Json;

/** In millions. Far more is written in these than their speakers would suggest. */
const WRITERS_ABROAD: Readonly<Record<string, number | undefined>> = { la: 10, grc: 10 };

/** The keys that a CLDR tag counts for: each language that it stands for, in its script or else the usual one. */
function keysOf(tag: string): string[] {
  const codes = builtInLanguagesFor(tag);
  return (codes.length < 3 ? codes : []).map(
    (code) => `${code} ${parseTag(tag)?.script ?? languageWithCode(code)!.scripts[0]}`,
  );
}

const writers = new Map<string, number>();
const { territoryInfo } = read<{ supplemental: { territoryInfo: Record<string, Territory> } }>(
  'supplemental/territoryInfo.json',
).supplemental;
const territories = Object.values(territoryInfo);
const total = (figure: '_gdp' | '_population'): number =>
  territories.reduce((sum, each) => sum + Number(each[figure]), 0);
const gdpOfMillion = (1e6 * total('_gdp')) / total('_population');
for (const territory of territories) {
  for (const [tag, language] of Object.entries(territory.languagePopulation ?? {})) {
    const writing = Number(language._writingPercent ?? language._literacyPercent ?? territory._literacyPercent) / 100;
    const count = (Number(territory._gdp) / gdpOfMillion) * (Number(language._populationPercent) / 100) * writing;
    for (const key of keysOf(tag)) writers.set(key, (writers.get(key) ?? 0) + count);
  }
}

/** A second script is usual if the CLDR covers the language fully in it, as it does Serbian in Latin letters. */
const levels = Object.entries(read<{ coverageLevels: object }>('coverageLevels.json').coverageLevels);
const fullyCovered = new Set(levels.flatMap(([tag, level]) => (level === 'modern' ? keysOf(tag) : [])));

export function usageOf(code: string, script: string): Usage {
  const key = `${code} ${script}`;
  return {
    writers: Number((WRITERS_ABROAD[code] ?? writers.get(key) ?? 0).toPrecision(3)),
    isCore: isCoreLanguage(code) && (script === languageWithCode(code)!.scripts[0] || fullyCovered.has(key)),
  };
}

/** Any writer of a language may type it in Latin letters, but no standard does. */
export function romanisedUsageOf(code: string): Usage {
  return { ...usageOf(code, languageWithCode(code)!.scripts[0]), isCore: false, isRomanised: true };
}
