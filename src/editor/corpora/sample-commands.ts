// Adding samples from the editor, taking that back, and opening, moving and removing one.
import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { counted } from '../../base/phrasing';
import { addSamples, moveSample, removeSample, undoAddition } from '../../corpus/store';
import type { Addition, Work } from '../../corpus/work';
import type { Input } from '../../engine/messages';
import { formatOf, PLAIN } from '../../formats/registry';
import type { Assessment } from '../../scoring/evaluation/assess';
import type { Added } from '../../scoring/evaluation/misfiled-addition';
import { describeAssessment } from '../../scoring/wording';
import { formatOfDocument, openDocumentAt, spanOf } from '../documents';
import { logError } from '../errors';
import { fileName, plainText } from '../plain-text';
import type { Services } from '../services';
import { chosenModel } from '../settings';
import type { CorporaFolder } from './corpora-folder';
import { changeKeepingLanguages, makeRoomForLabels } from './folder-settings';
import { answered, confirm, describeSkipped, excerpt, firstLines, inform, quoted, runCommand } from './messages';
import {
  chooseFolder,
  chooseSample,
  folderFor,
  folderId,
  pickAnyLabel,
  type CorporaArguments,
  type FolderDetector,
} from './pickers';
import { readChosenFile, uriWithin } from './workspace-file-access';

interface SelectionArguments extends CorporaArguments {
  /** Added instead of the selection. */
  readonly text?: string;
  /** The document that the text is from, which picks the workspace folder. */
  readonly uri?: vscode.Uri | string;
  /** The text's offset in that document, if it is source of which only the prose is wanted. */
  readonly start?: number;
}

export async function addSelectionCommand(services: Services, given: SelectionArguments = {}): Promise<Addition> {
  const { editor } = services.live;
  const uri = typeof given.uri === 'string' ? vscode.Uri.parse(given.uri) : (given.uri ?? editor?.document.uri);
  const detector = await folderFor(services, uri, given.folder);
  const { text, start } = given;
  const source = text === undefined ? selectedText(editor) : givenText(text, uri && openDocumentAt(uri), start);
  return addTexts(services, detector, await detector.corpora.work('textsWithin', ...source), given);
}

type SpansOfText = Parameters<Work['textsWithin']>;

function selectedText(editor?: vscode.TextEditor): SpansOfText {
  const selections = editor?.selections.filter((range) => !range.isEmpty) ?? [];
  if (!editor || selections.length === 0) throw new InputError('Select some text to add it to a corpus.');
  const { document } = editor;
  return [document.getText(), formatOfDocument(document), selections.map((range) => spanOf(document, range))];
}

function givenText(text: string, document?: vscode.TextDocument, start?: number): SpansOfText {
  return document && start !== undefined && document.getText().startsWith(text, start)
    ? [document.getText(), formatOfDocument(document), [{ start, end: start + text.length }]]
    : [text, PLAIN, [{ start: 0, end: text.length }]];
}

interface FileArguments extends CorporaArguments {
  readonly uris?: readonly vscode.Uri[];
}

/** A menu passes the file that was clicked, and the Explorer then all that are selected. */
export async function addFileCommand(
  services: Services,
  first: vscode.Uri | FileArguments = {},
  selected?: unknown,
): Promise<Addition> {
  const given: FileArguments =
    first instanceof vscode.Uri ? { uris: Array.isArray(selected) && selected.length > 0 ? selected : [first] } : first;
  // From a label's row, the active file is not what is meant.
  const active = given.kind ? undefined : services.live.editor?.document.uri;
  const dialog = { title: 'Add Files to Corpus', openLabel: 'Add', canSelectMany: true };
  const uris = given.uris ?? (active ? [active] : answered(await vscode.window.showOpenDialog(dialog)));
  const detector = await folderFor(services, uris[0], given.folder);
  const doubts: string[] = [];
  const texts: string[][] = [];
  for (const uri of uris) {
    try {
      const read = await textsOfFile(detector.corpora, uri);
      texts.push(read.texts);
      if (read.warning) doubts.push(read.warning);
    } catch (error) {
      if (uris.length === 1 || !(error instanceof InputError)) throw error;
      doubts.push(`Left out: ${error.message}`);
    }
  }
  if (doubts.length > 0 && !given.confirmed) {
    await confirm('Add the text as it was read?', firstLines(doubts, 'message').join('\n\n'), 'Add');
  }
  return addTexts(services, detector, texts.flat(), given);
}

async function textsOfFile(corpora: CorporaFolder, uri: vscode.Uri): Promise<{ texts: string[]; warning?: string }> {
  const document = openDocumentAt(uri);
  const text = document?.getText();
  // The editor shows a file in the wrong encoding with replacement characters, which the disk does not have.
  const isOnDisk = text === undefined || (text.includes('\ufffd') && !document?.isDirty);
  const content = isOnDisk ? await readChosenFile(uri) : text;
  return corpora.work('textsOfFile', fileName(uri), content, formatOf(uri.path, document?.languageId));
}

/** Adds texts to a label, asking which if none is given, and shows what came of it. */
async function addTexts(
  services: Services,
  detector: FolderDetector,
  texts: readonly string[],
  given: CorporaArguments,
): Promise<Addition> {
  if (!texts.some((text) => /\p{L}/u.test(text))) throw new InputError('There is no text with letters in it to add.');
  await makeRoomForLabels(detector.corpora, given.confirmed);
  const label = given.label ?? (await pickAnyLabel(detector, `Add ${counted(texts.length, 'Sample')} to Corpus`));
  const labelled = texts.map((text) => ({ label, text }));
  const [addition] = await changeKeepingLanguages(detector.corpora, (store) => addSamples(store, labelled));
  void announce(services, detector, addition);
  return addition;
}

async function announce(services: Services, detector: FolderDetector, addition: Addition): Promise<void> {
  const { label, count, samples, path } = addition;
  if (path === undefined) return inform(`Nothing was added: ${quoted(label)} has this text already.`);
  const folder = folderId(detector);
  const id = ++lastAddition;
  setUndoable([...undoable.slice(1 - MOST_UNDOABLE), { id, folder, corporaUri: `${detector.corpora.uri}`, addition }]);
  const skipped = describeSkipped([addition]);
  const added = `Added ${counted(count, 'sample')} to ${quoted(label)}${skipped && `, skipping ${skipped}`}.`;
  const assessment = await assessmentOf(services, detector, label, { path, count });
  const buttons = {
    Open: () => runCommand('openSample', { folder, label, sample: { path, line: 0, text: samples[0] } }),
    Undo: () => runCommand('undoAddToCorpus', { id }),
    'Show Corpus Report': () => runCommand('showCorpusReport', { folder }),
  };
  const message = assessment ? `${added} ${describeAssessment(assessment)}` : added;
  inform(message, buttons, assessment?.misfiled ? 'warning' : 'information');
}

/** How the label does on text held out. The score of what it has just learned would say nothing. */
async function assessmentOf(
  { log }: Services,
  detector: FolderDetector,
  label: string,
  added: Added,
): Promise<Assessment | undefined> {
  const options = { location: vscode.ProgressLocation.Window, title: plainText(`Testing ${quoted(label)}`) };
  const input = (): Input<'assess'> => ({ label, added, model: chosenModel(detector.corpora.folder.uri) });
  try {
    return await vscode.window.withProgress(options, () => detector.request('assess', input));
  } catch (error) {
    // The samples are saved all the same, and the status bar says what stops the scoring.
    logError(log, error);
    return undefined;
  }
}

interface Undoable {
  readonly id: number;
  readonly folder: string;
  /** The setting may since have named another corpora folder. */
  readonly corporaUri: string;
  readonly addition: Addition;
}

const MOST_UNDOABLE = 20;
/** This window's additions, the latest last. */
let undoable: readonly Undoable[] = [];
let lastAddition = 0;

function setUndoable(additions: readonly Undoable[]): void {
  undoable = additions;
  void vscode.commands.executeCommand('setContext', 'languageScore.canUndoAdd', additions.length > 0);
}

/** Takes back the addition with this id, or the latest, and returns how many samples went. */
export async function undoAddCommand(services: Services, given: { readonly id?: number } = {}): Promise<number> {
  const entry = undoable.findLast(({ id }) => id === (given.id ?? id));
  if (!entry) throw new InputError('There is no addition left to undo. Remove Sample takes out any sample.');
  const { addition } = entry;
  const { corpora } = await chooseFolder(services, entry.folder);
  const isThere = `${corpora.uri}` === entry.corporaUri;
  const removed = isThere ? await corpora.change((store) => undoAddition(store, addition)) : 0;
  setUndoable(undoable.filter((other) => other !== entry));
  const left = addition.count - removed;
  const message = [
    removed > 0 ? `Took ${counted(removed, 'sample')} back out of ${quoted(addition.label)}.` : 'Nothing was undone.',
    left > 0 && `Left ${counted(left, 'sample')} that had since been edited, moved or removed.`,
  ];
  inform(message.filter(Boolean).join(' '));
  return removed;
}

export async function openSampleCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { detector, sample } = await chooseSample(services, given, 'open');
  const { corpora } = detector;
  if (!(await corpora.access.stat(sample.path))) throw new InputError(`${sample.path} no longer exists.`);
  const document = await vscode.workspace.openTextDocument(uriWithin(corpora.uri, sample.path));
  const [first, last] = await corpora.work('linesOfSample', document.getText(), sample);
  // Selected, so that the status bar and the chart score this sample alone.
  const selection = document.validateRange(new vscode.Range(first, 0, last, Number.MAX_SAFE_INTEGER));
  await vscode.window.showTextDocument(document, { selection });
}

export async function moveSampleCommand(services: Services, given: CorporaArguments = {}): Promise<string> {
  const { detector, label, sample } = await chooseSample(services, given, 'move');
  const name = given.to ?? (await pickAnyLabel(detector, `Move Sample from ${quoted(label)}`, label));
  const to = await detector.corpora.change((store) => moveSample(store, label, sample, name));
  inform(`Moved the sample from ${quoted(label)} to ${quoted(to)}.`);
  return to;
}

export async function removeSampleCommand(services: Services, given: CorporaArguments = {}): Promise<void> {
  const { detector, label, sample } = await chooseSample(services, given, 'remove');
  const { text } = sample;
  if (!given.confirmed) await confirm(`Remove this sample from ${quoted(label)}?`, excerpt(text, 300), 'Remove');
  await detector.corpora.change((store) => removeSample(store, label, sample));
  // A part of a file cannot go to the trash.
  inform(`Removed the sample from ${quoted(label)}.`, {
    'Add It Back': () => runCommand('addSelectionToCorpus', { folder: folderId(detector), label, text }),
  });
}
