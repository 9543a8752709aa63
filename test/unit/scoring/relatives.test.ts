import assert from 'node:assert/strict';
import { readerOf } from '../../../src/base/arrays';
import { finish } from '../../../src/base/task';
import { openBuiltIns } from '../../../src/scoring/built-in';
import { Relatives } from '../../../src/scoring/relatives';
import { Trainer } from '../../../src/scoring/trainer';
import { describeScore } from '../../../src/scoring/wording';
import { plainProse } from '../../../src/text/prose';
import * as LONG from '../../texts';
import { analyse, corpora, corpus, ENGLISH, FINNISH, languageBytes, lineup, paragraphs, score, train } from './support';

// Model-written, and in no corpus.
const SPANISH =
  'La panadería de nuestra calle cierra durante todo el mes de febrero, y entonces tenemos que cruzar el río para ' +
  'comprar pan. A nadie le gusta, pero el dueño dice que necesita descansar y visitar a su hermana.';
const PORTUGUESE =
  'A padaria da nossa rua fecha durante todo o mês de fevereiro, e então temos de atravessar o rio para comprar ' +
  'pão. Ninguém gosta, mas o dono diz que precisa de descansar e de visitar a sua irmã.';

describe('a relative', () => {
  it('is not a match, and is named, beside corpora and beside chosen languages', () => {
    for (const model of [train(corpora('es', 'en')), train([], ['es', 'en'])]) {
      const { score: found, passages } = analyse(model, PORTUGUESE);
      assert.deepEqual([found.verdict, found.label, found.readsAs], ['unknown', null, 'pt']);
      assert.deepEqual(found.shares, [{ label: null, share: 1 }]);
      assert.deepEqual(
        passages.map(({ label }) => label),
        [null],
      );
      assert.equal(describeScore(found), 'Unknown language: reads as Portuguese');
      assert.deepEqual([score(model, SPANISH).verdict, score(model, SPANISH).readsAs], ['match', undefined]);
    }
  });

  it('is judged by excerpts from all of a long text', () => {
    const model = train(corpora('es', 'en'));
    assert.equal(score(model, [SPANISH, ...Array(100).fill(PORTUGUESE)].join('\n\n')).readsAs, 'pt');
  });

  it('loses only its own passages in a mixed text', () => {
    const { score: found, passages } = analyse(
      train([], ['es', 'en']),
      [LONG.ENGLISH, ENGLISH, PORTUGUESE].join('\n\n'),
    );
    assert.deepEqual([found.verdict, found.label, found.readsAs], ['mixed', 'en', undefined]);
    assert.deepEqual(
      passages.map(({ label }) => label),
      ['en', null],
    );
  });

  it('becomes the match once it is on', () => {
    assert.equal(score(train(corpora('es', 'en'), ['pt']), PORTUGUESE).label, 'pt');
  });

  it('is named when it is distant too, but noise is not', () => {
    const model = train(corpora('en', 'la'));
    assert.equal(score(model, FINNISH).readsAs, 'fi');
    assert.equal(describeScore(score(model, 'xkqj zzvbw qqpft hjkxw vbnmq wrtzx')), 'Unknown language');
  });

  it('does not take an author from the language that they write in', () => {
    const model = train([corpus('Cervantes', paragraphs('es').slice(0, 4)), ...corpora('en')]);
    assert.equal(score(model, SPANISH).label, 'Cervantes');
    assert.equal(score(model, PORTUGUESE).readsAs, 'pt');
  });

  it('is looked for only in the scripts of the candidates, unless the text is unknown', () => {
    const read = readerOf(languageBytes());
    let reads = 0;
    const trainer = new Trainer(openBuiltIns((position, into) => (reads++, read(position, into))));
    const model = finish(lineup(corpora('es', 'en'), [], trainer).model('sequences'));
    assert.equal(score(model, PORTUGUESE).readsAs, 'pt');
    reads = 0;
    assert.equal(score(model, PORTUGUESE.replace('gosta,', 'gosta, γνῶθι σεαυτόν,')).readsAs, 'pt');
    assert.equal(reads, 0);
    assert.equal(score(model, 'Η βροχή σταμάτησε λίγο πριν από το μεσημέρι.').readsAs, 'el');
    assert.ok(reads > 0);
  });

  it('is not looked for in a text that fits well', () => {
    const model = train([], ['en', 'la']);
    const relatives = new Relatives(model.candidates, new Set(), () => assert.fail('asked'));
    const analysis = analyse(model, LONG.ENGLISH);
    assert.equal(relatives.review(analysis, plainProse(LONG.ENGLISH), [0.6]), analysis);
    assert.throws(() => relatives.review(analysis, plainProse(LONG.ENGLISH), [0.1]), /asked/);
  });
});
