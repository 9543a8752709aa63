import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { inProject, makeTemporaryFolder } from '../../../scripts/lib/files';
import { ACCEPTED_FILE } from '../../../src/checking/accepted';
import { ENGLISH, FRENCH, GERMAN } from '../scoring/support';
import { workspace } from './support';

/** Model-written files, and the accepted findings that `check --expect path --accept` of cc938a2 wrote for them. */
function released(changes = {}) {
  const cwd = makeTemporaryFolder();
  cpSync(inProject('test/unit/cli/accepted-cc938a2'), cwd, { recursive: true });
  const run = workspace(changes, cwd);
  return { run, read: (name) => readFileSync(path.join(cwd, name), 'utf8') };
}

describe('language-score check on a backlog', () => {
  const WRITTEN = released().read(ACCEPTED_FILE);

  it('keeps to the accepted findings of a release, and adds a term beside them', () => {
    const { run, read } = released({ 'locales/de.json': `["${ENGLISH}"]`, 'locales/nl.json': `["${ENGLISH}"]` });
    assert.deepEqual(
      run('check --expect path --json')
        .json()
        .map(({ text }) => text),
      [ENGLISH, ENGLISH],
    );
    const { status, stderr } = run(['check', '--expect', 'path', '--accept-everywhere', ` ${ENGLISH}\n`, '--accept']);
    assert.equal(status, 0);
    assert.match(stderr, /no passage in an unexpected language, besides 15 in/);
    assert.deepEqual(JSON.parse(read(ACCEPTED_FILE)), { '**': [ENGLISH], ...JSON.parse(WRITTEN) });
    assert.match(run('check --expect path --accept-everywhere ...').stderr, /must have a letter/);
  });

  it('reports a document once, but lists, accepts and declares each passage', () => {
    const { run, read } = released({ [ACCEPTED_FILE]: '' });
    const { json, stderr } = run('check --expect path --json');
    const [{ line, more, share, passages }, ...rest] = json();
    assert.deepEqual([line, more, share > 0.9, passages, rest.length], [5, 11, true, undefined, 1]);
    assert.match(stderr, /most of 1 document and 1 more passage in an unexpected language/);
    assert.equal(run('check --expect path --json --every-passage').json().length, 13);
    assert.match(run('check --expect path --accept').stderr, /Accepted 13 more passages/);
    assert.equal(read(ACCEPTED_FILE), WRITTEN);
    run('check --expect path --declare');
    assert.equal(read('docs/de/pump.md').match(/<span lang="en">/g).length, 12);
  });

  it('counts strings that are marked as untranslated, by a flag or a setting', () => {
    const withSetting = (value) =>
      workspace({
        'de.po': `#, fuzzy\nmsgid "a"\nmsgstr "${ENGLISH}"\n`,
        '.vscode/settings.json': JSON.stringify({ 'languageScore.unfinishedStrings': value }),
      });
    const statusOf = (value, flag = '') => withSetting(value)(`check --expect path${flag}`).status;
    assert.deepEqual(
      [statusOf(), statusOf('count'), statusOf('count', ' --unfinished report'), statusOf(true)],
      [1, 0, 1, 2],
    );
    assert.match(withSetting()('check --expect path --unfinished count').stderr, /besides 1 marked as untranslated/);
  });

  it("prints a summary as a table or as JSON, and keeps it out of GitHub's formats", () => {
    const run = workspace({ 'de.json': JSON.stringify([GERMAN, '']), 'nl/a.md': FRENCH });
    const { status, stdout } = run('check --expect path --summary');
    const [german, french] = [GERMAN, FRENCH].map((text) => text.split(' ').length);
    assert.deepEqual(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => line.split(/ {2,}/).join('|')),
      [
        'Locale or folder|Language|Files|Words|In its language|Left over|Other language|Garbled|Empty|Findings',
        `nl|Dutch|1|${french}|-|-|100%|-|-|1`,
        `de|German|1|${german}|50%|-|-|-|50%|0`,
      ],
    );
    assert.equal(status, 1);
    assert.deepEqual(run('check --expect path --summary --json').json()[1], {
      name: 'de',
      language: 'de',
      isKnown: true,
      files: 1,
      words: german,
      shares: { inLanguage: 0.5, leftOver: 0, otherLanguage: 0, garbled: 0, empty: 0.5 },
      findings: 0,
      accepted: 0,
      unfinished: 0,
    });
    const sarif = run('check --expect path --summary --format sarif');
    assert.equal(JSON.parse(sarif.stdout).runs[0].results.length, 1);
    assert.match(sarif.stderr, /^Locale or folder/);
  });
});
