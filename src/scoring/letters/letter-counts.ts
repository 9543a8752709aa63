import { scan } from '../../text/word-scanner';

/** By code point. */
export type LetterCounts = ReadonlyMap<number, number>;

const tallies = new Float64Array(0x110000);

/** Lower-case a–z, exactly as they stand. */
export function countAsciiLetters(texts: readonly string[]): LetterCounts {
  return count((add) => {
    for (const text of texts) {
      for (let index = 0; index < text.length; index++) {
        const unit = text.charCodeAt(index);
        if (unit >= 0x61 && unit <= 0x7a) add(unit);
      }
    }
  });
}

/** The folded letters of any script, without those of links and the like. */
export function countFoldedLetters(texts: readonly string[]): LetterCounts {
  return count((add) => {
    for (const text of texts) {
      const { units, unitCount } = scan(text);
      for (let index = 0; index < unitCount; index++) {
        const unit = units[index];
        if (unit >> 10 === 0xd800 >> 10) add(0x10000 + ((unit & 0x3ff) << 10) + (units[++index] & 0x3ff));
        else if (unit !== 0) add(unit);
      }
    }
  });
}

export function totalOf(counts: LetterCounts): number {
  return [...counts.values()].reduce((sum, each) => sum + each, 0);
}

function count(visit: (add: (letter: number) => void) => void): LetterCounts {
  const seen: number[] = [];
  visit((letter) => {
    if (tallies[letter]++ === 0) seen.push(letter);
  });
  const counts = new Map(seen.sort((a, b) => a - b).map((letter) => [letter, tallies[letter]]));
  for (const letter of seen) tallies[letter] = 0;
  return counts;
}
