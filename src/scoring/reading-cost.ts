// How unlikely a text is in any built-in language, so that two readings of the same bytes can be compared.

import { parameters } from '../base/parameters';
import { finish } from '../base/task';
import { oddnessOf, type ReadingCost, wordsByScript } from '../text/garbled/oddness';
import type { NgramModel } from './ngrams/model';
import { COST_UNITS } from './ngrams/table';
import { Tally } from './ngrams/tally';
import type { Trainer } from './trainer';

/** In nats, for a letter that no built-in language has: about that of one drawn at random from Unicode. */
const STRANGE_LETTER = 12;

/** The model is made when the first text needs it. */
export function readingCostBy(trainer: Trainer): ReadingCost {
  return (text) => {
    const scripts = wordsByScript(text);
    return scripts.reduce(
      (sum, words) => sum + costOfWords(trainer.everyLanguage(), words),
      oddnessOf(text, scripts.length),
    );
  };
}

/**
 * The model keeps costs only beyond each word's best label, and that label's lead over an unknown language. The latter
 * pays about the entropy of the letters, so adding that back gives a cost that holds across texts and scripts.
 */
function costOfWords(model: NgramModel, words: readonly string[]): number {
  // A line, and so a segment, for each word.
  const text = words.join('\n');
  const { segments, varieties } = finish(model.readSentences([{ start: 0, text }]));
  const { scripts } = new Tally(segments);
  const unknownLead = segments.reduce((sum, segment) => sum + unsoftened(segment.unknownLead / COST_UNITS), 0);
  let [least, forPosition] = [Infinity, STRANGE_LETTER];
  for (const { layout, sums } of scripts) {
    for (const index of layout.varieties) {
      const { prior, sources } = varieties.all[index];
      const cost = sums[layout.columns[index]] / COST_UNITS + unknownLead + prior;
      if (cost < least) [least, forPosition] = [cost, sources[0].entropy];
    }
  }
  return (least === Infinity ? 0 : least) + forPosition * (text.length + 1);
}

/** The model limits what one word can say, as any may be a loan. That would make a long run of random Han cheap. */
function unsoftened(lead: number): number {
  const { softFrom, softSlope } = parameters.words;
  return Math.max(lead, softFrom + (lead - softFrom) / softSlope);
}
