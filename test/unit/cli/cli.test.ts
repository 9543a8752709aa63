import assert from 'node:assert/strict';
import { ENGLISH, FRENCH, LATIN, paragraphs } from '../scoring/support';
import { workspace } from './support';

const CORPORA = {
  'corpora/english.txt': paragraphs('en').join('\n\n'),
  'corpora/latin/a.txt': paragraphs('la').join('\n\n'),
};

describe('language-score score', () => {
  const run = workspace({
    ...CORPORA,
    'corpora/picture.txt': Uint8Array.of(0x89, 0x50, 0, 0, 1, 0, 2, 0xff, 3, 0, 0),
    'PAGE.HTML': `<p class="${ENGLISH}">${LATIN}</p>\n<p>${FRENCH}</p>`,
    'wide.txt': Buffer.from(`\ufeff${FRENCH}`, 'utf16le'),
    'legacy.txt': Buffer.from(FRENCH, 'latin1'),
    'empty/.keep': '',
  });

  it('reads standard input against all built-in languages', () => {
    assert.match(run('score', LATIN).stdout, /^Latin 99% · \d\.\d\d ± 0\.\d\d\n$/);
  });

  it('leans to the languages that it is told to prefer', () => {
    assert.match(run('score --prefer en,ro', 'casa').stdout, /Romanian/);
    assert.doesNotMatch(run('score', 'casa').stdout, /Romanian/);
    const { status, stderr } = run('score --prefer Germn', 'casa');
    assert.equal(status, 2);
    assert.match(stderr, /"Germn" is neither a language nor a label/);
  });

  it('prints a line of JSON for each line, blank ones too', () => {
    const results = run('score --languages en,la --lines --json', `${LATIN}\r\n\r\n${ENGLISH}\n`).json();
    assert.deepEqual(
      results.map(({ verdict, label }) => [verdict, label]),
      [
        ['match', 'la'],
        ['no-text', null],
        ['match', 'en'],
      ],
    );
    assert.deepEqual(Object.keys(results[0].labels[0]), ['label', 'mean', 'sd', 'probability']);
  });

  it('takes the format from the name, and gives passages their offsets in the file', () => {
    const [{ verdict, passages }] = run('score --passages --json PAGE.HTML').json();
    assert.equal(verdict, 'mixed');
    assert.deepEqual(
      [passages[0].start, passages[0].end - passages[0].start, passages[0].label],
      [ENGLISH.length + 12, LATIN.length, 'la'],
    );
  });

  it('trains on corpora beside built-in languages, and reports the file that it left out', () => {
    const result = run('score --corpora corpora --languages fr,la --model letters --json', ENGLISH);
    assert.deepEqual(
      result
        .json()[0]
        .labels.map(({ label }) => label)
        .sort(),
      ['english', 'fr', 'la'],
    );
    assert.match(result.stderr, /picture\.txt/);
    assert.equal(result.status, 0);
  });

  it('scores the same in any encoding, and says when it guessed', () => {
    const result = run('score --languages en,fr --json - wide.txt legacy.txt', FRENCH);
    const [plain, ...others] = result.json().map(({ labels }) => labels);
    assert.deepEqual(others, [plain, plain]);
    assert.match(result.stderr, /legacy\.txt/);
    assert.equal(run('score --encoding latin1 legacy.txt').stderr, '');
  });

  const FAILURES = {
    'score missing.txt': /missing\.txt: there is no such file/,
    'score empty': /empty: it is a folder/,
    'score corpora/picture.txt': /picture\.txt/,
    'score --corpora nowhere': /nowhere does not exist/,
    'score --corpora empty': /empty has no samples/,
    'score --languages xx': /"xx" is not a built-in language/,
    'score --model best': /Allowed choices/,
    'score --model classic --languages en,la,fr': /exactly two labels/,
    'score --loud': /unknown option/,
  };
  for (const [line, cause] of Object.entries(FAILURES)) {
    it(`exits 2 with the cause: ${line}`, () => {
      const { status, stdout, stderr } = run(line, LATIN);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, cause);
    });
  }
});

describe('language-score evaluate', () => {
  it('reports accuracy and points at a mislabelled sample', () => {
    const run = workspace({ ...CORPORA, 'corpora/latin/b.txt': `${LATIN}\n${ENGLISH}\n` });
    assert.match(run('evaluate').stdout, /Probably mislabelled\n {2}corpora.latin.b\.txt:2 {2}english 99%/);
    assert.ok(run('evaluate --json').json()[0].accuracy > 0.95);
  });
});
