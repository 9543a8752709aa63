// Undoes a misreading: turns a text back into its bytes, and reads those in the encoding that they were written in.
import { type Decoder, findDecoder } from '../decode-encodings';
import { codesOf, isDoubleByte } from './code-pages';
import { isTail, type Misreading, sequenceLength, USUAL, UTF8 } from './misreadings';

export const LOST = '\ufffd';

/** A text as it may have been before it was garbled. It has `LOST` for each character that cannot be had back. */
export interface Reading {
  readonly text: string;
  /** For each of its UTF-16 units, the offset in the garbled text of the character that holds its first byte. */
  readonly origins: readonly number[];
}

/** A byte that the wrong encoding had no character for, and a character that it cannot have given. */
const [MISSING, FOREIGN] = [-1, -2];

/** Undefined if the misreading cannot have made this text. */
export function undo(text: string, misreading: Misreading): Reading | undefined {
  const codes = codesOf(misreading.readAs);
  const bytes: number[] = [];
  const owners: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const code = unit < 0x80 ? unit : (codes.get(text[at]) ?? (text[at] === LOST ? MISSING : FOREIGN));
    if (code === FOREIGN && misreading !== USUAL) return undefined;
    if (code > 0xff) bytes.push(code >> 8);
    bytes.push(code > 0xff ? code & 0xff : code);
    while (owners.length < bytes.length) owners.push(at);
  }
  const pieces = misreading.actual === UTF8 ? piecesOfUtf8(bytes) : piecesOfLegacy(bytes, misreading.actual);
  if (misreading === USUAL) keepIntact(pieces, bytes);
  else if (decodedShare(pieces, bytes) < leastDecoded(misreading)) return undefined;
  let read = '';
  const origins: number[] = [];
  for (const { at, character } of pieces) {
    read += character ?? (misreading === USUAL ? text[owners[at]] : LOST);
    while (origins.length < read.length) origins.push(owners[at]);
  }
  return read === text ? undefined : { text: read, origins };
}

/** Some bytes, and the character that they are, if any. */
interface Piece {
  readonly at: number;
  readonly length: number;
  readonly character?: string;
}

/** Sequences of bytes get cut and lose their step, but single bytes do not. */
function leastDecoded({ actual }: Misreading): number {
  return actual === UTF8 || isDoubleByte(actual) ? 0.7 : 1;
}

function decodedShare(pieces: readonly Piece[], bytes: readonly number[]): number {
  let [good, all] = [0, 0];
  for (const { at, length, character } of pieces) {
    if (isAscii(bytes[at])) continue;
    // A character that lost a byte says nothing either way.
    if (character !== LOST) all += length;
    if (character && character !== LOST) good += length;
  }
  return good / Math.max(1, all);
}

const isAscii = (byte: number): boolean => byte >= 0 && byte < 0x80;
const QUESTION_MARK = 0x3f;

function piecesOfUtf8(bytes: readonly number[]): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < bytes.length; at += pieces.at(-1)!.length) {
    const whole = sequenceLength(bytes[at]);
    let [length, code, isDamaged] = [1, bytes[at] & (0x7f >> whole), false];
    for (; length < whole; length++) {
      const next = bytes[at + length];
      if (next === MISSING || (next === QUESTION_MARK && length > 1)) isDamaged = true;
      else if (!isTail(next)) break;
      code = (code << 6) | (next & 0x3f);
    }
    if (isAscii(bytes[at])) pieces.push({ at, length, character: String.fromCharCode(bytes[at]) });
    else if (isDamaged) pieces.push({ at, length, character: LOST });
    else if (length === whole && isCharacter(code, length))
      pieces.push({ at, length, character: String.fromCodePoint(code) });
    else pieces.push({ at, length: 1 });
  }
  return pieces;
}

/** UTF-8 has one way to write each character, and none for a surrogate. */
function isCharacter(code: number, length: number): boolean {
  return code >= [Infinity, 0x80, 0x800, 0x10000][length - 1] && code <= 0x10ffff && code >> 11 !== 0x1b;
}

/** The first bytes of Latin letters, of punctuation and symbols, of the byte-order mark and of emoji. */
const COMMON_FIRST_BYTES = [0xc2, 0xc3, 0xc4, 0xc5, 0xc8, 0xe1, 0xe2, 0xef, 0xf0];

/**
 * Garbled words are often pasted among sound ones, so what is no UTF-8 stays as it is. But a first byte on its own may
 * also be a character that has lost the rest: a control character that was dropped, or a no-break space made plain.
 */
function keepIntact(pieces: Piece[], bytes: readonly number[]): void {
  const isDecoded = (piece?: Piece): boolean => piece !== undefined && piece.length > 1;
  const firstBytes = new Set(pieces.filter(isDecoded).map(({ at }) => bytes[at]));
  for (let index = 0; index < pieces.length; index++) {
    const { at, character } = pieces[index];
    const byte = bytes[at];
    if (character || sequenceLength(byte) === 1) continue;
    const isCutShort = byte >= 0xe0 && pieces[index + 1]?.length === 1 && isTail(bytes[at + 1]);
    const isLost =
      (byte <= 0xc3 && (firstBytes.size > 0 || /[a-z]/.test(pieces[index - 1]?.character ?? ''))) ||
      (byte === 0xe2 && bytes[at + 1] === 0x80) ||
      (isCutShort && firstBytes.size > 0) ||
      firstBytes.has(byte) ||
      isDecoded(pieces[index - 1]) ||
      isDecoded(pieces[index + (isCutShort ? 2 : 1)]);
    if (isLost) pieces.splice(index, isCutShort ? 2 : 1, { at, length: isCutShort ? 2 : 1, character: LOST });
  }
  if (pieces.every(({ character }) => character)) return;
  // Among sound text, `É»` and `ß“` are what they seem.
  for (let index = pieces.length - 1; index >= 0; index--) {
    const { at, length } = pieces[index];
    if (length === 1 || COMMON_FIRST_BYTES.includes(bytes[at])) continue;
    if (
      isDecoded(pieces[index - 1]) ||
      isDecoded(pieces[index + 1]) ||
      !/[a-z]/i.test(pieces[index - 1]?.character ?? '')
    )
      continue;
    pieces.splice(index, 1, ...Array.from({ length }, (_, offset) => ({ at: at + offset, length: 1 })));
  }
}

const legacyPages = new Map<string, { decoder: Decoder; characters: Map<number, string | undefined> }>();

function piecesOfLegacy(bytes: readonly number[], encoding: string): Piece[] {
  if (!legacyPages.has(encoding)) legacyPages.set(encoding, { decoder: findDecoder(encoding)!, characters: new Map() });
  const { decoder, characters } = legacyPages.get(encoding)!;
  const characterOf = (...sequence: number[]): string | undefined => {
    const code = sequence.reduce((sum, byte) => (sum << 8) | byte);
    if (!characters.has(code)) {
      const read = decoder.decode(Uint8Array.from(sequence));
      characters.set(code, /^[^\ufffd\p{Cc}\p{Co}]$/u.test(read) ? read : undefined);
    }
    return characters.get(code);
  };
  const pieces: Piece[] = [];
  for (let at = 0; at < bytes.length; at += pieces.at(-1)!.length) {
    const [byte, next = MISSING] = [bytes[at], bytes[at + 1]];
    const single = isAscii(byte) ? String.fromCharCode(byte) : byte === MISSING ? LOST : characterOf(byte);
    const pair = !single && next !== MISSING && isDoubleByte(encoding) ? characterOf(byte, next) : undefined;
    pieces.push({ at, length: pair ? 2 : 1, character: single ?? pair });
  }
  return pieces;
}
