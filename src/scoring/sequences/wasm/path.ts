// The labelling of a segment's words, or of a text's segments, whose costs and changes of language add up to the least.

import { BREAK } from '../../../text/codes';
import { UNKNOWN } from '../codes';
import { CHANGE_AT_BLOCK, CHANGE_AT_LINE, CHANGE_AT_PHRASE, CHANGE_AT_SENTENCE, CHANGE_AT_WORD } from '../parameters';
import { LEAST_SHARE_TO_RECUR, UNKNOWN_ENTRY_COST } from '../parameters';
import { inUnits, Model, RUNNERS, STATE_LETTERS } from './memory';

/** A state is a variety, or UNKNOWN. Costs are in a table's units. */
export interface Steps {
  count: i32;
  /** Room for a `Stretch` for each step. */
  trail: usize;
  /** Calls `enter` for the states to try at every step. */
  enterStates(): void;
  /** One more to try at this one. */
  likeliest(step: i32): i32;
  cost(step: i32, state: i32): f64;
  /** What it costs to change state before a step. */
  change(step: i32): i32;
  letters(step: i32): i32;
}

@unmanaged
export class Stretch {
  from: i32;
  state: i32;
}

/** The last path found. The states that are `usual` in it follow, in 32 bits. */
@unmanaged
export class Path {
  stretches: usize;
  stretchCount: i32;
  usualCount: i32;
}

@unmanaged
class Runner {
  state: i32;
  began: i32;
  entry: f64;
  total: f64;
}

export const PATH = memory.data(offsetof<Path>() + 4 * (2 + <i32>(1 / LEAST_SHARE_TO_RECUR)));

let model = changetype<Model>(0);
let runners = 0;

export function changeCost(kind: i32): i32 {
  if (kind == BREAK.word) return inUnits(CHANGE_AT_WORD);
  if (kind == BREAK.phrase) return inUnits(CHANGE_AT_PHRASE);
  if (kind == BREAK.soft) return inUnits(CHANGE_AT_LINE);
  return kind == BREAK.sentence ? inUnits(CHANGE_AT_SENTENCE) : inUnits(CHANGE_AT_BLOCK);
}

@inline
export function stretchAt(stretches: usize, index: i32): Stretch {
  return changetype<Stretch>(stretches + <usize>index * offsetof<Stretch>());
}

/** A cell of 32 bits for counting a state's letters. */
@inline
export function lettersOf(state: i32): usize {
  return STATE_LETTERS + 4 * <usize>(state - UNKNOWN);
}

/**
 * A text's main languages are the prior for its scraps: they enter at no cost. At first only `main` is one; if others
 * then take a real share, the path is found again with them too.
 */
export function findPath<Kind extends Steps>(given: Model, steps: Kind, main: i32): Path {
  const path = changetype<Path>(PATH);
  model = given;
  path.usualCount = 0;
  makeUsual(main);
  viterbi<Kind>(steps);
  if (path.stretchCount == 1) return path;
  for (let at = 0; at < path.stretchCount; at++) store<i32>(lettersOf(stretchAt(path.stretches, at).state), 0);
  let all = 0;
  for (let at = path.stretchCount - 1, step = steps.count; at >= 0; at--) {
    const stretch = stretchAt(path.stretches, at);
    const before = all;
    while (step > stretch.from) all += steps.letters(--step);
    store<i32>(lettersOf(stretch.state), load<i32>(lettersOf(stretch.state)) + all - before);
  }
  for (let at = 0; at < path.stretchCount; at++) {
    const state = stretchAt(path.stretches, at).state;
    const recurs = state != UNKNOWN && load<i32>(lettersOf(state)) >= LEAST_SHARE_TO_RECUR * all;
    if (recurs && !isUsual(state)) makeUsual(state);
  }
  if (path.usualCount > 1) viterbi<Kind>(steps);
  return path;
}

@inline
function usualAt(index: i32): i32 {
  return load<i32>(PATH + 4 * index, offsetof<Path>());
}

function makeUsual(state: i32): void {
  store<i32>(PATH + 4 * changetype<Path>(PATH).usualCount++, state, offsetof<Path>());
}

function isUsual(state: i32): bool {
  for (let at = 0; at < changetype<Path>(PATH).usualCount; at++) if (usualAt(at) == state) return true;
  return false;
}

@inline
function runnerAt(index: i32): Runner {
  return changetype<Runner>(RUNNERS + <usize>index * offsetof<Runner>());
}

/** Puts a state in the running, unless it is. */
export function enter(state: i32): void {
  for (let at = 0; at < runners; at++) if (runnerAt(at).state == state) return;
  const runner = runnerAt(runners++);
  runner.state = state;
  runner.total = Infinity;
  if (state == UNKNOWN) runner.entry = inUnits(UNKNOWN_ENTRY_COST);
  else runner.entry = isUsual(state) ? 0 : model.variety(state).guestCost;
}

/** A state is dropped once entering it anew would be cheaper, so few are in the running, however many there are. */
function viterbi<Kind extends Steps>(steps: Kind): void {
  const path = changetype<Path>(PATH);
  runners = 0;
  for (let at = 0; at < path.usualCount; at++) enter(usualAt(at));
  steps.enterStates();
  const standing = runners;
  for (let step = 0, least = 0.0; step < steps.count; step++) {
    const changed = step == 0 ? 0 : least + steps.change(step);
    const likeliest = steps.likeliest(step);
    const best = stretchAt(steps.trail, step);
    enter(likeliest);
    least = Infinity;
    for (let at = 0; at < runners; at++) {
      const runner = runnerAt(at);
      if (runner.total > changed + runner.entry) {
        if (at >= standing && runner.state != likeliest) {
          const last = runnerAt(--runners);
          runner.state = last.state;
          runner.began = last.began;
          runner.entry = last.entry;
          runner.total = last.total;
          at--;
          continue;
        }
        runner.total = changed + runner.entry;
        runner.began = step;
      }
      runner.total += steps.cost(step, runner.state);
      if (runner.total >= least) continue;
      least = runner.total;
      best.from = runner.began;
      best.state = runner.state;
    }
  }
  // The stretches are gathered at the trail's end, over steps that have been passed.
  let first = steps.count;
  for (let to = steps.count; to > 0; to = stretchAt(steps.trail, first).from) {
    const found = stretchAt(steps.trail, to - 1);
    const stretch = stretchAt(steps.trail, --first);
    stretch.from = found.from;
    stretch.state = found.state;
  }
  path.stretches = changetype<usize>(stretchAt(steps.trail, first));
  path.stretchCount = steps.count - first;
}
