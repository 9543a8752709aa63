import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { expectationsFrom } from '../../../src/checking/expected-language';
import { checkDocument } from '../../../src/checking/findings';
import { readProse } from '../../../src/formats/read-prose';
import { formatOf } from '../../../src/formats/registry';
import {
  corpora,
  corpus,
  ENGLISH,
  FRENCH,
  GERMAN,
  LATIN,
  lineup,
  paragraphs,
  withParameters,
} from '../scoring/support';

const builtIn = lineup([]);
function checkWith(text, file, expectation, given = builtIn) {
  const format = formatOf(file);
  return finish(checkDocument(given, { text, format, prose: readProse(text, format) }, expectation));
}
const check = (text, file, language, given?) => checkWith(text, file, { language }, given).findings;
const strays = (text, ...rest) => check(text, ...rest).map(({ start, end, found }) => [found, text.slice(start, end)]);

describe('the expected language', () => {
  it('comes from the last glob that matches', () => {
    const expectationOf = expectationsFrom({ '*.md': 'en', 'docs/**': 'path', 'docs/old/**': 'off', '*.html': 'tags' });
    assert.deepEqual(
      ['a/b.md', 'docs/fr/b.md', 'docs/b.md', 'docs/old/b.md', 'x.html', 'x.txt'].map((path) => expectationOf(path)),
      [
        { language: 'en' },
        { language: 'fr', isFromPath: true },
        { language: null, isFromPath: true },
        undefined,
        { language: null },
        undefined,
      ],
    );
  });

  it("is the path's, whatever comment for a spell checker was copied from the original", () => {
    const found = (head, name = 'a.md', body = `${GERMAN}\n\n${ENGLISH}`) =>
      checkWith(`${head}\n\n${body}`, name, { language: 'de', isFromPath: true }).findings.map(({ found }) => found);
    assert.deepEqual(found('<!-- cspell:locale en -->'), ['en']);
    assert.deepEqual(found('% LTeX: language=en-US', 'a.tex'), ['en']);
    assert.deepEqual(found('<!-- cspell:locale en -->', 'a.md', `${GERMAN} <i lang="en">${ENGLISH}</i>`), []);
    assert.deepEqual(found('<!-- cspell:locale de,en -->'), []);
    assert.deepEqual(found('', 'a.md', `${GERMAN}\n\n<!-- LTeX: language=en-US -->\n${ENGLISH}`), []);
  });

  it('holds for a page whose root declares no language', () => {
    for (const root of ['html lang="" xml:lang=""', 'html lang="{{ page.lang }}"', 'html translate="no"']) {
      assert.deepEqual(strays(`<${root}><p>${FRENCH}</p><p lang="">${LATIN}</p>`, 'a.html', 'en'), [['fr', FRENCH]]);
    }
    assert.deepEqual(strays(`<book xml:lang=""><para>${FRENCH}</para></book>`, 'a.xml', 'en'), [['fr', FRENCH]]);
  });

  it('does not hold for a line that cSpell is told to pass over', () => {
    const text = `<!-- cspell:disable-next-line -->\r\n${FRENCH}\r\n\r\n${GERMAN} <!-- cSpell:disable-line -->`;
    assert.deepEqual(strays(`${text}\n\n${LATIN}`, 'a.md', 'en'), [['la', LATIN]]);
  });

  it('finds an untranslated string, with its place', () => {
    const text = `{\r\n  "a": "${GERMAN}",\r\n  "b": "Your changes could not be saved",\r\n  "c": "Download"}`;
    const [finding, ...others] = check(text, 'de.json', 'de');
    assert.deepEqual(others, []);
    assert.deepEqual([finding.line, finding.column, finding.endLine, finding.endColumn], [2, 8, 2, 39]);
    assert.equal(finding.message, 'Expected German, but this reads as English: "Your changes could not be saved"');
  });

  it('quotes a string with its placeholders, but keeps its prose to accept', () => {
    const [{ message, text }] = check(JSON.stringify([GERMAN, 'Welcome back, {name}, to your list']), 'de.json', 'de');
    assert.match(message, /"Welcome back, \{name\}, to your list"$/);
    assert.doesNotMatch(text, /name/);
  });

  it('joins neighbouring sentences, and reads a wrapped one whole', () => {
    const wrapped = FRENCH.replace(' pendant', '\npendant');
    assert.deepEqual(strays(`${ENGLISH} ${wrapped} ${FRENCH} ${ENGLISH}`, 'a.md', 'en-GB'), [
      ['fr', `${wrapped} ${FRENCH}`],
    ]);
  });

  it('passes over formulas, acronyms and names, but not a language that is not built in', () => {
    const names = 'Giuseppe Verdi, Wisława Szymborska, Zhang Heng, Pablo Neruda';
    const coptic = 'ⲛϣⲏⲣⲉ ⲁⲩⲃⲱⲕ ⲉⲡⲉⲓⲉⲣⲟ ⲙⲛ ⲡⲉⲩⲉⲓⲱⲧ ⲙⲡⲛⲁⲩ ⲛⲣⲟⲩϩⲉ';
    assert.deepEqual(strays(`k(x, x′) = Σ h(x)·h(x′)\n\nSRT, XLIFF, TSV\n\n${names}\n\n${coptic}`, 'a.txt', 'en'), [
      [null, coptic],
    ]);
  });

  it('holds a tagged passage to its tag', () => {
    const text = `<p>${ENGLISH}</p><p lang="la">${LATIN}</p>
      <p lang="de">${FRENCH}</p><p lang="tlh">${GERMAN}</p><p>${LATIN}</p>`;
    assert.deepEqual(strays(text, 'a.html', 'en'), [
      ['fr', FRENCH],
      ['la', LATIN],
    ]);
    assert.deepEqual(strays(text, 'a.html', null), [['fr', FRENCH]]);
  });

  it('knows stray languages that the workspace has no label for', () => {
    assert.deepEqual(strays(`${ENGLISH} ${GERMAN}`, 'a.txt', 'en', lineup(corpora('en'))), [['de', GERMAN]]);
  });

  it("can be a label of the user's own, which does not lose to a built-in neighbour", () => {
    const own = lineup([corpus('Valencian', paragraphs('ca').slice(0, 8)), ...corpora('en')]);
    assert.deepEqual(strays(`${paragraphs('ca').at(-1)} ${ENGLISH}`, 'a.txt', 'Valencian', own), [['en', ENGLISH]]);
  });

  it('needs a clear lead for another language, so that text which a close relative shares passes', () => {
    const shared = 'Saya tinggal di rumah besar dengan ibu saya.';
    const found = () => ['id', 'ms'].flatMap((language) => strays(shared, 'a.md', language));
    assert.deepEqual(found(), []);
    assert.ok(withParameters('check', { leastOdds: 0 }, found).length > 0);
  });

  it('may be one that is typed in Latin letters, which does not excuse English', () => {
    const typed = 'My vchera dolgo gulyali po gorodu i ochen ustali, poetomu srazu poshli spat.';
    assert.equal(strays(typed, 'a.md', 'en')[0][0], 'ru');
    assert.deepEqual(strays(typed, 'a.md', 'ru-Latn'), []);
    assert.equal(strays(ENGLISH, 'a.md', 'ru')[0][0], 'en');
  });

  it('must be one that is known', () => {
    assert.throws(() => check(ENGLISH, 'a.txt', 'Klingon'), /"Klingon" is neither a built-in language nor a label/);
  });
});

describe('a translation', () => {
  const strings = (...values) => JSON.stringify(values);
  const original = (...values) => ({ text: strings(...values), format: 'json' });
  const textsIn = (values, expectation) =>
    checkWith(strings(...values), 'a.json', { isFromPath: true, ...expectation }).findings.map(({ text }) => text);

  it('is held to its original even in two words, unless they are good in its own language', () => {
    const left = ['Delete folder', 'Hide Subtitles'];
    const good = ['OK', 'Options', 'Dolby Atmos'];
    const expectation = { language: 'fr', original: original(...left, ...good, 'No subtitles were found') };
    assert.deepEqual(textsIn([FRENCH, ...left, ...good], expectation), left);
    assert.deepEqual(textsIn([FRENCH, ...good], { language: 'fr' }), []);
  });

  it('may keep a name in English words, if other translations keep it too', () => {
    const copies = ['Google Drive', 'Delete Folder'];
    const siblings = [
      strings(GERMAN, 'Google Drive', 'Ordner löschen'),
      strings('El tren llegó tarde a la estación.', 'Google Drive', 'Eliminar carpeta'),
      strings('Il treno è arrivato in ritardo.', 'Google Drive', 'Elimina cartella'),
    ];
    const expectation = { language: 'fr', original: original(ENGLISH, ...copies), siblings };
    assert.deepEqual(textsIn([FRENCH, ...copies], expectation), ['Delete Folder']);
  });

  it('shows a string from another translation, however short if its script gives it away', () => {
    const own = ['Enregistrer les modifications', 'Supprimer ce fichier ?', 'Aucun résultat trouvé', FRENCH];
    const others = ['Die Datei konnte nicht geöffnet werden', 'Сохранить', '설정 열기'];
    assert.deepEqual(textsIn([...own, ...others], { language: 'fr' }), others);
  });

  it('shows a lone English word in another script, but not an acronym', () => {
    const own = ['Сохранить изменения', 'Удалить этот файл?', 'Ничего не найдено'];
    const expectation = { language: 'ru', original: original('Settings', 'PDF', 'Save changes') };
    assert.deepEqual(textsIn([...own, 'Settings', 'PDF'], expectation), ['Settings']);
  });

  it('may be made of loans', () => {
    const expectation = { language: 'pt', original: original('Widget layout', 'Save changes') };
    assert.deepEqual(textsIn(['Salvar alterações', 'Layout do widget'], expectation), []);
  });

  it('may keep the terms that its translators use elsewhere', () => {
    const expectation = { language: 'de', original: original('Pull request') };
    assert.deepEqual(textsIn([GERMAN, 'Pull request'], expectation), ['Pull request']);
    assert.deepEqual(textsIn(['Der Pull Request wurde gestern angenommen.', 'Pull request'], expectation), []);
  });

  it('shows text that the original no longer has, as one finding for a string', () => {
    const stale = `${ENGLISH} Try again.`;
    assert.deepEqual(textsIn([GERMAN, stale], { language: 'de', original: original('Something else') }), [stale]);
  });

  it('may come from another language than English', () => {
    const expectation = { language: 'en', original: original(GERMAN, 'Ordner löschen') };
    assert.deepEqual(textsIn([ENGLISH, 'Ordner löschen'], expectation), ['Ordner löschen']);
  });

  it('is held to the original that it keeps itself', () => {
    const text = 'msgid "Delete folder"\nmsgstr "Delete folder"\n\nmsgid "Options"\nmsgstr "Options"';
    assert.deepEqual(strays(text, 'fr.po', 'fr'), [['en', 'Delete folder']]);
  });

  it('into a language that is not built in is checked for left-overs, and says so', () => {
    const run = (more) => checkWith(strings(FRENCH, ENGLISH), 'a.json', { language: 'tlh', isFromPath: true, ...more });
    const { findings, gap } = run({ original: original(ENGLISH) });
    assert.deepEqual([findings.map(({ text }) => text), gap], [[ENGLISH], 'onlyLeftovers']);
    assert.deepEqual(run({}), { findings: [], total: 0, accepted: [], gap: 'unknownLanguage' });
  });

  it('may be full of terms, in its own script or among another', () => {
    assert.deepEqual(textsIn(['Open source cloud storage provider का नाम'], { language: 'hi' }), []);
    assert.deepEqual(strays('Web ve internal link’ler', 'a.md', 'tr'), []);
  });

  it('that is mainly in another language is one finding, beside its left-overs', () => {
    const [french, german] = [FRENCH, GERMAN].map((text) => Array(12).fill(text));
    const messages = check(strings(...french, ENGLISH), 'a.json', 'de').map(({ message }) => message.split(':')[0]);
    assert.deepEqual(messages, [
      'Expected German, but this reads as French, like most of the file (11 more strings)',
      'Expected German, but this reads as English',
    ]);
    assert.deepEqual(textsIn([...french, ...german], { language: 'de' }), french);
  });

  it('is held to the script that its region implies', () => {
    const [traditional, simplified] = [
      '無法儲存您的變更，請檢查網路連線後再試一次。',
      '无法保存您的更改，请检查网络连接后再试一次。',
    ];
    const both = [traditional, simplified, '中文名字不正常'];
    assert.deepEqual(textsIn(both, { language: 'zh-TW' }), [simplified]);
    assert.deepEqual(textsIn(both, { language: 'zh-CN' }), [traditional]);
    assert.deepEqual(textsIn(both, { language: 'zh' }), []);
  });

  it('is held to the script of its locale', () => {
    const [latin, cyrillic] = ['Lozinka mora da sadrži bar osam znakova.', 'Лозинка мора да садржи бар осам знакова.'];
    assert.deepEqual(textsIn([latin, cyrillic], { language: 'sr' }), []);
    assert.deepEqual(textsIn([latin, cyrillic], { language: 'sr-Cyrl' }), [latin]);
    const [{ message }, ...others] = check(strings(latin, cyrillic), 'a.json', 'sr-Latn');
    assert.match(message, /^Expected Serbian \(Latin\), but this reads as Serbian \(Cyrillic\): "Лозинка/);
    assert.deepEqual(others, []);
  });
});

describe('a document', () => {
  it('shows a foreign phrase inside a sentence, but not a loan or a command', () => {
    const text = 'As he put it, *salus populi suprema lex esto*, and the court agreed ad hoc.';
    assert.deepEqual(
      check(text, 'a.md', 'en').map(({ found, text }) => [found, text]),
      [['la', 'salus populi suprema lex esto']],
    );
    assert.deepEqual(strays(`# docker build with cache\n\n${GERMAN}`, 'a.md', 'de'), []);
  });

  it('shows an untranslated heading in Title Case, and a short one in another script', () => {
    assert.deepEqual(strays(`# How to Install the Package\n\n${GERMAN}`, 'a.md', 'de'), [
      ['en', 'How to Install the Package'],
    ]);
    assert.deepEqual(strays(`## Введение\n\n${ENGLISH}`, 'a.md', 'en'), [['ru', 'Введение']]);
  });

  it('may have a row of links to its translations, which a left-over with commas is not', () => {
    const row = '[简体中文](a.md) | [繁體中文](b.md) | [日本語](c.md) | [Português do Brasil](d.md)';
    const left = 'Export your history, notes, folders and settings';
    assert.deepEqual(strays(`${row}\n\n${left}`, 'a.md', 'de'), [['en', left]]);
  });

  it('keeps a finding accepted when its lines are wrapped anew', () => {
    const result = checkWith(`${ENGLISH}\n\n${FRENCH.replace(' pendant', '\npendant')}`, 'a.md', {
      language: 'en',
      accepted: [FRENCH],
    });
    assert.deepEqual([result.findings, result.accepted], [[], [FRENCH]]);
  });
});

describe('the passages of a locale file', () => {
  it('are its strings, each by itself and without its key', () => {
    const values = [GERMAN, 'Datei wirklich löschen', 'Your changes could not be saved', GERMAN];
    const text = JSON.stringify(
      Object.fromEntries(values.map((value, index) => [`some key ${index}`, value])),
      null,
      1,
    );
    const { passages } = finish(builtIn.model('sequences')).analyse(readProse(text, 'json'));
    assert.deepEqual(
      passages.map(({ start, end, label }) => [label, text.slice(start, end)]),
      values.map((value, index) => [index === 2 ? 'en' : 'de', value]),
    );
  });
});
