import { SEGMENT } from '../../../text/codes';
import type { ProseChunk, Span } from '../../../text/prose';
import { fallBackOnNames, type Scan, scan } from '../../../text/word-scanner';
import { MOST_WORDS, SUM_BLOCK } from '../codes';
import type { Trust } from '../noise';
import type { Placement } from './layout';
import { Tally } from './tally';

/** Some of the 32-bit fields that begin a record, as `Segment` in ../wasm. Each slot's variance and cost follow. */
const FIELD = { start: 6, end: 7, breakBefore: 8, count: 10 } as const;

/** Past this, a text's segments are no longer cut into phrases. */
const MOST_RECORD_BYTES = 256 << 20;
const LONGEST_UNCACHED = 1 << 14;

/** A chunk's records, as they were when it began at `start`. */
interface KnownChunk {
  readonly start: number;
  readonly records: Uint8Array;
}

interface ChunkCache {
  readonly leastUnits: number;
  readonly scratchVersion: number;
  /** By their text. */
  readonly chunks: Map<string, KnownChunk>;
  /** By the address that each was put at, with where it then began. */
  readonly placed: Map<number, { readonly known: KnownChunk; readonly start: number }>;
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
  private readonly ownTally: Tally;
  private readonly caches = new WeakMap<object, ChunkCache>();

  /** With `joins`, a block's neighbouring segments share a record if they have the same likeliest variety. */
  constructor(
    private readonly placement: Placement,
    private readonly trust: Trust,
    private readonly joins: boolean,
  ) {
    this.recordBytes = 4 * FIELD.count + placement.widestBlocks * SUM_BLOCK;
    this.ownTally = this.newTally();
  }

  read(chunks: readonly ProseChunk[], document?: object): this {
    let characters = 0;
    for (const { text } of chunks) characters += text.length;
    // A segment may be as short as two characters. Where their records might not fit, short ones are joined.
    const crowding = ((characters / 2) * this.recordBytes) / MOST_RECORD_BYTES;
    const leastUnits = crowding <= 1 ? 1 : 2 ** Math.ceil(Math.log2(crowding));
    this.startOver();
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
    this.startOver();
    for (const { start, text } of chunks) this.write(scan(text), start, scripts);
    return this.index();
  }

  readWord(text: string, role: number): this {
    this.startOver();
    const scanned = scan(text);
    scanned.roles[0] = role;
    this.write(scanned, 0);
    return this.index();
  }

  newTally(): Tally {
    return new Tally(this.placement, this.trust);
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

  /** Sums the segments from one up to another. Unless a tally is given, the result is good until the next call. */
  tally(from: number, to: number, tally = this.ownTally): Tally {
    return this.addTo(tally.clear(), from, to);
  }

  addTo(tally: Tally, from: number, to: number): Tally {
    this.placement.wasm.exports.addSegments(tally.address, this.end + 4 * from, this.end + 4 * to);
    return tally;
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
        segments[to + SEGMENT.wordsEnd] - word <= MOST_WORDS
      );
      if (scripts?.has(script) !== false) this.writeBatch(scanned, from, to, word, start);
      word = segments[to - SEGMENT.fields + SEGMENT.wordsEnd];
    }
  }

  private writeBatch(scanned: Scan, from: number, to: number, word: number, start: number): void {
    const { units, firstUnits, roles, segments } = scanned;
    const { wasm, address, load } = this.placement;
    const wordsEnd = segments[to - SEGMENT.fields + SEGMENT.wordsEnd];
    load(segments[from + SEGMENT.script]);
    wasm.reserve(this.end + MOST_WORDS * this.recordBytes);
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
    const { scratchVersion } = wasm;
    const cache: ChunkCache = { leastUnits, scratchVersion, chunks: new Map(), placed: new Map() };
    // From here on, the last read's records are still in place. Most keystrokes move none.
    let intact = last?.scratchVersion === scratchVersion - 1 ? 0 : Infinity;
    for (const { start, text } of chunks) {
      const first = this.end;
      let known = last?.leastUnits === leastUnits ? last.chunks.get(text) : undefined;
      if (known) {
        const placed = first >= intact ? last?.placed.get(first) : undefined;
        wasm.reserve((this.end += known.records.length));
        if (placed?.known !== known) wasm.bytes.set(known.records, first);
        const shift = start - (placed?.known === known ? placed : known).start;
        if (shift !== 0) wasm.exports.shiftSegments(address, first, this.end, shift);
      } else {
        this.write(scan(text, leastUnits), start);
        known = { start, records: wasm.bytes.slice(first, this.end) };
        // Writing uses the room of one more record.
        intact = Math.max(intact, this.end + this.recordBytes);
      }
      cache.chunks.set(text, known);
      cache.placed.set(first, { known, start });
    }
    this.caches.set(document, cache);
  }

  private startOver(): void {
    const { wasm } = this.placement;
    wasm.scratchVersion++;
    this.end = wasm.used;
  }

  private index(): this {
    const { wasm, address } = this.placement;
    // The index and a path take less room than the records do.
    wasm.reserve(this.end + (this.end - wasm.used) / 2);
    this.count = wasm.exports.indexSegments(address, wasm.used, this.end);
    return this;
  }

  private field(segment: number, field: number): number {
    const { ints } = this.placement.wasm;
    return ints[(ints[(this.end >>> 2) + segment] >>> 2) + field];
  }
}
