import * as vscode from 'vscode';
import type { Engine } from '../engine/engine';
import { Detector } from './detector';

/** A detector for each workspace folder, or one without a folder in an empty window. */
export class Detectors implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Detector | undefined>();
  /** Fires with the detector whose corpora or settings changed, or with undefined when folders come or go. */
  readonly onDidChange = this.changed.event;

  private readonly trainingStarted = new vscode.EventEmitter<Detector>();
  readonly onDidStartTraining = this.trainingStarted.event;

  private readonly loaded = new vscode.EventEmitter<Detector>();
  readonly onDidLoad = this.loaded.event;

  private detectors: Detector[] = [];
  private readonly listener = vscode.workspace.onDidChangeWorkspaceFolders(() => this.follow());

  constructor(
    private readonly engine: Engine,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.follow();
  }

  /** In the order of the workspace's folders; never empty. */
  get all(): readonly Detector[] {
    return this.detectors;
  }

  /** Untitled documents and files outside the workspace use the first folder's. */
  for(uri: vscode.Uri | undefined): Detector {
    const folder = uri && vscode.workspace.getWorkspaceFolder(fileOf(uri));
    return this.find(folder) ?? this.detectors[0];
  }

  dispose(): void {
    vscode.Disposable.from(this.listener, this.changed, this.trainingStarted, this.loaded, ...this.detectors).dispose();
  }

  private find(folder: vscode.WorkspaceFolder | undefined): Detector | undefined {
    return this.detectors.find((detector) => detector.folder?.uri.toString() === folder?.uri.toString());
  }

  private follow(): void {
    const folders = vscode.workspace.workspaceFolders?.length ? vscode.workspace.workspaceFolders : [undefined];
    const kept = folders.map((folder) => this.find(folder) ?? this.create(folder));
    for (const detector of this.detectors) if (!kept.includes(detector)) detector.dispose();
    this.detectors = kept;
    this.changed.fire(undefined);
  }

  private create(folder: vscode.WorkspaceFolder | undefined): Detector {
    const detector = new Detector(folder, this.engine, this.log);
    detector.onDidChange(() => this.changed.fire(detector));
    detector.training.onDidStart(() => this.trainingStarted.fire(detector));
    detector.onDidLoad(() => this.loaded.fire(detector));
    return detector;
  }
}

/** The file that a document belongs to: a notebook cell's is its notebook. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  if (uri.scheme !== 'vscode-notebook-cell') return uri;
  return vscode.workspace.notebookDocuments.find((notebook) => notebook.uri.path === uri.path)?.uri ?? uri;
}
