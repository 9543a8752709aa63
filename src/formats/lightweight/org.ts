import { FILLER } from '../../text/prose';
import { ENTITIES } from '../markup/elements';
import { blanks, type Mask } from '../mask';
import { fromTop } from '../reader';
import { anyOf, linesOf } from '../scanning';
import { languagesOf } from '../tags';
import { aside, declareSpan, label, Paragraphs } from './paragraphs';

export const org = fromTop(paintOrg);

/** Stars, a state such as TODO, and a priority. */
const HEADLINE = /^(\*+)[ \t]+(?:([A-Z_-]+)(?=\s|$))?/;
const STATES = 'TODO DONE NEXT WAIT WAITING HOLD STARTED CANCELED CANCELLED';
const TAGS = /(?<=\s):[\p{L}\d_@#%:]+:$/u;
const KEYWORD = /^#\+([\w-]+)(?:\[[^\]]*\])?:\s*/;
const PROSE_KEYWORD = /^(?:title|subtitle|caption|description)$/i;
const ITEM = /^(?:(?:[-+*]|\d{1,9}[.)])(?: +|$)(?:\[@\w+\] *)?(?:\[[ X-]\] *)?|\[fn:[\w-]+\])/;

/** Blocks, drawers and LaTeX environments without prose, each with what its last line begins with. */
const HIDDEN: readonly (readonly [RegExp, string])[] = [
  [/^#\+begin_(src|example|export|comment|html|latex)\b.*/, '#+end_$1'],
  [/^#\+begin:.*/, '#+end'],
  [/^:(?:properties|logbook|results):$/, ':end:'],
  [/^\\begin(\{[\w*]+\}).*/, '\\end$1'],
];

/** Comments, the edges of blocks and drawers, fixed-width text, planning and rules. */
const SIGN_LINE = /^(?:#(?:[ +]|$)|:(?: |$|[\w-]+:$)|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|%%\(|-{5,}$|\|-|\+-[-+]+$)/;

const NOT_PROSE = anyOf(
  'g',
  /(?<![^\s('"{\u2010-\u30ff\uff00-\uffef-])(?:=(?!\s)[^=]*(?:=\w[^=]*){0,9}?(?<!\s)=|~(?!\s)[^~]*(?<!\s)~)(?!\w)/,
  /@@[\w-]+:[^@]*@@|\{\{\{[^{}]*\}\}\}/, // export snippets, macros
  /\b(?:src|call)_[\w-]{1,40}(?:\[[^[\]]*\])?(?:\{[^{}]*\}|\([^()]*\))/,
  /\[(?:fn:[\w-]+|cite[/:][^[\]]*|#\w)\]|<<<?[^<>]*>>>?|[<[]\d{4}-\d\d-\d\d[^<>[\]]*[>\]]/,
  /\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<!\s)\$(?!\d)|\\[([][^\\]*(?:\\[^()[\]][^\\]*){0,200}\\[)\]]/,
);
const LINK = /(\[\[[^[\]]*\](?:\[|(?=\])))([^[\]]*)\]\]?/g;
const FOOTNOTE = /(\[fn:[\w-]*:)([^[\]]*)\]/g;
const ENTITY = /\\([a-zA-Z]+)(?:\{\})?/g;
const EMPHASIS = /(?<![^\s('"{-])[*/_+]{1,3}(?=\p{L})(?![^\s/]{1,80}\/\w)|[*/_+]{1,3}(?![^\s.,;:!?'")}-])/gu;

function paintOrg(mask: Mask): void {
  const paragraphs = new Paragraphs(mask, (text, start) => inline(mask, text, start));
  const states = new Set(STATES.split(' '));
  let hiddenUntil: string | undefined;
  /** The level of the headline whose subtree is commented out. */
  let commentLevel = Infinity;
  /** Whether a paragraph, list or table here is what a source block printed. */
  let isOutput = false;

  for (const line of linesOf(mask.source)) {
    const text = line.text.trim();
    const start = line.start + line.text.indexOf(text[0] ?? '');
    const end = start + text.length;
    const headline = HEADLINE.exec(line.text);
    if (headline) {
      const [marks, { length: level }, word = ''] = headline;
      paragraphs.close();
      hiddenUntil = undefined;
      isOutput = false;
      if (level <= commentLevel) commentLevel = /^\*+ +(?:[A-Z]+ +)?COMMENT\b/.test(text) ? level : Infinity;
      const titleStart = Math.min(end, start + marks.length - (states.has(word) ? 0 : word.length));
      if (commentLevel > level)
        paragraphs.line(titleStart, Math.max(titleStart, end - (TAGS.exec(text)?.[0].length ?? 0)));
    } else if (hiddenUntil !== undefined || commentLevel < Infinity) {
      if (hiddenUntil && text.toLowerCase().startsWith(hiddenUntil)) hiddenUntil = undefined;
    } else if (text === '' || SIGN_LINE.test(text) || text.startsWith('\\begin{')) {
      paragraphs.close();
      const lower = text.toLowerCase();
      const [opening, closing] = HIDDEN.find(([pattern]) => pattern.test(lower)) ?? [];
      hiddenUntil = opening && lower.replace(opening, closing!);
      if (hiddenUntil && lower.includes(hiddenUntil)) hiddenUntil = undefined;

      const [keyword = '', name = ''] = KEYWORD.exec(text) ?? [];
      const value = text.slice(keyword.length);
      if (!text.startsWith('|')) isOutput = /^results$/i.test(name);
      if (PROSE_KEYWORD.test(name)) paragraphs.line(start + keyword.length, end);
      else if (/^language$/i.test(name)) mask.declare({ kind: 'file', at: start, languages: languagesOf(value) });
      else if (/todo$/i.test(name)) value.match(/[A-Z_-]{2,}/g)?.forEach((state) => states.add(state));
      else mask.noteComment(start, end);
    } else if (isOutput) {
      continue;
    } else if (text.startsWith('|')) {
      paragraphs.row(start, end, /\|/g);
      paragraphs.close();
    } else {
      const mark = ITEM.exec(text)?.[0];
      if (mark) paragraphs.close();
      if (mark) paragraphs.row(start + mark.length, end, / ::(?= |$)/g);
      else paragraphs.add(start, end);
    }
  }
  paragraphs.close();
}

function inline(mask: Mask, text: string, start: number): string {
  const hide = (match: string, index: number): string => {
    if (match.startsWith('@@html:')) declareSpan(mask, match, start + index);
    return blanks(match);
  };
  return text
    .replace(NOT_PROSE, hide)
    .replace(LINK, label)
    .replace(FOOTNOTE, aside)
    .replace(ENTITY, (entity, name: string) => letterNamed(name).padEnd(entity.length, FILLER))
    .replace(EMPHASIS, blanks);
}

/** Org names letters as HTML does. Any other name is a symbol or a LaTeX command. */
function letterNamed(name: string): string {
  const decoded = ENTITIES.decode(`&${name};`);
  return /^\p{Script=Latin}$/u.test(decoded) ? decoded : ' ';
}
