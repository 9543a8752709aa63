import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { evaluate } from '../../../src/scoring/evaluation/evaluate';
import { calibrationErrorOf } from '../../../src/scoring/evaluation/report';
import {
  corpora,
  corpus,
  ENGLISH,
  FRENCH,
  LATIN,
  lineup,
  paragraphs,
  score,
  sentencesOf,
  withParameters,
} from './support';

const reportOn = (own, languages?) => finish(evaluate(lineup(own, languages), 'sequences'));

describe('the corpus report', () => {
  it('lists mislabelled samples, with their place and likely label', () => {
    const report = reportOn(
      [corpus('en', [...paragraphs('en'), LATIN]), corpus('Latin', [FRENCH, ...paragraphs('la')]), ...corpora('fr')],
      ['la'],
    );
    const suspects = report.suspects
      .map(({ label, likely, sample }) => [label, likely, sample.text, sample.path])
      .sort();
    assert.deepEqual(suspects, [
      ['Latin', 'fr', FRENCH, 'Latin.txt'],
      ['en', 'Latin', LATIN, 'en.txt'],
    ]);
    assert.equal(
      report.confusion.reduce((sum, { count }) => sum + count, 0),
      report.tested,
    );
    assert.ok(report.lengths[0].accuracy < report.lengths.at(-1).accuracy);
  });

  it('never tests on what it trained on, copies included', () => {
    const halves = [0, 1].map((half) => sentencesOf(paragraphs('la')).filter((_, at) => at % 2 === half));
    const { accuracy, labels } = reportOn(halves.map((texts, half) => corpus(`half${half}`, [...texts, ...texts])));
    assert.ok(accuracy < 0.65, String(accuracy));
    assert.match(labels[0].advice, /often taken for half1/);
  });

  it('says which labels need more text', () => {
    const { labels } = reportOn([
      corpus('en', [ENGLISH]),
      corpus('fr', paragraphs('fr').slice(0, 3)),
      ...corpora('la'),
    ]);
    assert.match(labels[0].advice, /One sentence cannot be tested/);
    assert.match(labels[1].advice, /Add text up to a page/);
    assert.equal(labels[2].advice, null);
  });

  it('tests a label of one long sample on its sentences, and calls none of them a suspect sample', () => {
    const long = corpus('long', [[...paragraphs('la').slice(0, 20), FRENCH, FRENCH].join(' ')]);
    const { labels, confusion, suspects } = reportOn([long, ...corpora('fr')]);
    const { samples, tested, accuracy } = labels.find(({ label }) => label === 'long');
    assert.ok(samples === 1 && tested > 20 && accuracy > 0.9);
    assert.ok(confusion.some(({ actual, predicted }) => actual === 'long' && predicted === 'fr'));
    assert.deepEqual(suspects, []);
  });

  it('tests the built-in languages that a label takes sentences from', () => {
    const { labels, neighbours, confusion } = reportOn([corpus('mine', paragraphs('la'))], ['la', 'ru']);
    assert.deepEqual([...new Set(neighbours.map(({ actual }) => actual))], ['la']);
    assert.match(labels[0].advice, /It takes \d+% of the sentences tested in built-in Latin/);
    assert.ok(confusion.every(({ actual }) => actual === 'mine'));
  });

  it('needs corpora', () => {
    assert.throws(() => reportOn([]), /no corpora to report on/);
  });

  it('measures calibration as the weighted gap in each bin', () => {
    const answers = [
      [0.9, true],
      [0.9, false],
      [0.5, true],
      [0.5, false],
    ].map(([probability, right]) => ({ probability, right }));
    assert.ok(Math.abs(calibrationErrorOf(answers) - 0.2) < 1e-12);
  });
});

describe('a sentence that is added to a built-in language', () => {
  const added = () => lineup([corpus('en', ['The committee will meet again on Friday.'])], ['en', 'fr']);

  it('needs no more text', () => {
    assert.equal(finish(evaluate(added(), 'sequences')).labels[0].advice, null);
  });

  it('lends its words at a price, so that it does not make the language fit any odd word', () => {
    const odd = 'Tha mun get thissen ome, tha looks fair jiggered';
    const lead = () => score(finish(added().model('sequences')), odd).labels.find(({ label }) => label === 'en').mean;
    assert.ok(lead() < withParameters('words', { wordsInPage: 1 }, lead));
  });
});
