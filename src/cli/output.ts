export const EXIT = { findings: 1, failed: 2 } as const;

/** Labels, file names and samples must not send escape sequences to a terminal, or forge a line of output. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

export function warn(message: string): void {
  process.stderr.write(`language-score: ${printable(message)}\n`);
}

export function print(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
}
