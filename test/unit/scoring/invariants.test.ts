import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { explain } from '../../../src/scoring/explain';
import { MODEL_NAMES, MODELS } from '../../../src/scoring/model';
import { plainProse } from '../../../src/text/prose';
import { analyse, corpora, corpus, ENGLISH, FRENCH, LATIN, paragraphs, score, SEEDED, train } from './support';

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ maxLength: 200 }),
  fc.shuffledSubarray(`${ENGLISH} ${LATIN} \n\n ${FRENCH} 日本語`.split(' ')).map((words) => words.join(' ')),
);
const near = (actual, expected, tolerance = 1e-9) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} ≠ ${expected}`);

for (const name of MODEL_NAMES) {
  describe(`every model: ${name}`, () => {
    const two = train(corpora('en', 'la'), undefined, name);
    const tiny = train([corpus('a', ['a']), corpus('b', ['a', 'b'])], undefined, name);
    const models = [
      two,
      tiny,
      ...(MODELS[name].noiseless ? [] : [train(corpora('en', 'la', 'fr', 'ru', 'zh'), undefined, name)]),
    ];

    it('scores a text positive for its own label', () => {
      for (const [text, expected] of [
        [ENGLISH, 'en'],
        [LATIN, 'la'],
      ]) {
        const { label, labels } = score(two, text);
        assert.equal(label, expected);
        assert.ok(labels[0].mean > 0 && labels[1].mean < 0);
      }
    });

    it('gives finite figures, in order, that sum to 1, and passages that hold every letter', () => {
      fc.assert(
        fc.property(anyText, fc.constantFrom(...models), (text, model) => {
          const {
            score: { labels, verdict, label, letters },
            passages,
          } = analyse(model, text);
          assert.equal(label === null, verdict === 'unknown' || verdict === 'no-text');
          assert.equal(labels.length, verdict === 'no-text' ? 0 : model.candidates.length);
          assert.ok(labels.every(({ mean, sd }) => Number.isFinite(mean) && Number.isFinite(sd) && sd >= 0));
          assert.ok(labels.every(({ probability }, at) => at === 0 || probability <= labels[at - 1].probability));
          if (labels.length > 0)
            near(
              labels.reduce((sum, { probability }) => sum + probability, 0),
              1,
            );
          assert.equal(
            passages.reduce((sum, passage) => sum + passage.letters, 0),
            letters,
          );
          assert.ok(
            passages.every(
              ({ start, end }, at) => start >= (passages[at - 1]?.end ?? 0) && end > start && end <= text.length,
            ),
          );
        }),
        { ...SEEDED, numRuns: 300 },
      );
    });

    it('gives two labels the probability Φ(mean/sd)', () => {
      fc.assert(
        fc.property(anyText, (text) => {
          for (const { mean, sd, probability } of score(two, text).labels)
            near(probability, mean === 0 ? 0.5 : normalCdf(mean / sd, 0, 1));
        }),
        SEEDED,
      );
    });

    it('finds no text where there are no letters', () => {
      for (const text of ['', ' \n', '12:30 + 4%', '🎉']) assert.equal(score(two, text).verdict, 'no-text');
    });

    it(name === 'classic-raw' ? 'grows with length' : 'keeps its mean as a text grows', () => {
      const [once, tenfold] = [1, 10].map((times) => score(two, `${LATIN} `.repeat(times)).labels[0]);
      near(tenfold.mean, name === 'classic-raw' ? 10 * once.mean : once.mean);
    });

    if (!MODELS[name].noiseless) {
      it('is surer of a longer text', () => {
        assert.ok(score(two, paragraphs('la')[0]).labels[0].sd < score(two, LATIN).labels[0].sd);
      });
    }

    it('does not depend on the order of labels or samples', () => {
      const reversed = train(
        ['la', 'en'].map((code) => corpus(code, paragraphs(code).reverse())),
        undefined,
        name,
      );
      if (MODELS[name].noiseless) near(score(reversed, LATIN).labels[0].mean, score(two, LATIN).labels[0].mean);
      else assert.deepEqual(score(reversed, LATIN), score(two, LATIN));
    });

    it('has contributions that add up to the mean', () => {
      const weights = two.weigh(plainProse(LATIN), 'la', 'en').map(({ weight }) => weight);
      near(
        weights.reduce((sum, weight) => sum + weight),
        score(two, LATIN).labels[0].mean,
      );
    });

    it('explains a text with its samples on either side, and a map that holds every letter', () => {
      const prose = plainProse(`${LATIN} `.repeat(300));
      const analysis = two.analyse(prose);
      const { rival, samples, map, contributions } = explain(two, prose, analysis);
      const total = (values) => values.reduce((sum, value) => sum + value);
      assert.equal(rival, 'en');
      assert.ok(contributions[0].weight > 0);
      assert.ok(samples.every(({ own, others }) => total(own) > 0 && total(others) < 0));
      assert.ok(map.length > 50 && map.length < 300);
      assert.equal(total(map.map(({ letters }) => letters)), analysis.score.letters);
    });
  });
}
