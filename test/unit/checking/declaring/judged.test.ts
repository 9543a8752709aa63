import assert from 'node:assert/strict';
import { declareLanguages } from '../../../../src/checking/declaring/declare';
import { spellCheckerEdits } from '../../../../src/checking/spell-checkers/edits';
import { applyEdits } from '../../../../src/text/prose';
import { documentsIn } from './documents';
import { FAILED, JUDGES } from './judges';

/** How many documents a tool is given, if it is slow to start. */
const FEWER = { pandoc: 30, pdflatex: 8, Emacs: 60, docutils: 100, Typst: 100 };

/** For each format, an edit of a kind that its tools must notice. */
const BREAKAGES = {
  html: ['<svg><text>a b</text></svg>', '<svg><text>a <span lang="fr">b</span></text></svg>'],
  markdown: ['[a b][]\n\n[a b]: c', '[<span lang="fr">a b</span>][]\n\n[a b]: c'],
  mdx: ['a b', '<span lang="fr">a b</span>'],
  typst: ['"a"', '#text(lang: "fr")["a"]'],
  rst: ['a http://a.org', '.. role:: language-fr\n\n:language-fr:`a http://a.org`'],
  org: ['(=a=)', '(@@html:<span lang="fr">@@=a=@@html:</span>@@)'],
  latex: ['\\verb|a|', '\\mbox{\\verb|a|}'].map(
    (body) => `\\documentclass{article}\\begin{document}${body}\\end{document}`,
  ),
};

/** Files that begin with what a comment above it would change. */
const OPENINGS = {
  markdown: [
    '% Title\n% Author\n\nText',
    '% Title\n',
    'Title: A\n\nText',
    '# Title\n',
    'a | b\n--|--\nc | d\n',
    '- a\n- b',
  ],
  rst: ['   Quoted\n\nText\n', '   Quoted\n', ':orphan:\n\nTitle\n=====\n', '=====\nTitle\n=====\n\n:Author: Me\n'],
  mdx: ["import A from 'a'\n\nText"],
  org: ['#+title: A\n\nText', '  Indented'],
};

for (const [format, judges] of Object.entries(JUDGES)) {
  for (const [name, { isInstalled, render }] of Object.entries(judges)) {
    describe(`${format}, as ${name} builds it`, () => {
      before(function () {
        if (isInstalled?.() === false) this.skip();
      });

      /** Returns how many of the documents were sound to begin with. */
      async function assertSame(pairs, tidy = (page) => page) {
        const pages = (await render(pairs.flat())).map((page) => tidy(page).replace(/line \d+/g, ''));
        const sound = pairs.filter((pair, index) => {
          if (pages[2 * index].startsWith(FAILED)) return false;
          assert.equal(pages[2 * index + 1], pages[2 * index], pair[1]);
          return true;
        });
        return sound.length;
      }

      it('is changed by a careless tag', async () => {
        const [before, after] = await render(BREAKAGES[format]);
        assert.ok(!before.startsWith(FAILED), before);
        assert.notEqual(after, before);
      });

      it('is the same when languages are declared', async () => {
        const documents = documentsIn(format, FEWER[name] ?? 300);
        const pairs = documents
          .map(({ source, passages }) => [source, applyEdits(source, declareLanguages(source, format, passages).edits)])
          .filter(([before, after]) => before !== after);
        assert.ok((await assertSame(pairs)) > documents.length / 3);
      });

      if (!OPENINGS[format]) return;
      it("is the same with cSpell's comment", async () => {
        const told = (source) =>
          applyEdits(source, spellCheckerEdits({ checker: 'cspell', source, format, language: 'fr' }));
        const comment = /(?:<!--|<mdxFlowExpression undefined>\/\*) cSpell:locale fr (?:-->|\*\/<\/>)|\s/g;
        const pairs = OPENINGS[format].map((source) => [source, told(source)]);
        assert.equal(await assertSame(pairs, (page) => page.replace(comment, '')), pairs.length);
      });
    });
  }
}
