import { listedOrNew } from './add-samples';
import { changeCorpora, folderOf, type CorporaStore } from './change-corpora';
import type { CorpusFile } from './corpora';
import { splitPath } from './file-access';
import { writeStaged } from './staged-write';

/** Copies files into their labels' folders, and returns how many. One that is there already is left as it is. */
export function copyCorpusFiles(store: CorporaStore, files: readonly CorpusFile[]): Promise<number> {
  return changeCorpora(store, async (labels) => {
    let copied = 0;
    for (const { label, path, bytes } of files) {
      const target = `${folderOf(listedOrNew(labels, label))}/${splitPath(path).name}`;
      if (await store.access.stat(target)) continue;
      await writeStaged(store.access, target, bytes);
      copied++;
    }
    return copied;
  });
}
