import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { InputError, messageOf } from '../base/errors';
import { counted } from '../base/phrasing';
import { finish } from '../base/task';
import { ACCEPTED_FILE } from '../checking/accepted';
import type { Expectation, ExpectedLanguages } from '../checking/expected-language';
import { type Check, checkDocument, UnknownExpectationError } from '../checking/findings';
import type { Disk } from '../checking/listings';
import { type Entry, Project } from '../checking/project';
import { Summary, UnmatchedGlobs } from '../checking/summary';
import { readProse } from '../formats/read-prose';
import { formatOf, isKnownDocument } from '../formats/registry';
import type { Lineup } from '../scoring/lineup';
import { type ReportName, REPORTS } from './check-reports';
import { Declarer } from './declare';
import { localDisk } from './local-disk';
import { type CommonOptions, explainFoundCorpora, isFolder, openLineup } from './open-lineup';
import { drained, EXIT, tell, warn } from './output';
import { type Input, withInput } from './read-input';
import { readWorkspaceSettings } from './workspace-settings';

interface CheckOptions extends CommonOptions {
  readonly expect?: string[];
  readonly format?: ReportName;
  readonly accept?: boolean;
  readonly declare?: boolean;
  readonly verbose?: boolean;
}

/** How many paths the summary names for each reason, unless it is to name them all. */
const MOST_NAMED = 5;

export async function check(paths: string[], options: CheckOptions): Promise<void> {
  const settings = readWorkspaceSettings();
  const expected = options.expect
    ? parseExpectations(options.expect)
    : (settings['languageScore.expectedLanguages'] ?? {});
  if (Object.keys(expected).length === 0) {
    throw new InputError(
      'No language is expected of any file. Give --expect, such as --expect en or --expect "locales/**=path", ' +
        'or set languageScore.expectedLanguages in .vscode/settings.json.',
    );
  }
  const usual = settings['languageScore.corporaFolder'] ?? 'corpora';
  const corpora = options.corpora ?? (isFolder(usual) ? usual : undefined);
  const encoding = options.encoding ?? settings['files.encoding'];
  const languages = options.languages ?? settings['languageScore.languages'] ?? undefined;
  const isNamed = (options.corpora ?? settings['languageScore.corporaFolder']) !== undefined;
  const lineup = await openLineup({ corpora, encoding, languages }, options.corpora === undefined, isNamed);
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new InputError(`Cannot check ${missing}: there is no such file or folder.`);
  const corporaPath = projectPath(corpora ?? usual);
  const disk = localDisk(encoding);
  const project = new Project(disk, projectPath('.'), {
    expected,
    exclude: [settings['files.exclude'], settings['search.exclude']],
    isCorpora: (path) => path === corporaPath,
  });

  const report = REPORTS[options.format ?? (options.json ? 'json' : 'text')]();
  const summary = new Summary();
  const found = new Map<string, readonly string[]>();
  const refused = new Set<string | null>();
  const globs = new UnmatchedGlobs(expected);
  const declarer = options.declare ? new Declarer(settings['languageScore.regionalVariants']) : undefined;
  for await (const [file, { path, isFolder, skipped, error }] of entriesIn(project, disk, paths)) {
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
        // Text that is accepted as meant is just what needs declaring.
        const meant = declarer && checkText(lineup, input.text, path, { ...expectation, accepted: [] });
        const result = checkText(
          lineup,
          meant ? declarer.declare(file, input, meant.findings) : input.text,
          path,
          expectation,
        );
        summary.add(file, result);
        // Set now, in case the reader of the findings stops listening.
        if (result.total > 0 && !options.accept) process.exitCode ??= EXIT.findings;
        report.add(file, result.findings);
        found.set(project.nameOf(path), [...result.accepted, ...result.findings.map((finding) => finding.text)]);
      } catch (error) {
        if (error instanceof UnknownExpectationError) refused.add(expectation.language);
        throw error;
      }
    };
    const isChecked = !refused.has(expectation.language) && (await withInput(file, encoding, checkInput));
    if (!isChecked) summary.skip(file, 'failed');
    await drained();
  }

  // Named files may all be exempt, as in a commit hook.
  const folders = paths.filter(isFolder).join(', ');
  const isIdle = folders !== '' && summary.checked === 0;
  const notes = [
    ...(folders ? globs.describe(folders) : []),
    ...summary.details(options.verbose ? Infinity : MOST_NAMED),
    ...(declarer?.describe() ?? []),
    `Checked ${summary.headline()}`,
  ];
  report.finish?.(notes, !isIdle && process.exitCode !== EXIT.failed);
  tell(notes);
  if (isIdle) throw new InputError(`No text in ${folders} was checked.`);
  if (options.accept) {
    await project.accept((accepted) => found.forEach((texts, name) => accepted.set(name, texts)));
    tell([`Accepted ${counted(summary.findings, 'more passage')} in ${ACCEPTED_FILE}.`]);
  } else if (summary.findings > 0 && !isNamed) explainFoundCorpora(lineup);
}

function checkText(lineup: Lineup, text: string, path: string, expectation: Expectation): Check {
  const format = formatOf(path);
  return finish(checkDocument(lineup, { text, format, prose: readProse(text, format) }, expectation));
}

function parseExpectations(rules: readonly string[]): ExpectedLanguages {
  return Object.fromEntries(
    rules.map((rule) => {
      const at = rule.lastIndexOf('=');
      return [at < 0 ? '**' : rule.slice(0, at), rule.slice(at + 1)];
    }),
  );
}

/** Each entry once, with its path as the user would write it. A file that is named is checked even if it is ignored. */
async function* entriesIn(project: Project, disk: Disk, paths: readonly string[]): AsyncGenerator<[string, Entry]> {
  const seen = new Set<string>();
  for (const given of paths) {
    const top = projectPath(given);
    // A hook names pictures too.
    const isText = async (): Promise<boolean> =>
      isKnownDocument(top) ||
      disk.read(top).then(
        () => true,
        () => false,
      );
    const entries = isFolder(given)
      ? project.walk(top)
      : [{ path: top, skipped: (await isText()) ? undefined : ('unknownFormat' as const) }];
    for await (const entry of entries) {
      if (seen.has(entry.path)) continue;
      seen.add(entry.path);
      yield [entry.path === top ? given : join(given, entry.path.slice(top.length)), entry];
    }
  }
}

function projectPath(path: string): string {
  return resolve(path).split(sep).join('/').replace(/\/$/, '');
}
