import { InputError } from '../base/errors';
import { counted, shortened } from '../base/phrasing';
import type { Task } from '../base/task';
import { readOriginal, readProse } from '../formats/read-prose';
import { type Format, formatByContent, isCode } from '../formats/registry';
import { labelNamer } from '../languages/labels';
import { didYouMean } from '../languages/suggestions';
import { parseTag, scriptName, tagName } from '../languages/tags';
import type { Lineup } from '../scoring/lineup';
import { clipChunks, type Prose, type Span } from '../text/prose';
import { hasWords } from '../text/word-scanner';
import { type Backlog, sortOut } from './backlog';
import type { Expectation } from './expected-language';
import { separateGarbled } from './garbled';
import type { Original } from './original';
import { regionsOf } from './regions';
import { Siblings } from './siblings';
import { findStrays, studyOriginal } from './strays';
import type { Gap } from './summary';
import { owedToTerms } from './terms';
import { textOf, UNKNOWN, type Weigher, weigherFor } from './weighing';

/** A passage that is confidently not in the language expected of it. Lines and columns count from 0. */
export interface Finding extends Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly expected: string;
  /** Null where the passage is like no candidate. */
  readonly found: string | null;
  readonly message: string;
  /** Its prose, on one line. */
  readonly text: string;
  /** Whether it is in the language that the file is translated from. */
  readonly isLeftOver?: boolean;
  /** Where its bytes were read in the wrong encoding: how, and the source that should replace it, if that is exact. */
  readonly garbled?: { readonly cause: string; readonly repair?: string };
  /** How many more strings or passages it stands for. */
  readonly more?: number;
  /** For a document that is mostly wrong: the part of its words that are, and all the passages, this one first. */
  readonly share?: number;
  readonly passages?: readonly Finding[];
}

export interface Check {
  readonly findings: readonly Finding[];
  /** How many findings there are, where not all are listed. */
  readonly total: number;
  /** The text of each finding that was left out because it is accepted in this file. */
  readonly accepted: readonly string[];
  /** One for each language that the file should be in. */
  readonly backlogs?: readonly Backlog[];
  readonly gap?: Gap;
}

export interface CheckedDocument {
  readonly text: string;
  readonly format: Format;
  readonly prose: Prose;
  /** Any object that stands for a text being edited: work on its unchanged chunks is then reused. */
  readonly identity?: object;
}

/** Every file of which this language is expected would fail alike. */
export class UnknownExpectationError extends InputError {
  constructor(language: string, { corpora }: Lineup) {
    super(
      `The expected language "${language}" is neither a built-in language nor a label of the corpora. ` +
        (didYouMean(language, ['path', 'tags', 'off', ...corpora.map(({ label }) => label)]) ??
          'Give a code such as de, a name such as German, or a label.'),
    );
  }
}

const LONGEST_QUOTATION = 60;

/** The passages that are confidently not in the language that the file, or their own tag, calls for. */
export function* checkDocument(lineup: Lineup, document: CheckedDocument, expectation: Expectation): Task<Check> {
  const { language, isFromPath } = expectation;
  if (expectation.isLocale && isCode(formatByContent(document.text, document.format))) {
    return { findings: [], total: 0, accepted: [], gap: 'onlyComments' };
  }
  const regions = regionsOf(document.text, document.prose, expectation);
  const chunks = clipChunks(document.prose.chunks, regions);
  const prose = { ...document.prose, chunks, tags: regions, language, isFromPath };
  const { garbled, rest: sound } = yield* separateGarbled(lineup.trainer, document, chunks, regions);
  if (garbled.length === 0 && !chunks.some(({ text }) => hasWords(text))) {
    // It may still have empty strings.
    const noText = document.prose.hasNonProse ? undefined : 'noText';
    const gap = regions.length === 0 && !language ? 'noLanguage' : noText;
    return { ...sortOut({ ...prose, chunks: [] }, expectation), gap };
  }
  const languages = [...new Set(regions.flatMap((region) => region.languages))];
  const weigher = yield* weigherFor(lineup, languages);
  if (language !== null && !isFromPath && weigher.labelsOf(language).length === 0) {
    throw new UnknownExpectationError(language, lineup);
  }

  const original = originalOf(weigher, document, expectation);
  const siblings = original && new Siblings(original, expectation.siblings ?? [], document.format);
  // Reading only the tagged parts would push the rest of the document out of its cache.
  const identity = language === null ? undefined : document.identity;
  const strays = yield* findStrays(weigher, { ...prose, chunks: sound }, { original, siblings }, identity);
  const locate = locator(document.text);
  const candidateName = labelNamer(weigher.names);
  const nameOf = (label: string): string => (weigher.names.includes(label) ? candidateName(label) : tagName(label));
  const inOrder = [...strays, ...garbled].sort((a, b) => a.start - b.start);
  const all = inOrder.map((stray): Finding => {
    const { start, end, region } = stray;
    const [from, to] = [locate(start), locate(end)];
    const [tag] = region.languages;
    const expected = isFromPath && tag === language ? parseTag(tag)!.language : tag;
    const place = { start, end, ...from, endLine: to.line, endColumn: to.column };
    if ('report' in stray) return { ...place, expected, found: null, ...stray.report };
    const { found: label, script, more, isLeftOver } = stray;
    const text = textOf(stray);
    const found = label === UNKNOWN ? null : weigher.names[label];
    const actual =
      found === null
        ? 'is in another language'
        : `reads as ${nameOf(found)}${script ? ` (${scriptName(script)})` : ''}`;
    // A string is known by its placeholders too, unless it is written with escapes or over several lines.
    const written = document.text.slice(start, end);
    const shown = prose.standalone && !/[\\&\r\n]/.test(written) ? written : text;
    const quotation = shortened(shown.slice(0, 4 * LONGEST_QUOTATION), LONGEST_QUOTATION);
    const rest = more ? `, like most of the file (${counted(more, 'more string')})` : '';
    const message = `Expected ${region.languages.map(nameOf).join(' or ')}, but this ${actual}${rest}: "${quotation}"`;
    return { ...place, expected, found, message, text, isLeftOver, ...(more && { more }) };
  });

  const checked = { ...prose, isCopy: original && ((text: string) => original.hasString(text)) };
  const meant = yield* owedToTerms(all, expectation.acceptedEverywhere ?? [], checked, (rest) =>
    findStrays(weigher, { ...prose, chunks: rest }, { original, siblings }),
  );
  const isKnown = (each: string): boolean => weigher.labelsOf(each).length > 0;
  const unknown = languages.filter((each) => !isKnown(each)).length;
  const withoutOriginal = unknown === languages.length ? 'unknownLanguage' : 'unknownTag';
  return {
    ...sortOut(checked, expectation, all, meant, isKnown),
    gap: unknown === 0 ? undefined : original ? 'onlyLeftovers' : withoutOriginal,
  };
}

/** One original serves file after file, and keystroke after keystroke. */
const lastOriginals = new WeakMap<Weigher, { text: string; known: Original | undefined }>();

/** The fuller of the original that lies beside the document, and the one in the document itself. */
function originalOf(weigher: Weigher, document: CheckedDocument, { original }: Expectation): Original | undefined {
  if (original && lastOriginals.get(weigher)?.text !== original.text) {
    const known = studyOriginal(weigher, readProse(original.text, original.format));
    lastOriginals.set(weigher, { text: original.text, known });
  }
  const beside = original && lastOriginals.get(weigher)!.known;
  const within = readOriginal(document.text, document.format);
  const own = within && studyOriginal(weigher, within);
  return own && own.size >= (beside?.size ?? 0) ? own : beside;
}

/** Turns offsets, given in ascending order, into lines and columns that count from 0. */
function locator(source: string): (offset: number) => { line: number; column: number } {
  const lineEnd = /\r\n?|\n/g;
  let line = 0;
  let lineStart = 0;
  const nextStart = (): number => (lineEnd.test(source) ? lineEnd.lastIndex : Infinity);
  let next = nextStart();
  return (offset) => {
    for (; next <= offset; next = nextStart()) {
      line++;
      lineStart = next;
    }
    return { line, column: offset - lineStart };
  };
}
