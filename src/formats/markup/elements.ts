import { wordSet } from '../../base/arrays';
import type { Encoding } from '../excerpt';
import { languagesOf } from '../tags';

/** Elements of HTML and of common XML vocabularies that may stand inside a word. */
export const WITHIN_WORD = wordSet(`a abbr b bdi bdo big cite del dfn em font i ins mark nobr s small span strike
  strong u wbr ruby rb emphasis hi tspan g`);

/** Elements that stand between words without ending the sentence. */
const WITHIN_SENTENCE = wordSet(`br img input q sub sup time data output code kbd samp tt var math svg rt rp
  lb pb foreign phrase literal link xref ph`);

/** Elements whose content is not prose. */
export const NOT_PROSE = wordSet(`script style code pre kbd samp tt var math rt rp xmp programlisting screen literal
  codeblock codeph`);

/** HTML elements that have no closing tag. */
export const VOID = wordSet('area base br col embed hr img input link meta param source track wbr');

const CELLS = wordSet('td th');
const TERMS = wordSet('dt dd');
const CLOSES_PARAGRAPH = wordSet(`p div ul ol li dl dt dd table td th tr blockquote pre section article aside header
  footer nav figure figcaption details summary form hr h1 h2 h3 h4 h5 h6`);

export function isInline(name: string): boolean {
  return WITHIN_WORD.has(name) || WITHIN_SENTENCE.has(name);
}

/** Whether an element is one of HTML's blocks. */
export function isBlock(name: string): boolean {
  return CLOSES_PARAGRAPH.has(name);
}

/** The language that an element declares, if it declares one. */
export function languagesOfElement(
  name: string,
  attributes: ReadonlyMap<string, string>,
  isRoot = false,
): readonly string[] | undefined {
  // In a component file, `lang` on these names a programming language.
  if (name === 'template' || NOT_PROSE.has(name)) return undefined;
  const language = attributes.get('xml:lang') || (attributes.get('lang') ?? attributes.get('xml:lang'));
  const languages =
    language === undefined ? (attributes.get('translate') === 'no' ? [] : undefined) : languagesOf(language);
  // On a whole page these are a template's blank, or keep a browser from offering to translate it.
  return languages?.length === 0 && (isRoot || name === 'html' || name === 'body') ? undefined : languages;
}

/** Whether, in HTML, opening one element closes another whose closing tag was left out. */
export function impliesClose(opening: string, open: string): boolean {
  if (open === 'p') return CLOSES_PARAGRAPH.has(opening);
  if (CELLS.has(open)) return CELLS.has(opening) || opening === 'tr';
  if (TERMS.has(open)) return TERMS.has(opening);
  return opening === open && (open === 'li' || open === 'tr' || open === 'option');
}

/** HTML's character references. One that a document defines for itself stands for unknown text, so for a space. */
export const ENTITIES: Encoding = {
  pattern: /&(?:#\d{1,8};?|#x[\da-f]{1,8};?|[a-z][a-z\d]{1,31};|(?:nbsp|amp|quot|copy)\b)/gi,
  decode(entity) {
    // Setting up the table of names takes longer than reading a page, and most pages have no entity.
    // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals
    const decoded = (require('entities/decode') as typeof import('entities/decode')).decodeHTML(entity);
    return decoded.length > 2 && decoded.endsWith(';') ? ' ' : decoded;
  },
};
