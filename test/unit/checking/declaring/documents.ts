// Model-written documents with awkward markup, put together at random, and passages that lie anywhere in their prose.
import fc from 'fast-check';
import { readProse } from '../../../../src/formats/read-prose';
import { wholeText } from '../../../../src/text/prose';

const list = (text) => text.split('¦');
const PUNCTUATED =
  "§¦§¦§,¦§.¦(§)¦\"§\"¦'§'¦l'eau §¦§: §¦§ -- §¦§...¦et/ou §¦§ http://example.org/a_b¦§ (me@example.org)";
const MARKDOWN_INLINES = `${PUNCTUATED}¦*§*¦**§**¦_§_¦***§***¦**§ *§* §**¦a**§**b¦**§:**§¦~~§~~¦\`co de\`¦[§](a.md)\
¦[§][r]¦[r][]¦[r]¦![§](a.png)¦[![§](a.png)](b.md)¦&eacute;§¦\\*§¦<b>§</b>¦<br/>¦§\\\n§¦§  \n§¦§\n§¦www.example.org\
¦**"§"**¦*§*'s¦"*§*"¦[*§*](a "t")`;
const MARKDOWN_BLOCKS =
  '¶¦¶¦¶.¦## ¶¦# ¶¦¶\n---¦> ¶\n> ¶¦- ¶\n- ¶¦1. ¶\n\n   ¶¦- [ ] ¶¦| a | b |\n|---|--:|\n| § | § |\
¦| a | b |\n|---|---|\n| § § § § § § | § |¦[r]: a.md';

/** Kinds are parted by ¦. In a block, ¶ stands for some inlines. In both, § stands for a few words. */
const GRAMMARS = {
  markdown: {
    inlines: `${MARKDOWN_INLINES}¦$a*b$¦$§$¦==§==¦x^2^¦H~2~O¦[^1]¦^[§]¦[§]{.a}¦[§](a){.b}¦[@doe]¦@doe [p. 3]\
¦{{ a }}¦{% if a %}§{% else %}§{% endif %}¦<!-- a -->¦[[§]]¦5 * 3¦a_b¦\\emph{§}¦<kbd>§</kbd>¦:smile:¦<i>§¦§]¦*§`,
    blocks: `${MARKDOWN_BLOCKS}¦## § {#a}¦[^1]: ¶¦§\n: ¶¦!!! note "§"\n    ¶¦!!! note\n\n    ¶¦::: a\n¶\n:::\
¦| §\n| §¦a.  ¶\nb.  ¶¦(@) ¶¦<div>\n¶\n</div>¦<p>§</p>¦<div>\n\n¶\n\n</div>¦a   b\n--- ---\n§  §\n\nTable: §\
¦-----\na\n-----\n§\n\n§\n-----¦+---+\n| § |\n+---+¦![§](a.png)¦Title: §¦% §¦<svg><text>§</text></svg>`,
  },
  mdx: {
    inlines: `${MARKDOWN_INLINES}¦{a.b}¦{"*"}¦<A>§</A>¦<A b={{ c: () => 1 }} />¦<>§</>¦{/* a */}`,
    blocks: `${MARKDOWN_BLOCKS}¦<A>\n¶\n</A>¦<A\n  b="c"\n>\n\n    ¶\n\n</A>¦<p>§</p>\
¦<div>\n  <p>§</p>\n  §\n</div>¦import A from 'a'¦{a}\n¶`,
  },
  html: {
    inlines: `${PUNCTUATED}¦<b>§</b>¦<a href="a>b">§ <i>§</i></a>¦<br>¦&eacute;§¦<!-- a -->¦<b>§<i>§</b>§</i>¦<b>§\
¦§</b>¦<svg><text>§</text></svg>¦<select><option>§<option>§</select>¦<textarea>§</textarea>¦<ruby>§<rt>§</ruby>\
¦<math><mi>§</mi></math>¦<button>§</button>¦<a>§<a>§</a>¦<span class="a">§¦§</span>¦<div>§</div>`,
    blocks:
      '<p>¶</p>¦<p>¶¦<p title="a lang=b">§</p>¦<ul><li>¶<li>¶</ul>¦<table>§<tr><td>¶<td>¶</table>¦<h2>¶</h2>\
¦<dl><dt>¶<dd>¶</dl>¦<title>§</title>¦<noscript>¶</noscript>¦<div>¶<hr>¶</div>',
  },
  rst: {
    inlines: `${PUNCTUATED}¦*§*¦**§**,¦(\`\`a b\`\`)¦\`§ <http://a.org>\`__¦r_¦\`r\`_¦[1]_¦|s|¦:sub:\`§\`¦\\*§\
¦5 * 3¦a_b¦tel:123¦“§”`,
    blocks:
      '¶¦¶¦¶\n¶¦§\n==================================¦¶::\n\n   a¦¶ ::\n\n   a¦- ¶\n  ¶\n- ¶¦1. ¶\n2. ¶¦§ : §\n   ¶\
¦:a: ¶¦.. note:: ¶\n\n   ¶¦.. admonition:: §\n\n   ¶¦.. csv-table::\n\n   "§", "§"\
¦.. list-table::\n\n   * - ¶\n     - ¶¦   ¶\n\n   -- §¦| §\n| §¦-a  ¶¦=== ===\na   §\n=== ===\
¦.. figure:: a.png\n   :alt: § §\n\n   ¶¦.. [#] ¶¦.. contents:: §¦.. parsed-literal::\n\n   §',
    tail: '\n\nEnd\n\n.. _r: http://a.org\n.. |s| replace:: a\n.. [1] A\n',
  },
  org: {
    inlines: `${PUNCTUATED}¦/§/¦*§*,¦(_§_)¦+§+¦=x=¦(=a b=),¦~a~.¦"=x="¦=a=/=b=/§¦[[http://a.org][§]]¦[fn:: §]¦\\alpha\
¦\\eacute{}§¦x^2¦a_b¦$a$,¦\\(a\\)¦§\\\\\n§¦§\n§¦<2024-01-01 Mon>¦*/§/*`,
    blocks:
      '¶¦¶¦* §¦- ¶\n- [ ] ¶¦- § :: ¶¦1. ¶¦| § | § |¦#+CAPTION: §\n| a |¦#+begin_quote\n¶\n#+end_quote\
¦#+begin_verse\n§\n  §\n#+end_verse',
  },
  typst: {
    inlines: `${PUNCTUATED.replace('me@', 'me\\@')}¦*§*¦_§_¦#emph[§]¦#link("a")[§]¦#footnote[§]¦$a$¦\`a\`¦#n¦#n.\
¦[§]¦§~§¦§;¦§ \\\n§¦§\n§¦§ // a\n§¦/* a */¦\\#§¦#upper[§]¦#f[§]¦#if n > 0 [§] else [§]¦@h¦#h(1em)§¦#strong[§](§)`,
    blocks:
      '¶¦¶¦= §¦= § <a>¦- §\n  §\n- §¦+ §\n  - §¦/ §: §¦/ § *§*: §¦#table([¶], "§ §")¦#figure(rect(), caption: [¶])\
¦#quote(block: true)[¶]¦§\n#set text(red)\n§¦#let b = [§]\n#b.text',
    head: '#set heading(numbering: "1")\n#let n = 1\n#let f(a) = a.text\n= A <h>\n\n',
  },
  latex: {
    inlines: `${PUNCTUATED.replace('a_b', 'a')}¦\\emph{§}¦{\\bfseries §}¦\\'e§¦§\\ss{}¦\`\`§''¦§~§¦$a$¦\\[a\\]\
¦\\verb|%}|¦\\url{a%20b#c}¦\\href{a%20b}{§}¦\\footnote{§}¦§% a\n§¦\\uppercase{§}¦\\textbf §¦\\label{a}¦\\%\
¦\\textcolor{red}{§}¦\\itshape §¦\\LaTeX{}`,
    blocks:
      '¶¦¶¦\\section{§}¦\\begin{itemize}\\item ¶\\item[§] §\\end{itemize}\
¦\\begin{tabular}{ll}§ & §\\tabularnewline § \\\\[1ex] §\\end{tabular}¦\\begin{tabbing}§ \\= §\\end{tabbing}\
¦§\n\\begin{verbatim}\n%}\n\\end{verbatim}\n§¦\\begin{figure}[h]\\caption{§}\\end{figure}\
¦\\begin{quote}¶\\end{quote}',
    head: '\\documentclass{article}\n\\usepackage[T1]{fontenc}\\usepackage{color,hyperref}\\pagestyle{headings}\n\\pdfpagewidth=200cm\\textwidth=190cm\n\\begin{document}\n\\contentsname, \\today\n\n',
    tail: '\n\\end{document}\n',
  },
};

const WORDS = list('nous avons¦été heureux¦les enfants¦Cette ville');

/** The same for the same seed. */
export function documentsIn(format, count, seed = 1) {
  const { inlines, blocks, head = '', tail = '\n' } = GRAMMARS[format];
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 200 * count });
  const pick = (items) => items[numbers.pop() % items.length];
  const some = (make, separator) => Array.from({ length: pick([1, 2, 3]) }, make).join(separator);
  return Array.from({ length: count }, () => {
    const body = some(() => pick(list(blocks)), '\n\n')
      .replaceAll('¶', () => some(() => pick(list(inlines)), ' '))
      .replaceAll('§', () => pick(WORDS));
    const source = (head + body + tail).replaceAll('\n', pick(['\n', '\n', '\r\n']));
    const passages = [];
    const prose = wholeText(readProse(source, format));
    for (const block of prose.matchAll(/[^\s](?:[^\f\n]|\n(?!\s*\n))*/g)) {
      const words = [...block[0].matchAll(pick([/\S+/g, /[\p{L}\u00ad']+/gu]))];
      if (words.length === 0 || block.index < head.length) continue;
      const [first, last] = pick([
        [words[0], words.at(-1)],
        [pick(words), pick(words)].sort((a, b) => a.index - b.index),
      ]);
      passages.push({
        start: block.index + first.index,
        end: block.index + last.index + last[0].length,
        language: 'fr',
      });
    }
    return { source, passages };
  });
}
