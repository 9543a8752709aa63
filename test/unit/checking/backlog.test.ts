import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { passagesOf, sortOut } from '../../../src/checking/backlog';
import { checkDocument } from '../../../src/checking/findings';
import { Summary } from '../../../src/checking/summary';
import { SummaryTable, wholePercent } from '../../../src/checking/summary-table';
import { wordCount } from '../../../src/checking/tally';
import { readProse } from '../../../src/formats/read-prose';
import { formatOf } from '../../../src/formats/registry';
import { ENGLISH, FRENCH, GERMAN, lineup } from '../scoring/support';

const builtIn = lineup([]);
function check(file, text, expectation = {}) {
  const format = formatOf(file);
  const document = { text, format, prose: readProse(text, format) };
  return finish(checkDocument(builtIn, document, { language: 'de', isFromPath: true, ...expectation }));
}
const texts = ({ findings }) => findings.map(({ text }) => text);
const numbered = (count, text) => Array.from({ length: count }, (_, index) => text.replace(' ', ` ${index} `));
const page = (...parts) => parts.flat().join('\n\n');
const strings = (...values) => JSON.stringify(values.flat());
const [inEnglish, inFrench, inGerman] = [ENGLISH, FRENCH, GERMAN].map((text) => text.split(' ').length);

describe('a long document that is mostly untranslated', () => {
  const english = numbered(12, ENGLISH);

  it('is one finding with its share, beside those in a third language', () => {
    const { findings, total } = check('a.md', page(GERMAN, english, FRENCH));
    const share = (12 * inEnglish) / (12 * inEnglish + inGerman + inFrench);
    assert.deepEqual([total, findings[0].line, findings[0].share, findings[1].text], [2, 2, share, FRENCH]);
    assert.ok(
      findings[0].message.startsWith(`${wholePercent(share)} of this document is untranslated (12 passages). `),
    );
    assert.deepEqual(texts({ findings: passagesOf(findings) }), [...english, FRENCH]);
  });

  it('is not one if it is short, mostly translated, or a locale file', () => {
    assert.equal(check('a.md', page(english.slice(2))).total, 10);
    assert.equal(check('a.md', page(english, numbered(30, GERMAN))).total, 12);
    assert.equal(check('a.json', strings(english)).total, 12);
  });

  it('stays accepted passage by passage, as it is translated or grows', () => {
    assert.equal(check('a.md', page(GERMAN, english.slice(1)), { accepted: english }).total, 0);
    assert.deepEqual(texts(check('a.md', page(english, ENGLISH), { accepted: english })), [ENGLISH]);
  });
});

describe('an entry of accepted findings', () => {
  const [first, second] = [ENGLISH, 'Nobody knows why they always come so late.'];
  const both = `${first} ${second}`;

  it('holds where its prose is now cut into other findings', () => {
    const mixed = `${ENGLISH} ${GERMAN} ${FRENCH}`;
    assert.deepEqual(check('a.md', mixed, { accepted: [mixed] }).accepted, [ENGLISH, FRENCH]);
    assert.deepEqual(check('a.md', both, { accepted: [first, second] }).accepted, [both]);
  });

  it('does not hold for a part of it elsewhere, or for more than it', () => {
    assert.deepEqual(texts(check('a.md', page(first, GERMAN), { accepted: [both] })), [first]);
    assert.deepEqual(texts(check('a.md', both, { accepted: [first] })), [both]);
  });
});

describe('strings that are marked as untranslated', () => {
  const po = `#, fuzzy\nmsgid "a"\nmsgstr "${ENGLISH}"\n\nmsgid "b"\nmsgstr "${FRENCH}"\n`;

  it('are reported, unless they are to be counted', () => {
    assert.deepEqual(texts(check('a.po', po)), [ENGLISH, FRENCH]);
    const counting = check('a.po', po, { countsUnfinished: true });
    const [{ unfinished, words }] = counting.backlogs;
    assert.deepEqual([texts(counting), unfinished, words.leftOver], [[FRENCH], 1, inEnglish]);
  });
});

describe('a term that is accepted in all files', () => {
  const TERM = 'the little things that matter most';
  const found = (text, terms, more = {}, file = 'a.md') =>
    texts(check(file, text, { acceptedEverywhere: terms, ...more }));

  it('is no finding by itself, in any case, wrapped or with marks around it', () => {
    const text = page(GERMAN, '"The little things\nthat mat*ter* most!"');
    assert.deepEqual([found(text, []).length, found(text, [TERM])], [1, []]);
  });

  it('takes away a finding that it alone causes', () => {
    const text = page(GERMAN, `Neu ist ${TERM} and nothing else at all`);
    assert.deepEqual([found(text, []).length, found(text, [TERM, 'and nothing else at all'])], [1, []]);
    const short = page(GERMAN, `${TERM} App.`);
    assert.deepEqual([found(short, []).length, found(short, [TERM])], [1, []]);
  });

  it('leaves a sentence around it as it was reported, and so accepted', () => {
    const sentence = `We would like to thank you for ${TERM}, and hope to see you again.`;
    assert.deepEqual(found(sentence, [TERM]), [sentence]);
    assert.deepEqual(found(sentence, [TERM], { accepted: [sentence] }), []);
  });

  it('matches only whole words', () => {
    assert.equal(found(`${TERM}ly.`, [TERM, 'ly']).length, 1);
    assert.deepEqual(found(page(GERMAN, '我们每天早上一起去公园散步。'), ['我们每天早上', '一起去公园散步']), []);
  });

  it('does not hide a string of the original that has other words', () => {
    const text = strings(GERMAN, `Open ${TERM}`, TERM);
    const original = { text: strings(ENGLISH, `Open ${TERM}`, TERM), format: 'json' };
    assert.deepEqual(found(text, [TERM], { original }, 'a.json'), [`Open ${TERM}`]);
  });
});

describe('the summary of each locale or folder', () => {
  function rowsOf(...files) {
    const table = new SummaryTable();
    for (const [name, ...rest] of files) table.add(name, name, check(name, ...rest).backlogs);
    return table.rows();
  }
  const percents = ({ shares }) => Object.values(shares).map(wholePercent).join(' ');

  it('shares out the words, with an empty string as an average one', () => {
    const [row] = rowsOf(['de.json', strings(GERMAN, ENGLISH, FRENCH, '', '{0}')]);
    const of = (words) => wholePercent((0.75 * words) / (inGerman + inEnglish + inFrench));
    assert.equal(percents(row), `${of(inGerman)} ${of(inEnglish)} ${of(inFrench)} 0% 25%`);
  });

  it('counts all the garbled text, though its findings are made one', () => {
    const text = page(numbered(12, 'GrÃ¼ne WÃ¤lder'));
    const prose = { chunks: [{ start: 0, text }], tags: [{ start: 0, end: text.length, languages: ['de'] }] };
    const findings = Array.from(text.matchAll(/.+/g), ({ 0: line, index: start }) => {
      return { start, end: start + line.length, text: line, found: null, garbled: { cause: 'UTF-8' } };
    });
    const check = sortOut({ ...prose, language: 'de' }, { language: 'de' }, findings);
    const summary = new Summary();
    summary.add('a.md', check);
    assert.equal(summary.headline(), '1 file: 1 garbled passage.');
    assert.deepEqual(
      [check.total, check.backlogs[0].words],
      [1, { inLanguage: 0, leftOver: 0, otherLanguage: 0, garbled: 24 }],
    );
  });

  for (const [name, text] of Object.entries({
    'de.po':
      'msgid ""\nmsgstr "Language: de_DE\\n"\n\nmsgid "a"\nmsgstr "Haus"\n\nmsgid "b"\nmsgstr ""\n\n#~ msgstr ""',
    'de.xlf':
      '<xliff><file target-language="de-DE"><target>Haus</target><target/><target><x id="a"/></target></file></xliff>',
    'de.resx': '<root><data name="a"><value>Haus</value></data><data name="b"><value></value></data></root>',
    'de.properties': 'a=Haus\n\nb=\n\n',
    'de.strings': '"a" = "Haus";\n"b" = "";',
    'de.yml': 'de:\n  a: Haus\n  b: ""\n',
  })) {
    it(`finds the empty string in ${name}`, () => {
      assert.deepEqual(
        rowsOf([name, text]).map((row) => [row.name, row.shares.empty]),
        [['de', 0.5]],
      );
    });
  }

  it('has a row for a locale that is wholly empty, and none for a language that it cannot judge', () => {
    const rows = rowsOf(['de.json', '[""]'], ['tlh.json', strings(FRENCH), { language: 'tlh' }]);
    assert.deepEqual(rows.map(percents), ['0% 0% 0% 0% 100%']);
  });

  it('does not take short copies for translations in a file of left-overs', () => {
    const text = strings(ENGLISH, 'OK', 'PDF');
    assert.equal(percents(rowsOf(['de.json', text, { original: { text, format: 'json' } }])[0]), '0% 100% 0% 0% 0%');
  });

  it('counts all the strings that one finding stands for', () => {
    assert.equal(percents(rowsOf(['de.json', strings(numbered(20, FRENCH))])[0]), '0% 0% 100% 0% 0%');
  });

  it('shows the work that a baseline hides, but not what is meant everywhere', () => {
    const row = (expectation) => rowsOf(['de.json', strings(GERMAN, ENGLISH), expectation])[0];
    const [baseline, meant] = [row({ accepted: [ENGLISH] }), row({ acceptedEverywhere: [ENGLISH] })];
    assert.deepEqual([baseline.findings, baseline.accepted, baseline.shares], [0, 1, row({}).shares]);
    assert.deepEqual([meant.accepted, meant.shares.inLanguage], [1, 1]);
  });

  it('groups by locale, by each language of a catalogue, or else by top folder, the furthest behind first', () => {
    const unit = (value) => ({ stringUnit: { value } });
    const catalogue = JSON.stringify({ strings: { a: { localizations: { de: unit(GERMAN), fr: unit(ENGLISH) } } } });
    const english = { language: 'en', isFromPath: false };
    const rows = rowsOf(
      ['docs/a/b.md', page(ENGLISH, `<i lang="fr">${FRENCH}</i>`), english],
      ['docs/c.md', ENGLISH, english],
      ['README.md', ENGLISH, english],
      ['de/a.md', page(GERMAN, ENGLISH)],
      ['a.xcstrings', catalogue, { language: null }],
    );
    assert.deepEqual(
      rows.map(({ name, files, findings }) => `${name} ${files.length} ${findings}`),
      ['fr 1 1', 'de 2 1', './ 1 0', 'docs/ 2 0'],
    );
  });

  it('counts words where they are not spaced, and rounds no share to none or all', () => {
    assert.deepEqual(['Don’t stop - 12', '我们每天早上散步'].map(wordCount), [2, 5]);
    assert.deepEqual([0, 0.001, 0.999, 1].map(wholePercent), ['0%', '<1%', '99%', '100%']);
  });
});
