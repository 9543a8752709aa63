import assert from 'node:assert/strict';
import { parameters } from '../../../src/base/parameters';
import { finish } from '../../../src/base/task';
import { fittedRate, weightMean, weightVariance } from '../../../src/gp/poisson-weight';
import {
  COST_UNITS,
  mergeTries,
  ORIGIN,
  selectColumns,
  tableOf,
  VARIANCE_UNITS,
} from '../../../src/scoring/ngrams/table';
import { fitProfile, trainProfiles, valueOf } from '../../../src/scoring/ngrams/train';
import { LATIN } from '../../../src/text/scripts';
import { WordCounts } from '../../../src/text/word-counts';
import { corpora, paragraphs, stepsOf, withParameters } from './support';

/** docs/models.md spelt out: for each ngram in the words, the cost and variance of a letter that ends it, in nats. */
function plainFit(words, power) {
  const { longestNgram, unseenLetter, followerExposure, sizeHandicap, priorVariance } = parameters.training;
  const counts = new Map();
  const add = (ngram, count) => counts.set(ngram, (counts.get(ngram) ?? 0) + count);
  for (const [word, count] of words) {
    for (let end = 2; end <= word.length + 2; end++)
      add(`\0${word}\0`.slice(Math.max(0, end - longestNgram), end), count ** power);
  }
  const ofLength = (length) => [...counts.keys()].filter((ngram) => ngram.length === length);
  for (let length = longestNgram; length > 1; length--) {
    for (const ngram of ofLength(length))
      add(ngram.slice(1), Math.min(counts.get(ngram), Math.sqrt(counts.get(ngram))));
  }

  const fitted = new Map([['', { probability: unseenLetter, mean: 0, variance: 0, logZ: 0 }]]);
  const sum = (ngrams, part) => ngrams.reduce((total, ngram) => total + part(ngram), 0);
  const prior = (ngram) => fitted.get(ngram.slice(1)).probability;
  for (let length = 1; length <= longestNgram; length++) {
    const all = ofLength(length);
    for (const context of new Set(all.map((ngram) => ngram.slice(0, -1)))) {
      const ngrams = all.filter((ngram) => ngram.startsWith(context));
      const exposure = followerExposure * ngrams.length;
      const rate = (ngram) => fittedRate(counts.get(ngram), exposure * prior(ngram), priorVariance);
      const z = Math.max(0, 1 - sum(ngrams, prior)) + sum(ngrams, rate) / exposure;
      const total = sum(ngrams, (ngram) => counts.get(ngram));
      fitted.get(context).logZ = Math.log(z);
      for (const ngram of ngrams) {
        const probability = rate(ngram) / exposure / z;
        const mean = weightMean(counts.get(ngram), rate(ngram), priorVariance);
        fitted.set(ngram, { probability, mean, variance: weightVariance(total * probability, priorVariance), logZ: 0 });
      }
    }
  }

  const floor = 2 + sizeHandicap * Math.log(words.size) - Math.log(unseenLetter);
  return new Map(
    [...fitted.keys()].map((ngram) => {
      let [cost, variance] = [floor, 0];
      for (let length = 0; length <= longestNgram; length++) {
        const own = length <= ngram.length ? fitted.get(ngram.slice(ngram.length - length)) : undefined;
        if (own) cost += valueOf(length + 1) * own.logZ - valueOf(length) * own.mean;
        const opensWord = ngram.length > 1 && ngram.startsWith('\0');
        variance += valueOf(length) ** 2 * (own?.variance ?? (opensWord ? 0 : priorVariance));
      }
      return [ngram, [cost, variance]];
    }),
  );
}

const fittedSteps = (words, fit) => stepsOf(finish(fitProfile(words, { script: LATIN, ...fit })).trie);

describe('training', () => {
  const text = paragraphs('la')
    .slice(0, 8)
    .join(' ')
    .toLowerCase()
    .replace(/[^a-z]+|\b[ivx]+\b/g, ' ');
  const words = new Map();
  for (const word of text.trim().split(/ +/)) words.set(word, (words.get(word) ?? 0) + 1);

  it('counts words', () => assert.deepEqual(new Map(new WordCounts().add(text).entries()), words));

  for (const longestNgram of [2, 5, 8]) {
    it(`fits n-grams of up to ${longestNgram} letters as the equations do`, () =>
      withParameters('training', { longestNgram }, () => {
        const [steps, expected] = [fittedSteps(new WordCounts().add(text), { power: 0.7 }), plainFit(words, 0.7)];
        assert.deepEqual(new Set(steps.keys()), new Set(expected.keys()));
        for (const [ngram, nats] of expected) {
          [COST_UNITS, VARIANCE_UNITS].forEach((units, part) => {
            let total = ORIGIN;
            for (let start = 0; start <= ngram.length; start++) total += steps.get(ngram.slice(start))[part];
            assert.ok(Math.abs(total - Math.max(0, nats[part] * units)) < 0.51, JSON.stringify(ngram));
          });
        }
      }));
  }

  it('counts shorter n-grams when there would be too many, and keeps only those worth it on request', () => {
    const counted = new WordCounts().add(paragraphs('la').join(' '));
    const [all, shorter, worthy] = [{}, { mostNgrams: 5000 }, { leastGain: 2 }].map((fit) => [
      ...fittedSteps(counted, { power: 1, ...fit }).keys(),
    ]);
    const longest = Math.max(...shorter.map(({ length }) => length));
    assert.ok(all.length > 5000 && shorter.length <= 5000);
    assert.deepEqual(new Set(shorter), new Set(all.filter(({ length }) => length <= longest)));
    const kept = new Set(worthy);
    assert.ok(kept.size < all.length / 2 && kept.has('\0et\0'));
    assert.ok(worthy.every((ngram) => kept.has(ngram.slice(1)) && kept.has(ngram.slice(0, -1))));
  });
});

describe('a table', () => {
  const tries = corpora('en', 'la', 'fr').map((each) => finish(trainProfiles(each)).get(LATIN).trie);

  it('holds each of the profiles that were merged into it', () => {
    const merged = mergeTries(tries);
    tries.forEach((trie, column) => assert.deepEqual(stepsOf(merged, column), stepsOf(trie)));
  });

  it('less some columns is the table of the others', () => {
    assert.deepEqual(selectColumns(tableOf(mergeTries(tries)), [0, 2]), mergeTries([tries[0], tries[2]]));
  });
});
