import { anyOf } from '../../formats/scanning';
import { ADDRESS, byParagraph, type Markup } from './markup';
import type { Reason } from './outcome';

const OBJECTS = anyOf(
  'u',
  /(?<![^\s('"{-])(?<mark>[=~])\S(?:.{0,500}?(?:\n.{0,500}?)??\S)??\k<mark>(?![^\s.,;:!?'")}[-])/, // Code
  /\[\[[^[\]]*\](?:\[[^[\]]*\])?\]|\[fn:[\w-]*:?|\[cite[^[\]]*\]|<[^<>\n]*>+/, // Links, notes, targets, dates
  /@@[^@]*@@|\{\{\{[^{}]*\}\}\}|\b(?:src|call)_[^\s{(]+(?:\{[^{}]*\}|\([^()]*\))/, // Snippets, macros, calls
  /\$\$[^$]*\$\$|\$[^\s$][^$]*\$|\\[([][^\\]*(?:\\[^()[\]][^\\]*){0,200}\\[)\]]/, // Maths
  /\\(?:[a-zA-Z]+(?:\{[^{}]*\}| *\[[^[\]]*\])*|\\)/, // Entities and LaTeX's commands
  /(?<=\S)[_^](?:\{[^{}]*\}|\([^()]*\)|[+-]?[\p{L}\d]+)/u, // Subscripts and superscripts
  ADDRESS,
  /(?<![^\s('"{-])(?<unpaired>=)(?=\S)/, // The `=` of our own `lang="…"` would close it
  /(?<![\p{L}\d])[*/_+=~]+|[*/_+=~]+(?![\p{L}\d])|[[\]{}$\\^]/u,
);

const MARKUP = anyOf(
  'gmu',
  /^\*+ .*|^ *(?:#|:(?:\s|[\w-]+:)).*/, // Links name a headline by its source. Keywords take no snippets
  /^ *(?:[-+*]|\d+[.)]|[a-zA-Z][.)]) +(?:.* ::(?= |$)|(?:\[[^\]]\] +|\[@\w+\] +)*)/, // Items, with any term
  /^\[fn:[\w-]+\]|\||--+.?/,
  // Whether a mark counts depends on its neighbours, so the punctuation around it stays with it.
  new RegExp(String.raw`[-('"{]{0,9}(?:${OBJECTS.source})[-.,;:!?'")}]{0,9}`, 'u'),
);

/** Org has no tag of its own, but passes a snippet on to HTML and leaves it out of other exports. */
export function org(source: string): Markup | Reason {
  // A radio target makes a link of the same words anywhere.
  if (source.includes('<<<')) return 'place';
  return {
    root: byParagraph(source, MARKUP),
    wrap: (language) => [`@@html:<span lang="${language}">@@`, '@@html:</span>@@'],
  };
}
