import { once } from 'node:events';
import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf } from '../corpus/file-access';

export const EXIT = { findings: 1, failed: 2 } as const;

/** Labels, file names and samples must not send escape sequences to a terminal, or forge a line or a CI command. */
export function printable(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
    .replace(/^(\s*:)(?=:)|(##\w*)(?=\[)/g, '$1$2 ');
}

export function warn(message: string): void {
  process.stderr.write(`language-score: ${printable(message)}\n`);
}

/** For what a person reads beside the results, which a program may be reading. */
export function tell(lines: readonly string[]): void {
  process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

export function print(lines: readonly string[]): void {
  if (lines.length === 0) return;
  const text = `${lines.join('\n')}\n`;
  try {
    // Node's stream takes it for done if a file has room for only a part.
    if ((isToFile ??= fstatSync(process.stdout.fd).isFile())) writeFileSync(process.stdout.fd, text);
    else process.stdout.write(text);
  } catch (error) {
    stopWriting(error as NodeJS.ErrnoException);
  }
}

let isToFile: boolean | undefined;

/** Waits for a slow reader, as all that it has not taken is kept in memory. */
export async function drained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
}

export function stopWriting(error: NodeJS.ErrnoException): never {
  // A reader such as `head` may have all that it wants.
  if (error.code === 'EPIPE') process.exit();
  warn(`Cannot write to standard output: ${causeOf(error)}.`);
  process.exit(EXIT.failed);
}
