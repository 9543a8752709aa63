// Garbled lines should be found and repaired, sound ones left alone, and a legacy encoding guessed rightly.
import iconv from 'iconv-lite';
import { spread } from '../../src/base/arrays';
import { finish } from '../../src/base/task';
import { readingCostBy } from '../../src/scoring/reading-cost';
import { decodeText } from '../../src/text/decode';
import { findDecoder } from '../../src/text/decode-encodings';
import { guessCodePagesBy } from '../../src/text/decode-guess';
import { findGarbled, type Garbled, type Line } from '../../src/text/garbled/find';
import { LOST } from '../../src/text/garbled/undo';
import { errorRate, type Losses } from './losses';
import type { Material } from './material';

const LEGACY = Object.entries({
  'windows-1252': 'en fr de es pt it sv da fi is ca nl',
  'windows-1250': 'hr cs sk pl hu sl',
  'iso-8859-2': 'hr cs pl',
  'windows-1251': 'ru bg uk sr mk be',
  'koi8-r': 'ru',
  cp866: 'ru',
  'windows-1253': 'el',
  'iso-8859-7': 'el',
  'windows-1254': 'tr',
  'windows-1255': 'he',
  'windows-1256': 'ar',
  'windows-1257': 'lt lv et',
  'windows-874': 'th',
  shift_jis: 'ja',
  'euc-jp': 'ja',
  gbk: 'zh',
  big5: 'zh yue',
  'euc-kr': 'ko',
  macintosh: 'fr de',
  cp850: 'fr de',
}).map(([encoding, codes]) => ({ encoding, codes: codes.split(' ') }));
const OTHER_PAGES = 'windows-1251 windows-1250 macintosh cp437 cp866 koi8-r gbk shift_jis'.split(' ');
/** Files in these also have Western names and misplaced strings. */
const HOSTS = ['cs', 'tr', 'lt', 'ru', 'ja', 'zh', 'el'];
const LINES_OF_KIND = 60;
/** False alarms and wrong repairs are rare and do harm, so their rates have a low floor. */
const LEAST_HARM = 0.0005;

/** Windows reads a byte that it does not define as the control character of that number. */
function misread(bytes: Buffer, encoding: string): string {
  const text = iconv.decode(bytes, encoding);
  return encoding === 'windows-1252' ? text.replace(/\ufffd/g, (_, at) => String.fromCharCode(bytes[at])) : text;
}
const typeset = (text: string): string =>
  text
    .replaceAll("'", '’')
    .replaceAll('$', '£')
    .replace(/"(.*?)"/g, '“$1”');
const asWestern = (text: string): string => misread(Buffer.from(text), 'windows-1252');

/** Lines that go beyond ASCII. Text from the web is left out, since some of it is garbled already. */
function soundLines(material: Material): Line[] {
  return ['everyday', 'short', 'world']
    .flatMap((kind) => [...material.tests(kind, 100)])
    .flatMap(([name, lines]) =>
      lines.map((line) => ({ text: name === 'en' ? typeset(line) : line, languages: [name.split('-')[0]] })),
    )
    .filter(({ text }) => /[^\0-\x7f]/.test(text));
}

/** Those that could have been saved in an encoding. */
function savedIn(lines: readonly Line[], { encoding, codes }: (typeof LEGACY)[number]): Line[] {
  const survives = (text: string): boolean => iconv.decode(iconv.encode(text, encoding), encoding) === text;
  return lines.filter(({ text, languages }) => codes.includes(languages[0]) && survives(text));
}

function garbledLines(sound: readonly Line[]): (Line & { was: string })[] {
  const garble = (change: (text: string) => string, lines = sound, count = LINES_OF_KIND) =>
    spread(lines, count).map((line) => ({ ...line, was: line.text, text: change(line.text) }));
  const legacy = LEGACY.filter(({ encoding }) => !/1252|^cp|^mac|8859-7/.test(encoding)).flatMap((each) =>
    garble((text) => misread(iconv.encode(text, each.encoding), 'windows-1252'), savedIn(sound, each)),
  );
  const inOtherScripts = legacy.filter(({ was }) => !/[a-z]/i.test(was));
  return [
    ...garble(asWestern, sound, 10 * LINES_OF_KIND),
    ...garble((text) => asWestern(asWestern(text))),
    // With the bytes that Windows-1252 lacks replaced, or dropped.
    ...garble((text) => iconv.decode(Buffer.from(text), 'windows-1252')),
    ...garble((text) =>
      asWestern(text)
        .replace(/[\x80-\x9f]/g, '')
        .replaceAll('\xa0', ' '),
    ),
    ...OTHER_PAGES.flatMap((page) => garble((text) => misread(Buffer.from(text), page))),
    ...legacy,
    ...spread(inOtherScripts, 2 * LINES_OF_KIND).map((line) => ({ ...line, languages: ['en'] })),
  ].filter(({ was, text }) => was !== text);
}

/** Each line is judged alone, with no help from the rest of a file. */
export function garbling(material: Material): Losses {
  const costOf = readingCostBy(material.everyLanguage().trainer);
  const judge = (line: Line): Garbled | undefined => finish(findGarbled([line], costOf))[0];
  const sound = soundLines(material);
  const astray = savedIn(sound, LEGACY[0]).map(({ text }, at) => ({ text, languages: [HOSTS[at % HOSTS.length]] }));
  const outcomes = garbledLines(sound).map((line) => {
    const found = judge(line);
    const repair = found?.isSure && !found.reading.text.includes(LOST) ? found.reading.text : undefined;
    return { isFound: !!found, repair, was: line.was };
  });
  return {
    'sound lines called garbled': errorRate(
      [...sound, ...astray].map((line) => !judge(line)),
      LEAST_HARM,
    ),
    'garbled lines missed': errorRate(outcomes.map(({ isFound }) => isFound)),
    'garbled lines not repaired': errorRate(outcomes.map(({ repair, was }) => repair === was)),
    'wrong repairs': errorRate(
      outcomes.map(({ repair, was }) => (repair ?? was) === was),
      LEAST_HARM,
    ),
  };
}

/** Most files that are not Unicode are Western, so those have a loss of their own. */
export function encodings(material: Material): Losses {
  guessCodePagesBy(readingCostBy(material.everyLanguage().trainer));
  const sound = soundLines(material);
  const areGuessed = (lines: number) => (legacy: (typeof LEGACY)[number]) => {
    const texts = savedIn(sound, legacy).map(({ text }) => text);
    const starts = spread([...texts.keys()], legacy === LEGACY[0] ? 200 : 20 / Math.sqrt(lines));
    return starts.map((start) => {
      const bytes = iconv.encode(texts.slice(start, start + lines).join('\n'), legacy.encoding);
      return decodeText(bytes, '').text === findDecoder(legacy.encoding)!.decode(bytes);
    });
  };
  return {
    'encoding of a Western line': errorRate(areGuessed(1)(LEGACY[0])),
    'encoding of any other line': errorRate(LEGACY.slice(1).flatMap(areGuessed(1))),
    'encoding of 16 lines': errorRate(LEGACY.slice(1).flatMap(areGuessed(16))),
  };
}
