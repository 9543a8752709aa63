import assert from 'node:assert/strict';
import { assertBlocks, tagsOf } from './support';

const tex = String.raw;

describe('LaTeX', () => {
  const reads = (source, ...blocks) => assertBlocks('latex', source, blocks);

  it('reads the title and the body', () => {
    const source = tex`\documentclass[a4paper]{article}
      \newenvironment{a}{\begin{center} hidden}{\end{center}} \unknown{hidden words}
      \title{One}
      \begin{document}
      \section*[hidden]{Two}\label{hidden}
      Three % hidden
      % hidden
      four\\[2em] five\footnote{Six}

      \begin{itemize}[hidden] \item Seven \item Eight \end{itemize}
      \end{document} hidden`;
    reads(source, 'One', 'Two', 'Three four five', 'Six', 'Seven', 'Eight');
  });

  it('leaves out maths and verbatim text', () => {
    reads(tex`One $a \$ b$ \(c\) $$d$$ \[e\] \verb|f{| \begin{align*} g \end{align*} two`, 'One two');
    reads('One\n\\begin{verbatim}\n% $ {\n\nhidden\n\\end{verbatim}\ntwo', 'One two');
  });

  it('leaves out references, keys and settings but keeps other arguments', () => {
    reads(
      tex`One~\citep[p.~3]{a} \cref{b} \href{c%20d}{two} \textcolor{red}{three} \own{sec:e}{four}{five}`,
      'One two three four five',
    );
    reads(tex`\def\a#1{hidden} \begin{tabular}{lr} One & Two \end{tabular}`, 'One', 'Two');
  });

  it('reads accents and special letters as letters', () => {
    reads(
      tex`\'et\'{e} gar\c con na\"\i ve Stra\ss e c\oe{}ur {\"O}l \v{S}koda R\={o}ma hy\-phen un\emph{believ}able`,
      'été garçon naïve Straße cœur Öl Škoda Rōma hyphen unbelievable',
    );
  });

  it("reads babel's German shorthands only where they are on", () => {
    reads(tex`\usepackage[ngerman]{babel} Gr"u"se`, 'Grüße');
    reads('"or"', '"or"');
  });

  it('confines what is left open to its paragraph', () => {
    reads(
      'One $ two\n\nThree \\cite{hidden\n\nFour} \\begin{equation} x\n\n\\emph{Five',
      'One two',
      'Three',
      'Four',
      'Five',
    );
  });

  it('tags by babel', () => {
    const source = tex`\usepackage[french,british]{babel}\begin{document}
      One \foreignlanguage{latin}{duo} {\selectlanguage{ngerman} drei} four
      \begin{otherlanguage*}{french} cinq \end{otherlanguage*} \selectlanguage{brazil} seis`;
    const expected = ['en-GB: One', 'la: duo', 'de: drei', 'en-GB: four', 'fr: cinq', 'pt-BR: seis'];
    assert.deepEqual(tagsOf(source, 'latex'), expected);
    assert.deepEqual(tagsOf(tex`\usepackage[main=dutch,english]{babel} Een`, 'latex'), ['nl: Een']);
    assert.deepEqual(tagsOf(tex`\documentclass[italian]{book}\usepackage{babel} Uno`, 'latex'), ['it: Uno']);
  });

  it('has no prose in files that only set things up', () => {
    reads(tex`\setbeamercolor{block title}{fg=white}
      \ownsetup{hidden words} \own{left side=hidden, b={c}} \let\a=\b
      \newcommand\a[1]%
      {hidden

      hidden}
      \makeatletter hidden \makeatother`);
    reads('\\usepackage{a}\n\\own{hidden words}\n\\hskip 3pt plus 1fil');
    reads('\\usepackage{a}\n\\noindent One', 'One');
    reads('\\usepackage{a}\n“One”', '“One”');
    reads('\\ProvidesPackage{a}\nhidden \\own{hidden words}');
    reads('\\usepackage{a}\n\\own{hidden words}\n\nOne \\own{two} \\newline three', 'One two three');
  });

  it("leaves out plain TeX's assignments", () => {
    reads(tex`\font\a=cmr8 scaled 900 \parskip=2pt plus 1fil One \vskip 1cm two`, 'One two');
  });

  it("knows babel's names with a region or a script", () => {
    const names = {
      'portuguese-brazil': 'pt-BR',
      brazilianportuguese: 'pt-BR',
      'serbian-latin': 'sr-Latn',
      'english-unitedkingdom': 'en',
      'chinese-traditional': 'zh-Hant',
      norwegiannynorsk: 'nn',
      'greek.ancient': 'grc',
      greek: 'el,grc',
    };
    for (const [name, tag] of Object.entries(names)) {
      assert.deepEqual(tagsOf(tex`\usepackage[english,${name}]{babel} One`, 'latex'), [`${tag}: One`]);
    }
  });

  it('finds the main language however it is given', () => {
    for (const preamble of [
      tex`\usepackage[english]{babel}\babelprovide[import,main]{german}\babelprovide{french}`,
      tex`\DocumentMetadata{pdfversion=2.0, lang=de}\usepackage{babel}`,
      tex`\PassOptionsToPackage{main=ngerman}{babel}\usepackage[english]{babel}`,
    ]) {
      assert.deepEqual(tagsOf(tex`${preamble}\begin{document}Eins`, 'latex'), ['de: Eins']);
    }
  });

  it('tags by csquotes and short names', () => {
    const source = tex`\babeltags{de = german} \foreignquote*{english}{One} \hyphenblockcquote{french}[3]{key}[.]{deux}
      \textde{drei} \begin{foreigndisplayquote}{latin}[hidden] quattuor \end{foreigndisplayquote}
      \textgreek[variant=ancient]{πέντε}`;
    assert.deepEqual(tagsOf(source, 'latex'), ['en: One', 'fr: deux', 'de: drei', 'la: quattuor', 'grc: πέντε']);
  });

  it('tags by polyglossia and LTeX', () => {
    const source = tex`\setmainlanguage{english} One \textfrench[variant=swiss]{deux} \begin{hebrew}שלום\end{hebrew}
      % LTeX: language=es
      cuatro`;
    assert.deepEqual(tagsOf(source, 'latex'), ['en: One', 'fr: deux', 'he: שלום', 'es: cuatro']);
  });
});

describe('BibTeX', () => {
  const source = tex`% hidden@example.org
    @string{hidden = "Hidden words"}
    @Book{hidden, author = {Hidden, A.}, year = 1999, month = jan,
      Title = "Die {\"U}bung " # hidden # {der {K}unst}, langid = {ngerman}, language = {latin}}
    @article(hidden, abstract = {Up 5% in
      a year}, title = {Left {open
    @misc{hidden, title = {Un}, language = {langfrench and english}}`;

  it('reads titles and abstracts as LaTeX', () => {
    assertBlocks('bibtex', source, ['Die Übung', 'der Kunst', 'Up 5 in a year', 'Left open', 'Un']);
  });

  it('reads on past whatever stands between fields, up to the end of the entry', () => {
    const entries =
      '@book{\n  a,\n\n  title = {One}}\ntitle = {Hidden}\n@book{b 2, año = 1,\n% title = {Hidden}\n?? title = {Two}}';
    assertBlocks('bibtex', entries, ['One', 'Two']);
  });

  it("leaves out a publisher's HTML, however it is escaped", () => {
    const abstract = tex`<jats:p id="a">One &amp; two</jats:p> {\textless}h3{\textgreater}three \&lt;br/\&gt; if a < b`;
    assertBlocks('bibtex', `@article{a, abstract = {${abstract}}}`, ['One two three if a < b']);
  });

  it('tags each entry by its own language', () => {
    assert.deepEqual(tagsOf(source, 'bibtex'), ['de: Die Übung der Kunst', 'fr,en: Un']);
  });
});
