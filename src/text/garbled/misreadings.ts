// The ways in which bytes get read in the wrong encoding, and the cheap signs of each.
import { codesOf, isDoubleByte } from './code-pages';

export interface Misreading {
  /** The encoding that the text was written in. */
  readonly actual: string;
  readonly readAs: string;
}

export const UTF8 = 'UTF-8';
/** It stands for Latin-1 too, which differs only in having control characters for its quotes and dashes. */
const WESTERN = 'Windows-1252';

export const USUAL: Misreading = { actual: UTF8, readAs: WESTERN };
/** What leaves only U+FFFD or question marks behind. */
export const LOSS: Misreading = { actual: '', readAs: '' };

const UTF8_AS_OTHERS = `Windows-1251 Windows-1250 Windows-1253 Windows-1254 Windows-1255 Windows-1256 Windows-1257
  Windows-874 ISO-8859-2 ISO-8859-15 KOI8-R MacRoman CP437 CP850 CP852 CP866 GBK Shift_JIS Big5 EUC-KR`
  .split(/\s+/)
  .map((readAs): Misreading => ({ actual: UTF8, readAs }));

interface LegacyMisreading extends Misreading {
  /** Those that are written in its encoding. */
  readonly languages: readonly string[];
  /** What gives it away where another language is expected. Latin letters have none: they still look like words. */
  readonly sign?: RegExp;
}

/** Another script read as Western is all accents and symbols. Half the bytes of Japanese or Big5 may be ASCII. */
const ACCENTS = /[\xc0-\xff][\xa1-\xff]{2}|[\xa1-\xff]{2}[\xc0-\xff]|[\xa1-\xbf]{4}/;
const HALF_ACCENTS = /(?:[‚ƒˆ‰Š‹ŒŽ‘’“”•–—˜\x81\x8d\x8f\x90\xa4-\xc6][^\0-?]){3}/;
/** The two Cyrillic encodings have their capitals where the other has its small letters. */
const SWAPPED_CASE = /[а-я][А-Я]{3}|[А-Я]{3}[а-я]?[ ,.]+[А-Я]+[ЙЩЫЬЪ][А-Я]/;
const CYRILLIC = 'ru uk bg be sr mk kk ky mn';
const CENTRAL = 'cs sk pl hu hr bs sl sr ro';

const legacy = (actual: string, languages: string, sign?: RegExp, readAs = WESTERN): LegacyMisreading => ({
  actual,
  readAs,
  languages: languages.split(' '),
  sign,
});

const LEGACY = [
  legacy('Windows-1251', CYRILLIC, ACCENTS),
  legacy('KOI8-R', 'ru', ACCENTS),
  legacy('Windows-1253', 'el', ACCENTS),
  legacy('Windows-1255', 'he yi', ACCENTS),
  legacy('Windows-1256', 'ar fa ur', ACCENTS),
  legacy('Windows-874', 'th', ACCENTS),
  legacy('GBK', 'zh', ACCENTS),
  legacy('EUC-KR', 'ko', ACCENTS),
  legacy('EUC-JP', 'ja', ACCENTS),
  legacy('Shift_JIS', 'ja', HALF_ACCENTS),
  legacy('Big5', 'zh yue', HALF_ACCENTS),
  legacy('Windows-1250', CENTRAL),
  legacy('ISO-8859-2', CENTRAL),
  legacy('Windows-1254', 'tr'),
  legacy('Windows-1257', 'lt lv'),
  legacy('KOI8-R', 'ru', SWAPPED_CASE, 'Windows-1251'),
  legacy('Windows-1251', CYRILLIC, SWAPPED_CASE, 'KOI8-R'),
];

const WESTERN_TAIL = '[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\\ufffd]';
/** The start of a character of UTF-8, or what is left of `à` when its no-break space has become a plain one. */
const UTF8_AS_WESTERN = new RegExp(`[Â-ß]${WESTERN_TAIL}|[à-ô]${WESTERN_TAIL}{2}|â€|[a-z][ÂÃ](?: |$)`);

/** Cyrillic and kana give rows of characters that no other misreading does, so the others need not be weighed. */
const PLAINLY_USUAL = new RegExp(`(?:[ÐÑ]${WESTERN_TAIL}|[ãå]${WESTERN_TAIL}{2}){6}`);

/** The misreadings that may have made a text, which should be in one of some languages. It is quick to find none. */
export function suspectsIn(text: string, languages: readonly string[]): Misreading[] {
  const first = text.search(/[^\0-\x7f]/);
  if (first < 0) return [];
  if (PLAINLY_USUAL.test(text)) return [USUAL];
  const start = text.slice(first, first + BYTES_TRIED);
  // Their tables take a while to make.
  const mayBeEastAsian = start >= '\u2e80';
  // In a string of its own language, a few bytes are enough. Among Western words, they are an apostrophe or an accent.
  const showsSign = (each: LegacyMisreading): boolean =>
    (each.sign?.test(text) && !isAlphabet(text)) ||
    (each.readAs === WESTERN && isOf(each, languages) && (!each.sign || !/[a-z]{2}/.test(text)));
  return [
    ...(UTF8_AS_WESTERN.test(text) ? [USUAL] : []),
    ...UTF8_AS_OTHERS.filter(
      ({ readAs }) => (mayBeEastAsian || !isDoubleByte(readAs)) && beginsAsUtf8(start, codesOf(readAs)),
    ),
    ...LEGACY.filter((each) => codesOf(each.readAs).has(text[first]) && showsSign(each)),
  ];
}

/** Whether a misreading is one that befalls any of these languages in particular. */
export function isOf(misreading: Misreading | LegacyMisreading, languages: readonly string[]): boolean {
  return 'languages' in misreading && languages.some((language) => misreading.languages.includes(language));
}

/** Accented letters that are listed in order, as in `äöü ÄÖÜ`. */
function isAlphabet(text: string): boolean {
  return text.match(/[^\0-\x7f]+/g)!.every((run) => /^[À-ÿ]+$/.test(run) && run === [...new Set(run)].sort().join(''));
}

const BYTES_TRIED = 6;

function beginsAsUtf8(text: string, codes: ReadonlyMap<string, number>): boolean {
  let due = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text[at] < '\x80' ? 0 : codes.get(text[at]);
    // Some bytes may have been lost.
    if (code === undefined || (due > 0 && text[at] === '?')) return at > 0 && '\ufffd?'.includes(text[at]);
    for (let shift = code > 0xff ? 8 : 0; shift >= 0; shift -= 8) {
      const byte = (code >> shift) & 0xff;
      if (isTail(byte) !== due > 0 || (byte >= 0xc0 && sequenceLength(byte) === 1)) return false;
      due = due > 0 ? due - 1 : sequenceLength(byte) - 1;
    }
  }
  return due === 0 || text.length === BYTES_TRIED;
}

/** In UTF-8, a byte that is not the first of its character. */
export function isTail(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** How many bytes a character of UTF-8 has that begins with this one. */
export function sequenceLength(byte: number): number {
  return byte < 0xc2 || byte > 0xf4 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/** Such as `UTF-8 read as Windows-1252 twice`. The last misreading to happen comes first. */
export function describeCause(misreadings: readonly Misreading[], isExact: boolean): string {
  if (misreadings[0] === LOSS) return 'characters lost in a change of encoding';
  const [first, ...later] = misreadings.toReversed();
  const then = later.every((each) => each === first)
    ? (['', ' twice'][later.length] ?? ` ${misreadings.length} times`)
    : later.map(({ actual, readAs }) => `, then ${actual} read as ${readAs}`).join('');
  return `${first.actual} read as ${first.readAs}${then}${isExact ? '' : ', with bytes lost'}`;
}
