// Guesses the code page of bytes that are not Unicode and declare nothing.
import { analyse } from 'chardet';
import { parameters } from '../base/parameters';
import { findDecoder, type Decoder } from './decode-encodings';
import { HEAD_BYTES } from './decode-sniff';
import { tellingPartOf, type ReadingCost } from './garbled/oddness';

const GUESS_BYTES = 32 * 1024;
/** Each candidate's reading of so many bytes is weighed. */
const WEIGHED_BYTES = 2048;
const LONGEST_WORD = 64;
/** On chardet's scale of 100. Below it, the commonest code page is the better bet. */
const MIN_CONFIDENCE = 15;

const CANDIDATES = {
  western: 'windows-1252',
  usual: `windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-874
    shift_jis gb18030 big5 euc-kr`,
  rare: `iso-8859-2 iso-8859-15 iso-8859-5 iso-8859-7 iso-8859-6 iso-8859-13 koi8-r koi8-u euc-jp cp866 cp850 cp852
    macintosh windows-1258`,
};

let costOf: ReadingCost | undefined;

/**
 * From now on the language model chooses among the candidates. It is set once for a process, not passed along, since
 * whatever reads a file and whatever later edits it must guess alike.
 */
export function guessCodePagesBy(cost: ReadingCost | undefined): void {
  costOf = cost;
}

/** `mayBeUtf8` makes damaged UTF-8 the first candidate. */
export function guessCodePage(bytes: Uint8Array, mayBeUtf8: boolean): Decoder {
  // Only the part beyond ASCII tells code pages apart, and it may begin late.
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - HEAD_BYTES);
  const sample = bytes.subarray(start, start + GUESS_BYTES);
  const voted = mayBeUtf8 ? findDecoder('utf-8')! : chardetsGuess(sample);
  if (!costOf) return voted;
  const priors = { western: 0, ...parameters.encodings };
  const telling = tellingBytesOf(sample);
  const costs = new Map<string, number>();
  let [best, least] = [voted, mayBeUtf8 ? costOf(voted.decode(telling)) - priors.vote : Infinity];
  for (const [kind, names] of Object.entries(CANDIDATES) as [keyof typeof CANDIDATES, string][]) {
    for (const decoder of names.split(/\s+/).flatMap((name) => findDecoder(name) ?? [])) {
      const text = decoder.decode(telling);
      if (!costs.has(text)) costs.set(text, costOf(text));
      const cost = costs.get(text)! + priors[kind] - (decoder.encoding === voted.encoding ? priors.vote : 0);
      if (cost < least) [best, least] = [decoder, cost];
    }
  }
  return best;
}

function chardetsGuess(sample: Uint8Array): Decoder {
  for (const { name, confidence } of analyse(sample)) {
    const decoder = confidence >= MIN_CONFIDENCE && !/^(UTF|ASCII)/.test(name) ? findDecoder(name) : undefined;
    if (decoder && !decoder.decode(sample).slice(0, -1).includes('\ufffd')) return decoder;
  }
  return findDecoder(CANDIDATES.western)!;
}

/** The start, and any later word with a byte that is new: two code pages may differ in a single one. */
function tellingBytesOf(sample: Uint8Array): Uint8Array {
  const units = tellingPartOf(Array.from(sample, (byte) => String.fromCharCode(byte)).join(''));
  let kept = '';
  const seen = new Set<string>();
  for (const word of units.split(/[ \r\n]+/)) {
    const part = word.slice(0, kept.length < WEIGHED_BYTES ? WEIGHED_BYTES : LONGEST_WORD);
    if (kept.length >= WEIGHED_BYTES && [...part].every((unit) => unit < '\x80' || seen.has(unit))) continue;
    kept += `${part} `;
    for (const unit of part) seen.add(unit);
  }
  return Uint8Array.from(kept, (unit) => unit.charCodeAt(0));
}
