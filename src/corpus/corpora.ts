import { addToList } from '../base/arrays';
import { InputError } from '../base/errors';
import { decodeText, type DecodedText } from '../text/decode';
import { sameBytes } from './file-access';
import { compareNames } from './label-names';
import { conflictLine, GUESS_NOTE, splitSamples, type Sample } from './samples';

export type { Sample };

/** A file of the corpora folder, undecoded. */
export interface CorpusFile {
  readonly label: string;
  /** Relative to the corpora folder, with forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface LabelledText {
  readonly label: string;
  readonly text: string;
}

export interface Corpus {
  readonly label: string;
  readonly samples: readonly Sample[];
}

/** Something wrong with one file or label. The rest of the corpora still train. */
export interface CorpusProblem {
  readonly path: string;
  readonly line?: number;
  /** An error means that text was left out or is in doubt; a warning, that it was read on an assumption or is empty. */
  readonly severity: 'error' | 'warning';
  /** Names the file, the cause and the remedy. */
  readonly message: string;
}

export interface Corpora {
  /** Sorted by label; a label without samples is listed too. */
  readonly corpora: readonly Corpus[];
  readonly problems: readonly CorpusProblem[];
}

/** Samples that average more lines than this are more likely a sample a line, with a stray blank line among them. */
const MAX_LIKELY_LINES = 100;

interface ParsedFile {
  readonly file: CorpusFile;
  readonly samples: readonly Sample[];
  readonly problems: readonly CorpusProblem[];
}

interface ParsedLabel {
  readonly corpus: Corpus;
  /** By path, in order. */
  readonly files: ReadonlyMap<string, ParsedFile>;
}

/** Turns files into samples. It keeps the bytes that it was last given, so do not change or transfer them. */
export class CorporaParser {
  private last = new Map<string, ParsedLabel>();
  private lastEncoding: string | undefined;

  /** A label whose files are as in the last call gets the very same `Corpus`, so that retraining can skip it. */
  parse(files: readonly CorpusFile[], encoding?: string): Corpora {
    const last = encoding === this.lastEncoding ? this.last : undefined;
    const labels = new Map<string, ParsedLabel>();
    for (const [label, own] of groupByLabel(files)) labels.set(label, parseLabel(own, encoding, last?.get(label)));
    this.last = labels;
    this.lastEncoding = encoding;
    const parsed = [...labels.values()];
    return { corpora: parsed.map(({ corpus }) => corpus), problems: parsed.flatMap(problemsOf) };
  }
}

function groupByLabel(files: readonly CorpusFile[]): Map<string, CorpusFile[]> {
  const groups = new Map<string, CorpusFile[]>();
  for (const file of files.toSorted((a, b) => compareNames(a.label, b.label) || compareNames(a.path, b.path))) {
    addToList(groups, file.label, file);
  }
  return groups;
}

function parseLabel(files: readonly CorpusFile[], encoding?: string, last?: ParsedLabel): ParsedLabel {
  const parsed = files.map((file) => {
    const before = last?.files.get(file.path);
    return before && sameBytes(before.file.bytes, file.bytes) ? before : parseFile(file, encoding);
  });
  if (last?.files.size === parsed.length && parsed.every((each) => last.files.get(each.file.path) === each)) {
    return last;
  }
  const samples = parsed.length === 1 ? parsed[0].samples : parsed.flatMap((each) => each.samples);
  return { corpus: { label: files[0].label, samples }, files: new Map(parsed.map((each) => [each.file.path, each])) };
}

export interface ReadFile extends DecodedText {
  readonly samples: readonly Sample[];
  readonly conflict?: CorpusProblem;
}

/** Throws `InputError` for a binary file. */
export function readSamples({ path, bytes }: Omit<CorpusFile, 'label'>, preferred?: string): ReadFile {
  const { text, encoding, warning } = decodeText(bytes, path, preferred);
  const guessed =
    encoding !== 'utf-8' && text.startsWith(GUESS_NOTE)
      ? `${path} was read as ${encoding}, the guess on its first line. Correct that line, or save the file as UTF-8.`
      : undefined;
  const line = conflictLine(text);
  const message =
    `${path} has a merge conflict, from line ${(line ?? 0) + 1}. ` +
    'Until you resolve it, both sides are read and the file is not changed.';
  return {
    text,
    encoding,
    warning: warning ?? guessed,
    samples: splitSamples(text, path),
    conflict: line === undefined ? undefined : { path, line, severity: 'error', message },
  };
}

function parseFile(file: CorpusFile, encoding?: string): ParsedFile {
  const { path } = file;
  try {
    const { samples, warning, conflict } = readSamples(file, encoding);
    const problems = conflict ? [conflict] : loneBlankLine(samples);
    if (warning) problems.push({ path, severity: 'warning', message: warning });
    return { file, samples, problems };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { file, samples: [], problems: [{ path, severity: 'error', message: error.message }] };
  }
}

function loneBlankLine(samples: readonly Sample[]): CorpusProblem[] {
  const last = samples.at(-1);
  if (!last || last.line < samples.length) return [];
  const filled = samples.reduce((sum, { text }) => sum + (text.includes('\n') ? text.split('\n').length : 1), 0);
  if (filled <= samples.length * MAX_LIKELY_LINES) return [];
  const { path, line } = samples[1];
  const message =
    `${path} is read as ${samples.length} long samples, because blank lines such as line ${line} ` +
    'separate samples. If each line is a sample, remove the blank lines.';
  return [{ path, line: line - 1, severity: 'warning', message }];
}

export function emptyLabel(label: string, path: string): CorpusProblem {
  return { path, severity: 'warning', message: `The label "${label}" has no samples yet. Add some text to ${path}.` };
}

function problemsOf({ corpus, files }: ParsedLabel): CorpusProblem[] {
  const problems = [...files.values()].flatMap((file) => file.problems);
  const [firstPath] = files.keys();
  return corpus.samples.length > 0 || problems.length > 0 ? problems : [emptyLabel(corpus.label, firstPath)];
}
