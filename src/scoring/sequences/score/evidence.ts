import { SEGMENT } from '../../../text/codes';
import type { ProseChunk, Span } from '../../../text/prose';
import { letterWorth } from '../../../text/scripts';
import { fallBackOnNames, type Scan, scan } from '../../../text/word-scanner';
import type { Trust } from '../noise';
import type { Layout, Placement } from './layout';
import { Tally } from './tally';
import { MOST_WORDS_IN_BATCH, SUM_BLOCK_BYTES } from './wasm';

/** The 32-bit fields that begin a record, as `Segment` in ../wasm. Each slot's variance and cost follow, in 16. */
const FIELD = {
  letters: 0,
  words: 1,
  names: 2,
  unknownLead: 3,
  foreignCost: 4,
  start: 6,
  end: 7,
  breakBefore: 8,
  script: 9,
  count: 10,
} as const;

/** Past this, a text's segments are no longer cut into phrases. */
const MOST_RECORD_BYTES = 256 << 20;
/** So many segments' sums fit in 31 bits. */
const MOST_SUMMED = 1 << 14;
const LONGEST_UNCACHED = 1 << 14;

/** A document's chunks by their text, each with its records as they were when it began at `start`. */
interface ChunkCache {
  readonly leastUnits: number;
  readonly chunks: Map<string, { readonly start: number; readonly records: Uint8Array }>;
}

/**
 * What each segment of a text says for each label. A sentence with a phrase in another language is several segments.
 * It lies in scratch memory: it is good until the next `read` by any model of the same trainer.
 */
export class Evidence {
  count = 0;

  /** Where the records end. Once all are written, each one's address follows. */
  private end = 0;
  private readonly recordBytes: number;
  private readonly caches = new WeakMap<object, ChunkCache>();

  /** With `joins`, a block's neighbouring segments share a record if they have the same likeliest variety. */
  constructor(
    private readonly placement: Placement,
    private readonly trust: Trust,
    private readonly joins: boolean,
  ) {
    this.recordBytes = 4 * FIELD.count + placement.widestBlocks * SUM_BLOCK_BYTES;
  }

  read(chunks: readonly ProseChunk[], document?: object): this {
    let characters = 0;
    for (const { text } of chunks) characters += text.length;
    // A segment may be as short as two characters. Where their records might not fit, short ones are joined.
    const crowding = ((characters / 2) * this.recordBytes) / MOST_RECORD_BYTES;
    const leastUnits = crowding <= 1 ? 1 : 2 ** Math.ceil(Math.log2(crowding));
    this.end = this.placement.wasm.used;
    // A text of one short chunk is not worth caching, and is read differently from the same chunk among others.
    if (document && (chunks.length > 1 || characters > LONGEST_UNCACHED)) this.readEdited(chunks, leastUnits, document);
    else {
      for (const { start, text } of chunks) {
        const scanned = scan(text, leastUnits);
        if (this.joins && chunks.length === 1 && scanned.segmentCount === 1) fallBackOnNames();
        this.write(scanned, start);
      }
    }
    return this.index();
  }

  /** Leaves out the segments of other scripts, and so loads no table for them. */
  readIn(scripts: ReadonlySet<number>, chunks: readonly ProseChunk[]): this {
    this.end = this.placement.wasm.used;
    for (const { start, text } of chunks) this.write(scan(text), start, scripts);
    return this.index();
  }

  readWord(text: string, role: number): this {
    this.end = this.placement.wasm.used;
    const scanned = scan(text);
    scanned.roles[0] = role;
    this.write(scanned, 0);
    return this.index();
  }

  newTally(): Tally {
    return new Tally(this.placement.varieties, this.trust);
  }

  span(from: number, to: number): Span {
    return { start: this.field(from, FIELD.start), end: this.field(to - 1, FIELD.end) };
  }

  breakBefore(segment: number): number {
    return this.field(segment, FIELD.breakBefore);
  }

  /**
   * Where each stretch of the best path through the segments ends, and the varieties that are usual in the text.
   * The first may be UNKNOWN. A `standalone` block may change language at no cost.
   */
  findPath(standalone: boolean): { ends: number[]; usual: number[] } {
    const { wasm, address } = this.placement;
    wasm.exports.findPassages(address, this.end, this.count, standalone);
    const { ints, path } = wasm;
    const [stretches, stretchCount, usualCount] = [ints[path] >>> 2, ints[path + 1], ints[path + 2]];
    const ends: number[] = [];
    for (let stretch = 1; stretch < stretchCount; stretch++) ends.push(ints[stretches + 2 * stretch]);
    ends.push(this.count);
    return { ends, usual: [...ints.subarray(path + 3, path + 3 + usualCount)] };
  }

  /** Sums the segments from one up to another. */
  tally(from: number, to: number, tally: Tally): Tally {
    tally.clear();
    for (let first = from, end = from; first < to; first = end) {
      const script = this.field(first, FIELD.script);
      while (end < to && end - first < MOST_SUMMED && this.field(end, FIELD.script) === script) end++;
      this.add(this.placement.layoutOf(script), first, end, tally);
    }
    return tally.settle();
  }

  private add(layout: Layout, first: number, end: number, tally: Tally): void {
    const { wasm, slots } = this.placement;
    const total = this.end / 4 + this.count;
    wasm.exports.sumSegments(layout.address, 4 * this.record(first), end - first, 4 * total);
    const { ints } = wasm;
    const { costs, variances } = tally;
    const foreignCost = ints[total + FIELD.foreignCost];
    tally.letters += ints[total + FIELD.letters];
    tally.size += ints[total + FIELD.letters] * letterWorth(layout.script);
    tally.words += ints[total + FIELD.words];
    tally.names += ints[total + FIELD.names];
    tally.unknownLead += ints[total + FIELD.unknownLead];
    tally.foreignCost += foreignCost;
    for (const variety of layout.varieties) {
      const at = total + FIELD.count + 2 * slots[variety];
      variances[variety] += ints[at];
      costs[variety] += ints[at + 1] - foreignCost;
    }
  }

  /** Hands over a scan's segments in batches of one script. `start` is where the scan lies in the text. */
  private write(scanned: Scan, start: number, scripts?: ReadonlySet<number>): void {
    const { segments, segmentCount } = scanned;
    const end = segmentCount * SEGMENT.fields;
    for (let from = 0, to = 0, word = 0; from < end; from = to) {
      const script = segments[from + SEGMENT.script];
      do to += SEGMENT.fields;
      while (
        to < end &&
        segments[to + SEGMENT.script] === script &&
        segments[to + SEGMENT.wordsEnd] - word <= MOST_WORDS_IN_BATCH
      );
      if (scripts?.has(script) !== false) this.writeBatch(scanned, from, to, word, start);
      word = segments[to - SEGMENT.fields + SEGMENT.wordsEnd];
    }
  }

  private writeBatch(scanned: Scan, from: number, to: number, word: number, start: number): void {
    const { units, firstUnits, roles, segments } = scanned;
    const { wasm, address, layoutOf } = this.placement;
    const wordsEnd = segments[to - SEGMENT.fields + SEGMENT.wordsEnd];
    layoutOf(segments[from + SEGMENT.script]);
    wasm.reserve(this.end + MOST_WORDS_IN_BATCH * this.recordBytes);
    const { batch, bytes, shorts, ints, exports, used } = wasm;
    shorts.set(units.subarray(firstUnits[word], firstUnits[wordsEnd]), batch.units);
    ints.set(firstUnits.subarray(word, wordsEnd + 1), batch.firstUnits);
    bytes.set(roles.subarray(word, wordsEnd), batch.roles);
    ints.set(segments.subarray(from, to), batch.segments);
    const count = (to - from) / SEGMENT.fields;
    this.end = exports.writeSegments(address, count, word, start, this.joins, this.end, used + MOST_RECORD_BYTES) >>> 0;
  }

  private readEdited(chunks: readonly ProseChunk[], leastUnits: number, document: object): void {
    const { wasm, address } = this.placement;
    const last = this.caches.get(document);
    const cache: ChunkCache = { leastUnits, chunks: new Map() };
    for (const { start, text } of chunks) {
      const first = this.end;
      let known = last?.leastUnits === leastUnits ? last.chunks.get(text) : undefined;
      if (known) {
        wasm.reserve((this.end += known.records.length));
        wasm.bytes.set(known.records, first);
        wasm.exports.shiftSegments(address, first, this.end, start - known.start);
      } else {
        this.write(scan(text, leastUnits), start);
        known = { start, records: wasm.bytes.slice(first, this.end) };
      }
      cache.chunks.set(text, known);
    }
    this.caches.set(document, cache);
  }

  private index(): this {
    const { wasm, address } = this.placement;
    // The index and a path take less room than the records do, and a total twice that of one.
    wasm.reserve(this.end + (this.end - wasm.used) / 2 + 2 * this.recordBytes);
    this.count = wasm.exports.indexSegments(address, wasm.used, this.end);
    return this;
  }

  /** In 32-bit words. */
  private record(segment: number): number {
    return this.placement.wasm.ints[(this.end >>> 2) + segment] >>> 2;
  }

  private field(segment: number, field: number): number {
    return this.placement.wasm.ints[this.record(segment) + field];
  }
}
