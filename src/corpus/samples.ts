// How a corpus file's text divides into samples.
import { anyOf } from '../formats/scanning';

export interface Sample {
  readonly text: string;
  /** The file that holds it, relative to the corpora folder. */
  readonly path: string;
  /** Its first line there, from 0. */
  readonly line: number;
}

// Two lines that we write where a file would otherwise be misread. They are not samples.
/** Gives a lone sample of several lines the blank line without which each line would be a sample. */
export const END_NOTE = '# Language Score reads the lines above as one sample.';
/** With a name after it, it is a declaration that `decodeText` obeys. */
export const GUESS_NOTE = '# Language Score guessed the encoding: ';

/** Git's markers and Jujutsu's. Most also occur in prose, so they count only in a file that has a sure one. */
const CONFLICT_MARKER = /^(?:([<|>%+\\-])\1{6,}(?: |$)|={7,}\s*$)/;
/** What tools write after a marker: a branch, a file, a commit, or words of their own. */
const REVISION =
  /(?:head|main|master|ours|theirs|\S*[-_/.:\d]\w+|(?:parent of )?[\da-f]{7,}\b.*|(?:updated|stashed) \w+|conflict \d.*) *$/;
/** Any of these may be all that is left of a conflict. A quoted mail has other words after its `>`. */
const SURE_MARKER = anyOf(
  'i',
  new RegExp(String.raw`^(?:<{7,}|\|{7,}|>{7,}) ${REVISION.source}`),
  /^(?:%{7,} (?:changes from|diff from)|[+-]{7,} (?:contents of |side #\d|[k-z]{8} [\da-f]{8}))/,
  /^>{7,} \w+ *$/,
);

/** Blank lines separate samples; a file with no blank line between its lines holds a sample a line. */
export function splitSamples(text: string, path: string): Sample[] {
  const lines = filledLines(text, path);
  const kept = withoutMarks(text, lines);
  return hasGap(lines) ? joinRuns(kept) : kept;
}

/** As `splitSamples`, but lines with no blank one between them always stay together. */
export function splitParagraphs(text: string): string[] {
  return joinRuns(withoutMarks(text, filledLines(text, ''))).map((paragraph) => paragraph.text);
}

/** Whether the text is read as a sample a line, which a blank line after it would change. */
export function holdsSampleALine(text: string): boolean {
  const lines = filledLines(text, '');
  return lines.length > 1 && !hasGap(lines);
}

/** Where the first conflict in the text begins, from 0, even if some of its markers have been deleted. */
export function conflictLine(text: string): number | undefined {
  if (!/([<|>%+-])\1{6}/.test(text)) return undefined;
  const lines = splitLines(text);
  const lastMarker = lines.findLastIndex((line) => CONFLICT_MARKER.test(line));
  const start = lines.findIndex((line, i) => SURE_MARKER.test(line) || (i < lastMarker && /^<{7,}(?: |$)/.test(line)));
  return start < 0 ? undefined : start;
}

/** A text fit to store: no blank lines, which would split it, and no controls, which would make a file binary. */
export function tidySample(text: string): string {
  const printable = text.replace(/[^\P{Cc}\t\r\n]|\p{Cs}/gu, ' ');
  if (!/[\r\n]/.test(printable)) return printable.trim();
  return filledLines(printable, '')
    .map((line) => line.text)
    .join('\n');
}

/** A tidy sample as a file's lines. One that would pass for a note or a conflict marker is indented. */
export function linesToWrite(sample: string): string[] {
  return sample.split('\n').map((line) => (isNote(line) || CONFLICT_MARKER.test(line) ? ` ${line}` : line));
}

/** Samples with the same key are duplicates: they differ at most in spacing and in how accents are composed. */
export function sampleKey(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

/** Where a sample is now: its file may have been edited since it was listed. */
export function locateSample(samples: readonly Sample[], { text, line }: Sample): Sample | undefined {
  const key = sampleKey(text);
  const atLine = samples.find((sample) => sample.line === line);
  return atLine && sampleKey(atLine.text) === key ? atLine : samples.find((sample) => sampleKey(sample.text) === key);
}

/** The first line after a sample. */
export function lineAfter({ line, text }: Sample): number {
  return line + text.split('\n').length;
}

function splitLines(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
}

function isNote(line: string): boolean {
  return line.trimEnd() === END_NOTE || line.startsWith(GUESS_NOTE);
}

function withoutMarks(text: string, lines: Sample[]): Sample[] {
  const isConflicted = conflictLine(text) !== undefined;
  if (!isConflicted && !text.includes(END_NOTE) && !text.includes(GUESS_NOTE)) return lines;
  const untrimmed = splitLines(text);
  return lines.filter(
    ({ line }) => !isNote(untrimmed[line]) && !(isConflicted && CONFLICT_MARKER.test(untrimmed[line])),
  );
}

function filledLines(text: string, path: string): Sample[] {
  const lines = splitLines(text);
  const filled: Sample[] = [];
  for (let line = 0; line < lines.length; line++) {
    const trimmed = lines[line].trim();
    if (trimmed) filled.push({ text: trimmed, path, line });
  }
  return filled;
}

function hasGap(lines: readonly Sample[]): boolean {
  return lines.length > 0 && lines[lines.length - 1].line - lines[0].line >= lines.length;
}

function joinRuns(lines: readonly Sample[]): Sample[] {
  const runs: Sample[] = [];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (end < lines.length && lines[end].line === lines[end - 1].line + 1) end++;
    const first = lines[start];
    if (end === start + 1) runs.push(first);
    else
      runs.push({
        ...first,
        text: lines
          .slice(start, end)
          .map(({ text }) => text)
          .join('\n'),
      });
  }
  return runs;
}
