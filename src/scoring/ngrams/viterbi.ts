// The labelling of a sentence's words, or of a text's sentences, whose costs and changes of language add up to the
// least.

import { parameters } from '../../base/parameters';

/** A state is the index of a variety, or UNKNOWN. Costs are in nats. */
export interface Steps {
  readonly count: number;
  /** The states to try at every step. */
  readonly states: readonly number[];
  /** One more to try at this one. */
  likeliest(step: number): number;
  cost(step: number, state: number): number;
  /** What it costs to change state before a step. */
  changeCost(step: number): number;
  /** What it costs to enter a state that is no host. */
  guestCost(state: number): number;
  size(step: number): number;
}

/** Some steps in one state. It ends where the next begins. */
export interface Leg {
  readonly from: number;
  readonly state: number;
}

export interface Path {
  readonly legs: readonly Leg[];
  /** The text's main states, which are the prior for its scraps: they are entered at no further cost. */
  readonly hosts: readonly number[];
}

/** At first only `main` is a host. If others then take a real share, the path is found again with them too. */
export function findPath(steps: Steps, main: number): Path {
  const legs = viterbi(steps, [main]);
  if (legs.length === 1) return { legs, hosts: [main] };
  const sizes = new Map<number, number>();
  let all = 0;
  legs.forEach(({ from, state }, at) => {
    const before = all;
    for (let step = from; step < (legs[at + 1]?.from ?? steps.count); step++) all += steps.size(step);
    sizes.set(state, (sizes.get(state) ?? 0) + all - before);
  });
  const hosts = [main];
  for (const [state, size] of sizes) {
    if (state >= 0 && state !== main && size >= parameters.passages.leastHostShare * all) hosts.push(state);
  }
  return { legs: hosts.length > 1 ? viterbi(steps, hosts) : legs, hosts };
}

/** The cheapest path so far that ends in a state, and the step at which it entered that. */
interface Runner {
  readonly state: number;
  readonly entryCost: number;
  total: number;
  from: number;
}

/** A state is dropped once entering it anew would be cheaper, so few are in the running, however many there are. */
function viterbi(steps: Steps, hosts: readonly number[]): Leg[] {
  const runners: Runner[] = [];
  const enter = (state: number): void => {
    for (const runner of runners) if (runner.state === state) return;
    const entryCost = state >= 0 && hosts.includes(state) ? 0 : steps.guestCost(state);
    runners.push({ state, entryCost, total: Infinity, from: 0 });
  };
  hosts.forEach(enter);
  steps.states.forEach(enter);
  const standing = runners.length;
  // For each step, the last leg of the cheapest path that ends there.
  const froms: number[] = [];
  const states: number[] = [];
  for (let step = 0, least = 0; step < steps.count; step++) {
    const changed = step === 0 ? 0 : least + steps.changeCost(step);
    const likeliest = steps.likeliest(step);
    enter(likeliest);
    let best = runners[0];
    for (let at = 0; at < runners.length; at++) {
      const runner = runners[at];
      if (runner.total > changed + runner.entryCost) {
        if (at >= standing && runner.state !== likeliest) {
          runners.splice(at--, 1);
          continue;
        }
        runner.total = changed + runner.entryCost;
        runner.from = step;
      }
      runner.total += steps.cost(step, runner.state);
      if (runner.total < best.total) best = runner;
    }
    least = best.total;
    froms.push(best.from);
    states.push(best.state);
  }
  const legs: Leg[] = [];
  for (let to = steps.count; to > 0; to = froms[to - 1]) legs.push({ from: froms[to - 1], state: states[to - 1] });
  return legs.reverse();
}
