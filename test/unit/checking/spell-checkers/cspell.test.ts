import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../../src/base/errors';
import { readProse } from '../../../../src/formats/read-prose';
import { formatOf } from '../../../../src/formats/registry';
import { blocksOf } from '../../formats/support';
import { tell } from './support';

/** Each file with ¶ where the comment goes, and the comment with § for the directive. */
const FILES = [
  ['a.txt', '¶The colour', '§\n'],
  ['a.md', '---\r\ntitle: a\r\n---\r\n¶The colour', '<!-- § -->\r\n'],
  ['a.mdx', '¶The colour', '{/* § */}\n\n'],
  ['a.html', '<!DOCTYPE html>\n¶<p>The colour', '<!-- § -->\n'],
  ['a.xml', '\ufeff<?xml version="1.0"?>¶<a>The colour</a>', '\n<!-- § -->\n'],
  ['a.tex', '% !TEX root = b.tex\n¶The colour', '% §\n'],
  ['a.jsonc', '¶{"a": "The colour"}', '// §\n'],
  ['a.yaml', '\ufeff¶a: The colour', '# §\n'],
  ['cloud.yaml', '## template: jinja\n#cloud-config\n¶a: The colour', '# §\n'],
  ['pandoc.md', '% A title\n% An author\n\n¶The colour', '<!-- § -->\n'],
  ['a.rst', ':orphan:\n\n   A quotation\n\n¶The colour', '.. §\n\n'],
  ['a.el', ';;; a.el -*- lexical-binding: t -*-\n¶(a)\n;; The colour', ';; §\n'],
  ['a.scss', '---\n---\n¶// The colour', '// §\n'],
  ['a.vtt', 'WEBVTT\n\n¶00:01.000 --> 00:02.000\nThe colour', 'NOTE §\n\n'],
  ['a.rb', '#!/bin/ruby\n# coding: utf-8\n¶# The colour', '# §\n'],
  ['a.php', '<?php\n¶// The colour', '// §\n'],
  ['a.css', '@charset "utf-8";\n¶/* The colour */', '/* § */\n'],
].map(([name, marked, comment]) => ({ name, format: formatOf(name), marked, comment }));

describe('telling cSpell', () => {
  for (const { name, format, marked, comment } of FILES) {
    it(`puts a comment in ${name} that tags it and leaves its prose alone`, () => {
      const source = marked.replace('¶', '');
      const told = tell('cspell', format, source, 'en-GB');
      assert.equal(told, marked.replace('¶', comment.replace('§', 'cSpell:locale en-GB')));
      assert.deepEqual(blocksOf(told, format), blocksOf(source, format));
      assert.deepEqual(readProse(told, format).tags, [
        { start: 0, end: told.length, languages: ['en-GB'], forSpelling: ['en-GB'] },
      ]);
      assert.equal(tell('cspell', format, told, 'fr'), told.replace('en-GB', 'fr'));
    });
  }

  it("adds a passage's language to the file's", () => {
    assert.equal(tell('cspell', 'latex', 'One «deux»', 'fr', 'en'), '% cSpell:locale en,fr\nOne deux');
    assert.equal(tell('cspell', 'latex', '% cspell:language en, la\n«un»', 'fr'), '% cspell:language en,la,fr\nun');
    assert.equal(tell('cspell', 'latex', '% cspell:locale en, fr\n«un»', 'fr'), '% cspell:locale en, fr\nun');
  });

  it('never edits a string', () => {
    assert.equal(tell('cspell', 'go', 'a("cSpell:locale de")', 'fr'), '// cSpell:locale fr\na("cSpell:locale de")');
  });

  it('refuses a file with no comments, and a label that is no language tag', () => {
    for (const format of ['json', 'arb', 'notebook', 'srt', 'commit']) {
      assert.throws(() => tell('cspell', format, '', 'fr'), /cSpell\.language/);
    }
    for (const label of ['Cicero', 'fr -->', '']) {
      assert.throws(() => tell('cspell', 'markdown', '', label), InputError);
    }
  });

  it('never edits a file whose comments it does not know', () => {
    for (const name of ['main.tf', 'run.bat', 'table.csv', 'schema.graphql', 'Procfile', 'requirements.txt']) {
      for (const id of ['', 'plaintext', 'terraform']) {
        assert.throws(() => tell('cspell', formatOf(name, id), 'The colour', 'fr'), /is unknown.*cSpell\.language/);
        assert.throws(() => tell('ltex', formatOf(name, id), 'The colour', 'fr'), /ltex\.language/);
      }
    }
  });

  it('is obeyed by the real cspell', () => {
    const folder = mkdtempSync(join(tmpdir(), 'cspell-'));
    try {
      for (const { name, format, marked } of FILES) {
        const source = marked.replace('¶', '');
        writeFileSync(join(folder, `before-${name}`), source);
        writeFileSync(join(folder, `after-${name}`), tell('cspell', format, source, 'en-GB'));
      }
      const mixed = tell('cspell', 'markdown', 'The color. «The colour.»', 'en-GB', 'en-US');
      writeFileSync(join(folder, 'passage.md'), mixed);
      const cspell = join(__dirname, '../../../../node_modules/cspell/bin.mjs');
      const options = ['lint', '--no-progress', '--no-color', '--no-config-search', '--validate-directives', '*'];
      const { stdout } = spawnSync(process.execPath, [cspell, ...options], { cwd: folder, encoding: 'utf8' });
      const reported = stdout.match(/^[^:\n]+(?=:.*(?:colou?r|directive))/gm);
      assert.deepEqual(reported?.sort(), FILES.map(({ name }) => `before-${name}`).sort());
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
