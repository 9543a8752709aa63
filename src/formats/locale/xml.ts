// Translations in XML. A message is gathered whole, since a plural may run across the elements inside it.
import { Parser } from 'htmlparser2';
import { wordSet } from '../../base/arrays';
import { decodeInPlace, type Encoding, ESCAPES, Excerpt } from '../excerpt';
import { ENTITIES } from '../markup/elements';
import type { Mask } from '../mask';
import { checkNesting } from '../nesting';
import { fromTop } from '../reader';
import { languagesOf } from '../tags';
import { proseOfMessage } from './message';

type Attributes = Readonly<Record<string, string | undefined>>;

/** Names of elements and attributes are in lower case. */
interface Schema {
  /** `label` is the last text that stood outside a message, such as a key in a property list. */
  isMessage(name: string, attributes: Attributes, parent: string | undefined, label: string): boolean;
  /** Whether nothing in an element is read. Inside a message, it stands for a placeholder. */
  hides(name: string, attributes: Attributes): boolean;
  /** Whether an element says that the messages in it are not translated yet. */
  isUnfinished?(attributes: Attributes): boolean;
  /** The attributes that name the language of the messages in an element. */
  readonly languageAttributes: readonly string[];
  /** Decodes what the format encodes on top of XML, and blanks a value that is no text. */
  decode?(text: string): string;
}

const ANDROID_REFERENCE = /^\s*[@?][\w.:]+(?:\/[\w.]+)?\s*$/;

const ANDROID: Schema = {
  isMessage: (name, { type }, parent) =>
    name === 'string' || (name === 'item' && (type === 'string' || parent === 'plurals' || parent === 'string-array')),
  hides: (name, { translatable }) => name === 'xliff:g' || translatable === 'false',
  languageAttributes: ['tools:locale', 'xml:lang'],
  decode: (text) => (ANDROID_REFERENCE.test(text) ? ' '.repeat(text.length) : decodeInPlace(text, ESCAPES)),
};

const RESX: Schema = {
  isMessage: (name, _, parent) => name === 'value' && parent === 'data',
  // Typed entries are images and sizes, and names that begin with `>>` are the form designer's own.
  hides: (_, { name = '', type, mimetype }) =>
    mimetype !== undefined || /^(?:&gt;|>)/.test(name) || !(type ?? 'System.String').startsWith('System.String'),
  languageAttributes: [],
};

/** Apple's plurals. Beside them stand the name of the rule and the type of its number. */
const STRINGSDICT: Schema = {
  isMessage: (name, _, __, key) => name === 'string' && !/^NSString\w+TypeKey$/.test(key),
  hides: () => false,
  languageAttributes: [],
};

/** Native code, and sources and targets that are suggestions or other resources. */
const XLIFF_HIDDEN = wordSet('ph bpt ept it alt-trans bin-unit matches glossary resourcedata');

function xliffSide(side: 'source' | 'target', languageAttributes: string[]): Schema {
  return {
    isMessage: (name) => name === side,
    hides: (name, { mtype, translate }) =>
      XLIFF_HIDDEN.has(name.replace(/.*:/, '')) || (name === 'mrk' && (mtype === 'protected' || translate === 'no')),
    languageAttributes: ['xml:lang', ...languageAttributes],
  };
}

const XLIFF_SOURCES = xliffSide('source', ['source-language', 'srclang']);
const XLIFF_TARGETS: Schema = {
  ...xliffSide('target', ['target-language', 'trglang']),
  isUnfinished: ({ state }) => state === 'new' || state === 'initial' || state === 'needs-translation',
};

function qtSide(messages: string, languageAttribute: string): Schema {
  const names = wordSet(messages);
  return {
    isMessage: (name) => names.has(name),
    hides: (_, { type }) => type === 'obsolete' || type === 'vanished',
    isUnfinished: ({ type }) => type === 'unfinished',
    languageAttributes: [languageAttribute],
  };
}

export const android = fromTop((mask) => paintMessages(mask, ANDROID));
export const resx = fromTop((mask) => paintMessages(mask, RESX));
export const stringsdict = fromTop((mask) => paintMessages(mask, STRINGSDICT));
export const qt = fromTop((mask) => paintMessages(mask, qtSide('translation numerusform lengthvariant', 'language')));
export const qtOriginal = fromTop((mask) => paintMessages(mask, qtSide('source', 'sourcelanguage')));
export const xliffOriginal = fromTop((mask) => paintMessages(mask, XLIFF_SOURCES));
/** A file that has not been sent for translation yet has only its sources to read. */
export const xliff = fromTop((mask) =>
  paintMessages(mask, /<target[\s/>]/.test(mask.source) ? XLIFF_TARGETS : XLIFF_SOURCES),
);

interface OpenElement {
  readonly name: string;
  readonly isHidden: boolean;
  readonly isMessage: boolean;
  readonly inMessage: boolean;
  readonly languages?: readonly string[];
  readonly isTranslated: boolean;
  readonly isUnfinished: boolean;
  /** How much text the message had when the element opened. */
  readonly textBefore: number;
}

const DOCUMENT: OpenElement = {
  name: '',
  isHidden: false,
  isMessage: false,
  inMessage: false,
  isTranslated: true,
  isUnfinished: false,
  textBefore: 0,
};

const AS_SPACE: Encoding = { pattern: /[^]+/g, decode: () => ' ' };
const CDATA = '<![CDATA[';

function paintMessages(mask: Mask, schema: Schema): void {
  const open = [DOCUMENT];
  let message = new Excerpt(mask);
  let messageStart = 0;
  let messageEnd = 0;
  let lastOpened: OpenElement | undefined;
  let label = '';
  const add = (start: number, end: number, encoding: Encoding): void => {
    // An element that was never closed ends where other text has been read already.
    if (start >= messageEnd && end <= mask.source.length) message.add(start, (messageEnd = end), encoding);
  };
  const paint = ({ languages, isTranslated, isUnfinished }: OpenElement): void => {
    if (message.text === '') return;
    const text = message.text.replace(/[\r\n]/g, ' ');
    mask.declare({ kind: 'open', at: messageStart, name: '', languages: isTranslated ? languages : [] });
    message.paintBlock(proseOfMessage(schema.decode?.(text) ?? text));
    if (isUnfinished && /\S/.test(text)) message.markUnfinished();
    mask.declare({ kind: 'close', at: Math.min(messageEnd + 1, mask.source.length), name: '' });
    message = new Excerpt(mask);
    messageEnd++;
  };

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes: Attributes) {
        const parent = open.at(-1)!;
        const isMessage = schema.isMessage(name, attributes, parent.name, label);
        if (isMessage) paint(parent);
        const language = schema.languageAttributes.map((attribute) => attributes[attribute]).find(Boolean);
        open.push({
          name,
          isMessage,
          inMessage: isMessage || parent.inMessage,
          isHidden: parent.isHidden || schema.hides(name, attributes),
          languages: language ? languagesOf(language) : parent.languages,
          isTranslated: attributes.translate === undefined ? parent.isTranslated : attributes.translate !== 'no',
          isUnfinished: parent.isUnfinished || !!schema.isUnfinished?.(attributes),
          textBefore: message.text.length,
        });
        lastOpened = open.at(-1);
        checkNesting(open.length - 1, 'elements');
      },
      onclosetag() {
        if (open.length === 1) return;
        const element = open.pop()!;
        const isEmpty = element.isMessage && !element.isHidden && element.isTranslated && lastOpened === element;
        if (isEmpty && message.text === '') {
          mask.declare({ kind: 'open', at: parser.startIndex, name: '', languages: element.languages });
          mask.declare({ kind: 'close', at: parser.startIndex + 1, name: '' });
          mask.empty.push(parser.startIndex);
        }
        if (element.isMessage) paint(element);
        else if (message.text !== '' && message.text.length === element.textBefore) {
          add(parser.startIndex, parser.startIndex + 1, AS_SPACE);
        }
      },
      ontext(text) {
        const { inMessage, isHidden } = open.at(-1)!;
        if (!inMessage) label = text.trim() || label;
        if (!inMessage || isHidden || parser.startIndex < 0) return;
        const start = parser.startIndex + (mask.source.startsWith(CDATA, parser.startIndex) ? CDATA.length : 0);
        if (message.text === '') messageStart = start;
        if (mask.source.startsWith(text, start)) add(start, start + text.length, ENTITIES);
      },
      oncomment: () => mask.noteComment(parser.startIndex, parser.endIndex),
    },
    { xmlMode: true, decodeEntities: false, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(mask.source);
}
