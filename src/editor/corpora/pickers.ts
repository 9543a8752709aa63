// What a corpus command acts on: the folder, label and sample that it was given, or else those that the user picks.
import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { counted } from '../../base/phrasing';
import type { Sample } from '../../corpus/corpora';
import { findLabel, labelNameProblem, matchLabel } from '../../corpus/label-names';
import type { Input, LabelSummary } from '../../engine/messages';
import { builtInLanguageOf, labelForLanguage, labelNamer } from '../../languages/labels';
import { suggestionsFor } from '../../languages/suggestions';
import { BUILT_IN_LANGUAGES } from '../../languages/table';
import { tagName } from '../../languages/tags';
import type { Detector } from '../detectors';
import { plainText } from '../plain-text';
import type { Services } from '../services';
import type { CorporaFolder } from './corpora-folder';
import { answered, describeSize, excerpt, labelRow, quoted } from './messages';

/** What a corpus command can be told; it asks the user for the rest. The view's rows have this shape too. */
export interface CorporaArguments {
  /** Present on a row of the view. Even the buttons in the view's title pass the row that has the focus. */
  readonly kind?: string;
  /** The workspace folder, as a URI string. */
  readonly folder?: string;
  readonly label?: string;
  readonly sample?: Sample;
  /** The label to rename, merge or move to. */
  readonly to?: string;
  /** Skips the dialog that asks before deleting, merging or importing. */
  readonly confirmed?: boolean;
}

/** The detector of a workspace folder, which unlike that of an empty window has corpora. */
export type FolderDetector = Detector & { readonly corpora: CorporaFolder };

export function folderDetectors({ detectors }: Services): FolderDetector[] {
  return detectors.all.filter((detector): detector is FolderDetector => detector.corpora !== undefined);
}

export function folderId({ corpora }: FolderDetector): string {
  return corpora.folder.uri.toString();
}

/** The folder that a command was given, or else the only one, or else the one that the user picks. */
export async function chooseFolder(services: Services, folder?: string): Promise<FolderDetector> {
  const all = folderDetectors(services);
  if (all.length === 0) throw new InputError('Corpora are files in your workspace. Open a folder first.');
  if (folder) {
    const given = all.find((detector) => folderId(detector) === vscode.Uri.parse(folder).toString());
    if (!given) throw new InputError(`${folder} is not a folder of this workspace.`);
    return given;
  }
  if (all.length === 1) return all[0];
  const active = services.detectors.for(services.live.editor?.document.uri);
  const items = all
    .toSorted((a, b) => Number(b === active) - Number(a === active))
    .map((detector) => ({ label: plainText(detector.corpora.folder.name), detector }));
  const placeHolder = 'Select the workspace folder whose corpora to use';
  return answered(await vscode.window.showQuickPick(items, { placeHolder })).detector;
}

/** The folder whose corpora score a document, so that what is added from it has an effect on it. */
export function folderFor(services: Services, uri: vscode.Uri | undefined, folder?: string): Promise<FolderDetector> {
  return chooseFolder(services, folder ?? services.detectors.for(uri).folder?.uri.toString());
}

/** Every label with its size, in the order of the names shown. Labels with no readable file are there too. */
export async function labelsOf(detector: FolderDetector): Promise<LabelSummary[]> {
  const [{ listing }, summary] = await Promise.all([detector.corpora.survey(), detector.summary()]);
  const sizes = new Map(summary.labels.map((size) => [size.label, size]));
  const labels = listing.labels.map(({ label }) => label);
  const nameOf = labelNamer(labels);
  return labels
    .map((label) => sizes.get(label) ?? { label, samples: 0, characters: 0 })
    .sort((a, b) => nameOf(a.label).localeCompare(nameOf(b.label)));
}

interface LabelItem extends vscode.QuickPickItem {
  readonly value: string;
}

const NAME_PROMPT = 'A language, a dialect, an author: any name that a file can have';

export function separator(label: string): vscode.QuickPickItem {
  return { label, kind: vscode.QuickPickItemKind.Separator };
}

export async function labelItems(detector: FolderDetector, except?: string): Promise<LabelItem[]> {
  const sizes = await labelsOf(detector);
  const nameOf = labelNamer(sizes.map(({ label }) => label));
  return sizes
    .filter(({ label }) => label !== except)
    .map((size) => ({ ...labelRow(size.label, nameOf(size.label), describeSize(size)), value: size.label }));
}

/** The label that a command was given, or else one that the user picks. */
export async function chooseLabel(
  services: Services,
  given: CorporaArguments,
  placeHolder: string,
): Promise<{ detector: FolderDetector; label: string }> {
  const detector = await chooseFolder(services, given.folder);
  return { detector, label: given.label ?? (await pickExistingLabel(detector, placeHolder)) };
}

export async function pickExistingLabel(
  detector: FolderDetector,
  placeHolder: string,
  except?: string,
): Promise<string> {
  const items = await labelItems(detector, except);
  if (items.length === 0) {
    throw new InputError(`There are no ${except ? 'other ' : ''}labels yet. Add Selection to Corpus makes one.`);
  }
  const options = { placeHolder: plainText(placeHolder), matchOnDescription: true };
  return answered(await vscode.window.showQuickPick(items, options)).value;
}

/** An existing label, a built-in language, or a new name typed straight into the list. */
export async function pickAnyLabel(detector: FolderDetector, title: string, except?: string): Promise<string> {
  const own = await labelItems(detector, except);
  const labels = [...own.map(({ value }) => value), ...(except ? [except] : [])];
  const taken = new Set(labels.map((label) => builtInLanguageOf(label, labels)));
  const builtIn = BUILT_IN_LANGUAGES.filter((code) => !taken.has(code))
    .map((code) => ({ ...labelRow(code, tagName(code)), value: labelForLanguage(code) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const known = [...own, ...builtIn];

  const picker = vscode.window.createQuickPick<vscode.QuickPickItem & Partial<LabelItem>>();
  picker.title = plainText(title);
  picker.placeholder = 'Select a label, or type the name of a new one';
  const matchTyped = (field: 'value' | 'label'): LabelItem | undefined =>
    known.find((item) => matchLabel(picker.value.trim(), [item[field]]) !== undefined);
  // One row follows the typing. All keep their places, as Enter can arrive before the list has caught up.
  const showItems = (): void => {
    const named = matchTyped('label');
    const coded = matchTyped('value');
    const typedRow =
      coded && !named
        ? { label: coded.label, description: coded.description, alwaysShow: true }
        : { label: newLabelText(named ? '' : picker.value.trim()), alwaysShow: !named };
    // The list's own filter would hide the language that a mistyped name stands for.
    const meant = named || coded ? [] : suggestionsFor(picker.value).map(labelForLanguage);
    const languages = builtIn.map((item) => (meant.includes(item.value) ? { ...item, alwaysShow: true } : item));
    picker.items = [...own, typedRow, separator('built-in languages'), ...languages];
  };
  showItems();
  const picked = await new Promise<string | undefined>((resolve) => {
    picker.onDidChangeValue(showItems);
    picker.onDidHide(() => resolve(undefined));
    picker.onDidAccept(() => {
      const typed = picker.value.trim();
      const value = picker.selectedItems[0]?.value ?? (matchTyped('value') ?? matchTyped('label'))?.value;
      if (value !== undefined || !typed || !labelNameProblem(typed)) resolve(value ?? typed);
    });
    picker.show();
  });
  picker.dispose();
  return answered(picked) || askLabelName({ title: 'New Label' });
}

function newLabelText(typed: string): string {
  if (!typed) return '$(add) New label…';
  const problem = labelNameProblem(typed);
  return problem ? `$(error) ${problem}` : `$(add) New label “${plainText(typed)}”`;
}

/** Asks for a usable name that is none of `taken`. */
export async function askLabelName({
  title,
  value,
  taken = [],
}: {
  title: string;
  value?: string;
  taken?: readonly string[];
}): Promise<string> {
  const validateInput = (input: string): string | undefined => {
    const clash = matchLabel(input.trim(), taken);
    return clash === undefined ? labelNameProblem(input.trim()) : plainText(`${quoted(clash)} exists already.`);
  };
  const options = { title: plainText(title), value, prompt: NAME_PROMPT, validateInput };
  return answered(await vscode.window.showInputBox(options)).trim();
}

/** A longer list makes typing in it slow, and takes the extension host more than a frame to receive. */
const MOST_SAMPLES_LISTED = 5000;

/** The worker has them already, so no file is read. */
export function samplesOf(detector: FolderDetector, range: Input<'samples'>): Promise<readonly Sample[]> {
  // Taking the progress marks the request as one that trains nothing.
  return detector.request('samples', () => range, { onProgress: () => undefined });
}

/** The sample that a command was given, or else one that the user picks. The latest come first. */
export async function chooseSample(
  services: Services,
  given: CorporaArguments,
  verb: string,
): Promise<{ detector: FolderDetector; label: string; sample: Sample }> {
  const { detector, label } = await chooseLabel(services, given, `Select the label with the sample to ${verb}`);
  if (given.sample) return { detector, label, sample: given.sample };
  const listed = findLabel(await labelsOf(detector), label);
  if (listed.samples === 0) throw new InputError(`${quoted(label)} has no samples.`);
  const from = Math.max(0, listed.samples - MOST_SAMPLES_LISTED);
  const items = samplesOf(detector, { label: listed.label, from, to: listed.samples, step: 1 }).then((samples) =>
    samples.toReversed().map((sample) => ({
      label: plainText(excerpt(sample.text, 200)),
      description: plainText(`${sample.path}:${sample.line + 1}`),
      sample,
    })),
  );
  const among = from > 0 ? `, of the last ${counted(MOST_SAMPLES_LISTED, 'sample')}; the view has all` : '';
  const picked = await vscode.window.showQuickPick(items, { placeHolder: `Select the sample to ${verb}${among}` });
  return { detector, label, sample: answered(picked).sample };
}
