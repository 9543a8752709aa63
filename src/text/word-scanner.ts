// Splits prose into folded words, and those into segments: sentences, or parts of them that a line break or colon sets
// off. A segment is in one script. Terms in another script say nothing about its language, and are left out.

import compiled from '#wasm/scanner';
import { compileModule, growMemory } from '../base/webassembly';
import { classify, foldAfter, scriptIn } from './characters';
import { BRACKET, COMPLEX, FLAGS_SHIFT, IGNORED, LETTER, LONGEST_WORD, SEGMENT } from './codes';
import { blankFiller, TELLTALES } from './filler';
import { findNoise } from './noise';
import { hasLookAlikes, inOneScript, wordsIn } from './scripts';

/** A text's words and segments. There is one scanner, so this is good until the next `scan`. */
export interface Scan {
  readonly unitCount: number;
  readonly wordCount: number;
  readonly segmentCount: number;
  /** The letters of each word, then a 0. */
  readonly units: Uint16Array;
  /** For each word, where it begins in `units`; and where the next would. */
  readonly firstUnits: Int32Array;
  readonly scripts: Uint8Array;
  /** Each word's flags: `NAME` and `HABITUALLY_MARKED`. */
  readonly roles: Uint8Array;
  /** `SEGMENT.fields` numbers for each. Every segment has a word. */
  readonly segments: Int32Array;
}

/** See ./wasm. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly CLASSES: WebAssembly.Global;
  readonly COUNTS: WebAssembly.Global;
  readonly FIXED_BYTES: WebAssembly.Global;
  useArrays(first: number, unitRoom: number, wordRoom: number, last: number): void;
  watchFor(first: number, second: number, last: number, length: number): void;
  nextClue(from: number, length: number): number;
  read(length: number, leastUnits: number): number;
  addWord(start: number, length: number, script: number, flags: number, firstFlags: number): void;
  fallBackOnNames(): void;
  breakBeforeWord(word: number): number;
  edgeBeforeWord(word: number): number;
}

/** Every array starts with this much room, which is more than a sentence can need. */
const LEAST_ROOM = 1 << 15;
const LINE_FEED = 10;
const SPACE = 32;

/** Node's Buffer copies a string ten times as fast as a loop does. */
const NodeBuffer = (globalThis as { Buffer?: BufferConstructor }).Buffer;

class Scanner implements Scan {
  unitCount = 0;
  wordCount = 0;
  segmentCount = 0;
  units = new Uint16Array();
  firstUnits = new Int32Array();
  scripts = new Uint8Array();
  roles = new Uint8Array();
  segments = new Int32Array();

  readonly exports: Exports;
  private classes = new Int32Array();
  private counts = new Int32Array();
  /** The text in hand, with its noise blanked. */
  private copy = new Uint16Array();
  private buffer?: Buffer;
  private length = 0;
  private hasFiller = false;

  constructor() {
    const scanner = {
      classify: (unit: number) => this.classOf(unit),
      isSmall: (unit: number) => String.fromCharCode(unit) !== String.fromCharCode(unit).toUpperCase(),
      takeAnyWord: (index: number, unitCount: number) => this.takeAnyWord(index, unitCount),
      noticeWord: (first: number, length: number) => (this.hasFiller ||= TELLTALES.includes(this.spell(first, length))),
      wordsIn,
    };
    const { exports } = new WebAssembly.Instance(compileModule(compiled), { scanner });
    this.exports = exports as unknown as Exports;
    this.makeRoom(0);
    this.classOf(LINE_FEED);
    for (const word of TELLTALES)
      this.exports.watchFor(word.charCodeAt(0), word.charCodeAt(1), word.charCodeAt(word.length - 1), word.length);
  }

  scan(prose: string, leastUnits: number): this {
    this.take(prose);
    for (const { start, end } of findNoise(prose, this.exports.nextClue)) this.copy.fill(SPACE, start, end);
    this.read(leastUnits);
    if (this.hasFiller) {
      this.take(blankFiller(new TextDecoder('utf-16le', { ignoreBOM: true }).decode(this.copy.slice(0, this.length))));
      this.read(leastUnits);
    }
    return this;
  }

  private take(text: string): void {
    if (text.length >= this.copy.length) this.makeRoom(text.length);
    const { copy, buffer } = this;
    if (buffer) buffer.write(text, 'utf16le');
    else for (let index = 0; index < text.length; index++) copy[index] = text.charCodeAt(index);
    copy[text.length] = LINE_FEED;
    this.length = text.length;
  }

  private read(leastUnits: number): void {
    this.hasFiller = false;
    const isRead = this.exports.read(this.length, leastUnits);
    this.unitCount = this.counts[0];
    this.wordCount = this.counts[1];
    this.segmentCount = this.counts[2];
    if (isRead) return;
    this.makeRoom(this.length);
    this.read(leastUnits);
  }

  /** For a text of this length, and for twice what the last scan found. Pages cost nothing until they are touched. */
  private makeRoom(length: number): void {
    const roomFor = (least: number, { length: present }: ArrayLike<number>): number =>
      Math.max(present, LEAST_ROOM * (1 + Math.ceil(least / LEAST_ROOM)));
    const textRoom = roomFor(length, this.copy);
    const unitRoom = roomFor(Math.max(length, 2 * this.unitCount), this.units);
    const wordRoom = roomFor(Math.max(length / 4, 2 * this.wordCount), this.roles);
    const fieldRoom = roomFor(Math.max(length / 8, 2 * this.segmentCount * SEGMENT.fields), this.segments);
    const { exports } = this;
    const text = exports.FIXED_BYTES.value as number;
    const units = text + 2 * textRoom;
    const words = units + 2 * unitRoom;
    const segments = words + 10 * wordRoom;
    const memory = growMemory(exports.memory, segments + 4 * fieldRoom);
    exports.useArrays(units, unitRoom, wordRoom, segments + 4 * fieldRoom);
    this.classes = new Int32Array(memory, exports.CLASSES.value, 0x10000);
    this.counts = new Int32Array(memory, exports.COUNTS.value, 3);
    this.copy = new Uint16Array(memory, text, textRoom);
    this.buffer = NodeBuffer?.from(memory, text, 2 * textRoom);
    this.units = new Uint16Array(memory, units, unitRoom);
    this.firstUnits = new Int32Array(memory, words, wordRoom);
    this.scripts = new Uint8Array(memory, words + 8 * wordRoom, wordRoom);
    this.roles = new Uint8Array(memory, words + 9 * wordRoom, wordRoom);
    this.segments = new Int32Array(memory, segments, fieldRoom);
  }

  private classOf(unit: number): number {
    return (this.classes[unit] ||= classify(String.fromCharCode(unit)));
  }

  /** Takes a word with combining marks, ligatures, editors' brackets and look-alike letters. */
  private takeAnyWord(start: number, unitCount: number): number {
    const { copy, units } = this;
    let length = 0;
    let flags = 0;
    let firstFlags = 0;
    let isMixed = false;
    let end = start;
    let script: number | undefined;
    for (let index = start; index < this.length && length < LONGEST_WORD; index++) {
      const kind = this.classOf(copy[index]);
      if (kind === IGNORED || kind === BRACKET) continue;
      if (kind < LETTER && kind !== COMPLEX) break;
      const codePoint = kind === COMPLEX ? String.fromCharCode(copy[index], copy[index + 1]).codePointAt(0)! : 0;
      const folded =
        kind === COMPLEX ? foldAfter(length > 0 ? units[unitCount + length - 1] : 0, codePoint) : undefined;
      if (codePoint > 0xffff) index++;
      if (folded === null) {
        end = index + 1;
        break;
      }
      const own = folded ? folded.script : scriptIn(kind);
      script ??= own;
      if (own !== undefined && own !== script) {
        if (!hasLookAlikes(own) || !hasLookAlikes(script ?? own)) break;
        isMixed = true;
      }
      flags += folded ? folded.flags : kind >> FLAGS_SHIFT;
      if (length === 0) firstFlags = flags;
      if (folded) {
        length = Math.max(0, length - 1);
        for (let at = 0; at < folded.letters.length; at++) units[unitCount + length++] = folded.letters.charCodeAt(at);
      } else {
        units[unitCount + length++] = kind;
      }
      end = index + 1;
    }
    if (isMixed) script = this.unmix(unitCount, length);
    if (script !== undefined && length > 0) this.exports.addWord(start, length, script, flags, firstFlags);
    return end;
  }

  private unmix(first: number, length: number): number {
    const scriptOfLetter = (letter: string): number => scriptIn(this.classOf(letter.charCodeAt(0)));
    const [word, script] = inOneScript(this.spell(first, length), scriptOfLetter);
    for (let at = 0; at < length; at++) this.units[first + at] = word.charCodeAt(at);
    return script;
  }

  private spell(first: number, length: number): string {
    return Reflect.apply(String.fromCharCode, undefined, this.units.subarray(first, first + length)) as string;
  }
}

const scanner = new Scanner();

/** A break is passed over while the segment has fewer than `leastUnits`, which bounds their number in huge texts. */
export function scan(prose: string, leastUnits = 1): Scan {
  return scanner.scan(prose, leastUnits);
}

/**
 * For the last scan. `fallBackOnNames` is for a text that is one title or greeting, whose names then count in full.
 * The others give the `BREAK` before a word inside a segment, and where in the text it lies.
 */
export const { fallBackOnNames, breakBeforeWord, edgeBeforeWord } = scanner.exports;

export function hasWords(text: string): boolean {
  return (
    /[a-z\x80-\uffff]/i.test(text) &&
    (scan(text.slice(0, 200).replace(/\S*$/, '')).wordCount > 0 || scan(text).wordCount > 0)
  );
}
