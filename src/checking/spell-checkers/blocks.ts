// Formats in which a comment would cut a paragraph, list or entry in two, so that it can only stand between them.
import type { Format } from '../../formats/registry';
import { linesOf } from '../../formats/scanning';

/** For each such format: the starts of the lines, in order, that a comment can go above. */
export const BLOCK_STARTS: Partial<Record<Format, (source: string) => Iterable<number>>> = {
  rst: rstBlocks,
  org: orgBlocks,
  bibtex: bibtexEntries,
};

function* bibtexEntries(source: string): Generator<number> {
  let depth = 0;
  for (const { start, text } of linesOf(source)) {
    // Inside an entry, BibTeX has no comments. Between entries, everything is one.
    if (depth <= 0 && /^\s*(?:@|%\s*ltex:)/i.test(text)) yield start;
    if (depth <= 0 && !text.includes('@')) continue;
    depth = Math.max(depth, 0) + text.split('{').length - text.split('}').length;
  }
}

/** A list item, a field, a command's option or a footnote: those of a kind that follow one another make one list. */
const RST_ITEM =
  /^(?:[-+*•‣⁃](?:\s|$)|\(?(?:\d+|#|[a-z]|[ivxlcdm]+)[.)](?:\s|$)|:[^:]+:(?:\s|$)|(?:--?|\/)\w|\.\. \[)/i;
const RST_COLUMN_BORDER = /^=+(?: +=+)+\s*$/;
const RST_ADORNMENT = /^([!-/:-@[-`{-~])\1+\s*$/;
/** These hold on to the element after them. */
const RST_LEADS_ON = /^(?:\.\. +(?:_.*:|(?:rst-|css)?class::.*|index::.*)|__)\s*$/;

/** Only at the margin: LTeX does not read a comment that follows a bullet. */
function* rstBlocks(source: string): Generator<number> {
  const lines = [...linesOf(source)];
  const textAt = (index: number): string => lines[index]?.text ?? '';
  let [inList, inTable, leadsOn] = [false, false, false];
  let lastText = '';
  for (const [index, { start, text }] of lines.entries()) {
    const [isAfterBlank, below] = [textAt(index - 1).trim() === '', textAt(index + 1)];
    if (/^\S/.test(text)) {
      const isTerm = /^\s+\S/.test(below) && !/^\.\.(?:\s|$)/.test(text) && !RST_ADORNMENT.test(text);
      const isItem: boolean = RST_ITEM.test(text) || isTerm;
      const isQuotedCode = lastText.trimEnd().endsWith('::') && /^\S/.test(lastText) && /^[^\p{L}\d]/u.test(text);
      if (isAfterBlank && !inTable && !leadsOn && !isQuotedCode && !(isItem && inList)) yield start;
      inList = isItem || (inList && !isAfterBlank);
      leadsOn = RST_LEADS_ON.test(text);
      if (RST_COLUMN_BORDER.test(text)) inTable = below.trim() !== '';
    }
    if (text.trim() !== '') lastText = text;
  }
}

const ORG_HEADLINE = /^\*+ /;
const ORG_ITEM = /^\s*(?:[-+]|\s\*|\d+[.)]|[a-z][.)])(?:\s|$)/i;
const ORG_COMMENT = /^#(?:\s|$)/;
/** What must follow a headline or a source block directly. */
const ORG_ATTACHED = /^(?::|SCHEDULED:|DEADLINE:|CLOSED:|#\+results)/i;

function* orgBlocks(source: string): Generator<number> {
  let closing: string | undefined;
  let [inList, isAtBreak] = [false, true];
  for (const { start, text } of linesOf(source)) {
    const lower = text.trim().toLowerCase();
    const isHeadline = ORG_HEADLINE.test(text);
    const isComment = ORG_COMMENT.test(text);
    if (isHeadline) closing = undefined;
    if (closing) {
      if (lower.startsWith(closing)) closing = undefined;
    } else {
      const isItem = ORG_ITEM.test(text);
      if (/^\S/.test(text)) {
        if (isHeadline || isComment || (isAtBreak && !(isItem && inList) && !ORG_ATTACHED.test(text))) yield start;
        inList = false;
      }
      inList ||= isItem;
      closing = orgClosing(lower);
    }
    isAtBreak = lower === '' || isHeadline || isComment;
  }
}

/** How the last line begins, of a block, drawer or LaTeX environment that opens with this one. */
function orgClosing(line: string): string | undefined {
  const [, block, environment] = /^(?:#\+begin(_\S+|:)|\\begin(\{[^}]*\})(?!.*\\end))/.exec(line) ?? [];
  if (block) return `#+end${block === ':' ? '' : block}`;
  if (environment) return `\\end${environment}`;
  return /^:(?!end:)[\w-]+:$/.test(line) ? ':end:' : undefined;
}
