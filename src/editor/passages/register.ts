import * as vscode from 'vscode';
import { registerCommand } from '../register-command';
import type { Services } from '../services';
import { affectsSetting, readSetting, writeSetting } from '../settings';
import { goToNextPassage } from './next-passage';
import { Tints } from './tints';

export function registerPassages(services: Services): void {
  let tints: Tints | undefined;
  const followSetting = (): void => {
    tints?.dispose();
    tints = readSetting('tintPassages') ? new Tints(services) : undefined;
  };
  followSetting();
  services.context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((event) => affectsSetting(event, 'tintPassages') && followSetting()),
    { dispose: () => tints?.dispose() },
  );
  registerCommand(services, 'togglePassages', () => writeSetting('tintPassages', !readSetting('tintPassages')));
  registerCommand(services, 'nextPassage', () => goToNextPassage(services));
}
