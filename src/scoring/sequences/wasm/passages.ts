// A text's records, which lie end to end, and the best path through them.

import { BREAK } from '../../../text/codes';
import { UNKNOWN } from '../codes';
import { Model } from './memory';
import { changeCost, enter, findPath, lettersOf } from './path';
import { costIn, Segment, segmentBytes } from './sums';

const SEGMENT_STEPS = memory.data(offsetof<SegmentSteps>());

@inline
function after(model: Model, record: usize): usize {
  return record + segmentBytes(model.layoutOf(changetype<Segment>(record).script));
}

/** Moves these records' spans along the text. */
export function shiftSegments(model: Model, first: usize, end: usize, shift: i32): void {
  for (let record = first; record < end; record = after(model, record)) {
    changetype<Segment>(record).start += shift;
    changetype<Segment>(record).end += shift;
  }
}

/** Writes each record's address after the last record, and returns how many they are. */
export function indexSegments(model: Model, first: usize, end: usize): usize {
  let count: usize = 0;
  for (let record = first; record < end; record = after(model, record)) store<usize>(end + 4 * count++, record);
  return count;
}

/** Fills PATH. It uses twice as much memory as the index does, after it. A `standalone` block may change at no cost. */
export function findPassages(model: Model, index: usize, count: i32, standalone: bool): void {
  const steps = changetype<SegmentSteps>(SEGMENT_STEPS);
  steps.count = count;
  steps.trail = index + 4 * <usize>count;
  steps.model = model;
  steps.index = index;
  steps.standalone = standalone;
  findPath<SegmentSteps>(model, steps, mainVariety(steps));
}

/** The variety that is the likeliest for the most text. */
function mainVariety(steps: SegmentSteps): i32 {
  memory.fill(lettersOf(UNKNOWN), 0, 4 * (steps.model.varietyCount + 1));
  let main = UNKNOWN;
  for (let segment = 0; segment < steps.count; segment++) {
    const variety = steps.likeliest(segment);
    if (variety == UNKNOWN) continue;
    const letters = load<i32>(lettersOf(variety)) + steps.letters(segment);
    store<i32>(lettersOf(variety), letters);
    if (letters > load<i32>(lettersOf(main))) main = variety;
  }
  return main;
}

/** The `Steps` of a text's segments. */
@unmanaged
class SegmentSteps {
  count: i32;
  trail: usize;
  model: Model;
  index: usize;
  standalone: bool;

  enterStates(): void {
    enter(UNKNOWN);
  }

  @inline
  likeliest(step: i32): i32 {
    const best = this.segment(step).best;
    return best < this.model.varietyCount ? best : UNKNOWN;
  }

  @inline
  cost(step: i32, state: i32): f64 {
    const segment = this.segment(step);
    let cost = -segment.unknownLead;
    if (state != UNKNOWN) {
      const variety = this.model.variety(state);
      cost = variety.script == segment.script ? costIn(segment, variety.slot) : segment.foreignCost;
    }
    // A list of names can seem to be in any language. The square spares German, whose nouns pass for names.
    const share = <f64>segment.names / segment.words;
    return <f64>cost * (1 - share * share);
  }

  @inline
  change(step: i32): i32 {
    const kind = this.segment(step).breakBefore;
    return this.standalone && kind == BREAK.block ? 0 : changeCost(kind);
  }

  @inline
  letters(step: i32): i32 {
    const segment = this.segment(step);
    return segment.letters * this.model.layoutOf(segment.script).letterWorth;
  }

  @inline
  private segment(step: i32): Segment {
    return load<Segment>(this.index + 4 * <usize>step);
  }
}
