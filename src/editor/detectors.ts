import * as vscode from 'vscode';
import { counted } from '../base/phrasing';
import { type Engine, type RequestOptions, transferable, WorkerDiedError } from '../engine/engine';
import { type CorporaSummary, type Input, NotLoadedError, type Output, type RequestName } from '../engine/messages';
import { CorporaFolder } from './corpora/corpora-folder';
import { fileOf } from './documents';
import { affectsSetting, chosenLanguages, type Settings } from './settings';
import { TrainingProgress } from './training-progress';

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

/** Changes on disk come in bursts. This wait lets all but the last go by without a reading of the corpora. */
const SETTLE_MILLISECONDS = 20;

/** One workspace folder's corpora and models; without a folder, the built-in languages. It loads when first needed. */
export class Detector implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  /** The corpora or settings changed, so any earlier result may be out of date. */
  readonly onDidChange = this.changed.event;
  private readonly loaded = new vscode.EventEmitter<void>();
  /** The corpora have been read, or have failed to be, so `summary` costs nothing now. */
  readonly onDidLoad = this.loaded.event;
  readonly corpora: CorporaFolder | undefined;
  readonly training = new TrainingProgress();

  private readonly id: string;
  private readonly disposables: vscode.Disposable[] = [this.changed, this.loaded, this.training];
  /** Aborted when the corpora change, which abandons all work on the old ones. */
  private current = new AbortController();
  private disposed = false;
  private needed = false;
  private loading?: { generation: number; summary: Promise<CorporaSummary> };

  constructor(
    readonly folder: vscode.WorkspaceFolder | undefined,
    private readonly engine: Engine,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.id = folder?.uri.toString() ?? '';
    this.corpora = folder && new CorporaFolder(folder, engine);
    if (this.corpora) {
      this.disposables.push(
        this.corpora,
        this.corpora.onDidChange(() => this.retrain()),
      );
    }
    this.disposables.push(
      vscode.workspace.onDidChangeConfiguration((event) => {
        const affects = (name: keyof Settings): boolean => affectsSetting(event, name, folder?.uri);
        if (affects('languages') || affects('model')) this.retrain();
        else if (affects('preferredLanguages') || affects('expectedLanguages')) this.changed.fire();
      }),
    );
  }

  /** Whether anything has needed the corpora yet. Until then neither they nor the built-in languages are read. */
  get inUse(): boolean {
    return this.needed;
  }

  retrain(): void {
    this.loading = undefined;
    this.current.abort();
    this.current = new AbortController();
    this.training.allow();
    this.changed.fire();
  }

  /** The labels, languages and file problems as they are now. It trains nothing. */
  summary(): Promise<CorporaSummary> {
    return this.onCurrentCorpora(() => this.load());
  }

  /** Asks the worker. `input` is a function because it is asked again if the corpora change or the worker dies. */
  request<Name extends Exclude<RequestName, 'load'>>(
    name: Name,
    input: () => Input<Name> | Promise<Input<Name>>,
    { signal, onProgress }: RequestOptions = {},
  ): Promise<Output<Name>> {
    return this.onCurrentCorpora(async (outdated) => {
      const { generation } = this.engine;
      if (this.needed) await this.load();
      const given = await input();
      if (generation !== this.engine.generation) throw new WorkerDiedError('The scoring worker stopped.');
      const ask = (report: RequestOptions['onProgress'], ...signals: AbortSignal[]): Promise<Output<Name>> =>
        this.engine.request(this.id, name, given, {
          signal: AbortSignal.any([outdated, ...signals, ...(signal ? [signal] : [])]),
          onProgress: report,
        });
      return onProgress ? ask(onProgress) : this.training.during(ask);
    });
  }

  dispose(): void {
    this.disposed = true;
    this.current.abort();
    this.engine.notify({ type: 'drop', detector: this.id });
    vscode.Disposable.from(...this.disposables).dispose();
  }

  private async onCurrentCorpora<Result>(work: (outdated: AbortSignal) => Promise<Result>): Promise<Result> {
    let restarted = false;
    while (!this.disposed) {
      const outdated = this.current.signal;
      const neededBefore = this.needed;
      try {
        const result = await work(outdated);
        if (!outdated.aborted) return result;
      } catch (error) {
        if (outdated.aborted) continue;
        if (error instanceof NotLoadedError && !neededBefore) {
          this.needed = true;
          continue;
        }
        // Twice running, it is probably this very request that kills the worker.
        if (restarted || !(error instanceof WorkerDiedError)) throw error;
        restarted = true;
      }
    }
    throw new vscode.CancellationError();
  }

  private load(): Promise<CorporaSummary> {
    const { generation } = this.engine;
    this.needed = true;
    if (this.loading?.generation !== generation) {
      const { signal } = this.current;
      this.loading = { generation, summary: this.read(signal).finally(() => signal.aborted || this.loaded.fire()) };
    }
    return this.loading.summary;
  }

  private async read(signal: AbortSignal): Promise<CorporaSummary> {
    await new Promise((resume) => setTimeout(resume, SETTLE_MILLISECONDS));
    signal.throwIfAborted();
    const { files, problems, unrelated } = (await this.corpora?.read()) ?? { files: [], problems: [] };
    const input = { files, encoding: this.corpora?.encoding, languages: chosenLanguages(this.folder?.uri) };
    const transfer = transferable(files.map((file) => file.bytes));
    const summary = await this.engine.request(this.id, 'load', input, { signal, transfer });
    const { labels, languages } = summary;
    const place = this.folder?.name ?? 'No folder';
    const own = `${counted(labels.length, 'label')} from ${counted(files.length, 'file')}`;
    this.log.info(`${place}: ${own}, ${counted(languages.length, 'built-in language')}.`);
    return { labels, languages, problems: [...problems, ...summary.problems], unrelated };
  }
}
