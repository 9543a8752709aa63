import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import assert from 'node:assert/strict';
import { holdContest } from '../../../src/gp/contest';
import { probabilityPositive } from '../../../src/gp/odds';
import { fittedRate, weightMean } from '../../../src/gp/poisson-weight';

describe('a contest of Gaussians', () => {
  it('gives two contestants Φ(mean/sd)', () => {
    const { leads, sds, probabilities } = holdContest(Float64Array.of(1, 0), Float64Array.of(0.5, 0.5));
    assert.deepEqual([...leads, ...sds], [1, -1, 1, 1]);
    assert.ok(Math.abs(probabilities[0] - 0.841344746) < 1e-9);
  });

  it('has the Φ of a library, far into its tails', () => {
    for (let z = -6.75; z < 6.8; z += 1 / 64) {
      const expected = normalCdf(z, 0, 1);
      assert.ok(Math.abs(probabilityPositive(3 * z, 3) - expected) < Math.min(1e-14, 1e-8 * expected), `z = ${z}`);
    }
  });

  it('shares the probability among equals, even with no variance', () => {
    const { probabilities } = holdContest(Float64Array.of(2, 2, -5), new Float64Array(3));
    assert.deepEqual([...probabilities], [0.5, 0.5, 0]);
  });
});

describe('a Poisson weight', () => {
  it('is the root of c − E·eʷ − w/τ²', () => {
    for (const count of [0.3, 1, 2, 7, 33, 500, 1e6]) {
      for (const expected of [1e-9, 1e-6, 0.01, 0.2, 1, 5, 40]) {
        let [low, high] = [-40, 40];
        while (high - low > 1e-6) {
          const middle = (low + high) / 2;
          if (count - expected * Math.exp(middle) - middle / 2 > 0) low = middle;
          else high = middle;
        }
        assert.ok(
          Math.abs(weightMean(count, fittedRate(count, expected, 2), 2) - low) < 0.005,
          `c = ${count}, E = ${expected}`,
        );
      }
    }
  });
});
