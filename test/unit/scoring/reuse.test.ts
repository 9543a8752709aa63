import assert from 'node:assert/strict';
import { readerOf } from '../../../src/base/arrays';
import { finish } from '../../../src/base/task';
import { openBuiltIns } from '../../../src/scoring/built-in';
import { Trainer } from '../../../src/scoring/trainer';
import { analyse, builtIns, corpora, corpus, ENGLISH, FRENCH, languageBytes, LATIN, lineup, train } from './support';

describe('a model that reuses tables and words', () => {
  it('gives each word the same evidence, whatever words it has met before', () => {
    const pairs = ['the rally', 'the Sally', 'the sally', 'the Rally', 'internationalisation', 'internationalisations'];
    const model = train([], ['en', 'la', 'fr']);
    for (const text of pairs.map((pair) => `at ${pair}`))
      assert.deepEqual(analyse(model, text), analyse(train([], ['en', 'la', 'fr']), text));
  });

  it('retrains to the same scores as training anew, and leaves earlier models as they were', () => {
    const text = `${LATIN} ${FRENCH} ${ENGLISH} Rōma`;
    const trainer = new Trainer(builtIns);
    const own = corpora('en', 'la', 'fr', 'de');
    const earlier = [];
    for (let step = 0; step < 14; step++) {
      const changed = own[step % 3];
      own[step % 3] = corpus(changed.label, [
        ...changed.samples.map((sample) => sample.text),
        `${ENGLISH} ${'x'.repeat(step)}`,
      ]);
      const languages = step % 5 === 3 ? ['la', 'it'] : [];
      const model = finish(lineup([...own], languages, trainer).model('sequences'));
      earlier.push([model, analyse(train(own, languages), text)]);
      for (const [each, expected] of earlier) assert.deepEqual(analyse(each, text), expected);
    }
  });

  it('scores the same after its word cache has been full, and after it has grown', () => {
    const codes = builtIns.map(({ code }) => code);
    const text = builtIns.flatMap((language) => language.samples()).join('\n');
    const model = train([], codes);
    const [first, ...later] = [0, 1, 2].map(() => analyse(model, text));
    for (const each of later) assert.deepEqual(each, first);
    assert.deepEqual(analyse(model, LATIN), analyse(train([], codes), LATIN));
  });

  it('loads a table again if reading it failed part of the way', () => {
    const read = readerOf(languageBytes());
    let readsLeft = Infinity;
    const failing = (position, into) => (readsLeft-- === 0 ? assert.fail('unreadable') : read(position, into));
    const model = finish(lineup([], ['en', 'la'], new Trainer(openBuiltIns(failing))).model('sequences'));
    readsLeft = 3;
    assert.throws(() => analyse(model, LATIN), /unreadable/);
    assert.deepEqual(analyse(model, LATIN), analyse(train([], ['en', 'la']), LATIN));
  });

  it('scores 600 labels, a word of a megabyte, and text with no sentence ends', () => {
    const name = (index) =>
      [...index.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');
    const model = train(
      Array.from({ length: 600 }, (_, index) => corpus(`l${index}`, [`q${name(index)}x `.repeat(9)])),
    );
    assert.equal(analyse(model, `q${name(599)}x `.repeat(2000)).score.labels[0].label, 'l599');
    assert.equal(analyse(train(corpora('en', 'la')), 'ab'.repeat(500_000)).score.letters, 1_000_000);
  });
});
