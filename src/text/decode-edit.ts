// Edits a file's bytes without encoding its text again, so that all but the edits stays exactly as it was.
import { InputError } from '../base/errors';
import type { DecodedText } from './decode';
import { encodeAscii, findDecoder } from './decode-encodings';
import { byteOrderMark } from './decode-sniff';
import { applyEdits, type TextEdit } from './prose';

const MOST_BYTES_PER_UNIT = 4;

/** The edits are in order, and their texts are ASCII. */
export function editBytes(bytes: Uint8Array, read: DecodedText, edits: readonly TextEdit[], name: string): Uint8Array {
  const decoder = findDecoder(read.encoding)!;
  let [offset, position] = [0, byteOrderMark(bytes)?.length ?? 0];
  /** Moves on by the fewest bytes that read as the text up to an offset. */
  const advance = (to: number): number => {
    const text = read.text.slice(offset, to);
    let [low, high] = [text.length, MOST_BYTES_PER_UNIT * text.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (decoder.decode(bytes.subarray(position, position + middle)).startsWith(text)) high = middle;
      else low = middle + 1;
    }
    offset = to;
    return (position += low);
  };
  const parts: Uint8Array[] = [];
  let kept = 0;
  for (const { start, end, text } of edits) {
    parts.push(bytes.subarray(kept, advance(start)), encodeAscii(text, read.encoding));
    kept = advance(end);
  }
  parts.push(bytes.subarray(kept));
  const edited = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (edited.set(part, at), at + part.length), 0);
  // An encoding with shift states, such as ISO-2022-JP, cannot be cut just anywhere.
  if (decoder.decode(edited) === applyEdits(read.text, edits)) return edited;
  throw new InputError(`${name} cannot be edited in its encoding, ${read.encoding}. Save it as UTF-8.`);
}
