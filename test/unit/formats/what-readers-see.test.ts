import assert from 'node:assert/strict';
import { readProse } from '../../../src/formats/read-prose';
import { blankNonWords } from '../../../src/text/non-words';
import { assertBlocks, blocksOf, tagsOf } from './support';

describe('front matter', () => {
  it('gives its title and description, in YAML, TOML and JSON', () => {
    for (const head of [
      '---\nslug: hidden words\ntitle: "One"\ndescription: >\n  Two\n  three\nmenu:\n  title: Hidden\n---',
      '+++\ntitle = "One"\ndescription = """Two\nthree"""\n[menu]\ntitle = "Hidden"\n+++',
      '{\n  "title": "One",\n  "description": "Two three",\n  "menu": { "title": "Hidden" }\n}',
    ]) {
      for (const format of ['markdown', 'mdx', 'html'])
        assertBlocks(format, `${head}\nFour`, ['One', 'Two three', 'Four']);
    }
  });

  it("is not Astro's code", () => {
    assertBlocks('html', '---\ninterface Props {\n  title: string;\n}\n---\n<p>One</p>', ['One']);
  });
});

for (const format of ['html', 'markdown']) {
  describe(`attributes in ${format}`, () => {
    const reads = (source, ...blocks) => assertBlocks(format, source, blocks);

    it('are read if people see or hear them', () => {
      reads(`<p title='One'>Two.<img class="hidden" ALT="Caf&eacute; {{ hidden }}"></p>`, 'One', 'Two.', 'Café');
      reads('<input value="Hidden" placeholder="One"\n  aria-label="Two">', 'One', 'Two');
      reads('<meta name="description" content="One"><meta name="viewport" content="Hidden">', 'One');
    });

    it('do not cut a sentence in two', () => reads('<p>One <a title="two">three</a> four</p>', 'One two three four'));

    it('are not code, names of files or badges', () => {
      reads('<b :title="hidden" data-title="Hidden" title={hidden}></b><img alt="hidden_1.png">');
      reads('<img src="https://img.shields.io/a" alt="Hidden"><a hreflang="de" title="Hidden"></a>');
    });

    it("are in their element's language", () => {
      assert.deepEqual(tagsOf('<div><img lang="de" alt="Eins"> One <i lang="fr" title="Un"></i></div>', format), [
        'de: Eins',
        'fr: Un',
      ]);
    });

    it('leave out a menu of languages', () => {
      reads('<a href="a">简体中文</a> <a href="b">Português (Brasil)</a> <a href="c">German</a>', 'German');
    });
  });
}

describe('indented lines in a block of HTML in Markdown', () => {
  const reads = (source, ...blocks) => assertBlocks('markdown', source, blocks);

  it('are prose', () => {
    reads(
      '<aside markdown="1">\n\n    One two.\n\n    - Über drei\n\n</aside>\n\nFour',
      'One two.',
      'Über drei',
      'Four',
    );
    reads('<div>\n    <div>\n\n        <p>one</p>\n\n    </div>\n</div>', 'one');
  });

  it('may still be code', () => {
    reads('<details>\n<summary>One</summary>\n\n    npm install hidden\n\n    Foo hidden = 1;\n\n</details>', 'One');
    reads('<div>\n\n    ```\n    a\n\n    Hidden words\n    ```\n\n</div>');
    reads('<p>\nOne</p>\n\n    Hidden words', 'One');
  });
});

describe('comments among JSX', () => {
  const reads = (source, ...blocks) => {
    for (const format of ['javascript', 'typescript']) assertBlocks(format, source, blocks);
  };

  it('are found after tags, text and templates', () => {
    reads("a = <p /* One */>It's http://hidden <b>x</b>{/* Two */}</p>; // Three", 'One', 'Two', 'Three');
    reads("a = <b>{a ? `${b || '<none>'}` : '-'}</b>;\n\n// One", 'One');
  });

  it('are found after what only looks like a tag', () => {
    reads('a = <any>b; // One\nc = <T,>(d) => d / 2 // Two\ne = <List<T> f="g" />\n/* Three */', 'One', 'Two', 'Three');
    reads('a = <div>\n// One', 'One');
  });
});

describe('what is not prose', () => {
  const json = (value) => blocksOf(JSON.stringify(value), 'json');

  it('includes notes under @key', () => {
    assert.deepEqual(json({ a: 'One', '@a': 'Hidden', b: { '@c': { note: 'Hidden' } }, '@me left': 'Two' }), [
      'One',
      'Two',
    ]);
  });

  it('includes messages that are names of files, calls, commands and patterns', () => {
    for (const message of [
      'my-list_{{date}}.txt',
      'f(type(a), *b)',
      'tar -xzf a',
      'main-menu-item',
      '%d{HH:mm} %-5p %c{1} %m%n',
      '^[a-z]+$',
      'dd MMM yyyy',
      '日本語',
    ]) {
      assert.deepEqual(json({ message }), [], message);
    }
  });

  it('does not include messages that look a little like those', () => {
    for (const message of [
      'file(s)',
      'Size (in bytes)',
      'use -f to force it.',
      'E-mail',
      'sign-in',
      'up-to-date',
      'Japanese',
    ]) {
      assert.deepEqual(json({ a: message, b: 'One', c: 'One', d: 'One', e: 'One' })[0], message);
    }
    assert.deepEqual(json({ a: '%s %d %s were not found' }), ['were not found']);
  });

  it('includes all of a file of settings but its wording', () => {
    const workflow =
      'name: One two\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - name: Три\n        run: |\n          echo hidden words';
    assertBlocks('yaml', workflow, ['One two', 'Три']);
    const manifest = {
      name: 'a',
      version: '1.0.0',
      description: 'One two',
      author: 'Hidden Name',
      scripts: { a: 'make all' },
    };
    assert.deepEqual(json(manifest), ['One two']);
    assertBlocks(
      'xml',
      '<project><groupId>hidden</groupId><name>Hidden Name</name><description>One</description></project>',
      ['One'],
    );
    assertBlocks('xml', '<a><b>org.hidden:hidden-core</b><c>%d %p %m%n</c><d>One</d></a>', ['One']);
  });

  it("does not include a locale's strings under the same keys", () => {
    assert.deepEqual(json({ run: 'Run', author: 'Author', scripts: { title: 'Scripts' } }), [
      'Run',
      'Author',
      'Scripts',
    ]);
  });

  it('is told from an empty file', () => {
    assert.ok(readProse('run: make all', 'yaml').hasNonProse);
    assert.ok(!readProse('{ "a": "" }', 'json').hasNonProse);
  });

  it('includes badges, but not other pictures', () => {
    assertBlocks('markdown', '[![Build status][a]][b] ![Hidden](https://a.org/badge.svg) ![One](a.png)', ['One']);
    assertBlocks('markdown', '[![One two three four five](a.png)](b)', ['One two three four five']);
    assertBlocks('asciidoc', 'image:https://img.shields.io/a[Hidden] image:a.png[One]', ['One']);
  });

  it('includes headings that are calls or names, and links to other languages', () => {
    assertBlocks('markdown', '# mdast-util-hidden\n## hidden.call(a, b)\n## File(s)\n[Русский](a) [One](b)', [
      'File(s)',
      'One',
    ]);
  });

  it('includes formulas, bytes and notices in comments', () => {
    const lines = [
      'set(a + b) == c | d',
      'ce b2 cf 8c ce',
      'Copyright (C) 2012 Hidden Name',
      'gcc -o hidden a.c',
      'One if a < b and b > c',
    ];
    assertBlocks('javascript', `//# sourceMappingURL=hidden\n${lines.map((line) => `// ${line}`).join('\n')}`, [
      lines.at(-1),
    ]);
  });

  it('includes commands in quotes, in any format', () => {
    const wordsOf = (text) =>
      blankNonWords(text)
        .match(/\p{L}+/gu)
        .join(' ');
    assert.equal(wordsOf("运行 'java -jar tool.jar name [options]' 即可"), '运行 即可');
    assert.equal(wordsOf('Mit „git pull origin“ oder "ls -la" holen'), 'Mit oder holen');
    assert.equal(wordsOf('It\'s the -f flag, isn\'t "it - so"'), 'It s the f flag isn t it so');
  });
});
