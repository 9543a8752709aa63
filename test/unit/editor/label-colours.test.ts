import fc from 'fast-check';
import assert from 'node:assert/strict';
import { colourLabels, COLOURS, GREY } from '../../../src/editor/label-colours';
import { newMemory } from './support';

/** Gives the colours of one text after another, in one workspace. */
function newWorkspace() {
  const memory = newMemory();
  return (present, { probability = 1, rivals = [] } = {}) =>
    [...present, ...rivals].map(colourLabels(memory, { present, probability, rivals }));
}

const LABELS = ['en', 'la', 'fr', null, '__proto__', 'Caesar', 'de', 'es', 'it', 'ru'];
const texts = (labels) => fc.array(fc.shuffledSubarray(labels, { minLength: 1 }));

describe("labels' colours", () => {
  it('stay the same from text to text, whatever the shares, while there are colours enough', () => {
    const property = fc.property(texts(LABELS.slice(0, COLOURS.length)), (all) => {
      const coloursOf = newWorkspace();
      const met = all.flatMap((labels) => coloursOf(labels).map((colour, at) => `${labels[at]} ${colour}`));
      assert.equal(new Set(met).size, new Set(all.flat()).size);
    });
    fc.assert(property, { seed: 1 });
  });

  it("differ among a text's six largest labels, however many have been met", () => {
    const property = fc.property(texts(LABELS), (all) => {
      const coloursOf = newWorkspace();
      for (const labels of all) {
        const colours = coloursOf(labels);
        assert.ok(colours.every((colour) => COLOURS.includes(colour)));
        assert.equal(new Set(colours.slice(0, COLOURS.length)).size, Math.min(labels.length, COLOURS.length));
        assert.deepEqual(coloursOf(labels), colours);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('lends the newer of two labels of one colour another, only where they meet', () => {
    const coloursOf = newWorkspace();
    assert.deepEqual(
      [...'abcdefg'].flatMap((label) => coloursOf([label])),
      [1, 2, 3, 4, 5, 6, 6],
    );
    assert.deepEqual(coloursOf(['g', 'f']), [5, 6]);
    assert.deepEqual(coloursOf(['g', 'a']), [6, 1]);
  });

  it('are not used up by guesses', () => {
    const coloursOf = newWorkspace();
    for (const label of ['cy', 'nl', 'fi']) assert.deepEqual(coloursOf([label], { probability: 0.3 }), [1]);
    assert.deepEqual(coloursOf(['en', 'cy']), [1, 2]);
  });

  it('show a rival in its own colour, or else in grey', () => {
    const coloursOf = newWorkspace();
    coloursOf(['en']);
    assert.deepEqual(coloursOf(['la'], { rivals: ['it', 'en'] }), [2, GREY, 1]);
  });
});
