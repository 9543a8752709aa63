import * as vscode from 'vscode';
import { counted, shortened } from '../../base/phrasing';
import type { Addition } from '../../corpus/work';
import type { LabelSummary } from '../../engine/messages';
import { labelName } from '../../languages/labels';
import { plainText } from '../plain-text';

/** A label as a row of a list shows it: `Latin` with `la` beside it, or any other name as it stands. */
export function labelRow(label: string, name: string, detail?: string): { label: string; description: string } {
  const description = [name === label ? '' : label, detail].filter(Boolean).join(' · ');
  return { label: plainText(name), description: plainText(description) };
}

/** A label in a message, where no other is in sight to tell it from: `“Latin” (la)`. */
export function quoted(label: string): string {
  const name = labelName(label, []);
  return name === label ? `“${label}”` : `“${name}” (${label})`;
}

export function describeSize({ samples, characters }: LabelSummary): string {
  if (samples === 0) return 'empty';
  // Not by Intl, whose first use stalls the extension host.
  const [unit, suffix] = characters < 1e3 ? [1, ''] : characters < 1e6 ? [1e3, 'K'] : [1e6, 'M'];
  const size = characters / unit;
  return `${counted(samples, 'sample')} · ${Number(size.toFixed(size < 10 ? 1 : 0))}${suffix} characters`;
}

/** The start of a sample, on one line. It is cut at a space if it can be, as counting characters is slow. */
export function excerpt(text: string, most: number): string {
  const line = text.slice(0, most * 2).replace(/\s+/g, ' ');
  const space = line.length > most ? line.lastIndexOf(' ', most - 1) : -1;
  return space > most / 2 ? `${line.slice(0, space)}…` : shortened(line, most);
}

export function total(additions: readonly Addition[], count: (addition: Addition) => number): number {
  return additions.reduce((sum, addition) => sum + count(addition), 0);
}

/** Such as `2 duplicates and 1 text without letters`; empty if nothing is skipped. */
export function describeSkipped(additions: readonly Addition[]): string {
  const duplicates = total(additions, (addition) => addition.duplicates);
  const letterless = total(additions, (addition) => addition.letterless);
  return [
    duplicates && counted(duplicates, 'duplicate'),
    letterless && `${counted(letterless, 'text')} without letters`,
  ]
    .filter(Boolean)
    .join(' and ');
}

type Severity = 'warning' | 'information';

const showerOf = (severity: Severity): typeof vscode.window.showWarningMessage =>
  severity === 'warning' ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;

/** Shows a notification without waiting for it. Each button runs its action. */
export function inform(
  message: string,
  buttons: Readonly<Record<string, () => unknown>> = {},
  severity: Severity = 'information',
): void {
  void showerOf(severity)(plainText(message), ...Object.keys(buttons)).then((button) => button && buttons[button]());
}

export function runCommand(name: string, ...args: unknown[]): Thenable<unknown> {
  return vscode.commands.executeCommand(`languageScore.${name}`, ...args);
}

/** Cancels the command unless the user presses the button. */
export async function confirm(
  question: string,
  detail: string,
  button: string,
  severity: Severity = 'warning',
): Promise<void> {
  answered(await showerOf(severity)(plainText(question), { modal: true, detail: plainText(detail) }, button));
}

/** Cancels the command, silently, if the user dismissed a prompt. */
export function answered<Answer>(answer: Answer | undefined): Answer {
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

/** As many lines as a dialog has room for, and a last one that counts the rest. */
export function firstLines(lines: readonly string[], noun: string, most = 5): readonly string[] {
  if (lines.length <= most) return lines;
  return [...lines.slice(0, most), `…and ${counted(lines.length - most, `more ${noun}`)}`];
}
