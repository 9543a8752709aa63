import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { inProject, makeTemporaryFolder, writeFiles } from '../../../scripts/lib/files';
import { ACCEPTED_FILE } from '../../../src/checking/accepted';
import { ENGLISH, FRENCH, GERMAN } from '../scoring/support';
import { workspace } from './support';

const SETTINGS = JSON.stringify({
  'languageScore.expectedLanguages': { '**': 'en', 'docs/*/**': 'path' },
  'search.exclude': { vendor: true },
});

/** A repository with these files committed, and then the manual's hook. */
function repository(files) {
  const [top, bin] = [makeTemporaryFolder(), makeTemporaryFolder()];
  const env = { ...process.env, PATH: bin + path.delimiter + process.env.PATH };
  const git = (line, folder = '.') => {
    const settings = 'user.name=Test user.email=test@example.org commit.gpgSign=false core.hooksPath=.git/hooks';
    const args = [...settings.split(' ').flatMap((each) => ['-c', each]), ...line.split(' ')];
    return spawnSync('git', args, { cwd: path.join(top, folder), env, encoding: 'utf8' });
  };
  const commit = (changes, folder?) => {
    writeFiles(top, changes);
    git('add --all');
    return git('commit --allow-empty -m Change', folder);
  };
  git('init');
  commit(files);
  const hook = /^#!\/bin\/sh\n[^`]*/m.exec(readFileSync(inProject('docs/checking.md'), 'utf8'))[0];
  const script = (folder, name, text) => {
    writeFiles(folder, { [name]: text });
    chmodSync(path.join(folder, name), 0o755);
  };
  script(bin, 'language-score', `#!/bin/sh\nexec '${process.execPath}' '${inProject('dist/cli.js')}' "$@"\n`);
  script(top, '.git/hooks/pre-commit', hook);
  return { top, git, commit, runIn: (folder) => workspace({}, path.join(top, folder)) };
}

describe("the manual's commit hook", () => {
  const files = { '.vscode/settings.json': SETTINGS, 'docs/de/a.md': GERMAN, 'old.md': FRENCH, 'bin/tool': 'x' };

  it('stops a wrong text, from a subfolder too, whatever its name', () => {
    const { status, stderr } = repository(files).commit({ '-ä b.md': GERMAN, 'docs/de/b.md': ENGLISH }, 'docs');
    assert.notEqual(status, 0);
    assert.deepEqual(stderr.match(/^.*(?=:1:1: Expected)/gm), ['-ä b.md', 'docs/de/b.md']);
  });

  it('passes a commit of nothing, of deletions, or of files that CI would skip', () => {
    const { top, commit } = repository(files);
    assert.equal(commit({}).status, 0);
    for (const name of ['docs/de/a.md', 'bin/tool']) rmSync(path.join(top, name));
    const deleting = commit({});
    assert.deepEqual(
      [deleting.status, deleting.stderr.split('\n')[0]],
      [0, 'Skipped 2 files (deleted): bin/tool, docs/de/a.md'],
    );
    const accepted = JSON.stringify({ 'old.md': [FRENCH] });
    const skipped = { 'vendor/a.md': GERMAN, 'corpora/fr.txt': FRENCH, 'a.odd': GERMAN, [ACCEPTED_FILE]: accepted };
    assert.equal(commit(skipped).status, 0);
  });

  it('finds projects that lie in subfolders', () => {
    const german = '{"languageScore.expectedLanguages": {"*.md": "de"}}';
    const { commit } = repository({ 'web/.vscode/settings.json': SETTINGS, 'app/.vscode/settings.json': german });
    const { stderr } = commit({
      'web/docs/de/a.md': ENGLISH,
      'web/a.md': ENGLISH,
      'app/a.md': ENGLISH,
      'a.md': FRENCH,
    });
    assert.deepEqual(stderr.match(/^.*(?=:1:1: Expected)/gm), ['app/a.md', 'web/docs/de/a.md']);
  });
});

describe('language-score check in a repository', () => {
  const files = { '.vscode/settings.json': SETTINGS, 'docs/de/a.md': ENGLISH, 'docs/de/gone.md': GERMAN };

  it('keeps to the settings and the accepted findings above a subfolder', () => {
    const { top, runIn } = repository(files);
    const run = runIn('docs/de');
    assert.match(run('check').stdout, /^a\.md:1:1: Expected German/);
    assert.equal(runIn('docs')('check --expect de/*.md=de').status, 1);
    run('check --accept');
    assert.deepEqual(JSON.parse(readFileSync(path.join(top, ACCEPTED_FILE), 'utf8')), { 'docs/de/a.md': [ENGLISH] });
    assert.ok(!existsSync(path.join(top, 'docs/de', ACCEPTED_FILE)));
    assert.deepEqual([run('check --expect de a.md').status, runIn('.')('check').status], [0, 0]);
  });

  it('takes no settings from outside it', () => {
    const outer = makeTemporaryFolder();
    writeFiles(outer, { '.vscode/settings.json': SETTINGS });
    assert.match(workspace({ '.git': '', 'a.md': GERMAN }, path.join(outer, 'inner'))('check').stderr, /Give --expect/);
  });

  it('tells a file that an earlier commit deleted from a mistyped name', () => {
    const { git, runIn } = repository(files);
    git('rm docs/de/gone.md');
    git('commit -m Delete');
    const run = runIn('docs');
    assert.equal(run('check de/gone.md').status, 0);
    const { status, stderr } = run('check de/a.md de/gnoe.md');
    assert.deepEqual(
      [status, stderr],
      [2, 'language-score: Cannot check de/gnoe.md: there is no such file or folder.\n'],
    );
  });

  it('skips a missing file among others where there is no repository to ask', () => {
    const run = workspace({ 'a.md': ENGLISH });
    assert.deepEqual([run('check --expect en a.md b.md').status, run('check --expect en b.md').status], [0, 2]);
  });
});
