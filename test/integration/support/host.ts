import * as vscode from 'vscode';
import manifest from '../../../package.json';

/** The kind of extension host that the tests are running in. */
export const hostKind: 'node' | 'web' = 'importScripts' in globalThis ? 'web' : 'node';

export function extension<Api = unknown>(): vscode.Extension<Api> {
  const id = `${manifest.publisher}.${manifest.name}`;
  const found = vscode.extensions.getExtension<Api>(id);
  if (!found) throw new Error(`${id} is not loaded in the ${hostKind} host.`);
  return found;
}

/** Activates the extension, and returns the API that it exports. */
export async function activate<Api = unknown>(): Promise<Api> {
  return extension<Api>().activate();
}
