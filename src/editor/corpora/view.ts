import * as vscode from 'vscode';
import { addToList } from '../../base/arrays';
import { messageOf } from '../../base/errors';
import { grouped, shortened } from '../../base/phrasing';
import type { CorpusProblem, Sample } from '../../corpus/corpora';
import { labelOfPath } from '../../corpus/label-names';
import { DEFAULT_FOLDER } from '../../corpus/unrelated';
import type { LabelSummary } from '../../engine/messages';
import { labelNamer } from '../../languages/labels';
import { BUILT_IN_LANGUAGES } from '../../languages/table';
import { tagName } from '../../languages/tags';
import { isCancellation } from '../errors';
import { plainText } from '../plain-text';
import type { Services } from '../services';
import { readSetting } from '../settings';
import { describeSize, excerpt, firstLines, labelRow } from './messages';
import { chooseFolder, folderDetectors, folderId, labelsOf, samplesOf, type FolderDetector } from './pickers';

/** A row of the Corpora view. A menu passes it to a command, which reads it as `CorporaArguments`. */
type Row = { readonly folder: string } & (
  | { readonly kind: 'folder'; readonly name: string }
  | {
      readonly kind: 'label';
      readonly label: string;
      readonly name: string;
      readonly size: LabelSummary;
      readonly problems: string[];
    }
  | {
      readonly kind: 'page';
      readonly label: string;
      readonly from: number;
      readonly to: number;
      readonly start: string;
    }
  | { readonly kind: 'sample'; readonly label: string; readonly sample: Sample }
  | { readonly kind: 'builtIn'; readonly codes: readonly string[] }
  | { readonly kind: 'language'; readonly code: string }
  | { readonly kind: 'noLabels' }
  | { readonly kind: 'unrelated'; readonly message: string }
  | { readonly kind: 'error'; readonly message: string }
);

const PAGE_SIZE = 100;

/** The labels of each workspace folder, their samples, and the built-in languages. It reads only what is shown. */
export class CorporaTree implements vscode.TreeDataProvider<Row> {
  readonly onDidChangeTreeData: vscode.Event<undefined>;

  constructor(private readonly services: Services) {
    this.onDidChangeTreeData = (listener) => services.detectors.onDidChange(() => listener(undefined));
  }

  getTreeItem(row: Row): vscode.TreeItem {
    return { ...treeItemOf(row), contextValue: row.kind };
  }

  async getChildren(row?: Row): Promise<Row[]> {
    try {
      return await (row ? this.childrenOf(row) : this.roots());
    } catch (error) {
      // Thrown to VS Code, the message would be shown with any links in a label live.
      return isCancellation(error) ? [] : [{ kind: 'error', folder: row?.folder ?? '', message: messageOf(error) }];
    }
  }

  private async roots(): Promise<Row[]> {
    const detectors = folderDetectors(this.services);
    // With no rows, the view shows its welcome text.
    if ((await Promise.all(detectors.map(isUntouched))).every(Boolean)) return [];
    if (detectors.length === 1) return folderRows(detectors[0]);
    return detectors.map((each) => ({ kind: 'folder', folder: folderId(each), name: each.corpora.folder.name }));
  }

  private async childrenOf(row: Row): Promise<Row[]> {
    const { folder } = row;
    switch (row.kind) {
      case 'folder':
        return folderRows(await chooseFolder(this.services, folder));
      case 'label':
        return sampleRows(await chooseFolder(this.services, folder), row.label, 0, row.size.samples);
      case 'page':
        return sampleRows(await chooseFolder(this.services, folder), row.label, row.from, row.to);
      case 'builtIn':
        return row.codes
          .toSorted((a, b) => tagName(a).localeCompare(tagName(b)))
          .map((code) => ({ kind: 'language', folder, code }));
      default:
        return [];
    }
  }
}

async function isUntouched(detector: FolderDetector): Promise<boolean> {
  const languages = readSetting('languages', detector.corpora.folder.uri);
  if (languages && !languages.includes('all')) return false;
  return Promise.all([labelsOf(detector), detector.summary()]).then(
    ([labels, { unrelated }]) => labels.length === 0 && !unrelated,
    () => false,
  );
}

async function folderRows(detector: FolderDetector): Promise<Row[]> {
  const folder = folderId(detector);
  const labels = await labelsOf(detector);
  const { languages, problems, unrelated } = await detector.summary();
  const messages = messagesByLabel(problems);
  const nameOf = labelNamer(labels.map(({ label }) => label));
  const rows = labels.map((size): Row => ({
    kind: 'label',
    folder,
    label: size.label,
    name: nameOf(size.label),
    size,
    problems: messages.get(size.label) ?? [],
  }));
  if (unrelated) rows.push({ kind: 'unrelated', folder, message: unrelated });
  if (labels.length === 0) rows.push({ kind: 'noLabels', folder });
  return [...rows, { kind: 'builtIn', folder, codes: languages }];
}

/** The samples themselves if they fit a page, or else at most a page of ranges. */
async function sampleRows(detector: FolderDetector, label: string, from: number, to: number): Promise<Row[]> {
  const folder = folderId(detector);
  let step = 1;
  while (to - from > step * PAGE_SIZE) step *= PAGE_SIZE;
  return (await samplesOf(detector, { label, from, to, step })).map((sample, index): Row => {
    if (step === 1) return { kind: 'sample', folder, label, sample };
    const first = from + index * step;
    return {
      kind: 'page',
      folder,
      label,
      from: first,
      to: Math.min(to, first + step),
      start: excerpt(sample.text, 60),
    };
  });
}

function messagesByLabel(problems: readonly CorpusProblem[]): Map<string, string[]> {
  const messages = new Map<string, string[]>();
  for (const { path, message } of problems) {
    const label = labelOfPath(path);
    addToList(messages, label, message);
  }
  return messages;
}

const { Collapsed, Expanded, None } = vscode.TreeItemCollapsibleState;

const icon = (name: string, colour?: string): vscode.ThemeIcon =>
  new vscode.ThemeIcon(name, colour === undefined ? undefined : new vscode.ThemeColor(colour));

/** Tooltips are strings, never Markdown, as they hold the user's text. An id keeps a row open across changes. */
function treeItemOf(row: Row): vscode.TreeItem {
  const { folder } = row;
  const run = (name: string, title: string): vscode.Command => ({
    command: `languageScore.${name}`,
    title,
    arguments: [row],
  });
  const id = (...parts: unknown[]): string => JSON.stringify([folder, row.kind, ...parts]);
  switch (row.kind) {
    case 'folder':
      return { id: id(), label: plainText(row.name), iconPath: icon('root-folder'), collapsibleState: Expanded };
    case 'label': {
      const { label, description } = labelRow(row.label, row.name, describeSize(row.size));
      return {
        label,
        description,
        id: id(row.label),
        tooltip: plainText([`${label}\n${description}`, ...firstLines(row.problems, 'problem')].join('\n\n')),
        iconPath: row.problems.length > 0 ? icon('warning', 'list.warningForeground') : icon('tag'),
        collapsibleState: row.size.samples > 0 ? Collapsed : None,
        command: row.size.samples > 0 ? undefined : run('openLabel', 'Open Label'),
      };
    }
    case 'page': {
      const range = [row.from + 1, row.to].map(grouped);
      return {
        id: id(row.label, row.from, String(row.to - row.from - 1).length),
        label: range.join('–'),
        description: plainText(row.start),
        collapsibleState: Collapsed,
      };
    }
    case 'sample': {
      const { text, path, line } = row.sample;
      return {
        label: plainText(excerpt(text, 120)),
        tooltip: plainText(`${shortened(text.slice(0, 2000), 500)}\n\n${path}:${line + 1}`),
        command: run('openSample', 'Open Sample'),
      };
    }
    case 'builtIn': {
      const { length } = row.codes;
      const all = BUILT_IN_LANGUAGES.length;
      return {
        id: id(),
        label: 'Built-in languages',
        description: length === 0 ? 'off' : length === all ? `all ${all}` : `${length} of ${all}`,
        tooltip: 'The built-in languages that compete with your labels',
        iconPath: icon('globe'),
        collapsibleState: length > 0 ? Collapsed : None,
        command: length > 0 ? undefined : run('chooseLanguages', 'Choose Built-in Languages'),
      };
    }
    case 'language':
      return labelRow(row.code, tagName(row.code));
    case 'noLabels':
      return { label: 'Create a label…', iconPath: icon('add'), command: run('createLabel', 'Create Label') };
    case 'unrelated':
      return {
        label: `${DEFAULT_FOLDER}/ is not read`,
        description: plainText(row.message),
        tooltip: plainText(row.message),
        iconPath: icon('info'),
      };
    case 'error':
      return { label: plainText(row.message), iconPath: icon('error', 'list.errorForeground') };
  }
}
