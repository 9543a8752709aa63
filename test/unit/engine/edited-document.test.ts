import fc from 'fast-check';
import assert from 'node:assert/strict';
import { EditedDocument } from '../../../src/engine/edited-document';
import { readProse } from '../../../src/formats/read-prose';
import { maskedText } from '../formats/support';
import { analyse, FRENCH, GERMAN, paragraphs, train } from '../scoring/support';

const page = ['en', 'fr', 'de', 'ru'].flatMap((code) => paragraphs(code).slice(0, 12)).join('\n\n');
const LONG = Array.from({ length: 6 }, (_, part) => `# Part ${part}\n\n${page}`).join('\n\n');

/** Some of these change how all the text after them reads. */
const typed = fc.constantFrom('', 'e', ' ', '\n\n', ` ${FRENCH} `, '\n```\n', '\n\n<!-- ', ' -->', '---\n', '`', page);
const edit = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 1, 40, 40_000), typed);
const changes = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 6, maxLength: 12 });

/** Calls `compare` with the document and its text after each change. */
function type(format, batches, compare) {
  let text = LONG;
  const document = new EditedDocument(format);
  document.edit([{ start: 0, end: 0, text }]);
  compare(document, text);
  for (const batch of batches) {
    const edits = batch.map(([place, removed, added]) => {
      const start = place % (text.length + 1);
      const end = Math.min(text.length, start + removed);
      text = text.slice(0, start) + added + text.slice(end);
      return { start, end, text: added };
    });
    document.edit(edits);
    compare(document, text);
  }
}

describe('a long document that is being edited', () => {
  for (const format of ['markdown', 'plain', 'html']) {
    it(`has the text and the prose of a fresh copy, as ${format}`, () => {
      const compare = (document, text) => {
        assert.equal(maskedText(document.prose(), text), maskedText(readProse(text, format), text));
        assert.equal(document.text, text);
      };
      fc.assert(
        fc.property(changes, (batches) => type(format, batches, compare)),
        { seed: 5, numRuns: 8 },
      );
    });
  }

  for (const format of ['markdown', 'plain']) {
    it(`scores as the command line scores its text, as ${format}`, () => {
      const [model, fresh] = [0, 1].map(() => train([], ['en', 'fr', 'de', 'ru', 'uk']));
      let turn = 0;
      const compare = (document, text) => {
        if (++turn % 5 === 0) analyse(model, GERMAN);
        assert.deepEqual(model.analyse(document.prose(), { document }), fresh.analyse(readProse(text, format)));
      };
      fc.assert(
        fc.property(changes, (batches) => type(format, batches, compare)),
        { seed: 6, numRuns: 8 },
      );
    });
  }

  it('scores a title above a long block of code as it scores the title', () => {
    const model = train([]);
    const document = new EditedDocument('markdown');
    document.edit([{ start: 0, end: 0, text: `# Getting Started\n\n\`\`\`\n${'run(1);\n'.repeat(3000)}\`\`\`\n` }]);
    const { score } = analyse(model, 'Getting Started');
    assert.deepEqual(model.analyse(document.prose(), { document }).score, score);
    assert.deepEqual(model.analyse(readProse(document.text, 'markdown')).score, score);
  });

  it('is scored in steps, even if it is one line, and keeps the work of a run that is abandoned', () => {
    const model = train([], ['en', 'fr']);
    const stepsIn = (task) => [...task].length;
    assert.ok(stepsIn(model.analyseInSteps(readProse(`${FRENCH} `.repeat(9000), 'plain'))) > 10);
    const prose = readProse(Array.from({ length: 9000 }, (_, at) => `${at}. ${FRENCH}\n\n`).join(''), 'plain');
    const [all, document] = [stepsIn(model.analyseInSteps(prose)), {}];
    const abandoned = model.analyseInSteps(prose, { document });
    for (let step = 0; step < all / 2; step++) abandoned.next();
    assert.ok(all > 100 && stepsIn(model.analyseInSteps(prose, { document })) < 0.6 * all);
  });
});
