// The check should report text that is planted in a translation or a document, and little else.
import fs from 'node:fs';
import { spread } from '../../src/base/arrays';
import { finish } from '../../src/base/task';
import type { Expectation } from '../../src/checking/expected-language';
import { checkDocument } from '../../src/checking/findings';
import { Project } from '../../src/checking/project';
import { localDisk } from '../../src/cli/local-disk';
import { readOriginal, readProse } from '../../src/formats/read-prose';
import { formatOf, PLAIN } from '../../src/formats/registry';
import { BLOCK_BREAK, onOneLine, plainProse, type Prose, wholeText } from '../../src/text/prose';
import { errorRate, type Losses } from './losses';
import type { Material } from './material';

interface Translation {
  readonly expectation: Expectation;
  /** Those that are not the original's. */
  readonly strings: readonly string[];
  readonly originals: readonly string[];
}

const FILES_IN_PROJECT = 40;
const STRINGS_IN_FILE = 500;
const PLANTED_IN_FILE = 8;
/** False positives are rare, and each fails a build: their rate has a low floor, and counts to this power. */
const FALSE_POSITIVES = { least: 0.0005, power: 3 };

const translations = new WeakMap<Material, Promise<Translation[]>>();

function stringsOf(prose: Prose): string[] {
  return [...new Set(wholeText(prose).split(BLOCK_BREAK).map(onOneLine))].filter(Boolean);
}

async function readTranslations(material: Material): Promise<Translation[]> {
  const all: Translation[] = [];
  for (const root of material.entries('locales')) {
    const project = new Project(localDisk(undefined), root, {
      expected: { '**': 'path' },
      exclude: [],
      isCorpora: () => false,
    });
    const found: Translation[] = [];
    for await (const { path, skipped } of project.walk(root)) {
      const expectation = skipped ? undefined : await project.expectationOf(path);
      if (!expectation?.language || /^en\b/.test(expectation.language)) continue;
      const [text, format] = [fs.readFileSync(path, 'utf8'), formatOf(path)];
      const beside = expectation.original;
      const source = readOriginal(text, format) ?? (beside && readProse(beside.text, beside.format));
      const originals = source ? stringsOf(source) : [];
      const strings = stringsOf(readProse(text, format)).filter((each) => !originals.includes(each));
      if (originals.length === 0 || strings.length < PLANTED_IN_FILE) continue;
      const original = { text: originals.join(BLOCK_BREAK), format: PLAIN };
      found.push({ expectation: { ...expectation, original }, strings: spread(strings, STRINGS_IN_FILE), originals });
    }
    all.push(...material.halfOf(found, FILES_IN_PROJECT));
  }
  return all;
}

function falsePositives(areSpared: readonly boolean[]): number {
  return (errorRate(areSpared, FALSE_POSITIVES.least) / FALSE_POSITIVES.least) ** FALSE_POSITIVES.power;
}

export async function checking(material: Material): Promise<Losses> {
  if (!translations.has(material)) translations.set(material, readTranslations(material));
  /** For each block, whether it is reported. */
  const report = (blocks: readonly string[], expectation: Expectation, standalone: boolean): boolean[] => {
    const text = blocks.join(BLOCK_BREAK);
    const document = { text, format: PLAIN, prose: { ...plainProse(text), standalone } };
    const { findings } = finish(checkDocument(material.everyLanguage(), document, expectation));
    let end = -1;
    return blocks.map(({ length }) => {
      const start = end + 1;
      end = start + length;
      return findings.some((finding) => finding.start < end && finding.end > start);
    });
  };
  const outcomes: Record<string, boolean[]> = {
    passed: [],
    copied: [],
    stale: [],
    swapped: [],
    spared: [],
    foreign: [],
  };
  const all = await translations.get(material)!;
  all.forEach(({ expectation, strings, originals }, at) => {
    const some = (texts: readonly string[], words: number, offset: number): readonly string[] =>
      spread(texts.filter((each) => each.split(' ').length >= words).slice(offset), PLANTED_IN_FILE);
    const planted = {
      passed: strings,
      copied: some(originals, 2, at % 7),
      // As if the original had changed since.
      stale: some(all[((at + all.length / 2) % all.length) | 0].originals, 4, at % 7),
      swapped: some(all[(at + 1) % all.length].strings, 3, 0),
    };
    const reported = report(Object.values(planted).flat(), expectation, true);
    for (const [kind, { length }] of Object.entries(planted)) {
      outcomes[kind].push(...reported.splice(0, length).map((is) => is !== (kind === 'passed')));
    }
  });

  // Documents: sentences and headings in the expected language, and a few in others.
  const [sentences, pairs] = [material.tests('test/sentences', 20), material.tests('test/word-pairs', 10)];
  const everyday = [...material.tests('everyday', 50)];
  [...sentences].forEach(([language, lines], at) => {
    const own = [
      ...lines,
      ...(pairs.get(language) ?? []),
      ...(everyday.find(([code]) => code === language)?.[1] ?? []),
    ];
    const foreign = everyday
      .filter(([code], index) => code !== language && index % 15 === at % 15)
      .map(([, each]) => each[at % each.length]);
    const reported = report([...own, ...foreign], { language }, false);
    outcomes.spared.push(...reported.splice(0, own.length).map((is) => !is));
    outcomes.foreign.push(...reported);
  });
  return {
    'translations, false positives': falsePositives(outcomes.passed),
    'translations, copies missed': errorRate(outcomes.copied),
    'translations, other English missed': errorRate(outcomes.stale),
    'translations, other languages missed': errorRate(outcomes.swapped),
    'documents, false positives': falsePositives(outcomes.spared),
    'documents, other languages missed': errorRate(outcomes.foreign),
  };
}
