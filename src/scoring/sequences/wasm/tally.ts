// The evidence of a stretch of text, summed, and the posterior that follows. ../score/tally.ts is the other side.

import { oddsAgainstBest, probabilityPositive } from '../../../gp/odds';
import { SLOTS_IN_BLOCK, UNKNOWN } from '../codes';
import { COST_UNITS, FOREIGN_WORD, LASTING_FACTOR, LETTER_NOISE, POSTERIOR_FACTOR } from '../parameters';
import { RARITY_IN_ODDS, TEXT_NOISE, VARIANCE_UNITS } from '../parameters';
import { Layout, LEADS, Model, PROBABILITIES, SDS, SUMS } from './memory';
import { addSums, Segment } from './sums';

/** So many segments' sums fit in 31 bits. */
const MOST_SUMMED = 1 << 14;

/** As `FIELD` in ../score/tally.ts. A `VarietySum` for each variety follows, then a `LabelTotal` for each label. */
@unmanaged
class Tally {
  letters: f64;
  size: f64;
  words: f64;
  names: f64;
  unknownLead: f64;
  /** What the text costs a variety that has none of its scripts. */
  foreignCost: f64;
  best: i32;
  model: Model;
}

@unmanaged
class VarietySum {
  /** Beyond that of each word's best label, and less `foreignCost`. */
  cost: f64;
  variance: f64;
}

/** A label's cheapest variety, and that one's whole cost with its prior. */
@unmanaged
class LabelTotal {
  variety: i32;
  cost: f64;
}

@inline
function sumOf(tally: Tally, variety: i32): VarietySum {
  return changetype<VarietySum>(changetype<usize>(tally) + offsetof<Tally>() + variety * offsetof<VarietySum>());
}

@inline
function totalOf(tally: Tally, label: i32): LabelTotal {
  const totals = changetype<usize>(sumOf(tally, tally.model.varietyCount));
  return changetype<LabelTotal>(totals + label * offsetof<LabelTotal>());
}

export function clearTally(tally: Tally, model: Model): void {
  const end = changetype<usize>(sumOf(tally, model.varietyCount));
  for (let at = changetype<usize>(tally); at < end; at += 8) store<f64>(at, 0);
  tally.model = model;
}

/** Adds the segments whose addresses lie from `first` up to `end`. */
export function addSegments(tally: Tally, first: usize, end: usize): void {
  while (first < end) {
    const layout = tally.model.layoutOf(load<Segment>(first).script);
    const most = min(end, first + 4 * MOST_SUMMED);
    let foreignCost = 0;
    let at = first;
    for (; at < most && load<Segment>(at).script == layout.script; at += 4) {
      const segment = load<Segment>(at);
      tally.letters += segment.letters;
      tally.size += segment.letters * layout.letterWorth;
      tally.words += segment.words;
      tally.names += segment.names;
      tally.unknownLead += segment.unknownLead;
      foreignCost += segment.foreignCost;
      addSums(layout, segment, SUMS, at == first);
    }
    addVarieties(tally, layout, foreignCost);
    first = at;
  }
  settle(tally);
}

function addVarieties(tally: Tally, layout: Layout, foreignCost: i32): void {
  tally.foreignCost += foreignCost;
  for (let slot: usize = 0; slot < layout.blocks * SLOTS_IN_BLOCK; slot++) {
    const variety = <i32>load<u16>(layout.owners + 4 * slot);
    if (variety >= tally.model.varietyCount) continue;
    sumOf(tally, variety).variance += load<i32>(8 * slot, SUMS);
    sumOf(tally, variety).cost += load<i32>(8 * slot, SUMS + 4) - foreignCost;
  }
}

/** Works out the labels' totals. The varieties are in the order of their labels. */
function settle(tally: Tally): void {
  // Words of another script are cheap only as guests. Without a word of its own script, a variety is far behind.
  const absent = 2 * tally.foreignCost + FOREIGN_WORD * COST_UNITS;
  let least = Infinity;
  for (let index = 0, previous = UNKNOWN; index < tally.model.varietyCount; index++) {
    const variety = tally.model.variety(index);
    const own = isInText(tally, index) ? sumOf(tally, index).cost : absent;
    const cost = tally.foreignCost + own + variety.rarity * COST_UNITS;
    const total = totalOf(tally, variety.label);
    if (variety.label == previous && cost >= total.cost) continue;
    total.cost = cost;
    total.variety = index;
    previous = variety.label;
    if (cost >= least) continue;
    least = cost;
    tally.best = variety.label;
  }
}

/** Its script gives a variety some variance, however well it knows the words. */
@inline
function isInText(tally: Tally, variety: i32): bool {
  return sumOf(tally, variety).variance > 0 || sumOf(tally, variety).cost != 0;
}

/** In a table's units, how much more a variety costs than the cheapest of its label. */
export function costBeyondCheapest(tally: Tally, variety: i32): f64 {
  const cheapest = varietyOf(tally, tally.model.variety(variety).label);
  if (variety == cheapest) return 0;
  return isInText(tally, variety) ? sumOf(tally, variety).cost - sumOf(tally, cheapest).cost : Infinity;
}

/** A label's cheapest. */
@inline
export function varietyOf(tally: Tally, label: i32): i32 {
  return totalOf(tally, label).variety;
}

/** In a table's units. From here on, a label may be UNKNOWN. */
@inline
export function costOf(tally: Tally, label: i32): f64 {
  return label == UNKNOWN ? -tally.unknownLead : totalOf(tally, label).cost;
}

/** In nats for each position, so that it does not grow with the text. A run can end at a letter or a word's end. */
@inline
export function meanOf(tally: Tally, label: i32): f64 {
  return -costOf(tally, label) / COST_UNITS / (tally.letters + tally.words);
}

/**
 * The variance of a total over n positions, in nats², is posterior·V + text + letter·n + lasting·V·n, where V sums the
 * posterior variances of the runs. The last term stands for runs that recur, whose errors do not average out.
 */
@inline
function varianceOf(tally: Tally, label: i32): f64 {
  const n = tally.letters + tally.words;
  const posterior = label == UNKNOWN ? 0 : sumOf(tally, varietyOf(tally, label)).variance / VARIANCE_UNITS;
  return (TEXT_NOISE + LETTER_NOISE * n + posterior * (POSTERIOR_FACTOR + LASTING_FACTOR * n)) / (n * n);
}

/** That of the difference between two means. */
@inline
export function sdBetween(tally: Tally, label: i32, rival: i32): f64 {
  return Math.sqrt(varianceOf(tally, label) + varianceOf(tally, rival));
}

/** Fills LEADS and SDS for each label against the best of the others, and returns the second best, or UNKNOWN. */
export function findLeads(tally: Tally): i32 {
  const best = tally.best;
  let second = UNKNOWN;
  for (let label = 0; label < tally.model.labelCount; label++) {
    if (label != best && (second == UNKNOWN || costOf(tally, label) < costOf(tally, second))) second = label;
  }
  for (let label = 0; label < tally.model.labelCount; label++) {
    const rival = label == best ? second : best;
    store<f64>(8 * label, meanOf(tally, label) - meanOf(tally, rival), LEADS);
    store<f64>(8 * label, sdBetween(tally, label, rival), SDS);
  }
  return second;
}

/** Fills PROBABILITIES from LEADS and SDS. A label that is rarer than the best has its odds lowered. */
export function findProbabilities(tally: Tally): void {
  const model = tally.model;
  if (model.labelCount == 1) {
    store<f64>(PROBABILITIES, probabilityPositive(load<f64>(LEADS), load<f64>(SDS)));
    return;
  }
  const least = model.variety(varietyOf(tally, tally.best)).rarity;
  let total = 0.0;
  for (let label = 0; label < model.labelCount; label++) {
    let odds = oddsAgainstBest(load<f64>(8 * label, LEADS), load<f64>(8 * label, SDS));
    const rarer = model.variety(varietyOf(tally, label)).rarity - least;
    if (odds > 0 && rarer > 0) odds *= Math.exp(-RARITY_IN_ODDS * rarer);
    store<f64>(8 * label, odds, PROBABILITIES);
    total += odds;
  }
  for (let at = PROBABILITIES; at < PROBABILITIES + 8 * model.labelCount; at += 8) {
    store<f64>(at, load<f64>(at) / total);
  }
}
