import { Worker } from 'node:worker_threads';
import type * as vscode from 'vscode';
import { nodeFileAccess } from './corpus/node-file-access';
import type { LanguageScoreApi } from './editor/api-types';
import { useLocalDisk } from './editor/corpora/workspace-file-access';
import type { SpawnWorker } from './engine/engine';
import { activateWith } from './extension';

export function activate(context: vscode.ExtensionContext): Promise<LanguageScoreApi> {
  useLocalDisk(nodeFileAccess);
  return activateWith(context, nodeWorkers(context.asAbsolutePath('dist/worker.js')));
}

export function nodeWorkers(script: string): SpawnWorker {
  return (receive, died) => {
    const worker = new Worker(script);
    worker.on('message', receive);
    worker.on('error', (error: Error) => died(error.message));
    worker.on('exit', (code) => died(`exit code ${code}`));
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      terminate: () => void worker.terminate(),
    };
  };
}
