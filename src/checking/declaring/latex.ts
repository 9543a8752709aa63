// LaTeX. Any command may do anything with its arguments, so only those that are known are entered or gone around.
import { wordSet } from '../../base/arrays';
import { tagOfLatexName } from '../../formats/latex/languages';
import { letterAt } from '../../formats/latex/letters';
import { HIDDEN_ENVIRONMENTS, STYLES } from '../../formats/latex/vocabulary';
import { anyOf, endOfMatch, matchAt } from '../../formats/scanning';
import { parseTag } from '../../languages/tags';
import { type Element, type Markup, Nesting, spanOf } from './markup';
import type { Reason } from './outcome';

const ENVIRONMENTS = wordSet(`document abstract quote quotation verse center flushleft flushright itemize enumerate
  description figure table tabular tabularx longtable minipage multicols frame block columns column proof theorem lemma
  definition example remark otherlanguage`);
/** Commands whose argument is running text. A title's is not: it moves to headers, where it may be capitalised. */
const TAKES_TEXT = wordSet('footnote footnotetext marginpar caption');
/** After any other command, the next letter may be its argument. */
const TAKES_NOTHING =
  wordSet(`item par noindent indent newline tabularnewline hline toprule midrule centering raggedright
  newpage clearpage maketitle tableofcontents smallskip medskip bigskip quad qquad ldots dots pause em bf it bfseries
  itshape scshape small footnotesize large Large normalsize LaTeX TeX`);

/** Languages that both systems can load, and that need neither a font nor a direction of their own. */
const LOADABLE = `afrikaans albanian asturian basque belarusian bosnian breton bulgarian catalan croatian czech danish
  dutch english esperanto estonian finnish french friulian galician german greek hungarian icelandic interlingua irish
  italian latin latvian lithuanian macedonian malay mongolian occitan polish portuguese romanian romansh russian serbian
  slovak slovenian spanish swedish turkish turkmen ukrainian vietnamese welsh`.split(/\s+/);
const LOADABLE_BY_BABEL = `ancientgreek azerbaijani faroese filipino hausa hawaiian igbo indonesian kazakh kinyarwanda
  kyrgyz luxembourgish malagasy maltese norwegianbokmal norwegiannynorsk quechua scottishgaelic shona somali swahili
  uzbek yoruba zulu`.split(/\s+/);

const TOKEN = anyOf(
  'g',
  new RegExp(
    String.raw`\\begin\{(?<hidden>(?:${[...HIDDEN_ENVIRONMENTS].join('|')})\*?)\}[^]*?(?:\\end\{\k<hidden>\}|$)`,
  ),
  /\\(?:verb\*?|lstinline|url|path)(?<mark>[^\w\s{[]).*?\k<mark>|\\(?:url|path|nolinkurl)\{[^{}]*\}/,
  /\\href\{[^{}]*\}(?=(?<link>\{))/,
  /\\(?<side>begin|end) *\{(?<environment>[^{}*]*)\*?\}/,
  /\$\$[^$]*\$\$|\$(?:[^$\\\n]|\\[^]|\n(?!\s*\n))*\$|\\[([][^]*?(?:\\[)\]]|$)/,
  /\\(?<command>[a-zA-Z@]+|\\)\*?(?:<[\d,+-]+>)?/,
  /(?<symbol>\\[%&$#_ ,-]|``|''|--+)|\\[^]|%.*|"[^]|\n\s*\n|[{}&#$^_]/,
);
const NEXT_ARGUMENT = /[ \t]*(?:%.*)?\n?[ \t]*(?=[{[])/y;
const OPTIONS = /\[(?:[^[\]{}]|\{[^{}]*\})*\]/y;

function elementsOf(source: string, from: number): Element[] {
  const nesting = new Nesting();
  /** For each open group, whether it is an argument, and so may be followed by another. */
  const areArguments: boolean[] = [];
  let at = from;
  /** Takes a command's options, and opens its next argument if there is one. */
  const argument = (start: number, allows: 'text' | 'nothing', isInline = false): boolean => {
    for (let gap; (gap = matchAt(NEXT_ARGUMENT, source, at));) {
      const next = at + gap[0].length;
      at = next + (matchAt(OPTIONS, source, next)?.[0].length ?? 1);
      if (source[next] !== '{') continue;
      nesting.begin({ start, end: at, name: '{', allows, isInline });
      areArguments.push(allows === 'nothing');
      return true;
    }
    return false;
  };
  for (let match; (match = matchAt(TOKEN, source, at));) {
    const { start, end } = spanOf(match);
    const { link, side, environment, command, symbol } = match.groups!;
    const letter = source[start] === '\\' && letterAt(source, start);
    at = letter ? endOfMatch(/\{\}/y, source, start + letter.length) : end;
    if (letter || symbol) nesting.add({ start, end: at, isInline: true });
    else if (side === 'end') nesting.end(environment, { start, end });
    else if (side) {
      nesting.begin({ start, end, name: environment, allows: ENVIRONMENTS.has(environment) ? 'text' : 'nothing' });
      if (!argument(end, 'nothing')) nesting.add({ start: end, end: at });
    } else if (command || link) {
      const isText = link || STYLES.has(command) || TAKES_TEXT.has(command);
      if (argument(start, isText ? 'text' : 'nothing', STYLES.has(command))) continue;
      const takesLetter = command !== '\\' && !TAKES_NOTHING.has(command) && matchAt(/\s*\p{L}/uy, source, at);
      nesting.add({ start, end: (at += takesLetter ? takesLetter[0].length : 0) });
    } else if (match[0] === '{') {
      nesting.begin({ start, end, name: '{', allows: 'text' });
      areArguments.push(false);
    } else if (match[0] === '}') {
      nesting.end('{', { start, end });
      if (areArguments.pop() && !argument(end, 'nothing')) nesting.add({ start: end, end: at });
    } else nesting.add({ start, end });
  }
  return nesting.finish(source.length);
}

const LANGUAGE_LISTS = /\\(?:babelprovide|set\w+languages?)[^{]*\{[^}]*\}|\[[^[\]]*\]\s*\{babel\}/g;
const IN_USE = /\\(?:foreignlanguage|selectlanguage|textlang|begin\{otherlanguage\*?\})\{\w+\}/g;

export function latex(source: string): Markup | Reason {
  const code = source.replace(/(?<!\\)%.*/g, (comment) => ' '.repeat(comment.length));
  // These give characters a meaning that they lose inside an argument.
  if (/ShortVerb|ShortInline|\\(?:catcode|obeylines|obeyspaces)\b|\\def\\\w+(?:#\d)+[^#{\s]/.test(code)) return 'place';
  const body = code.indexOf('\\begin{document}');
  const preamble = code.slice(0, Math.max(0, body));
  const loads = (name: string): boolean =>
    new RegExp(String.raw`ackage[^{}]*(?:\{[^{}]*\}[^{}]*\])?\{[^{}]*\b${name}\b`).test(preamble);
  const system = loads('polyglossia') || /\\textlang\b/.test(code) ? 'polyglossia' : 'babel';
  const namesIn = (commands: string[] | null): string[] =>
    (commands ?? []).flatMap((command) => command.match(/[a-z]{4,}/g) ?? []).filter(tagOfLatexName);
  const classLanguages = namesIn(preamble.match(/\\documentclass\s*\[[^\]]*\]/g));
  const loaded = [...namesIn(preamble.match(LANGUAGE_LISTS)), ...namesIn(code.match(IN_USE))];
  if (loads('babel')) loaded.push(...classLanguages);

  // Without the whole preamble in sight, only a language that the file already uses is known to be there.
  const isStandard = /\\documentclass[^{]*\{(?:article|report|book|letter|beamer|ams\w+|scr\w+|memoir)\}/.test(
    preamble,
  );
  const isWhole = isStandard && !/\\(?:input|include)\b/.test(preamble) && classLanguages.length === 0;
  const canLoad = loads(system) || isWhole;
  if (!canLoad && loaded.length === 0) return 'preamble';
  const names = [...loaded, ...(canLoad ? LOADABLE : []), ...(canLoad && system === 'babel' ? LOADABLE_BY_BABEL : [])];
  const byLanguage = new Map(names.toReversed().map((name) => [parseTag(tagOfLatexName(name) ?? '')?.language, name]));
  const nameOf = (tag: string): string | undefined => byLanguage.get(parseTag(tag)!.language);

  const text = { start: Math.max(0, body), end: source.length };
  return {
    root: { ...text, text, children: elementsOf(source, text.start) },
    wrap(language) {
      const name = nameOf(language);
      return name ? [`\\${system === 'babel' ? 'foreignlanguage' : 'textlang'}{${name}}{`, '}'] : undefined;
    },
    // A new option of babel's could become the main language, and would bring its shorthands.
    prepare(languages) {
      const lines = [...new Set(languages.map((language) => nameOf(language)!))]
        .filter((name) => !loaded.includes(name))
        .map((name) => (system === 'babel' ? `\\babelprovide[import]{${name}}\n` : `\\setotherlanguage{${name}}\n`));
      // English is what LaTeX writes its own words in without babel.
      if (lines.length > 0 && !loads(system)) lines.unshift('\\usepackage[english]{babel}\n');
      return { start: text.start, end: text.start, text: lines.join('') };
    },
  };
}
