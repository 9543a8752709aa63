import * as vscode from 'vscode';
import { webWorkers } from '../../src/extension-web';
import { MemoryFileSystem } from './memory-file-system';
import { extension } from './support';
import { describeWorker } from './worker-suite';

// Each test starts a worker, and fetching the languages from the server again would take most of its time.
const copy = vscode.Uri.parse('extension-copy:/');
before(async () => {
  const files = new MemoryFileSystem();
  vscode.workspace.registerFileSystemProvider(copy.scheme, files, { isReadonly: true });
  for (const file of ['dist/web/worker.js', 'dist/languages.bin']) {
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension().extensionUri, file));
    files.put(vscode.Uri.joinPath(copy, file), bytes);
  }
});

describeWorker(() => webWorkers(copy));
