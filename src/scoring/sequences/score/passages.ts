import { BREAK } from '../../../text/codes';
import { UNKNOWN } from '../codes';
import { LEAST_CONTRAST } from '../parameters';
import type { Evidence } from './evidence';
import type { Placement } from './layout';
import type { Tally } from './tally';

/** Takes a passage's segments, its label or UNKNOWN, and its tally, which is good only during the call. */
type Found = (from: number, to: number, label: number, tally: Tally) => void;

/** Divides a text's segments into passages. */
export class PassageFinder {
  private held: Tally;
  private next: Tally;

  constructor(
    private readonly evidence: Evidence,
    private readonly placement: Placement,
  ) {
    this.held = evidence.newTally();
    this.next = evidence.newTally();
  }

  /**
   * Calls `found` for each passage in order. Joining a passage to the next can give it the label of the one before;
   * `found` is then called again from that one's start, and replaces it. No passage leaves a `standalone` block.
   */
  find(standalone: boolean, found: Found): void {
    const { evidence } = this;
    const path = evidence.findPath(standalone);
    const usual = path.usual.flatMap((variety) => (variety === UNKNOWN ? [] : this.placement.varieties[variety].label));
    const standsApart = (segment: number): boolean => standalone && evidence.breakBefore(segment) === BREAK.block;
    const ends = standalone ? endsWithBlocks(path.ends, standsApart) : path.ends;
    let before: { from: number; label: number } | undefined;
    let from = 0;
    evidence.tally(0, ends[0], this.held);
    for (let index = 0; index < ends.length; index++) {
      const to = ends[index];
      const label = this.labelOf(this.held, usual);
      if (index + 1 < ends.length) {
        const following = this.labelOf(evidence.tally(to, ends[index + 1], this.next), usual);
        const contrast = Math.min(this.held.lead(label, following), this.next.lead(following, label));
        if (contrast < LEAST_CONTRAST && !standsApart(to)) {
          evidence.addTo(this.held, to, ends[index + 1]);
          continue;
        }
      }
      if (before?.label === label && !standsApart(from)) evidence.tally((from = before.from), to, this.held);
      before = { from, label };
      found(from, to, label, this.held);
      [this.held, this.next, from] = [this.next, this.held, to];
    }
  }

  /** The winner, unless one of the text's usual labels is nearly as good and the passage is only a part of the text. */
  private labelOf(tally: Tally, usual: readonly number[]): number {
    let label = tally.winner();
    if (label === UNKNOWN || usual.includes(label)) return label;
    let least = tally.cost(label) + this.placement.novelty;
    for (const other of usual) if (tally.cost(other) < least) [label, least] = [other, tally.cost(other)];
    return label;
  }
}

function endsWithBlocks(stretchEnds: readonly number[], opensBlock: (segment: number) => boolean): number[] {
  const ends: number[] = [];
  for (const end of stretchEnds) {
    for (let segment = (ends.at(-1) ?? 0) + 1; segment < end; segment++) if (opensBlock(segment)) ends.push(segment);
    ends.push(end);
  }
  return ends;
}
