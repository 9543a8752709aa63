import * as vscode from 'vscode';
import { messageOf } from './base/errors';
import type { LanguageScoreApi } from './editor/api-types';
import { type SpawnWorker, transferable } from './engine/engine';
import type { FromWorker } from './engine/messages';
import { activateWith } from './extension';

export function activate(context: vscode.ExtensionContext): Promise<LanguageScoreApi> {
  return activateWith(context, webWorkers(context.extensionUri));
}

/** The script is read as bytes, because a browser cannot load a worker from a remote extension's address. */
export function webWorkers(extension: vscode.Uri): SpawnWorker {
  const read = (name: string): Thenable<Uint8Array> =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'dist', name));
  const sendLanguages = async (port: MessagePort): Promise<void> => {
    const languages = await read('languages.bin');
    port.postMessage(languages, transferable([languages]));
  };
  let url: string | undefined;

  return (receive, died) => {
    const fail = (error: unknown): void => died(messageOf(error));
    const start = async (): Promise<Worker> => {
      url ??= URL.createObjectURL(new Blob([new Uint8Array(await read('web/worker.js'))], { type: 'text/javascript' }));
      const worker = new Worker(url);
      worker.onmessage = ({ data, ports: [port] }: MessageEvent<FromWorker>): unknown =>
        port ? sendLanguages(port).catch(fail) : receive(data);
      worker.onerror = (event): void => {
        // Unhandled, it would be thrown again in the extension host.
        event.preventDefault();
        died(event.message || 'it could not be loaded');
      };
      return worker;
    };
    const started = start();
    return {
      post: (message, transfer) => void started.then((worker) => worker.postMessage(message, transfer)).catch(fail),
      terminate: () => void started.then((worker) => worker.terminate()).catch(fail),
    };
  };
}
