import * as vscode from 'vscode';
import { createApi } from './editor/api';
import type { LanguageScoreApi } from './editor/api-types';
import { registerRetrain } from './editor/commands/retrain';
import { registerScoreCurrentFile } from './editor/commands/score-current-file';
import { registerScoreSelection } from './editor/commands/score-selection';
import { registerSelectModel } from './editor/commands/select-model';
import { registerShowLog } from './editor/commands/show-log';
import { registerCorpora } from './editor/corpora/register';
import { Detectors } from './editor/detectors';
import { DocumentMirror } from './editor/document-mirror';
import { LiveScore } from './editor/live-score';
import { Scorer } from './editor/scorer';
import type { Services } from './editor/services';
import { Engine, type SpawnWorker } from './engine/engine';

const FEATURES = [
  registerScoreCurrentFile,
  registerScoreSelection,
  registerSelectModel,
  registerRetrain,
  registerShowLog,
  registerCorpora,
];

/** The wiring that the desktop and browser entries share; they differ only in how a worker starts. */
export function activateWith(context: vscode.ExtensionContext, spawn: SpawnWorker): LanguageScoreApi {
  const log = vscode.window.createOutputChannel('Language Score', { log: true });
  const read = (name: string): Thenable<Uint8Array> =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', name));
  const engine = new Engine({
    spawn,
    readAssets: async () => ({ kernel: await read('kernel.wasm'), languages: await read('languages.bin') }),
    warn: (message) => log.warn(message),
  });
  const mirror = new DocumentMirror(engine);
  const detectors = new Detectors(engine, log);
  const scorer = new Scorer(detectors, mirror);
  const live = new LiveScore(scorer, detectors, log);
  context.subscriptions.push(live, detectors, mirror, engine, log);

  const services: Services = { context, log, detectors, scorer, live };
  for (const register of FEATURES) register(services);
  return createApi(services);
}
