// Decides which lines are garbled: those that are far likelier once a misreading is undone than as they stand.
import { parameters } from '../../base/parameters';
import { PAUSE, type Task } from '../../base/task';
import { describeCause, isOf, LOSS, type Misreading, suspectsIn, USUAL, UTF8 } from './misreadings';
import { type ReadingCost, tellingPartOf } from './oddness';
import { LOST, type Reading, undo } from './undo';

export interface Garbled {
  /** The last to happen comes first. */
  readonly misreadings: readonly Misreading[];
  readonly cause: string;
  readonly reading: Reading;
  /** False if another misreading explains it nearly as well. */
  readonly isSure: boolean;
}

export interface Line {
  readonly text: string;
  /** The codes of those that it should be in, as far as is known. */
  readonly languages: readonly string[];
}

const MOST_LAYERS = 4;
const LEAST_RAMPANT = 3;

/** For each line of one document, how it is garbled, if it is. */
export function* findGarbled(lines: readonly Line[], costOf: ReadingCost): Task<(Garbled | undefined)[]> {
  const found: (Garbled | undefined)[] = [];
  const counts = new Map<Misreading, number>();
  for (const line of lines) {
    const suspects = suspectsIn(line.text, line.languages);
    if (suspects.length > 0) yield PAUSE;
    const garbled = explain(line, suspects, costOf) ?? lossIn(line.text);
    found.push(garbled);
    if (garbled) counts.set(garbled.misreadings[0], (counts.get(garbled.misreadings[0]) ?? 0) + 1);
  }
  const [rampant, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  if (count < LEAST_RAMPANT || rampant === LOSS) return found;
  // A short line says too little by itself, but it went the way of the rest, unless it cannot have.
  const others = lines.flatMap((_, index) =>
    found[index]?.misreadings[0] === rampant && found[index].isSure ? [] : index,
  );
  if (others.filter((index) => !found[index] && !undo(lines[index].text, rampant)).length > count) return found;
  for (const index of others) {
    yield PAUSE;
    const suspects = [...new Set([rampant, ...suspectsIn(lines[index].text, lines[index].languages)])];
    found[index] = explain(lines[index], suspects, costOf, rampant) ?? found[index];
  }
  return found;
}

interface Explanation {
  readonly misreadings: readonly Misreading[];
  readonly reading: Reading;
  /** Of the reading, and the bars of the misreadings. */
  readonly cost: number;
}

function explain(
  { text, languages }: Line,
  suspects: readonly Misreading[],
  costOf: ReadingCost,
  rampant?: Misreading,
): Garbled | undefined {
  if (suspects.length === 0) return undefined;
  const bars = parameters.garbled;
  const costs = new Map<string, number>();
  const weigh = (whole: string): number => {
    if (!costs.has(whole)) costs.set(whole, costOf(tellingPartOf(whole)));
    return costs.get(whole)!;
  };
  const bytes = text.replace(/[\0-\x7f]+/g, '').length;
  const barOf = (misreading: Misreading): number => {
    const legacy = isOf(misreading, languages) ? bars.ownLegacy : bars.otherLegacy + bars.otherLegacyByte * bytes;
    const bar = misreading === USUAL ? bars.usual : misreading.actual === UTF8 ? bars.rare : legacy;
    return misreading === rampant ? bar - bars.rampant : bar;
  };
  const explanations: Explanation[] = [];
  for (const misreading of suspects) {
    let [reading, misreadings, price] = [undo(text, misreading), [misreading], barOf(misreading)];
    while (reading && misreadings.length <= MOST_LAYERS) {
      explanations.push({ misreadings, reading, cost: weigh(reading.text) + price });
      const inner = misreading.actual === UTF8 ? undoInner(reading, misreading) : undefined;
      [reading, misreadings] = inner ? [inner.reading, [...misreadings, inner.misreading]] : [undefined, []];
      price += inner ? Math.max(bars.usual, barOf(inner.misreading)) : 0;
    }
  }
  const [best, ...rest] = explanations.sort((a, b) => a.cost - b.cost);
  if (!best || best.cost >= weigh(text)) return undefined;
  const { misreadings, reading } = best;
  const isSure = rest.every((other) => other.reading.text === reading.text || other.cost - best.cost >= bars.lead);
  return { misreadings, reading, isSure, cause: describeCause(misreadings, !reading.text.includes(LOST)) };
}

/** Text that is garbled once is often saved, and garbled again in the same way. */
function undoInner(outer: Reading, last: Misreading): { reading: Reading; misreading: Misreading } | undefined {
  const suspects = suspectsIn(outer.text, []);
  const misreading = [last, USUAL].find((each) => suspects.includes(each));
  const inner = misreading && undo(outer.text, misreading);
  return inner && { misreading, reading: { text: inner.text, origins: inner.origins.map((at) => outer.origins[at]) } };
}

/** U+FFFD on its own may be the subject of its sentence. Question marks must stand for whole words, and for all. */
const LOSS_SIGN = /\ufffd[\p{L}\ufffd]|\p{L}\ufffd|^(?=.*\?{3})(?:\?+[ ,.:!-]+){2,}\?+[.:!…]*$|^\?{3,} \?{3,}[.:!…]*$/u;

function lossIn(text: string): Garbled | undefined {
  if (!(text.includes(LOST) || text.startsWith('?')) || !LOSS_SIGN.test(text)) return undefined;
  const reading = {
    text: text.includes(LOST) ? text : text.replaceAll('?', LOST),
    origins: Array.from({ length: text.length }, (_, at) => at),
  };
  return { misreadings: [LOSS], cause: describeCause([LOSS], false), reading, isSure: false };
}

export function commonestCause(found: readonly Garbled[]): string {
  const counts = new Map<string, number>();
  for (const { cause } of found) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}
