import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { makeTemporaryFolder } from '../../../scripts/lib/files';
import { writeWhole } from '../../../src/cli/local-disk';
import { ENGLISH, FRENCH } from '../../texts';
import { workspace } from './support';

const JAPANESE = '子どもたちは朝早くから川のそばで遊んでいました。';
const span = (text, language) => `<span lang="${language}">${text}</span>`;

function folderOf(files) {
  const cwd = makeTemporaryFolder();
  return { cwd, run: workspace(files, cwd), read: (name) => readFileSync(path.join(cwd, name)) };
}

describe('language-score check --declare', () => {
  it('tags what it safely can, reports the rest where it now is, and does nothing more the next time', () => {
    const settings = '{ "languageScore.regionalVariants": { "fr": "fr-CA" } }';
    const title = `${FRENCH}\n${'='.repeat(FRENCH.length)}\n`;
    const { run, read } = folderOf({
      'a.md': `${ENGLISH}\n\n${FRENCH}\n`,
      'b.rst': `${FRENCH}\n\n${ENGLISH}\n\n${title}`,
      'c.txt': FRENCH,
      '.vscode/settings.json': settings,
    });
    const { status, stderr, json } = run('check --expect en --declare --json');
    assert.equal(String(read('a.md')), `${ENGLISH}\n\n${span(FRENCH, 'fr-CA')}\n`);
    assert.deepEqual([status, json().map(({ file, line }) => `${file}:${line}`)], [1, ['b.rst:7', 'c.txt:1']]);
    assert.match(
      stderr,
      /^Declared the language of 2 passages\.\nLeft 1 passage: a tag.*\nLeft 1 passage: the format/m,
    );

    const declared = read('b.rst');
    assert.match(run('check --expect en --declare').stderr, /Declared the language of no passage/);
    assert.deepEqual(read('b.rst'), declared);
    assert.equal(run('check --expect en --declare a.md').status, 0);
  });

  it("keeps each file's encoding, byte-order mark and line ends", () => {
    const kinds = [
      ['utf-8', true, '\r\n'],
      ['utf-8', false, '\r'],
      ['utf-16le', true, '\r\n'],
      ['utf-16be', false, '\n'],
      ['utf-32le', true, '\n'],
      ['windows-1252', false, '\r\n'],
      ['shift_jis', false, '\r\n'],
    ] as const;
    const filesWith = (tag) =>
      kinds.map(([encoding, addBOM, end], index) => {
        const foreign = encoding === 'shift_jis' ? tag(JAPANESE, 'ja') : tag(FRENCH, 'fr');
        const text = [foreign, '', `<!-- <meta charset="${encoding}"> -->`, '', ENGLISH, '', foreign].join(end);
        return [`${index}.md`, iconv.encode(text, encoding, { addBOM })] as const;
      });
    const { run, read } = folderOf(Object.fromEntries(filesWith((text) => text)));
    assert.equal(run('check --expect en --declare').status, 0);
    for (const [name, bytes] of filesWith(span)) assert.deepEqual(read(name), bytes, name);
  });

  it('keeps bytes that it could not read, and the permissions', () => {
    const bytesWith = (text) =>
      Buffer.concat([Buffer.from(`${ENGLISH} `), Buffer.of(0xff), Buffer.from(`\n\n${text}`)]);
    const { cwd, run, read } = folderOf({ 'a.md': bytesWith(FRENCH) });
    const file = path.join(cwd, 'a.md');
    chmodSync(file, 0o750);
    const { mode } = statSync(file);
    run('check --expect en --declare');
    assert.deepEqual([read('a.md'), statSync(file).mode], [bytesWith(span(FRENCH, 'fr')), mode]);
  });

  it('does not write over a file that has changed since it was read', () => {
    const { cwd, read } = folderOf({ 'a.md': 'Saved since' });
    const write = () => writeWhole(path.join(cwd, 'a.md'), 'Declared', Buffer.from('As read'));
    assert.throws(write, /Cannot write .*a\.md: it changed meanwhile/);
    assert.deepEqual([String(read('a.md')), readdirSync(cwd)], ['Saved since', ['a.md']]);
  });
});
