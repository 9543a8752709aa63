import fc from 'fast-check';
import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { parse as parseYaml } from 'yaml';
import { finish } from '../../../src/base/task';
import { passagesOf } from '../../../src/checking/backlog';
import { checkDocument } from '../../../src/checking/findings';
import { readProse } from '../../../src/formats/read-prose';
import { formatOf } from '../../../src/formats/registry';
import { applyEdits } from '../../../src/text/prose';
import { workspace } from '../cli/support';
import { ENGLISH, FRENCH, GERMAN, lineup, paragraphs, SEEDED, sentencesOf } from '../scoring/support';

const RUSSIAN = 'Не удалось сохранить изменения, потому что на диске нет места.';
const JAPANESE = 'サーバーに接続できませんでした。';
const builtIn = lineup([]);

/** As Windows does it: a byte that has no character becomes the control character of its number. */
function garble(text, readAs = 'windows-1252', actual = 'utf8') {
  const bytes = iconv.encode(text, actual);
  const read = iconv.decode(bytes, readAs);
  return read.length === bytes.length ? read.replace(/\ufffd/g, (_, at) => String.fromCharCode(bytes[at])) : read;
}
const documentOf = (text, file) => ({ text, format: formatOf(file), prose: readProse(text, formatOf(file)) });
const check = (text, language, file = 'a.txt', accepted?) =>
  finish(checkDocument(builtIn, documentOf(text, file), { language, accepted })).findings;
const garbledIn = (...args: Parameters<typeof check>) => check(...args).flatMap(({ garbled }) => garbled ?? []);
const repaired = (text, language, file?, accepted?) =>
  applyEdits(
    text,
    passagesOf(check(text, language, file, accepted)).flatMap(({ start, end, garbled }) =>
      garbled?.repair ? { start, end, text: garbled.repair } : [],
    ),
  );
const asEscapes = (text) =>
  text.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

describe('garbled text', () => {
  for (const [text, language, readAs, actual = 'UTF-8'] of [
    ['Année', 'fr', 'Windows-1252'],
    ['Да', 'ru', 'Windows-1252'],
    ['保存', 'zh', 'Windows-1252'],
    ['It’s done 🎉', 'en', 'Windows-1252'],
    ['Tôi không thể lưu tệp này', 'vi', 'Windows-1252'],
    ['Kʼo jun jachojik pa ri wuj', 'cak', 'Windows-1252'],
    [RUSSIAN, 'ru', 'Windows-1251'],
    [RUSSIAN, 'ru', 'KOI8-R'],
    [RUSSIAN, 'ru', 'CP866'],
    ['Příliš mnoho souborů', 'cs', 'Windows-1250'],
    [FRENCH, 'fr', 'MacRoman'],
    [FRENCH, 'fr', 'CP437'],
    ['无法保存文件', 'zh', 'GBK'],
    [RUSSIAN, 'ru', 'Windows-1252', 'Windows-1251'],
    [RUSSIAN, 'en', 'Windows-1252', 'KOI8-R'],
    [RUSSIAN, 'ru', 'Windows-1251', 'KOI8-R'],
    ['Δεν ήταν δυνατή η αποθήκευση', 'el', 'Windows-1252', 'Windows-1253'],
    ['לא ניתן לשמור את הקובץ', 'he', 'Windows-1252', 'Windows-1255'],
    ['无法保存文件', 'zh', 'Windows-1252', 'GBK'],
    [JAPANESE, 'ja', 'Windows-1252', 'Shift_JIS'],
    ['Nije moguće pročitati sljedeći članak', 'hr', 'Windows-1252', 'Windows-1250'],
    ['Değişiklikler başarıyla kaydedildi', 'tr', 'Windows-1252', 'Windows-1254'],
  ]) {
    it(`is named and repaired: ${language} in ${actual}, read as ${readAs}`, () => {
      const garbled = garble(text, readAs, actual);
      const [finding, ...others] = check(garbled, language);
      assert.deepEqual([finding.garbled.cause, finding.found, others], [`${actual} read as ${readAs}`, null, []]);
      assert.equal(applyEdits(garbled, [{ ...finding, text: finding.garbled.repair }]), text);
    });
  }

  it('is marked from its first garbled word to its last, and quoted as it should be', () => {
    const text = 'We met at the cafÃ© by the station.';
    const [{ start, end, message }] = check(text, 'en');
    assert.equal(text.slice(start, end), 'cafÃ©');
    assert.equal(message, 'This is garbled (UTF-8 read as Windows-1252): "cafÃ©" should be "café"');
  });

  it('is repaired from Latin-1, and through several layers', () => {
    assert.equal(repaired(garble(RUSSIAN, 'latin1'), 'ru'), RUSSIAN);
    assert.deepEqual(garbledIn(garble(garble('été')), 'fr'), [
      { cause: 'UTF-8 read as Windows-1252 twice', repair: 'été' },
    ]);
    assert.equal(repaired(garble(garble(garble(RUSSIAN))), 'ru'), RUSSIAN);
  });

  it('has no repair where bytes are lost', () => {
    const cause = 'UTF-8 read as Windows-1252, with bytes lost';
    for (const loss of ['\ufffd', '?', '']) {
      assert.deepEqual(garbledIn(garble(RUSSIAN).replace(/[\x80-\x9f]/g, loss), 'ru'), [{ cause }], loss);
    }
    assert.deepEqual(garbledIn('VoilÃ  le rÃ©sultat', 'fr'), [{ cause }]);
    assert.deepEqual(garbledIn('Le rï¿½sultat', 'fr'), [{ cause }]);
    for (const text of ['Le r\ufffdsultat', '\ufffd\ufffd \ufffd\ufffd\ufffd', '?? ??????? ?????????']) {
      assert.deepEqual(garbledIn(text, 'fr'), [{ cause: 'characters lost in a change of encoding' }], text);
    }
  });

  it('is repaired among sound text, which stays', () => {
    assert.equal(repaired('Le « CAFÉ» était fermÃ© à midi.', 'fr'), 'Le « CAFÉ» était fermé à midi.');
  });

  it('is not found in sound text that looks like it', () => {
    for (const [language, ...texts] of [
      ['pt', 'NÃO', 'SÃO PAULO', '«AMANHÃ»', '“IRMÃ”', 'MAÇÃ… E PÃO', 'A IRMÃ\xa0DELE', 'O til de Ã e de Õ', 'ESTÁ»'],
      [
        'fr',
        '«\xa0ÉTÉ\xa0»',
        'CAFÉ\xa0: fermé',
        '«\xa0café\xa0»',
        'Il a été…»',
        'NESCAFÉ®',
        'À\xa0bientôt',
        'l’école',
        '«été»',
      ],
      ['de', '„Fuß“', 'Spaß…', '»Gruß«', 'ß–ü', 'groß\xa0und'],
      ['cs', 'ÚŽAS', 'VÝŠKA', 'PROHLÍŽEČ', 'vyšší', 'Michèle a Søren', 'Français', 'Português'],
      ['sv', '”PÅ”', 'PÅ…', 'Å\xa0andra sidan'],
      ['is', 'Það þýðir', 'VIÐ…', '„ÞAÐ“'],
      ['uk', 'Ні', 'Ці дії', 'Ті', 'СЁ'],
      ['ru', 'ООО «МИР»', 'кВтЧ', 'сто', 'мАЧ и ГОСТ'],
      ['zh', '目录', '未知', '状态', '图片'],
      ['ja', '“I won’t let you go!”', 'Il n’y a pas de chaises.', 'Café'],
      ['vi', 'MÃ SỐ', 'ĐÃ LƯU'],
      [
        'en',
        'It shows \ufffd instead.',
        'What??? Really???',
        '???',
        '5 Å² at 3 °C',
        '¼ ½ ¾',
        'ÀÁÂÃÄÅ àáâãäå',
        'áéíóú',
        'ÄÖÜäöüß',
      ],
    ]) {
      for (const text of texts) assert.deepEqual(garbledIn(text, language), [], text);
    }
  });

  it('is not found in code, in bytes that are written as escapes, or where checking is off', () => {
    assert.deepEqual(check(`${ENGLISH} It shows \`cafÃ©\`.\n\n\`\`\`\n${garble(RUSSIAN)}\n\`\`\`\n`, 'en', 'a.md'), []);
    assert.deepEqual(check(`<p>${ENGLISH} <code>cafÃ©</code></p>`, 'en', 'a.html'), []);
    assert.deepEqual(check('<?php return ["a" => "Ann\\xc3\\xa9e"];', 'fr', 'lang/fr/a.php'), []);
    assert.deepEqual(check('<!-- cspell:disable-next-line -->\ncafÃ©\n', 'en', 'a.md'), []);
  });

  it('hides no other finding, and is no wrong language itself', () => {
    const findings = check([ENGLISH, garble(RUSSIAN), GERMAN].join('\n\n'), 'en');
    assert.deepEqual(
      findings.map(({ line, found, garbled }) => [line, found, !!garbled]),
      [
        [2, null, true],
        [4, 'de', false],
      ],
    );
  });

  describe('in a whole file', () => {
    const strings = [...sentencesOf(paragraphs('ru')).slice(0, 20), 'Да', 'и'];
    const json = (values) => JSON.stringify({ ...values }, null, 1);

    for (const actual of ['utf8', 'windows-1251']) {
      it(`is one finding, and its shortest strings are repaired too: ${actual}`, () => {
        const text = json(strings.map((each) => garble(each, undefined, actual)));
        const [finding, ...others] = check(text, 'ru', 'ru.json');
        assert.deepEqual([finding.line, finding.more, others], [1, 21, []]);
        assert.match(finding.message, /^Much of this file is garbled \(22 strings\)/);
        assert.equal(repaired(text, 'ru', 'ru.json'), json(strings));
        assert.deepEqual(
          check(
            text,
            'ru',
            'ru.json',
            finding.passages.map((each) => each.text),
          ),
          [],
        );
      });
    }

    it('is one finding in a small locale too', () => {
      const findings = check(json(strings.slice(0, 3).map((each) => garble(each))), 'ru', 'ru.json');
      assert.deepEqual(
        findings.map(({ more }) => more),
        [2],
      );
    });

    it('is listed apart among more sound strings, and not repaired where it is accepted', () => {
      const text = json([...strings, ...strings, ...strings.slice(0, 12).map((each) => garble(each))]);
      const findings = check(text, 'ru', 'ru.json');
      assert.equal(findings.length, 12);
      const left = check(repaired(text, 'ru', 'ru.json', [findings[3].text]), 'ru', 'ru.json');
      assert.deepEqual(
        left.map(({ line }) => line),
        [findings[3].line],
      );
    });
  });

  describe('that is repaired', () => {
    // These have the bytes A0, AD, 85 and 9D, which readers take for space or filler, at the ends of words too.
    const TEXT = 'Voilà là, aquí sí: “Эх” 🎉 Р í à';
    for (const [file, write] of Object.entries({
      'a.txt': (text) => `${text}\r\n\r\n${text}`,
      'a.md': (text) => `# ${text}\n\n> *${text}* [${text}](a.md) \`x\`\n> ${text}\n\n| a |\n|-|\n| ${text} |\n`,
      'a.html': (text) => `<p>${text} <b>${text}</b>&amp;${text}</p>`,
      'a.json': (text) => `{"a": "${text}\\n\\"${text}\\" {name} <b>${text}</b>", "b": "${text}"}`,
      'a.yaml': (text) => `a: ${text.replace(':', '')}\nb: '${text}'\nc: |\n  ${text}\n  ${text}\n`,
      'a.po': (text) => `msgid "a"\nmsgstr ""\n"${text} "\n"%s ${text}"\n`,
      'a.properties': (text) => `a=${text} \\\n  ${text}\nb=${text}\n`,
      'strings.xml': (text) => `<resources><string name="a">${text} \\' %1$s <![CDATA[${text}]]></string></resources>`,
      'a.strings': (text) => `"a" = "${text}";\n`,
      'a.ftl': (text) => `a = ${text} { $b } ${text}\n`,
      'a.tex': (text) => `${text} \\emph{${text}} $x$\n`,
      'a.rst': (text) => `${text}\n\n- **${text}**\n`,
      'a.srt': (text) => `1\n00:00:01,000 --> 00:00:02,000\n<i>${text}</i>\n`,
      'a.py': (text) => `# ${text}\nx = 1\n`,
    })) {
      it(`is the very file that it was: ${file}`, () => {
        for (const text of [TEXT, `${TEXT} í`]) assert.equal(repaired(write(garble(text)), 'fr', file), write(text));
      });
    }

    it('keeps to escapes and entities', () => {
      const escaped = (file, write) => repaired(write(asEscapes(garble(TEXT))), 'fr', file);
      assert.equal(
        escaped('a.properties', (text) => `a=${text}`),
        `a=${asEscapes(TEXT)}`,
      );
      assert.equal(
        escaped('a.json', (text) => `["${text}"]`),
        `["${asEscapes(TEXT)}"]`,
      );
      assert.deepEqual(parseYaml(escaped('a.yaml', (text) => `a: "${text}"`)), { a: TEXT });
      assert.equal(
        repaired('<p>Caf&Atilde;&copy; aqu&#195;&shy; no</p>', 'es', 'a.html'),
        '<p>Caf&#233; aqu&#237; no</p>',
      );
    });

    it('keeps the markup between the bytes of one character', () => {
      assert.equal(repaired('msgid "a"\nmsgstr "AnnÃ"\n"©e"\n', 'fr', 'a.po'), 'msgid "a"\nmsgstr "Anné"\n"e"\n');
    });

    it('gains no line end that its format would heed', () => {
      assert.deepEqual(garbledIn(`a: ${garble('été\u2028déjà là')}`, 'fr', 'a.yaml'), [
        { cause: 'UTF-8 read as Windows-1252' },
      ]);
    });

    it('is still JSON, with each string as it was or as it should be', () => {
      const parts = fc.constantFrom(
        'été',
        'Файл',
        '表示する',
        'à',
        ' ',
        '"',
        '\\',
        '\n',
        '<b>',
        '&amp;',
        '%s',
        '{n}',
        'and',
      );
      const string = fc.array(parts, { minLength: 2, maxLength: 8 }).map((each) => each.join(''));
      fc.assert(
        fc.property(string, fc.boolean(), (value, isEscaped) => {
          const text = JSON.stringify([garble(value)]);
          const [after] = JSON.parse(repaired(isEscaped ? asEscapes(text) : text, 'fr', 'a.json'));
          assert.ok([value, garble(value)].includes(after), after);
        }),
        { ...SEEDED, numRuns: 300 },
      );
    });
  });

  describe('on the command line', () => {
    const page = `<html lang="en"><p>${garble(RUSSIAN)}</p><p>${ENGLISH}</p></html>`;
    const run = workspace({ 'a.txt': garble(RUSSIAN), 'b.html': page, 'c.txt': `${`${ENGLISH}\n`.repeat(20)}cafÃ©` });

    it('is what a score says first, and a field beside the verdict', () => {
      assert.equal(run('score a.txt').stdout, 'a.txt: Garbled Russian: UTF-8 read as Windows-1252\n');
      const [garbled, sound] = run('score --json --lines', `${garble(RUSSIAN)}\n${RUSSIAN}\n`).json();
      assert.deepEqual(garbled.garbled, { cause: 'UTF-8 read as Windows-1252', label: 'ru' });
      assert.deepEqual([garbled.verdict, 'garbled' in sound], ['unknown', false]);
    });

    it('leaves a text its language if it is only a scrap', () => {
      assert.match(run('score c.txt').stdout, /^c\.txt: English/);
    });

    it('is left alone by --declare, and has its repair in JSON', () => {
      const { status, json, stderr } = run('check --expect en --declare --json b.html');
      assert.deepEqual([status, json().map(({ garbled }) => garbled.repair)], [1, [RUSSIAN]]);
      assert.doesNotMatch(stderr, /Left|Declared [1-9]/);
    });
  });
});
