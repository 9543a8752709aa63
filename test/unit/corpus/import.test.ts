import fc from 'fast-check';
import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { InputError } from '../../../src/base/errors';
import { listAsOneLabel, listLabels, readListed } from '../../../src/corpus/folder';
import { readImport, toJsonLines } from '../../../src/corpus/import/formats';
import { corporaFolder } from './folder';

const TEXTS = [
  { label: 'fr', text: 'Où est-il, ce café ?' },
  { label: 'la', text: 'Dixit "veni"; venit.' },
];
const CSV = 'text,label\n"Où est-il, ce café ?",fr\n"Dixit ""veni""; venit.",la\n';
const read = (name, text) => readImport({ name, bytes: Buffer.from(text) });

describe('importing a file', () => {
  for (const [kind, name, text] of [
    ['CSV', 'a.CSV', CSV],
    [
      'CSV with a title, blank rows and other headings',
      'a.csv',
      'My 5" list,,\n\nID, Language ,SENTENCE\n1,fr, "Où est-il, ce café ?"\n,,\n \n2, la ,"Dixit ""veni""; venit."',
    ],
    ['semicolons', 'a.csv', 'sep=;\nLabel;Text\nfr;Où est-il, ce café ?\nla;"Dixit ""veni""; venit."\n'],
    ['plain TSV', 'a.tsv', 'label\ttext\nfr\tOù est-il, ce café ?\nla\tDixit "veni"; venit.\n'],
    ["a spreadsheet's TSV", 'a.txt', 'label\ttext\nfr\t"Où est-il, ce café ?"\nla\t"Dixit ""veni""; venit."\n'],
    [
      'JSON Lines',
      'a.txt',
      `\n${TEXTS.map(({ label, text }) => JSON.stringify({ Text: text, LANG: label })).join(',\n \n')}`,
    ],
    ['a JSON array', 'a.json', JSON.stringify(TEXTS, null, 2)],
    ['fastText', 'a.train', '__label__fr Où est-il, ce café ?\n\nDixit "veni"; venit.\t__label__la\n'],
  ]) {
    it(`reads ${kind}, in any encoding and with any line ends`, () => {
      for (const [encoding, end] of [
        ['utf-8', '\n'],
        ['utf-8', '\r'],
        ['utf-16le', '\r\n'],
        ['cp850', '\r\n'],
      ]) {
        const bytes = iconv.encode(text.replaceAll('\n', end), encoding, { addBOM: end !== '\n' });
        assert.deepEqual(readImport({ name, bytes, encoding: 'cp850' }), { texts: TEXTS, notes: [] });
      }
    });
  }

  it('names the lines that it leaves out, and why', () => {
    const table = 'label,text\nen,"two\nlines"\n,none\nen,\n../x,bad\nen,a,b\nlabel,text\n,nil';
    const { texts, notes } = read('a.csv', table);
    assert.deepEqual(texts, [{ label: 'en', text: 'two\nlines' }]);
    assert.deepEqual(
      notes.map((note) => note.split('. ', 2).join('. ')),
      [
        'a.csv: left out lines 4, 9. There is no label.',
        'a.csv: left out line 5. There is no text.',
        'a.csv: left out line 6. "../x" is unusable',
        'a.csv: left out line 7. There are too many cells',
        'a.csv: left out line 8. It repeats the header.',
      ],
    );
    assert.match(read('a.jsonl', '{"label":1,"text":"a"}\n{"label":"en","te').notes[0], /line 2\. It is not a/);
    assert.match(read('a', '__label__a x\n__label__a __label__b y').notes[0], /line 2\. A sample takes one label/);
  });

  it('names a row above the header that it leaves out', () => {
    const { texts, notes } = read('a.csv', 'Exported,2024-05-01\nlabel,text\nla,Salve');
    assert.deepEqual([texts.length, notes], [1, ['a.csv: left out line 1. It stands above the header.']]);
  });

  it('says which columns it took when that is not plain', () => {
    assert.match(read('a.csv', 'text,author,language\na,b,c').notes[0], /"language" as the label.*"author"/);
    const headless = read('a.tsv', 'Good morning to you\ten\nSalvete omnes\tla');
    assert.deepEqual(
      headless.texts.map(({ label }) => label),
      ['en', 'la'],
    );
    assert.match(headless.notes[0], /column 2 was taken as the label, and the first row as a sample/);
    const foreign = read('a.csv', 'Sprache;Satz\nde;Guten Morgen\nde;Gute Nacht');
    assert.deepEqual(
      foreign.texts.map(({ text }) => text),
      ['Guten Morgen', 'Gute Nacht'],
    );
    assert.match(foreign.notes[0], /the first row as a header/);
  });

  for (const [kind, table, rows] of [
    [
      'a later row that looks like a header',
      'en,Good morning\nla,Salve\nauthor,message\nla,Vale',
      'en:Good morning|la:Salve|author:message|la:Vale',
    ],
    [
      'such a row after labels of its own',
      'Ann,Good morning\nBo,Good night\ntag,word',
      'Ann:Good morning|Bo:Good night|tag:word',
    ],
    ['a header that was sorted among its rows', 'en,Good morning\nlabel,text\nla,Salve', 'en:Good morning|la:Salve'],
    ["Excel's sep= line", 'sep=;\nSprache;Satz\nde;Guten Morgen\nfr;Bonjour, vous', 'de:Guten Morgen|fr:Bonjour, vous'],
    ['sep= and no header', '"sep=|"\nOrc|Gra shak.\nElf|Vaelith, iskuriel', 'Orc:Gra shak.|Elf:Vaelith, iskuriel'],
    ['a quoted line end', 'Sprache,Satz\nde,"Guten\nMorgen"\nde,Gute Nacht', 'de:Guten\nMorgen|de:Gute Nacht'],
    [
      'a first label that is a language',
      'fr,Salut\nen,Good morning\nen,Good night',
      'fr:Salut|en:Good morning|en:Good night',
    ],
    [
      'a first label of its own',
      'Orc,Gra shak\nElf,Vaelith on\nElf,Iskuriel',
      'Orc:Gra shak|Elf:Vaelith on|Elf:Iskuriel',
    ],
    [
      'a first row without spaces',
      'Yue,佢哋喺度食飯\nMan,他们在吃饭\nMan,今天下雨',
      'Yue:佢哋喺度食飯|Man:他们在吃饭|Man:今天下雨',
    ],
    ['a list of words', 'Orc,Zug\nElf,Vaelith\nElf,Mae', 'Orc:Zug|Elf:Vaelith|Elf:Mae'],
    ['a title and empty cells', 'Liste,,\n\nSprache,Wort,\nde,Haus,\nfr,maison,', 'de:Haus|fr:maison'],
    ['headings of several words', 'Tweet text,who\nOh my word,Ann\nIndeed so,Ann', 'Ann:Oh my word|Ann:Indeed so'],
    ['labels longer than their words', 'English,a\nFrench,un\nEnglish,an', 'English:a|French:un|English:an'],
  ]) {
    it(`reads two columns without known headings, with ${kind}`, () => {
      assert.equal(
        read('a.csv', table)
          .texts.map(({ label, text }) => `${label}:${text}`)
          .join('|'),
        rows,
      );
    });
  }

  it('reads such a table when its start ends inside a cell', () => {
    const { texts } = read('a.csv', `Sprache,Satz\n${'de,"Guten\nMorgen, ihr\nalle"\n'.repeat(40)}`);
    assert.deepEqual(texts, Array(40).fill({ label: 'de', text: 'Guten\nMorgen, ihr\nalle' }));
  });

  it('does not let a stray quotation mark swallow rows', () => {
    assert.equal(read('a.tsv', 'label\ttext\nen\t"Go\nla\tI"\n').texts.length, 2);
    assert.equal(read('a.csv', 'label,text\nen,a 5" nail\nla,clavus\n').texts.length, 2);
    for (const rest of ['la,clavus\n', 'la,"clavus"\n']) {
      assert.throws(() => read('a.csv', `label,text\nen,one\nen,"open\n${rest}`), /a\.csv has a quotation.*line 3/);
    }
  });

  it('says so when a TSV can be read with or without quoting', () => {
    assert.match(read('a.tsv', 'text\tlabel\n"a\t\nb"\ten\nab\ten').notes[0], /line 2 was read as text, though/);
  });

  it('refuses a file without labelled text', () => {
    assert.throws(() => read('a.csv', ''), /a\.csv holds no labelled text/);
    assert.throws(() => read('a.csv', 'a,b,c\n1,2,3'), /no header that names a "text" and a "label" column/);
    assert.throws(() => read('a.txt', 'Well, here is prose.\nNo, it is not a table.'), /Add File to Corpus/);
    assert.throws(() => read('a.jsonl', '{"__proto__":{"text":"a","label":"b"}}'), /needs the keys "text" and "label"/);
  });

  it('reads back any table or export', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab,;\t"\' \n\\é{') }).map((middle) => `a${middle}b`);
    const rows = fc.array(fc.record({ label: fc.constantFrom('en', '__proto__', '$(bug)'), text }), { minLength: 1 });
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ';', '\t'), fc.boolean(), (texts, delimiter, isLabelFirst) => {
        const special = new RegExp(`["\n${delimiter}]`);
        const cell = (value) => (special.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
        const table = [{ label: 'label', text: 'text' }, ...texts].map((row) =>
          (isLabelFirst ? [row.label, row.text] : [row.text, row.label]).map(cell).join(delimiter),
        );
        const expected = { texts: texts.map((row) => ({ ...row })), notes: [] };
        const imported = read('a.csv', table.join('\n'));
        const isAmbiguous = delimiter === '\t' && /could open a cell of several lines/.test(imported.notes[0]);
        if (!isAmbiguous) assert.deepEqual(imported, expected);
        const exported = toJsonLines(
          texts.map(({ label, text }) => ({ label, samples: [{ text, path: '', line: 0 }] })),
        );
        assert.deepEqual(read('a.jsonl', exported), expected);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('gives labelled text or an InputError for any jumble', () => {
    const unit = fc.constantFrom(
      'text',
      'label',
      '"text":',
      '"label":',
      '__label__',
      'en',
      'null',
      ...',;\t|"\n\r {}[]:\\\0é\ufeff',
    );
    const start = fc.constantFrom('', 'text,label\n', 'label\ttext\n', '{"text":"a","label":');
    const names = fc.constantFrom('a.csv', 'a.jsonl', 'a');
    fc.assert(
      fc.property(names, start, fc.string({ unit, maxLength: 30 }), (name, a, b) => {
        try {
          assert.ok(read(name, a + b).texts.every(({ label, text }) => label && text.trim()));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('importing a folder', () => {
  const { access } = corporaFolder({ 'en.txt': 'one\ntwo', 'la/a.md': 'unus', 'la/b.png': '\0\0\x01', README: 'no' });
  const readFolder = async (listing) => readImport({ name: 'texts', ...(await readListed(access, listing)) });

  it('takes labels from its layout', async () => {
    const { texts, notes } = await readFolder(await listLabels(access));
    assert.deepEqual(
      texts.map(({ label, text }) => `${label} ${text}`),
      ['en one', 'en two', 'la unus'],
    );
    assert.match(notes.join(), /^la\/b\.png is a binary file/);
  });

  it('gives everything one label if told to', async () => {
    const { texts } = await readFolder(await listAsOneLabel(access, 'x'));
    assert.deepEqual(
      texts.map(({ label, text }) => `${label} ${text}`),
      ['x one', 'x two', 'x unus'],
    );
  });
});
