import { statSync } from 'node:fs';
import { InputError } from '../base/errors';
import { CorporaParser } from '../corpus/corpora';
import { readListed } from '../corpus/folder';
import { nodeFileAccess } from '../corpus/node-file-access';
import { DEFAULT_FOLDER, mayBeUnrelated, surveyFolder } from '../corpus/unrelated';
import { Lineup } from '../scoring/lineup';
import { libraryIn } from '../scoring/node-library';
import { Trainer } from '../scoring/trainer';
import { warn } from './output';

export interface CommonOptions {
  readonly corpora?: string;
  readonly languages?: string[];
  readonly encoding?: string;
  readonly json?: boolean;
}

const SETTING = '"languageScore.corporaFolder" in .vscode/settings.json';

/** A corpus file that cannot be used is reported, and the rest still train. `isNamed` is as for `surveyFolder`. */
export async function openLineup(
  { corpora: folder, languages, encoding }: CommonOptions,
  mayBeEmpty = false,
  isNamed = true,
): Promise<Lineup> {
  const trainer = new Trainer(libraryIn(__dirname));
  if (folder === undefined) return new Lineup(trainer, [], languages);

  if (!isFolder(folder)) throw new InputError(`The corpora folder ${folder} does not exist, or is not a folder.`);
  const access = nodeFileAccess(folder);
  const { listing, unrelated } = await surveyFolder(access, isNamed);
  if (unrelated) {
    warn(`${folder} is not read. ${unrelated} To say where your corpora are, give --corpora or set ${SETTING}.`);
    return new Lineup(trainer, [], languages);
  }
  const read = await readListed(access, listing);
  const parsed = new CorporaParser().parse(read.files, encoding);
  const lineup = new Lineup(trainer, parsed.corpora, languages);
  for (const { message } of [...read.problems, ...parsed.problems, ...lineup.problems]) warn(`${folder}: ${message}`);
  if (lineup.corpora.length === 0 && !languages && !mayBeEmpty) {
    throw new InputError(
      `${folder} has no samples. It should hold a <label>.txt file or a <label> folder for each label.`,
    );
  }
  return lineup;
}

/** For a check that has failed with corpora that nobody named. */
export function explainFoundCorpora({ corpora }: Lineup): void {
  if (!mayBeUnrelated(corpora)) return;
  warn(`The files in ${DEFAULT_FOLDER} were taken for labels. If they are not, set ${SETTING} to another folder.`);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
