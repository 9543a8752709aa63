// Measures the finding of garbled text and the guessing of encodings, and with --fit searches for their constants.
// Usage: npx tsx bench/garbled.ts [--fit] DIR...   Each DIR has <code>.txt files of a text a line.
// Text from the web is often garbled already. Read the alarms first, and leave such files out of a fit.
import iconv from 'iconv-lite';
import { parseArgs } from 'node:util';
import { inProject } from '../scripts/lib/files';
import { spread } from '../src/base/arrays';
import { finish } from '../src/base/task';
import { libraryIn } from '../src/scoring/node-library';
import { readingCostBy } from '../src/scoring/reading-cost';
import { Trainer } from '../src/scoring/trainer';
import { decodeText } from '../src/text/decode';
import { findDecoder } from '../src/text/decode-encodings';
import { GUESS_COSTS, guessCodePagesBy } from '../src/text/decode-guess';
import { BARS, findGarbled, type Garbled, type Line } from '../src/text/garbled/find';
import { suspectsIn, USUAL } from '../src/text/garbled/misreadings';
import { ODDNESS, oddnessOf, type ReadingCost } from '../src/text/garbled/oddness';
import { printTable, readTexts } from './data';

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
const USUAL_KIND = 'UTF-8 as Windows-1252';
const HOSTS = ['cs', 'tr', 'lt', 'ru', 'ja', 'zh', 'el'];
/** A false alarm weighs as much as so many garbled lines that are missed, since real text has far fewer of those. */
const ALARM_WEIGHT = 50;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { fit: { type: 'boolean' } } });
const files = positionals
  .flatMap((folder) => [...readTexts(folder)])
  .map(([name, lines]) => ({ code: name.split('-')[0], lines }));

const modelCost = readingCostBy(new Trainer(libraryIn(inProject('dist'))));
const ofWords = new Map<string, number>();
/** The fit asks about each text many times. */
const costOf: ReadingCost = (text) => {
  const oddness = oddnessOf(text);
  if (!ofWords.has(text)) ofWords.set(text, modelCost(text) - oddness);
  return ofWords.get(text)! + oddness;
};
const judge = (line: Line): Garbled | undefined => finish(findGarbled([line], costOf))[0];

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

/** The even lines are fitted on, and the odd ones held out. */
function materialOf(half: number, most: number) {
  const own = files.map(({ code, lines }) => ({
    code,
    // Test data has plainer punctuation than documents do.
    lines: lines
      .map((line) => (code === 'en' ? typeset(line) : line))
      .filter((line, index) => index % 2 === half && /[^\0-\x7f]/.test(line)),
  }));
  const sound = own.flatMap(({ code, lines }) => lines.map((text) => ({ text, languages: [code] })));
  const drawn = (codes: readonly string[] | undefined, count: number, encoding = 'utf8'): Line[] => [
    ...spread(
      sound.filter(
        ({ text, languages }) =>
          (codes?.includes(languages[0]) ?? true) && iconv.decode(iconv.encode(text, encoding), encoding) === text,
      ),
      count,
    ),
  ];
  const garble = (kind: string, lines: readonly Line[], change: (text: string) => string) =>
    lines
      .map((line) => ({ kind, was: line.text, ...line, text: change(line.text) }))
      .filter(({ was, text }) => was !== text);
  const all = drawn(undefined, 10 * most);
  const garbled = [
    ...garble(USUAL_KIND, all, asWestern),
    ...garble('the same twice', spread(all, most), (text) => asWestern(asWestern(text))),
    ...garble('the same with U+FFFD', spread(all, most), (text) => iconv.decode(Buffer.from(text), 'windows-1252')),
    ...garble('the same with bytes dropped', spread(all, most), (text) =>
      asWestern(text)
        .replace(/[\x80-\x9f]/g, '')
        .replaceAll('\xa0', ' '),
    ),
    ...OTHER_PAGES.flatMap((page) =>
      garble(`UTF-8 as ${page}`, spread(all, most), (text) => misread(Buffer.from(text), page)),
    ),
    ...LEGACY.filter(({ encoding }) => !/1252|^cp|^mac|8859-7/.test(encoding)).flatMap(({ encoding, codes }) =>
      garble(`${encoding} as Windows-1252`, drawn(codes, most, encoding), (text) =>
        misread(iconv.encode(text, encoding), 'windows-1252'),
      ),
    ),
  ];
  const unexpected = spread(
    garbled.filter(({ kind }) => /^(?:windows-125[1356]|.*874|koi|gbk|euc|shift|big)/.test(kind)),
    2 * most,
  );
  garbled.push(
    ...unexpected.map((line) => ({
      ...line,
      kind: 'those in other scripts, where English is expected',
      languages: ['en'],
    })),
  );
  const saved = LEGACY.flatMap(({ encoding, codes }) =>
    codes.flatMap((code) => {
      const lines = drawn([code], 20 * most, encoding).map(({ text }) => text);
      const sentences = lines.filter((line) => line.length > 30);
      const pages = [0, 30, 60].map((from) => sentences.slice(from, from + 30).join('\n')).filter(Boolean);
      const sizes = {
        words: spread(
          lines.filter((line) => line.length <= 30),
          most / 5,
        ),
        sentence: spread(sentences, most / 5),
        page: pages,
      };
      return Object.entries(sizes).flatMap(([size, texts]) =>
        texts.map((text) => ({ encoding, size, bytes: iconv.encode(text, encoding) })),
      );
    }),
  );
  // Sound text where another language is expected, as a name or a misplaced string is.
  const astray = drawn(LEGACY[0].codes, 60 * most).map(({ text }, index) => ({
    text,
    languages: [HOSTS[index % HOSTS.length]],
  }));
  const suspected = [...sound, ...astray].filter(
    ({ text, languages }) => suspectsIn(text, languages).length > 0 || text.includes('\ufffd'),
  );
  return { count: sound.length + astray.length, suspected, garbled, saved };
}

type Material = ReturnType<typeof materialOf>;

const isGuessed = ({ bytes, encoding }: Material['saved'][number]): boolean =>
  decodeText(bytes, '').text === findDecoder(encoding)!.decode(bytes);

function outcomeOf(line: Material['garbled'][number]): 'missed' | 'found' | 'repaired' | 'spoilt' {
  const garbled = judge(line);
  if (!garbled) return 'missed';
  if (!garbled.isSure || garbled.reading.text.includes('\ufffd')) return 'found';
  return garbled.reading.text === line.was ? 'repaired' : 'spoilt';
}

function fit({ suspected, garbled, saved }: Material): void {
  const losses = { missed: 1, found: 0.2, repaired: 0, spoilt: 3 };
  // What is plainly garbled already is no false alarm.
  const asIs = suspected.filter(({ text }) => !/[\x80-\x9f\ufffd]|[ÃÂ][\xa0-\xbf]|â€/.test(text));
  const isMisnamed = (line: Material['garbled'][number]): boolean =>
    line.kind === USUAL_KIND && judge(line)?.misreadings[0] !== USUAL;
  const finding = (): number =>
    ALARM_WEIGHT * asIs.filter(judge).length +
    garbled.reduce((sum, line) => sum + losses[outcomeOf(line)] + Number(isMisnamed(line)), 0);
  // Most files that are not Unicode are Western.
  const guessing = (): number =>
    saved.reduce((sum, each) => sum + (isGuessed(each) ? 0 : each.encoding === 'windows-1252' ? 10 : 1), 0);
  guessCodePagesBy(costOf);
  const groups: [Record<string, number>, string[], () => number][] = [
    [BARS, ['usual', 'rare', 'otherLegacy', 'otherLegacyByte', 'lead'], finding],
    [GUESS_COSTS, ['usual', 'rare', 'vote'], guessing],
    [ODDNESS, Object.keys(ODDNESS), () => finding() + guessing()],
  ];
  for (const [constants, names, loss] of groups) {
    let least = loss();
    for (const name of names) {
      for (const factor of [1.5, 1 / 1.5]) {
        const first = constants[name];
        for (let kept = first; ; kept = constants[name]) {
          constants[name] = Number((kept * factor).toPrecision(2));
          const tried = loss();
          if (tried > least - 2) {
            constants[name] = kept;
            break;
          }
          least = tried;
        }
        if (constants[name] !== first) break;
      }
    }
    console.log(JSON.stringify(constants), least.toFixed(0));
  }
}

function report({ count, suspected, garbled, saved }: Material): void {
  const percent = <Item>(items: readonly Item[], holds: (item: Item) => boolean): string =>
    ((100 * items.filter(holds).length) / items.length).toFixed(1);
  const alarms = suspected.flatMap((line) => {
    const found = judge(line);
    return found ? `${line.languages}: ${found.cause}: ${JSON.stringify(line.text.slice(0, 200))}` : [];
  });
  console.log(`${alarms.join('\n')}\n${alarms.length} of ${count} lines beyond ASCII are reported as they stand.`);
  printTable('Garbled lines, each judged alone', [
    ['Garbling', 'Found', 'Repaired', 'Wrongly repaired'],
    ...[...new Set(garbled.map(({ kind }) => kind))].map((kind) => {
      const outcomes = garbled.filter((line) => line.kind === kind).map(outcomeOf);
      const share = (outcome: string): string => percent(outcomes, (each) => each === outcome);
      return [kind, percent(outcomes, (each) => each !== 'missed'), share('repaired'), share('spoilt')];
    }),
  ]);
  const guessed = (texts: Material['saved']): string =>
    [undefined, costOf].map((cost) => (guessCodePagesBy(cost), percent(texts, isGuessed))).join(' → ');
  const sizes = ['words', 'sentence', 'page'];
  printTable('Read rightly: by chardet alone → with the model', [
    ['Encoding', ...sizes],
    ...[...LEGACY.map(({ encoding }) => encoding), 'all'].map((name) => [
      name,
      ...sizes.map((size) =>
        guessed(saved.filter((each) => each.size === size && [each.encoding, 'all'].includes(name))),
      ),
    ]),
  ]);
}

if (values.fit) fit(materialOf(0, 50));
report(materialOf(1, 150));
