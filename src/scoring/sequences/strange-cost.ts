import { UNSEEN_LETTER } from './fit-weights';
import { ROOT, type RunCounts } from './run-counts';

/** The most that an alphabet's letters cost by their frequencies, in nats. Above it are scripts of many characters. */
const ALPHABET_ENTROPY = 3;

const totals = new Float64Array(0x10000);

/**
 * In nats for each letter, the cost above which a text is not this label's. A label predicts its own language better
 * than its letter frequencies alone do, and other languages worse, so the line lies near their entropy.
 */
export function strangeCostOf(runs: RunCounts, words: number): number {
  const entropy = letterEntropy(runs);
  // Which of thousands of characters a text uses depends on its subject, and a small corpus predicts little.
  const allowance = 0.8 * Math.max(0, entropy - ALPHABET_ENTROPY) - 0.03 * Math.log(words) + 0.15;
  return Math.min(entropy + allowance, -Math.log(UNSEEN_LETTER));
}

/** Leaving each letter out of its own estimate, so that a page of Chinese does not seem to know Chinese. */
function letterEntropy(runs: RunCounts): number {
  const total = sumByLetter(runs);
  let entropy = 0;
  for (let run = runs.lengths.indexOf(1); run >= 0; run = runs.lengths.indexOf(1, run + 1)) {
    const count = totals[runs.letters[run]];
    entropy -= (count / total) * Math.log(Math.max(count - 1, 0) / total + UNSEEN_LETTER);
    totals[runs.letters[run]] = 0;
  }
  return entropy;
}

function sumByLetter({ size, letters, counts }: RunCounts): number {
  let total = 0;
  for (let run = ROOT + 1; run < size; run++) {
    totals[letters[run]] += counts[run];
    total += counts[run];
  }
  return total;
}
