// What the language model does not see in a text, since it folds case and reads only letters: symbols, capitals and
// scripts in places where writers do not put them.

import { addToList } from '../../base/arrays';
import { parameters } from '../../base/parameters';
import { isLetter, scriptOf } from '../characters';

const set = (members: string): string => `[${members}]`;
/** Unicode calls `ª`, `º`, `µ` and `ˆ` letters, but they are used as symbols. */
const LETTER = '(?![ªºµˆˇ])[\\p{L}\\p{M}]';
const UNSPACED = '\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}\\p{sc=Thai}ー';
const SPACED_LETTER = `(?!${set(UNSPACED)})${LETTER}`;
const OPENER = '«„“‘‚¿¡‹';
const CLOSER = '»”“’‘…›®™°²³';
const JOINER = '’–—·…\\xa0\\u202f\\u200b-\\u200f\\u3000-\\u303f\\uff01-\\uff20・،؛؟।॥־׳״';
const PUNCTUATION = `${OPENER}${CLOSER}${JOINER}€£§©•×`;
const SYMBOL = `(?!${LETTER})[^\\0-\\x7f\\ufffd]`;
const ALPHABETS = ['Latin', 'Cyrillic', 'Greek', 'Hebrew', 'Arabic', 'Armenian'].map((name) => `\\p{sc=${name}}`);
const letterOutside = (scripts: string): string => `(?![${scripts}\\p{sc=Zinh}\\p{sc=Zyyy}])${SPACED_LETTER}`;

const PATTERNS = {
  /** Any character that is no letter. */
  mark: `(?!${LETTER})[^ ]`,
  rareSymbol: `(?!${set(PUNCTUATION)})${SYMBOL}`,
  control: '[\\x80-\\x9f\\p{Co}\\p{Cn}\\uff61-\\uff9f]',
  symbolAfterLetter: `(?<=${SPACED_LETTER})(?!${set(CLOSER + JOINER)})${SYMBOL}`,
  symbolBeforeLetter: `(?!${set(OPENER + JOINER + '»”')})${SYMBOL}(?=${SPACED_LETTER})`,
  markInWord: `(?<=${SPACED_LETTER})(?![’\\xa0\\u200c\\u200d])${SYMBOL}(?=${SPACED_LETTER})`,
  capital: '(?![A-Z])\\p{Lu}',
  caseChange: '\\p{Ll}(?=\\p{Lu})|(?<=\\p{Lu})\\p{Lu}(?=\\p{Ll})',
  scriptChange: [
    ...ALPHABETS.map((own) => `${own}(?=${letterOutside(own)})`),
    `(?<=${letterOutside(ALPHABETS.join(''))})${set(ALPHABETS.join(''))}`,
  ].join('|'),
  unspacedBesideWord: `${set(UNSPACED)}(?=${SPACED_LETTER})|(?<=${SPACED_LETTER})${set(UNSPACED)}`,
  unspacedInWord: `(?<=[a-z])${set(UNSPACED)}{1,2}(?=[a-z])`,
  /** The model passes over most of these. Vowel points are usual only on their own script. */
  accent: '[\\u0300-\\u036f]|(?<![\\u05b0-\\u05f2])[\\u0591-\\u05c7]|(?<![\\u0620-\\u06ff])[\\u064b-\\u065f]',
  looseAccent: '(?<![\\p{L}\\p{M}\\p{S}\\ufffd])\\p{M}',
  lost: '\\ufffd',
};

/** They take milliseconds to compile, and most texts never need them. */
let compiled: [keyof typeof PATTERNS, RegExp][] | undefined;
let word: RegExp | undefined;

export function oddnessOf(text: string, scripts = wordsByScript(text).length): number {
  compiled ??= Object.entries(PATTERNS).map(([name, source]) => [
    name as keyof typeof PATTERNS,
    new RegExp(source, 'gu'),
  ]);
  const { oddness } = parameters;
  const ofScripts = oddness.furtherScript * Math.max(0, scripts - 1);
  return compiled.reduce((sum, [name, pattern]) => sum + oddness[name] * (text.match(pattern)?.length ?? 0), ofScripts);
}

/**
 * The rest of a text: for each script, its words. They are apart and in small letters, so that the model excuses none
 * as a name, a link or a term in another script.
 */
export function wordsByScript(text: string): string[][] {
  word ??= new RegExp(`(?:${LETTER})+`, 'gu');
  const byScript = new Map<number, string[]>();
  for (const whole of text.replaceAll('İ', 'i').toLowerCase().match(word) ?? []) {
    let [part, script]: [string, number | undefined] = ['', undefined];
    for (const letter of whole) {
      const own: number | undefined = (isLetter(letter) ? scriptOf(letter) : undefined) ?? script;
      if (own !== script && script !== undefined) addToList(byScript, script, part);
      part = own === script ? part + letter : letter;
      script = own;
    }
    if (script !== undefined) addToList(byScript, script, part);
  }
  return [...byScript.values()];
}

/** In nats, how unlikely a text is. Only the difference between two readings of the same bytes means anything. */
export type ReadingCost = (text: string) => number;

const NEAR = 24;
const MARKUP = /[<>="]/;

/** A text less the ASCII that is far from anything else, or beyond markup. That says nothing of its encoding. */
export function tellingPartOf(text: string): string {
  return text.replace(/[\0-\x7f]+/g, (ascii, at: number) => {
    if (ascii.length <= 2 * NEAR && !MARKUP.test(ascii)) return ascii;
    const after = at > 0 ? ascii.slice(0, NEAR).split(MARKUP)[0] : '';
    return `${after} ${at + ascii.length < text.length ? ascii.slice(-NEAR).split(MARKUP).at(-1) : ''}`;
  });
}
