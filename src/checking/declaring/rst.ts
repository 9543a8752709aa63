// reStructuredText, whose inline markup does not nest: a role holds plain text alone.
import { anyOf } from '../../formats/scanning';
import { topOf } from '../spell-checkers/comments';
import { byParagraph, type Markup, spansOf } from './markup';

/** Directives whose content is ordinary paragraphs. */
const BODIES = `admonition attention caution danger error hint important note seealso tip todo warning topic sidebar
  epigraph highlights pull-quote compound container figure list-table only versionadded versionchanged deprecated`;

const OFF_LIMITS = anyOf(
  'gm',
  /^[ \t]*\S.*\n *(?<line>[!-/:-@[-`{-~])\k<line>* *$/, // A title, whose underline would be too short
  /^(?=.* : ).*(?=\n +\S)/, // A term with a classifier
  /^ *=+(?: +=+)+ *$[^]*?(?:^ *=+(?: +=+)+ *$(?!\n.*\S)|$(?![^]))/, // A simple table
  /^ *(?:[-+*] +)*(?:\|(?: |$)|\+[-=]).*(?:\n.*\S.*)*/, // A grid table, or a block of lines
  new RegExp(
    // Any other directive, with all that is indented under it
    String.raw`^(?<margin> *)(?:[-+*] +)*\.\. (?!\[|(?:${BODIES.replace(/\s+/g, '|')})::).*(?:\n(?:\k<margin>[ \t].*| *$))*`,
  ),
);

const MARKUP = anyOf(
  'gmu',
  /^ *(?:\.\. (?:\[\S+\]|(?:note|warning|tip|hint|important|caution|seealso)::|.*)|:[^:`\n]+:(?= |$).*)/, // Options, fields
  /^ *(?:(?:[-+*•‣⁃—]|--+|\(?(?:\d+|#|[a-zA-Z]|[ivxlcIVXLC]+)[.)]) +)+|^ *(?:--?|\/)\w.*? {2}/, // Items
  /\n(?<=^(?<indent> *)\S.*\n)(?=\k<indent>\S)(?<inline>)|\n/,
  /``[^]{1,1000}?``(?!`)|(?::[\w:.+-]+:)?`[^`]+`(?:__?|:[\w:.+-]+:)?|\*\*?[^\s*`][^*`]*\*\*?|\|[^\s`][^|`\n]*\|_{0,2}/,
  /(?<![\p{L}\d_.+:-])(?:\[[^\s[\]]+\]|[\p{L}\d_.+:-]+)__?(?![\p{L}\d])|\\[^]|::|(?<unpaired>`|(?<![\p{L}\d])\*+(?=[^\s*]))|[*|]/u,
  /(?<![\w+.-])[a-z][\w+.-]*:[^\s:`][^\s`]*|(?<![^\s`])[^\s`@]*@[^\s`]+/, // Addresses, in any scheme
);

/** Docutils takes the class `language-la` for a language. */
export function rst(source: string): Markup {
  const role = (language: string): string => `language-${language.toLowerCase()}`;
  const top = topOf(source.replace(/^\n/, '\ufeff'), 'rst');
  return {
    root: byParagraph(source, MARKUP),
    offLimits: [{ start: 0, end: top }, ...spansOf(source, OFF_LIMITS)],
    wrap: (language, { start, end }) => [
      `${/[^\s([{'"]/.test(source.charAt(start - 1)) ? '\\ ' : ''}:${role(language)}:\``,
      `\`${/^(?:[^\s.,:;!?)\]}'"]|:\w)/.test(source.slice(end, end + 2)) ? '\\ ' : ''}`,
    ],
    prepare(languages) {
      const defined = /^(?:\s*\.\. role:: \S+ *$)*/m.exec(source.slice(top))![0].split(/\s+/);
      const lines = languages.map(role).filter((name) => !defined.includes(name));
      const text = lines.map((name) => `.. role:: ${name}\n`).join('');
      return { start: top, end: top, text: text && `${text}\n` };
    },
  };
}
