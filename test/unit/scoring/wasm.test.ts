import fc from 'fast-check';
import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { COST_UNITS, MARK_COST } from '../../../src/scoring/sequences/parameters';
import { arraysOf, mergeProfiles, ORIGIN } from '../../../src/scoring/sequences/profile';
import { countRuns } from '../../../src/scoring/sequences/train/run-counts';
import { Scratch } from '../../../src/scoring/sequences/train/scratch';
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
  LATIN,
  library,
  lineup,
  paragraphs,
  SEEDED,
  train,
} from './support';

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
  // One block of dense rows, and several blocks with sparse entries.
  for (const codes of [['en', 'la', 'lv'], 'en la fr de es it pt nl pl cs tr lv hu fi sv da nb nn ca'.split(' ')]) {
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
          const { costs, variances, foreignCost } = evidence.tally(0, evidence.count, model.evidence.newTally());
          assert.deepEqual(
            [[...costs].map((cost) => cost + foreignCost), [...variances]],
            [expected.costs, expected.variances],
          );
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

  it('counts words and runs as a plain version does', () => {
    const text = paragraphs('la')
      .join(' ')
      .toLowerCase()
      .replace(/[^a-z]+|\b[ivx][mdclxvi]+\b/g, ' ');
    const words = new Map();
    for (const word of text.trim().split(/ +/)) words.set(word, (words.get(word) ?? 0) + 1);
    const counted = new WordCounts().add(text);
    assert.deepEqual(new Map(counted.entries()), words);

    const expected = new Map();
    for (const [word, count] of words) {
      for (let end = 2; end <= word.length + 2; end++) {
        const run = `\0${word}\0`.slice(Math.max(0, end - 6), end);
        expected.set(run, (expected.get(run) ?? 0) + count ** 0.7);
      }
    }
    const { size, parents, letters, counts } = finish(countRuns(counted, new Scratch()));
    const spell = (run) => (run === 0 ? '' : spell(parents[run]) + String.fromCharCode(letters[run]));
    assert.deepEqual(
      new Map([...counts.slice(0, size)].flatMap((count, run) => (count > 0 ? [[spell(run), count]] : []))),
      expected,
    );
  });

  it('counts shorter runs when there would be too many, and still every letter', () => {
    const words = new WordCounts().add(paragraphs('la').join(' '));
    const [all, fewer] = [undefined, 5000].map((mostRuns) => finish(countRuns(words, new Scratch(), { mostRuns })));
    const total = ({ counts }) => Math.round(counts.reduce((sum, count) => sum + count));
    assert.ok(all.size > 5000 && fewer.size <= 5000);
    assert.equal(total(fewer), total(all));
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
