// Creating, renaming, merging and deleting labels. Files are moved whole, and never rewritten.
import { InputError } from '../base/errors';
import { deleteIfEmpty, splitPath, type FileAccess } from './file-access';
import { checkRoomFor, folderOf, listLabels, matchListed, type ListedLabel, type Listing } from './folder';
import { checkLabelName, findLabel, matchLabel, numbered } from './label-names';
import { writeStaged } from './staged-write';
import { changeCorpora, checkSaved, snapshotOf, type CorporaStore } from './store';

/** Each merge nests a folder in another. One with files this deep is taken apart, so that paths stay short. */
const DEEPEST_NESTED = 4;

interface Move {
  readonly from: string;
  readonly to: string;
}

/** Creates a label with an empty file, whose path it returns. */
export async function createLabel(store: CorporaStore, name: string): Promise<string> {
  const label = checkLabelName(name);
  return changeCorpora(store, async (locked, { labels }) => {
    checkUnused(label, labels);
    checkRoomFor(labels, { labels: 1, bytes: 0 });
    await writeStaged(locked.access, `${label}.txt`, await store.work('emptyFile', store.encoding));
    return `${label}.txt`;
  });
}

/** Refuses a name that another label has, in any letter case: that would be a merge. */
export async function renameLabel(store: CorporaStore, label: string, newName: string): Promise<void> {
  const to = checkLabelName(newName);
  return changeCorpora(store, async (locked, listing) => {
    const source = await changeableLabel(locked, listing, label);
    if (to === source.label) return;
    const others = listing.labels.filter((other) => other !== source);
    checkUnused(to, others);
    const moves = source.roots.flatMap(({ path, isFolder }) => {
      const extension = isFolder ? '' : '.txt';
      if (!matchLabel(to, [source.label])) return [{ from: path, to: to + extension }];
      // To a disk that ignores case, the new name is taken. The name in between is visible, lest we stop there.
      const between = `${to} (renaming)${extension}`;
      return [
        { from: path, to: between },
        { from: between, to: to + extension },
      ];
    });
    await moveAll(locked.access, listing, moves);
  });
}

/** Moves a label's files, as they are, into the folder of another, so that a merge can be undone by hand. */
export function mergeLabels(store: CorporaStore, label: string, into: string): Promise<void> {
  return changeCorpora(store, async (locked, listing) => {
    const { access } = locked;
    const source = await changeableLabel(locked, listing, label);
    const target = findLabel(listing.labels, into);
    if (source === target) throw new InputError('A label cannot be merged into itself.');
    const moves: Move[] = [];
    const move = async (from: string, name: string, extension = ''): Promise<void> => {
      if ((await access.stat(from))?.isLink) {
        throw new InputError(`${from} is a symbolic link, which moving would break. Import its text instead.`);
      }
      for (let count = 1; moves.at(-1)?.from !== from; count++) {
        const to = numbered(`${folderOf(target)}/${name}`, extension, count);
        if (!moves.some((other) => other.to === to) && !(await access.stat(to))) moves.push({ from, to });
      }
    };
    const deep = source.files.map(({ path }) => path.split('/')).filter((names) => names.length > DEEPEST_NESTED);
    for (const name of new Set(deep.map((names) => names[1]))) await move(`${folderOf(source)}/${name}`, name);
    for (const { path, isFolder } of source.roots) await move(path, source.label, isFolder ? '' : '.txt');
    await moveAll(access, listing, moves);
  });
}

export function deleteLabel(store: CorporaStore, label: string, options: { useTrash: boolean }): Promise<void> {
  return changeCorpora(store, async (locked, listing) => {
    const { roots } = await changeableLabel(locked, listing, label);
    for (const { path } of roots) await locked.access.delete(path, options);
  });
}

/** Throws if any file of the label has unsaved edits or a merge conflict. */
export async function changeableLabel(store: CorporaStore, listing: Listing, label: string): Promise<ListedLabel> {
  const listed = findLabel(listing.labels, label);
  checkSaved(store, listed.files);
  await store.work('checkResolved', await snapshotOf(store, listing, [label]));
  return listed;
}

function checkUnused(name: string, labels: readonly ListedLabel[]): void {
  const taken = matchListed(labels, name);
  if (taken) throw new InputError(`The label "${taken.label}" exists already.`);
}

/** All of the moves or, as far as the disk allows, none. They stand only if every file is still read after them. */
async function moveAll(access: FileAccess, before: Listing, moves: readonly Move[]): Promise<void> {
  const pathsOf = ({ labels }: Listing): string[] => labels.flatMap(({ files }) => files.map(({ path }) => path));
  const moved = (start: string): string =>
    moves.reduce(
      (path, { from, to }) => (`${path}/`.startsWith(`${from}/`) ? to + path.slice(from.length) : path),
      start,
    );
  const done: Move[] = [];
  try {
    for (const move of moves) {
      await access.rename(move.from, move.to);
      done.unshift(move);
    }
    const after = new Set(pathsOf(await listLabels(access)).map((path) => path.normalize()));
    const lost = pathsOf(before).find((path) => !after.has(moved(path).normalize()));
    if (lost) throw new InputError(`Nothing was changed, as ${lost} would no longer be read: a link would break.`);
  } catch (error) {
    for (const { from, to } of done) await access.rename(to, from);
    await deleteIfEmpty(access, splitPath(moves[0].to).folder);
    throw error;
  }
}
