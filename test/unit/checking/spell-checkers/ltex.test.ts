import assert from 'node:assert/strict';
import { InputError } from '../../../../src/base/errors';
import { tagsOf } from '../../formats/support';
import { tell } from './support';

const tex = (language) => `% LTeX: language=${language}`;
const md = (language) => `<!-- LTeX: language=${language} -->`;

describe("telling LTeX a file's language", () => {
  it("uses LTeX's own names", () => {
    const names = { de: 'de-DE', en: 'en-US', 'en-gb': 'en-GB', fr: 'fr', 'fr-CA': 'fr', pt_BR: 'pt-BR', zh: 'zh-CN' };
    for (const [tag, name] of Object.entries(names)) assert.equal(tell('ltex', 'latex', 'a', tag), `${tex(name)}\na`);
  });

  it("writes each format's own comment, once", () => {
    const comments = { rst: '.. §\n\n', org: '# §\n', bibtex: '% §\n', typst: '// §\n', asciidoc: '// §\n' };
    for (const [format, comment] of Object.entries(comments)) {
      const told = tell('ltex', format, 'Un', 'fr');
      assert.equal(told, `${comment.replace('§', 'LTeX: language=fr')}Un`);
      assert.equal(tell('ltex', format, told, 'it'), told.replace('=fr', '=it'));
    }
    const org = (language) => `#+title: A\n# LTeX: language=${language}\nUn`;
    assert.equal(tell('ltex', 'org', org('it'), 'fr'), org('fr'));
  });

  it('goes below front matter', () => {
    assert.equal(tell('ltex', 'markdown', '---\na: b\n---\nUn', 'fr'), `---\na: b\n---\n${md('fr')}\nUn`);
  });

  it('updates the comment at the top, and those that switch back to it', () => {
    const source = (main) => `\\documentclass{a}\n${tex(main)}\n\\begin{document}\n${tex('fr')}\nb\n${tex(main)}\nc`;
    assert.equal(tell('ltex', 'latex', source('en-US'), 'en-GB'), source('en-GB'));
  });

  it("leaves a passage's comment alone", () => {
    assert.equal(tell('ltex', 'markdown', `a\n\n${md('fr')}\nb`, 'it'), `${md('it')}\na\n\n${md('fr')}\nb`);
  });

  it('refuses a language or a format that LTeX lacks', () => {
    assert.throws(() => tell('ltex', 'latex', 'a', 'la'), { name: 'InputError', message: /cannot check Latin/ });
    for (const format of ['plain', 'html', 'json', 'css']) {
      assert.throws(() => tell('ltex', format, 'a', 'fr'), /ltex\.language/);
    }
  });
});

describe("telling LTeX a passage's language", () => {
  /** In `expected`, ‹ and › stand for the comments that switch to French and back. */
  function assertTold(format, marked, expected, write = format === 'latex' ? tex : md) {
    for (const newline of ['\n', '\r\n']) {
      const told = tell('ltex', format, `${marked}\n`.replaceAll('\n', newline), 'fr', 'en');
      const comments = expected.replace('‹', write('fr')).replace('›', write('en-US'));
      assert.equal(told, `${comments}\n`.replaceAll('\n', newline));
      assert.match(tagsOf(told, format)[0], /^fr: .*Deux/);
    }
  }

  it('switches back after it, unless nothing follows', () => {
    assertTold('markdown', 'One\n\n«Deux»\n\nThree', 'One\n\n‹\nDeux\n›\n\nThree');
    assertTold('latex', 'One\n\n«Deux»', 'One\n\n‹\nDeux');
  });

  it('splits a line between sentences', () => {
    assertTold('latex', 'One. \\emph{«Deux.»} Three.', 'One.\n‹\n\\emph{Deux.}\n›\nThree.');
  });

  it('keeps a Markdown paragraph, list, heading or table in one piece', () => {
    assertTold('markdown', 'One. «Deux.» Three.', 'One.\n    ‹\nDeux.\n    ›\nThree.');
    assertTold('markdown', '> One. «Deux.»\n> Three.', '> One.\n      ‹\n> Deux.\n      ›\n> Three.');
    assertTold('markdown', '- One\n- «Deux»\n- Three', '- One\n      ‹\n- Deux\n      ›\n- Three');
    assertTold('markdown', '# One «Deux»\nThree', '‹\n# One Deux\n›\nThree');
    assertTold('markdown', '| a |\n|-|\n| «Deux» |\n| b |\n\nThree', '‹\n| a |\n|-|\n| Deux |\n| b |\n›\n\nThree');
  });

  it('goes between whole blocks of reStructuredText, Org and BibTeX', () => {
    const [rst, org] = ['..', '#'].map((mark) => (language) => `${mark} LTeX: language=${language}`);
    assertTold('rst', 'One\n\n«Deux»\n\nThree', 'One\n\n‹\n\nDeux\n\n›\n\nThree', rst);
    assertTold('rst', 'One\n\n- a\n\n- «Deux»\n\nThree', 'One\n\n‹\n\n- a\n\n- Deux\n\n›\n\nThree', rst);
    assertTold('org', '* One\n«Deux»\n* Three', '* One\n‹\nDeux\n›\n* Three', org);
    const entry = (title) => `@book{a,\n  title = {${title}}\n}`;
    assertTold('bibtex', `${entry('«Deux»')}\n${entry('Three')}`, `‹\n${entry('Deux')}\n›\n${entry('Three')}`, tex);
  });

  it('updates the comments around such a block', () => {
    for (const format of ['rst', 'org']) {
      const told = tell('ltex', format, 'One\n\n«Deux»\n\nThree', 'it', 'en');
      assert.equal(tell('ltex', format, told.replace('Deux', '«Deux»'), 'fr', 'en'), told.replace('=it', '=fr'));
    }
  });

  it('refuses a small part of such a block, and any passage where it knows no place', () => {
    for (const format of ['rst', 'org']) {
      assert.throws(() => tell('ltex', format, 'One and «deux» and three', 'fr', 'en'), /between whole paragraphs/);
    }
    assert.throws(() => tell('ltex', 'typst', 'One\n\n«Deux»', 'fr', 'en'), /whole file/);
  });

  it('goes around whole comments in code', () => {
    const write = (language) => `// LTeX: language=${language}`;
    assertTold('java', '  /*\n   * «Deux»\n   */\na();', '  ‹\n  /*\n   * Deux\n   */\n  ›\na();', write);
    assertTold('java', 'a(); // «Deux»\nb();', '‹\na(); // Deux\n›\nb();', write);
    assert.throws(() => tell('ltex', 'python', '"""\n«Deux»\n"""', 'fr', 'en'), InputError);
  });

  it('switches back to the language in force', () => {
    const told = tell('ltex', 'latex', `${tex('de-CH')}\nEins\n«Deux»\nDrei`, 'fr', 'de');
    assert.equal(told, `${tex('de-CH')}\nEins\n${tex('fr')}\nDeux\n${tex('de-CH')}\nDrei`);
  });

  it('updates comments that are already around it', () => {
    const source = (language, passage) => `One\n${tex(language)}\n${passage}\n${tex('en-US')}\nThree`;
    assert.equal(tell('ltex', 'latex', source('it', '«Deux»'), 'fr', 'en'), source('fr', 'Deux'));
    assert.equal(tell('ltex', 'latex', source('fr', '«Deux»'), 'fr', 'en'), source('fr', 'Deux'));
  });

  it('refuses when there is no language to go back to', () => {
    for (const around of [undefined, 'la']) {
      assert.throws(() => tell('ltex', 'latex', '«Un»\nb', 'fr', around), InputError);
    }
  });
});
