// A word said k times has the same weights each time, so under the counting kernel it adds k² times its variance, not
// k. The factor by which that widens a text's variance is its repetition: Σ k²·length / Σ k·length over its distinct
// words. Survey statistics calls it the design effect.

import { LENGTH_IN_HASH } from '../../text/character-kinds';
import type { Segment } from './segments';

/** Of a text with more words, so many stand for the rest. */
const MOST_SAMPLED = 1 << 10;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Open addressing: each key that has been met, and how often. */
const keys = new Int32Array(4 * MOST_SAMPLED);
const counts = new Int32Array(keys.length);

/** It is 1 if no word recurs, and k for a text that is said k times. */
export function repetitionOf(segments: readonly Segment[], words: number): number {
  const sampled = Math.min(words, MOST_SAMPLED);
  if (sampled < 2) return 1;
  const mask = (4 << (31 - Math.clz32(sampled))) - 1;
  for (let slot = 0; slot <= mask; slot++) counts[slot] = 0;
  let positions = 0;
  /** The same for each pair of words that are the same. */
  let paired = 0;
  for (let sample = 0, at = 0, passed = 0; sample < sampled; sample++) {
    // One from each equal part, but not at the same place in each, or a text with that period would seem one word.
    const word = sampled === words ? sample : Math.floor(((sample + ((sample * GOLDEN_RATIO) % 1)) * words) / sampled);
    while (word >= passed + segments[at].words) passed += segments[at++].words;
    const { hashes, firstWord } = segments[at];
    const key = hashes[2 * (firstWord + word - passed) + 1];
    const length = (hashes[2 * (firstWord + word - passed)] & LENGTH_IN_HASH) + 1;
    let slot = key & mask;
    while (counts[slot] > 0 && keys[slot] !== key) slot = (slot + 1) & mask;
    keys[slot] = key;
    positions += length;
    paired += 2 * counts[slot]++ * length;
  }
  return 1 + (paired / positions) * ((words - 1) / (sampled - 1));
}
