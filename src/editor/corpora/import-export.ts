// Samples in bulk: importing, exporting and copying the starter corpora.
import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { counted } from '../../base/phrasing';
import type { CorpusFile } from '../../corpus/corpora';
import { splitPath } from '../../corpus/file-access';
import { listAsOneLabel, listLabels, readCorpusFiles, readListed } from '../../corpus/folder';
import type { ImportSource } from '../../corpus/import/formats';
import { writeStaged } from '../../corpus/staged-write';
import { addSamples, copyCorpusFiles, previewAdding, type RunWork } from '../../corpus/store';
import type { Addition, AdditionPlan } from '../../corpus/work';
import { labelNamer } from '../../languages/labels';
import { signalOf } from '../errors';
import { fileName, plainText } from '../plain-text';
import type { Services } from '../services';
import { readSetting } from '../settings';
import { workIn } from './corpora-folder';
import { changeKeepingLanguages, makeRoomForLabels } from './folder-settings';
import { answered, confirm, describeSkipped, excerpt, firstLines, inform, quoted, runCommand, total } from './messages';
import { chooseFolder, folderId, pickAnyLabel, type CorporaArguments, type FolderDetector } from './pickers';
import { guardedFileAccess, readChosenFile, workspaceFileAccess } from './workspace-file-access';

interface Arguments extends CorporaArguments {
  /** What to import, or to export to. With a `label`, all of an imported folder's files go to that label. */
  readonly uri?: vscode.Uri;
}

const SOURCES = [
  { label: '$(table) A file', detail: 'CSV or TSV with a text and a label column, JSON Lines, or fastText' },
  { label: '$(folder-library) A folder of labels', detail: 'Each .txt file or subfolder is a label', isFolder: true },
  { label: '$(folder) A folder of texts', detail: 'All of its files go to one label', isFolder: true, oneLabel: true },
];
const LABELS_PREVIEWED = 10;

export async function importSamplesCommand(services: Services, given: Arguments = {}): Promise<readonly Addition[]> {
  const detector = await chooseFolder(services, given.folder);
  const { corpora } = detector;
  await makeRoomForLabels(corpora, given.confirmed);
  const { uri, label } = given.uri ? { uri: given.uri, label: given.label } : await askForSource(detector);
  const name = fileName(uri);
  const source = (): Promise<ImportSource> => readSource(uri, label, corpora.encoding);
  // Only a caller in code has a use for every sample, and receiving them all can stall the extension host.
  const mostListed = given.uri ? Infinity : 1;
  const preview = await inOwnWorker(services, `Reading ${name}`, ({ work }) =>
    previewAdding({ ...corpora.store(), work }, source, mostListed),
  );
  const { additions, notes } = preview;
  for (const note of notes) services.log.warn(note);
  if (countSamples(additions) === 0) {
    const why = [`it has only ${describeSkipped(additions)}.`, ...firstLines(notes, 'logged note', 2)];
    inform(`Nothing to import from ${name}: ${why.join(' ')}`);
    return additions;
  }
  if (!given.confirmed) {
    const question = `Import ${counted(countSamples(additions), 'sample')} from ${name}?`;
    await confirm(question, describePlan(preview), 'Import', notes.length > 0 ? 'warning' : 'information');
  }

  let isCancelled = false;
  const done = await inOwnWorker(services, `Importing ${name}`, ({ work, progress, signal }) => {
    const goOn = (next: string, labels: number): boolean => {
      progress.report({ message: plainText(quoted(next)), increment: 100 / labels });
      return !(isCancelled = signal.aborted);
    };
    return changeKeepingLanguages(corpora, (store) =>
      addSamples({ ...store, work }, source, { preview, mostListed, goOn }),
    );
  });
  const labels = counted(done.filter(({ path }) => path).length, 'label');
  const skipped = describeSkipped(done);
  const imported = `Imported ${counted(countSamples(done), 'sample')} into ${labels}${skipped && `, skipping ${skipped}`}.`;
  inform(isCancelled ? `Cancelled. ${imported} Import again for the rest.` : imported, {
    'Show Corpus Report': () => runCommand('showCorpusReport', { folder: folderId(detector) }),
  });
  return done;
}

export async function exportSamplesCommand(services: Services, given: Arguments = {}): Promise<number> {
  const { corpora } = await chooseFolder(services, given.folder);
  const none = new InputError('There are no samples to export.');
  if ((await corpora.survey()).listing.labels.length === 0) throw none;
  const defaultUri = vscode.Uri.joinPath(corpora.folder.uri, 'samples.jsonl');
  const dialog = { title: 'Export Samples', saveLabel: 'Export', defaultUri, filters: { 'JSON Lines': ['jsonl'] } };
  const uri = given.uri ?? answered(await vscode.window.showSaveDialog(dialog));
  const name = fileName(uri);
  const { count, faults } = await inOwnWorker(services, `Exporting to ${name}`, async ({ work }) => {
    const { files, problems } = await readCorpusFiles(corpora.access);
    const exported = await work('exportSamples', files, corpora.encoding);
    if (exported.count === 0) throw none;
    const access = guardedFileAccess(vscode.Uri.joinPath(uri, '..'));
    await writeStaged(access, name, exported.bytes, (await access.stat(name)) && (await access.read(name)));
    const faults = [...problems, ...exported.problems].filter(({ severity }) => severity === 'error');
    return { count: exported.count, faults: faults.map(({ message }) => message) };
  });
  const doubt = faults.length > 0 ? [' They may not be all:', ...firstLines(faults, 'problem', 1)].join(' ') : '';
  inform(`Exported ${counted(count, 'sample')} to ${name}.${doubt}`, {
    Open: () => vscode.commands.executeCommand('vscode.open', uri),
  });
  return count;
}

export async function copyStarterCorporaCommand(services: Services, given: CorporaArguments = {}): Promise<number> {
  const detector = await chooseFolder(services, given.folder);
  const { corpora } = detector;
  await makeRoomForLabels(corpora, given.confirmed);
  const files = await starterFiles(services.context.extensionUri);
  const copied = await corpora.change((store) => copyCorpusFiles(store, files));
  const kept = files.length - copied;
  const message = [
    copied > 0 && `Copied the English and Latin starter corpora to ${vscode.workspace.asRelativePath(corpora.uri)}.`,
    kept > 0 && `Left ${counted(kept, 'starter file')} that you already have untouched.`,
    !readSetting('languages', corpora.folder.uri) && 'Only your own labels compete now.',
  ];
  inform(message.filter(Boolean).join(' '), {
    'Choose Built-in Languages': () => runCommand('chooseLanguages', { folder: folderId(detector) }),
  });
  return copied;
}

async function starterFiles(extensionUri: vscode.Uri): Promise<CorpusFile[]> {
  const extension = workspaceFileAccess(extensionUri);
  // On the web an extension's folders cannot be listed, so the build lists them.
  const paths: string[] = JSON.parse(new TextDecoder().decode(await extension.read('dist/starter-corpora.json')));
  return Promise.all(
    paths.map(async (path) => ({
      label: splitPath(path).folder,
      path,
      bytes: await extension.read(`corpora/${path}`),
    })),
  );
}

interface Job {
  readonly work: RunWork;
  readonly progress: vscode.Progress<{ message?: string; increment?: number }>;
  readonly signal: AbortSignal;
}

/** Shows progress and Cancel. Scoring goes on meanwhile, and the worker's memory is freed after. */
async function inOwnWorker<Result>(
  services: Services,
  title: string,
  run: (job: Job) => Promise<Result>,
): Promise<Result> {
  const options = { location: vscode.ProgressLocation.Notification, title: plainText(title), cancellable: true };
  const engine = services.newEngine();
  try {
    return await vscode.window.withProgress(options, (progress, token) => {
      const signal = signalOf(token);
      return run({ work: workIn(engine, signal), progress, signal });
    });
  } finally {
    engine.dispose();
  }
}

async function askForSource(detector: FolderDetector): Promise<{ uri: vscode.Uri; label?: string }> {
  const title = 'Import Samples';
  const source = answered(await vscode.window.showQuickPick(SOURCES, { title, placeHolder: 'Select what to import' }));
  const { isFolder = false, oneLabel } = source;
  const [uri] = answered(
    await vscode.window.showOpenDialog({
      title,
      openLabel: 'Preview',
      defaultUri: detector.corpora.folder.uri,
      canSelectFiles: !isFolder,
      canSelectFolders: isFolder,
    }),
  );
  return { uri, label: oneLabel ? await pickAnyLabel(detector, title) : undefined };
}

async function readSource(uri: vscode.Uri, label?: string, encoding?: string): Promise<ImportSource> {
  const name = fileName(uri);
  const access = guardedFileAccess(uri);
  if ((await access.stat(''))?.kind !== 'folder') return { name, ...(await readChosenFile(uri)) };
  const listing = await (label === undefined ? listLabels(access) : listAsOneLabel(access, label));
  return { name, encoding, ...(await readListed(access, listing)) };
}

function describePlan({ additions, notes }: AdditionPlan): string {
  const nameOf = labelNamer(additions.map(({ label }) => label));
  const labels = additions
    .filter(({ count }) => count > 0)
    .map(({ label, isNew, count, samples }) => {
      const name = `${excerpt(nameOf(label), 30)}${isNew ? ' (new)' : ''}`;
      return `${name}: ${counted(count, 'sample')}, “${excerpt(samples[0], 20)}”`;
    });
  const skipped = describeSkipped(additions);
  return [
    firstLines(labels, 'label', LABELS_PREVIEWED).join('\n'),
    ...(skipped ? [`${skipped} will be skipped.`] : []),
    ...firstLines(notes, 'logged note'),
  ].join('\n\n');
}

function countSamples(additions: readonly Addition[]): number {
  return total(additions, ({ count }) => count);
}
