import { InputError } from '../../base/errors';
import { LTEX_LANGUAGE } from '../../formats/directives';
import { type Format, isCode } from '../../formats/registry';
import { parseTag, tagName } from '../../languages/tags';
import type { Span, TextEdit } from '../../text/prose';
import {
  commentAtTop,
  commentIn,
  type CommentRequest,
  type Directive,
  directivesIn,
  topOf,
  withValue,
} from './comments';
import { slotsAround } from './slots';

/**
 * The values of `ltex.language`. A language's first variant stands for its bare tag: given `en` or `de` alone,
 * LTeX checks grammar but not spelling.
 */
const LTEX_LANGUAGES = `ar ast-ES be-BY br-FR ca-ES ca-ES-valencia da-DK de-DE de-AT de-CH de-DE-x-simple-language el-GR
  en-US en-AU en-CA en-GB en-NZ en-ZA eo es es-AR fa fr ga-IE gl-ES it ja-JP km-KH nl nl-BE pl-PL pt-PT pt-AO pt-BR
  pt-MZ ro-RO ru-RU sk-SK sl-SI sv ta-IN tl-PH uk-UA zh-CN`.split(/\s+/);

/** By LTeX's manual. Typst and AsciiDoc need its successor, LTeX+. */
const READ_DOCUMENTS: readonly Format[] = ['markdown', 'latex', 'bibtex', 'rst', 'org', 'typst', 'asciidoc'];
const UNREAD_CODE: readonly Format[] = ['cmake', 'css', 'dockerfile', 'makefile', 'ocaml', 'scss', 'toml'];

/** An LTeX comment holds from where it stands, so a passage needs one before it and one after. */
export function ltexEdits(request: CommentRequest): TextEdit[] {
  const { source, format, passage } = request;
  const language = ltexLanguageOf(request.language);
  if (isCode(format) ? UNREAD_CODE.includes(format) : !READ_DOCUMENTS.includes(format)) {
    throw new InputError(`LTeX reads no comments in this kind of file. Set "ltex.language" to "${language}" instead.`);
  }
  const directives = directivesIn(source, LTEX_LANGUAGE);
  if (passage) return passageEdits({ ...request, language }, passage, directives);

  const first = directives.at(0);
  if (!first || !standsAtTop(source, format, first)) return [commentAtTop(source, format, comment(format, language))];
  // Later comments that switch back to the file's language follow it.
  return directives.filter(({ value }) => value === first.value).map((directive) => withValue(directive, language));
}

function comment(format: Format, language: string): string {
  return commentIn(format, `LTeX: language=${language}`)!;
}

/** Whether only other directives, Org's keywords or LaTeX's preamble come before a directive. */
function standsAtTop(source: string, format: Format, { line }: Directive): boolean {
  if (format === 'latex' && source.includes('\\begin{document}', line.start)) return true;
  const before = source.slice(topOf(source, format), line.start).match(/\S.*/g) ?? [];
  return before.every((text) => /^(?:%|#\+|<!--.*-->\s*$)|spell:|ltex:/i.test(text));
}

function passageEdits(request: CommentRequest, passage: Span, directives: readonly Directive[]): TextEdit[] {
  const { source, format, language, surroundingLanguage } = request;
  const { before, after } = slotsAround(source, format, passage);
  const isBlank = (start: number, end: number): boolean => !/\S/.test(source.slice(start, end));
  const previous = directives.findLast(({ start }) => start < before.start);
  const next = directives.find(({ start }) => start >= after.start);
  const within = directives.filter(({ start }) => start >= before.start && start < after.start);
  if (previous?.value === language && within.every(({ value }) => value === language)) return [];

  const edits = within.map((directive) => withValue(directive, language));
  const opensWithDirective = within.length > 0 && isBlank(before.start, within[0].line.start);
  if (previous && isBlank(previous.line.end, before.start)) edits.push(withValue(previous, language));
  else if (!opensWithDirective) edits.push(before.fill(comment(format, language)));

  if (!isBlank(after.start, next?.line.start ?? source.length)) {
    const resumed = (within.at(-1) ?? previous)?.value ?? (surroundingLanguage && ltexLanguageOf(surroundingLanguage));
    if (!resumed) {
      throw new InputError('LTeX needs a language to go back to after the passage. Tell it the language of the file.');
    }
    if (resumed !== language) edits.push(after.fill(comment(format, resumed)));
  }
  return edits;
}

/** LTeX's name for a language tag: the same variant if it has that, else the language's usual one. */
function ltexLanguageOf(tag: string): string {
  const primary = parseTag(tag)?.language ?? tag;
  const found =
    LTEX_LANGUAGES.find((known) => known.toLowerCase() === tag.toLowerCase()) ??
    LTEX_LANGUAGES.find((known) => known.split('-')[0] === primary);
  if (found) return found;
  throw new InputError(`LTeX cannot check ${tagName(primary)}. cSpell may have a dictionary for it.`);
}
