// Each loop of the WebAssembly beside a plain twin. The tests run the build that checks bounds and overflow.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { Kernel, NONE } from '../../../src/scoring/ngrams/kernel/kernel';
import { mergeTries, ORIGIN, readTrie, selectColumns, tableOf } from '../../../src/scoring/ngrams/table';
import { trainProfiles } from '../../../src/scoring/ngrams/train';
import { soften } from '../../../src/scoring/ngrams/words';
import { builtIns, corpora, paragraphs, SEEDED, stepsOf, withParameters } from './support';

const kernel = new Kernel();
const WIDTH = 40;
const columns = (max) => fc.array(fc.nat(max), { minLength: WIDTH, maxLength: WIDTH });
const rowLists = fc.array(fc.tuple(columns(255), columns(255)), { minLength: 1, maxLength: 128, size: 'max' });
const sumsAt = (from, count) => [...kernel.views.sums.subarray(from, from + count)];
const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Takes words in hand that have these costs and variances. */
function takeRows(rows) {
  rows.forEach(([costs, variances], word) => {
    kernel.views.wordRows[word] = word * WIDTH;
    kernel.views.rows.set(
      costs.map((cost, column) => cost + 256 * variances[column]),
      word * WIDTH,
    );
  });
}

/** The counting kernel spelt out: every n-gram in the word adds its weight. */
function plainSums(steps, word) {
  const padded = `\0${word}\0`;
  const sums = [0, 0];
  for (let end = 2; end <= padded.length; end++) {
    for (let start = 0; start <= end; start++) {
      steps.get(padded.slice(start, end))?.forEach((step, at) => (sums[at] += step + (start === end ? ORIGIN : 0)));
    }
  }
  return sums;
}

describe('the sums over n-grams', () => {
  const tableFor = (code) => builtIns.find((language) => language.code === code).scripts[0].weights.table;
  const ownTrie = () =>
    mergeTries(corpora('en', 'la').map((each) => [...finish(trainProfiles(each)).values()][0].trie));
  const TABLES = {
    'the Latin table': [() => readTrie(tableFor('en')), ['en', 'fr', 'lv', 'vi']],
    'three of its columns': [() => selectColumns(tableFor('en'), [3, 40, 41]), ['en', 'lv']],
    'the Cyrillic table': [() => readTrie(tableFor('ru')), ['ru', 'kk']],
    'the Han table': [() => readTrie(tableFor('zh')), ['zh', 'ja']],
    'n-grams of eight letters': [() => withParameters('training', { longestNgram: 8 }, ownTrie), ['en', 'la']],
  };
  for (const [name, [trieOf, codes]] of Object.entries(TABLES)) {
    it(`agree with a plain version for ${name}`, () => {
      const trie = trieOf();
      const table = kernel.load(tableOf(trie));
      const tested = [...new Set([0, trie.sharers[0] >> 1, trie.sharers[0] - 1])];
      const steps = tested.map((column) => stepsOf(trie, column));
      const known = codes.flatMap((code) =>
        paragraphs(code)[0]
          .toLowerCase()
          .match(/\p{L}{1,32}/gu),
      );
      const word = fc.oneof(fc.constantFrom(...known), fc.stringMatching(/^[a-zāŋя字]{1,32}$/));
      fc.assert(
        fc.property(fc.array(word, { minLength: 1, maxLength: 48, size: 'max' }), (words) => {
          const { letters, spellingEnds } = kernel.views;
          letters.set([...`\0\0${words.join('\0')}\0`].map((letter) => letter.charCodeAt(0)));
          spellingEnds[0] = 2;
          words.forEach(({ length }, at) => (spellingEnds[at + 1] = spellingEnds[at] + length + 1));
          // Beside another table's columns.
          const width = 8 + table.width;
          kernel.sumNgrams(table, words.length, 8, width);
          words.forEach((each, at) => {
            const found = tested.map((column) =>
              [0, width].map((half) => kernel.views.sums[2 * width * at + 8 + column + half]),
            );
            assert.deepEqual(
              found,
              steps.map((own) => plainSums(own, each)),
              each,
            );
          });
        }),
        SEEDED,
      );
    });
  }
});

describe('the loops over columns', () => {
  it('sum rows, and add those sums up', () => {
    fc.assert(
      fc.property(rowLists, (rows) => {
        takeRows(rows);
        kernel.sumWords(0, rows.length, WIDTH);
        const expected = [0, 1].flatMap((half) =>
          rows[0][0].map((_, column) => total(rows.map((row) => row[half][column]))),
        );
        assert.deepEqual(sumsAt(0, 2 * WIDTH), expected);
        kernel.views.totals.fill(7);
        for (let times = 0; times < 3; times++) kernel.addToTotals(WIDTH);
        assert.deepEqual(
          [...kernel.views.totals.subarray(0, 2 * WIDTH)],
          expected.map((sum) => 7 + 3 * sum),
        );
      }),
      SEEDED,
    );
  });

  it('take the cheaper of two spellings', () => {
    fc.assert(
      fc.property(
        columns(900),
        columns(900),
        columns(900),
        columns(900),
        fc.nat(99),
        (costs, variances, others, theirs, price) => {
          kernel.views.sums.set([...costs, ...variances, ...others, ...theirs]);
          kernel.takeCheaper(0, 2 * WIDTH, WIDTH, price);
          assert.deepEqual(sumsAt(0, 2 * WIDTH), [
            ...costs.map((cost, at) => Math.min(cost, others[at] + price)),
            ...costs.map((cost, at) => (others[at] + price < cost ? theirs : variances)[at]),
          ]);
        },
      ),
      SEEDED,
    );
  });

  it('find the least owner of the cheapest column', () => {
    fc.assert(
      fc.property(columns(9), columns(3), columns(99), (costs, some, owners) => {
        const priors = some.with(0, NONE);
        const given = [priors, owners].map((each) => kernel.newColumns(each));
        kernel.views.sums.set(costs);
        const least = Math.min(...costs.map((cost, at) => cost + priors[at]));
        assert.equal(
          kernel.cheapest(0, ...given),
          Math.min(...owners.filter((_, at) => costs[at] + priors[at] === least)),
        );
      }),
      SEEDED,
    );
  });

  it('soften costs, for any slope and weight from 0 to 1', () => {
    const part = fc.constantFrom(0, 0.22, 0.5, 1);
    const softenings = fc.record({ knee: fc.nat(80), slope: part, weight: part, most: fc.nat(255) });
    fc.assert(
      fc.property(columns(900), columns(900), softenings, (costs, variances, softening) => {
        kernel.views.sums.set([...costs, ...variances]);
        const least = Math.min(...costs);
        kernel.soften(0, WIDTH, 0, least, softening);
        kernel.views.rows.subarray(0, WIDTH).forEach((cell, at) => {
          assert.ok(Math.abs((cell & 0xff) - soften(costs[at] - least, softening)) <= 1);
          assert.ok(Math.abs((cell >> 8) - Math.min(255, softening.weight ** 2 * variances[at])) <= 1);
        });
      }),
      SEEDED,
    );
  });

  it('find the most that each column gains on any run of words', () => {
    fc.assert(
      fc.property(fc.array(columns(255), { minLength: 1 }), columns(40), (rows, priors) => {
        const given = kernel.newColumns(priors);
        takeRows(rows.map((costs) => [costs, costs]));
        const runs = rows.flatMap((_, from) =>
          rows.slice(from).map((_, length) => rows.slice(from, from + length + 1)),
        );
        const expected = priors.map((prior, at) =>
          Math.max(0, ...runs.map((run) => total(run.map((row) => row[5] - row[at])) - prior)),
        );
        assert.equal(kernel.greatestGains(0, rows.length, 5, given), Math.max(...expected));
        assert.deepEqual([...kernel.views.gains.subarray(0, WIDTH)], expected);
      }),
      SEEDED,
    );
  });

  it('throw where they would pass the end of an array, or overflow', () => {
    takeRows(Array.from({ length: 129 }, () => [Array(WIDTH).fill(255), Array(WIDTH).fill(0)]));
    assert.throws(() => kernel.sumWords(0, 129, WIDTH), RangeError);
    assert.throws(() => kernel.soften(0, WIDTH, 0, 0, { knee: 1, slope: 0.5, weight: 1.5, most: 255 }), RangeError);
    assert.throws(() => kernel.takeCheaper(0, kernel.views.sums.length, WIDTH, 0), RangeError);
    kernel.views.wordRows[0] = kernel.views.rows.length - 1;
    assert.throws(() => kernel.sumWords(0, 1, WIDTH), RangeError);
  });
});
