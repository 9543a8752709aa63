import { letterWorth } from '../../text/scripts';
import type { Layout } from './layout';
import type { Segment } from './segments';

/** The sums of a tally's segments in one script. */
interface ScriptSums {
  readonly layout: Layout;
  sums: Uint32Array | Float64Array;
  foreignCost: number;
}

/** Some segments, added up. All its sums are whole numbers, so they do not depend on how the text was cut. */
export class Tally {
  readonly segments: Segment[] = [];
  readonly scripts: ScriptSums[] = [];
  letters = 0;
  /** The letters, weighed by how much a character of their script says. */
  size = 0;
  words = 0;
  names = 0;
  unknownLead = 0;
  foreignCost = 0;

  constructor(segments: readonly Segment[]) {
    this.add(segments);
  }

  add(segments: readonly Segment[]): this {
    for (const segment of segments) {
      const { layout, sums, letters, foreignCost } = segment;
      this.segments.push(segment);
      this.letters += letters;
      this.size += letters * letterWorth(layout.script);
      this.words += segment.words;
      this.names += segment.names;
      this.unknownLead += segment.unknownLead;
      this.foreignCost += foreignCost;
      const own = this.scripts.find((each) => each.layout === layout);
      if (!own) {
        // Most tallies are of one segment, whose sums then need no copy.
        this.scripts.push({ layout, sums, foreignCost });
        continue;
      }
      if (own.sums instanceof Uint32Array) own.sums = new Float64Array(own.sums);
      addTo(own.sums, sums);
      own.foreignCost += foreignCost;
    }
    return this;
  }
}

function addTo(totals: Float64Array, sums: Uint32Array): void {
  for (let at = 0; at < sums.length; at++) totals[at] += sums[at];
}
