import * as vscode from 'vscode';
import type { LanguageScoreApi } from './editor/api-types';
import type { SpawnWorker } from './engine/engine';

/** Loading all the code at once would stall the extension host, so each part has a turn of its own. */
async function inTurn<Module>(load: () => Promise<Module>): Promise<Module> {
  await new Promise((resume) => setTimeout(resume));
  return load();
}

/** The wiring that the desktop and browser entries share; they differ only in how a worker starts. */
export async function activateWith(context: vscode.ExtensionContext, spawn: SpawnWorker): Promise<LanguageScoreApi> {
  const log = vscode.window.createOutputChannel('Language Score', { log: true });
  // Nearly every part needs the table of languages, which fills a turn by itself.
  await inTurn(() => import('./languages/table'));
  const { createApi } = await inTurn(() => import('./editor/api'));
  const { startServices } = await inTurn(() => import('./editor/services'));
  const { startStatusBar } = await inTurn(() => import('./editor/status-bar'));
  const { startEnablement } = await inTurn(() => import('./editor/start-enablement'));
  const { registerCommands, SCORING_COMMANDS } = await inTurn(() => import('./editor/commands'));
  const services = startServices(context, log, spawn);
  startStatusBar(services);
  (await inTurn(() => import('./editor/tints'))).startTints(services);
  registerCommands(services, {
    ...SCORING_COMMANDS,
    ...startEnablement(services),
    ...(await inTurn(() => import('./editor/views/chart'))).startChart(services),
    ...(await inTurn(() => import('./editor/views/report'))).startReport(services),
    ...(await inTurn(() => import('./editor/corpora/start'))).startCorpora(services),
    ...(await inTurn(() => import('./editor/spelling/start'))).startSpelling(services),
    ...(await inTurn(() => import('./editor/checking/start'))).startChecking(services),
  });
  return createApi(services);
}
