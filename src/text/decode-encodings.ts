import generatedTables from 'iconv-lite/encodings/sbcs-data-generated.js';
import extraTables from 'iconv-lite/encodings/sbcs-data.js';

/** Bytes that the encoding does not define become U+FFFD. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes: Uint8Array): string;
}

// TextDecoder lacks the DOS code pages, and Node 20 reads windows-1252 as Latin-1. The rest of iconv-lite needs
// Node's Buffer, so only its single-byte tables are used. A string is an alias.
const SINGLE_BYTE = new Map(Object.entries({ ...generatedTables, ...extraTables }));

/** Names that VS Code or LaTeX use and that neither library knows, without punctuation. */
const ALIASES = new Map(
  Object.entries({
    utf8: 'utf-8',
    utf8bom: 'utf-8',
    utf8x: 'utf-8',
    utf16: 'utf-16le',
    utf16le: 'utf-16le',
    utf16be: 'utf-16be',
    utf32: 'utf-32le',
    utf32le: 'utf-32le',
    utf32be: 'utf-32be',
    shiftjis: 'shift_jis',
    cp932: 'shift_jis',
    eucjp: 'euc-jp',
    euckr: 'euc-kr',
    cp949: 'euc-kr',
    cp936: 'gbk',
    cp950: 'big5',
    big5hkscs: 'big5',
    ansinew: 'windows-1252',
    applemac: 'macintosh',
    macroman: 'macintosh',
    latin9: 'iso-8859-15',
  }),
);

/** Takes a name as VS Code, the web or LaTeX spell it. */
export function findDecoder(name: string): Decoder | undefined {
  const label = ALIASES.get(squash(name)) ?? name;
  if (label.startsWith('utf-32')) return { encoding: label, decode: (bytes) => decodeUtf32(bytes, label) };
  const standard = standardDecoder(label) ?? standardDecoder(label.replace(/^(windows|iso)-?(8859)?/i, hyphenate));
  const encoding = standard?.encoding ?? label.toLowerCase();
  const table = singleByteTable(squash(encoding));
  return table ? { encoding, decode: (bytes) => decodeSingleBytes(bytes, table) } : standard;
}

/** ASCII is the same in every encoding that is read, but for the width and order of its units. */
export function encodeAscii(text: string, encoding: string): Uint8Array {
  const [, bits = '8', order] = /^utf-(16|32)(le|be)$/.exec(encoding) ?? [];
  const width = Number(bits) / 8;
  const bytes = new Uint8Array(text.length * width);
  for (let i = 0; i < text.length; i++) bytes[i * width + (order === 'be' ? width - 1 : 0)] = text.charCodeAt(i);
  return bytes;
}

const squash = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
const hyphenate = (_: string, family: string, part?: string): string => (part ? `${family}-${part}-` : `${family}-`);

function standardDecoder(label: string): Decoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** The characters of the last bytes; those before them are ASCII. */
function singleByteTable(key: string): string | undefined {
  const entry = SINGLE_BYTE.get(key);
  return typeof entry === 'string' ? singleByteTable(entry) : entry?.chars;
}

function decodeSingleBytes(bytes: Uint8Array, table: string): string {
  const first = 256 - table.length;
  const units = new Uint16Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) units[i] = bytes[i] < first ? bytes[i] : table.charCodeAt(bytes[i] - first);
  return new TextDecoder('utf-16le').decode(units);
}

function decodeUtf32(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(Math.ceil(bytes.length / 4) * 2);
  let length = 0;
  for (let i = 0; i < bytes.length; i += 4) {
    const code = i + 4 <= bytes.length ? view.getUint32(i, encoding === 'utf-32le') : Infinity;
    if (code > 0x10ffff) units[length++] = 0xfffd;
    else if (code <= 0xffff) units[length++] = code;
    else {
      units[length++] = 0xd7c0 + (code >> 10);
      units[length++] = 0xdc00 + (code & 0x3ff);
    }
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}
