import fc from 'fast-check';
import assert from 'node:assert/strict';
import { bellCurve, LEAST_SD, mapScale, scoreScale, windowAfterKey } from '../../../src/webview/chart/geometry';

const leader = (mean, sd, ownSamples = []) => ({ mean, sd, ownSamples, otherSamples: [] });
const pointsOf = (path) => [...path.matchAll(/[ML]([^,]+),([^MLZ]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);

/** The area inside a closed path, by the shoelace formula. */
function areaOf(path) {
  const points = pointsOf(path);
  const cross = ([x, y], index) => x * points.at(index - 1)[1] - y * points.at(index - 1)[0];
  return Math.abs(points.map(cross).reduce((sum, term) => sum + term, 0)) / 2;
}

describe("the chart's geometry", () => {
  for (const [mean, beyondZero] of [
    [0, 0.5],
    [1, 0.8413],
    [-1, 0.1587],
    [-5, 0],
  ]) {
    it(`shades ${beyondZero} of a curve whose mean is ${mean} sd`, () => {
      const x = scoreScale([leader(-5, 1), leader(5, 1)]);
      const { whole, positive } = bellCurve(leader(mean, 1), x);
      assert.ok(Math.abs(areaOf(positive) / areaOf(whole) - beyondZero) < 0.005);
    });
  }

  it('widens a hairline, but never shades one that is clear of zero', () => {
    const { whole, positive } = bellCurve(leader(-0.001, 1e-6), scoreScale([leader(0, 1)]));
    const xs = pointsOf(whole).map(([x]) => x);
    assert.ok(Math.max(...xs) - Math.min(...xs) > 6 * LEAST_SD);
    assert.equal(positive, '');
  });

  it('lets a stray sample fall off the axis', () => {
    const x = scoreScale([leader(1, 0.1, [...Array(99).fill(1), 1000])]);
    assert.ok(x(1) > 0.5 && x(1000) > 1);
  });

  it('lets a label in another script, and its samples, fall off the axis', () => {
    const contenders = [leader(0.6, 0.06, [0.5, 0.7]), leader(-0.6, 0.06, [0.8])];
    const withGreek = [{ ...contenders[0], otherSamples: [-7, -7] }, contenders[1], leader(-9, 0.05, [7, 7])];
    assert.deepEqual(scoreScale(withGreek).domain(), scoreScale(contenders).domain());
  });

  it('keeps a label on the axis that is only far beside two close leaders', () => {
    assert.ok(scoreScale([leader(0.01, 0.01), leader(-0.01, 0.01), leader(-0.9, 0.01)])(-0.9) > 0);
  });

  it("keeps zero, the leader, the map's means and every curve inside the picture", () => {
    const figure = (min) => fc.integer({ min, max: 1e6 }).map((thousandths) => thousandths / 1000);
    const leaders = fc.array(fc.tuple(figure(-1e6), figure(0)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(leaders, (pairs) => {
        const all = pairs.map(([mean, sd]) => leader(mean, sd));
        const [x, y] = [scoreScale(all), mapScale(all)];
        const places = all.flatMap((each) => [y(each.mean), ...pointsOf(bellCurve(each, x).whole).flat()]);
        assert.ok([x(0), x(all[0].mean), y(0), ...places].every((place) => place >= 0 && place <= 1));
      }),
      { seed: 1, examples: [[[[0, 0]]]] },
    );
  });
});

describe('keys on the document map', () => {
  const map = [...'aabbba'].map((name) => ({ name, hue: 1 }));
  const fromEach = (key) => map.map((_, from) => windowAfterKey(key, from, map));

  it('step by one, and stop at the ends', () => {
    assert.deepEqual(fromEach('ArrowRight'), [1, 2, 3, 4, 5, 5]);
    assert.deepEqual(fromEach('ArrowLeft'), [0, 0, 1, 2, 3, 4]);
  });

  it('page to where the language changes', () => {
    assert.deepEqual(fromEach('PageDown'), [2, 2, 5, 5, 5, 5]);
    assert.deepEqual(fromEach('PageUp'), [0, 0, 0, 2, 2, 2]);
  });

  it('leave Tab to the browser', () => {
    assert.equal(windowAfterKey('Tab', 0, map), undefined);
  });
});
