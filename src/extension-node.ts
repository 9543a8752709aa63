import type * as vscode from 'vscode';
import type { LanguageScoreApi } from './editor/api-types';
import { nodeWorkers } from './engine/spawn-node-worker';
import { activateWith } from './extension';

export function activate(context: vscode.ExtensionContext): LanguageScoreApi {
  return activateWith(context, nodeWorkers(context.asAbsolutePath('dist/worker.js')));
}
