import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readerOf } from '../../../src/base/arrays';
import { finish } from '../../../src/base/task';
import { Contest } from '../../../src/gp/contest';
import { fittedRate, weightMean, weightVariance } from '../../../src/gp/poisson-weight';
import { openLibrary } from '../../../src/scoring/built-in';
import * as parameters from '../../../src/scoring/sequences/parameters';
import { arraysOf } from '../../../src/scoring/sequences/profile';
import { fitProfile, mergeProfiles } from '../../../src/scoring/sequences/train/fitter';
import { trainProfiles } from '../../../src/scoring/sequences/train/train-profile';
import { WordCounts } from '../../../src/scoring/sequences/train/word-counts';
import { Trainer } from '../../../src/scoring/trainer';
import { PLAIN_SPELLINGS } from '../../../src/text/characters';
import {
  analyse,
  corpora,
  corpus,
  ENGLISH,
  FRENCH,
  languageBytes,
  LATIN,
  library,
  lineup,
  paragraphs,
  SEEDED,
  train,
} from './support';

const { COST_UNITS, MARK_COST, ORIGIN, PRIOR_VARIANCE, RUN_VALUES, VARIANCE_UNITS } = parameters;

/** A column of a table as a map from each run to its steps. */
function plainProfile({ table, index }) {
  const kinds = [Uint16Array, Uint16Array, Uint8Array, Uint8Array, Int8Array, Int8Array];
  const [children, letters, sharers, columns, costs, variances] = arraysOf(table).map(([name, size], at) => {
    const bytes = new Uint8Array(size);
    table.read[name](0, bytes);
    return new kinds[at](bytes.buffer);
  });
  const steps = new Map();
  let [run, entry] = [0, 0];
  const visit = (spelling) => {
    const own = run++;
    for (const end = entry + sharers[own]; entry < end; entry++) {
      if (columns[entry] === index) steps.set(spelling, [costs[entry], variances[entry]]);
    }
    for (let child = 0; child < children[own]; child++) visit(String.fromCharCode(letters[run]) + spelling);
  };
  visit('');
  return steps;
}

/** The counting kernel spelt out: every run in the word adds its weight. */
function plainWord(profile, word) {
  const padded = `\0${word}\0`;
  const sums = [0, 0];
  for (let end = 2; end <= padded.length; end++) {
    for (let start = 0; start <= end; start++) {
      profile.get(padded.slice(start, end))?.forEach((step, at) => (sums[at] += step + (start === end ? ORIGIN : 0)));
    }
  }
  return sums;
}

/** docs/models.md spelt out: for each run in the words, the cost and variance of a letter that ends it, in nats. */
function plainFit(words, power) {
  const counts = new Map();
  const add = (run, count) => counts.set(run, (counts.get(run) ?? 0) + count);
  for (const [word, count] of words) {
    for (let end = 2; end <= word.length + 2; end++)
      add(`\0${word}\0`.slice(Math.max(0, end - 6), end), count ** power);
  }
  const ofLength = (length) => [...counts.keys()].filter((run) => run.length === length);
  for (let length = 6; length > 1; length--) {
    for (const run of ofLength(length)) add(run.slice(1), Math.min(counts.get(run), Math.sqrt(counts.get(run))));
  }

  const fitted = new Map([['', { probability: parameters.UNSEEN_LETTER, mean: 0, variance: 0, logZ: 0 }]]);
  const sum = (runs, part) => runs.reduce((total, run) => total + part(run), 0);
  const prior = (run) => fitted.get(run.slice(1)).probability;
  for (let length = 1; length <= 6; length++) {
    const all = ofLength(length);
    for (const context of new Set(all.map((run) => run.slice(0, -1)))) {
      const runs = all.filter((run) => run.startsWith(context));
      const exposure = parameters.FOLLOWER_EXPOSURE * runs.length;
      const rate = (run) => fittedRate(counts.get(run), exposure * prior(run), PRIOR_VARIANCE);
      const z = Math.max(0, 1 - sum(runs, prior)) + sum(runs, rate) / exposure;
      const total = sum(runs, (run) => counts.get(run));
      fitted.get(context).logZ = Math.log(z);
      for (const run of runs) {
        const probability = rate(run) / exposure / z;
        const mean = weightMean(counts.get(run), rate(run), PRIOR_VARIANCE);
        fitted.set(run, { probability, mean, variance: weightVariance(total * probability, PRIOR_VARIANCE), logZ: 0 });
      }
    }
  }

  const floor = 2 + parameters.SIZE_HANDICAP * Math.log(words.size) - Math.log(parameters.UNSEEN_LETTER);
  return new Map(
    [...fitted.keys()].map((run) => {
      let [cost, variance] = [floor, 0];
      for (let length = 0; length <= 6; length++) {
        const own = length <= run.length ? fitted.get(run.slice(run.length - length)) : undefined;
        if (own) cost += RUN_VALUES[length + 1] * own.logZ - RUN_VALUES[length] * own.mean;
        const opensWord = run.length > 1 && run.startsWith('\0');
        variance += RUN_VALUES[length] ** 2 * (own?.variance ?? (opensWord ? 0 : PRIOR_VARIANCE));
      }
      return [run, [cost, variance]];
    }),
  );
}

const fittedRuns = (words, fit) => plainProfile(mergeProfiles([finish(fitProfile(words, fit))])[0]);

const plainVariance = (posterior, n) =>
  (parameters.TEXT_NOISE +
    parameters.LETTER_NOISE * n +
    posterior * (parameters.POSTERIOR_FACTOR + parameters.LASTING_FACTOR * n)) /
  n ** 2;
const soften = (excess) => Math.min(255, excess, (excess >> 1) + 12, (excess >> 2) + 30, (excess >> 3) + 52);
const knownWords = ['en', 'la', 'fr', 'lv'].flatMap((code) =>
  paragraphs(code)[0]
    .toLowerCase()
    .match(/\p{L}+/gu),
);
const wordLists = fc.array(
  fc
    .oneof(fc.constantFrom(...knownWords), fc.stringMatching(/^[a-zāōæŋ]{1,20}$/))
    .filter((word) => !/(.)\1\1|^[ivx][mdclxvi]+$/.test(word)),
  {
    minLength: 1,
    maxLength: 30,
  },
);

describe('the WebAssembly', () => {
  // One block of rows alone; several with entries; and more than are summed at once.
  const inLatinLetters = library.filter(({ scripts }) => scripts.length === 1 && scripts[0].script === 'Latn');
  const several = 'en la fr de es it pt nl pl cs tr lv hu fi sv da nb nn ca'.split(' ');
  for (const codes of [['en', 'la', 'lv'], several, inLatinLetters.slice(0, 50).map(({ code }) => code)]) {
    it(`agrees with a plain version for ${codes.length} labels`, () => {
      const model = train([], codes);
      const profiles = model.candidates.map(({ builtIn }) => plainProfile(builtIn.scripts[0].column));
      fc.assert(
        fc.property(wordLists, (words) => {
          const expected = { costs: codes.map(() => 0), variances: codes.map(() => 0) };
          for (const word of words) {
            const unmarked = [...word].map((letter) => PLAIN_SPELLINGS.get(letter) ?? letter).join('');
            const marks = [...word].filter((letter) => PLAIN_SPELLINGS.has(letter)).length;
            const sums = profiles.map((profile) => {
              const [asSpelt, [cost, variance]] = [plainWord(profile, word), plainWord(profile, unmarked)];
              return [asSpelt, [cost + COST_UNITS * MARK_COST * marks, variance]].sort(
                (a, b) => a[0] - b[0] || a[1] - b[1],
              )[0];
            });
            const least = Math.min(...sums.map(([cost]) => cost));
            sums.forEach(([cost, variance], label) => {
              expected.costs[label] += soften(cost - least);
              expected.variances[label] += Math.min(255, variance);
            });
          }
          const evidence = model.evidence.read([{ start: 0, text: words.join('. ') }]);
          const tally = evidence.tally(0, evidence.count);
          assert.deepEqual(
            codes.map((_, label) => tally.cost(label)),
            expected.costs,
          );

          const n = words.join('').length + words.length;
          const means = expected.costs.map((cost) => -cost / COST_UNITS / n);
          const variances = expected.variances.map((sum) => plainVariance(sum / VARIANCE_UNITS, n));
          const [plain, standings] = [new Contest(codes.length).hold(means, variances), tally.contest()];
          for (const [name, values] of Object.entries(plain)) {
            values.forEach((value, label) => assert.ok(Math.abs(value - standings[name][label]) < 1e-12, name));
          }
        }),
        SEEDED,
      );
    });
  }

  it('gives each word the same evidence, whatever words it has met before', () => {
    const pairs = ['the rally', 'the Sally', 'the sally', 'the Rally', 'internationalisation', 'internationalisations'];
    const model = train([], ['en', 'la', 'fr']);
    for (const text of pairs.map((pair) => `at ${pair}`))
      assert.deepEqual(analyse(model, text), analyse(train([], ['en', 'la', 'fr']), text));
  });

  it('merges profiles without changing one', () => {
    const profiles = corpora('en', 'la', 'fr').map((each) => [...finish(trainProfiles(each)).values()][0]);
    assert.deepEqual(
      mergeProfiles(profiles).map(plainProfile),
      profiles.map((profile) => plainProfile(mergeProfiles([profile])[0])),
    );
  });

  it('counts words and fits their runs as a plain version does', () => {
    const text = paragraphs('la')
      .slice(0, 8)
      .join(' ')
      .toLowerCase()
      .replace(/[^a-z]+|\b[ivx][mdclxvi]+\b/g, ' ');
    const words = new Map();
    for (const word of text.trim().split(/ +/)) words.set(word, (words.get(word) ?? 0) + 1);
    const counted = new WordCounts().add(text);
    assert.deepEqual(new Map(counted.entries()), words);

    const [steps, expected] = [fittedRuns(counted, { power: 0.7 }), plainFit(words, 0.7)];
    assert.deepEqual(new Set(steps.keys()), new Set(expected.keys()));
    for (const [run, nats] of expected) {
      [COST_UNITS, VARIANCE_UNITS].forEach((units, part) => {
        let total = ORIGIN;
        for (let start = 0; start <= run.length; start++) total += steps.get(run.slice(start))[part];
        assert.ok(Math.abs(total - Math.max(0, nats[part] * units)) < 0.501, JSON.stringify(run));
      });
    }
  });

  it('counts shorter runs when there would be too many, and keeps only those worth it on request', () => {
    const words = new WordCounts().add(paragraphs('la').join(' '));
    const [all, shorter, worthy] = [{}, { mostRuns: 5000 }, { leastGain: 2 }].map((fit) => [
      ...fittedRuns(words, { power: 1, ...fit }).keys(),
    ]);
    const longest = Math.max(...shorter.map(({ length }) => length));
    assert.ok(all.length > 5000 && shorter.length <= 5000);
    assert.deepEqual(new Set(shorter), new Set(all.filter(({ length }) => length <= longest)));
    const kept = new Set(worthy);
    assert.ok(kept.size < all.length / 2 && kept.has('\0et\0'));
    assert.ok(worthy.every((run) => kept.has(run.slice(1)) && kept.has(run.slice(0, -1))));
  });

  it('retrains to the same scores as training anew, and leaves earlier models as they were', () => {
    const text = `${LATIN} ${FRENCH} ${ENGLISH} Rōma`;
    const trainer = new Trainer(library);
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

  it('scores the same after its word cache has gone round, and after it has grown', () => {
    const codes = library.map(({ code }) => code);
    const text = library.flatMap((language) => language.samples()).join('\n');
    const model = train([], codes);
    const [first, ...later] = [0, 1, 2].map(() => analyse(model, text));
    for (const each of later) assert.deepEqual(each, first);
    assert.deepEqual(analyse(model, LATIN), analyse(train([], codes), LATIN));
  });

  it('loads a table again if reading it failed part of the way', () => {
    const read = readerOf(languageBytes());
    let readsLeft = Infinity;
    const failing = (position, into) => (readsLeft-- === 0 ? assert.fail('unreadable') : read(position, into));
    const model = finish(lineup([], ['en', 'la'], new Trainer(openLibrary(failing))).model('sequences'));
    readsLeft = 20;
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
