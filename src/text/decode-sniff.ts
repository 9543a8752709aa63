import { findDecoder, type Decoder } from './decode-encodings';

/** How much of a file's start is searched for marks and declarations. A multiple of every code unit's width. */
export const HEAD_BYTES = 4096;

/** UTF-32 comes first, as its little-endian mark begins with that of UTF-16. */
const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

const DECLARATIONS = [
  /<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.:-]+)/i,
  /<meta\b[^>]{0,200}?charset\s*=\s*["']?([\w.:-]+)/i,
  /^"Content-Type:[^\n]{0,80}?charset=([\w.:-]+)/im,
  /^[^%\n]{0,80}\\usepackage\[(\w+)\]\{inputenc\}/m,
  /^\s{0,8}[#%/].{0,80}?coding\s*[:=]\s*([\w.-]+)/m,
];

/** The start of a file, of which at least the ASCII is right in UTF-8 and in any code page. */
export function headOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
}

export function byteOrderMark(bytes: Uint8Array): { encoding: string; length: number } | undefined {
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  return found && { encoding: found[0], length: found[1].length };
}

/** Whether a reading starts as a PDF does, or with more control characters than a log or an old DOS file would. */
export function looksBinary(text: string): boolean {
  const head = text.slice(0, HEAD_BYTES);
  // eslint-disable-next-line no-control-regex
  const controls = head.match(/[\0-\x07\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > head.length / 50 || (head.startsWith('%PDF-') && head.includes(' 0 obj'));
}

/** UTF-16 or UTF-32 without a mark: the reading that is all printable, and the most like running text. */
export function wideDecoder(bytes: Uint8Array): Decoder | undefined {
  let best: Decoder | undefined;
  let bestScore = 0;
  for (const [encoding] of BYTE_ORDER_MARKS.slice(0, -1)) {
    const decoder = findDecoder(encoding)!;
    // The last character may be cut in half.
    const text = decoder.decode(bytes.subarray(0, HEAD_BYTES)).replace(/\ufffd$/, '');
    const score = /[^\P{C}\p{Cf}\s]|\ufffd/u.test(text) ? 0 : textLikeness(text);
    if (score > bestScore) [best, bestScore] = [decoder, score];
  }
  return best;
}

/** Text has spaces or line ends, or else keeps to one block of Unicode. Bytes paired at random do neither. */
function textLikeness(text: string): number {
  const blocks = new Uint16Array(256);
  for (let i = 0; i < text.length; i++) blocks[text.charCodeAt(i) >> 8]++;
  const inOneBlock = Math.max(...blocks) / text.length;
  const breaks = text.match(/[ \r\n，。]/g)?.length ?? 0;
  return breaks > 0 || (text.length > 1 && inOneBlock > 0.8) ? breaks + inOneBlock : 0;
}

/** ISO-2022-JP uses seven bits, so that it passes for UTF-8; only its escapes give it away. */
export function looksIso2022(text: string): boolean {
  const head = text.slice(0, HEAD_BYTES);
  return head.includes('\x1b$B') && /^\p{ASCII}*$/u.test(head);
}

/** The encoding named in HTML, XML, a PO header, LaTeX's inputenc or a `coding:` comment. */
export function declaredDecoder(bytes: Uint8Array): Decoder | undefined {
  const head = headOf(bytes);
  const name = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find(Boolean);
  return name ? findDecoder(name) : undefined;
}
