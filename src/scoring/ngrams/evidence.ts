// A text's segments, and the reuse of those that an edit has left as they were.

import { PAUSE, type Task } from '../../base/task';
import type { ProseChunk, Span } from '../../text/prose';
import { hasWords } from '../../text/word-scanner';
import { Posterior } from './posterior';
import type { Priors } from './priors';
import { type Reading, readSegments, type Segment } from './segments';
import { Tally } from './tally';
import type { Trust } from './trust';
import type { Varieties } from './varieties';

/** The most that a text's segments may take, if every sentence is as short as it can be and unlike the last. */
const MOST_BYTES = 1 << 30;
/** A segment's sums have eight bytes for each column, and the rest of it takes about so many. */
const SEGMENT_BYTES = 400;

/** What each part of a text says for each label. */
export class Evidence {
  readonly segments: Segment[] = [];
  /** For each segment, where its chunk begins. */
  private readonly offsets: number[] = [];

  constructor(
    readonly varieties: Varieties,
    private readonly trust: Trust,
    private readonly priors: Priors,
  ) {}

  add(segments: readonly Segment[], offset: number): void {
    for (const segment of segments) {
      this.segments.push(segment);
      this.offsets.push(offset);
    }
  }

  /** These two take the segments from one up to another. */
  span(from: number, to: number): Span {
    return {
      start: this.offsets[from] + this.segments[from].start,
      end: this.offsets[to - 1] + this.segments[to - 1].end,
    };
  }

  posterior(from = 0, to = this.segments.length, priors = this.priors): Posterior {
    return this.posteriorOf(new Tally(this.segments.slice(from, to)), priors);
  }

  posteriorOf(tally: Tally, priors = this.priors): Posterior {
    return new Posterior(this.varieties, this.trust, priors, tally);
  }
}

/** A document's chunks as they were last read, by their text. */
interface KnownChunks extends Reading {
  segments: Map<string, readonly Segment[]>;
}

export class EvidenceReader {
  private readonly documents = new WeakMap<object, KnownChunks>();

  constructor(
    private readonly varieties: Varieties,
    private readonly trust: Trust,
  ) {}

  /**
   * `document` is any object that stands for a text being edited. What was read of it is kept even if this is cut
   * short.
   */
  *read(chunks: readonly ProseChunk[], options: ReadOptions, document?: object): Task<Evidence> {
    const characters = chunks.reduce((sum, { text }) => sum + text.length, 0);
    const crowding = (characters * (8 * this.varieties.widest + SEGMENT_BYTES)) / MOST_BYTES;
    const reading: Reading = {
      keptBreak: options.keptBreak,
      scripts: options.scripts,
      role: options.role,
      // A power of two, so that it outlives most edits. No sentence is shorter than two characters.
      leastLength: crowding <= 2 ? 0 : 2 ** Math.ceil(Math.log2(crowding)),
      isAlone: options.titlesCount && hasOneWithWords(chunks),
    };
    const known = document && this.knownOf(document, reading);
    const kept = known && new Map<string, readonly Segment[]>();
    const evidence = new Evidence(this.varieties, this.trust, options.priors ?? this.varieties.priors);
    for (const { start, text } of chunks) {
      let segments = known?.segments.get(text);
      if (!segments) {
        if (chunks.length > 1) yield PAUSE;
        segments = yield* readSegments(this.varieties, text, reading);
        known?.segments.set(text, segments);
      }
      kept?.set(text, segments);
      evidence.add(segments, start);
    }
    if (known && kept) known.segments = kept;
    return evidence;
  }

  private knownOf(document: object, reading: Reading): KnownChunks {
    const last = this.documents.get(document);
    const isSame = (name: keyof Reading): boolean => last?.[name] === reading[name];
    if (last && (Object.keys(reading) as (keyof Reading)[]).every(isSame)) return last;
    const known = { ...reading, segments: new Map() };
    this.documents.set(document, known);
    return known;
  }
}

export interface ReadOptions extends Pick<Reading, 'keptBreak' | 'scripts' | 'role'> {
  /** Whether a text that is one title is judged by its capitalised words, which otherwise count as names. */
  readonly titlesCount: boolean;
  readonly priors?: Priors;
}

export function hasOneWithWords(chunks: readonly ProseChunk[]): boolean {
  let found = 0;
  return chunks.length === 1 || !chunks.some(({ text }) => hasWords(text) && ++found > 1);
}
