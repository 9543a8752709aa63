// A project as `check` needs it: its settings, with the command line's options over them, and its corpora.
import { relative, resolve, sep } from 'node:path';
import { type ExpectedLanguages, globFromRoot } from '../checking/expected-language';
import type { Disk } from '../checking/listings';
import { Project } from '../checking/project';
import type { Lineup } from '../scoring/lineup';
import { localDisk } from './local-disk';
import { type CommonOptions, isFolder, openLineup } from './open-lineup';
import { readWorkspaceSettings } from './workspace-settings';

export interface ProjectOptions extends CommonOptions {
  readonly expect?: string[];
  readonly unfinished?: 'report' | 'count';
}

export interface OpenedProject {
  readonly project: Project;
  readonly disk: Disk;
  readonly lineup: Lineup;
  readonly expected: ExpectedLanguages;
  readonly encoding?: string;
  readonly regionalVariants?: Readonly<Record<string, string>>;
  readonly isCorporaNamed: boolean;
}

/** Undefined if no language is expected in it. */
export async function openProject(root: string, options: ProjectOptions): Promise<OpenedProject | undefined> {
  const settings = readWorkspaceSettings(root);
  const expected = options.expect
    ? parseExpectations(options.expect, root)
    : (settings['languageScore.expectedLanguages'] ?? {});
  if (Object.keys(expected).length === 0) return undefined;
  const usual = relative('.', resolve(root, settings['languageScore.corporaFolder'] ?? 'corpora')) || '.';
  const corpora = options.corpora ?? (isFolder(usual) ? usual : undefined);
  const encoding = options.encoding ?? settings['files.encoding'];
  const languages = options.languages ?? settings['languageScore.languages'] ?? undefined;
  const isCorporaNamed = (options.corpora ?? settings['languageScore.corporaFolder']) !== undefined;
  const lineup = await openLineup({ corpora, encoding, languages }, options.corpora === undefined, isCorporaNamed);
  const corporaPath = projectPath(corpora ?? usual);
  const disk = localDisk(encoding);
  const project = new Project(disk, projectPath(root), {
    expected,
    exclude: [settings['files.exclude'], settings['search.exclude']],
    countsUnfinished: (options.unfinished ?? settings['languageScore.unfinishedStrings']) === 'count',
    isCorpora: (path) => path === corporaPath,
  });
  const regionalVariants = settings['languageScore.regionalVariants'];
  return { project, disk, lineup, expected, encoding, regionalVariants, isCorporaNamed };
}

export function projectPath(path: string): string {
  return resolve(path).split(sep).join('/').replace(/\/$/, '');
}

/** Like the paths beside them, globs on the command line are from the current folder. */
function parseExpectations(rules: readonly string[], root: string): ExpectedLanguages {
  const here = relative(root, '.').split(sep).join('/');
  return Object.fromEntries(
    rules.map((rule) => {
      const at = rule.lastIndexOf('=');
      return [at < 0 ? '**' : globFromRoot(rule.slice(0, at), here), rule.slice(at + 1)];
    }),
  );
}
