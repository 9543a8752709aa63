// Markdown and MDX. A file does not say which dialect will read it, so a place must be safe in all of them.
import { parser as commonMark, Strikethrough, Table, TaskList, type MarkdownConfig } from '@lezer/markdown';
import { wordSet } from '../../base/arrays';
import { BRACES } from '../../formats/markdown/inline';
import { blanks } from '../../formats/mask';
import { anyOf, bodyStart, endOfMatch, matchAt } from '../../formats/scanning';
import type { Span } from '../../text/prose';
import { addTag, elementsIn, HTML, sealedIn, TAG, wrapIn } from './html';
import { ADDRESS, Nesting, PARAGRAPH, spanOf, type Element, type Markup } from './markup';

type Node = ReturnType<typeof commonMark.parse>['topNode'];

const atLineStart = (pattern: RegExp): RegExp => new RegExp(`(?<=^[ \\t>]{0,40})(?:${pattern.source})`);

/** The syntax that dialects add, as CommonMark's parser is to name it. */
const DIALECTS = {
  Barrier: anyOf(
    'my',
    atLineStart(/(?::::|\/\/\/|!!!|\?\?\?|===|\[!\w+\]|\*\[|<<<|[%#|]|:[\w-]+: ).*/), // Boxes, titles, options
    atLineStart(/(?:[:~>*+-]|\[\^[^\s\]]+\]:|[Tt]able:|\(?(?:\d+|[a-zA-Z]|[ivxIVX]+|@[\w-]*)[.)])(?=\s)/), // Items
    /\\\{#[^{}]*\}|\{[\w:+-]+\}`[^`]*`/, // An id; a role
    new RegExp(String.raw`\\[a-zA-Z]+(?:${BRACES})*|${BRACES}`), // TeX; templates, expressions and attributes
    /\$\$[^$]*\$\$|\\[([][^\\]*(?:\\[^()[\]][^\\]*){0,200}\\[)\]]|%%[^%]*%%|\^\[[^[\]]*\]|\[TOC\]/,
    /\\ ?$|\|/,
  ),
  Inline: anyOf(
    'y',
    /!?\[\[[^[\]]*\]\]|\[\^[^[\]]*\]|(?<!\w)@\w[\w:.-]*(?: \[[^[\]]*\])?|:[a-z][\w+-]{0,60}:(?!\w)/,
    /\$(?!\s)[^$]+(?<!\s)\$(?!\d)|==[^=]+==|\+\+[^+]+(?:\+[^+]+){0,5}\+\+|\^\^[^^]+\^\^|\^[^\s^]+\^|~[^\s~]+~(?!~)/,
    /\.{3}|-{2,3}/,
  ),
  Address: new RegExp(`${ADDRESS.source}[^\\s<\\]]*`, 'y'),
};

const QUOTES = new Map([...`"'`].map((mark) => [mark, { resolve: 'Quoted', mark: 'QuotedMark' }]));

const dialects: MarkdownConfig = {
  defineNodes: [...Object.keys(DIALECTS), 'Quoted', 'QuotedMark'],
  parseInline: [
    {
      name: 'Dialects',
      before: 'Escape',
      parse(context, _, at) {
        const { text, offset } = context;
        for (const [name, pattern] of Object.entries(DIALECTS)) {
          const end = offset + endOfMatch(pattern, text, at - offset);
          if (end > at) return context.addElement(context.elt(name, at, end));
        }
        // Smart quotes must find each other as before.
        const quote = QUOTES.get(text[at - offset]);
        if (!quote) return -1;
        const [before, after] = [text[at - offset - 1] ?? ' ', text[at - offset + 1] ?? ' '];
        const isWord = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);
        const [opens, closes] = [!isWord(before) && /\S/.test(after), !isWord(after) && /\S/.test(before)];
        return opens || closes ? context.addDelimiter(quote, at, at + 1, opens, closes) : -1;
      },
    },
  ],
};

const markdownParser = commonMark.configure([Table, TaskList, Strikethrough, dialects]);
const mdxParser = markdownParser.configure({ remove: ['IndentedCode', 'HTMLBlock'] });

const PAIRS = wordSet('Emphasis StrongEmphasis Strikethrough Quoted');
/** A declaration may go around these, but not inside. A link without a target is looked up by its text. */
const WHOLES = wordSet('Inline InlineCode Image Link Autolink Entity Escape');
/** Marks that CommonMark takes for text, but another parser might pair with something. */
const UNPAIRED = /[`[\]{}]|<[a-z/!?]|\S\*|\*\S|~~|(?<![\p{L}\d_])_+[^\s_]|[^\s_]_+(?![\p{L}\d_])/iu;
/** In MDX, a line of nothing but tags and expressions is a block. */
const JSX_LINE = new RegExp(String.raw`^[ \t>]*(?:(?:${TAG.source}|<\/?>|${BRACES})[ \t]*)+$`, 'gm');
const ENDING = /'\p{L}+/uy;
const WHOLE_TAG = new RegExp(TAG, 'y');
/** Pandoc's reader of GFM runs on from a link's address through text beyond ASCII, and takes a tag's `<` along. */
const AFTER_ADDRESS = /(?<=[^\s!-~][!-~]{0,100})(?<=\]\(https?:\S{1,2000})/y;
/** Joined to a word, this is text. After a tag it would be an emoji, or a key to press. */
const BEFORE_EMOJI = /(?<=\w)(?::[a-z][\w+-]{0,60}:|\+\+[a-z])/y;
/** Once a row is longer than this, Pandoc gives the columns fixed widths. */
const WIDEST_FREE_ROW = 72;

export function markdown(given: string, isMdx: boolean): Markup {
  const head = bodyStart(given.replace(/^\n/, '\ufeff'));
  const body = blanks(given.slice(0, head)).replace(/.$/, '\n') + given.slice(head);
  const source = isMdx ? body.replace(JSX_LINE, (line) => line.replace(/[^\n]/g, ' ')) : body;
  const labels = new Set(Array.from(source.matchAll(/\[(?:\[#)?([^[\]]+)\](?!\()/g), ([, label]) => keyOf(label)));
  const children: Element[] = [];
  (isMdx ? mdxParser : markdownParser).parse(source).iterate({
    enter({ name, node, from: start, to: end }) {
      const text = source.slice(start, end);
      if (name === 'HTMLBlock') for (const element of elementsIn(text, start, HTML)) children.push(onlyRetags(element));
      else if (name === 'Table') return text.split('\n').some((row) => widthOf(row) > WIDEST_FREE_ROW);
      else if (/^(?:Paragraph|Task|TableCell|ATXHeading[2-6])$/.test(name)) {
        // A link may name a heading by its source. So may a site generator, for a page's title, if it is the first.
        if (name.startsWith('ATX') && labels.has(keyOf(text.replace(/^#+|\{.*|#+ *$/g, '')))) return false;
        const block = elementOf(node, source, { start, end });
        const isParagraph = name === 'Paragraph' || name === 'Task';
        if (block) children.push(isParagraph ? paragraph(block, source, isMdx) : block);
      } else return !/Heading/.test(name);
      return false;
    },
  });
  const offLimits = [...sealedIn(given), ...columnsIn(source)];
  const wrap: Markup['wrap'] = (language, span) =>
    [span.start, span.end].some((at) => matchAt(AFTER_ADDRESS, source, at) ?? matchAt(BEFORE_EMOJI, source, at))
      ? undefined
      : wrapIn(HTML)(language, span);
  return { root: { start: 0, end: source.length, children }, offLimits, wrap };
}

function keyOf(label: string): string {
  return label.trim().toLowerCase().replace(/\s+/g, ' ');
}

function widthOf(row: string): number {
  return row.replace(/\s*\|\s*|^[\s>]+|\p{M}/gu, '').length;
}

/** Some dialects read Markdown in a block of HTML and some do not, but an attribute is the same to all. */
function onlyRetags({ start, end, retag, children }: Element): Element {
  return { start, end, retag, children: children?.map(onlyRetags) };
}

/** Undefined if parsers may disagree about what is in it. */
function elementOf(node: Node, source: string, text: Span): Element | undefined {
  const nesting = new Nesting();
  let at = text.start;
  for (let child = node.firstChild; ; child = child.nextSibling) {
    if (child && child.to <= text.start) continue;
    const start = Math.min(child?.from ?? Infinity, text.end);
    if (UNPAIRED.test(`${at > text.start ? '.' : ''}${source.slice(at, start)}${start < text.end ? '.' : ''}`))
      return undefined;
    if (!child || start === text.end) break;
    at = child.to;
    const tag = child.name === 'HTMLTag' && matchAt(WHOLE_TAG, source, start);
    const element = tag ? undefined : inlineOf(child, source);
    if (tag) addTag(nesting, tag, 0, HTML);
    // An apostrophe is known by its neighbours, so an ending such as `'s` stays with what it follows.
    else if (element)
      nesting.add({
        ...element,
        end: Math.min(endOfMatch(ENDING, source, at), child.nextSibling?.from ?? Infinity, text.end),
      });
    else return undefined;
  }
  return { start: node.from, end: node.to, text, children: nesting.finish(text.end) };
}

function inlineOf(node: Node, source: string): Element | undefined {
  const { name, from: start, to: end } = node;
  const [before, after] = [source.charAt(start - 1), source.charAt(end)];
  // Attributes belong to what they follow, and in the first Markdown so does a link's label, even after a space.
  const isFree = after !== '{' && !source.startsWith('] [', end - 1) && !source.startsWith('] [', start - 2);
  const hasTarget =
    name === 'Link' &&
    (node.getChild('URL') || (/[^[]\]$/.test(source.slice(end - 2, end)) && node.getChild('LinkLabel')));
  if (!hasTarget && !PAIRS.has(name)) return { start, end, isInline: isFree && WHOLES.has(name) };

  const [opening, closing] = node.getChildren(node.firstChild!.name);
  const element = elementOf(node, source, { start: opening.to, end: closing.from });
  if (!element) return undefined;
  const isInline = isFree && element.children!.every((child) => child.isInline);
  // Whether a mark opens or closes depends on both of its neighbours, and a tag would become one of them.
  const isFirm = hasTarget || (!/[^\s(]/.test(before) && !/[^\s\p{P}]|[*_]/u.test(after));
  return isFirm ? { ...element, isInline } : { start, end, isInline };
}

/** A paragraph that held only a declaration would be no figure to Pandoc, and no paragraph to MDX. */
function paragraph(block: Element, source: string, isMdx: boolean): Element {
  const { start, end } = block;
  const children = [...block.children!];
  if (children.length === 1 && source.startsWith('![', start)) return { start, end };
  if (!isMdx) return block;
  let at = start + source.slice(start, end).trimEnd().length;
  let index = children.length - 1;
  for (; children[index]?.end === at && '<{>'.includes(source[children[index].start]); index--) {
    at = start + source.slice(start, children[index].start).trimEnd().length;
  }
  // Its last piece that is not JSX stays outside.
  if (children[index]?.end === at) children[index] = { ...children[index], isInline: false };
  else if (at > start)
    children.splice(index + 1, 0, { start: at - (/[\udc00-\udfff]/.test(source[at - 1]) ? 2 : 1), end: at });
  return { ...block, children };
}

/** Pandoc's tables that are laid out in columns, which may not move, and metadata in the text's own lines. */
function columnsIn(source: string): Span[] {
  const spans: Span[] = [];
  let tableStart: number | undefined;
  for (const match of source.matchAll(PARAGRAPH)) {
    const [block, span] = [match[0], spanOf(match)];
    if (/^[ \t>]*(?:-+ +-[- ]*|\+[-=:][-=:+ ]*)$/m.test(block)) spans.push(span);
    else if (span.start <= 1 && /^(?:%|[\w-]+: )/.test(block)) spans.push(span);
    if (/^ *-{3}[- ]*\n/.test(block)) tableStart ??= span.start;
    if (tableStart === undefined || !/\n *(?:-{3}[- ]*|\.{3} *)$/.test(`\n${block}`)) continue;
    spans.push({ start: tableStart, end: span.end });
    tableStart = undefined;
  }
  return spans;
}
