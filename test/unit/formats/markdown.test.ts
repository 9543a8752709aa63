import assert from 'node:assert/strict';
import { readProse } from '../../../src/formats/read-prose';
import { assertBlocks, maskedText, tagsOf } from './support';

describe('Markdown', () => {
  const reads = (source, ...blocks) => assertBlocks('markdown', source, blocks);

  it('leaves prose where it stands', () => {
    const source = '# Title\n\n> A `b` **word**';
    assert.equal(maskedText(readProse(source, 'markdown'), source), '\f Title\n\n\f A       word  ');
  });

  it('makes a block of each heading, paragraph, item and cell', () => {
    reads(
      'One\n===\n## Two\nThree\nfour\n\n- [x] Five\n  1. Six\n\n> Seven\n> eight',
      'One',
      'Two',
      'Three four',
      'Five',
      'Six',
      'Seven eight',
    );
    reads('| One | Two `a|b` |\n|:--|--:|\n| Three | Four |', 'One', 'Two', 'Three', 'Four');
  });

  it('leaves out front matter, code and maths', () => {
    reads('---\nlayout: Hidden\n---\nOne\n\n```js\nhidden\n\nhidden\n```\n\n    hidden\n\nTwo `hidden`', 'One', 'Two');
    reads('+++\nlayout = "Hidden"\n+++\nOne $x + y$ two\n$$\n- hidden\n$$\nThree', 'One two', 'Three');
    reads('From $5 to $10 each', 'From $5 to $10 each');
  });

  it('keeps the text of links but not their targets', () => {
    reads('A [cat](cats.md "Hidden")s and [dogs][hidden] <https://x.org>\n\n[hidden]: dogs.md', 'A cats and dogs');
    reads('[hidden]:\n  https://a.org "Hidden"\n\n$$\nx\n$$ (hidden)\n\n[One]: two three', '[One]: two three');
    reads('One[^note] [@smith]\n\n[^note]: Two', 'One', 'Two');
    reads(`One ![two](data:image/png;base64,${'AbCd'.repeat(5000)}) three`, 'One two three');
  });

  it('joins words across emphasis, entities and inline HTML', () => {
    reads('un**believ**able caf&eacute; un<b>believ</b>able \\*', 'unbelievable café unbelievable *');
  });

  it('reads HTML without its code and comments', () => {
    reads('<div class="a">\nOne <code>hidden</code>\n</div>\n\n<!--\n\nhidden\n-->\nTwo <kbd>Ctrl</kbd>', 'One', 'Two');
  });

  it('leaves out templates, attribute lists and admonition marks', () => {
    reads(
      '# One {#hidden}\n\n{{< hidden >}} Two {% hidden %}\n\n:::hidden\nThree\n:::\n\n> [!NOTE]\n> Four',
      'One',
      'Two',
      'Three',
      'Four',
    );
  });

  it('reads half-typed text', () => {
    reads('---\nOne [two](thr\n\n$$\nhidden\n\nFour `five\n\n```\nhidden', 'One two](thr', 'Four `five');
  });

  it('reads MDX without its JavaScript', () => {
    const source =
      "import A from 'a'\n\n<Tabs items={[{ a: 'b' }]}>\n    One {props.two} three\n</Tabs>\n\n{/* hidden */}";
    assertBlocks('mdx', source, ['One three']);
  });

  it('tells indented code from the content of items', () => {
    reads('1. One\n\n   Two\n\n       hidden\n\n    Three\n\nFour\n\n\thidden', 'One', 'Two', 'Three', 'Four');
    reads('> One\n>\n>     hidden\n> - Two\n>\n>     Three', 'One', 'Two', 'Three');
    reads('One\n:   Two\n\n    Three\n\n[^1]: Four\n\n    Five', 'One', 'Two', 'Three', 'Four', 'Five');
    reads('Am\n3. Mai', 'Am 3. Mai');
  });

  it('ends fenced code at its own fence, or with what holds it', () => {
    reads('````md\n```\nhidden\n```\n````\nOne\n~~~\n        ~~~\nhidden\n~~~\nTwo', 'One', 'Two');
    reads('- ```\n  hidden\n\n  hidden\n- One\n\n> ```\n> hidden\n\nTwo', 'One', 'Two');
  });

  it('reads tables without outer bars', () => {
    reads('One | Two\n--- | ---\nThree | Four\nFive | Six', 'One', 'Two', 'Three', 'Four', 'Five', 'Six');
  });

  it('leaves out comments and code that run over lines, but not past their paragraph', () => {
    reads('One. <!-- Hidden.\nHidden. --> Two `hidden.\nHidden` three', 'One. Two three');
    reads('One <!-- two `\n\nThree ` -->', 'One <!-- two `', 'Three ` -->');
  });

  it("keeps editors' brackets and the underscores of identifiers", () => {
    reads('Qu[i]ntus _one_ snake_case \\[sic\\]', 'Qu[i]ntus one snake_case [sic]');
  });

  it('leaves out maths in each of its notations', () => {
    reads(
      'One \\(x_i\\) \\\\(\\alpha\\\\) two\n\n\\[\n\\sum x\n\\]\n\n\\begin{align*}\nx\n\ny\n\\end{align*}',
      'One two',
    );
  });

  it('reads MkDocs', () => {
    reads(
      '!!! note inline "One"\n\n    Two\n\n        hidden\n\n=== "Three"\n    Four',
      '"One"',
      'Two',
      '"Three"',
      'Four',
    );
    reads('/// tip | One\n    type: hidden\n\nTwo\n///\n\n::: hidden.Class\n    options: hidden', 'One', 'Two');
    reads('# One { #hid-den }\n[Two](a){ .hidden b="c" } :hid-den: ++ctrl+c++\n\n--8<-- "hidden"', 'One', 'Two');
    reads('One\n\n*[HTML]: Hidden words\n\n{* ../hidden.py hl[2] *}\n\n[TOC]', 'One');
  });

  it('reads Docusaurus and VitePress', () => {
    reads("import A from 'a';\nimport {\n  B,\n} from 'b';\n\nimport duties rose", 'import duties rose');
    reads('<Tabs>\n  <Tab value="a">\n\n    One <Badge text="b" /> two\n\n  </Tab>\n</Tabs>', 'One two');
    reads(
      '::: details One {open}\nTwo\n:::\n\n<<< @/hidden.js\n\n[[toc]]\n\n# Three {/* hidden */}',
      'One',
      'Two',
      'Three',
    );
    reads('<script setup>\nhidden\n\nhidden\n</script>\n\n```mdx-code-block\n<A>One</A>\n```\nTwo', 'One', 'Two');
  });

  it("ends an import with Docusaurus' fence around it", () => {
    reads("```mdx-code-block\nimport A from 'a';\n```\nOne\n\n```\nhidden\n```\n\nTwo", 'One', 'Two');
  });

  it('reads Hugo and Jekyll', () => {
    reads('{\n  "layout": "Hidden"\n}\n\n{{< a\n  b="hidden"\n>}}\n\n{{% tip %}}One{{% /tip %}}', 'One');
    reads('{{< highlight go >}}\nhidden\n\nhidden\n{{< / highlight >}}\nOne [two]({{< ref "a" >}})', 'One two');
    reads('{% highlight c %}\nhidden\n{% endhighlight %}\n{%- comment -%}\n\nhidden\n{%- endcomment -%}\nOne', 'One');
    reads('One {{ a | b: "hidden" }} two\n{: .hidden}\n\n{::comment}\nhidden\n{:/}', 'One two');
  });

  it('leaves out the definition of a link whose target is a template', () => {
    reads(
      '[One][a]\n\n[a]: {{ site.url }}/hidden\n[b]: /docs/{% link hidden.md %}\n[c]: {{< ref "a" >}} "Hidden"',
      'One',
    );
  });

  it("leaves out Hugo's tabs of code, but not its tabs of text", () => {
    const tab = (options, content) => `{{< tab ${options} >}}\n${content}\n{{< /tab >}}\n`;
    const pane = (options, ...tabs) => `{{< tabpane ${options} >}}\n${tabs.join('')}{{< /tabpane >}}\n\n`;
    reads(pane('', tab('header="C"', 'hidden\n\nhidden')) + 'One', 'One');
    reads(pane('text=true', tab('header="C"', 'One')), 'One');
    reads(pane('', tab('lang="c"', 'hidden'), '{{% tab lang="en" %}}One{{% /tab %}}\n'), 'One');
    reads(`{{< tabs >}}\n${tab('name="a" codelang="c"', 'hidden')}${tab('name="b"', 'One')}{{< /tabs >}}`, 'One');
  });

  it("leaves out Obsidian's comments and embedded files", () => {
    reads(
      'One %%hidden%% two [[three]]\n\n%%\nHidden\n\n- hidden\n%%\n\nFour ![[hidden file.png]]',
      'One two [[three]]',
      'Four!',
    );
    reads('Up 5% or 6%% a year\n\nand 7%% more', 'Up 5% or 6%% a year', 'and 7%% more');
  });

  it('reads MyST, and R Markdown', () => {
    reads(
      '(hidden)=\n````{admonition} One\n:class: hidden\nTwo\n```{code-block} c\nhidden\n```\n````\nThree',
      'One',
      'Two',
      'Three',
    );
    reads(':::{figure} hidden\n---\nalt: hidden\n---\nOne\n:::\n% hidden\n:::{math}\nhidden\n:::', 'One');
    reads('One {ref}`two <hidden>` {py:func}`hidden` {term}`three`\n```{r a}\nhidden\n```', 'One two three');
  });

  it('reads MDX that spreads over lines', () => {
    const code = 'export function A() {\n  const b = 1;\n\n  return b;\n}\n\n';
    assertBlocks('mdx', `${code}<A\n  b="c > d"\n  e={{ f: \`\n\nhidden\` }}\n>\n  One\n</A>`, ['One']);
  });

  it('leaves out every import and export of MDX, and escaped ids', () => {
    const code = "import type { A } from 'a'\n\nexport class B {}\n\nexport const c = `\nhidden\n\nhidden\n`\n\n";
    assertBlocks('mdx', `${code}# One \\{#hidden}\n\n## Two \\{#hidden\\}`, ['One', 'Two']);
  });

  it("tags by front matter and Pandoc's attributes", () => {
    const source =
      '---\nlang: "en-GB"\n---\nOne [*duo*]{.a lang=la}\n\n::: {lang="de"}\n::: tip\nDrei\n:::\nvier\n:::\n\nFive';
    assert.deepEqual(tagsOf(source, 'markdown'), ['en-GB: One', 'la: duo', 'de: Drei vier', 'en-GB: Five']);
    assert.deepEqual(tagsOf("+++\nlang = 'fr'\n+++\nUn", 'markdown'), ['fr: Un']);
    assert.deepEqual(tagsOf('---\nlang: python\n---\nOne', 'markdown'), []);
  });

  it('ends an unclosed inline tag with its paragraph', () => {
    assert.deepEqual(tagsOf('<span lang="fr">Un <span>deux</span> trois\n\nFour', 'markdown'), ['fr: Un deux trois']);
  });

  it('tags by lang, across blocks too', () => {
    const source = 'One <i lang="fr">deux</i> three\n\n<div lang="de">\n\nVier\n\n</div>\n\nFive';
    assert.deepEqual(tagsOf(source, 'markdown'), ['fr: deux', 'de: Vier']);
  });

  it('tags from an LTeX comment on, and the rest by a cSpell comment', () => {
    const source = [
      'One',
      '<!-- LTeX: language=de-DE -->',
      'Zwei',
      '<!-- ltex: enabled=false -->',
      'Off',
      '[comment]: <> "LTeX: enabled=true language=fr"',
      'Trois',
      '<!-- cSpell:locale en,la -->',
      '`<!-- LTeX: language=it -->` quatre',
    ].join('\n\n');
    assert.deepEqual(tagsOf(source, 'markdown'), ['en,la: One', 'de-DE: Zwei', ': Off', 'fr: Trois quatre']);
  });
});

describe('plain text', () => {
  it('is prose as it stands', () => {
    const source = 'Note: *one* <b>\n\n'.repeat(2000);
    assert.equal(maskedText(readProse(source, 'plain'), source), source);
    assert.deepEqual(readProse('', 'plain'), { chunks: [], tags: [] });
  });

  it('honours an LTeX directive with any space after its colon, but none before it', () => {
    for (const format of ['plain', 'markdown']) {
      const tags = (directive) =>
        tagsOf(`<!-- ${directive}language=fr\n-->\n\nUn`, format).map((tag) => tag.split(':')[0]);
      for (const directive of ['ltex:', 'LTeX: \t ']) assert.deepEqual(tags(directive), ['fr']);
      for (const directive of ['LTeX : ', 'LTeX  :']) assert.deepEqual(tags(directive), []);
    }
  });

  it('honours cSpell directives, which are not prose', () => {
    const source = 'cSpell:locale fr\nUn\ncspell:disable\nOff\ncspell:enable\nDeux';
    assert.deepEqual(tagsOf(source, 'plain'), ['fr: Un', ': Off', 'fr: Deux']);
  });
});
