// Tells by its shape a value that is no prose, where a format does not say so.
import { languageWithName } from '../languages/table';
import { anyOf } from './scanning';

const BEYOND_ASCII = /[^\0-\x7f]/;

/** One token that no writer would spell so: `maven-jar-plugin`, `org.slf4j`, `ES2022`, `onStartup`, `^1.2`, `*.js`. */
const IDENTIFIER =
  /^(?![A-Z][a-z]*(?:[-/][A-Za-z]+)*\W*$)(?=\S*?(?:\w[-_.:/@=#]+[\w*]|[a-z][A-Z]|[\d*\\]|^\.[a-z]))\S+$/;

const CODE = anyOf(
  '',
  /^[a-z_$][\w$.]*\((?![a-z]{1,4}\)).*\);?$/, // A call, but not "file(s)"
  /^(?:\$ )?[a-z./][\w./:-]*(?: [^\s,]*[^\s,.]){0,2} (?:--?[a-zA-Z][\w-]*(?:[ =]|$)|&& |\|\| )(?!.*[a-z][.!?]$)/, // A command
  /^(?:\W*%-?[\d.]*[a-zA-Z]+(?:\{[^{}]*\}){0,3}(?![a-zA-Z])){3}(?!.*(?<![%\w])[a-z]{2,} [a-z]{2})/, // A log's layout
  /^[a-z][a-z\d]{3,}(?:-[a-z\d]{3,}){2,}$/, // A key or a class, but not "up-to-date"
  /^\^.*[\\[(|]|\(\?[:=!<]|\[[a-zA-Z]-[a-zA-Z][^\]]{0,40}\][+*{]/, // A regular expression
  /^(?:(?:y{2,4}|Y{2,4}|M{1,4}|[dDE]{1,4}|[HhmsS]{1,3}|[aAzZT])(?:[^a-zA-Z]+|$)){3,}$/, // The pattern of a date
);

/** Longer text is not worth the time, and is seldom one piece of code. */
const LONGEST = 2000;

export function isIdentifier(value: string): boolean {
  return value.length <= LONGEST && !BEYOND_ASCII.test(value) && IDENTIFIER.test(value.trim());
}

/** Whether all of a value is a call, a command or a pattern. */
export function isCodeLike(value: string): boolean {
  return value.length <= LONGEST && !BEYOND_ASCII.test(value) && CODE.test(value.trim());
}

/** A flag before a language's name, and a region, a script or the word "language" around it. */
const AROUND_NAME =
  /^[^\p{L}]+|[简簡繁正][体體]|Bahasa | d(?:[eou]|el) \p{Lu}\p{L}+$|\s*[(（][^()（）]*[)）]|[^\p{L}\p{M}]+$/gu;
const LONGEST_NAME = 40;
/** Spares most labels the look-up: code, an address, or three words in ASCII. */
const NO_NAME = /[`\d_/@]|^\w+ \w+ \w/;

/** Whether a label is a language's name for itself. A menu of languages has these, whatever language it is in. */
export function isEndonym(label: string): boolean {
  if (label.length > LONGEST_NAME || NO_NAME.test(label)) return false;
  const name = label.replace(AROUND_NAME, '').toLowerCase();
  const language = languageWithName(name);
  return !!language && (language.code === 'en' || name !== language.name.toLowerCase());
}

/** Whether a value of a settings file is text for people. There, a lone word in ASCII is a keyword or a name. */
export function isWording(value: string): boolean {
  if (BEYOND_ASCII.test(value)) return /\p{L}\P{L}*\p{L}/u.test(value);
  return /(?<![\w+./-])[a-zA-Z]+[,.:;!?]?\s+\W?[a-zA-Z]/.test(value) && !isCodeLike(value);
}
