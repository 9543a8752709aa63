// Which colour each label has, in the tints and in the chart.
import type { Memento } from 'vscode';
import { parameters } from '../base/parameters';

/** The theme colours `languageScore.passage1` and so on. */
export const COLOURS: readonly number[] = [1, 2, 3, 4, 5, 6];
/** For a label that has no passage here, and no colour of its own to show. */
export const GREY = 0;

/** Null is an unknown language. */
type Label = string | null;
/** A label and its colour. They are stored in the order in which they were met. */
type Owner = readonly [Label, number];

const KEY = 'labelColours';

/** The workspace's state. */
export type ColourMemory = Pick<Memento, 'get' | 'update'>;

export interface LabelsOfText {
  /** Those that have a passage, from the largest share to the smallest. */
  readonly present: readonly Label[];
  /** Of the likeliest label. */
  readonly probability: number;
  /** Others that are shown beside them. */
  readonly rivals?: readonly Label[];
}

/**
 * A label is given a colour when it is first met, and keeps it in this workspace. There are more labels than colours,
 * so where two of one colour meet in a text, the newer borrows another there.
 */
export function colourLabels(
  memory: ColourMemory,
  { present, probability, rivals = [] }: LabelsOfText,
): (label: Label) => number {
  const stored = memory.get<readonly Owner[]>(KEY, []);
  const owners = new Map(stored);
  const shown = new Map<Label, number>();
  // A first word is taken for one language after another as it is typed. Those must not use the colours up.
  const isSure = present.length > 1 || probability >= parameters.verdicts.confident;

  for (let from = 0; from < present.length; from += COLOURS.length) {
    const labels = present.slice(from, from + COLOURS.length);
    const free = new Set(COLOURS);
    for (const [label, colour] of owners) if (labels.includes(label) && free.delete(colour)) shown.set(label, colour);
    for (const label of labels.filter((each) => !shown.has(each))) {
      const colour = leastUsed([...free], [...owners.values()]);
      free.delete(colour);
      shown.set(label, colour);
      if (isSure && !owners.has(label)) owners.set(label, colour);
    }
  }
  for (const label of rivals.filter((each) => !shown.has(each))) {
    const colour = owners.get(label);
    if (colour && ![...shown.values()].includes(colour)) shown.set(label, colour);
  }
  if (owners.size > stored.length) void memory.update(KEY, [...owners]);
  return (label) => shown.get(label) ?? GREY;
}

/** If all are taken, the last is shared first: the labels met first are those that turn up beside all others. */
function leastUsed(free: readonly number[], taken: readonly number[]): number {
  const uses = free.map((colour) => taken.filter((each) => each === colour).length);
  const least = Math.min(...uses);
  return free[least === 0 ? uses.indexOf(least) : uses.lastIndexOf(least)];
}
