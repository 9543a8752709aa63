import { join } from 'node:path';
import { InputError, messageOf } from '../base/errors';
import { counted } from '../base/phrasing';
import { finish } from '../base/task';
import { ACCEPTED_FILE, addAccepted, ALL_FILES, termOf } from '../checking/accepted';
import { passagesOf, withNothingAccepted } from '../checking/backlog';
import type { Expectation } from '../checking/expected-language';
import { type Check, checkDocument, UnknownExpectationError } from '../checking/findings';
import { baseNameOf } from '../checking/listings';
import { type Entry, isBookkeeping } from '../checking/project';
import { Summary, UnmatchedGlobs } from '../checking/summary';
import { SummaryTable } from '../checking/summary-table';
import { readProse } from '../formats/read-prose';
import { formatOf, isKnownDocument } from '../formats/registry';
import type { Lineup } from '../scoring/lineup';
import { type Report, type ReportName, REPORTS } from './check-reports';
import { summaryAsJson, summaryAsText } from './check-summary';
import { Declarer } from './declare';
import { deletedAmong } from './deleted';
import { explainFoundCorpora, isFolder } from './open-lineup';
import { type OpenedProject, openProject, type ProjectOptions, projectPath } from './open-project';
import { drained, EXIT, print, tell, warn } from './output';
import { pathsByRoot } from './project-root';
import { type Input, withInput } from './read-input';

interface CheckOptions extends ProjectOptions {
  readonly format?: ReportName;
  readonly summary?: boolean;
  readonly everyPassage?: boolean;
  readonly accept?: boolean;
  readonly acceptEverywhere?: string[];
  readonly declare?: boolean;
  readonly forceExclude?: boolean;
  readonly verbose?: boolean;
}

/** What a run gathers, over all its projects. */
interface Run {
  readonly options: CheckOptions;
  readonly report?: Report;
  readonly summary: Summary;
  readonly table: SummaryTable<string>;
  readonly declarer?: Declarer;
  /** A sentence for each glob that matched no file. */
  readonly unmatched: string[];
}

/** How many paths the summary names for each reason, unless it is to name them all. */
const MOST_NAMED = 5;

export async function check(paths: string[], options: CheckOptions): Promise<void> {
  const terms = options.acceptEverywhere?.map(termOf);
  const format = options.format ?? (options.json ? 'json' : 'text');
  // The table takes the findings' place, unless those are for GitHub.
  const printsTable = options.summary && (format === 'text' || format === 'json');
  const run: Run = {
    options,
    report: printsTable ? undefined : REPORTS[format](),
    summary: new Summary(),
    table: new SummaryTable(),
    declarer: options.declare ? new Declarer() : undefined,
    unmatched: [],
  };
  const { summary } = run;

  const projects: { opened: OpenedProject; paths: string[]; found?: Map<string, string[]> }[] = [];
  for (const [root, inRoot] of pathsByRoot(paths, options.expect !== undefined)) {
    const opened = await openProject(root, options);
    if (opened) projects.push({ opened, paths: inRoot });
    else for (const path of inRoot) summary.skip(isFolder(path) ? join(path, '/') : path, 'unexpected');
  }
  if (projects.length === 0) {
    throw new InputError(
      'No language is expected of any file. Give --expect, such as --expect en or --expect "locales/**=path", ' +
        'or set languageScore.expectedLanguages in .vscode/settings.json.',
    );
  }
  const deleted = deletedAmong(paths);
  for (const each of projects) {
    if (terms) await each.opened.project.accept((accepted) => addAccepted(accepted, ALL_FILES, terms));
    each.found = await checkProject(each.opened, each.paths, deleted, run);
  }

  // Named files may all be exempt, as in a commit hook.
  const folders = paths.filter(isFolder).join(', ');
  const isIdle = folders !== '' && summary.checked === 0;
  const notes = [
    ...run.unmatched,
    ...summary.details(options.verbose ? Infinity : MOST_NAMED),
    ...(run.declarer?.describe() ?? []),
    `Checked ${summary.headline()}`,
  ];
  run.report?.finish?.(notes, !isIdle && process.exitCode !== EXIT.failed);
  if (options.summary)
    (printsTable ? print : tell)((format === 'json' ? summaryAsJson : summaryAsText)(run.table.rows()));
  tell(notes);
  if (terms) tell([`Accepted ${counted(terms.length, 'text')} for all files in ${ACCEPTED_FILE}.`]);
  if (isIdle) throw new InputError(`No text in ${folders} was checked.`);
  for (const { opened, found } of projects) {
    if (options.accept) await opened.project.accept((all) => found!.forEach((texts, name) => all.set(name, texts)));
    else if (summary.findings > 0 && !opened.isCorporaNamed) explainFoundCorpora(opened.lineup);
  }
  if (options.accept) tell([`Accepted ${counted(summary.passages, 'more passage')} in ${ACCEPTED_FILE}.`]);
}

/** Returns, for each file that it checked, the texts of its findings, accepted or not. */
async function checkProject(
  opened: OpenedProject,
  paths: readonly string[],
  deleted: ReadonlySet<string>,
  { options, report, summary, table, declarer, unmatched }: Run,
): Promise<Map<string, string[]>> {
  const { project, lineup, expected, encoding, regionalVariants } = opened;
  const found = new Map<string, string[]>();
  const refused = new Set<string | null>();
  const globs = new UnmatchedGlobs(expected);
  for await (const [file, { path, isFolder, skipped, error }] of entriesIn(opened, paths, deleted, options)) {
    globs.meet(project.nameOf(path));
    const expectation = skipped ? undefined : await project.expectationOf(path);
    if (error) warn(messageOf(error));
    if (error) process.exitCode = EXIT.failed;
    if (!expectation) {
      summary.skip(isFolder ? `${file}/` : file, skipped ?? 'unexpected');
      continue;
    }
    const checkInput = (input: Input): void => {
      try {
        const meant = declarer && checkText(lineup, input.text, path, withNothingAccepted(expectation));
        const text = meant ? declarer.declare(file, input, passagesOf(meant.findings), regionalVariants) : input.text;
        const result = checkText(lineup, text, path, expectation);
        const passages = passagesOf(result.findings);
        summary.add(file, result);
        table.add(file, project.nameOf(path), result.backlogs);
        // Set now, in case the reader of the findings stops listening.
        if (result.total > 0 && !options.accept) process.exitCode ??= EXIT.findings;
        report?.add(file, options.everyPassage ? passages : result.findings);
        found.set(project.nameOf(path), [...result.accepted, ...passages.map((passage) => passage.text)]);
      } catch (error) {
        if (!(error instanceof UnknownExpectationError)) throw error;
        // It is no fault of this file's.
        refused.add(expectation.language);
        warn(error.message);
        process.exitCode = EXIT.failed;
      }
    };
    const isChecked = !refused.has(expectation.language) && (await withInput(file, encoding, checkInput));
    if (!isChecked || refused.has(expectation.language)) summary.skip(file, 'failed');
    await drained();
  }
  // A glob may be for another part of the project.
  const folders = paths.filter((path) => isFolder(path) && !projectPath(path).startsWith(`${project.root}/`));
  if (folders.length > 0) unmatched.push(...globs.describe(folders.join(', ')));
  return found;
}

function checkText(lineup: Lineup, text: string, path: string, expectation: Expectation): Check {
  const format = formatOf(path);
  return finish(checkDocument(lineup, { text, format, prose: readProse(text, format) }, expectation));
}

/** Each entry once, with its path as the user would write it. */
async function* entriesIn(
  { project, disk }: OpenedProject,
  paths: readonly string[],
  deleted: ReadonlySet<string>,
  { forceExclude }: CheckOptions,
): AsyncGenerator<[string, Entry]> {
  /** A file that is named is checked even if it is ignored. */
  const named = async (path: string): Promise<Entry> => {
    if (isBookkeeping(baseNameOf(path))) return { path, skipped: 'unexpected' };
    if (forceExclude && path.startsWith(`${project.root}/`)) return project.entryAt(path);
    // A hook names pictures too.
    const isText = isKnownDocument(path) || (await disk.read(path).catch(() => undefined)) !== undefined;
    return { path, skipped: isText ? undefined : 'unknownFormat' };
  };
  const seen = new Set<string>();
  for (const given of paths) {
    const top = projectPath(given);
    const gone: Entry = { path: top, skipped: 'deleted' };
    const entries = isFolder(given) ? project.walk(top) : [deleted.has(given) ? gone : await named(top)];
    for await (const entry of entries) {
      if (seen.has(entry.path)) continue;
      seen.add(entry.path);
      yield [entry.path === top ? given : join(given, entry.path.slice(top.length)), entry];
    }
  }
}
