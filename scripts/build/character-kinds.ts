// What each code point is to the word scanner. Compiling these patterns would delay every first score.
import * as codes from '../../src/text/character-kinds';
import { SCRIPTS, scriptWithCode } from '../../src/text/scripts';
import { writeAtomically } from '../lib/files';
import { unlessUpToDate } from './up-to-date';

/** The marks of South and South-East Asian scripts that never combine with a letter, and so are letters themselves. */
const SPACING_MARK =
  /(?![\u093c\u09be\u09d7\u0b3e\u0b56\u0b57\u0bbe\u0bd7\u0c56\u0cc2\u0cd5\u0cd6\u0d3e\u0d57\u0dca\u0dcf\u0ddf\u102e])[\u0900-\u109f\u1780-\u17ff]/;

const KINDS: readonly [RegExp, number][] = [
  [/[\n\r\u0085\u2028]/, codes.NEWLINE],
  [/[\f\u2029]/, codes.BLOCK_END],
  // Besides the invisible: Hebrew and Arabic vowel points and tatweel, which most text omits, and emoji parts.
  [/\p{DI}|[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u0652\u0670]|\u0640|\p{Me}/u, codes.IGNORED],
  [/\s/, codes.SPACE],
  [/[。！？｡།]/, codes.WIDE_STOP],
  [/\p{Sentence_Terminal}|…/u, codes.FULL_STOP],
  [/[:;؛]/, codes.PAUSE],
  [/[()[\]{}<>⟨⟩〈〉⟦⟧⌈⌉⸢⸣]/, codes.BRACKET],
  [/\p{Nd}/u, codes.DIGIT],
  // The letters among these are apostrophes and ordinal signs.
  [/\p{Extended_Pictographic}|[ʹ-ʿˈªº]/u, codes.SEPARATOR],
  [/\p{Cs}/u, codes.COMPLEX],
  [/[^\p{L}\p{M}]/u, codes.SEPARATOR],
];

/** Letters that combine with the one before them, as marks do. */
const JOINING_LETTER = /[\u1160-\u11ff]|\uff9e|\uff9f/;

const SCRIPT_PATTERNS: readonly [RegExp, number][] = [
  [/[\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}ー〆]/u, scriptWithCode('Hani')],
  [/[\p{sc=Common}\p{sc=Inherited}]/u, codes.ANY_SCRIPT],
  ...SCRIPTS.slice(1).map((code): [RegExp, number] => [new RegExp(`\\p{sc=${code}}`, 'u'), scriptWithCode(code)]),
];

function kindOf(character: string): number {
  const firstIn = (table: typeof KINDS): number | undefined => table.find(([pattern]) => pattern.test(character))?.[1];
  const kind = firstIn(KINDS);
  if (kind !== undefined) return kind;
  const isMark = /\p{M}/u.test(character);
  const joins = isMark ? !SPACING_MARK.test(character) : JOINING_LETTER.test(character);
  const script = firstIn(SCRIPT_PATTERNS) ?? scriptWithCode('Zzzz');
  return codes.LETTER | (script << codes.SCRIPT_SHIFT) | (isMark ? codes.IS_MARK : 0) | (joins ? codes.JOINS : 0);
}

/** The source imports them as `#character-kinds`. */
export function writeCharacterKinds(): Promise<void> {
  const output = 'dist/character-kinds.json';
  const inputs = ['scripts/build/character-kinds.ts', 'src/text/character-kinds.ts', 'src/text/scripts.ts'];
  return unlessUpToDate({ name: 'character-kinds', inputs, outputs: [output] }, async () => {
    const ranges: number[] = [];
    for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
      const kind = kindOf(String.fromCodePoint(codePoint));
      if (kind !== ranges.at(-1)) ranges.push(codePoint, kind);
    }
    writeAtomically(output, JSON.stringify(ranges));
  });
}
