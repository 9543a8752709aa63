import { lastUpTo } from '../base/arrays';
import type { Passage, Score } from '../scoring/result';
import { namesIn } from '../scoring/wording';
import { clipEach, type Prose } from '../text/prose';

/** Passages as one array of numbers. Receiving tens of thousands of objects would stall the extension host. */
export interface PassageTable {
  readonly length: number;
  /** From the largest share of letters to the smallest. */
  readonly labels: readonly (string | null)[];
  /** What to show for each of `labels`. */
  readonly names: readonly string[];
  readonly cells: Float64Array;
}

const COLUMNS = 7;

export function tabulate(passages: readonly Passage[], score: Score): PassageTable {
  const labels = score.shares.map(({ label }) => label);
  const cells = new Float64Array(passages.length * COLUMNS);
  passages.forEach(({ start, end, label, mean, sd, probability, letters }, row) => {
    cells.set([start, end, labels.indexOf(label), mean, sd, probability, letters], row * COLUMNS);
  });
  return { length: passages.length, labels, names: labels.map(namesIn(score)), cells };
}

export interface Tints {
  readonly passages: PassageTable;
  /** The passages less what is not prose, such as code and addresses. A text in one language has none. */
  readonly pieces: PassageTable;
}

/** Too long for the space between two words or paragraphs, or for the marks around one. */
const GAP = /\s{5,}/g;

export function tintsOf(passages: readonly Passage[], score: Score, { chunks }: Prose): Tints {
  const pieces: Passage[] = [];
  let row = 0;
  for (const inside of clipEach(chunks, score.shares.length > 1 ? passages : [])) {
    const passage = passages[row++];
    for (const { start, text } of inside) {
      let from = 0;
      for (const gap of [...text.matchAll(GAP), { index: text.length, 0: '' }]) {
        if (gap.index > from) pieces.push({ ...passage, start: start + from, end: start + gap.index });
        from = gap.index + gap[0].length;
      }
    }
  }
  return { passages: tabulate(passages, score), pieces: tabulate(pieces, score) };
}

export function passageName({ labels, names }: PassageTable, { label }: Passage): string {
  return names[labels.indexOf(label)];
}

export function passageAt({ labels, cells }: PassageTable, row: number): Passage {
  const [start, end, rank, mean, sd, probability, letters] = cells.subarray(row * COLUMNS, (row + 1) * COLUMNS);
  return { start, end, label: labels[rank], mean, sd, probability, letters };
}

/** The last passage that starts at or before an offset, or else the first. */
export function rowNear({ length, cells }: PassageTable, offset: number): number {
  return lastUpTo(offset, length, (row) => cells[row * COLUMNS]);
}
