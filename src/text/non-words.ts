// Links, addresses, paths, hashes, identifiers, options, quoted commands, hashtags, kaomoji and Roman numerals
// are no language's.

import { isLetter } from './characters';
import { findPair, pairs, setText } from './kernel/kernel';

/** Ends a token: spaces, quotes, dashes, and the scripts that are written without spaces. */
const TOKEN_EDGE = /[\s"<>|«»\u0e00-\u109f\u1780-\u17ff\u2012-\u201f\u2026\u3000-\u9fff\uff00-\uffef]/y;

const ENDINGS =
  'com|org|net|edu|gov|info|io|dev|app|eu|uk|ru|fr|nl|ch|pl|cz|br|jp|cn|za|nz|(?:de|it|es|at|be|se|no|ca)(?=$|/)|' +
  'txt|md|html?|xml|json|ya?ml|toml|csv|tex|pdf|docx?|xlsx?|png|jpe?g|gif|svg|zip|gz|exe|php|css|[jt]sx?|py|sh|rs|cpp|' +
  'tar|tgz|jar|ini|cfg|conf|log|lock|env|dll|sql|lua|rb|java|vue|mdx|rst|[cm]js|wasm|mp[34]|webp|ico|pem|bat|ps1|sty|cls|map';

/** In a token, every letter beyond a–z stands as `é`: a pattern with `\p{L}` takes a millisecond to compile. */
const NON_WORDS = [
  /^(?:[a-z][a-z\d+.-]*:\/\/|www\.|(?:mailto|urn|doi|data):)/i,
  /^@.|[^@]@[a-zé\d-]+\.[a-zé]/i,
  new RegExp(`[a-zé\\d]\\.(?:${ENDINGS})(?:$|[/:?#])`, 'i'),
  // Paths. One slash between words, as in "and/or", is prose.
  /^(?:~|\.{1,2})?\/[^/]|^[a-z]:[\\/]|[a-zé\d]\\[a-zé]|\/[^/]+\/[^/]|\/[^/.]+\.[a-z]{1,5}$/i,
  /[a-zé\d]_+[a-zé\d]/i,
  // Hashtags, options, variables, calls, assignments and dotted names.
  /^#[a-zA-Zé]|^--[a-z]|^\$[a-z]|[a-z\d]\(\)|[a-z]=\S|^[a-z]{2,}(?:\.[a-z]{2,}){2}|^[a-z]+\.[a-z]+[A-Z(]/,
  // A package with its version, and an extension by itself.
  /[a-z]@[~^v']?\d|^\.[a-z]{2,8}$/,
  // Hashes, UUIDs and keys, but not "2nd", "1990s" or "covid19".
  /^(?=.*\d)(?:(?:0x|[a-z\d]+:)?[a-f\d-]{7,}|0x[a-f\d]+)$|\d[a-z]+\d+[a-z]|[a-z]\d+[a-z]+\d/i,
];
const BEYOND_ASCII = /[^ -~]/gu;

const LONGEST_EXAMINED = 256;
const OPENERS = /^[([{'*_`¿¡]+/;
const CLOSERS = ")]}'*_`.,;:!?";

/** Cheap signs of those, as what a character is and what the next is. Ordinary prose has few. */
const CLUES = [
  [/[@_/\\=#$]/, /./],
  [/[.\d]/, /[a-z]/i],
  [/[a-z]/i, /\d/],
  [/\(/, /\)/],
  [/-/, /-/],
];
CLUES.forEach(([first, second], clue) => {
  for (let unit = 0; unit < 0x80; unit++) {
    if (first.test(String.fromCharCode(unit))) pairs.firsts[unit] |= 1 << clue;
    if (second.test(String.fromCharCode(unit))) pairs.seconds[unit] |= 1 << clue;
  }
});
// The first clue holds before a letter of any script.
pairs.seconds.fill(1, 0x80);

/** What kaomoji have for eyes and mouths, and for arms. */
const FEATURES = '^＾_＿•・･°゜´｀`∀∇▽ω≧≦◕ಠツ͜□';
const ARMS = 'ヾヽノﾉシｼ彡ง٩۶つっσφψᕕᕗლ';
const ACCENT = /[\u0300-\u036f]/;
const IN_BRACKETS = /[(（][^()（）\n]{1,16}[)）]/g;

const PROGRAMS =
  'sudo|npm|npx|yarn|pnpm|pip3?|git|docker|kubectl|curl|wget|apt|apt-get|brew|mvn|gradle|dotnet|chmod|mkdir';
const OPENING_QUOTE = `['"‘“„«「]`;
/** A command is in ASCII, and has an option or begins with a well-known program. */
const QUOTED_COMMAND = new RegExp(
  `(?<=${OPENING_QUOTE})(?<![a-zA-Z].)(?:(?:${PROGRAMS}) |[a-z./][\\w./-]{1,40}(?: [\\w./-]{1,40}){0,2} --?[a-zA-Z])` +
    `[ !#-&(-~]{0,200}(?=['"’”“»」](?![a-z]))`,
  'g',
);
/** Far cheaper to look for. */
const COMMAND_CLUE = new RegExp(` --?[a-zA-Z]|${OPENING_QUOTE}(?:${PROGRAMS}) `);

/** The text with spaces in their place. */
export function blankNonWords(text: string): string {
  const rest = COMMAND_CLUE.test(text) ? text.replace(QUOTED_COMMAND, (command) => ' '.repeat(command.length)) : text;
  return blankTokens(rest.includes('(') || rest.includes('（') ? blankFaces(rest) : rest);
}

/** A face is in brackets, has a feature, and has no two letters in a row but its features and arms. */
function blankFaces(text: string): string {
  let blanked = '';
  for (const { 0: face, index } of text.matchAll(IN_BRACKETS)) {
    const characters = [...face];
    if (!characters.some((each) => FEATURES.includes(each))) continue;
    const areLetters = characters.map(
      (each) => isLetter(each) && !ACCENT.test(each) && !(FEATURES + ARMS).includes(each),
    );
    if (areLetters.some((is, at) => is && areLetters[at + 1])) continue;
    let [start, end] = [index, index + face.length];
    while (start > blanked.length && ARMS.includes(text[start - 1])) start--;
    while (end < text.length && ARMS.includes(text[end])) end++;
    blanked += text.slice(blanked.length, start) + ' '.repeat(end - start);
  }
  return blanked + text.slice(blanked.length);
}

function blankTokens(text: string): string {
  setText(text);
  let blanked = '';
  for (let clue = findPair(0, text.length); clue < text.length;) {
    let start = clue;
    let end = clue + 1;
    while (start > 0 && !endsToken(text, start - 1)) start--;
    while (end < text.length && !endsToken(text, end)) end++;
    clue = findPair(end, text.length);
    // Punctuation after a link still ends the sentence.
    while (end > start && CLOSERS.includes(text[end - 1]) && !text.startsWith('()', end - 2)) end--;
    // In "(see:https://…" or "[words](https://…" only the link goes.
    const head = text.slice(start, Math.min(end, start + LONGEST_EXAMINED));
    const link = head.search(/(?:https?|ftp|file):\/\//i);
    const token = link > 0 ? head.slice(link) : head.replace(OPENERS, '');
    const shape = token.replace(BEYOND_ASCII, (character) => (isLetter(character) ? 'é' : character));
    if (!NON_WORDS.some((pattern) => pattern.test(shape))) continue;
    start += head.length - token.length;
    blanked += text.slice(blanked.length, start) + ' '.repeat(end - start);
  }
  return blanked === '' ? text : [blanked, text.slice(blanked.length)].join('');
}

function endsToken(text: string, index: number): boolean {
  TOKEN_EDGE.lastIndex = index;
  return TOKEN_EDGE.test(text);
}

const NUMERAL = /^m{0,4}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4})$/;
const LIKE_A_WORD = /^(?:.|[cdlmvx]i|[dm]ix|[cdl]iv)$/;

/** Those that are usual in small letters, in which `dii` or `mii` is a word. */
export const LOW_NUMERALS = ['', 'x', 'xx', 'xxx', 'xl']
  .flatMap((tens) => ['', 'i', 'ii', 'iii', 'iiii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((ones) => tens + ones))
  .filter((word) => word !== '' && !LIKE_A_WORD.test(word));

/** In a row of numerals, even one that could be a word or an initial is a numeral. */
export function isNumeral(word: string, isInCapitals: boolean, followsNumeral: boolean): boolean {
  if (!isInCapitals) return LOW_NUMERALS.includes(word);
  return NUMERAL.test(word) && (followsNumeral || !LIKE_A_WORD.test(word));
}
