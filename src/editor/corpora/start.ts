import * as vscode from 'vscode';
import { messageOf } from '../../base/errors';
import { plainText } from '../plain-text';
import type { Commands, Services } from '../services';
import { chooseLanguagesCommand } from './choose-languages';
import { FOLDER_COMMANDS } from './folder-settings';
import { copyStarterCorporaCommand, exportSamplesCommand, importSamplesCommand } from './import-export';
import {
  createLabelCommand,
  deleteLabelCommand,
  mergeLabelsCommand,
  openLabelCommand,
  renameLabelCommand,
} from './label-commands';
import { answered, quoted, runCommand } from './messages';
import { chooseFolder, folderId, labelItems, separator, type CorporaArguments, type FolderDetector } from './pickers';
import { CorpusProblems } from './problems';
import {
  addFileCommand,
  addSelectionCommand,
  moveSampleCommand,
  openSampleCommand,
  removeSampleCommand,
  undoAddCommand,
} from './sample-commands';
import { CorporaTree } from './view';

export function startCorpora(services: Services): Commands {
  const view = vscode.window.createTreeView('languageScore.corpora', { treeDataProvider: new CorporaTree(services) });
  services.context.subscriptions.push(new CorpusProblems(services), view);
  return {
    addFileToCorpus: addFileCommand,
    addSelectionToCorpus: addSelectionCommand,
    chooseLanguages: chooseLanguagesCommand,
    copyStarterCorpora: copyStarterCorporaCommand,
    createLabel: createLabelCommand,
    deleteLabel: deleteLabelCommand,
    exportSamples: exportSamplesCommand,
    importSamples: importSamplesCommand,
    manageCorpora: manageCorporaCommand,
    mergeLabels: mergeLabelsCommand,
    moveSample: moveSampleCommand,
    openLabel: openLabelCommand,
    openSample: openSampleCommand,
    removeSample: removeSampleCommand,
    renameLabel: renameLabelCommand,
    undoAddToCorpus: undoAddCommand,
    ...FOLDER_COMMANDS,
  };
}

interface Item extends vscode.QuickPickItem {
  readonly command?: string;
  /** A label, for a row that leads to its actions. */
  readonly value?: string;
}

const FOLDER_ACTIONS: readonly Item[] = [
  { label: '$(add) Create Label…', command: 'createLabel' },
  { label: '$(cloud-download) Import Samples…', command: 'importSamples' },
  { label: '$(export) Export Samples…', command: 'exportSamples' },
  { label: '$(files) Copy Starter Corpora', description: 'English and Latin', command: 'copyStarterCorpora' },
  { label: '$(globe) Choose Built-in Languages…', command: 'chooseLanguages' },
  { label: '$(checklist) Show Corpus Report', command: 'showCorpusReport' },
  { label: '$(list-tree) Show Corpora View', command: 'corpora.focus' },
  { label: '$(refresh) Retrain', command: 'retrain' },
];

const USE_FOLDER: Item = { label: '$(folder-opened) Read the Corpora Folder Anyway', command: 'useCorporaFolder' };
const IGNORE_FOLDER: Item = { label: '$(eye-closed) Ignore the Corpora Folder', command: 'ignoreCorporaFolder' };

const LABEL_ACTIONS: readonly Item[] = [
  { label: '$(go-to-file) Open', command: 'openLabel' },
  { label: '$(add) Add Files…', command: 'addFileToCorpus' },
  { label: '$(edit) Rename…', command: 'renameLabel' },
  { label: '$(merge) Merge into Another Label…', command: 'mergeLabels' },
  { label: '$(trash) Delete…', command: 'deleteLabel' },
  separator('samples'),
  { label: '$(search) Open a Sample…', command: 'openSample' },
  { label: '$(arrow-swap) Move a Sample…', command: 'moveSample' },
  { label: '$(remove) Remove a Sample…', command: 'removeSample' },
];

/** The way to every corpus command that the palette leaves out. */
async function manageCorporaCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const detector = await chooseFolder(services, given.folder);
  const folder = folderId(detector);
  const { items, placeHolder } = await firstStep(detector);
  const { command, value: label } = answered(
    await vscode.window.showQuickPick(items, { title: 'Manage Corpora', placeHolder: plainText(placeHolder) }),
  );
  if (label === undefined) return void (await runCommand(command!, { folder }));
  const options = { title: plainText(`Manage ${quoted(label)}`), placeHolder: 'Select an action' };
  const action = answered(await vscode.window.showQuickPick(LABEL_ACTIONS, options));
  await runCommand(action.command!, { kind: 'label', folder, label });
}

async function firstStep(detector: FolderDetector): Promise<{ items: Item[]; placeHolder: string }> {
  const actions = [separator('actions'), ...FOLDER_ACTIONS];
  try {
    const [labels, { unrelated }] = await Promise.all([labelItems(detector), detector.summary()]);
    if (unrelated) return { items: [...actions, USE_FOLDER, IGNORE_FOLDER], placeHolder: unrelated };
    if (labels.length === 0) return { items: actions, placeHolder: 'No labels yet' };
    const placeHolder = 'Select a label to open, rename, merge or delete, or an action';
    return { items: [separator('labels'), ...labels, ...actions, IGNORE_FOLDER], placeHolder };
  } catch (error) {
    // Some of the actions are the remedy.
    return { items: [...actions, IGNORE_FOLDER], placeHolder: messageOf(error) };
  }
}
