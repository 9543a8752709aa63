import fc from 'fast-check';
import assert from 'node:assert/strict';
import { InputError } from '../../../../src/base/errors';
import { spellCheckerEdits } from '../../../../src/checking/spell-checkers/edits';
import { malformedSources } from '../../formats/support';
import { tell } from './support';

describe('spellCheckerEdits', () => {
  it('gives edits in order that never overlap, or refuses, whatever the text', () => {
    const requests = fc.record({
      checker: fc.constantFrom('cspell', 'ltex'),
      format: fc.constantFrom('markdown', 'latex', 'rst', 'org', 'bibtex', 'xml', 'vtt', 'java', 'python'),
      source: malformedSources,
    });
    const property = fc.property(requests, fc.nat(), fc.nat(), (request, place, length) => {
      const { length: size } = request.source;
      const start = place % (size + 1);
      const passage = { start, end: start + (length % (size - start + 1)) };
      let edits;
      try {
        edits = spellCheckerEdits({ ...request, passage, language: 'fr', surroundingLanguage: 'en' });
      } catch (error) {
        return assert.ok(error instanceof InputError);
      }
      const offsets = [0, ...edits.flatMap((edit) => [edit.start, edit.end]), size];
      assert.deepEqual(
        offsets,
        offsets.toSorted((one, other) => one - other),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('refuses a passage of white space, whose two comments would collide', () => {
    assert.throws(() => tell('ltex', 'markdown', 'One « »  two', 'fr', 'en'), /passage is empty/);
  });

  it('copes with a table whose last row ends the file', () => {
    assert.equal(tell('ltex', 'markdown', '| «Un» |', 'fr'), '<!-- LTeX: language=fr -->\n| Un |');
  });
});
