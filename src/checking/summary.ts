// What a run checked, what it left out and why, in the same words for the editor and the command line.
import { addToList } from '../base/arrays';
import { counted, grouped } from '../base/phrasing';
import { ACCEPTED_FILE } from './accepted';
import { expectedGlob, type ExpectedLanguages } from './expected-language';
import type { Check } from './findings';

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
  deleted: 'deleted',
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
  /** How many findings are whole documents, and how many passages those stand for. */
  private readonly whole = { documents: 0, passages: 0 };
  private garbled = 0;
  private accepted = 0;
  private unfinished = 0;
  private readonly gaps = new Map<Gap, string[]>();

  /** A folder's path ends with a slash. */
  skip(path: string, gap: Gap): void {
    addToList(this.gaps, gap, path);
  }

  add(path: string, { findings, total, backlogs = [], gap }: Check): void {
    if (gap) this.skip(path, gap);
    if (!gap || gap in CHECKED_IN_PART) this.checked++;
    this.findings += total;
    for (const { more = 0 } of findings.filter(({ share }) => share)) {
      this.whole.documents++;
      this.whole.passages += more + 1;
    }
    this.garbled += findings.filter(({ garbled }) => garbled).length;
    for (const { accepted, unfinished } of backlogs) {
      this.accepted += accepted;
      this.unfinished += unfinished;
    }
  }

  /** With each passage of a document that is one finding. */
  get passages(): number {
    return this.findings - this.whole.documents + this.whole.passages;
  }

  /** Such as `3 files: 1 passage in an unexpected language. Skipped 2 files.`, to follow a verb. */
  headline(): string {
    const { documents } = this.whole;
    const apart = this.findings - documents - this.garbled;
    const found = both(
      documents > 0 && `most of ${counted(documents, 'document')}`,
      apart > 0 && counted(apart, documents > 0 ? 'more passage' : 'passage'),
    );
    const besides = both(
      this.accepted > 0 && `${grouped(this.accepted)} in ${ACCEPTED_FILE}`,
      this.unfinished > 0 && `${grouped(this.unfinished)} marked as untranslated`,
    );
    const skipped = [...this.gaps].flatMap(([gap, paths]) => (gap in SKIPPED ? paths : []));
    const rest = skipped.length > 0 ? ` Skipped ${amountOf(skipped)}.` : '';
    const wrong = both(
      found && `${found} in an unexpected language`,
      this.garbled > 0 && counted(this.garbled, 'garbled passage'),
    );
    const outcome = `: ${wrong || 'no passage in an unexpected language'}${besides && `, besides ${besides}`}`;
    return `${counted(this.checked, 'file')}${this.checked > 0 ? outcome : ''}.${rest}`;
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
  return both(files > 0 && counted(files, 'file'), folders > 0 && counted(folders, 'folder'));
}

function both(...phrases: (string | false)[]): string {
  return phrases.filter(Boolean).join(' and ');
}
