// The candidates of a corpora folder on the local disk, for the command line and the library.
import { statSync } from 'node:fs';
import { InputError } from '../base/errors';
import { CorporaParser } from '../corpus/corpora';
import { readListed } from '../corpus/folder';
import { nodeFileAccess } from '../corpus/node-file-access';
import { surveyFolder } from '../corpus/unrelated';
import { Lineup } from './lineup';
import type { Trainer } from './trainer';

export interface FolderOptions {
  readonly languages?: readonly string[];
  readonly encoding?: string;
  readonly mayBeEmpty?: boolean;
  /** As for `surveyFolder`. */
  readonly isNamed?: boolean;
  /** Told of each file that cannot be used, while the rest still train. */
  warn(message: string): void;
}

/** `unrelated` says why the folder was not read, if it is taken for something else. */
export async function lineupInFolder(
  trainer: Trainer,
  folder: string,
  { languages, encoding, mayBeEmpty = false, isNamed = true, warn }: FolderOptions,
): Promise<{ lineup: Lineup; unrelated?: string }> {
  if (!isFolder(folder)) throw new InputError(`The corpora folder ${folder} does not exist, or is not a folder.`);
  const access = nodeFileAccess(folder);
  const { listing, unrelated } = await surveyFolder(access, isNamed);
  if (unrelated) return { lineup: new Lineup(trainer, [], languages), unrelated };
  const read = await readListed(access, listing);
  const parsed = new CorporaParser().parse(read.files, encoding);
  const lineup = new Lineup(trainer, parsed.corpora, languages);
  for (const { message } of [...read.problems, ...parsed.problems, ...lineup.problems]) warn(`${folder}: ${message}`);
  if (lineup.corpora.length === 0 && !languages && !mayBeEmpty) {
    throw new InputError(
      `${folder} has no samples. It should hold a <label>.txt file or a <label> folder for each label.`,
    );
  }
  return { lineup };
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
