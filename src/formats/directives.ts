import { languageTagOf } from '../languages/tags';
import type { Span } from '../text/prose';
import { endOfMatch, lineStart, nextLineStart } from './scanning';
import { type Declare, languagesOf } from './tags';

/** A cSpell locale directive; group 1 is its list of locales. */
export const CSPELL_LOCALE =
  /\b(?:c?spell|spell-?checker)::?[ \t]*(?:locale?|language)[ \t]+([a-z](?:[\w, \t-]{0,200}[a-z\d])?)/i;

/** An LTeX comment that sets the language; group 1 is the language. LTeX allows no space before the colon. */
export const LTEX_LANGUAGE = /\bltex:.{0,200}?\blanguage=([\w-]*\w)/i;

const CSPELL_VERBS = 'local|language|enable|disable|word|ignore|include|dictionar|forbid|flag';
const DIRECTIVE = new RegExp(
  String.raw`\b(?:ltex:[ \t]*[\w.]+\+?=|(?:c?spell|spell-?checker)::?[ \t]*(?:${CSPELL_VERBS})).*`,
  'gi',
);
const DISABLED_LINE = /\bc?spell(?:-?checker)?::?\s{0,200}disable-(?:(next)|line)\b/gi;
const DIRECTIVE_COLON = /(?<=spell|checker|ltex):/iy;

/** Looks at colons alone, which spares nearly all text the much slower search for directives. */
function mayHoldDirective(text: string): boolean {
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    DIRECTIVE_COLON.lastIndex = colon;
    if (DIRECTIVE_COLON.test(text)) return true;
  }
  return false;
}

function localesIn(list: string): string[] {
  return list.split(/[\s,]+/).flatMap((locale) => languageTagOf(locale) ?? []);
}

/** Declares what the LTeX and cSpell directives in a comment say, and returns the comment with them blanked. */
export function readDirectives(comment: string, offset: number, declare: Declare): string {
  if (!mayHoldDirective(comment)) return comment;
  return comment.replace(DIRECTIVE, (directive, index: number) => {
    (/^ltex/i.test(directive) ? readLtex : readCspell)(directive, offset + index, declare);
    return ' '.repeat(directive.length);
  });
}

/** The lines that cSpell is told to pass over one by one. A reader sees only the comment, not its lines. */
export function disabledLines(source: string): Span[] {
  if (!mayHoldDirective(source)) return [];
  const lines: Span[] = [];
  const reached = { line: 0, next: 0 };
  for (const { index, 0: directive, 1: next } of source.matchAll(DISABLED_LINE)) {
    const after = index + directive.length;
    const kind = next ? 'next' : 'line';
    // Like cSpell, this takes a directive for mere text where another of its kind has disabled it.
    if (index < reached[kind]) continue;
    let start = next ? index : lineStart(source, index);
    // cSpell steps over two characters: the line ending, and with LF also one empty line.
    let end = nextLineStart(source, next ? endOfMatch(/.*\s{0,2}/y, source, after) : after);
    reached[kind] = end;
    while (start < (lines.at(-1)?.end ?? 0)) {
      const last = lines.pop()!;
      [start, end] = [Math.min(start, last.start), Math.max(end, last.end)];
    }
    lines.push({ start, end });
  }
  return lines;
}

function readLtex(directive: string, at: number, declare: Declare): void {
  const language = LTEX_LANGUAGE.exec(directive)?.[1];
  const languages = language && languagesOf(language);
  if (languages) declare({ kind: 'switch', at, languages, forSpelling: languages });
  const enabled = /\benabled=(true|false)\b/i.exec(directive)?.[1];
  if (enabled) declare({ kind: enabled.toLowerCase() === 'true' ? 'resume' : 'pause', at, checker: 'ltex' });
}

function readCspell(directive: string, at: number, declare: Declare): void {
  const languages = localesIn(CSPELL_LOCALE.exec(directive)?.[1] ?? '');
  if (languages.length > 0) declare({ kind: 'file', at, languages, forSpelling: languages });
  const toggle = /^[^:]+::?[ \t]*(enable|disable)(?![\w-])/i.exec(directive)?.[1];
  if (toggle) declare({ kind: toggle.toLowerCase() === 'enable' ? 'resume' : 'pause', at, checker: 'cspell' });
}
