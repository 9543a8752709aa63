import { DEFAULT_FOLDER, mayBeUnrelated } from '../corpus/unrelated';
import { Lineup } from '../scoring/lineup';
import { builtInsIn } from '../scoring/node-built-in';
import { isFolder, lineupInFolder } from '../scoring/node-lineup';
import { readingCostBy } from '../scoring/reading-cost';
import { Trainer } from '../scoring/trainer';
import { guessCodePagesBy } from '../text/decode-guess';
import { warn } from './output';

export { isFolder };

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
  const trainer = new Trainer(builtInsIn(__dirname));
  guessCodePagesBy(readingCostBy(trainer));
  if (folder === undefined) return new Lineup(trainer, [], languages);
  const { lineup, unrelated } = await lineupInFolder(trainer, folder, {
    languages,
    encoding,
    mayBeEmpty,
    isNamed,
    warn,
  });
  if (unrelated) {
    warn(`${folder} is not read. ${unrelated} To say where your corpora are, give --corpora or set ${SETTING}.`);
  }
  return lineup;
}

/** For a check that has failed with corpora that nobody named. */
export function explainFoundCorpora({ corpora }: Lineup): void {
  if (!mayBeUnrelated(corpora)) return;
  warn(`The files in ${DEFAULT_FOLDER} were taken for labels. If they are not, set ${SETTING} to another folder.`);
}
