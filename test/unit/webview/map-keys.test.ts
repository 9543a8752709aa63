import assert from 'node:assert/strict';
import { stretchAfterKey } from '../../../src/webview/chart/map-keys';

describe('keys on the document map', () => {
  const map = [...'aabbba'].map((name) => ({ name, hue: 1 }));
  const fromEach = (key) => map.map((_, from) => stretchAfterKey(key, from, map));

  it('step by one, and stop at the ends', () => {
    assert.deepEqual(fromEach('ArrowRight'), [1, 2, 3, 4, 5, 5]);
    assert.deepEqual(fromEach('ArrowLeft'), [0, 0, 1, 2, 3, 4]);
  });

  it('page to where the language changes', () => {
    assert.deepEqual(fromEach('PageDown'), [2, 2, 5, 5, 5, 5]);
    assert.deepEqual(fromEach('PageUp'), [0, 0, 0, 2, 2, 2]);
  });

  it('leave Tab to the browser', () => {
    assert.equal(stretchAfterKey('Tab', 0, map), undefined);
  });
});
