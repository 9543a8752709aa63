import fc from 'fast-check';
import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { InputError } from '../../src/base/errors';
import { readingCostBy } from '../../src/scoring/reading-cost';
import { Trainer } from '../../src/scoring/trainer';
import { decodeText } from '../../src/text/decode';
import { guessCodePagesBy } from '../../src/text/decode-guess';
import { workspace } from './cli/support';
import { builtIns } from './scoring/support';

const FRENCH = 'L’été dernier, nous sommes allés à la mer où les enfants ont mangé des crêpes.\r\nC’était très bien.';
const RUSSIAN = 'Вчера вечером мы долго гуляли по городу и говорили о том, что будет дальше. Потом пошёл дождь.';
const JAPANESE = '昨日の夜は長い間町を歩いて、これからのことについて話しました。それから雨が降り始めました。';
const POLISH = 'Wczoraj wieczorem długo chodziliśmy po mieście i rozmawialiśmy o tym, co będzie się działo później.';
const GREEK = 'Χθες το βράδυ περπατήσαμε για πολλή ώρα στην πόλη και μιλήσαμε για το τι θα γίνει μετά από αυτό.';

const decode = (text, saved, named?) => decodeText(iconv.encode(text, saved), 'a.txt', named);

describe('decodeText', () => {
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    it(`reads ${encoding} with or without a mark, whatever encoding is named`, () => {
      for (const text of [FRENCH, RUSSIAN, JAPANESE, 'Salve', 'Привет', 'a 𐌰𐌱 b']) {
        assert.deepEqual(decode(`\ufeff${text}`, encoding, 'koi8r'), { text, encoding });
        assert.deepEqual(decode(text, encoding, 'utf8'), { text, encoding });
      }
    });
  }

  it('reads an empty file, and one that is only a mark', () => {
    assert.equal(decode('', 'utf8').text, '');
    assert.equal(decode('\ufeff', 'utf-16le').text, '');
  });

  for (const [text, encoding] of [
    [FRENCH, 'windows-1252'],
    [RUSSIAN, 'windows-1251'],
    [RUSSIAN, 'koi8-r'],
    [JAPANESE, 'shift_jis'],
    [JAPANESE, 'euc-jp'],
    [POLISH, 'windows-1250'],
    [GREEK, 'iso-8859-7'],
  ]) {
    it(`guesses ${encoding}, and says that it is a guess`, () => {
      const decoded = decode(text, encoding, 'utf8');
      assert.equal(decoded.text, text);
      assert.match(decoded.warning, /^a\.txt is not UTF-8, and was read as \S+, which is a guess\. Save it as UTF-8/);
    });
  }

  it('finds a code page that shows only late in the file', () => {
    const text = `${'12345 '.repeat(20_000)}${RUSSIAN.repeat(3)}`;
    assert.ok(decode(text, 'windows-1251').text === text);
  });

  it('takes the names of files.encoding, without a warning', () => {
    const plain = 'Où est le café ?';
    for (const [text, name] of [
      [FRENCH, 'windows1252'],
      [FRENCH, 'macroman'],
      [plain, 'cp437'],
      [plain, 'cp850'],
      [plain, 'iso885915'],
      [POLISH, 'cp852'],
      [POLISH, 'iso885916'],
      [RUSSIAN, 'cp866'],
      [RUSSIAN, 'koi8ru'],
      [JAPANESE, 'shiftjis'],
      [JAPANESE, 'eucjp'],
      ['你好，世界', 'gb2312'],
      ['你好，世界', 'cp950'],
      ['안녕하세요', 'euckr'],
    ]) {
      const decoded = decode(text, name, name);
      assert.deepEqual([decoded.text, decoded.warning], [text, undefined], name);
    }
  });

  it('refuses an encoding that it does not know', () => {
    assert.throws(() => decode('a', 'utf8', '__proto__'), { name: 'InputError', message: /"__proto__" is unknown/ });
  });

  it('believes a declaration over the named encoding', () => {
    for (const declaration of [
      '<?xml version="1.0" encoding="windows-1251"?>',
      '<html><meta charset=windows-1251>',
      '<META http-equiv="Content-Type" content="text/html; charset=windows-1251">',
      'msgstr ""\n"Content-Type: text/plain; charset=CP1251\\n"',
      '% \\usepackage[latin1]{inputenc}\n\\usepackage[cp1251]{inputenc}',
      '# -*- coding: cp1251 -*-',
    ]) {
      const text = `${declaration}\nДа`;
      assert.deepEqual(decode(text, 'cp1251', 'windows1252'), { text, encoding: 'windows-1251' });
    }
  });

  it('believes valid UTF-8 over a stale declaration', () => {
    assert.match(decode('<meta charset="latin1">été', 'utf8').text, /été$/);
  });

  it('reads ISO-2022-JP, which is also valid UTF-8', () => {
    assert.equal(decodeText(Buffer.from('\x1b$B$3$s$K$A$O\x1b(B'), 'a.txt').text, 'こんにちは');
  });

  it('keeps UTF-8 that is cut short or damaged, and says where', () => {
    const cut = decodeText(Buffer.from('Привет').subarray(0, -1), 'a.txt');
    assert.equal(cut.text, 'Приве\ufffd');
    assert.match(cut.warning, /a\.txt ends in the middle of a character/);
    const damaged = decodeText(Buffer.concat([Buffer.from(FRENCH), Buffer.of(0xff), Buffer.from(' Fin')]), 'a.txt');
    assert.equal(damaged.text, `${FRENCH}\ufffd Fin`);
    assert.match(damaged.warning, /a\.txt has bytes that are not valid utf-8, first on line 2/);
  });

  it('refuses binary files', () => {
    for (const bytes of [
      Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
      Buffer.from('%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>'),
      Buffer.of(0, 1, 2, 3, 255, 254),
      Buffer.of(0xff, 0xfe, 0, 1, 0, 0, 3, 0),
      Buffer.alloc(100),
      ...fc.sample(fc.noBias(fc.uint8Array({ minLength: 600, maxLength: 900 })), { seed: 1, numRuns: 100 }),
    ]) {
      assert.throws(() => decodeText(bytes, 'a.png'), { name: 'InputError', message: /^a\.png is a binary file/ });
    }
  });

  it('forgives a stray NUL in UTF-8', () => {
    const text = `${'Some plain words. '.repeat(5)}\0\nMore words`;
    assert.deepEqual(decode(text, 'utf8'), { text, encoding: 'utf-8' });
  });

  it('reads a log with colours and a form feed', () => {
    assert.equal(decode('\x1b[31mred\x1b[0m\f\x1a', 'utf8').encoding, 'utf-8');
  });

  it('never reads bytes that are not Unicode without a warning or an InputError', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
        try {
          const { text, encoding, warning } = decodeText(bytes, 'a.txt');
          const exact = Buffer.from(bytes).toString('hex').endsWith(iconv.encode(text, encoding).toString('hex'));
          assert.ok(warning || (encoding.startsWith('utf-') && exact));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('a code page that the model chooses', () => {
  before(() => guessCodePagesBy(readingCostBy(new Trainer(builtIns))));
  after(() => guessCodePagesBy(undefined));

  for (const [encoding, ...texts] of [
    ['windows-1252', FRENCH, 'Où est le café ?', 'Größe', 'It’s 5 °C, and costs £3', 'Señor Sørensen'],
    ['windows-1250', POLISH, 'Sutra ćemo čitati članak', 'Příliš mnoho'],
    ['iso-8859-2', POLISH, 'Šest žlutých židlí'],
    ['windows-1251', RUSSIAN, 'Добър ден', 'Дякую'],
    ['koi8-r', RUSSIAN, 'Спасибо'],
    ['cp866', RUSSIAN],
    ['windows-1253', GREEK, 'Άλλο αρχείο'],
    ['iso-8859-7', 'Άλλο αρχείο'],
    ['windows-1254', 'Değişiklik yapılmadı'],
    ['windows-1255', 'תודה רבה'],
    ['windows-1256', 'صباح الخير', 'ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ'],
    ['windows-1257', 'Labai ačiū už pagalbą'],
    ['windows-874', 'ขอบคุณมาก'],
    ['shift_jis', JAPANESE, 'ありがとう'],
    ['gbk', '谢谢你们'],
    ['big5', '謝謝你們'],
    ['euc-kr', '감사합니다'],
    ['macintosh', FRENCH],
  ]) {
    it(`is right for a few words in ${encoding}, alone or among markup`, () => {
      for (const text of texts.flatMap((each) => [each, `${'<div class="page header">'.repeat(99)}${each}</div>`])) {
        assert.equal(decode(text, encoding).text.slice(-120), text.slice(-120));
      }
    });
  }

  it('is what the command line reads', () => {
    const { stdout, stderr } = workspace({})('score', iconv.encode('ขอบคุณมากครับ', 'windows-874'));
    assert.match(stdout, /^Thai/);
    assert.match(stderr, /read as windows-874, which is a guess/);
  });
});
