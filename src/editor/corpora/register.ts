import * as vscode from 'vscode';
import type { Services } from '../services';
import { registerAddFile } from './commands/add-file';
import { registerAddSelection } from './commands/add-selection';
import { registerChooseLanguages } from './commands/choose-languages';
import { registerCopyStarterCorpora } from './commands/copy-starter-corpora';
import { registerCreateLabel } from './commands/create-label';
import { registerDeleteLabel } from './commands/delete-label';
import { registerExportSamples } from './commands/export-samples';
import { registerImportSamples } from './commands/import-samples';
import { registerManageCorpora } from './commands/manage-corpora';
import { registerMergeLabels } from './commands/merge-labels';
import { registerMoveSample } from './commands/move-sample';
import { registerOpenLabel } from './commands/open-label';
import { registerOpenSample } from './commands/open-sample';
import { registerRemoveSample } from './commands/remove-sample';
import { registerRenameLabel } from './commands/rename-label';
import { CorpusProblems } from './corpus-problems';
import { CorporaTree } from './view/corpora-tree';

const COMMANDS = [
  registerAddFile,
  registerAddSelection,
  registerChooseLanguages,
  registerCopyStarterCorpora,
  registerCreateLabel,
  registerDeleteLabel,
  registerExportSamples,
  registerImportSamples,
  registerManageCorpora,
  registerMergeLabels,
  registerMoveSample,
  registerOpenLabel,
  registerOpenSample,
  registerRemoveSample,
  registerRenameLabel,
];

export function registerCorpora(services: Services): void {
  for (const register of COMMANDS) register(services);
  const view = vscode.window.createTreeView('languageScore.corpora', { treeDataProvider: new CorporaTree(services) });
  services.context.subscriptions.push(new CorpusProblems(services), view);
}
