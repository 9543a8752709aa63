import fc from 'fast-check';
import assert from 'node:assert/strict';
import { declareLanguages } from '../../../../src/checking/declaring/declare';
import { describeDeclared } from '../../../../src/checking/declaring/outcome';
import { applyEdits } from '../../../../src/text/prose';
import { blocksOf, malformedSources } from '../../formats/support';

/** Declares what stands between « and ». */
function declared(format, marked, language = 'la') {
  let source = '';
  const passages = [];
  marked.split(/[«»]/).forEach((part, index) => {
    if (index % 2 === 1) passages.push({ start: source.length, end: source.length + part.length, language });
    source += part;
  });
  const outcome = declareLanguages(source, format, passages);
  return { ...outcome, text: applyEdits(source, outcome.edits) };
}

const declare = (format, marked, language?) => declared(format, marked, language).text;

function examples(format, cases) {
  describe(`declaring a language in ${format}`, () => {
    for (const [title, marked, expected = marked.replace(/[«»]/g, ''), language] of cases) {
      it(title, () => assert.equal(declare(format, marked, language), expected));
    }
  });
}

const span = (text) => `<span lang="la">${text}</span>`;

for (const format of ['html', 'markdown', 'mdx']) {
  examples(format, [
    [
      'writes nothing in front matter',
      '---\ntitle: «Ars longa»\ndescription: So «vita brevis»\n---\n\n<p>So it is</p>',
    ],
    ["writes nothing in TOML's front matter", '+++\ntitle = "<b>«Ars longa»</b> it is"\n+++\n'],
    ['writes nothing in an attribute', '<p>So <a title="«ars longa»">it</a> is <img alt="so «vita brevis»"></p>'],
    ['writes nothing in the attribute of a tag that parsers disagree on', '<p>So <img a={ alt="«ars longa»"> is</p>'],
    ['writes nothing in a description', '<meta name="description" content="«Ars longa»">'],
  ]);
}

describe('declaring a language beside attributes and front matter', () => {
  it('tags the body of a passage that begins in front matter', () => {
    assert.equal(
      declare('markdown', '---\ntitle: «Ars\n---\n\nVita brevis»'),
      `---\ntitle: Ars\n---\n\n${span('Vita brevis')}`,
    );
  });

  it("does not give an element's language to its title", () => {
    assert.equal(declare('html', '<p title="So it is">«Ars»</p>'), `<p title="So it is">${span('Ars')}</p>`);
  });

  it('leaves prose that is indented in a block of HTML, which some take for code', () => {
    assert.deepEqual(declared('markdown', '<div markdown="1">\n\n    «Ars longa est.»\n\n</div>').left, ['place']);
  });

  it('never changes a value, wherever a passage begins and ends', () => {
    const values = ['Alpha beta', 'Gamma > delta', 'Zeta *eta* theta', 'Iota'];
    const source =
      `---\ntitle: ${values[0]}\n---\n\nOne <a title="${values[1]}">two</a> ` +
      `<img\nalt='${values[2]}'>\n\n<p title="${values[3]}">Three</p>\n`;
    const offset = fc.nat(source.length);
    const property = fc.property(fc.constantFrom('html', 'markdown', 'mdx'), offset, offset, (format, one, other) => {
      const passage = { start: Math.min(one, other), end: Math.max(one, other), language: 'la' };
      const text = applyEdits(source, declareLanguages(source, format, [passage]).edits);
      for (const kept of [`---\ntitle: ${values[0]}\n---\n`, `"${values[1]}"`, `'${values[2]}'`, `"${values[3]}"`]) {
        assert.ok(text.includes(kept), text);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

examples('html', [
  [
    'wraps a phrase',
    '<p>He said «ars longa» and «vita brevis».</p>',
    `<p>He said ${span('ars longa')} and ${span('vita brevis')}.</p>`,
  ],
  [
    'tags an element that holds nothing else',
    '<p>So <i class="x">«ars longa»</i></p>',
    '<p>So <i lang="la" class="x">ars longa</i></p>',
  ],
  ['mends a wrong tag', "<p lang='de' xml:lang=de>«Ars longa.»</p>", '<p lang="la" xml:lang="la">Ars longa.</p>'],
  [
    'grows over an element that it starts in',
    '<p>So <b>«ars</b> longa» it is</p>',
    `<p>So ${span('<b>ars</b> longa')} it is</p>`,
  ],
  [
    'is cut at an element that holds more',
    '<p><b>So «ars</b> longa» it is</p>',
    `<p><b>So ${span('ars')}</b> ${span('longa')} it is</p>`,
  ],
  ['takes in all of an entity', '<p>So «ars vit&»aelig; it is</p>', `<p>So ${span('ars vit&aelig;')} it is</p>`],
  [
    "stays within a template's branches",
    '<p>So «ars {% if a %}longa»{% endif %}</p>',
    `<p>So ${span('ars')} {% if a %}${span('longa')}{% endif %}</p>`,
  ],
  ['puts no element in a title', '<title>On «ars longa»</title>'],
  ['tags a title', '<title>«Ars longa»</title>', '<title lang="la">Ars longa</title>'],
  ['puts no element in a drawing', '<svg><text>So «ars longa»</text></svg>'],
  ['takes no value for an attribute', '<p class="a lang=b">«Ars»</p>', '<p lang="la" class="a lang=b">Ars</p>'],
  ['leaves a language that is computed', '<p :lang="a">«Ars»</p>', `<p :lang="a">${span('Ars')}</p>`],
  ["leaves a translation's key", '<p>{% blocktrans %}So «ars»{% endblocktrans %}</p><p v-t>So «ars»</p>'],
  ['leaves text that a template may put anywhere', '{% block title %}«Ars longa»{% endblock %}'],
  ["leaves a component's text, and a script's", '<Note>«Ars»</Note><p>{a ? "«ars longa»" : ""}</p>'],
]);

examples('xml', [
  [
    "uses TEI's element",
    '<TEI><p>So «ars longa»</p></TEI>',
    '<TEI><p>So <foreign xml:lang="la">ars longa</foreign></p></TEI>',
  ],
  [
    "uses DocBook's",
    '<chapter><para>So «ars»</para></chapter>',
    '<chapter><para>So <foreignphrase xml:lang="la">ars</foreignphrase></para></chapter>',
  ],
  [
    "uses DITA's",
    '<task><taskbody><cmd>So «ars»</cmd></taskbody></task>',
    '<task><taskbody><cmd>So <ph xml:lang="la">ars</ph></cmd></taskbody></task>',
  ],
  ['adds nothing to a schema that it does not know', '<book><title>So «ars»</title><b>«longa»</b></book>'],
  ['leaves a locale file alone', '<resources><string>«Ars longa»</string></resources>'],
]);

examples('markdown', [
  ['goes around emphasis', 'So *«ars longa»*, he said', `So ${span('*ars longa*')}, he said`],
  [
    'runs over lines, code and links',
    '> «Ars `x`\n> [longa](a.md) est.» Yes.',
    `> ${span('Ars `x`')}\n> ${span('[longa](a.md) est.')} Yes.`,
  ],
  [
    'stays in a heading and a cell',
    `## «Ars» {#a}\n\n| ${'a'.repeat(80)} | «longa» |\n| - | - |`,
    `## ${span('Ars')} {#a}\n\n| ${'a'.repeat(80)} | ${span('longa')} |\n| - | - |`,
  ],
  ["leaves a page's title, and a heading that a link names", '# «Ars»\n\n## «Vita brevis»\n\nSee [vita brevis].'],
  ['leaves a table whose columns would move', '| a | «longa» |\n| - | - |\n\na   b\n--- ---\n«ars» b'],
  ['goes around an image', 'So ![«Ars longa»](a.png)', `So ${span('![Ars longa](a.png)')}`],
  ['puts no tag where Pandoc would take it for the end of an address', '«Ars [longa](https://a.org/b)。»'],
  ['leaves a figure', '![«Ars longa»](a.png)'],
  ["leaves a box's title", '!!! note "«Ars longa»"\n    Yes.\n\n::: tip «Ars longa»\nYes.\n:::'],
  ["leaves a shortcode's content", '{{< note >}}\n\n«Ars longa»\n\n{{< /note >}}'],
  ["stays within a template's branches", '«Ars {% else %} longa»', `${span('Ars')} {% else %} ${span('longa')}`],
  ['keeps an apostrophe with its word', "API'«ye» `a`'«ye»", `${span("API'ye")} ${span("`a`'ye")}`],
  ['tags an element in a block of HTML', '<div>\n<p>«Ars»</p>\n</div>', '<div>\n<p lang="la">Ars</p>\n</div>'],
  ['goes around a link that is looked up by its text', '[«Ars longa»][]', span('[Ars longa][]')],
  ['keeps a link that is looked up by its text', '[On «ars longa»]\n\n[On ars longa]: a.md'],
  [
    'leaves out what would undo emphasis, and no more',
    'a**«ars» is**b and «longa»',
    `a**ars is**b and ${span('longa')}`,
  ],
]);

examples('mdx', [
  ['keeps its paragraph by the full stop', '«Ars longa.»', `${span('Ars longa')}.`],
  ['leaves a paragraph that would be nothing else', '«Ars longa» {a}'],
  ['does not cross emphasis', '**So «ars** longa» it is', `**So ${span('ars')}** ${span('longa')} it is`],
  ['enters a component that holds paragraphs', '<Note>\n«Ars.»\n</Note>', `<Note>\n${span('Ars')}.\n</Note>`],
]);

const article = (preamble, body) =>
  `\\documentclass{article}\n${preamble}\\begin{document}\n${body}\n\\end{document}\n`;
const BABEL = '\\usepackage[english]{babel}\n';

examples('latex', [
  [
    'loads the language, and leaves the main one',
    article(BABEL, 'So «ars longa» and «vita».'),
    article(
      `${BABEL}\\babelprovide[import]{latin}\n`,
      'So \\foreignlanguage{latin}{ars longa} and \\foreignlanguage{latin}{vita}.',
    ),
  ],
  [
    'loads babel',
    article('', '«Ars»'),
    article(`${BABEL}\\babelprovide[import]{latin}\n`, '\\foreignlanguage{latin}{Ars}'),
  ],
  [
    'uses the name that is loaded',
    article('\\usepackage[ngerman,english]{babel}\n', '«Gru\\»ss{}'),
    article('\\usepackage[ngerman,english]{babel}\n', '\\foreignlanguage{ngerman}{Gru\\ss{}}'),
    'de',
  ],
  [
    'follows polyglossia',
    article('\\usepackage{polyglossia}\n', '«Ars»'),
    article('\\usepackage{polyglossia}\n\\setotherlanguage{latin}\n', '\\textlang{latin}{Ars}'),
  ],
  ['leaves a chapter, as its main file may lack babel', 'So «ars longa».'],
  ['leaves a document that reads its preamble from elsewhere', article('\\input{a}\n', '«Ars»')],
  ['leaves a document whose macros look for a character', article('\\def\\a#1.{#1}\n', '\\a So «ars.»')],
  ['leaves a language that babel cannot load', article(BABEL, '«Ars»'), undefined, 'tpi'],
  ['leaves a title, and the argument of an unknown command', article(BABEL, '\\section{«Ars»}\\foo{a}{«ars»}')],
  [
    'uses a language that a chapter already does',
    '\\foreignlanguage{latin}{Ars} and «vita»',
    '\\foreignlanguage{latin}{Ars} and \\foreignlanguage{latin}{vita}',
  ],
  ...[
    [
      'nests with groups',
      'So \\emph{«ars} longa» \\textbf{«vita»}',
      'So \\foreignlanguage{latin}{\\emph{ars} longa} \\foreignlanguage{latin}{\\textbf{vita}}',
    ],
    [
      "stays out of a command's other arguments",
      '«Ars \\href{a}{longa» is}',
      '\\foreignlanguage{latin}{Ars} \\href{a}{\\foreignlanguage{latin}{longa} is}',
    ],
    [
      'keeps verbatim out of its argument',
      '«Ars \\verb|}| longa»',
      '\\foreignlanguage{latin}{Ars} \\verb|}| \\foreignlanguage{latin}{longa}',
    ],
  ].map(([title, ...bodies]) => [
    title,
    ...bodies.map((body) => article('\\usepackage[latin,english]{babel}\n', body)),
  ]),
]);

examples('typst', [
  ['stays inside emphasis', 'So _«ars_ longa» it is', 'So _#text(lang: "la")[ars]_ #text(lang: "la")[longa] it is'],
  ["keeps a term's colon", '/ «Ars: longa»', '/ #text(lang: "la")[Ars]: #text(lang: "la")[longa]'],
  [
    'leaves a string, and content that a function may look into',
    '#quote("«Ars est longa»") #f[«ars»] #{ [«ars»].text }',
  ],
  ['leaves a document whose rules look into content', '#show heading: it => it.body.text\n= «Ars»'],
  ['leaves a document that gives `text` another meaning', '#let f(text) = [«Ars» #text]'],
  ['ends its call before a bracket', 'So «ars»(1)', 'So #text(lang: "la")[ars];(1)'],
]);

const ROLE = '.. role:: language-la\n\n';

examples('rst', [
  [
    'defines its role after the fields',
    ':orphan:\n\nSo «ars\nlonga».',
    `:orphan:\n\n${ROLE}So :language-la:\`ars\nlonga\`.`,
  ],
  [
    'goes between other markup',
    `${ROLE}«Ars \`\`x\`\` longa.»`,
    `${ROLE}:language-la:\`Ars\` \`\`x\`\` :language-la:\`longa.\``,
  ],
  ['defines its role below an indented block', '   Quoted\n\n«Ars»', `   Quoted\n\n${ROLE}:language-la:\`Ars\``],
  ['keeps the line ends', '«Ars»\r\n', '.. role:: language-la\r\n\r\n:language-la:`Ars`\r\n'],
  ['keeps a bare link one', `${ROLE}«Ars http://a.org»`, `${ROLE}:language-la:\`Ars\` http://a.org`],
  ['leaves a table of comma-separated values', '.. csv-table::\n\n   "«Ars longa»", "a"\n'],
  ['leaves a title as long as its underline', '«Ars longa»\n=========\n'],
]);

examples('org', [
  ['stays inside emphasis', 'So /«ars»/ it is', 'So /@@html:<span lang="la">@@ars@@html:</span>@@/ it is'],
]);

examples('vtt', [
  [
    'wraps a cue',
    'WEBVTT\n\n00:00.000 --> 00:04.000\n<v Ann>«Ars longa.»',
    'WEBVTT\n\n00:00.000 --> 00:04.000\n<v Ann><lang la>Ars longa.</lang>',
  ],
]);

describe('declaring a language in a notebook', () => {
  it('edits the strings of its Markdown cells, and leaves its code', () => {
    const notebook = (...lines) =>
      JSON.stringify(
        {
          cells: [
            { cell_type: 'markdown', source: lines },
            { cell_type: 'code', source: '# «ars»' },
          ],
        },
        null,
        1,
      ).replaceAll('æ', '\\u00e6');
    const { text, left } = declared('notebook', notebook('"So" «ars\n', 'longa»\n', '\n', '«Æ vitæ»'));
    assert.equal(
      text,
      notebook('"So" <span lang="la">ars\n', 'longa</span>\n', '\n', span('Æ vitæ')).replace(/[«»]/g, ''),
    );
    assert.deepEqual(left, ['format']);
  });
});

describe('what is not declared', () => {
  it('is counted by its reason', () => {
    const left = [
      declared('plain', '«ars» and «vita»'),
      declared('markdown', '# «Ars»'),
      declared('markdown', '«Ars»', ''),
      declared('latex', '«Ars»'),
    ].flatMap((outcome) => outcome.left);
    assert.deepEqual(describeDeclared(1, left), [
      'Declared the language of 1 passage.',
      'Left 1 passage: a tag there might change how the document is built.',
      'Left 1 passage: the preamble is in another file, and may not load the language.',
      'Left 1 passage: the language has no tag that the format knows.',
      'Left 2 passages: the format has no safe way to declare a language.',
    ]);
  });
});

examples('plain', [['is not possible', 'So «ars longa».']]);

describe('declaring a language in malformed text', () => {
  for (const format of ['html', 'xml', 'markdown', 'mdx', 'latex', 'typst', 'rst', 'org', 'vtt'] as const) {
    it(`leaves the words of ${format} as they are`, () => {
      const letters = (source) => blocksOf(source, format).join('').replace(/\P{L}/gu, '');
      const property = fc.property(malformedSources, malformedSources, (before, after) => {
        assert.equal(letters(declare(format, `${before}«ars longa»${after}`)), letters(`${before}ars longa${after}`));
      });
      fc.assert(property, { seed: 1, numRuns: 100 });
    });
  }
});
