// Divides a text's segments into passages.

import { parameters } from '../../base/parameters';
import { Break } from '../../text/breaks';
import { letterWorth } from '../../text/scripts';
import type { Evidence } from './evidence';
import { changeCost } from './phrases';
import type { Posterior } from './posterior';
import type { Segment } from './segments';
import { COST_UNITS } from './table';
import { UNKNOWN } from './varieties';
import { findPath, type Steps } from './viterbi';

/** The segments from one up to another, and their label or UNKNOWN. */
export interface Part {
  readonly from: number;
  readonly to: number;
  readonly label: number;
  readonly posterior: Posterior;
}

/**
 * Gives the passages in order. Joining one to the next can give it the label of the one before, which is then given
 * again with its new end. No passage leaves a `standalone` block.
 */
export function* findPassages(evidence: Evidence, standalone: boolean): Generator<Part> {
  const { segments, varieties } = evidence;
  const standsApart = (segment: number): boolean => standalone && segments[segment].breakBefore === Break.block;
  const steps = new SegmentSteps(evidence, standsApart);
  const path = findPath(steps, steps.main());
  const hosts = path.hosts.flatMap((variety) => (variety === UNKNOWN ? [] : varieties.all[variety].label));
  const changes = new Set(path.legs.map(({ from }) => steps.firsts[from]));
  const edges = steps.firsts.filter((first) => first === segments.length || changes.has(first) || standsApart(first));

  /** Its label is the winner, unless one of the text's hosts is nearly as good. */
  const partOf = (from: number, to: number, posterior = evidence.posterior(from, to)): Part => {
    let label = posterior.winner();
    if (label !== UNKNOWN && !hosts.includes(label)) {
      let least = posterior.cost(label) + varieties.novelty;
      for (const host of hosts) if (posterior.cost(host) < least) [label, least] = [host, posterior.cost(host)];
    }
    return { from, to, label, posterior };
  };
  /** It uses up the first. */
  const joined = (one: Part, other: Part): Posterior =>
    evidence.posteriorOf(one.posterior.tally.add(other.posterior.tally.segments));
  let before: Part | undefined;
  let held = partOf(0, edges[1]);
  for (let at = 1; at < edges.length; at++) {
    const next = at + 1 < edges.length ? partOf(edges[at], edges[at + 1]) : undefined;
    if (next && !standsApart(next.from) && contrast(held, next) < parameters.passages.leastContrast) {
      held = partOf(held.from, next.to, joined(held, next));
      continue;
    }
    if (before?.label === held.label && !standsApart(held.from)) {
      held = { ...held, from: before.from, posterior: joined(before, held) };
    }
    yield (before = held);
    held = next!;
  }
}

/** How far each prefers its own label to the other's. */
function contrast(one: Part, other: Part): number {
  return Math.min(one.posterior.lead(one.label, other.label), other.posterior.lead(other.label, one.label));
}

/** A step is a run of segments that are alike, so it is the same wherever the text was cut into chunks. */
class SegmentSteps implements Steps {
  readonly count: number;
  readonly states = [UNKNOWN];
  /** Each step's first segment; and where the next would be. */
  readonly firsts: number[] = [];

  private readonly segments: readonly Segment[];

  constructor(
    private readonly evidence: Evidence,
    private readonly standsApart: (segment: number) => boolean,
  ) {
    const segments = (this.segments = evidence.segments);
    segments.forEach(({ layout, best, seemsUnknown }, at) => {
      if (at === 0 || standsApart(at) || !segments[at - 1].isLike(layout, best, seemsUnknown)) this.firsts.push(at);
    });
    this.count = this.firsts.push(segments.length) - 1;
  }

  /** The variety that is the likeliest for the most text. */
  main(): number {
    const sizes = new Map<number, number>();
    let [main, most] = [UNKNOWN, 0];
    for (let step = 0; step < this.count; step++) {
      const variety = this.likeliest(step);
      const size = (sizes.get(variety) ?? 0) + this.size(step);
      sizes.set(variety, size);
      if (variety !== UNKNOWN && size > most) [main, most] = [variety, size];
    }
    return main;
  }

  likeliest(step: number): number {
    return this.segments[this.firsts[step]].best;
  }

  cost(step: number, variety: number): number {
    let cost = 0;
    let names = 0;
    let words = 0;
    for (let at = this.firsts[step]; at < this.firsts[step + 1]; at++) {
      const segment = this.segments[at];
      cost += variety === UNKNOWN ? -segment.unknownLead : segment.costOf(variety);
      names += segment.names;
      words += segment.words;
    }
    // The square spares German, whose nouns pass for names.
    return (cost / COST_UNITS) * (1 - parameters.passages.nameDiscount * (names / words) ** 2);
  }

  changeCost(step: number): number {
    const first = this.firsts[step];
    return this.standsApart(first) ? 0 : changeCost(this.segments[first].breakBefore);
  }

  guestCost(variety: number): number {
    return this.evidence.varieties.guestCost(variety);
  }

  size(step: number): number {
    let letters = 0;
    for (let at = this.firsts[step]; at < this.firsts[step + 1]; at++) letters += this.segments[at].letters;
    return letters * letterWorth(this.segments[this.firsts[step]].layout.script);
  }
}
