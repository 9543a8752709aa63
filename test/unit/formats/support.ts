import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readProse } from '../../../src/formats/read-prose';
import { BLOCK_BREAK, FILLER } from '../../../src/text/prose';

/** The chunks as one text, checked to cover the source exactly. */
export function maskedText(prose, source) {
  let end = 0;
  for (const { start, text } of prose.chunks) {
    assert.equal(start, end);
    assert.notEqual(text, '');
    end += text.length;
  }
  assert.equal(end, source.length);
  return prose.chunks.map(({ text }) => text).join('');
}

function tidy(text) {
  return text
    .replaceAll(FILLER, '')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,!?](?: |$))/g, '')
    .trim();
}

/** The blocks that hold letters, as a reader would see them. */
export function blocksOf(source, format) {
  const masked = maskedText(readProse(source, format), source);
  return masked
    .replace(/\r\n?/g, '\n')
    .replace(/\n[ \t]*\n/g, BLOCK_BREAK)
    .split(BLOCK_BREAK)
    .map(tidy)
    .filter((block) => /\p{L}/u.test(block));
}

/** Checks a document's blocks with each kind of line ending, and behind a byte-order mark. */
export function assertBlocks(format, source, expected) {
  for (const newline of ['\n', '\r\n', '\r']) {
    assert.deepEqual(blocksOf(source.replaceAll('\n', newline), format), expected);
  }
  assert.deepEqual(blocksOf(`\ufeff${source}`, format), expected);
}

/** Each tag that covers letters, as `languages: prose`. */
export function tagsOf(source, format) {
  const prose = readProse(source, format);
  const masked = maskedText(prose, source);
  return prose.tags
    .map(({ start, end, languages }) => [languages.join(), tidy(masked.slice(start, end))])
    .filter(([, text]) => /\p{L}/u.test(text))
    .map((parts) => parts.join(': '));
}

/** A sample of every format's syntax, to be thrown together at random. */
export const FRAGMENTS = [
  ...[
    '\n',
    '\n',
    '\n\n',
    '\r\n',
    '\r',
    ' ',
    '  ',
    '    ',
    '\t',
    'word',
    'Some words here.',
    'É',
    '中文。',
    '😀',
    '\ud83d',
  ],
  ...'``` ~~~ ` $ $$ --- +++ === # > * ** _ | [ ] ( ) { } < / \\ " \' """ : , ; = % & ! ? @ // /* */ -- 1'.split(' '),
  ...['- ', '1. ', '> ', '# ', '| a | b |\n', '[a]: b\n', '](url)', '&eacute;', '&#x1F600;', '\\u00e9', '\\n'],
  ...['<!--', '-->', '<b>', '</b>', '<div lang="fr">', '</div>', '<p>', '<pre>', '</pre>', '<code>', '<script>', '<a '],
  ...['<![CDATA[', ']]>', '<?', '</', '<resources><string>', '<xliff><target>', '{n, plural, one {', '%s', '{{'],
  ...['<!-- LTeX: language=de-DE -->', 'cSpell:locale fr', 'cSpell:disable', 'cSpell:enable', 'a: ', '|\n', '\ufeff'],
  ...['\\begin{', '\\end{', 'document}', 'french}', 'verbatim}', '\\emph{', "\\'", '\\ss', '\\verb', '\\[', '\\cite'],
  ...['msgid ""\n', 'msgstr "', '00:01 --> 00:02\n', 'Dialogue: ,,,,,,,,,', 'import '],
  ...['!!! note\n', ':::', '::: {lang=de}\n', '```{note}\n', ':a: b\n', '[^1]: ', '{lang=la}', '{ref}', '2. ', '<Tab '],
  ...['{% comment %}', '{% endcomment %}', '{{< a ', '>}}', '{/*', '<span lang="la">', "import 'a'", '/// tip', '+ '],
  ...['.. ', '.. note:: ', '.. class:: language-de\n', '::', ':la:', '``', '----\n', '|===\n', '[source]\n', 'link:a['],
  ...[
    '+++<span lang="la">+++',
    '#+begin_src\n',
    '* ',
    '* TODO',
    ' :a:',
    '[[',
    '[fn::',
    '#text(lang: "de")[',
    '#set ',
    '#if ',
  ],
  ...['@book{a,', 'title={', 'langid="german"', '<TEI>', '<choice>', '<lb break="no"/>', '<lang en>', '\\newcommand'],
  ...['%%', '{{< tabpane >}}', '{{< /tabpane >}}', '{{< tab lang=c >}}', '{{< /tab >}}', 'text=true', 'export '],
  ...['<img alt="', "<b title='", '">', '---\ntitle: ', '\n---\n', '[![', 'key,en,de\n', "'''", '[[', ']]', '<div>\n'],
  '{"cells":[{"cell_type":"markdown","source":["',
];

export const malformedSources = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 40, size: 'max' })
  .map((parts) => parts.join(''));
