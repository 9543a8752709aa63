import assert from 'node:assert/strict';
import { parameters } from '../../../src/base/parameters';
import { finish } from '../../../src/base/task';
import { fitTrust } from '../../../src/scoring/ngrams/fit-trust';
import { TrustEvidence, widening } from '../../../src/scoring/ngrams/trust';
import { Trainer } from '../../../src/scoring/trainer';
import * as LONG from '../../texts';
import {
  analyse,
  builtIns,
  corpora,
  corpus,
  FRENCH,
  halvesOf,
  LATIN,
  lineup,
  paragraphs,
  score,
  sentencesOf,
  train,
  withParameters,
} from './support';

const plainModel = (own, languages?) =>
  finish(new Trainer(builtIns).plain.train('sequences', lineup(own, languages).candidates('sequences')));
const best = (model, text) => score(model, text).labels[0];

describe('the posterior variance', () => {
  // Every word of the text is in both corpora, or in neither, so nothing but the variance can tell the cases apart.
  const sentences = sentencesOf(paragraphs('la'));
  const sdOf = (texts, text) => best(plainModel([corpus('a', texts), corpus('b', texts)]), text).sd;

  it('gives a smaller corpus a wider sd', () => {
    const sds = [3, 30, 300].map((size) => sdOf(sentences.slice(0, size), LATIN));
    assert.ok(sds[0] > 1.05 * sds[1] && sds[1] > 1.05 * sds[2], String(sds));
  });

  it('gives unseen words a wider sd than seen ones of the same length', () => {
    const seen = sentences[0].toLowerCase();
    const unseen = seen.replace(/\p{L}+/gu, (word) => [...word].reverse().join(''));
    assert.ok(sdOf(sentences, unseen) > 1.2 * sdOf(sentences, seen));
  });

  it('narrows as the same words are seen more often', () => {
    withParameters('variance', { corpusBias: 0 }, () => {
      assert.ok(sdOf([LATIN], LATIN) > 1.2 * sdOf(Array(50).fill(LATIN), LATIN));
    });
  });

  it('stays wide for a small corpus, however long the text', () => {
    const [page, long] = [sentences.slice(0, 20), sentences.slice(20).join(' ')];
    const unbounded = withParameters('variance', { corpusBias: 0 }, () => sdOf(page, long));
    assert.ok(sdOf(page, long) > 2 * unbounded);
  });
});

describe('trust between labels', () => {
  const own = [...halvesOf('la'), ...corpora('en', 'fr')];

  it('leaves labels that do not differ near 50% with a wide sd, and the others sure', () => {
    const [fitted, plain] = [train(own), plainModel(own)];
    for (const text of [LATIN, LONG.LATIN]) {
      assert.equal(score(fitted, text).verdict, 'uncertain');
      assert.ok(best(fitted, text).probability < 0.6);
      assert.ok(best(fitted, text).sd > 4 * best(plain, text).sd);
    }
    for (const text of [FRENCH, LONG.ENGLISH]) assert.deepEqual(score(fitted, text), score(plain, text));
  });

  it('does not divide a text between them', () => {
    const halves = halvesOf('la');
    const text = halves
      .map(({ samples }) =>
        samples
          .slice(0, 8)
          .map((sample) => sample.text)
          .join(' '),
      )
      .join('\n\n');
    assert.ok(analyse(plainModel(halves), text).passages.length > 1);
    assert.equal(analyse(train(halves), text).passages.length, 1);
  });

  it('is fitted when each label is one long sample', () => {
    const joined = halvesOf('la').map(({ label, samples }) =>
      corpus(label, [
        samples
          .slice(0, 40)
          .map(({ text }) => text)
          .join(' '),
      ]),
    );
    assert.ok(best(train(joined), LONG.LATIN).sd > 2.5 * best(plainModel(joined), LONG.LATIN).sd);
  });

  it('is fitted against a built-in neighbour', () => {
    const mine = [corpus('mine', paragraphs('la'))];
    const [fitted, plain] = [train(mine, ['la', 'fr']), plainModel(mine, ['la', 'fr'])];
    assert.ok(best(fitted, LONG.LATIN).sd > 1.5 * best(plain, LONG.LATIN).sd);
    assert.equal(score(fitted, LONG.LATIN).verdict, 'uncertain');
    assert.equal(score(fitted, FRENCH).verdict, 'match');
  });

  it('is not lowered by adding a few sentences to a built-in language', () => {
    const added = [corpus('es', sentencesOf(paragraphs('es')).slice(0, 3))];
    const text = paragraphs('pt')[0];
    assert.deepEqual(score(train(added, ['es', 'pt']), text), score(plainModel(added, ['es', 'pt']), text));
  });

  it('does not depend on the order of samples, or on what was trained before', () => {
    const trainer = new Trainer(builtIns);
    finish(lineup([own[0], ...corpora('la')], undefined, trainer).model('sequences'));
    const reversed = own.map(({ label, samples }) => ({ label, samples: [...samples].reverse() })).reverse();
    const expected = score(train(own), LATIN);
    assert.deepEqual(score(train(reversed), LATIN), expected);
    assert.deepEqual(score(finish(lineup(own, undefined, trainer).model('sequences')), LATIN), expected);
  });

  describe('work', () => {
    /** The characters that each held-out model learns from. */
    function learned(labels) {
      const sizes = [];
      const { plain } = new Trainer(builtIns);
      const counting = (candidates) => {
        const samples = candidates.flatMap((each) => each.corpora).flatMap((each) => each.samples);
        sizes.push(samples.reduce((sum, { text }) => sum + text.length, 0));
        return plain.train('sequences', candidates);
      };
      finish(fitTrust(plainModel(labels), counting));
      return sizes;
    }

    it('is one glance where labels plainly differ', () => {
      const sizes = learned(corpora('en', 'la', 'fr'));
      assert.ok(sizes.length === 1 && sizes[0] < 12_000, String(sizes));
    });

    it('is not done again for a group that has not changed', () => {
      const halves = halvesOf('la');
      assert.equal(learned([...halves, ...corpora('en')]).length, 6);
      assert.equal(learned([...halves, ...corpora('fr')]).length, 1);
    });

    it('is bounded however large the corpora', () => {
      const large = halvesOf('la').map(({ label, samples }) =>
        corpus(
          label,
          Array.from({ length: 10_000 }, (_, at) => `${samples[at % samples.length].text} ${at}`),
        ),
      );
      assert.ok(Math.max(...learned(large)) < 450_000);
    });
  });

  it('recovers the part of a lead that is borne out', () => {
    // A lead of 2 sds that is right 84% of the time is really one of 1 sd.
    const evidence = new TrustEvidence();
    for (let text = 0; text < 1000; text++) evidence.observe(text < 841 ? 2 : -2, 150);
    assert.ok(Math.abs(evidence.trust() / parameters.trust.wholeCorpusGain - 0.5) < 0.02, String(evidence.trust()));
    assert.deepEqual([widening(0.5, 150), widening(1, 3)], [2, 1]);
  });
});
