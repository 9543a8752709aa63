// Typst. A declaration holds plain text alone, as code and references may depend on the language.
import { wordSet } from '../../base/arrays';
import { visitTypstText } from '../../formats/lightweight/typst';
import { matchAt } from '../../formats/scanning';
import type { Span } from '../../text/prose';
import { type Markup, spansOf } from './markup';
import type { Reason } from './outcome';

/** Functions that show their content without looking into it. */
const SHOWS = wordSet(`align block box cell emph enum figure footnote grid heading highlight link list overline pad
  par quote rect smallcaps strike strong table text underline`);
/** `text` may be given another meaning, and a rule that looks for words would miss them inside a call. */
const DOUBTS =
  /\b(?:let|as|for)\s+text\b|\b(?:let|import)\b[^\n=]*[(,:]\s*text\b|\btext\)?\s*=>|\bshow\s+(?:"|regex)|\bbody\.(?:text|children)\b/;
/** Quotation marks would become the language's own. A colon ends a term. */
const MARKS = /"|(?<![\p{L}\d])'|'(?![\p{L}\d])|(?<=^[ \t]*\/ [^:\n]{0,500}):/gmu;

const JOINT = /[/~]|(?<=^[^\s=+/\d-].*)\n(?=\S)/my;

export function typst(source: string): Markup | Reason {
  if (DOUBTS.test(source)) return 'place';
  const texts: Span[] = [];
  visitTypstText(source, (span, callee) => {
    if (span.end === span.start || (callee !== '' && !SHOWS.has(callee))) return;
    const last = texts.at(-1);
    // A slash, a tie, and the end of a line in a paragraph that is not indented, are still text.
    const goesOn = last?.end === span.start - 1 && matchAt(JOINT, source, last.end);
    if (goesOn) texts[texts.length - 1] = { start: last.start, end: span.end };
    else texts.push(span);
  });
  const marks = spansOf(source, MARKS);
  let next = 0;
  const children = texts.map((text) => {
    while (marks[next]?.start < text.start) next++;
    const first = next;
    while (marks[next]?.start < text.end) next++;
    return { ...text, text, children: marks.slice(first, next) };
  });
  return {
    root: { start: 0, end: source.length, children },
    wrap(language, { end }) {
      // What follows a call directly would go on with it, or end it and vanish.
      const stop = /^(?:[([;]|\.[\p{L}_])/u.test(source.slice(end, end + 2)) ? ';' : '';
      return [`#text(lang: "${language.split('-')[0]}")[`, `]${stop}`];
    },
  };
}
