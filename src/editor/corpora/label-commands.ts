import * as vscode from 'vscode';
import { messageOf } from '../../base/errors';
import { formatBytes } from '../../base/limits';
import { counted } from '../../base/phrasing';
import { changeableLabel, createLabel, deleteLabel, mergeLabels, renameLabel } from '../../corpus/edit-labels';
import { matchListed } from '../../corpus/folder';
import { findLabel } from '../../corpus/label-names';
import { plainText } from '../plain-text';
import type { Services } from '../services';
import { changeKeepingLanguages, makeRoomForLabels } from './folder-settings';
import { answered, confirm, inform, quoted } from './messages';
import { askLabelName, chooseFolder, chooseLabel, folderId, pickExistingLabel, type CorporaArguments } from './pickers';
import { uriWithin } from './workspace-file-access';

export async function createLabelCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { corpora } = await chooseFolder(services, given.folder);
  await makeRoomForLabels(corpora, given.confirmed);
  const taken = (await corpora.survey()).listing.labels.map(({ label }) => label);
  const label = (given.kind ? undefined : given.label) ?? (await askLabelName({ title: 'Create Label', taken }));
  const path = await changeKeepingLanguages(corpora, (store) => createLabel(store, label));
  await vscode.window.showTextDocument(uriWithin(corpora.uri, path), { preview: false });
  inform(`Paste a page of examples of ${quoted(label)}, with a blank line between them, and save the file.`);
}

export async function openLabelCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { detector, label } = await chooseLabel(services, given, 'Select the label to open');
  const { corpora } = detector;
  const { files, roots } = findLabel((await corpora.survey()).listing.labels, label);
  if (files.length === 0) {
    return vscode.commands.executeCommand('revealInExplorer', uriWithin(corpora.uri, roots[0].path));
  }
  const items = files.map(({ path, size }) => ({ label: plainText(path), description: formatBytes(size), path }));
  const { path } =
    items.length === 1
      ? items[0]
      : answered(await vscode.window.showQuickPick(items, { placeHolder: 'Select the file to open' }));
  await vscode.commands.executeCommand('vscode.open', uriWithin(corpora.uri, path));
}

export async function renameLabelCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { detector, label } = await chooseLabel(services, given, 'Select the label to rename');
  const to = given.to ?? (await askLabelName({ title: `Rename ${quoted(label)}`, value: label }));
  if (to === label) return;
  const others = (await detector.corpora.survey()).listing.labels.filter((listed) => listed.label !== label);
  const taken = matchListed(others, to)?.label;
  if (taken === undefined) return detector.corpora.change((store) => renameLabel(store, label, to));
  if (!given.confirmed) {
    const question = `${quoted(taken)} exists already. Merge ${quoted(label)} into it?`;
    await confirm(question, 'The samples of both are kept.', 'Merge');
  }
  await mergeLabelsCommand(services, { folder: folderId(detector), label, to: taken, confirmed: true });
}

export async function mergeLabelsCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { detector, label } = await chooseLabel(services, given, 'Select the label to merge into another');
  const to = given.to ?? (await pickExistingLabel(detector, `Select the label to merge ${quoted(label)} into`, label));
  if (!given.confirmed) {
    const detail = `Its files move, unchanged, into the folder of ${quoted(to)}.`;
    await confirm(`Merge ${quoted(label)} into ${quoted(to)}?`, detail, 'Merge');
  }
  await detector.corpora.change((store) => mergeLabels(store, label, to));
  inform(`Merged ${quoted(label)} into ${quoted(to)}.`);
}

const FOR_GOOD = 'Delete Permanently';

export async function deleteLabelCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { detector, label } = await chooseLabel(services, given, 'Select the label to delete');
  const { corpora } = detector;
  const { files, roots } = await changeableLabel(corpora.store(), (await corpora.survey()).listing, label);
  const useTrash = hasTrash(corpora.uri);
  if (!given.confirmed) {
    const what = roots.map(({ path, isFolder }) => (isFolder ? `the folder ${path}` : path)).join(' and ');
    const outcome = useTrash ? 'You can restore it from the trash.' : 'There is no trash here to restore it from.';
    const question = `Delete the label ${quoted(label)} and its ${counted(files.length, 'file')}?`;
    await confirm(question, `This deletes ${what}. ${outcome}`, useTrash ? 'Move to Trash' : FOR_GOOD);
  }
  try {
    await corpora.change((store) => deleteLabel(store, label, { useTrash }));
  } catch (error) {
    if (!useTrash) throw error;
    await confirm(`${quoted(label)} could not be moved to the trash. Delete it?`, messageOf(error), FOR_GOOD);
    await corpora.change((store) => deleteLabel(store, label, { useTrash: false }));
  }
}

/** The editor has a trash for the desktop's own disks only. */
function hasTrash({ scheme }: vscode.Uri): boolean {
  return scheme === 'file' && vscode.env.uiKind === vscode.UIKind.Desktop && vscode.env.remoteName === undefined;
}
