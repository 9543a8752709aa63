import * as vscode from 'vscode';
import { checkRelativePath, confinedAccess } from '../../corpus/confined-access';
import { splitPath, type FileAccess, type FileInfo } from '../../corpus/file-access';

/** The files under `root`, on whichever file system the editor has for it. */
export function workspaceFileAccess(root: vscode.Uri): FileAccess {
  const { fs } = vscode.workspace;
  const uriOf = (path: string): vscode.Uri => uriWithin(root, path);
  return {
    stat: async (path) => fileInfo(uriOf(path)),
    list: async (path) => (await fs.readDirectory(uriOf(path))).map(([name]) => name),
    read: async (path) => fs.readFile(uriOf(path)),
    write: async (path, bytes) => fs.writeFile(uriOf(path), bytes),
    async rename(from, to, options) {
      await fs.createDirectory(uriOf(splitPath(to).folder));
      await fs.rename(uriOf(from), uriOf(to), options);
    },
    delete: async (path, options) => fs.delete(uriOf(path), { recursive: true, ...options }),
  };
}

/** For a folder that the user pointed at. In Restricted Mode, the workspace's links are not followed to or from it. */
export function guardedFileAccess(root: vscode.Uri): FileAccess {
  const folder = vscode.workspace.isTrusted ? undefined : vscode.workspace.getWorkspaceFolder(root);
  if (!folder) return workspaceFileAccess(root);
  return confinedAccess(workspaceFileAccess(folder.uri), root.path.slice(folder.uri.path.length).replace(/^\//, ''));
}

export function pathWithin(parent: vscode.Uri, child: vscode.Uri): string | undefined {
  // Unlike `path`, the string form spells a Windows drive letter one way only.
  const prefix = parent.toString().replace(/\/?$/, '/');
  const full = `${child.toString()}/`;
  return full.startsWith(prefix) ? decodeURIComponent(full.slice(prefix.length)).replace(/\/+$/, '') : undefined;
}

export function uriWithin(root: vscode.Uri, path: string): vscode.Uri {
  checkRelativePath(path);
  return vscode.Uri.joinPath(root, path);
}

async function fileInfo(uri: vscode.Uri): Promise<FileInfo | undefined> {
  try {
    const { type, size, mtime } = await vscode.workspace.fs.stat(uri);
    const kind = type & vscode.FileType.File ? 'file' : type & vscode.FileType.Directory ? 'folder' : 'other';
    const isLink = (type & vscode.FileType.SymbolicLink) !== 0;
    return { kind, isLink, size, modified: mtime };
  } catch (error) {
    if (error instanceof vscode.FileSystemError && /FileNotFound|FileNotADirectory/.test(error.code)) return undefined;
    throw error;
  }
}
