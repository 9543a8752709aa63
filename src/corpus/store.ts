// Changing a corpora folder's samples: take the lock, read, have work.ts plan the writes, and make them.
import { InputError } from '../base/errors';
import type { CorpusFile, LabelledText, Sample } from './corpora';
import { causeOf, deleteIfEmpty, sameBytes, splitPath, type FileAccess } from './file-access';
import { fingerprintOf, folderOf, listedOrNew, listLabels, matchListed, readLabels, type Listing } from './folder';
import { withFolderLock } from './folder-lock';
import type { ImportSource } from './import/formats';
import { recoverWrite, writeStaged } from './staged-write';
import type { Addition, AdditionPlan, Snapshot, Work, Write } from './work';

/** Calls a function of `WORK`, perhaps in a worker, which then takes over the buffers of any bytes in the arguments. */
export type RunWork = <Name extends keyof Work>(
  name: Name,
  ...args: Parameters<Work[Name]>
) => Promise<ReturnType<Work[Name]>>;

/** A corpora folder, and what the editor knows about its files. */
export interface CorporaStore {
  readonly access: FileAccess;
  readonly work: RunWork;
  readonly encoding?: string;
  /** Such a file is never written: saving it would undo the change, or be refused. */
  hasUnsavedEdits?(path: string): boolean;
}

/** Every change goes through here, so that it is alone in the folder and sees the labels as they are now. */
export async function changeCorpora<T>(
  store: CorporaStore,
  change: (locked: CorporaStore, listing: Listing) => Promise<T>,
): Promise<T> {
  try {
    return await withFolderLock(store.access, async (access) => {
      const listing = await listLabels(access);
      for (const path of listing.unfinished) await recoverWrite(access, path);
      return change({ ...store, access }, listing.unfinished.size > 0 ? await listLabels(access) : listing);
    });
  } catch (error) {
    if (error instanceof InputError || (error as Partial<Error>).name === 'AbortError') throw error;
    throw new InputError(`The corpora folder could not be changed: ${causeOf(error)}.`, { cause: error });
  }
}

export function checkSaved(store: CorporaStore, files: readonly { readonly path: string }[]): void {
  const unsaved = files.find(({ path }) => store.hasUnsavedEdits?.(path));
  if (unsaved) throw new InputError(`${unsaved.path} has unsaved edits. Save or revert it, then try again.`);
}

/** With the bytes of the named labels' files, or of all. */
export async function snapshotOf(store: CorporaStore, listing: Listing, names?: readonly string[]): Promise<Snapshot> {
  const { labels, problems } = listing;
  const wanted = names ? [...new Set(names.flatMap((name) => matchListed(labels, name) ?? []))] : labels;
  const files = await readLabels(store.access, wanted);
  const unsaved = files.filter(({ path }) => store.hasUnsavedEdits?.(path));
  return { labels, files, encoding: store.encoding, unwritable: [...unsaved, ...problems].map(({ path }) => path) };
}

/** Texts, or the way to read a source to import. */
type Offer = readonly LabelledText[] | (() => Promise<ImportSource>);

export interface Preview extends AdditionPlan {
  /** Of the corpora that the plan is for. */
  readonly fingerprint: string;
}

/** What `addSamples` would add. Nothing is written. */
export async function previewAdding(store: CorporaStore, offer: Offer, mostListed?: number): Promise<Preview> {
  const listing = await listLabels(store.access);
  return { ...(await planAdding(store, listing, offer, mostListed)), fingerprint: fingerprintOf(listing) };
}

export interface AddOptions {
  /** Followed if the corpora are still as they were. */
  readonly preview?: Preview;
  /** How many of each label's samples to list in the result. */
  readonly mostListed?: number;
  /** Asked before each label. The labels that came before keep their samples. */
  goOn?(label: string, total: number): boolean;
}

/** Adds texts to their labels, creating those that are new and skipping duplicates. */
export async function addSamples(store: CorporaStore, offer: Offer, options: AddOptions = {}): Promise<Addition[]> {
  const { preview, mostListed, goOn } = options;
  // A bad name is refused before the lock creates the corpora folder.
  const { labels } = await listLabels(store.access);
  for (const name of labelsIn(offer) ?? []) listedOrNew(labels, name);

  return changeCorpora(store, async (locked, listing) => {
    const isFresh =
      preview?.fingerprint === fingerprintOf(listing) &&
      !preview.writes.some(({ path }) => store.hasUnsavedEdits?.(path));
    const { additions, writes } = isFresh ? preview : await planAdding(locked, listing, offer, mostListed);
    const done: Addition[] = [];
    for (const addition of additions) {
      if (goOn && !goOn(addition.label, additions.length)) break;
      try {
        for (const write of writes.filter(({ path }) => path === addition.path)) await apply(locked, write);
      } catch (error) {
        if (!done.some(({ path }) => path)) throw error;
        const rest = `Labels before "${addition.label}" got their samples; repeat for the rest.`;
        throw new InputError(`${causeOf(error)}. ${rest}`);
      }
      done.push(addition);
    }
    return done;
  });
}

/** Takes back those of an addition's samples that its label still has, unedited, and returns how many. */
export function undoAddition(store: CorporaStore, addition: Addition): Promise<number> {
  return changeCorpora(store, (locked, listing) => takeBack(locked, listing, addition));
}

export function removeSample(store: CorporaStore, label: string, sample: Sample): Promise<void> {
  return changeCorpora(store, async (locked, listing) => {
    await apply(locked, await store.work('planRemoving', await snapshotOf(locked, listing, [label]), label, sample));
  });
}

/** Moves a sample to an existing or a new label, whose name it returns. */
export function moveSample(store: CorporaStore, label: string, sample: Sample, name: string): Promise<string> {
  return changeCorpora(store, async (locked, listing) => {
    const snapshot = await snapshotOf(locked, listing, [label, name]);
    const { to, text, removal, addition, twins } = await store.work('planMoving', snapshot, label, sample, name);
    checkSaved(store, [removal]);
    // Adding comes first: a failure in between leaves the sample twice, never nowhere.
    if (addition) await apply(locked, addition);
    await apply(locked, removal).catch((error: unknown) => {
      throw new InputError(`${causeOf(error)}. The sample is now in both "${label}" and "${to}".`);
    });
    for (const twin of twins) {
      // A twin that has not changed is a copy, so the label had the sample already.
      if (!addition || sameBytes(await locked.access.read(twin), removal.bytes)) continue;
      const surplus = { label: to, path: addition.path, samples: [text], isNewFile: !addition.previous };
      await takeBack(locked, await listLabels(locked.access), surplus);
      break;
    }
    return to;
  });
}

/** Copies files into their labels' folders, and returns how many. One that is there already is left as it is. */
export function copyCorpusFiles(store: CorporaStore, files: readonly CorpusFile[]): Promise<number> {
  return changeCorpora(store, async ({ access }, { labels }) => {
    let copied = 0;
    for (const { label, path, bytes } of files) {
      const target = `${folderOf(listedOrNew(labels, label))}/${splitPath(path).name}`;
      if (await access.stat(target)) continue;
      await writeStaged(access, target, bytes);
      copied++;
    }
    return copied;
  });
}

function labelsIn(offer: Offer): string[] | undefined {
  return typeof offer === 'function' ? undefined : [...new Set(offer.map(({ label }) => label))];
}

async function planAdding(store: CorporaStore, listing: Listing, offer: Offer, most?: number): Promise<AdditionPlan> {
  const offered = typeof offer === 'function' ? await offer() : offer;
  return store.work('planAdding', await snapshotOf(store, listing, labelsIn(offer)), offered, most);
}

async function takeBack(
  store: CorporaStore,
  listing: Listing,
  { label, path, samples, isNewFile }: Pick<Addition, 'label' | 'path' | 'samples' | 'isNewFile'>,
): Promise<number> {
  const snapshot = await snapshotOf(store, listing, [label]);
  const { writes, removed } = await store.work('planUndoing', snapshot, { label, path, samples });
  checkSaved(store, writes);
  for (const write of writes) {
    await apply(store, write);
    if (!isNewFile || !write.isEmpty || write.path !== path) continue;
    await store.access.delete(path);
    await deleteIfEmpty(store.access, splitPath(path).folder);
  }
  return removed;
}

async function apply(store: CorporaStore, write: Write): Promise<void> {
  checkSaved(store, [write]);
  await writeStaged(store.access, write.path, write.bytes, write.previous);
}
