import assert from 'node:assert/strict';
import { InputError } from '../../../src/base/errors';
import { ProseReader, readOriginal, readProse } from '../../../src/formats/read-prose';
import { formatOf } from '../../../src/formats/registry';
import { assertBlocks, blocksOf, maskedText, tagsOf } from './support';

const originalOf = (source, format) => blocksOf(maskedText(readOriginal(source, format), source), 'plain');

describe('messages', () => {
  const prose = (message) => blocksOf(JSON.stringify({ key: message }), 'json').join('|');

  it('lose their placeholders', () => {
    const placeholders =
      '%s %1$d %.2f %(name)s %@ %{name} %NAME% {0} {n, number} {{name}} ${name} $t(key) $NAME$ :name %#@files@ %username (&F)';
    for (const placeholder of placeholders.match(/\{n, number\}|\S+/g)) {
      assert.equal(prose(`One ${placeholder} two`), 'One two', placeholder);
    }
  });

  it('keep what only looks like a placeholder', () => {
    for (const text of ['100% sure', 'eine 50%ige Chance', 'Attention : ici', 'a < b']) assert.equal(prose(text), text);
  });

  it('keep the branches of a plural or select', () => {
    const message = 'I {n, plural, offset:1 =0 {ran} other {{g, select, male {saw {name}} other {{who} hid}}}} today';
    assert.equal(prose(message), 'I ran saw hid today');
    assert.equal(prose('{n, plural, one {One} other {Two'), 'One Two');
  });

  it("keep the branches of Java's choice, and of Symfony's intervals", () => {
    assert.equal(prose('Has {0,choice,-∞#less|0#no files|1<{0,number,integer} files}.'), 'Has less| no files| files.');
    assert.equal(prose('{0} None|]1,Inf[ Many'), 'None| Many');
  });

  it('lose the markup of Sphinx and Markdown', () => {
    assert.equal(prose('``open`` comes before :py:func:`read` and [this](a/b.md)'), 'comes before and [this]');
  });

  it('lose their tags and access keys', () => {
    assert.equal(prose('Sa&ve <a href="x">caf&eacute;</a><br/><0>now</0> <code>hidden</code>'), 'Save café now');
  });
});

describe('JSON', () => {
  it('reads each value as a block, with escapes decoded', () => {
    const source =
      '{\n"a": "\\u00e9t\\u00e9 \\"un\\" \\ud835\\udc00", // hidden\n"b": {"c": ["Two", "Three", 4, null]}}';
    assertBlocks('jsonc', source, ['été "un" 𝐀', 'Two', 'Three']);
  });

  it('reads half-typed files', () => {
    assertBlocks('json', '{"a": "One"\n"b": "Two\n"c": "Three",\n"hidd', ['One', 'Two', 'Three']);
  });

  it('leaves out notes for translators', () => {
    assert.deepEqual(tagsOf('{"@@locale": "de", "a": "Eins", "@a": {"description": "Hidden"}}', 'arb'), ['de: Eins']);
    const placeholders = '"placeholders": {"n": {"content": "$1", "example": "Hidden"}}';
    assertBlocks('json', `{"a": {"description": "Hidden", "message": "Eins", ${placeholders}}}`, ['Eins']);
    assertBlocks('json', '{"a": {"defaultMessage": "Eins", "description": "Hidden"}, "_comment": "Hidden"}', ['Eins']);
    assertBlocks('json', '[{"id": "hidden", "translation": "Eins"}]', ['Eins']);
    assertBlocks('json', '{"a": "Eins", "b": {"message": "Zwei", "comment": ["Hidden"]}}', ['Eins', 'Zwei']);
  });

  it('reads a description that is a message like the rest', () => {
    assertBlocks('json', '{"a": {"title": "Eins", "message": "Zwei", "description": "Drei"}}', [
      'Eins',
      'Zwei',
      'Drei',
    ]);
  });

  it('takes keys that are sentences for the original', () => {
    assert.deepEqual(originalOf('{"Save changes": "Speichern", "menu.open": "Öffnen"}', 'json'), ['Save changes']);
  });
});

describe('YAML', () => {
  it('reads every kind of scalar, but no keys', () => {
    const source = `# hidden\nde:\n  a: One %{count}\n    two\n  "b": 'It''s'\n  c: "caf\\xe9"
  d: &hidden |\n    Three\n    four
  e: [Five, {f: Six}]\n  g: *hidden\n  h: true\n---\n- !hidden Seven`;
    assertBlocks('yaml', source, ['One two', "It's", 'café', 'Three four', 'Five', 'Six', 'Seven']);
  });

  it('leaves out notes for translators', () => {
    assertBlocks('yaml', 'a:\n  description: |\n    Hidden\n  one: Eins\n  other: Zwei\n_comment: Hidden', [
      'Eins',
      'Zwei',
    ]);
    assertBlocks('yaml', '- id: hidden\n  translation: Eins\n- note: Hidden\n  translation: Zwei', ['Eins', 'Zwei']);
    assertBlocks('yaml', 'a: {message: Eins, context: Hidden}\nb:\n  notes:\n  - Hidden\n  message: Zwei', [
      'Eins',
      'Zwei',
    ]);
  });

  it('reads a description that is a message like the rest', () => {
    assertBlocks('yaml', 'de:\n  description: Eins\n  a:\n    one: Zwei\n    note: Drei', ['Eins', 'Zwei', 'Drei']);
  });

  it('reads half-typed files', () => {
    assertBlocks('yaml', 'a: [One\nb: Two\nc: "Three', ['One', 'Two', 'Three']);
  });
});

describe('PO', () => {
  const source = String.raw`msgid ""
msgstr ""
"Language-Team: Hidden\n"
"Language: pt_BR\n"

#. hidden
msgctxt "hidden"
msgid ""
"One"
msgstr "Um par"
"tido \"%s\""

msgid "Two"
msgid_plural "Three"
msgstr[0] "Dois"
msgstr[1] "Três

#~ msgstr "Hidden"`;

  it('reads translations, in the language of the header', () => {
    assertBlocks('po', source, ['Um partido " "', 'Dois', 'Três']);
    assert.deepEqual(tagsOf(source, 'po'), ['pt-BR: Um partido " " Dois Três']);
  });

  it('keeps the source messages as the original', () => {
    assert.deepEqual(originalOf(source, 'po'), ['One', 'Two', 'Three']);
  });

  it('reads a language by its name, or with a script', () => {
    for (const [written, tag] of Object.entries({ German: 'de', 'sr@latin': 'sr-Latn' })) {
      assert.deepEqual(tagsOf(source.replace('pt_BR', written), 'po')[0].split(':')[0], tag);
    }
  });

  it('is not turned off by a header that names no language', () => {
    for (const written of ['', 'LANGUAGE', 'Some dialect']) {
      assert.deepEqual(tagsOf(source.replace('pt_BR', written), 'po'), []);
    }
  });

  it('reads an empty source message that has a context', () => {
    assertBlocks('po', 'msgctxt "a"\nmsgid ""\nmsgstr "Um"', ['Um']);
  });

  it('reads the source messages of a template', () => {
    assertBlocks('pot', source, ['One', 'Two', 'Three']);
  });
});

describe('.properties', () => {
  it('reads values', () => {
    const source =
      '# hidden\n! hidden \\\na.b = Gr\\u00fc\\u00dfe {0}\nc\\ d\\=e:Two con\\\n   tinued\nf Three\\\\\ng\nh=Four';
    assertBlocks('properties', source, ['Grüße', 'Two continued', 'Three\\', 'Four']);
  });
});

describe('XLIFF', () => {
  const unit = (content, attributes = '') => `<trans-unit ${attributes}>${content}</trans-unit>`;
  const file = (...units) =>
    `<xliff><file source-language="en" target-language="de">${units.join('\n')}</file></xliff>`;

  it('reads a plural across its placeholders', () => {
    const target = '<target>{N, plural, =0 {<x id="A"/>} one {ein<x id="A"/>Tag} other {<g id="b">Tag</g>e}}</target>';
    assertBlocks('xliff', file(unit(target)), ['ein Tag Tage']);
  });

  it('leaves out protected text, suggestions and glossaries', () => {
    const target = '<target>Eins<mrk mtype="protected">hidden</mrk>zwei <mrk translate="no">hidden</mrk></target>';
    const match = '<mtc:matches><mtc:match><target>Hidden</target></mtc:match></mtc:matches>';
    assertBlocks('xliff', file(unit(`${match}<seg-source>Hidden</seg-source>${target}`)), ['Eins zwei']);
  });

  it('does not hold what is not to be translated to any language', () => {
    const kept = unit('<target xml:lang="de">One</target>', 'translate="no"');
    const group = `<group translate="no">${unit('<target xml:lang="fr">Deux</target>', 'translate="yes"')}</group>`;
    assert.deepEqual(tagsOf(file(kept, group), 'xliff'), [': One', 'fr: Deux']);
  });

  it('reads its sources as the original, and as its prose until it has targets', () => {
    assert.deepEqual(tagsOf(file(unit('<source>One</source>')), 'xliff'), ['en: One']);
    assert.deepEqual(originalOf(file(unit('<source>One</source><target>Eins</target>')), 'xliff'), ['One']);
  });
});

describe('Android strings', () => {
  it('are read from CDATA and typed items, in the language of tools:locale', () => {
    const source = `<?xml version="1.0"?><!-- a - b --><resources tools:locale="de">
      <string name="a"><![CDATA[<b>Eins</b> zwei]]></string><item type="string" name="b">Drei</item>
      <string name="c">?attr/hidden</string><string-array name="d"><item>Vier</item></string-array></resources>`;
    assertBlocks('xml', source, ['Eins zwei', 'Drei', 'Vier']);
    assert.deepEqual(tagsOf(source, 'xml'), ['de: Eins zwei', 'de: Drei', 'de: Vier']);
  });
});

describe("Qt's .ts", () => {
  const source = `<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS version="2.1" language="de"><context><name>Hidden</name>
    <message numerus="yes"><source>One</source><comment>Hidden</comment>
      <translation><numerusform>%n Eins</numerusform><numerusform>%n Zwei</numerusform></translation></message>
    <message><source>Two</source><translation type="vanished">Hidden</translation></message></context></TS>`;

  it('is told from TypeScript by its content', () => {
    for (const name of ['app_de.ts', 'i18n/de.ts'])
      assertBlocks(formatOf(name, 'typescript'), source, ['Eins', 'Zwei']);
    assert.deepEqual(originalOf(source, 'typescript'), ['One', 'Two']);
    assertBlocks('typescript', '<TS>(a: TS) => a; // One', ['One']);
  });

  it('is read anew when an edit changes what the file is', () => {
    const reader = new ProseReader('typescript');
    reader.read(`x${source}`);
    assert.deepEqual(reader.read(source, { start: 0, end: 0 }), readProse(source, 'qt'));
  });
});

describe("Apple's files", () => {
  it('.strings gives its values, and keys that are sentences as the original', () => {
    const source =
      '/* "a" = "Hidden"; */\n"Save it" = "Caf\\U00e9 \\"%@\\""; // hidden\nkey="Zwei\nDrei";\n"c" = "Vier';
    assertBlocks('strings', source, ['Café " "', 'Zwei Drei', 'Vier']);
    assert.deepEqual(originalOf(source, 'strings'), ['Save it']);
  });

  it('.xcstrings gives each value in its own language', () => {
    const unit = (value) => ({ stringUnit: { state: 'translated', value } });
    const localizations = { de: { variations: { plural: { other: unit('%lld Tage') } } }, en: unit('Days') };
    const source = JSON.stringify({
      sourceLanguage: 'en',
      strings: { 'Some days': { comment: 'Hidden', localizations } },
    });
    assert.deepEqual(tagsOf(source, 'xcstrings'), ['de: Tage', 'en: Days']);
    assert.deepEqual(originalOf(source, 'xcstrings'), ['Some days', 'Days']);
  });
});

describe('Fluent', () => {
  it('reads values, attributes and variants, past an entry that is broken', () => {
    const source = `# Hidden\n-brand = Eins\n    .gender = hidden\na =\n    Zwei { -brand } <b>drei</b>\n    vier
    .title = Fünf { NUMBER($n, style: "hidden") }\n    .accesskey = H\nbroken = { hidden
b = { $n ->\n    [one] Ein Tag\n   *[other] { $n } Tage\n  }\n`;
    assertBlocks('fluent', source, ['Eins', 'Zwei drei vier', 'Fünf', 'Ein Tag Tage']);
  });

  it('takes any space in its syntax for a plain one', () => {
    assertBlocks('fluent', 'a\u00a0= Un {\u202f$n\u00a0} deux\n\t.title = Trois', ['Un deux', 'Trois']);
  });

  it('refuses endless nesting', () => {
    assert.throws(() => readProse(`a = ${'{'.repeat(100_000)}`, 'fluent'), InputError);
  });
});

describe('locale objects', () => {
  it('are source code named for a language in a folder of translations', () => {
    const FILES = {
      'src/locales/fr.ts': 'typescript-locale',
      'C:\\app\\i18n\\pt-BR\\menu.mjs': 'javascript-locale',
      'lang/de/shop.php': 'php-locale',
      'src/i18n/index.ts': 'typescript',
      'docs/de/example.js': 'javascript',
      'i18n/de/tools/build/run.js': 'javascript',
    };
    for (const [path, format] of Object.entries(FILES)) assert.equal(formatOf(path), format, path);
  });

  it('in JavaScript give their values alone', () => {
    const source = `'use strict'; import x from 'hidden'; // Hidden's
      export default { 'hidden': 'L\\'un', b: ["Deux", \`Trois \${n}\`], pattern: /'/, c: 'Qua' +
        'tre', d: (n) => (n === 'hidden' ? 'Cinq' : require('hidden')) };`;
    assertBlocks('javascript-locale', source, ["L'un", 'Deux', 'Trois', 'Quatre', 'Cinq']);
  });

  it('in PHP give their values alone', () => {
    const source = `<?php # Hidden's\n$lang['hidden'] = 'Eins :name'; define('HIDDEN', "Zwei");
      return array('hidden' => 'Drei ' . 'vier', 'b' => array('Fünf'), 'c' => <<<TEXT\n  Sechs\n  TEXT);`;
    assertBlocks('php-locale', source, ['Eins', 'Zwei', 'Drei vier', 'Fünf', 'Sechs']);
  });
});

describe('the strings of a locale file', () => {
  it('stand alone, as paragraphs do not', () => {
    assert.equal(readProse('<resources><string>Eins</string></resources>', 'xml').standalone, true);
    assert.ok(!readProse('<p>Eins</p>', 'xml').standalone);
  });
});
