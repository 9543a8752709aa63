import type { Standings } from '../../../gp/contest';
import { UNKNOWN } from '../codes';
import { type Trust, widening } from '../noise';
import { COST_UNITS, LEAST_UNKNOWN_LEAD } from '../parameters';
import type { Placement, Variety } from './layout';
import type { Wasm } from './wasm';

/** The 64-bit fields that begin a `Tally` in ../wasm/tally.ts. At most four follow for each variety. */
const FIELD = { letters: 0, size: 1, words: 2, names: 3, best: 6, count: 7 } as const;

/**
 * The evidence of a stretch of text, summed, and the posterior that follows. It takes memory that is never freed, and
 * that an `Evidence` may be using, so make it before reading and then reuse it.
 */
export class Tally {
  readonly address: number;
  private readonly wasm: Wasm;

  constructor(
    private readonly placement: Placement,
    private readonly trust: Trust,
  ) {
    this.wasm = placement.wasm;
    this.address = this.wasm.allocate(8 * (FIELD.count + 4 * placement.varieties.length));
  }

  get letters(): number {
    return this.field(FIELD.letters);
  }

  /** The letters, weighed by how much a character of their script says. */
  get size(): number {
    return this.field(FIELD.size);
  }

  get words(): number {
    return this.field(FIELD.words);
  }

  get names(): number {
    return this.field(FIELD.names);
  }

  clear(): this {
    this.wasm.exports.clearTally(this.address, this.placement.address);
    return this;
  }

  /** The likeliest label; the first, of equals. */
  best(): number {
    return this.wasm.ints[(this.address >>> 2) + 2 * FIELD.best];
  }

  /** The likeliest label, or UNKNOWN if that clearly leads it. */
  winner(): number {
    const best = this.best();
    return this.lead(UNKNOWN, best) > LEAST_UNKNOWN_LEAD ? UNKNOWN : best;
  }

  /** The ISO 15924 code of the script in which a label fits best. */
  scriptOf(label: number): string {
    return this.varietyOf(label).scriptCode;
  }

  /** In nats, how much better a label fits in another of its scripts than in this one. */
  scriptLead(label: number, scriptCode: string): number {
    const variety = this.placement.varieties.findIndex(
      (each) => each.label === label && each.scriptCode === scriptCode,
    );
    return variety < 0 ? 0 : this.wasm.exports.costBeyondCheapest(this.address, variety) / COST_UNITS;
  }

  /** How many sds one label is ahead of another. Either may be UNKNOWN. */
  lead(label: number, rival: number): number {
    const sd = this.wasm.exports.sdBetween(this.address, label, rival) * this.widening(label, rival);
    return (this.mean(label) - this.mean(rival)) / sd;
  }

  /** A lone label's rival is UNKNOWN. It is good until the next contest, or the next `read`. */
  contest(): Standings {
    const { exports, standings } = this.wasm;
    const best = this.best();
    const second = exports.findLeads(this.address);
    for (let label = 0; label < this.trust.length; label++) {
      standings.sds[label] *= this.widening(label, label === best ? second : best);
    }
    exports.findProbabilities(this.address);
    return standings;
  }

  /** In a table's units. */
  cost(label: number): number {
    return this.wasm.exports.costOf(this.address, label);
  }

  /** In nats for each position, so that it does not grow with the text. */
  mean(label: number): number {
    return this.wasm.exports.meanOf(this.address, label);
  }

  /** In nats, what the text itself says for one label against another, their priors aside. */
  evidenceFor(label: number, rival: number): number {
    return (this.cost(rival) - this.cost(label)) / COST_UNITS - this.rarityOf(rival) + this.rarityOf(label);
  }

  private widening(label: number, rival: number): number {
    if (label === UNKNOWN || rival === UNKNOWN || label >= this.trust.length) return 1;
    return widening(this.trust[label]?.[rival] ?? 1, this.letters);
  }

  private rarityOf(label: number): number {
    return label === UNKNOWN ? 0 : this.varietyOf(label).rarity;
  }

  private varietyOf(label: number): Variety {
    return this.placement.varieties[this.wasm.exports.varietyOf(this.address, label)];
  }

  private field(field: number): number {
    return this.wasm.doubles[(this.address >>> 3) + field];
  }
}
