import fc from 'fast-check';
import assert from 'node:assert/strict';
import { disabledLines } from '../../../../src/formats/directives';

const WORD = 'qwxzk';
const PIECES = [
  ...[WORD, WORD, WORD, '\n', '\n', '\n', ' ', '\n\n'],
  ...[
    'cspell:disable-line',
    'cSpell: disable-next-line',
    'spell-checker:disable-next',
    '<!-- cspell::disable-next-line -->',
  ],
  ...['spellchecker:disable-line', 'CSPELL:DISABLE-LINE', 'cspell:disable-lines', 'cspell disable-line'],
];

describe('the lines that cSpell is told to pass over', () => {
  it('are those that cspell-lib passes over', async () => {
    const { spellCheckDocument } = await import('cspell-lib');
    const texts = fc.tuple(
      fc.array(fc.constantFrom(...PIECES), { minLength: 6, maxLength: 14 }),
      fc.constantFrom('\n', '\r\n'),
    );
    const settings = { maxDuplicateProblems: 100, dictionaries: [] };
    for (const [pieces, newline] of fc.sample(texts, { seed: 1, numRuns: 300 })) {
      const text = pieces.join(' ').replace(/ ?\n ?/g, newline);
      const { issues } = await spellCheckDocument({ uri: 'file:///a.txt', text }, { noConfigSearch: true }, settings);
      const disabled = disabledLines(text);
      const checked = Array.from(text.matchAll(new RegExp(WORD, 'g')), ({ index }) => index).filter(
        (at) => !disabled.some(({ start, end }) => start <= at && at < end),
      );
      const reported = issues.filter((issue) => issue.text === WORD).map(({ offset }) => offset);
      assert.deepEqual(checked, reported, JSON.stringify(text));
      disabled.forEach(({ start }, index) => assert.ok(start >= (disabled[index - 1]?.end ?? 0)));
    }
  });
});
