// Decodes a stream as its lines come, in memory that does not grow with it.
import { joinBytes } from '../base/arrays';
import { checkDocumentSize } from '../base/limits';
import { decodeMore, decodeText, type DecodedText } from './decode';
import { encodeAscii } from './decode-encodings';
import { byteOrderMark, wideDecoder } from './decode-sniff';

const LONGEST_MARK = 4;

export interface StreamedLine {
  /** Without its line end. */
  readonly text: string;
  /** Its offset in the decoded stream. */
  readonly start: number;
}

/** Gives the lines that each part completes. The encoding is that of the first lines that go beyond ASCII. */
export async function* decodeLines(
  parts: AsyncIterable<Uint8Array>,
  name: string,
  encoding: string | undefined,
  warn: (warning: string) => void,
): AsyncGenerator<StreamedLine[]> {
  let settled: string | undefined;
  let [offset, line, isWarned, followsReturn] = [0, 0, false, false];
  for await (const bytes of wholeLines(parts, name)) {
    const read: DecodedText =
      offset === 0 && !settled ? decodeText(bytes, name, encoding) : decodeMore(bytes, name, line, settled, encoding);
    const { text, warning } = read;
    if (read.encoding !== 'utf-8' || /\P{ASCII}/u.test(text)) settled ??= read.encoding;
    if (warning && !isWarned) warn(warning);
    isWarned ||= warning !== undefined;
    const lines = Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)/g), (match) => ({
      text: match[1] ?? match[2],
      start: offset + match.index,
    }));
    // A part may end between the two halves of a line end.
    if (followsReturn && text.startsWith('\n')) lines.shift();
    followsReturn = text.endsWith('\r');
    offset += text.length;
    line += lines.length;
    yield lines;
  }
}

/** The same bytes, cut only after line ends. */
async function* wholeLines(parts: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  let lineEnds: Uint8Array[] | undefined;
  let [waiting, size]: [Uint8Array[], number] = [[], 0];
  for await (let part of parts) {
    if (!lineEnds) {
      part = joinBytes(...waiting, part);
      // So few bytes may be the start of a byte-order mark.
      const isTooShort = part.length < LONGEST_MARK && !/^[\n-\x7f]+$/.test(String.fromCharCode(...part));
      [waiting, size] = isTooShort ? [[part], part.length] : [[], 0];
      if (isTooShort) continue;
      const wide = byteOrderMark(part) ?? (part.includes(0) ? wideDecoder(part) : undefined);
      lineEnds = ['\n', '\r'].map((end) => encodeAscii(end, wide?.encoding ?? 'utf-8'));
    }
    const width = lineEnds[0].length;
    const endsLine = (at: number): boolean =>
      lineEnds!.some((end) => end.every((byte, i) => part[at - width + i] === byte));
    let cut = part.length - ((size + part.length) % width);
    while (cut > 0 && !endsLine(cut)) cut -= width;
    if (cut > 0) {
      yield joinBytes(...waiting, part.subarray(0, cut));
      [waiting, size] = [[], 0];
    }
    waiting.push(part.subarray(Math.max(0, cut)));
    checkDocumentSize((size += waiting.at(-1)!.length), `A line of ${name}`);
  }
  if (size > 0) yield joinBytes(...waiting);
}
