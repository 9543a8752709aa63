// Reading a corpora folder: which labels it has, and their files' bytes.
import { InputError } from '../base/errors';
import { formatBytes, MAX_CORPORA_BYTES, MAX_CORPORA_FILES, MAX_FOLDER_DEPTH, MAX_LABELS } from '../base/limits';
import { emptyLabel, type CorpusFile, type CorpusProblem } from './corpora';
import { causeOf, joinPath, mapInBatches, type FileAccess, type FileInfo } from './file-access';
import { checkLabelName, compareNames, isIgnoredName, isLabelFile, labelOfPath, matchLabel } from './label-names';
import { isRecoveredCopy, stoppedWrite, writeTarget } from './staged-write';

export interface ListedFile {
  readonly path: string;
  readonly size: number;
  readonly modified: number;
  readonly isLink: boolean;
}

export interface ListedLabel {
  readonly label: string;
  /** What stands for it in the corpora folder itself: a file, a folder or both. */
  readonly roots: { readonly path: string; readonly isFolder: boolean }[];
  /** Sorted by path. */
  readonly files: ListedFile[];
}

export interface Listing {
  /** Sorted by label. */
  readonly labels: readonly ListedLabel[];
  readonly problems: readonly CorpusProblem[];
  /** Files with a write under way, or stopped by a crash. */
  readonly unfinished: ReadonlySet<string>;
}

export interface CorpusFiles {
  readonly files: readonly CorpusFile[];
  readonly problems: readonly CorpusProblem[];
}

/** The folder as a whole cannot be corpora: it is past a limit, or is no folder. */
export class UnusableFolderError extends InputError {}

/** Finds the labels and their files without reading any. */
export async function listLabels(access: FileAccess): Promise<Listing> {
  const root = await access.stat('');
  if (root && root.kind !== 'folder') throw new UnusableFolderError('The corpora folder is a file or a broken link.');
  const walk = new Walk(access);
  if (root) await walk.visitFolder('', 0);
  const labels = [...walk.labels.values()].sort((a, b) => compareNames(a.label, b.label));
  for (const { files } of labels) files.sort((a, b) => compareNames(a.path, b.path));
  return { labels, problems: walk.problems, unfinished: walk.unfinished };
}

export async function readCorpusFiles(access: FileAccess): Promise<CorpusFiles> {
  return readListed(access, await listLabels(access));
}

/** Differs when a label or file has come, gone or been written. */
export function fingerprintOf({ labels }: Listing): string {
  return JSON.stringify(labels);
}

/** Every file under a folder, as the files of one label. */
export async function listAsOneLabel(access: FileAccess, label: string): Promise<Listing> {
  const walk = new Walk(access);
  const listed: ListedLabel = { label, roots: [], files: [] };
  await walk.visitFolder('', 0, listed);
  return { labels: [listed], problems: walk.problems, unfinished: walk.unfinished };
}

export function checkCorporaLimits(totals: { labels: number; files: number; bytes: number }): void {
  const limit =
    totals.labels > MAX_LABELS
      ? `${MAX_LABELS} labels`
      : totals.files > MAX_CORPORA_FILES
        ? `${MAX_CORPORA_FILES} files`
        : totals.bytes > MAX_CORPORA_BYTES
          ? formatBytes(MAX_CORPORA_BYTES)
          : undefined;
  if (limit)
    throw new UnusableFolderError(`Corpora are limited to ${limit}. Use fewer, or check that the folder is right.`);
}

/** Refuses a change that would take the corpora past a limit, after which they could not be read. */
export function checkRoomFor(labels: readonly ListedLabel[], more: { labels: number; bytes: number }): void {
  const files = labels.flatMap((listed) => listed.files);
  const bytes = files.reduce((sum, { size }) => sum + size, more.bytes);
  checkCorporaLimits({ labels: labels.length + more.labels, files: files.length + more.labels, bytes });
}

/** Reads the files of a listing, each into a buffer of its own that can be transferred. */
export async function readListed(access: FileAccess, listing: Listing): Promise<CorpusFiles> {
  const problems = [...listing.problems];
  const files = new Map((await readLabels(access, listing.labels, problems)).map((file) => [file.path, file]));
  for (const path of listing.unfinished) {
    const stopped = await stoppedWrite(access, path).catch(() => undefined);
    if (!stopped) continue;
    const label = files.get(path)?.label ?? labelOfPath(path);
    if (stopped.isCutShort) files.set(path, { label, path, bytes: new Uint8Array(stopped.whole) });
    const next = stopped.isCutShort
      ? 'Its whole text is read from a hidden copy beside it, which the next change to the corpora puts back.'
      : 'A hidden copy beside it has text that it lacks, and the next change to the corpora brings that copy out.';
    problems.push({
      path,
      severity: stopped.isCutShort ? 'warning' : 'error',
      message: `Writing ${path} was cut short. ${next}`,
    });
  }
  for (const { label, roots } of listing.labels.filter((listed) => listed.files.length === 0)) {
    if (roots.length > 0) problems.push(emptyLabel(label, roots[0].path));
  }
  return { files: [...files.values()], problems: problems.sort((a, b) => compareNames(a.path, b.path)) };
}

/** Files that cannot be read are left out, and added to `problems`. */
export async function readLabels(
  access: FileAccess,
  labels: readonly ListedLabel[],
  problems: CorpusProblem[] = [],
): Promise<CorpusFile[]> {
  const wanted = labels.flatMap(({ label, files }) => files.map(({ path }) => ({ label, path })));
  const read = await mapInBatches(wanted, async ({ label, path }) => {
    try {
      // A file system may hand out a view of a shared buffer, or the very one that it keeps.
      return [{ label, path, bytes: new Uint8Array(await access.read(path)) }];
    } catch (error) {
      const isDeletedSinceListed = (await access.stat(path).catch(() => null)) === undefined;
      if (!isDeletedSinceListed) problems.push(unreadable(path, error));
      return [];
    }
  });
  return read.flat();
}

/** The label that a name stands for, as in `matchLabel`. */
export function matchListed(labels: readonly ListedLabel[], name: string): ListedLabel | undefined {
  const names = labels.map(({ label }) => label);
  const match = matchLabel(name, names);
  return labels.find(({ label }) => label === match);
}

/** The existing label that a name stands for, or a new one with no files. Throws if the name is unusable. */
export function listedOrNew(labels: readonly ListedLabel[], name: string): ListedLabel {
  return matchListed(labels, name) ?? { label: checkLabelName(name), roots: [], files: [] };
}

/** Where a label keeps its files, or would if it had a folder. */
export function folderOf({ label, roots }: ListedLabel): string {
  const folder = roots.find(({ isFolder }) => isFolder)?.path ?? label;
  if (!isIgnoredName(folder)) return folder;
  throw new InputError(`This needs a folder for "${label}", but one of that name is not read. Rename the label first.`);
}

function unreadable(path: string, error: unknown): CorpusProblem {
  return { path, severity: 'error', message: `${path} could not be read: ${causeOf(error)}.` };
}

class Walk {
  readonly labels = new Map<string, ListedLabel>();
  readonly problems: CorpusProblem[] = [];
  readonly unfinished = new Set<string>();
  private files = 0;
  private bytes = 0;

  constructor(private readonly access: FileAccess) {}

  async visitFolder(folder: string, depth: number, owner?: ListedLabel): Promise<void> {
    if (depth > MAX_FOLDER_DEPTH) {
      throw new UnusableFolderError(
        `${folder} is over the limit of ${MAX_FOLDER_DEPTH} nested folders. Move its files up.`,
      );
    }
    for (const { path, info } of await this.entries(folder)) {
      if (info?.kind === 'other') this.leaveOut(path, 'it is a broken link or a special file.');
      else if (info) await this.visit(path, info, depth, owner);
    }
  }

  private async entries(folder: string): Promise<{ path: string; info?: FileInfo }[]> {
    const names = await this.list(folder).catch((error: unknown) => {
      if (!folder) throw new InputError(`The corpora folder could not be read: ${causeOf(error)}.`);
      this.problems.push(unreadable(folder, error));
      return [] as string[];
    });
    for (const name of names) {
      const target = writeTarget(name);
      if (target && (folder || isLabelFile(target))) this.unfinished.add(joinPath(folder, target));
      if (!isRecoveredCopy(name)) continue;
      const cause = 'it was recovered after a crash. Copy any samples that are missing from it, then delete it.';
      this.leaveOut(joinPath(folder, name), cause);
    }
    const paths = names
      .filter((name) => !isIgnoredName(name))
      .sort()
      .map((name) => joinPath(folder, name));
    this.files += paths.length;
    this.checkLimits();
    return mapInBatches(paths, async (path) => ({
      path,
      info: await this.access.stat(path).catch((error: unknown) => void this.problems.push(unreadable(path, error))),
    }));
  }

  /** A branch switch may remove the folder, or put another in its place, just as it is listed. */
  private async list(folder: string): Promise<readonly string[]> {
    try {
      return await this.access.list(folder);
    } catch {
      return (await this.access.stat(folder)) ? this.access.list(folder) : [];
    }
  }

  private async visit(path: string, info: FileInfo, depth: number, owner?: ListedLabel): Promise<void> {
    if (info.kind === 'folder') {
      // Links among nested folders can form loops.
      if (owner && info.isLink) this.leaveOut(path, 'a link to a folder is followed only if it is a label itself.');
      else await this.visitFolder(path, depth + 1, owner ?? this.addRoot(path, true));
    } else if (owner || isLabelFile(path)) {
      const { size, modified, isLink } = info;
      (owner ?? this.addRoot(path, false)).files.push({ path, size, modified, isLink });
      this.bytes += size;
      this.checkLimits();
    } else {
      const message = `${path} is not a label. Give it the extension .txt, move it to a label's folder, or import it.`;
      this.problems.push({ path, severity: 'warning', message });
    }
  }

  private addRoot(path: string, isFolder: boolean): ListedLabel {
    const label = labelOfPath(isFolder ? `${path}/` : path);
    const listed = this.labels.get(label) ?? { label, roots: [], files: [] };
    listed.roots.push({ path, isFolder });
    this.labels.set(label, listed);
    this.checkLimits();
    return listed;
  }

  private leaveOut(path: string, cause: string): void {
    this.problems.push({ path, severity: 'error', message: `${path} was left out: ${cause}` });
  }

  private checkLimits(): void {
    checkCorporaLimits({ labels: this.labels.size, files: this.files, bytes: this.bytes });
  }
}
