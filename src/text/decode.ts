import { InputError } from '../base/errors';
import { findDecoder, type Decoder } from './decode-encodings';
import { guessCodePage } from './decode-guess';
import { byteOrderMark, declaredDecoder, headOf, looksBinary, looksIso2022, wideDecoder } from './decode-sniff';

export interface DecodedText {
  /** Without a byte-order mark; line ends are as in the file. */
  readonly text: string;
  /** In lower case, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding: string;
  /** Present when the encoding is a guess or some bytes were unreadable. Names the file and the remedy. */
  readonly warning?: string;
}

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Reads a file as its author saved it. What the bytes prove (a byte-order mark, UTF-16, valid UTF-8) comes first, then
 * what the file declares, then `encoding`, then a guess. Throws `InputError` for a binary file or an unknown encoding.
 */
export function decodeText(bytes: Uint8Array, name: string, encoding?: string): DecodedText {
  const preferred = encoding ? namedDecoder(encoding) : undefined;
  const mark = byteOrderMark(bytes);
  if (mark && mark.encoding !== 'utf-8') return decodeWith(findDecoder(mark.encoding), bytes, name);
  const text = validUtf8(bytes);
  if (text !== undefined && !looksBinary(text)) {
    return looksIso2022(text) ? decodeWith(findDecoder('iso-2022-jp'), bytes, name) : { text, encoding: 'utf-8' };
  }
  // A stray NUL is forgiven in valid UTF-8 alone.
  const head = headOf(bytes);
  if (looksBinary(head) || head.includes('\0')) {
    const preferredWide = preferred && /^utf-(16|32)/.test(preferred.encoding) ? preferred : undefined;
    return decodeWith(wideDecoder(bytes) ?? preferredWide, bytes, name);
  }
  return mark ? decodeWith(findDecoder('utf-8'), bytes, name) : decodeInvalidUtf8(bytes, name, preferred);
}

/** More of a stream, after so many lines. `settled` is its encoding, unless it has been ASCII so far. */
export function decodeMore(
  bytes: Uint8Array,
  name: string,
  lines: number,
  settled?: string,
  encoding?: string,
): DecodedText {
  const text = settled ? undefined : validUtf8(bytes);
  if (settled || (text !== undefined && !looksIso2022(text))) {
    return noteDamage(text ?? findDecoder(settled!)!.decode(bytes), settled ?? 'utf-8', name, lines);
  }
  const read = decodeText(bytes, name, encoding);
  return read.encoding === 'utf-8' ? noteDamage(read.text, read.encoding, name, lines) : read;
}

/** Whether a name, as `decodeText` takes it, means UTF-8. */
export function isUtf8(encoding: string): boolean {
  return findDecoder(encoding)?.encoding === 'utf-8';
}

function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

function namedDecoder(encoding: string): Decoder {
  const decoder = findDecoder(encoding);
  if (decoder) return decoder;
  throw new InputError(`The encoding "${encoding}" is unknown. Use a name such as utf-8, windows-1252 or shift_jis.`);
}

function decodeInvalidUtf8(bytes: Uint8Array, name: string, preferred?: Decoder): DecodedText {
  // A declaration that could be read as ASCII is wrong if it names UTF-16.
  const declared = declaredDecoder(bytes);
  const named = declared && !declared.encoding.startsWith('utf-') ? declared : preferred;
  const isNamed = named !== undefined && named.encoding !== 'utf-8';
  const goodPerBad = soundnessAsUtf8(bytes);
  if (goodPerBad >= 10) return decodeWith(findDecoder('utf-8'), bytes, name);
  if (isNamed) return decodeWith(named, bytes, name);
  const guess = guessCodePage(bytes, goodPerBad >= 1);
  if (guess.encoding === 'utf-8') return decodeWith(guess, bytes, name);
  const warning =
    `${name} is not UTF-8, and was read as ${guess.encoding}, which is a guess. ` +
    'Save it as UTF-8, or name its encoding (files.encoding in the editor, --encoding on the command line).';
  return { ...decodeWith(guess, bytes, name), warning };
}

/** Good sequences for each bad one. Code pages form few by chance, though Thai and Chinese may form as many. */
function soundnessAsUtf8(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  let good = 0;
  let bad = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 0xfffd) bad++;
    else if (unit >= 0x80) good++;
  }
  return good / bad;
}

function decodeWith(decoder: Decoder | undefined, bytes: Uint8Array, name: string): DecodedText {
  const text = decoder?.decode(bytes) ?? '';
  if (!decoder || looksBinary(text)) {
    throw new InputError(`${name} is a binary file, not text. Save its text as a plain UTF-8 file instead.`);
  }
  return noteDamage(text, decoder.encoding, name);
}

function noteDamage(text: string, encoding: string, name: string, linesBefore = 0): DecodedText {
  const damage = text.indexOf('\ufffd');
  if (damage < 0) return { text, encoding };
  const line = linesBefore + lineAt(text, damage);
  const cause =
    damage === text.length - 1
      ? 'ends in the middle of a character, so it may have been cut short'
      : `has bytes that are not valid ${encoding}, first on line ${line}, which were skipped`;
  return { text, encoding, warning: `${name} ${cause}. Check the text there, and save it as UTF-8.` };
}

function lineAt(text: string, offset: number): number {
  return (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}
