import type { BuiltInLanguage } from '../../src/scoring/built-in';
import { fitProfile } from '../../src/scoring/sequences/fit-profile';
import { countRuns } from '../../src/scoring/sequences/run-counts';
import { Scratch } from '../../src/scoring/sequences/scratch';
import { WordCounts } from '../../src/scoring/sequences/word-counts';
import { drawTexts } from '../../src/scoring/spread';
import { finish } from '../../src/scoring/task';
import { annotations, commonWords, declaration, ownText, stopWords, vocabulary } from './sources';
import { runsWorthKeeping } from './thinning';
import { SPELLINGS } from './spellings';

const T = (globalThis as any).T ?? {};
const SAMPLES = 40;
const LONGEST_SAMPLE = 300;

export function trainLanguage(code: string): BuiltInLanguage {
  const prose = [...ownText(code), ...declaration(code)];
  const words = new WordCounts()
    .add(ownText(code).join('\n'), T.wOwn ?? 3)
    .add(declaration(code).join('\n'), T.wUdhr ?? 1);
  words.add(annotations(code).join('\n'), T.wCldr ?? 0.8).add(stopWords(code).join('\n'), T.wStop ?? 1);
  words.add(vocabulary(code), T.wVoc ?? 3);
  // A list gives only ranks, so counts follow Zipf's law.
  if (T.zipf !== 0) commonWords(code).forEach((word, rank) => words.add(word, (T.zipf ?? 3000) / (rank + 3)));
  const spelt = [...words.entries()];
  for (const [respell, weight] of SPELLINGS[code] ?? []) {
    for (const [word, count] of spelt) if (respell(word) !== word) words.add(respell(word), count * weight);
  }
  const scratch = new Scratch();
  const runs = finish(countRuns(words, scratch));
  const samples = drawTexts(prose, SAMPLES).map((text) =>
    text.length > LONGEST_SAMPLE ? text.slice(0, LONGEST_SAMPLE).replace(/ \S*$/, '') : text,
  );
  return { code, profile: fitProfile(runs, words.size, scratch, runsWorthKeeping(runs, code)), samples: () => samples };
}
