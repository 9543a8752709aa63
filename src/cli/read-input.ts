import { createReadStream } from 'node:fs';
import { InputError } from '../base/errors';
import { checkDocumentSize } from '../base/limits';
import { type DecodedText, decodeText } from '../text/decode';
import { decodeLines, type StreamedLine } from '../text/decode-stream';
import { EXIT, warn } from './output';

export const STANDARD_INPUT = '-';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export interface Input extends DecodedText {
  readonly bytes: Uint8Array;
}

/** Gives `use` a file's text. Bad input is reported, sets the exit code and returns false, so that others can go on. */
export function withInput(
  file: string,
  encoding: string | undefined,
  use: (input: Input) => unknown,
): Promise<boolean> {
  return reporting(file, async (name) => {
    const bytes = await readBytes(file, name);
    const read = decodeText(bytes, name, encoding);
    if (read.warning) warn(read.warning);
    await use({ ...read, bytes });
  });
}

/** As `withInput`, but gives the lines as they come, however many there are. */
export function withLines(
  file: string,
  encoding: string | undefined,
  use: (lines: readonly StreamedLine[]) => Promise<void>,
): Promise<boolean> {
  return reporting(file, async (name) => {
    for await (const lines of decodeLines(partsOf(file, name), name, encoding, warn)) await use(lines);
  });
}

export async function readBytes(file: string, name: string): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of partsOf(file, name)) {
    checkDocumentSize((size += part.length), name);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

async function reporting(file: string, work: (name: string) => Promise<void>): Promise<boolean> {
  const name = file === STANDARD_INPUT ? 'standard input' : file;
  try {
    await work(name);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(error.message.includes(name) ? error.message : `${name}: ${error.message}`);
    process.exitCode = EXIT.failed;
    return false;
  }
}

async function* partsOf(file: string, name: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === STANDARD_INPUT ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`Cannot read ${name}: ${CAUSES[code] ?? message}.`) : error;
  }
}
