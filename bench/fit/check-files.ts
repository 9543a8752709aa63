// Files for the check to be fitted on: real translations and documents, with wrong text planted in them.
import fs from 'node:fs';
import path from 'node:path';
import { spread } from '../../src/base/arrays';
import type { Fault } from '../../src/checking/features';
import { Project } from '../../src/checking/project';
import { localDisk } from '../../src/cli/local-disk';
import { readOriginal, readProse } from '../../src/formats/read-prose';
import { formatOf } from '../../src/formats/registry';
import { parseTag } from '../../src/languages/tags';
import { BLOCK_BREAK, onOneLine, type Prose, type Span, wholeText } from '../../src/text/prose';
import { LATIN } from '../../src/text/scripts';
import { scan } from '../../src/text/word-scanner';
import { seededRandom } from '../data';
import type { Material } from './material';

/** The share of a file's blocks that is taken to be wrong in each way, however many are planted: the prior odds. */
export const RATES = {
  copies: 0.05,
  'stale English': 0.003,
  English: 0.03,
  headings: 0.02,
  phrases: 0.01,
  'other languages': 0.02,
  'other scripts': 0.01,
};

export type Kind = keyof typeof RATES;

/** A block of a file. It is right, unless it has a `fault`; then all of it is wrong, or else its `phrase`. */
export interface Block {
  readonly text: string;
  readonly fault?: Fault;
  readonly kind?: Kind;
  readonly phrase?: Span;
}

export interface PlantedFile {
  readonly language: string;
  readonly isLocale: boolean;
  readonly blocks: readonly Block[];
  readonly original?: readonly string[];
  readonly siblings?: readonly string[];
}

interface RealFile {
  readonly language: string;
  readonly strings: readonly string[];
}

interface Translation extends RealFile {
  readonly originals: readonly string[];
}

const FILES_IN_PROJECT = 30;
const DOCUMENTS_IN_FOLDER = 150;
const DOCUMENT_LENGTH = 20000;
const STRINGS_IN_FILE = 400;
const PLANTED_IN_FILE = 10;
/** Each translation also gives so many files of so few strings, which have little to be compared with. */
const SMALL = { files: 6, strings: 8 };

let random = seededRandom();

function draw<Item>(items: readonly Item[], count: number): Item[] {
  return items.length === 0 ? [] : [...new Set(Array.from({ length: count }, () => items[random(items.length)]))];
}

/** As the check reads them: what is blanked stays blank. */
function stringsOf(prose: Prose): string[] {
  const blocks = wholeText(prose).split(BLOCK_BREAK);
  return [...new Set(blocks.map((block) => (prose.standalone ? onOneLine(block) : block.trim())))].filter((block) =>
    /\p{L}/u.test(block),
  );
}

function baseOf({ language }: RealFile): string {
  return parseTag(language)?.language ?? language;
}

function hasWords(least: number): (text: string) => boolean {
  return (text) => (text.match(/\p{L}{2,}/gu)?.length ?? 0) >= least;
}

/** Long enough that a reader could tell it from a loan or a coinage, among the languages of one script. */
function isTelling(text: string): boolean {
  return hasWords(3)(text) || /\p{sc=Han}.{3}/u.test(text);
}

function planted(texts: readonly string[], fault: Fault, kind: Kind): Block[] {
  return texts.map((text) => ({ text, fault, kind }));
}

async function readTranslations(root: string): Promise<Translation[]> {
  const settings = { expected: { '**': 'path' }, exclude: [], isCorpora: () => false };
  const project = new Project(localDisk(undefined), root, settings);
  const found: Translation[] = [];
  for await (const { path, skipped } of project.walk(root)) {
    const { language, original } = (!skipped && (await project.expectationOf(path))) || {};
    if (!language || /^en\b/.test(language)) continue;
    const [text, format] = [fs.readFileSync(path, 'utf8'), formatOf(path)];
    const source = readOriginal(text, format) ?? (original && readProse(original.text, original.format));
    const [strings, originals] = [stringsOf(readProse(text, format)), source ? stringsOf(source) : []];
    // Short copies are taken to be meant, so a file that is half done is of no use.
    const long = new Set(originals.filter(hasWords(4)));
    const copies = strings.filter((string) => long.has(string));
    if (originals.length > 0 && strings.length >= 40 && copies.length <= strings.length / 100) {
      found.push({ language, strings: strings.filter((string) => !long.has(string)), originals });
    }
  }
  return found;
}

function readDocuments(material: Material): RealFile[] {
  return material.entries('documents').flatMap((folder) => {
    const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => path.join(folder, name));
    return material
      .halfOf(files.filter((file) => fs.statSync(file).isFile()).sort(), DOCUMENTS_IN_FOLDER)
      .map((file) => ({
        language: path.basename(folder),
        strings: stringsOf(readProse(fs.readFileSync(file, 'utf8').slice(0, DOCUMENT_LENGTH), formatOf(file))),
      }));
  });
}

/** What a file has to plant in others. */
interface Lender {
  readonly language: string;
  readonly script: number | undefined;
  readonly texts: readonly string[];
}

/** Plain words, with no code or abbreviations: anyone would call them the wrong language. */
function isPlain(text: string): boolean {
  const letters = text.replace(/[^\p{L}\p{M}]/gu, '').length;
  return letters >= 3 && letters >= 0.7 * text.length && text.length <= 300 && !/\p{L}\p{Lu}|[_=]/u.test(text);
}

function scriptOf({ strings }: RealFile): number | undefined {
  const scripts = spread(strings, 25).map((text) => [...scan(text)][0]?.sentences[0]?.script);
  return scripts.sort()[scripts.length >> 1];
}

function lenderOf(file: RealFile & Partial<Translation>): Lender {
  const originals = new Set(file.originals);
  const texts = spread(file.strings, STRINGS_IN_FILE).filter((text) => isPlain(text) && !originals.has(text));
  return { language: baseOf(file), script: scriptOf(file), texts };
}

/** Texts in other languages than a file's and English. Up to half are in its script, as most mistakes are. */
function foreignTo(file: RealFile, lenders: readonly Lender[], count: number): string[] {
  const [language, script] = [baseOf(file), scriptOf(file)];
  const others = lenders.filter((lender) => lender.language !== language && lender.language !== 'en');
  const alike = others.filter((lender) => lender.script === script);
  return [...draw(others, count / 2), ...draw(alike, count / 2)]
    .flatMap((lender) =>
      draw(lender.texts, 1).filter((text) => ![script, LATIN].includes(lender.script) || isTelling(text)),
    )
    .filter((text) => !file.strings.includes(text));
}

function plantInTranslation(
  file: Translation,
  project: readonly Translation[],
  english: readonly string[],
  lenders: readonly Lender[],
): PlantedFile[] {
  const { language, strings, originals } = file;
  const own = new Set(strings);
  const isLatin = scriptOf(file) === LATIN;
  const translated = originals.filter((each) => !own.has(each) && isPlain(each) && (!isLatin || hasWords(2)(each)));
  const others = project.filter((other) => baseOf(other) !== baseOf(file));
  const scriptIn = (each: RealFile): string | undefined => parseTag(each.language)?.script;
  const inOtherScript = project
    .filter((other) => baseOf(other) === baseOf(file) && scriptIn(file) && scriptIn(other))
    .flatMap((other) => (scriptIn(other) === scriptIn(file) ? [] : lenderOf(other).texts));
  const fileOf = (right: readonly string[], count: number, original?: readonly string[]): PlantedFile => {
    const copies = draw(translated, count);
    // As if the original had changed since.
    const stale = draw(english, count).filter((text) => hasWords(3)(text) && !originals.includes(text));
    const blocks = [
      ...right.map((text) => ({ text })),
      ...planted(copies, 'leftOver', 'copies'),
      ...planted(stale, 'leftOver', 'stale English'),
      ...planted(foreignTo(file, lenders, 2 * count), 'otherLanguage', 'other languages'),
      ...planted(draw(inOtherScript, 2 * count), 'otherLanguage', 'other scripts'),
    ];
    const kept = right.filter((each) => originals.includes(each));
    return { language, isLocale: true, blocks, original: original && [...new Set([...original, ...kept, ...copies])] };
  };
  const whole = fileOf(spread(strings, STRINGS_IN_FILE), PLANTED_IN_FILE, originals);
  // Some copies are new strings, which other translators have not all got to either.
  const recent = whole.blocks.filter(({ kind }) => kind === 'copies' && random(3) === 0).map(({ text }) => text);
  const siblings = draw(others, random(9)).map((other) =>
    [...other.strings, ...recent.filter(() => random(2) === 0)].join(BLOCK_BREAK),
  );
  return [
    { ...whole, siblings },
    ...Array.from({ length: SMALL.files }, (_, at) =>
      fileOf(draw(strings, SMALL.strings), 1, at % 3 ? draw(originals, SMALL.strings) : undefined),
    ),
  ];
}

function plantInDocument(file: RealFile, english: readonly string[], lenders: readonly Lender[]): PlantedFile {
  const count = Math.ceil(file.strings.length / 20);
  const isEnglish = file.language === 'en';
  const phrases = draw(file.strings.filter(hasWords(10)), count).flatMap((host): Block[] => {
    const isLeftOver = !isEnglish && random(2) === 0;
    const [lent] = (isLeftOver ? draw(english, 9) : foreignTo(file, lenders, 8)).filter(hasWords(5));
    const at = host.indexOf(' ', host.length / 2);
    if (!lent || at < 0) return [];
    const words = onOneLine(lent)
      .toLowerCase()
      .split(' ')
      .slice(0, 5 + random(4));
    const text = `${host.slice(0, at)}, ${words.join(' ').replace(/[^\p{L}\p{M} '’-]/gu, '')},${host.slice(at)}`;
    const phrase = { start: at + 2, end: text.length - (host.length - at) };
    return [{ text, phrase, fault: isLeftOver ? 'leftOver' : 'otherLanguage', kind: 'phrases' }];
  });
  const headings = draw(english, 6 * count)
    .filter((text) => /^\w+(?: [a-z]+){2,6}\.?$/.test(text))
    .map((text) => text.replace(/^.|\b[a-z](?=[a-z]{3})/g, (first) => first.toUpperCase()).replace(/\.$/, ''));
  const blocks = [
    ...file.strings.map((text) => ({ text })),
    ...planted(isEnglish ? [] : draw(english, 2 * count).filter(hasWords(2)), 'leftOver', 'English'),
    ...planted(foreignTo(file, lenders, 2 * count), 'otherLanguage', 'other languages'),
    ...planted(isEnglish ? [] : headings, 'leftOver', 'headings'),
    ...phrases,
  ];
  return { language: file.language, isLocale: false, blocks };
}

export async function plantFiles(material: Material): Promise<PlantedFile[]> {
  random = seededRandom();
  const projects = await Promise.all(material.entries('locales').map(readTranslations));
  const chosen = projects.map((project) => material.halfOf(project, FILES_IN_PROJECT));
  const translations = chosen.flat();

  // Few languages have real documents, so sentences and pairs of words stand for the paragraphs and headings of more.
  const [everyday, pairs] = [material.tests('everyday', 50), material.tests('test/word-pairs', 10)];
  const assembled = [...material.tests('test/sentences', 20)].map(([language, lines]) => ({
    language,
    strings: [...lines, ...(pairs.get(language) ?? []), ...(everyday.get(language) ?? [])],
  }));
  const documents = [...readDocuments(material), ...assembled].filter(({ strings }) => strings.length > 0);
  const strangers = [...material.tests('strangers', 50)].map(([language, strings]) => ({ language, strings }));
  const translators = translations.map(lenderOf);
  // One file of each language, so that those with many do not crowd out the rest.
  const writers = [...new Map([...documents, ...strangers].map((file) => [file.language, file])).values()];
  const lenders = [...translators, ...writers.map(lenderOf)];
  const english = documents.flatMap((file) => (file.language === 'en' ? lenderOf(file).texts : []));
  const originals = [...new Set(translations.flatMap((file) => file.originals))].filter(isPlain);
  return [
    ...chosen.flatMap((files, at) =>
      files.flatMap((file) => plantInTranslation(file, projects[at], originals, translators)),
    ),
    ...documents.map((file) => plantInDocument(file, english, lenders)),
  ];
}
