// What each kind of HTML or XML document counts as prose.
import { wordSet } from '../../base/arrays';
import { blanks } from '../mask';
import { isCodeLike, isIdentifier } from '../values';
import { isInline, NOT_PROSE, WITHIN_WORD } from './elements';

export interface Tag {
  /** In lower case, as are the attributes' names. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
}

/** What an element's tags do to the text around them. A `hyphen` joins the words on either side, across white space. */
export type Edge = 'hyphen' | 'join' | 'space' | 'line' | 'block';

export interface OpenElement {
  readonly name: string;
  readonly shown: boolean;
  readonly edge: Edge;
  hasText: boolean;
  showsChild: boolean;
}

export interface Vocabulary {
  /** Whether an element's text is prose, given that its parent's is. */
  shows(tag: Tag, parent?: OpenElement): boolean;
  edgeOf(tag: Tag, parent?: OpenElement): Edge;
  /** Whether white space between an element's children is only layout, or its text only data. */
  holdsNoText?(name: string): boolean;
  /** Blanks what is not prose in decoded text. */
  readText(text: string): string;
}

const TEMPLATE_EXPRESSION =
  /\{%-? ?(?:comment|highlight)\b[^{}]*\}[^{]*(?=\{%-? ?end)|\{\{[^{}]*\}\}|\{%[^{}]*%\}|\{#[^{}]*#\}|<%[^<>]*%>/g;

export const HTML: Vocabulary = {
  shows: ({ name }) => !NOT_PROSE.has(name),
  edgeOf: ({ name }) => (WITHIN_WORD.has(name) ? 'join' : name === 'br' ? 'line' : isInline(name) ? 'space' : 'block'),
  readText: (text) => text.replace(TEMPLATE_EXPRESSION, blanks),
};

/** What DocBook and DITA call code, beside the names that HTML shares with them. */
const TECHNICAL = wordSet(`filename function varname classname envar userinput computeroutput synopsis cmdsynopsis
  funcsynopsis indexterm filepath cmdname apiname parmname msgblock systemoutput`);

export const ANY_XML: Vocabulary = {
  shows: (tag) => HTML.shows(tag) && !TECHNICAL.has(tag.name),
  // Any element that interrupts its parent's text is part of the sentence.
  edgeOf: (tag, parent) => (parent?.hasText && !isInline(tag.name) ? 'space' : HTML.edgeOf(tag)),
  // Feeds and the like carry HTML as text, escaped or in a CDATA section.
  readText: (text) =>
    isIdentifier(text) || isCodeLike(text) ? blanks(text) : HTML.readText(text).replace(/<\/?[a-z][^<>]*>/gi, blanks),
};

/** The roots of what configures a build, a logger or a server: Maven, MSBuild, Ant, Log4j, Spring and the like. */
export const SETTINGS_ROOT =
  /^(?:project|settings|(?:\w+[:-])?config(?:uration)?|beans|web-app|persistence|assembly|ivy-module|module|component|plist|phpunit|ruleset)$/;

const DESCRIPTIONS = wordSet('description title summary comment documentation message releasenotes p li');

export const SETTINGS: Vocabulary = {
  ...ANY_XML,
  holdsNoText: (name) => !DESCRIPTIONS.has(name) && !WITHIN_WORD.has(name),
};
