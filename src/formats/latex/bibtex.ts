import type { Span } from '../../text/prose';
import { blanks, type Mask } from '../mask';
import { fromTop } from '../reader';
import { anyOf, endOfMatch, matchAt } from '../scanning';
import { languagesOfArgument } from './languages';
import { latex } from './latex';

export const bibtex = fromTop(paintBibliography);

const ENTRY_OR_COMMENT = /@([a-z]+)\s*[{(]\s*[^\s,={}@]*|%.*/gi;
/** The name of the next field, whatever stands before it; or a comment; or the end of the entry. */
const FIELD = /(?<![^\s,{}"])([^\s,={}"%@]+)\s*=\s*|(%.*)|[}@]/g;

/** The other fields hold names, numbers and keys, or whatever the reference manager put there. */
const PROSE_FIELD = /^(?:(?:book|main|issue|short)?(?:sub)?title(?:addon)?|chapter|abstract)$/;

/** A value that is left open ends where the next entry begins. */
const VALUE_PART = /\\.|[{}"]|\n[ \t]*@[a-zA-Z]+[ \t]*[{(]/g;

/** Reference managers seldom escape `%` and `&`, and leave in the HTML of publishers' pages. A line ends nothing. */
const NOT_LATEX = anyOf(
  'g',
  /(?:<|\\?&lt;|\{\\textless\})\/?[a-z][\w:-]*(?: [\w:-]+="[^"<>]*"){0,9} ?\/?(?:>|\\?&gt;|\{\\textgreater\})/,
  /\\?(?:%|&(?:amp;|[lg]t;|nbsp;|quot;)?)|[\r\n]/,
);

function paintBibliography(mask: Mask): void {
  const { source } = mask;
  for (let at = 0, entry; (entry = matchAt(ENTRY_OR_COMMENT, source, at));) {
    at = entry.index + entry[0].length;
    if (!entry[1]) {
      mask.noteComment(entry.index, at);
      continue;
    }
    const languages = new Map<string, string>();
    for (let field; (field = matchAt(FIELD, source, at)) && (field[1] || field[2]);) {
      at = field.index + field[0].length;
      if (field[2]) continue;
      const name = field[1].toLowerCase();
      // Strings, numbers and abbreviations may be joined by `#`.
      for (let goesOn = true; goesOn;) {
        const value = /[{"]/.test(source.charAt(at)) ? valueAt(source, at) : undefined;
        const end = value ? Math.min(value.end + 1, source.length) : endOfMatch(/[\w:.-]+/y, source, at);
        at = endOfMatch(/\s*#\s*/y, source, end);
        goesOn = at > end;
        if (value && PROSE_FIELD.test(name)) paintValue(mask, value);
        else if (value && /^(?:langid|hyphenation|language)$/.test(name))
          languages.set(name, source.slice(value.start, value.end));
      }
    }
    // `langid` is the language of the entry, and `language` that of the work, which is mostly the same.
    const names = languages.get('langid') ?? languages.get('hyphenation') ?? languages.get('language') ?? '';
    const tags = names
      .split(/ and |[,;]/, 8)
      .flatMap((name) => languagesOfArgument(name.trim().replace(/^lang(?=.{4})/, '')));
    if (tags.length === 0) continue;
    mask.declare({ kind: 'open', at: entry.index, name: 'entry', languages: tags });
    mask.declare({ kind: 'close', at, name: 'entry' });
  }
}

/** What stands between the braces or quotes that open here. */
function valueAt(source: string, at: number): Span {
  const closing = source[at] === '{' ? '}' : '"';
  VALUE_PART.lastIndex = at + 1;
  for (let depth = 0; ;) {
    const part = VALUE_PART.exec(source);
    if (!part || part[0].startsWith('\n') || (depth <= 0 && part[0] === closing)) {
      return { start: at + 1, end: part?.index ?? source.length };
    }
    if (part[0] === '{') depth++;
    else if (part[0] === '}') depth--;
  }
}

function paintValue(mask: Mask, { start, end }: Span): void {
  const value = mask.source.slice(start, end).replace(NOT_LATEX, blanks);
  for (const chunk of latex.read(value, 0, value.length)) {
    mask.put(start + chunk.start, start + chunk.start + chunk.text.length, chunk.text);
  }
  mask.endBlock(end);
}
