import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { checkDocumentSize } from '../../base/limits';
import { type Expectation, expectationsFrom } from '../../checking/expected-language';
import type { Disk, EntryKind } from '../../checking/listings';
import { Project } from '../../checking/project';
import { causeOf } from '../../corpus/file-access';
import type { Detectors } from '../detectors';
import { fileOf, readText } from '../documents';
import { fileName } from '../plain-text';
import { affectsSetting, readSetting } from '../settings';

/** The schemes of a file on a disk, as against a git revision, a preview or an untitled document. */
const ON_DISK = ['file', 'vscode-remote'];

export function hasExpectations(folder: vscode.WorkspaceFolder): boolean {
  return Object.keys(readSetting('expectedLanguages', folder.uri) ?? {}).length > 0;
}

export interface FileChange {
  readonly uri: vscode.Uri;
  readonly isDeleted?: boolean;
  /** Whether it holds rules for any file, as a .gitignore does. */
  readonly isRules: boolean;
  /** The files whose original it is or holds, or was. */
  readonly translations: readonly vscode.Uri[];
}

/** What is expected of each file, by the settings and the disk of this moment. */
export class Projects implements vscode.Disposable {
  private readonly reset = new vscode.EventEmitter<void>();
  /** The settings have changed. */
  readonly onDidReset = this.reset.event;
  private readonly changed = new vscode.EventEmitter<FileChange>();
  readonly onDidChangeFile = this.changed.event;

  private readonly projects = new Map<string, Project>();
  private watcher?: vscode.FileSystemWatcher;
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly detectors: Detectors) {
    const startAfresh = (): void => {
      this.clear();
      this.reset.fire();
    };
    this.listeners = [
      vscode.workspace.onDidChangeWorkspaceFolders(startAfresh),
      vscode.workspace.onDidChangeConfiguration((event) => {
        const excludes = ['files.exclude', 'search.exclude'].some((name) => event.affectsConfiguration(name));
        const ours = ['expectedLanguages', 'unfinishedStrings', 'corporaFolder'] as const;
        if (excludes || ours.some((name) => affectsSetting(event, name))) startAfresh();
      }),
    ];
  }

  of(folder: vscode.WorkspaceFolder): Project {
    const key = folder.uri.toString();
    if (!this.projects.has(key)) this.projects.set(key, this.open(folder));
    return this.projects.get(key)!;
  }

  /** The project that a document lies in, and its path there. */
  placeOf(uri: vscode.Uri): { project: Project; path: string } | undefined {
    const file = fileOf(uri);
    const folder = vscode.workspace.getWorkspaceFolder(file);
    if (!folder) return undefined;
    const project = this.of(folder);
    // The two may spell a drive letter differently.
    return { project, path: project.root + file.path.slice(project.root.length) };
  }

  /** Whether the settings ask for a document to be checked. It may yet turn out to be ignored. */
  isExpected(uri: vscode.Uri): boolean {
    const place = this.placeOf(uri);
    return place ? place.project.isExpected(place.path) : expectationOutside(fileOf(uri)) !== undefined;
  }

  /** Undefined for what is not to be checked. */
  async expectationOf(uri: vscode.Uri): Promise<Expectation | undefined> {
    const place = this.placeOf(uri);
    if (!place) return expectationOutside(fileOf(uri));
    return (await place.project.excludes(place.path)) ? undefined : place.project.expectationOf(place.path);
  }

  /** Announces a change without waiting for the watcher. */
  note(uri: vscode.Uri, isDeleted?: boolean): void {
    // A folder of the workspace may lie inside another.
    const bearing = [...this.projects.values()].map((project) => project.forget(uri.path));
    const translations = bearing.flatMap((each) => each.translations.map((path) => uri.with({ path })));
    this.changed.fire({ uri, isDeleted, isRules: bearing.some(({ isRules }) => isRules), translations });
  }

  /** Forgets all that was read. */
  clear(): void {
    this.projects.clear();
  }

  dispose(): void {
    this.watcher?.dispose();
    vscode.Disposable.from(...this.listeners, this.reset, this.changed).dispose();
  }

  private open(folder: vscode.WorkspaceFolder): Project {
    if (hasExpectations(folder)) this.watcher ??= this.watch();
    // The user's own exclusions are left out, because CI knows nothing of them.
    const exclude = ['files', 'search'].flatMap((section) => {
      const values = vscode.workspace.getConfiguration(section, folder).inspect<object>('exclude');
      return [values?.workspaceValue, values?.workspaceFolderValue];
    });
    return new Project(diskOf(folder.uri), folder.uri.path.replace(/\/$/, ''), {
      expected: readSetting('expectedLanguages', folder.uri) ?? {},
      exclude,
      countsUnfinished: countsUnfinished(folder.uri),
      isCorpora: (path) => this.detectors.all.some(({ corpora }) => corpora?.holds(folder.uri.with({ path }))),
    });
  }

  private watch(): vscode.FileSystemWatcher {
    const watcher = vscode.workspace.createFileSystemWatcher('**');
    watcher.onDidChange((uri) => this.note(uri));
    watcher.onDidCreate((uri) => this.note(uri));
    watcher.onDidDelete((uri) => this.note(uri, true));
    return watcher;
  }
}

/** A file outside the workspace is matched by its name alone. */
function expectationOutside(file: vscode.Uri): Expectation | undefined {
  if (!ON_DISK.includes(file.scheme)) return undefined;
  const expectation = expectationsFrom(readSetting('expectedLanguages') ?? {})(fileName(file));
  return expectation && { ...expectation, countsUnfinished: countsUnfinished() };
}

function countsUnfinished(scope?: vscode.Uri): boolean {
  return readSetting('unfinishedStrings', scope) === 'count';
}

function diskOf(root: vscode.Uri): Disk {
  const { fs } = vscode.workspace;
  const attempt = async <Result>(
    verb: string,
    path: string,
    work: (uri: vscode.Uri) => Thenable<Result>,
  ): Promise<Result> => {
    const uri = root.with({ path: path || '/' });
    try {
      return await work(uri);
    } catch (error) {
      throw new InputError(`Cannot ${verb} ${vscode.workspace.asRelativePath(uri)}: ${causeOf(error)}.`);
    }
  };
  const entryOf = ([name, type]: [string, vscode.FileType]): [string, EntryKind][] => {
    if (type & vscode.FileType.SymbolicLink) return [[name, 'link']];
    return type === vscode.FileType.Unknown ? [] : [[name, type === vscode.FileType.File ? 'file' : 'folder']];
  };
  return {
    list: (folder) => attempt('list', folder, async (uri) => new Map((await fs.readDirectory(uri)).flatMap(entryOf))),
    read: (file) =>
      attempt('read', file, async (uri) => {
        checkDocumentSize((await fs.stat(uri)).size, 'it');
        return readText(uri);
      }),
    readBytes: (file) => attempt('read', file, (uri) => fs.readFile(uri)),
    write: (file, text) => attempt('write', file, (uri) => fs.writeFile(uri, new TextEncoder().encode(text))),
  };
}
