// All that a change needs samples for. It takes bytes and gives bytes, touching no disk, so that the editor can run it
// in a worker and stop it at any moment. store.ts reads before it, and writes after.
import { addToList } from '../base/arrays';
import { InputError } from '../base/errors';
import {
  CorporaParser,
  readSamples,
  type CorpusFile,
  type CorpusProblem,
  type LabelledText,
  type Sample,
} from './corpora';
import { textsOfFile, textsWithin } from './document-samples';
import { tryReading, withoutSamples, withSamples } from './edit-file';
import { sameBytes } from './file-access';
import { checkCorporaLimits, checkRoomFor, folderOf, listedOrNew, type ListedLabel } from './folder';
import { readImport, toJsonLines, type ImportSource } from './import/formats';
import { findLabel, numbered } from './label-names';
import { lineAfter, locateSample, sampleKey, splitSamples, tidySample } from './samples';

/** A corpora folder at one moment. */
export interface Snapshot {
  readonly labels: readonly ListedLabel[];
  /** Those of the labels that the change concerns. */
  readonly files: readonly CorpusFile[];
  readonly encoding?: string;
  /** Paths not to add to: they have unsaved edits, or could not be listed. */
  readonly unwritable: readonly string[];
}

export interface Write {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Undefined for a new file. */
  readonly previous?: Uint8Array;
}

/** What one label gains. */
export interface Addition {
  readonly label: string;
  readonly isNew: boolean;
  readonly count: number;
  /** All of them, unless fewer were asked for. */
  readonly samples: readonly string[];
  /** Texts left out because the label has them already, or because they came twice. */
  readonly duplicates: number;
  /** Texts left out because they hold no letters. */
  readonly letterless: number;
  /** The file that takes the samples, if there are any. */
  readonly path?: string;
  readonly isNewFile: boolean;
}

export interface AdditionPlan {
  readonly additions: readonly Addition[];
  readonly writes: readonly Write[];
  /** What an import assumed or left out. */
  readonly notes: readonly string[];
}

export const WORK = {
  planAdding,
  planRemoving,
  planMoving,
  planUndoing,
  checkResolved,
  hasSamples,
  emptyFile,
  exportSamples,
  textsOfFile,
  textsWithin,
  linesOfSample,
};
export type Work = typeof WORK;

function planAdding(
  snapshot: Snapshot,
  offer: readonly LabelledText[] | ImportSource,
  mostListed = Infinity,
): AdditionPlan {
  const { texts, notes } = 'name' in offer ? readImport(offer) : { texts: offer, notes: [] };
  const additions: Addition[] = [];
  const writes: Write[] = [];
  for (const [listed, offered] of groupByLabel(texts, snapshot.labels)) {
    const known = keysIn(filesOf(snapshot, listed.label), snapshot.encoding);
    const lettered = offered.map(tidySample).filter((text) => /\p{L}/u.test(text));
    const samples = lettered.filter((text) => known.size < known.add(sampleKey(text)).size);
    const write = samples.length > 0 ? appending(snapshot, listed, samples) : undefined;
    if (write) writes.push(write);
    additions.push({
      label: listed.label,
      isNew: listed.roots.length === 0,
      count: samples.length,
      samples: samples.slice(0, mostListed),
      duplicates: lettered.length - samples.length,
      letterless: offered.length - lettered.length,
      path: write?.path,
      isNewFile: write !== undefined && !write.previous,
    });
  }
  const bytes = writes.reduce((sum, write) => sum + write.bytes.length - (write.previous?.length ?? 0), 0);
  checkRoomFor(snapshot.labels, { labels: additions.filter(({ isNew }) => isNew).length, bytes });
  return { additions, writes, notes };
}

function planRemoving(snapshot: Snapshot, label: string, sample: Sample): Write {
  return removing(snapshot, label, sample).write;
}

interface MovePlan {
  readonly to: string;
  readonly text: string;
  readonly removal: Write;
  /** Undefined if the label has the sample already. */
  readonly addition?: Write;
  /** Files of the new label that are the same as the sample's: links to it, perhaps, or only copies. */
  readonly twins: readonly string[];
}

function planMoving(snapshot: Snapshot, label: string, sample: Sample, to: string): MovePlan {
  const source = findLabel(snapshot.labels, label);
  const target = listedOrNew(snapshot.labels, to);
  if (target === source) throw new InputError(`The sample is in "${source.label}" already.`);
  checkRoomFor(snapshot.labels, { labels: target.roots.length === 0 ? 1 : 0, bytes: 0 });
  const { write, found, warning } = removing(snapshot, source.label, sample);
  // Text read on a guess would be written as fact, and its true bytes removed.
  if (warning && /\P{ASCII}/u.test(found.text)) throw new InputError(`The sample was not moved. ${warning}`);

  // The editor's file system cannot tell where a link leads, so any file with the same bytes may lose the sample too.
  const files = filesOf(snapshot, target.label);
  const twins = files.filter(({ bytes }) => sameBytes(bytes, write.previous)).map(({ path }) => path);
  const text = tidySample(found.text);
  const others = files.filter(({ path }) => !twins.includes(path));
  const isThere = keysIn(others, snapshot.encoding).has(sampleKey(text));
  const addition = isThere ? undefined : appending(snapshot, target, [text], twins);
  return { to: target.label, text, removal: write, addition, twins };
}

/** Takes each text out of the label once, wherever it is now, but from the file at `path` if it is still there. */
function planUndoing(
  snapshot: Snapshot,
  { label, path, samples }: Pick<Addition, 'label' | 'path' | 'samples'>,
): { writes: (Write & { isEmpty: boolean })[]; removed: number } {
  const wanted = new Set(samples.map(sampleKey));
  const files = filesOf(snapshot, label).sort((a, b) => Number(b.path === path) - Number(a.path === path));
  const writes = files.flatMap((file) => {
    const read = wanted.size > 0 ? tryReading(file, snapshot.encoding) : undefined;
    const found = new Set(read?.samples.toReversed().filter(({ text }) => wanted.delete(sampleKey(text))));
    if (!read || found.size === 0) return [];
    if (read.conflict) throw new InputError(read.conflict.message);
    const bytes = withoutSamples(file, read, found, snapshot.encoding);
    return [{ path: file.path, bytes, previous: file.bytes, isEmpty: found.size === read.samples.length }];
  });
  return { writes, removed: samples.length - wanted.size };
}

/** Throws if any file has a merge conflict. */
function checkResolved({ files, encoding }: Snapshot): void {
  for (const file of files) {
    const conflict = tryReading(file, encoding)?.conflict;
    if (conflict) throw new InputError(conflict.message);
  }
}

function hasSamples({ files, encoding }: Snapshot): boolean {
  return files.some((file) => tryReading(file, encoding)?.samples.length);
}

function emptyFile(encoding?: string): Uint8Array {
  return withSamples(undefined, [], encoding)!;
}

function exportSamples(
  files: readonly CorpusFile[],
  encoding?: string,
): { bytes: Uint8Array; count: number; problems: readonly CorpusProblem[] } {
  const { corpora, problems } = new CorporaParser().parse(files, encoding);
  return {
    bytes: new TextEncoder().encode(toJsonLines(corpora)),
    count: corpora.reduce((sum, { samples }) => sum + samples.length, 0),
    problems,
  };
}

/** The first and last line of a sample in its file's present text, or those that it had. */
function linesOfSample(text: string, sample: Sample): [number, number] {
  const found = locateSample(splitSamples(text, sample.path), sample) ?? sample;
  return [found.line, lineAfter(found) - 1];
}

function filesOf({ files }: Snapshot, label: string): CorpusFile[] {
  return files.filter((file) => file.label === label);
}

/** What only a conflict holds does not count, as resolving it may drop that side. */
function keysIn(files: readonly CorpusFile[], encoding?: string): Set<string> {
  const read = files.map((file) => tryReading(file, encoding));
  return new Set(
    read.flatMap((file) => (file && !file.conflict ? file.samples.map(({ text }) => sampleKey(text)) : [])),
  );
}

/** To `<label>.txt` where that is safe, else to `<label>/added.txt`: the label gains the samples either way. */
function appending(
  snapshot: Snapshot,
  to: ListedLabel,
  samples: readonly string[],
  twins: readonly string[] = [],
): Write {
  const files = new Map(filesOf(snapshot, to.label).map((file) => [file.path, file]));
  const shunned = new Set([...snapshot.unwritable, ...twins]);
  // What a link leads to may be shared with other labels or projects.
  for (const { path, isLink } of to.files) if (isLink) shunned.add(path);
  const taken = [...snapshot.labels.flatMap(({ roots }) => roots), ...to.files].map(({ path }) => path.toLowerCase());
  const attempt = (path: string): Write | undefined => {
    const file = files.get(path);
    const isTaken = taken.some((other) => `${other}/`.startsWith(`${path.toLowerCase()}/`));
    if (shunned.has(path) || (isTaken && !file)) return undefined;
    const bytes = withSamples(file, samples, snapshot.encoding);
    return bytes && { path, bytes, previous: file?.bytes };
  };
  const main = to.roots.find(({ isFolder }) => !isFolder)?.path;
  // A label that is only a folder stays so, unless that folder may be another label's too.
  let write = main || to.roots.length === 0 || twins.length > 0 ? attempt(main ?? `${to.label}.txt`) : undefined;
  for (let count = 1; !write; count++) write = attempt(numbered(`${folderOf(to)}/added`, '.txt', count));
  return write;
}

function removing(
  snapshot: Snapshot,
  label: string,
  sample: Sample,
): { write: Required<Write>; found: Sample; warning?: string } {
  const file = filesOf(snapshot, findLabel(snapshot.labels, label).label).find(({ path }) => path === sample.path);
  const read = file && readSamples(file, snapshot.encoding);
  if (read?.conflict) throw new InputError(read.conflict.message);
  const found = read && locateSample(read.samples, sample);
  if (!found) throw new InputError(`That sample is no longer in ${sample.path}. Nothing was changed.`);
  const bytes = withoutSamples(file, read, new Set([found]), snapshot.encoding);
  return { write: { path: file.path, bytes, previous: file.bytes }, found, warning: read.warning };
}

function groupByLabel(texts: readonly LabelledText[], existing: readonly ListedLabel[]): Map<ListedLabel, string[]> {
  const labels = [...existing];
  const byName = new Map<string, ListedLabel>();
  const groups = new Map<ListedLabel, string[]>();
  for (const { label, text } of texts) {
    let listed = byName.get(label);
    if (!listed) {
      listed = listedOrNew(labels, label);
      byName.set(label, listed);
      if (!labels.includes(listed)) checkCorporaLimits({ labels: labels.push(listed), files: 0, bytes: 0 });
    }
    addToList(groups, listed, text);
  }
  return groups;
}
