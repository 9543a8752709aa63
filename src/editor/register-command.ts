import * as vscode from 'vscode';
import { showError } from './errors';
import type { Services } from './services';

/**
 * Registers `languageScore.<name>`. A failure is shown here and the command returns undefined: thrown to VS Code,
 * a message that quotes a label or file name would be shown with any links in it live.
 */
export function registerCommand<Arguments extends unknown[]>(
  { context, log }: Services,
  name: string,
  run: (...args: Arguments) => unknown,
): void {
  const guarded = async (...args: Arguments): Promise<unknown> => {
    try {
      return await run(...args);
    } catch (error) {
      showError(log, error);
      return undefined;
    }
  };
  context.subscriptions.push(vscode.commands.registerCommand(`languageScore.${name}`, guarded));
}
