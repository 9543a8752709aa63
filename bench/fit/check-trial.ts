// The check should report the text that is planted in a translation or a document, and little else.
import { addToList } from '../../src/base/arrays';
import { finish } from '../../src/base/task';
import { type Comparison, Context, type Fault, type Features } from '../../src/checking/features';
import { Siblings } from '../../src/checking/siblings';
import { findStrays, judgedPartsOf, studyOriginal } from '../../src/checking/strays';
import { type Stretch, type Weigher, weigherFor } from '../../src/checking/weighing';
import { PLAIN } from '../../src/formats/registry';
import { BLOCK_BREAK, plainProse, type Prose, type Span } from '../../src/text/prose';
import { type Block, type Kind, type PlantedFile, plantFiles, RATES } from './check-files';
import { errorRate, type Losses } from './losses';
import type { Material } from './material';
import type { Example } from './regression';

/** False positives are rare, and each fails a build: their rate has a low floor, and counts to this power. */
const FALSE_POSITIVES = { least: 0.0005, power: 2 };

const files = new WeakMap<Material, Promise<PlantedFile[]>>();

interface ReadFile {
  readonly file: PlantedFile;
  readonly weigher: Weigher;
  readonly prose: Prose;
  readonly comparison: Comparison;
  /** Each with where it lies, or where its planted phrase does. */
  readonly blocks: readonly (Block & Span)[];
}

async function* readFiles(material: Material): AsyncGenerator<ReadFile> {
  if (!files.has(material)) files.set(material, plantFiles(material));
  const weigher = finish(weigherFor(material.everyLanguage(), []));
  for (const file of await files.get(material)!) {
    const text = file.blocks.map((block) => block.text).join(BLOCK_BREAK);
    const tags = [{ start: 0, end: text.length, languages: [file.language] }];
    const original = file.original && studyOriginal(weigher, plainProse(file.original.join(BLOCK_BREAK)));
    const siblings = original && new Siblings(original, file.siblings ?? [], PLAIN);
    let next = 0;
    const blocks = file.blocks.map((block) => {
      const [at, { start, end }] = [next, block.phrase ?? { start: 0, end: block.text.length }];
      next += block.text.length + 1;
      return { ...block, start: at + start, end: at + end };
    });
    const prose = { ...plainProse(text), tags, standalone: file.isLocale };
    yield { file, weigher, prose, comparison: { original, siblings }, blocks };
  }
}

function overlap(one: Span, other: Span): number {
  return Math.max(0, Math.min(one.end, other.end) - Math.max(one.start, other.start));
}

export async function checking(material: Material): Promise<Losses> {
  /** For each kind of block, whether each was treated rightly. */
  const outcomes = new Map<string, boolean[]>();
  for await (const { file, weigher, prose, comparison, blocks } of readFiles(material)) {
    const strays = finish(findStrays(weigher, prose, comparison));
    for (const block of blocks) {
      const isReported = strays.some((stray) => overlap(stray, block) > 0);
      const kind = block.kind ? `${block.kind} missed` : 'false positives';
      addToList(outcomes, `${file.isLocale ? 'translations' : 'documents'}, ${kind}`, isReported === !!block.fault);
    }
  }
  const { least, power } = FALSE_POSITIVES;
  const lossOf = (kind: string, areRight: boolean[]): number =>
    kind.endsWith('missed') ? errorRate(areRight) : (errorRate(areRight, least) / least) ** power;
  return Object.fromEntries([...outcomes].sort().map(([kind, areRight]) => [kind, lossOf(kind, areRight)]));
}

/** Every stretch that the check suspects of a fault, and whether it has that one. */
export async function suspects(material: Material, wanted: Fault): Promise<Example<Features>[]> {
  const examples: Example<Features>[] = [];
  for await (const { file, weigher, prose, comparison, blocks } of readFiles(material)) {
    const read = finish(weigher.read(prose.chunks));
    const context = new Context(weigher, [file.language], read, file.isLocale, comparison);
    const planted = blocks.filter(({ fault }) => fault);
    const weightOf = (kind: Kind): number =>
      (RATES[kind] * blocks.length) / planted.filter((each) => each.kind === kind).length;
    const visit = (stretch: Stretch, block: Stretch): void => {
      for (const part of judgedPartsOf(context, stretch)) visit(part, block);
      const wrong = planted.find((each) => overlap(each, stretch) > 1);
      // A stretch that is wrong in part teaches nothing.
      if (wrong && overlap(wrong, stretch) < 0.8 * (stretch.end - stretch.start)) return;
      for (const { fault, features } of context.suspectsIn(stretch, block)) {
        const weight = wrong ? weightOf(wrong.kind!) : 1;
        if (fault === wanted) examples.push({ features, isTrue: wrong?.fault === fault, weight });
      }
    };
    for (const block of read) visit(block, block);
  }
  return examples;
}
