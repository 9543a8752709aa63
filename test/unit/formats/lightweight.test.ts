import assert from 'node:assert/strict';
import { assertBlocks, tagsOf } from './support';

describe('reStructuredText', () => {
  const reads = (source, ...blocks) => assertBlocks('rst', source, blocks);

  it('makes a block of each title, paragraph, item, definition and field', () => {
    reads(
      '===\nOne\n===\nTwo\nthree\n\n- Four\n  five\n#. Six\n\nSeven\n  Eight',
      'One',
      'Two three',
      'Four five',
      'Six',
      'Seven',
      'Eight',
    );
    reads(
      '- One\n- Two\n\n:param a: Three\n:type a: hidden\n\n-a, --all  Four\n\n.. [1] Five',
      'One',
      'Two',
      'Three',
      'Four',
      'Five',
    );
  });

  it('leaves out literal blocks, doctests, comments and targets', () => {
    reads(
      '- One::\n\n    hidden\n\n    hidden\n\n  Two\n\n>>> hidden\nhidden\n\n.. hidden\n\n   hidden\n.. _a: hidden\n\nThree',
      'One::',
      'Two',
      'Three',
    );
    reads('One::\n\n> hidden\n\n..\n\n  Two', 'One::', 'Two');
  });

  it('reads the directives that hold prose, without their options', () => {
    reads(
      '.. note:: One\n   two\n\n   Three\n\n.. code-block:: c\n   :caption: hidden\n\n   hidden',
      'One two',
      'Three',
    );
    reads(
      '.. figure:: hidden\n   :alt: hidden\n      hidden\n\n   One\n\n.. py:function:: hidden(a,\n   hidden)\n\n   Two',
      'One',
      'Two',
    );
  });

  it('reads tables', () => {
    reads(
      '+-----+-----+\n| One | Two |\n+=====+=====+\n\n===== ====\nThree  Four\n===== ====\n\nFive  six',
      'One',
      'Two',
      'Three',
      'Four',
      'Five six',
    );
  });

  it('keeps the text of links, but no code or targets', () => {
    reads(
      'One ``hid`den`` :func:`hidden` :ref:`two <hidden>` `three\n<hidden>`_ four_ |hidden| [#a]_ un\\ *believ*\\ able',
      'One two three four unbelievable',
    );
  });

  it('tags by language classes', () => {
    const source = [
      '.. role:: la\n   :class: language-la',
      'One :la:`duo` three',
      '.. class:: language-de',
      'Vier',
      'Five',
      '.. container:: language-fr',
      '   Six\n\n   Sept',
      '.. note::\n   :class: language-it\n\n   Otto',
      'Nine',
    ].join('\n\n');
    assert.deepEqual(tagsOf(source, 'rst'), ['la: duo', 'de: Vier', 'fr: Six Sept', 'it: Otto']);
  });
});

describe('AsciiDoc', () => {
  const reads = (source, ...blocks) => assertBlocks('asciidoc', source, blocks);

  it('makes a block of each title, paragraph, item and term', () => {
    reads(
      '= One\nHidden Author\n:a: hidden \\\n  hidden\n\n[[hidden]]\n== Two\n.Three\nNOTE: Four\nfive\n\n* [x] Six\n+\nSeven:: Eight',
      'One',
      'Two',
      'Three',
      'Four five',
      'Six',
      'Seven',
      'Eight',
    );
    reads('Title\n-----\n\nOne', 'Title', 'One');
  });

  it('leaves out listings, literals, comments and block macros', () => {
    reads(
      'One\n[source,c]\n----\nhidden\n\n-----\n----\n\n  hidden\nhidden\n\n[source]\nhidden\n\n// hidden\n////\nhidden\n////\ninclude::a.adoc[hidden]\nimage::a.png[Two,width=9]',
      'One',
      'Two,',
    );
    reads('[quote, Hidden]\n____\nOne\n____\n[source]\n--\nhidden\n--\nTwo', 'One', 'Two');
  });

  it('reads on across conditionals, and ends a literal paragraph at a delimiter', () => {
    reads('One::\nifdef::a[]\n\tTwo\nendif::a[]\n\tthree\n\n--\n\thidden\n--\nFour', 'One', 'Two', 'three', 'Four');
  });

  it('reads tables', () => {
    reads('[cols="1,1"]\n|===\n|One |Two\n\n2+a|Three\nfour\n|===', 'One', 'Two', 'Three four');
  });

  it('keeps the text of links, but no code, index terms or targets', () => {
    reads(
      'One `"` `hidden` +hidden+ kbd:[Ctrl] {hidden} (((hidden, a))) <<hidden>> <<hidden,two>> link:a.html[three,role=b] "`four`" [.a]#five# un**believ**able',
      'One two three, four five unbelievable',
    );
    reads('One.footnote:[Two] Three', 'One.', 'Two', 'Three');
  });

  it('tags by the lang attribute and by spans for HTML', () => {
    const source = ':lang: de\n\nEins +++<span lang="la">+++duo+++</span>+++ drei';
    assert.deepEqual(tagsOf(source, 'asciidoc'), ['de: Eins', 'la: duo', 'de: drei']);
  });
});

describe('Org', () => {
  const reads = (source, ...blocks) => assertBlocks('org', source, blocks);

  it('reads headlines without their states and tags, and items and cells', () => {
    reads(
      '#+TITLE: One\n#+TODO: OPEN | SHUT\n* OPEN [#A] Two :hidden:\n- [X] Three :: Four\n  five\n\n| Six | Seven |\n|---+---|',
      'One',
      'Two',
      'Three',
      'Four five',
      'Six',
      'Seven',
    );
  });

  it('leaves out source blocks, drawers, planning and comments', () => {
    reads(
      '* One\nSCHEDULED: <2020-01-01 Wed>\n:PROPERTIES:\n:A: hidden\n:END:\n#+BEGIN_SRC c\nhidden\n\n#+END_SRC\n: hidden\n# hidden\n#+begin_quote\nTwo\n#+end_quote',
      'One',
      'Two',
    );
    reads('* COMMENT Hidden\nhidden\n** Hidden\n* One\n#+begin_src\nhidden\n* Two', 'One', 'Two');
  });

  it('keeps the text of links, but no code or targets', () => {
    reads(
      'One =hid=den= ~hidden~ [[hidden]] [[hidden][two]] /three/ {{{hidden}}} $x$ [fn:1] caf\\eacute{} src_c{hidden}',
      'One two three café',
    );
  });

  it('leaves out what a source block printed', () => {
    reads(
      '#+RESULTS:\n| hidden |\n|---|\n| hidden |\n\n| One |\n#+results[a]: b\n- hidden\n* Two\nThree',
      'One',
      'Two',
      'Three',
    );
  });

  it('tags by the language keyword and by spans for HTML', () => {
    const source = '#+language: de\nEins @@html:<span lang="la">@@duo@@html:</span>@@ drei';
    assert.deepEqual(tagsOf(source, 'org'), ['de: Eins', 'la: duo', 'de: drei']);
  });
});

describe('Typst', () => {
  const reads = (source, ...blocks) => assertBlocks('typst', source, blocks);

  it('makes a block of each heading, paragraph and item', () => {
    reads(
      '= One <hidden>\nTwo\nthree @hidden.\n\n- Four\n+ un#emph[believ]able \\#',
      'One',
      'Two three.',
      'Four',
      'unbelievable #',
    );
  });

  it('leaves out code, comments, raw text and maths', () => {
    reads(
      '#import "a": *\n#set page(\n  a: "]",\n)\n#let f(x) = {\n  hidden\n\n  hidden\n}\nOne #a.b(c) `hidden` $x$ // hidden\n/* hidden */ two https://a.org/b\n```c\nhidden\n```',
      'One two',
    );
  });

  it('reads content and captions within code', () => {
    reads(
      '#figure(image("hidden"), caption: [One #b[two]])\n#show: a.with(title: "Three")\n#if a [Four] else [Five] six',
      'One two',
      'Three',
      'Four',
      'Five',
      'six',
    );
  });

  it('reads strings that hold running text, but not fonts, keys or code', () => {
    reads(
      '#table("key", "Caf\\u{e9} au\u00a0lait")\n#job(tasks: ("今日は良い天気ですね",))',
      'Café au lait',
      '今日は良い天気ですね',
    );
    reads('#text(font: "Noto Serif Display")[One] #raw("not for reading") #image("a small map.png")', 'One');
  });

  it('leaves out references, names and fields in any script', () => {
    reads('详见@图:地图 一节 #किताब("a") #sym.Omega #context{ hidden }', '详见 一节');
  });

  it('leaves out comments within comments', () => {
    reads('One /* hidden /* hidden */ hidden */ two /* hidden', 'One two');
  });

  it('goes back to prose after a call that is left open', () => {
    reads('#a(b,\n\nOne two', 'One two');
  });

  it("tags by text's lang", () => {
    const source =
      '#set text(lang: "de")\n#show raw: set text(lang: "en")\nEins #text(lang: "la")[duo] #[#set text(lang: "fr"); trois] #raw(lang: "c", "a") vier';
    assert.deepEqual(tagsOf(source, 'typst'), ['de: Eins', 'la: duo', 'fr: trois', 'de: vier']);
  });
});
