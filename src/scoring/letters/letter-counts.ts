import { scan } from '../../text/word-scanner';
import { words } from '../../text/words';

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
      for (const parts = scan(text); !parts.next().done;) {
        const { letters, firstLetters, count } = words;
        for (let at = 0; at < firstLetters[count]; at++) {
          const unit = letters[at];
          add(unit >> 10 === 0xd800 >> 10 ? 0x10000 + ((unit & 0x3ff) << 10) + (letters[++at] & 0x3ff) : unit);
        }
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
