// Links, e-mail addresses, paths, hashes, identifiers, options and hashtags are made of letters but are no language's.

import { isLetter } from './characters';
import type { Span } from './prose';

/** Ends a token: spaces, quotes, dashes, and the scripts that are written without spaces. */
const TOKEN_EDGE = /[\s"<>|«»\u0e00-\u0eff\u2012-\u201f\u2026\u3000-\u9fff\uff00-\uffef]/y;

const ENDINGS =
  'com|org|net|edu|gov|info|io|dev|app|eu|uk|ru|fr|nl|ch|pl|cz|br|jp|cn|za|nz|(?:de|it|es|at|be|se|no|ca)(?=$|/)|' +
  'txt|md|html?|xml|json|ya?ml|toml|csv|tex|pdf|docx?|xlsx?|png|jpe?g|gif|svg|zip|gz|exe|php|css|[jt]sx?|py|sh|rs|cpp';

/** In a token, every letter beyond a–z stands as `é`: a pattern with `\p{L}` takes a millisecond to compile. */
const NOISE = [
  /^(?:[a-z][a-z\d+.-]*:\/\/|www\.|(?:mailto|urn|doi|data):)/i,
  /^@.|[^@]@[a-zé\d-]+\.[a-zé]/i,
  new RegExp(`[a-zé\\d]\\.(?:${ENDINGS})(?:$|[/:?#])`, 'i'),
  // Paths. One slash between words, as in "and/or", is prose.
  /^(?:~|\.{1,2})?\/[^/]|^[a-z]:[\\/]|[a-zé\d]\\[a-zé]|\/[^/]+\/[^/]|\/[^/.]+\.[a-z]{1,5}$/i,
  /[a-zé\d]_+[a-zé\d]/i,
  // Hashtags, options, variables, calls, assignments and dotted names.
  /^#[a-zA-Zé]|^--[a-z]|^\$[a-z]|[a-z\d]\(\)|[a-z]=\S|^[a-z]{2,}(?:\.[a-z]{2,}){2}|^[a-z]+\.[a-z]+[A-Z(]/,
  // Hashes, UUIDs and keys, but not "2nd", "1990s" or "covid19".
  /^(?=.*\d)(?:(?:0x|[a-z\d]+:)?[a-f\d-]{7,}|0x[a-f\d]+)$|\d[a-z]+\d+[a-z]|[a-z]\d+[a-z]+\d/i,
];
const BEYOND_ASCII = /[^ -~]/gu;

const LONGEST_EXAMINED = 256;
const OPENERS = /^[([{'*_`¿¡]+/;
const CLOSERS = ")]}'*_`.,;:!?";

/** Where the noise in a text is. It looks only where `nextClue` points: see wasm/clues.ts. */
export function findNoise(text: string, nextClue: (from: number, length: number) => number): Span[] {
  const noise: Span[] = [];
  for (let clue = nextClue(0, text.length); clue >= 0;) {
    let start = clue;
    let end = clue + 1;
    while (start > 0 && !endsToken(text, start - 1)) start--;
    while (end < text.length && !endsToken(text, end)) end++;
    clue = nextClue(end, text.length);
    // Punctuation after a link still ends the sentence.
    while (end > start && CLOSERS.includes(text[end - 1]) && !text.startsWith('()', end - 2)) end--;
    // In "(see:https://…" or "[words](https://…" only the link goes.
    const head = text.slice(start, Math.min(end, start + LONGEST_EXAMINED));
    const link = head.search(/(?:https?|ftp|file):\/\//i);
    const token = link > 0 ? head.slice(link) : head.replace(OPENERS, '');
    const shape = token.replace(BEYOND_ASCII, (character) => (isLetter(character) ? 'é' : character));
    if (NOISE.some((pattern) => pattern.test(shape))) noise.push({ start: start + head.length - token.length, end });
  }
  return noise;
}

function endsToken(text: string, index: number): boolean {
  TOKEN_EDGE.lastIndex = index;
  return TOKEN_EDGE.test(text);
}
