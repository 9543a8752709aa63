// What a run checked, what it left out and why, in the same words for the editor and the command line.
import { addToList } from '../base/arrays';
import { counted } from '../base/phrasing';
import { ACCEPTED_FILE } from './accepted';
import { expectedGlob, type ExpectedLanguages } from './expected-language';

const SKIPPED = {
  failed: 'could not be checked',
  unknownLanguage: 'the language is not built in, and no original was found',
  unknownFormat: 'not a format that is read',
  onlyComments: 'translations in a programming language of which only comments are read',
  noLanguage: 'no language in the path or in a tag',
  noText: 'no text to check',
  unexpected: 'no language is expected',
  ignored: 'in .gitignore',
  excluded: 'in files.exclude or search.exclude',
  dependencies: "other people's files",
  corpora: 'the corpora',
  link: 'symbolic links are not followed',
};

const CHECKED_IN_PART = {
  onlyLeftovers: 'only for text left over from the original, as the language is not built in',
  unknownTag: 'apart from text tagged with a language that is not built in',
};

export type SkipReason = keyof typeof SKIPPED;
/** Why a file was not checked, or not in full. */
export type Gap = SkipReason | keyof typeof CHECKED_IN_PART;

export class Summary {
  checked = 0;
  findings = 0;
  private accepted = 0;
  private readonly gaps = new Map<Gap, string[]>();

  /** A folder's path ends with a slash. */
  skip(path: string, gap: Gap): void {
    addToList(this.gaps, gap, path);
  }

  add(path: string, { total, accepted, gap }: { total: number; accepted: readonly string[]; gap?: Gap }): void {
    if (gap) this.skip(path, gap);
    if (!gap || gap in CHECKED_IN_PART) this.checked++;
    this.findings += total;
    this.accepted += accepted.length;
  }

  /** Such as `3 files: 1 passage in an unexpected language. Skipped 2 files.`, to follow a verb. */
  headline(): string {
    const found = this.findings > 0 ? counted(this.findings, 'passage') : 'no passage';
    const accepted = this.accepted > 0 ? `, besides ${this.accepted} in ${ACCEPTED_FILE}` : '';
    const skipped = [...this.gaps].flatMap(([gap, paths]) => (gap in SKIPPED ? paths : []));
    const rest = skipped.length > 0 ? ` Skipped ${amountOf(skipped)}.` : '';
    const outcome = this.checked > 0 ? `: ${found} in an unexpected language${accepted}` : '';
    return `${counted(this.checked, 'file')}${outcome}.${rest}`;
  }

  /** A line for each kind of gap, the gravest first, which names at most so many paths. */
  details(most: number): string[] {
    return Object.entries({ ...CHECKED_IN_PART, ...SKIPPED }).flatMap(([gap, reason]) => {
      const paths = this.gaps.get(gap as Gap);
      if (!paths) return [];
      const lead = gap in SKIPPED ? `Skipped ${amountOf(paths)} (${reason})` : `Checked ${amountOf(paths)} ${reason}`;
      const more = paths.length > most ? ` and ${paths.length - most} more` : '';
      return `${lead}: ${paths.slice(0, most).join(', ')}${more}`;
    });
  }
}

/** The globs of a setting that no path has matched so far. A mistyped one would leave files unchecked in silence. */
export class UnmatchedGlobs {
  private waiting: { glob: string; matches(path: string): boolean }[];

  constructor(expected: ExpectedLanguages) {
    this.waiting = Object.keys(expected).map((glob) => ({ glob, matches: expectedGlob(glob) }));
  }

  /** Takes a path from the project's root. */
  meet(path: string): void {
    this.waiting = this.waiting.filter(({ matches }) => !matches(path));
  }

  /** A sentence for each. */
  describe(place: string): string[] {
    return this.waiting.map(({ glob }) => {
      const hint = /\[\W*\w{2,}\]/.test(glob) ? ' To match a bracket, write [[] or []].' : '';
      return `No file in ${place} matches ${glob}.${hint}`;
    });
  }
}

function amountOf(paths: readonly string[]): string {
  const folders = paths.filter((path) => path.endsWith('/')).length;
  const files = paths.length - folders;
  return [files > 0 && counted(files, 'file'), folders > 0 && counted(folders, 'folder')].filter(Boolean).join(' and ');
}
