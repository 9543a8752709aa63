import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { makeTemporaryFolder, writeFiles } from '../../../../scripts/lib/files';
import { InputError } from '../../../../src/base/errors';
import { spellCheckerEdits } from '../../../../src/checking/spell-checkers/edits';
import { applyEdits } from '../../../../src/text/prose';
import { documentsIn } from '../declaring/documents';
import { FAILED, JUDGES } from '../declaring/judges';
import { tell } from './support';

const COUNTS = { pandoc: 20, Emacs: 60, docutils: 100, Typst: 20 };
const PASSAGE = '«Nous avons été très heureux de voir les enfants de cette ville»';

/** Places that the random documents lack. § is the passage. */
const AWKWARD = {
  rst: [
    'A\n\n.. _label:\n\n§\n======================================================================\n\nB label_',
    '§\n\n.. _label:\n\nTitle\n=====\n\nB label_',
    'A\n\n.. class:: wide\n\n§\n\nB',
    '§::\n\n> quoted code\n\nB',
    '- a\n\n- §\n\n- b\n\nB',
    'a\n  b\n\nc\n  §\n\nd\n  e\n\nB',
    'A\n\n=== ===\na   b\n\nc   §\n\nd   e\n=== ===\n\nB',
    '§\n\n   quoted\n\nB',
    ':orphan:\n\n§\n\nB',
    'Title\n=====\n\n:Author: Me\n\n§\n\n----\n\nB',
  ],
  org: [
    '* §\n:PROPERTIES:\n:CUSTOM_ID: a\n:END:\nB\n\nC',
    '* A\nSCHEDULED: <2024-01-01 Mon>\n§\n* B',
    'A\n\n#+begin_verse\na\n\n§\n\nb\n#+end_verse\n\nB',
    '1. a\n\n2. §\n\n3. b\n\nB',
    'A\n\n#+CAPTION: §\n| a |\n\nB',
    'A[fn:1]\n\n[fn:1] §\n\nb\n\n\nB',
    '#+title: A\n\n§\n\n  b\n\nB',
  ],
  typst: [],
};

function told(source, format, passage?) {
  const request = { checker: 'ltex', source, format, passage, language: 'fr', surroundingLanguage: 'en' };
  try {
    return [[source, applyEdits(source, spellCheckerEdits(request))]];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

for (const [format, awkward] of Object.entries(AWKWARD)) {
  for (const [name, { isInstalled, render }] of Object.entries(JUDGES[format])) {
    describe(`${format} with LTeX's comments, as ${name} builds it`, () => {
      it('is the same', async function () {
        if (isInstalled?.() === false) this.skip();
        const pairs = [
          ...documentsIn(format, COUNTS[name]).flatMap(({ source, passages }) => [
            ...told(source, format),
            ...passages.flatMap((passage) => told(source, format, passage)),
          ]),
          ...awkward
            .map((source) => source.replace('§', PASSAGE))
            .map((marked) => [marked.replace(/[«»]/g, ''), tell('ltex', format, marked, 'fr', 'en')]),
        ];
        const sources = [...new Set(pairs.flat())];
        // Docutils leaves out the wrapper of a footnote that opens a document.
        const pages = (await render(sources)).map((page) =>
          page.replace(/<!-- LTeX[^>]*>|<\/?aside[^>]*>|line \d+|\s/g, ''),
        );
        const pageOf = (source) => pages[sources.indexOf(source)];
        const sound = pairs.filter(([before]) => !pageOf(before).startsWith(FAILED));
        for (const [before, after] of sound) assert.equal(pageOf(after), pageOf(before), after);
        assert.ok(sound.length > COUNTS[name] / 2);
      });
    });
  }
}

describe("a bibliography with LTeX's comments, as BibTeX builds it", () => {
  const entry = (key, title) => `@misc{${key},\n  author = {A. Writer},\n  title = {${title}},\n  year = 2001\n}`;

  function build(source) {
    const folder = makeTemporaryFolder();
    writeFiles(folder, { 'a.bib': source, 'a.aux': '\\citation{*}\n\\bibstyle{plain}\n\\bibdata{a}\n' });
    return spawnSync('bibtex', ['a'], { cwd: folder }).status === 0 && readFileSync(path.join(folder, 'a.bbl'), 'utf8');
  }

  it('is the same', function () {
    if (!build(entry('a', 'One'))) this.skip();
    for (const marked of [
      [entry('a', 'One'), entry('b', '«Deux\n\n  trois»'), entry('c', 'Four')].join('\n\n'),
      [entry('a', 'One'), entry('b', 'Write to\n@us or\n«Deux»'), entry('c', 'Four')].join('\r\n'),
      `@string{x = "y"}\n${entry('a', '«Un»')} ${entry('b', 'Two')}\n${entry('c', 'Three')}`,
    ]) {
      const source = marked.replace(/[«»]/g, '');
      const expected = build(source);
      assert.match(expected, /\\bibitem\{c\}/);
      assert.equal(build(tell('ltex', 'bibtex', marked, 'fr', 'en')), expected);
      assert.equal(build(tell('ltex', 'bibtex', source, 'fr')), expected);
    }
  });
});
