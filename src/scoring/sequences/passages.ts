import type { Evidence } from './evidence';
import { COST_UNITS } from './profile';
import { Tally } from './tally';

/** In nats, what a change of language costs at each kind of `BREAK`: soft, sentence and block. */
const CHANGE_COSTS = [0, 14, 8.5, 7.5].map((nats) => nats * COST_UNITS);
/** In nats, the further cost of entering "none of these", which names and jargon often fit. */
const STRANGE_ENTRY_COST = 30 * COST_UNITS;
/** In sds, how far each of two neighbouring passages must prefer its own label to the other's. */
const LEAST_CONTRAST = 2.2;
/** How much less a segment of nothing but names counts. It goes by the square of their share, to spare German nouns. */
const NAME_DISCOUNT = 0.8;

/** Divides a text's segments into passages. */
export class PassageFinder {
  private held: Tally;
  private next: Tally;

  constructor(private readonly evidence: Evidence) {
    this.held = new Tally(evidence.labels);
    this.next = new Tally(evidence.labels);
  }

  /**
   * Calls `found` for each passage in order, with its segments and their tally. Joining a passage to the next can give
   * it the label of the one before; `found` is then called again from that one's start, and replaces it.
   */
  find(found: (from: number, to: number, tally: Tally) => void): void {
    const { evidence } = this;
    const ends = cheapestPath(evidence);
    const told: { from: number; winner: number }[] = [];
    let from = 0;
    evidence.tally(0, ends[0], this.held);
    for (let index = 0; index < ends.length; index++) {
      const to = ends[index];
      if (index + 1 < ends.length && !differ(this.held, evidence.tally(to, ends[index + 1], this.next))) {
        this.held.add(this.next);
        continue;
      }
      const winner = this.held.winner();
      const before = told.at(-1);
      if (before?.winner === winner) evidence.tally((from = before.from), to, this.held);
      else told.push({ from, winner });
      found(from, to, this.held);
      [this.held, this.next, from] = [this.next, this.held, to];
    }
  }
}

function differ(first: Tally, second: Tally): boolean {
  const [one, other] = [first.winner(), second.winner()];
  return one !== other && Math.min(first.lead(one, other), second.lead(other, one)) >= LEAST_CONTRAST;
}

/** Viterbi: where each stretch ends in the labelling whose segments and changes cost least. */
function cheapestPath(evidence: Evidence): number[] {
  const { count, labels } = evidence;
  const costs = new Int32Array(labels + 1);
  /** For each state, the cheapest path that ends in it, less the cheapest of all; and where its last stretch began. */
  const behind = new Int32Array(labels + 1);
  const began = new Int32Array(labels + 1);
  /** For each segment, where the last stretch began on the cheapest path that ends with it. */
  const lastBegan = new Int32Array(count);
  let least = 0;
  behind[labels] = STRANGE_ENTRY_COST;
  for (let segment = 0; segment < count; segment++) {
    evidence.costs(segment, costs);
    const change = segment === 0 ? STRANGE_ENTRY_COST : CHANGE_COSTS[evidence.breakBefore(segment)];
    const sixteenths = Math.round(16 * (1 - NAME_DISCOUNT * evidence.nameShare(segment) ** 2));
    const base = least;
    let cheapest = 0;
    least = 0x3fffffff;
    for (let state = 0; state <= labels; state++) {
      const entry = state === labels ? change + STRANGE_ENTRY_COST : change;
      let cost = behind[state] - base;
      if (cost > entry) {
        cost = entry;
        began[state] = segment;
      }
      behind[state] = cost += (costs[state] * sixteenths) >> 4;
      if (cost < least) {
        least = cost;
        cheapest = state;
      }
    }
    lastBegan[segment] = began[cheapest];
  }
  const ends: number[] = [];
  for (let end = count; end > 0; end = lastBegan[end - 1]) ends.push(end);
  return ends.reverse();
}
