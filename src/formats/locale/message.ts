import { BLOCK_BREAK } from '../../text/prose';
import { decodeInPlace, type Excerpt } from '../excerpt';
import { ENTITIES, NOT_PROSE, WITHIN_WORD } from '../markup/elements';
import { blanks, filler } from '../mask';
import { anyOf, matchAt } from '../scanning';
import { isCodeLike, isEndonym } from '../values';

const PLACEHOLDER = anyOf(
  'g',
  /(?<![\w{}%$-])(?=[\w-]{0,80}[{%$])[\w{}%$-]{1,120}(?:\.[a-z][a-z\d]{1,3}){1,2}(?![\w{}])/, // report-{date}.pdf
  /%[A-Z_]{2,40}%|%[a-z_]{3,40}%|(?<!\d)%[a-z_]{4,40}\b/, // %name%, %name
  /%(?:\d\$)?#@\w+@/, // Apple's %#@files@
  /(?<!\d)%(?:\d{1,2}\$|\(\w+\)|<\w+>)?[-+#0']{0,3}\d{0,3}(?:\.[\d*]{1,2})?(?:hh|ll|[hlz])?[a-zA-Z@]/, // printf
  /[%$](?=\{)/,
  /\$t?\([^()]*\)|\$[a-zA-Z_]\w*\$?/, // $t(key), $(icon), $NAME$
  /(?::[a-z][\w-]{0,20}){1,3}:(?=`)/, // Sphinx's :py:func:`open`
  /(?<!\S)(?:@(?:\.[a-z]+)?)?:[a-zA-Z_][\w.]*/, // :name, @:linked.key
  /``[^`]+``|`[^`]+`/,
  /(?<=\])\([^\s()]+\)/, // The target of a Markdown link
  /\([&_][a-zA-Z\d]\)/, // The access key of a menu in another script: 文件(&F)
  /[[\]]\s?(?:-Inf|-?\d+),\s?(?:\+?Inf|-?\d+)\s?[[\]]/, // Symfony's ]1,Inf[
);

const CODE_ELEMENT = new RegExp(`<(${[...NOT_PROSE].join('|')})\\b[^<>]*>[^<]*</\\1>`, 'gi');
const TAG = /<\/?([a-z\d][\w:-]*)(?![\w:-])[^<>]*>/gi;
const STARTS_BLOCK = /^(?:p|div|li|h\d|td|th)$/;

/** The mark before a menu's access key: `&File`, `Sa&ve`, `_Open`. */
const ACCESS_KEY = /&(?=\p{L})|(?<!\S)_(?=\p{L})/gu;

/** Java's `{0,choice,0#none|1#one|1<many}`: its head, and the limit before each branch. */
const JAVA_CHOICE = /\{\s*\w+\s*,\s*choice\s*,/;
const JAVA_CHOICE_SYNTAX = anyOf('g', JAVA_CHOICE, /(?<=[,|])[ \d.∞\u00ad-]{1,20}[#<≤]/);

const CHOICE = /\{\s*[\w.$]+\s*,\s*(?:plural|select|selectordinal)\s*,/y;
const ARGUMENT = /\{\{[^{}]*\}\}|\{[^{}]*\}/y;

/** Blanks the placeholders and markup in a translatable message. */
export function proseOfMessage(message: string): string {
  if (isCodeLike(message) || isEndonym(message)) return blanks(message);
  if (!/[%$:`{<&_[\]]/.test(message)) return message;
  const branches = JAVA_CHOICE.test(message) ? message.replace(JAVA_CHOICE_SYNTAX, blanks) : message;
  const text = withoutArguments(branches.replace(PLACEHOLDER, blanks)).replace(CODE_ELEMENT, blanks);
  return decodeInPlace(text.replace(TAG, hideTag), ENTITIES).replace(ACCESS_KEY, filler);
}

/** Paints a message as a block of its own. */
export function paintMessage(message: Excerpt): void {
  message.markIfEmpty();
  message.paintBlock(proseOfMessage(message.text));
}

/** Whether a key is the original text of its message, rather than a name for it. */
export function isSentenceKey(key: string): boolean {
  return key.includes(' ');
}

function hideTag(tag: string, name: string): string {
  const element = name.toLowerCase();
  if (WITHIN_WORD.has(element)) return filler(tag);
  return (STARTS_BLOCK.test(element) ? BLOCK_BREAK : '').padEnd(tag.length);
}

/** Blanks `{name}` and `{{name}}`, and all of an ICU plural or select but the text of its branches. */
function withoutArguments(message: string): string {
  const braces = /[{}]/g;
  const parts: string[] = [];
  // Choices and their branches alternate, so at an odd depth we are among a choice's selectors.
  let depth = 0;
  let done = 0;
  for (let brace; (brace = braces.exec(message)); done = braces.lastIndex) {
    const at = brace.index;
    const amongSelectors = depth % 2 === 1;
    if (brace[0] === '}') depth = Math.max(0, depth - 1);
    else if (amongSelectors || matchAt(CHOICE, message, at)) depth++;
    else if (matchAt(ARGUMENT, message, at)) braces.lastIndex = ARGUMENT.lastIndex;
    const before = message.slice(done, at);
    parts.push(amongSelectors ? blanks(before) : before, ' '.repeat(braces.lastIndex - at));
  }
  const rest = message.slice(done);
  return parts.join('') + (depth % 2 === 1 ? blanks(rest) : rest);
}
