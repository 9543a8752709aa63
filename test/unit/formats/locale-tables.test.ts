import assert from 'node:assert/strict';
import { readOriginal } from '../../../src/formats/read-prose';
import { formatByContent, formatOf } from '../../../src/formats/registry';
import { assertBlocks, blocksOf, maskedText, tagsOf } from './support';

const originalOf = (source, format) => blocksOf(maskedText(readOriginal(source, format), source), 'plain');

describe('a file that may hold strings or settings', () => {
  it('is a locale where its path names a language', () => {
    for (const [path, id, format] of [
      ['i18n/de.toml', 'toml', 'toml-locale'],
      ['active.pt-BR.toml', 'plaintext', 'toml-locale'],
      ['options/locale/locale_de-DE.ini', 'ini', 'ini-locale'],
      ['C:\\site\\language\\de-DE\\com_shop.ini', 'ini', 'ini-locale'],
      ['texts/de_DE.lang', 'plaintext', 'lang'],
      ['Locales/deDE.lua', 'lua', 'lua-locale'],
      ['app/locales/es.py', 'python', 'python-locale'],
      ['i18n/de_DE.csv', 'csv', 'table'],
      ['de.lproj/Localizable.stringsdict', 'xml', 'stringsdict'],
    ]) {
      assert.equal(formatOf(path), format, path);
      assert.equal(formatOf(path, id), format, path);
    }
  });

  it('is none otherwise', () => {
    for (const [format, paths] of Object.entries({
      toml: 'Cargo.toml pyproject.toml uv.toml docs/de/book.toml i18n/config.toml',
      unknown: 'tox.ini php.ini my.ini data/de.csv sales.tsv',
      python: 'i18n/utils.py search/de.py conf/locale/de/formats.py locales/de/__init__.py',
      lua: 'lua/init.lua lang/go.lua',
    })) {
      for (const path of paths.split(' ')) assert.equal(formatOf(path), format, path);
    }
  });
});

describe('TOML locales', () => {
  const reads = (source, ...blocks) => assertBlocks('toml-locale', source, blocks);

  it('give their strings of every kind', () => {
    reads('# Hidden\n"hidden key" = "Caf\\u00e9 # one" # hidden\na.b = \'Two "three"\'', 'Café # one', 'Two "three"');
    reads('a = """\nOne "two" \\\n   three"""\nb = \'\'\'It\'s\nfour\'\'\'', 'One "two" three', "It's four");
    reads(
      '[["hidden key"]]\na = [\n  "One", # hidden\n  { "hidden key" = "Two", b = 1 },\n]\nc = "Three"',
      'One',
      'Two',
      'Three',
    );
  });

  it("leave out go-i18n's notes", () => {
    reads('[a]\ndescription = "Hidden"\nhash = "Hidden"\none = "One {{.N}}"\nother = "Two"', 'One', 'Two');
    reads('[a]\ntitle = "One"\ndescription = "Two"', 'One', 'Two');
  });

  it('go on after a mistake', () => reads('a = "One\nb = = \n[c\nd = "Two"', 'One', 'Two'));
});

describe('INI and .lang locales', () => {
  it('give their values', () => {
    const source =
      '; a = Hidden\n[hidden]\nHidden key = One; two\nB="Say "_QQ_"three"_QQ_"" ; hidden\nc = `Four`\nAuthor=Hidden';
    assertBlocks('ini-locale', source, ['One; two', 'Say "three"', 'Four']);
  });

  it('give values of several lines', () => {
    assertBlocks('ini-locale', 'a = One\n  two\nb = """Three\nc = four"""\n  d = Five', [
      'One two',
      'Three c = four',
      'Five',
    ]);
  });

  it("lose Minecraft's colours and comments", () => {
    assertBlocks('lang', '## a=Hidden\nitem.a.name=§aOne §ltwo %1$s\t#hidden', ['One two']);
  });

  it('are not the grammars that share the extension', () => {
    assertBlocks('lang', '<language\n  name="Hidden words">', []);
  });
});

describe('tables of translations', () => {
  const rows = [
    ['key', 'Notes', 'en', 'de_DE', 'French'],
    ['hidden', 'Hidden', 'One', '"Eins, ""zwei""\ndrei"', 'Un'],
    ['hidden', '', 'Two', '', 'Deux'],
  ];
  const expected = ['en: One', 'de-DE: Eins, "zwei" drei', 'fr: Un', 'en: Two', 'fr: Deux'];

  it('hold each column to its language, whatever the delimiter', () => {
    for (const delimiter of ',;\t') {
      const source = rows.map((row) => row.join(delimiter)).join('\r\n');
      assert.deepEqual(tagsOf(source, 'unknown'), expected);
      assert.deepEqual(tagsOf(`\ufeffsep=${delimiter}\nMy strings${delimiter}\n\n${source}\n`, 'unknown'), expected);
      assert.deepEqual(originalOf(source, 'unknown'), ['One', 'Two']);
    }
  });

  it('know the headings of the usual tools', () => {
    assert.deepEqual(tagsOf('Key,Id,English(en),Chinese (Traditional)\na,b,One,一', 'unknown'), [
      'en: One',
      'zh-Hant: 一',
    ]);
    assert.deepEqual(tagsOf('id,EN,DE,id\na,One,Eins,Satu', 'unknown'), ['en: One', 'de: Eins', 'id: Satu']);
    assert.deepEqual(tagsOf('source,text_de\nOne two,Eins', 'unknown'), ['de: Eins']);
    assert.deepEqual(originalOf('source,text_de\nOne two,Eins', 'unknown'), ['One two']);
  });

  it('may be pairs, in a file that is named for its language', () => {
    assertBlocks('table', '"One two","Eins zwei",module\n"Half" typed,"Drei', ['Eins zwei', '"Drei']);
    assert.deepEqual(originalOf('"One two","Eins zwei"', 'table'), ['One two']);
    assertBlocks('table', 'key;source;translation\na;One;Eins', ['Eins']);
  });

  it('are not tables of data, or text', () => {
    for (const header of [
      'id,name,city',
      'id,lat,lon',
      'no,to,is',
      'id,name,age,city,English',
      'name,de,to',
      'German',
    ]) {
      assert.equal(formatByContent(`${header}\n1,2,3`, 'unknown'), 'unknown', header);
    }
  });
});

describe('.stringsdict', () => {
  it('gives its plurals, but not its rules', () => {
    const entries = Object.entries({
      NSStringLocalizedFormatKey: 'One %#@files@',
      NSStringFormatSpecTypeKey: 'NSStringPluralRuleType',
      NSStringFormatValueTypeKey: 'lld',
      other: '%lld two &amp; three',
    }).map(([key, value]) => `<key>${key}</key>\n<string>${value}</string>\n`);
    const source = `<plist version="1.0"><dict><key>Hidden key</key><dict>${entries.join('')}</dict></dict></plist>`;
    assertBlocks('stringsdict', source, ['One', 'two & three']);
    assert.equal(formatByContent(source, 'xml'), 'stringsdict');
  });
});

describe('tables in Python and Lua', () => {
  it("give Python's values, but not its keys, comments or docstrings", () => {
    const source = `"""Hidden."""
# "Hidden"
A = {
    "hidden key": u"One {n}",
    'b': ("Two "
          'three'),
    "c":
        """Four
five""",
    "d": [f'Six', _("hidden"), r"hidden"],
}
def f(n):
    """Hidden."""
    return "Seven" if n == "hidden" else A["hidden"]`;
    assertBlocks('python-locale', source, ['One', 'Two three', 'Four five', 'Six', 'Seven']);
  });

  it("give Lua's", () => {
    const source = `local L = New("hidden") -- "Hidden"
--[==[ a = "Hidden" ]==]
L["Hidden key"] = "One " .. "two"
L.b = L["Hidden key"]
return { c = [[Three "four"]], ["hidden"] = { 'Five', "Six" } }`;
    assertBlocks('lua-locale', source, ['One two', 'Three "four"', 'Five', 'Six']);
  });
});
