import assert from 'node:assert/strict';
import { buildChart } from '../../../src/editor/views/chart-content';
import { newMemory } from '../editor/support';

const posterior = (label, mean, probability) => ({ label, mean, sd: 0.25, probability });
const stretch = (start, label) => ({ ...posterior(label, 0.5, 0.9), start, end: start + 10, letters: 8 });

function chartOf(score = {}, explanation = {}, memory = newMemory()) {
  return buildChart(
    {
      verdict: 'match',
      label: 'la',
      labels: [posterior('la', 0.73, 0.998), posterior('en', -0.73, 0.002)],
      shares: [{ label: 'la', share: 1 }],
      letters: 1200,
      model: 'sequences',
      noiseless: false,
      ...score,
    },
    { unit: 'word', rival: 'en', contributions: [], samples: [], map: [], ...explanation },
    ({ start }) => ({ lines: `line ${start}`, excerpt: '' }),
    memory,
  );
}

describe("the chart's content", () => {
  it('gives a match its name, probability and score', () => {
    const detail = 'Score 0.73 ± 0.25, from 1,200 letters';
    assert.deepEqual(chartOf().headline, { title: 'Latin', figure: '99%', detail, mixed: false, shares: [] });
  });

  it('tells of a scrap in another language, although the text is a match', () => {
    const { title, mixed, shares } = chartOf({
      shares: [
        { label: 'la', share: 0.97 },
        { label: 'en', share: 0.03 },
      ],
    }).headline;
    assert.deepEqual(
      [title, mixed, ...shares.map(({ name, share }) => `${name} ${share.text}`)],
      ['Latin', false, 'Latin 97%', 'English 3%'],
    );
  });

  for (const verdict of ['uncertain', 'unknown']) {
    it(`keeps the label and its probability out of the title when the verdict is ${verdict}`, () => {
      const { title, figure, detail } = chartOf({ verdict }).headline;
      assert.match(title, new RegExp(`^${verdict}`, 'i'));
      assert.equal(figure, undefined);
      assert.match(detail, /Latin/);
    });
  }

  it('holds no sd and no percentage for a noiseless model', () => {
    const chart = chartOf({ noiseless: true }, { map: [stretch(0, 'la')] });
    assert.doesNotMatch(JSON.stringify(chart), /[%±]/);
    assert.deepEqual(
      [...chart.leaders, ...chart.map].map(({ sd }) => sd),
      [0, 0, 0],
    );
  });

  it('draws four of many labels, and lists the rest', () => {
    const labels = Array.from({ length: 75 }, (_, index) => posterior(`Author ${index}`, -index, 1 / 75));
    const { leaders, others } = chartOf({ labels });
    assert.equal(leaders.length, 4);
    assert.deepEqual(
      [...leaders, ...others].map(({ name }) => name),
      labels.map(({ label }) => label),
    );
  });

  it('gives a label one hue in all its parts, and the same in the next chart', () => {
    const shares = [
      { label: 'en', share: 0.5 },
      { label: null, share: 0.3 },
      { label: 'la', share: 0.2 },
    ];
    const memory = newMemory();
    const chart = chartOf({ verdict: 'mixed', shares }, { map: [stretch(0, 'la'), stretch(10, null)] }, memory);
    const hues = (named) => named.map(({ name, hue }) => `${name} ${hue}`);
    assert.deepEqual(hues(chart.headline.shares), ['English 1', 'Unknown 2', 'Latin 3']);
    assert.deepEqual(hues(chart.leaders), ['Latin 3', 'English 1']);
    assert.deepEqual(hues(chart.map), ['Latin 3', 'Unknown 2']);
    assert.deepEqual(hues(chartOf({}, {}, memory).leaders), ['Latin 3', 'English 1']);
  });

  it('sorts words to their sides, heaviest first, with digits enough for small weights', () => {
    const weights = { et: 0.004, cum: 0.001, a: 0, in: -0.0005, the: -0.002 };
    const contributions = Object.entries(weights).map(([text, weight]) => ({ text, weight, count: 1 }));
    const sides = chartOf({}, { contributions }).sides.map(({ name, items }) => [
      name,
      ...items.map(({ text, weight }) => `${text} ${weight.text} ${weight.value}`),
    ]);
    assert.deepEqual(sides, [
      ['English', 'the 0.0020 0.5', 'in 0.0005 0.125'],
      ['Latin', 'et 0.0040 1', 'cum 0.0010 0.25'],
    ]);
  });

  it('sets a lone label against something else', () => {
    const contributions = [{ text: 'et', weight: 1, count: 1 }];
    const { sides } = chartOf({ labels: [posterior('la', 1, 0.9)] }, { rival: null, contributions });
    assert.deepEqual(
      sides.map(({ name }) => name),
      ['Something else', 'Latin'],
    );
  });
});
