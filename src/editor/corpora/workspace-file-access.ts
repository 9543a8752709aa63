import * as vscode from 'vscode';
import { checkRelativePath } from '../../corpus/confined-access';
import { splitPath, type FileAccess, type FileInfo } from '../../corpus/file-access';

/** The files under `root`, on whichever file system the editor has for it. */
export function workspaceFileAccess(root: vscode.Uri): FileAccess {
  const { fs } = vscode.workspace;
  const uriOf = (path: string) => uriWithin(root, path);
  return {
    stat: async (path) => fileInfo(uriOf(path)),
    list: async (path) => (await fs.readDirectory(uriOf(path))).map(([name]) => name),
    read: async (path) => fs.readFile(uriOf(path)),
    write: async (path, bytes) => fs.writeFile(uriOf(path), bytes),
    async rename(from, to, options) {
      await fs.createDirectory(uriOf(splitPath(to).folder));
      await fs.rename(uriOf(from), uriOf(to), options);
    },
    async delete(path, options) {
      try {
        await fs.delete(uriOf(path), { recursive: true, ...options });
      } catch (error) {
        // A trash that exists but fails is an error: the user was not asked about deleting for good.
        if (!options?.useTrash || !/trash because provider does not support/.test(String(error))) throw error;
        await fs.delete(uriOf(path), { recursive: true });
      }
    },
  };
}

export function uriWithin(root: vscode.Uri, path: string): vscode.Uri {
  checkRelativePath(path);
  return vscode.Uri.joinPath(root, path);
}

async function fileInfo(uri: vscode.Uri): Promise<FileInfo | undefined> {
  try {
    const { type, size, mtime, permissions } = await vscode.workspace.fs.stat(uri);
    const kind = type & vscode.FileType.File ? 'file' : type & vscode.FileType.Directory ? 'folder' : 'other';
    const isLink = (type & vscode.FileType.SymbolicLink) !== 0;
    return { kind, isLink, isReadOnly: permissions === vscode.FilePermission.Readonly, size, modified: mtime };
  } catch (error) {
    if (error instanceof vscode.FileSystemError && /FileNotFound|FileNotADirectory/.test(error.code)) return undefined;
    throw error;
  }
}
