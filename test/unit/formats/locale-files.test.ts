import assert from 'node:assert/strict';
import { assertBlocks, blocksOf, tagsOf } from './support';

describe('messages', () => {
  const prose = (message) => blocksOf(JSON.stringify({ key: message }), 'json').join('|');

  it('lose their placeholders', () => {
    const placeholders =
      '%s %1$d %.2f %(name)s %@ %{name} %NAME% {0} {n, number} {{name}} ${name} $t(key) $NAME$ :name';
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
    assertBlocks('web-extension-messages', '{"a": {"description": "Hidden", "message": "Eins"}}', ['Eins']);
  });
});

describe('YAML', () => {
  it('reads every kind of scalar, but no keys', () => {
    const source = `# hidden\nde:\n  a: One %{count}\n    two\n  "b": 'It''s'\n  c: "caf\\xe9"
  d: &hidden |\n    Three\n    four
  e: [Five, {f: Six}]\n  g: *hidden\n  h: true\n---\n- !hidden Seven`;
    assertBlocks('yaml', source, ['One two', "It's", 'café', 'Three four', 'Five', 'Six', 'Seven']);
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
