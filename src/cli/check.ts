import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { InputError, messageOf } from '../base/errors';
import { counted } from '../base/phrasing';
import { finish } from '../base/task';
import { ACCEPTED_FILE } from '../checking/accepted';
import type { ExpectedLanguages } from '../checking/expected-language';
import { checkDocument, UnknownExpectationError } from '../checking/findings';
import { type Disk, type Entry, type EntryKind, Project } from '../checking/project';
import { Summary } from '../checking/summary';
import { causeOf } from '../corpus/file-access';
import { readProse } from '../formats/read-prose';
import { formatOf } from '../formats/registry';
import { decodeText } from '../text/decode';
import { type ReportName, REPORTS } from './check-reports';
import { type CommonOptions, explainFoundCorpora, isFolder, openLineup } from './open-lineup';
import { EXIT, tell, warn } from './output';
import { readBytes, withInput } from './read-input';
import { readWorkspaceSettings } from './workspace-settings';

interface CheckOptions extends CommonOptions {
  readonly expect?: string[];
  readonly format?: ReportName;
  readonly accept?: boolean;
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
  const project = new Project(localDisk(encoding), projectPath('.'), {
    expected,
    exclude: [settings['files.exclude'], settings['search.exclude']],
    isCorpora: (path) => path === corporaPath,
  });

  const report = REPORTS[options.format ?? (options.json ? 'json' : 'text')]();
  const summary = new Summary();
  const found = new Map<string, readonly string[]>();
  const refused = new Set<string | null>();
  let matched = 0;
  for await (const [file, { path, isFolder, skipped, error }] of entriesIn(project, paths)) {
    const expectation = skipped ? undefined : await project.expectationOf(path);
    if (error) warn(messageOf(error));
    if (error) process.exitCode = EXIT.failed;
    if (!expectation) {
      summary.skip(isFolder ? `${file}/` : file, skipped ?? 'unexpected');
      continue;
    }
    matched++;
    const checkText = (text: string): void => {
      const format = formatOf(path);
      try {
        const result = finish(checkDocument(lineup, { text, format, prose: readProse(text, format) }, expectation));
        summary.add(file, result);
        report.add(file, result.findings);
        found.set(project.nameOf(path), [...result.accepted, ...result.findings.map((finding) => finding.text)]);
      } catch (error) {
        if (error instanceof UnknownExpectationError) refused.add(expectation.language);
        throw error;
      }
    };
    const isChecked = !refused.has(expectation.language) && (await withInput(file, encoding, checkText));
    if (!isChecked) summary.skip(file, 'failed');
  }

  const notes = [...summary.details(options.verbose ? Infinity : MOST_NAMED), `Checked ${summary.headline()}`];
  // A mistyped glob must not pass in CI. Named files may all be exempt, as in a commit hook.
  const isMistyped = matched === 0 && paths.every(isFolder);
  report.finish?.(notes, !isMistyped && process.exitCode === undefined);
  tell(notes);
  if (isMistyped) {
    const globs = Object.keys(expected).join(', ');
    throw new InputError(`No file in ${paths.join(', ')} matches ${globs}, so nothing was checked.`);
  }
  if (options.accept) {
    await project.accept((accepted) => found.forEach((texts, name) => accepted.set(name, texts)));
    tell([`Accepted ${counted(summary.findings, 'more passage')} in ${ACCEPTED_FILE}.`]);
  } else if (summary.findings > 0) {
    if (!isNamed) explainFoundCorpora(lineup);
    process.exitCode ??= EXIT.findings;
  }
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
async function* entriesIn(project: Project, paths: readonly string[]): AsyncGenerator<[string, Entry]> {
  const seen = new Set<string>();
  for (const given of paths) {
    const top = projectPath(given);
    for await (const entry of isFolder(given) ? project.walk(top) : [{ path: top }]) {
      if (seen.has(entry.path)) continue;
      seen.add(entry.path);
      yield [entry.path === top ? given : join(given, entry.path.slice(top.length)), entry];
    }
  }
}

function projectPath(path: string): string {
  return resolve(path).split(sep).join('/').replace(/\/$/, '');
}

function localDisk(encoding: string | undefined): Disk {
  const attempt = async <Result>(verb: string, path: string, work: () => Result): Promise<Result> => {
    try {
      return work();
    } catch (error) {
      throw new InputError(`Cannot ${verb} ${relative('.', path) || '.'}: ${causeOf(error)}.`);
    }
  };
  const list = (folder: string): Map<string, EntryKind> =>
    new Map(
      readdirSync(`${folder}/`, { withFileTypes: true }).flatMap((entry): [string, EntryKind][] => {
        const kind = entry.isSymbolicLink() ? 'link' : entry.isDirectory() ? 'folder' : entry.isFile() && 'file';
        return kind ? [[entry.name, kind]] : [];
      }),
    );
  return {
    list: (folder) => attempt('list', folder, () => list(folder)),
    read: async (file) => decodeText(await readBytes(file, relative('.', file)), relative('.', file), encoding).text,
    write: (file, text) => attempt('write', file, () => writeFileSync(file, text)),
  };
}
