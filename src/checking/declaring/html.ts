// HTML with its templates, the XML vocabularies that have an element for a foreign phrase, and WebVTT.
import { wordSet } from '../../base/arrays';
import { BRACES } from '../../formats/markdown/inline';
import { impliesClose, VOID } from '../../formats/markup/elements';
import { anyOf } from '../../formats/scanning';
import type { Span, TextEdit } from '../../text/prose';
import { byParagraph, type Element, type Markup, Nesting, spanOf } from './markup';
import type { Reason } from './outcome';

export interface Vocabulary {
  /** The element and the attribute that declare a language. */
  readonly element: string;
  readonly attribute: string;
  /** The elements that may hold that one, and those that it may hold as well. */
  readonly blocks: ReadonlySet<string>;
  readonly inlines: ReadonlySet<string>;
}

function vocabulary(element: string, attribute: string, blocks: string, inlines: string): Vocabulary {
  return { element, attribute, blocks: wordSet(`${element} ${blocks} ${inlines}`), inlines: wordSet(inlines) };
}

export const HTML = vocabulary(
  'span',
  'lang',
  `address article aside blockquote body button caption center dd div dt figcaption footer h1 h2 h3 h4 h5 h6 header
  label legend li main nav p section summary td th`,
  'a abbr b br cite code del dfn em font i img ins kbd mark q s samp small span strong sub sup time tt u var wbr',
);

/** Each with how its documents begin. */
const XML: readonly [RegExp, Vocabulary][] = [
  [
    /^<(?:TEI|teiCorpus)\b/,
    vocabulary('foreign', 'xml:lang', 'p l ab head item cell note quote said s', 'hi q emph lb'),
  ],
  [
    /^<(?:book|chapter|section|sect1|appendix|preface|refentry|article)\b(?=[^]*<(?:sim)?para\b)/,
    vocabulary('foreignphrase', 'xml:lang', 'para simpara title term entry quote', 'emphasis literal link xref'),
  ],
  [
    /^<(?:topic|concept|task|reference|glossentry)\b(?=[^]*<(?:(?:con|task|ref)?body|glossdef)\b)/,
    vocabulary('ph', 'xml:lang', 'p li title shortdesc note entry dd cmd info glossdef', 'b i u codeph'),
  ],
  [/^<html\b/, { ...HTML, attribute: 'xml:lang' }],
];

export const TAG = new RegExp(String.raw`<(\/?)([a-zA-Z][^\s<>/]*)((?:"[^"]*"|'[^']*'|${BRACES}|[^<>"'{])*)>`);
const ATTRIBUTE = /([^\s="']+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s"']+))?/dg;
const TOKEN = anyOf(
  'g',
  TAG,
  /&#?\w+;?/,
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<%[^]*?(?:%>|$)|<\?[^]*?(?:\?>|$)/,
  /[{}<]|@(?:if|else|for|case|switch)\b.*/, // A template's code
);

/** Adds a tag, as `TAG` matched it. */
export function addTag(nesting: Nesting, match: RegExpExecArray, offset: number, known: Vocabulary): void {
  const [, slash, written, attributes] = match;
  const span = spanOf(match, offset);
  // `<Button>` is a component, which may want a string, and need not pass an attribute on.
  const name = /^[A-Z\d]{2,}$/.test(written) ? written.toLowerCase() : written;
  if (slash) return nesting.end(name, span);
  const isHtml = known.element === HTML.element;
  while (isHtml && impliesClose(name, nesting.innermost ?? '')) nesting.abandon(span.start);
  // A link closes any that is open, with all that was opened since.
  const isInline =
    known.inlines.has(name) &&
    !(name === 'a' && nesting.isOpen(name)) &&
    !/lang\b|\bv-(?:if|else)|slot\b/i.test(attributes);
  if (attributes.endsWith('/') || (isHtml && VOID.has(name))) return nesting.add({ ...span, isInline });

  const retag = (language: string): TextEdit[] => {
    const start = span.start + 1 + written.length;
    const values = [...attributes.matchAll(ATTRIBUTE)].filter(([, key]) => /^(?:xml:)?lang$/i.test(key));
    if (values.length === 0) return [{ start, end: start, text: ` ${known.attribute}="${language}"` }];
    return values.map(({ 1: key, indices }) => {
      const [from, to] = indices![0]!;
      return { start: start + from, end: start + to, text: `${key}="${language}"` };
    });
  };
  const isText = known.blocks.has(name);
  const isComputed = /[{<]|(?<!xml):lang\b|\[(?:attr\.)?lang\]/i.test(attributes);
  const takesLanguage = (isText || (isHtml && /^(?:title|option)$/.test(name))) && !isComputed;
  // A translation library would take the declaration for a part of its key.
  const allows = /(?:^|\s)(?:v-|data-)?(?:i18n|translate|t)(?![\w-])/.test(attributes)
    ? 'nothing'
    : isText
      ? 'text'
      : 'children';
  nesting.begin({ ...span, name, isInline, allows, retag: takesLanguage ? retag : undefined });
}

export function elementsIn(source: string, offset: number, known: Vocabulary): Element[] {
  const nesting = new Nesting();
  for (const match of source.matchAll(TOKEN)) {
    const span = spanOf(match, offset);
    if (match[2]) addTag(nesting, match, offset, known);
    else if (match[0] === '{') nesting.begin({ ...span, name: '{', allows: 'nothing' });
    else if (match[0] === '}') nesting.end('{', span);
    else nesting.add({ ...span, isInline: match[0][0] === '&' });
  }
  return nesting.finish(offset + source.length);
}

/** An element that holds no HTML; a tag of Liquid, Jinja or Django; a shortcode of Hugo's. */
const SEAL = anyOf(
  'gi',
  /<(\/?)(svg|math|select|datalist|title|textarea|script|style|xmp|iframe|noscript)(?![\w-])[^<>]*(?<!\/)>/,
  /\{%-?\s*(end)?(?!(?:if|unless|for|case|with|block|macro|call)\b)(\w+)[^{}]*\}/,
  /\{\{[<%]\s*(\/?)\s*([\w/-]+)[^{}]*\}\}/,
);

/** The content of pairs that may do anything with it, as `{% trans %}` and `{% capture %}` do. */
export function sealedIn(source: string): Span[] {
  const opened = new Map<string, number[]>();
  const sealed: Span[] = [];
  for (const match of source.matchAll(SEAL)) {
    const name = (match[2] ?? match[4] ?? match[6]).toLowerCase();
    const starts = opened.get(name) ?? opened.set(name, []).get(name)!;
    if (!(match[1] || match[3] || match[5])) starts.push(spanOf(match).end);
    else if (starts.length > 0) sealed.push({ start: starts.pop()!, end: match.index });
  }
  return sealed;
}

export function wrapIn({ element, attribute }: Vocabulary): Markup['wrap'] {
  return (language) => [`<${element} ${attribute}="${language}">`, `</${element}>`];
}

function markupIn(source: string, known: Vocabulary, offLimits?: Span[]): Markup {
  return {
    root: { start: 0, end: source.length, children: elementsIn(source, 0, known) },
    offLimits,
    wrap: wrapIn(known),
  };
}

export function html(source: string): Markup {
  return markupIn(source, HTML, sealedIn(source));
}

/** Other XML has a schema that we do not know, and may pick among its elements by their language. */
export function xml(source: string): Markup | Reason {
  const body = source.replace(/<!--[^]*?(?:-->|$)/g, '').replace(/^[^]*?(?=<\w)/, '');
  const known = XML.find(([pattern]) => pattern.test(body))?.[1];
  // TEI P4's `lang` must name an element of the header, and DocBook 4 knows no `xml:lang`.
  if (!known || body.startsWith('<TEI.2')) return 'format';
  if (/<!DOCTYPE[^>]*DocBook XML V4/.test(source)) return markupIn(source, { ...known, attribute: 'lang' });
  return markupIn(source, known, known.element === HTML.element ? sealedIn(source) : []);
}

export function vtt(source: string): Markup {
  return {
    root: byParagraph(source, /<[^<>]*>?|\{[^{}]*\}|(?<inline>&#?\w+;)/g),
    wrap: (language) => [`<lang ${language}>`, '</lang>'],
  };
}
