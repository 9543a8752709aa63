import { blanks } from '../mask';
import { anyOf } from '../scanning';
import { isCodeLike } from '../values';

const OPENING_MARK =
  /^\s*(?:\/\/[/!#]*|\/\*+!?|\(\*+|\{-\|?|<#|#[#=':]*|--+(?:\[=*\[| ?[|^])?|%[%{}]*|[rRuU]?(?:"""|''')|[*;!']+)/;
const CLOSING_MARK = /(?:\*\/|\*\)|-\}|#>|=#|\]\]|"""|''')\s*$/;

/** Lines that are addressed to a tool. */
const FOR_TOOLS = anyOf(
  'i',
  /^(?:eslint|tslint|stylelint|jshint|prettier|biome|deno-lint|swiftlint|rubocop|clang-format|markdownlint)[-: ]/,
  /^(?:@ts-|@flow\b|@jsx|noqa\b|nolint|nosec\b|nosonar\b|noinspection |shellcheck |istanbul |[cv]8 ignore)/,
  /^(?:pylint|pyright|mypy|ruff|flake8|isort|fmt|type|pragma|checkstyle|phpcs|luacheck|vim?|(?:en)?coding) ?[:=]/,
  /^(?:go:\w|\+build |-\*-|spdx-[\w-]+:|frozen_string_literal:|sourceMappingURL=|<reference |#?(?:end)?region$|#?(?:end)?region \S*[./]\S*$|syntax=)/,
  /^(?:=(?:begin|end|pod|cut)\b|>>>|\.\.\. |\.\. [\w-]+::|\.\. _[^:]+:)/,
  /^(?:copyright(?: \(c\)| ©)?|\(c\)|©) \d{4}/, // The rest is a name
);

/** Code that has been commented out. */
const CODE_LINE = anyOf(
  '',
  /^[\w$.[\]]+ ?[-+*:]?= ?[^ ]*$/,
  /^[\w$.[\]]+ ?[-+*:]?= ?[\w$.]*[([{'"]/,
  /^(?:await |return )?[\w$.]+\((?:.*\)[;,]?)?$/,
  /^(?:#include\b|import [\w.]+;?$|import .* from ['"]|from [\w.]+ import |def \w+\(|\})/,
  /^(?:const|let|var|int|return|if|for|while)\b.*(?:[;{]|\):)$/,
  /\) ?\{$|\w\([^()]*\);$/,
  /^(?:(?:0x)?[\da-f]{2},? ){4}/, // Bytes
);

const OPERATOR = /[=<>|&{}[\]*+;\\^$]+/g;
const WORD = /(?<!\S)[A-Za-z][a-z]{2,}(?=[,.:;!?]?(?:\s|$))/g;

/** Also a formula, a grammar's rule or a sample of data: it is in ASCII, and has more operators than words. */
function isCodeLine(line: string): boolean {
  if (CODE_LINE.test(line) || isCodeLike(line)) return true;
  if (line.search(OPERATOR) < 0 || /[^ -~]|^[@\\:]/.test(line)) return false;
  const prose = proseAroundCode(line);
  const operators = prose.match(OPERATOR)?.length ?? 0;
  return operators > 1 && operators > (prose.match(WORD)?.length ?? 0);
}

/** A doc tag, with the type and the name that some take, up to where its description begins. */
const DOC_TAG = anyOf(
  '',
  /^[@\\](?:see|link|author|since|version|type|typedef|module|package|license|copyright|import|default|name)\b.*/,
  /^[@\\](?:t?param|arg|argument|prop|property|template|var|retval)\b(?:\[[a-z,]+\])?\s*(?:\{.*\}|\S+(?= +\$))?\s*\S*/,
  /^[@\\](?:throws|exception|raises)\s+(?:\{.*\}|\S+)/,
  /^[@\\][a-zA-Z]+\b\s*(?:\{.*\})?/,
  /^:(?:r?type|vartype)\b.*|^:[a-z]+(?: [^:]{1,80})?:(?!`)/,
  /^(?:Args|Arguments|Attributes|Parameters|Returns|Yields|Raises|Examples?|Notes?):?$/,
  /^\*{0,2}[a-z_]\w* \([^()]*\):|^[a-z_]\w* : [\w.[\], ]{1,40}$/,
  /^(?:TODO|FIXME|XXX|HACK|NOTE|MARK)\b(?:\([^()]*\))?:?/,
);

const INLINE_CODE = anyOf(
  'g',
  /(?::[a-z]{1,12}:)?`{1,2}[^`]+`{1,2}/,
  /\{@[^{}]*\}|[@\\][pca] \w+/,
  /<(?:c|code|tt)>[^<]*<\/\w+>|<\/?[a-zA-Z][^<>]*>|&[a-z]{2,6};/,
  /(?<![\w$.À-ɏ])(?:[\w$.]+\(\)|[a-z]+[A-Z]\w*)/, // calls and camelCase names
);

/** Blanks the code that is quoted in a line of a programmer's prose. */
export function proseAroundCode(line: string): string {
  return line.replace(INLINE_CODE, blanks);
}

/** Reads the lines of one comment, in order. */
export class CommentReader {
  /** What ends the example that is being skipped. */
  private exampleEnd?: RegExp;

  /** The line with its comment marks and all else that is not prose blanked, and whether it starts a new block. */
  read(line: string): { prose: string; startsBlock: boolean } {
    const bare = line.replace(CLOSING_MARK, blanks).replace(OPENING_MARK, blanks);
    const content = bare.trim();
    if (this.isInExample(content) || FOR_TOOLS.test(content) || isCodeLine(content)) {
      return { prose: blanks(line), startsBlock: true };
    }
    const tag = DOC_TAG.exec(content)?.[0] ?? '';
    const start = bare.length - bare.trimStart().length + tag.length;
    return { prose: ' '.repeat(start) + proseAroundCode(bare.slice(start)), startsBlock: tag !== '' };
  }

  private isInExample(content: string): boolean {
    if (this.exampleEnd) {
      if (!this.exampleEnd.test(content)) return true;
      this.exampleEnd = undefined;
      // A doc tag ends an `@example` and is read; a closing fence is not.
      if (!content.startsWith('@')) return true;
    }
    if (content.startsWith('```')) this.exampleEnd = /^```/;
    else if (/^@examples?\b/.test(content)) this.exampleEnd = /^@/;
    else if (content.startsWith('>>>')) this.exampleEnd = /^$/;
    else if (/^(?:<pre>|<code>$|[@\\]code$)/.test(content) && !content.includes('</pre>')) {
      this.exampleEnd = /<\/(?:pre|code)>|endcode/;
    }
    return this.exampleEnd !== undefined;
  }
}
