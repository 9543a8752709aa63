// Encodings in reverse: from a character to its bytes. The platform encodes only UTF-8.
import { findDecoder } from '../decode-encodings';

const tables = new Map<string, ReadonlyMap<string, number>>();

export function isDoubleByte(encoding: string): boolean {
  return /^(?:GBK|Big5|Shift_JIS|EUC)/.test(encoding);
}

/** For each character beyond ASCII, its byte, or its two bytes as one number. */
export function codesOf(encoding: string): ReadonlyMap<string, number> {
  let table = tables.get(encoding);
  if (!table) tables.set(encoding, (table = reversed(encoding)));
  return table;
}

function reversed(encoding: string): Map<string, number> {
  const codes: number[] = [];
  const bytes: number[] = [];
  for (let first = 0x80; first <= 0xff; first++) {
    codes.push(first);
    bytes.push(first, 10);
    for (let second = 0x40; isDoubleByte(encoding) && second < 0xff; second++) {
      codes.push((first << 8) | second);
      bytes.push(first, second, 10);
    }
  }
  const table = new Map<string, number>();
  // Windows reads a byte that it does not define as the control character of that number. Latin-1 does so for all.
  for (let byte = 0x80; byte < 0xa0; byte++) table.set(String.fromCharCode(byte), byte);
  const characters = findDecoder(encoding)!.decode(Uint8Array.from(bytes)).split('\n');
  codes.forEach((code, index) => {
    const character = characters[index];
    if (character?.length === 1 && character !== '\ufffd' && !table.has(character)) table.set(character, code);
  });
  return table;
}
