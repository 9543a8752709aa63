// Tells a score that its text is garbled.

import { spread } from '../base/arrays';
import { parameters } from '../base/parameters';
import { finish } from '../base/task';
import { builtInLanguageOf } from '../languages/labels';
import { commonestCause, findGarbled } from '../text/garbled/find';
import { shownLinesOf } from '../text/garbled/shown-lines';
import { plainProse, type Prose, type ProseChunk } from '../text/prose';
import type { Model } from './model';
import { readingCostBy } from './reading-cost';
import type { Score } from './result';
import type { Trainer } from './trainer';

/** It runs at every keystroke, so a long text is judged by so many stretches of so many characters. */
const MOST_STRETCHES = 8;
const STRETCH_LENGTH = 1024;

/** Without a `source`, the prose is its own, as in plain text. */
export function withGarbling(
  score: Score,
  prose: Prose,
  source: string | undefined,
  model: Model,
  trainer: Trainer,
): Score {
  const sample = sampleOf(prose.chunks);
  const languages = [builtInLanguageOf(score.label ?? '') ?? ''];
  const lines = sample
    .flatMap((chunk) => shownLinesOf(chunk, source?.slice(chunk.start, chunk.start + chunk.text.length) ?? chunk.text))
    .map(({ text }) => ({ text, languages }));
  if (lines.length === 0) return score;
  const found = finish(findGarbled(lines, readingCostBy(trainer)));
  const garbled = found.filter((each) => each !== undefined);
  const lengthOf = (texts: readonly { text: string }[]): number =>
    texts.reduce((sum, { text }) => sum + text.replace(/\s+/g, '').length, 0);
  if (garbled.length === 0) return score;
  if (lengthOf(lines.filter((_, at) => found[at])) < parameters.verdicts.leastMixedShare * lengthOf(sample))
    return score;
  const { verdict, label } = model.analyse(plainProse(garbled.map(({ reading }) => reading.text).join('\n'))).score;
  return { ...score, garbled: { cause: commonestCause(garbled), ...(verdict === 'match' && { label: label! }) } };
}

function sampleOf(chunks: readonly ProseChunk[]): readonly ProseChunk[] {
  if (chunks.reduce((sum, { text }) => sum + text.length, 0) <= MOST_STRETCHES * STRETCH_LENGTH) return chunks;
  const starts = chunks.flatMap((chunk) =>
    Array.from({ length: Math.ceil(chunk.text.length / STRETCH_LENGTH) }, (_, index) => ({
      chunk,
      at: index * STRETCH_LENGTH,
    })),
  );
  return spread(starts, MOST_STRETCHES).map(({ chunk: { start, text }, at }) => {
    // A cut within a garbled character would look like a lost byte.
    const [from, to] = [at, at + STRETCH_LENGTH].map(
      (cut) => cut && cut + text.slice(cut, cut + STRETCH_LENGTH).search(/[ \n\f]|$/),
    );
    return { start: start + from, text: text.slice(from, to) };
  });
}
