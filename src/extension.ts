import * as vscode from 'vscode';
import { createApi } from './editor/api';
import type { LanguageScoreApi } from './editor/api-types';
import { registerChecking } from './editor/checking/register';
import { registerRetrain } from './editor/commands/retrain';
import { registerScoreCurrentFile } from './editor/commands/score-current-file';
import { registerScoreSelection } from './editor/commands/score-selection';
import { registerSelectModel } from './editor/commands/select-model';
import { registerShowLog } from './editor/commands/show-log';
import { registerCorpora } from './editor/corpora/register';
import { registerPassages } from './editor/passages/register';
import { startServices } from './editor/services';
import { registerSpelling } from './editor/spelling/register';
import { registerStatus } from './editor/status/register';
import { registerViews } from './editor/views/register';
import type { SpawnWorker } from './engine/engine';

const FEATURES = [
  registerScoreCurrentFile,
  registerScoreSelection,
  registerSelectModel,
  registerRetrain,
  registerShowLog,
  registerStatus,
  registerPassages,
  registerChecking,
  registerSpelling,
  registerCorpora,
  registerViews,
];

/** The wiring that the desktop and browser entries share; they differ only in how a worker starts. */
export function activateWith(context: vscode.ExtensionContext, spawn: SpawnWorker): LanguageScoreApi {
  const log = vscode.window.createOutputChannel('Language Score', { log: true });
  const services = startServices(context, log, spawn);
  for (const register of FEATURES) register(services);
  return createApi(services);
}
