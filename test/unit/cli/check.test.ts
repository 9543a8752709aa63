import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inProject, makeTemporaryFolder, writeFiles } from '../../../scripts/lib/files';
import { ACCEPTED_FILE } from '../../../src/checking/accepted';
import { REPORTS } from '../../../src/cli/check-reports';
import { printable } from '../../../src/cli/output';
import { ENGLISH, GERMAN } from '../scoring/support';
import { workspace } from './support';

describe('language-score check', () => {
  const files = {
    'locales/de.json': `{\n  "a": "${GERMAN}",\n  "b": "${ENGLISH}"\n}`,
    'node_modules/x/de.json': `["${ENGLISH}"]`,
    'a.md': ENGLISH,
  };
  const finding = `${path.join('locales', 'de.json')}:3:9: Expected German, but this reads as English: "${ENGLISH.slice(0, 59)}…"\n`;

  it('prints findings and exits 1, or exits 0 without any', () => {
    const run = workspace(files);
    const found = run('check --expect path');
    assert.deepEqual([found.status, found.stdout], [1, finding]);
    const clean = run('check --expect *.md=en');
    assert.deepEqual([clean.status, clean.stdout], [0, '']);
  });

  it("follows the workspace's settings, even before its corpora have samples", () => {
    const settings = '{ // shared\n"languageScore.expectedLanguages": { "locales/**": "path" }, }';
    assert.equal(
      workspace({ ...files, '.vscode/settings.json': settings, 'corpora/new.txt': '' })('check').stdout,
      finding,
    );
  });

  it('exits 2 when nothing is expected or matched, or a path is missing', () => {
    const run = workspace(files);
    assert.match(run('check').stderr, /Give --expect/);
    assert.equal(run('check --expect locale/**=path').status, 2);
    assert.deepEqual([run('check').status, run('check --expect *.md=en nowhere').status], [2, 2]);
  });

  it('names each glob that matches no file, but not in a hook', () => {
    const run = workspace({ 'app/[id]/a.md': GERMAN, 'a.md': ENGLISH });
    const { status, stderr } = run('check --expect a.md=off --expect ./a.md=en --expect app/[id]/**=en');
    assert.equal(status, 0);
    assert.deepEqual(stderr.match(/^No file.*/gm), [
      'No file in . matches app/[id]/**. To match a bracket, write [[] or []].',
    ]);
    assert.equal(run('check --expect app/[[]id[]]/**=en').status, 1);
    assert.doesNotMatch(run('check --expect docs/**=en a.md').stderr, /No file/);
    assert.doesNotMatch(run('check --expect en --expect docs/**=de app').stderr, /No file/);
  });

  it('fails on a folder in which it checked no text, but not on named files', () => {
    const run = workspace({
      'code/a.md': '```\nx\n```',
      'odd/a.odd': ENGLISH,
      'Locales/deDE.rb': `# ${GERMAN}\nL.a = "${ENGLISH}"`,
    });
    for (const [value, file, reason] of [
      ['en', 'code/a.md', /no text to check/],
      ['en', 'odd/a.odd', /not a format that is read/],
      ['path', 'Locales/deDE.rb', /only comments are read/],
      ['de', 'Locales/deDE.rb', /only comments are read/],
    ] as const) {
      const { status, stderr, stdout } = run(`check --expect ${value} --format sarif ${path.dirname(file)}`);
      assert.deepEqual([status, JSON.parse(stdout).runs[0].invocations[0].executionSuccessful], [2, false]);
      assert.match(stderr, reason);
      assert.match(stderr, /No text in \w+ was checked/);
      assert.doesNotMatch(stderr, /No file/);
      assert.equal(run(`check --expect ${value} ${file}`).status, 0);
    }
  });

  it('passes over a picture that a hook names', () => {
    const { status, stderr } = workspace({ 'a.png': new Uint8Array(600) })('check --expect en a.png');
    assert.equal(status, 0);
    assert.match(stderr, /not a format that is read\): a\.png/);
  });

  for (const [kind, ...commands] of [
    ['an index of version 2', 'init', 'add -f de/a.md out/ä/a.md'],
    ['version 3', 'init', 'add -f de/a.md', 'add -fN out/ä/a.md'],
    ['version 4', 'init', 'add -f de/a.md out/ä/a.md', 'update-index --index-version 4'],
    ['a split index', 'init', 'add -f de/a.md', 'update-index --split-index', 'add -f out/ä/a.md'],
    ['SHA-256', 'init --object-format=sha256', 'add -f de/a.md out/ä/a.md'],
    ['a folder elsewhere', 'init --separate-git-dir ../git', 'add -f de/a.md out/ä/a.md'],
  ]) {
    it(`checks files that Git tracks in spite of .gitignore, with ${kind}`, () => {
      const cwd = path.join(makeTemporaryFolder(), 'work');
      const texts = ['de/a.md', 'de/b.md', 'out/ä/a.md', 'out/ä/b.txt'].map((name) => [name, GERMAN]);
      const run = workspace({ ...Object.fromEntries(texts), '.gitignore': 'out/\n/de/*.md' }, cwd);
      for (const command of commands) execFileSync('git', command.split(' '), { cwd, stdio: 'pipe' });
      const files = run('check --expect en --json')
        .json()
        .map(({ file }) => file.replaceAll('\\', '/'));
      assert.deepEqual(files, ['de/a.md', 'out/ä/a.md']);
    });
  }

  it('names a mistyped language once, and claims nothing of files that it did not check', () => {
    const { status, stderr } = workspace({ 'a.md': ENGLISH, 'b.md': ENGLISH })('check --expect germn');
    assert.deepEqual([status, stderr.match(/"germn" is neither/g).length], [2, 1]);
    assert.match(stderr, /Checked 0 files\. Skipped 2 files\./);
  });

  it('ends by saying what it checked, what it skipped and why, apart from its JSON', () => {
    const run = workspace({ ...files, 'de/notes.odd': ENGLISH, '.gitignore': 'out/\n', 'out/de.json': '[]' });
    const { stderr, json } = run('check --expect path --json');
    assert.deepEqual(
      json().map(({ line, expected, found, text }) => [line, expected, found, text]),
      [[3, 'de', 'en', ENGLISH]],
    );
    assert.deepEqual(stderr.replaceAll('\\', '/').trimEnd().split('\n'), [
      'Skipped 2 files (not a format that is read): .gitignore, de/notes.odd',
      'Skipped 1 file (no language in the path or in a tag): a.md',
      'Skipped 1 folder (in .gitignore): out/',
      "Skipped 1 folder (other people's files): node_modules/",
      'Checked 1 file: 1 passage in an unexpected language. Skipped 3 files and 2 folders.',
    ]);
  });

  it('checks an ignored file that is named, and goes on past one that it cannot read', () => {
    const run = workspace({ ...files, '.gitignore': 'locales', 'de.md': new Uint8Array(600) });
    const { status, stdout, stderr } = run(`check --expect path de.md ${path.join('locales', 'de.json')}`);
    assert.deepEqual([status, stdout], [2, finding]);
    assert.match(stderr, /Skipped 1 file \(could not be checked\): de\.md/);
  });

  it('accepts all findings into a file that survives moved lines, and still reports new ones', () => {
    const cwd = makeTemporaryFolder();
    const run = workspace({ ...files, [ACCEPTED_FILE]: '{"locales/de.json": ["Gone"], "b.md": ["Kept"]}' }, cwd);
    assert.equal(run('check --expect path --accept').status, 0);
    const accepted = JSON.parse(readFileSync(path.join(cwd, ACCEPTED_FILE), 'utf8'));
    assert.deepEqual(accepted, { 'b.md': ['Kept'], 'locales/de.json': [ENGLISH] });

    writeFiles(cwd, { 'locales/de.json': `\n\n{"moved": "${ENGLISH}"}` });
    const moved = run('check --expect path');
    assert.deepEqual([moved.status, moved.stdout], [0, '']);
    assert.match(moved.stderr, /no passage in an unexpected language, besides 1 in/);
    writeFiles(cwd, { 'locales/fr.json': `["${ENGLISH}"]` });
    assert.equal(run('check --expect path').status, 1);
  });

  it('leaves a file of accepted findings that has a merge conflict as it is', () => {
    const { status, stderr } = workspace({ ...files, [ACCEPTED_FILE]: '<<<<<<< a\n{}' })(
      'check --expect path --accept',
    );
    assert.equal(status, 2);
    assert.match(stderr, /accepted\.json is not valid JSON: it has a merge conflict/);
  });

  const awkward = {
    'a, b%.md': `${GERMAN}\n\nAll 100% of the \\[children\\] have climbed aboard the old ferry ##\\[error\\]\n`,
  };

  it("writes GitHub's annotations, and no command of the text's own", () => {
    const run = workspace(awkward);
    const { status, stdout } = run('check --expect de --format github');
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^::warning file=a%2C b%25\.md,line=3,endLine=3,col=1,endColumn=\d+,title=[^:]+::.*100%25.*\n$/,
    );
    assert.equal(printable('::error::a ##[error]b\u001b[2J\n'), ': :error::a ## [error]b [2J ');
    for (const format of Object.keys(REPORTS)) {
      assert.doesNotMatch(run(`check --expect de --format ${format}`).stdout, /##\[/);
    }
  });

  it('says how many findings are past the ten that GitHub shows', () => {
    const notices = (count) =>
      workspace({ 'de.json': JSON.stringify(Array(count).fill(ENGLISH)) })(
        'check --expect path --format github',
      ).stdout.match(/^::notice.*/gm);
    assert.equal(notices(10), null);
    assert.deepEqual(notices(13), [
      '::notice title=Language Score::GitHub shows only 10 findings. The log has 3 more findings.',
    ]);
  });

  it("gives GitHub paths from the repository's top, and leaves the line's hash to its action", () => {
    const top = makeTemporaryFolder();
    execFileSync('git', ['init'], { cwd: top, stdio: 'pipe' });
    const run = workspace({ 'a.md': GERMAN }, path.join(top, 'web'));
    assert.match(run('check --expect en --format github').stdout, /^::warning file=web\/a\.md,/);
    const [{ locations, partialFingerprints }] = JSON.parse(run('check --expect en --format sarif').stdout).runs[0]
      .results;
    assert.equal(locations[0].physicalLocation.artifactLocation.uri, 'web/a.md');
    assert.deepEqual(Object.keys(partialFingerprints), ['text/v1']);
  });

  it('writes SARIF that is valid against its schema, with findings or without', () => {
    const file = inProject('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    // It uses nothing that later drafts of JSON Schema changed, apart from these two keywords.
    const { $schema: _draft, id: _id, ...schema } = JSON.parse(readFileSync(file, 'utf8'));
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const run = workspace(awkward);
    const logs = ['de', 'tags'].map((value) => JSON.parse(run(`check --expect ${value} --format sarif`).stdout));
    for (const log of logs) assert.ok(validate(log), JSON.stringify(validate.errors));
    assert.ok(!validate({ ...logs[0], version: '3' }));
    const [{ message, locations }] = logs[0].runs[0].results;
    const { artifactLocation, region } = locations[0].physicalLocation;
    assert.deepEqual([artifactLocation.uri, region.startLine, region.startColumn], ['a%2C%20b%25.md', 3, 1]);
    assert.match(message.text, /\\\[ ?children ?\\\]/);
    assert.deepEqual(logs[1].runs[0].results, []);
  });
});
