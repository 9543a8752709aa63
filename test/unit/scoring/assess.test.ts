import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { assess } from '../../../src/scoring/evaluation/assess';
import { drawPieces, piecesOf } from '../../../src/scoring/held-out';
import { describeAssessment, describeVarieties } from '../../../src/scoring/wording';
import { corpora, corpus, ENGLISH, halvesOf, lineup, paragraphs } from './support';

const assessed = (label, own, languages?, model = 'sequences') => finish(assess(lineup(own, languages), model, label));

describe('assessing a label', () => {
  it('finds a distinct label right, also when it is one long sample', () => {
    const own = [corpus('Latin', [paragraphs('la').slice(0, 20).join(' ')]), ...corpora('en', 'fr')];
    const assessment = assessed('Latin', own);
    assert.ok(assessment.tested > 20 && assessment.accuracy > 0.9, JSON.stringify(assessment));
    assert.match(
      describeAssessment(assessment),
      /^In a test, \d+% of its sentences were recognised\. It needs no more text\.$/,
    );
    assert.ok(assessed('Latin', own, undefined, 'letters').accuracy > 0.7);
  });

  it('names the label that it cannot be told from', () => {
    const { accuracy, takenFor, moreText } = assessed('half0', [...halvesOf('la'), ...corpora('en')]);
    assert.ok(accuracy < 0.7);
    assert.deepEqual([takenFor.label, moreText], ['half1', 'unclear']);
  });

  it('says that more will not help, once there is much text and no difference', () => {
    const words = paragraphs('la').join(' ').split(' ');
    let state = 1;
    const word = () => words[(state = (state * 48271) % 2147483647) % words.length];
    const own = ['a', 'b'].map((label) =>
      corpus(
        label,
        Array.from({ length: 450 }, () => Array.from({ length: 5 }, word).join(' ')),
      ),
    );
    assert.equal(assessed('a', own).moreText, 'futile');
  });

  it('names the built-in language that it takes sentences from', () => {
    const assessment = assessed('mine', [corpus('mine', paragraphs('la'))], ['la', 'en']);
    assert.equal(assessment.takesFrom.label, 'la');
    assert.match(
      describeAssessment(assessment),
      /but .*\d+% of Latin sentences were mistaken for it\. Add .* to Latin\.$/,
    );
  });

  it('asks for more below a page, and does not test a lone sentence', () => {
    const few = [corpus('fr', paragraphs('fr').slice(0, 3)), corpus('en', [ENGLISH]), ...corpora('ru')];
    assert.equal(assessed('fr', few).moreText, 'helps');
    assert.match(describeAssessment(assessed('en', few)), /too little text/);
    assert.throws(() => assessed('de', few), /"de" has no words/);
  });

  it('tests a lone label against an unknown language', () => {
    assert.ok(assessed('la', corpora('la')).accuracy > 0.9);
  });
});

describe('text added to a label', () => {
  const addedTo = (label, earlier, added) => {
    const where = { path: `${label}.txt`, count: added.length };
    return finish(assess(lineup([corpus(label, [...earlier, ...added]), ...corpora('fi')]), 'sequences', label, where));
  };
  const [english, portuguese, galician] = ['en', 'pt', 'gl'].map((code) => paragraphs(code).slice(0, 4));

  it('is a misfiled if the earlier text, or else the name, is plainly of another language', () => {
    assert.match(describeAssessment(addedTo('Pessoa', portuguese, english)), /^But the text reads as English\. Undo/);
    assert.equal(addedTo('pt-PT', [], english).misfiled, 'en');
  });

  it('is none in a new label, in a close language, or in one that is not built in', () => {
    const invented = ['Zhuqa velth orrinkai sef qaloth, mirr duvaq ezhen tolqua. Ovesh kaiqu rrentho zaq vuuleth.'];
    assert.equal(addedTo('Dickens', [], english).misfiled, undefined);
    assert.equal(addedTo('pt-PT', portuguese, galician).misfiled, undefined);
    assert.equal(addedTo('en', english, invented).misfiled, undefined);
    assert.equal(addedTo('de', english.slice(0, 2), english.slice(2)).misfiled, undefined);
  });
});

describe('an uncertain verdict', () => {
  const described = (...labels) =>
    describeVarieties({ verdict: 'uncertain', labels: labels.map(([label, probability]) => ({ label, probability })) });

  it('names the language if the doubt is only between its varieties', () => {
    assert.match(described(['pt-BR', 0.55], ['pt-PT', 0.3], ['pt', 0.12], ['gl', 0.03]), /^It is Portuguese \(97%\)/);
    assert.equal(described(['pt-BR', 0.55], ['gl', 0.45]), undefined);
    assert.equal(described(['Caesar', 0.55], ['Cicero', 0.45]), undefined);
    assert.equal(described(['pt', 0.95], ['gl', 0.05]), undefined);
  });
});

describe('held-out text', () => {
  it('is cut without losing a letter, with or without sentence ends and spaces', () => {
    for (const text of [paragraphs('en').join(' '), 'word '.repeat(300), '𠀀文'.repeat(700)]) {
      const pieces = [...piecesOf(text)];
      assert.ok(pieces.length > 4 && pieces.every((piece) => !/\p{Cs}/u.test(piece)));
      assert.equal(pieces.join('').replace(/\s/g, ''), text.replace(/\s/g, ''));
    }
  });

  it('is drawn alike whatever the order of the samples, and their copies', () => {
    const words = [
      ...new Set(
        paragraphs('la')
          .join(' ')
          .match(/\p{L}+/gu),
      ),
    ];
    const drawn = drawPieces(corpus('la', words), 3000);
    assert.ok(drawn.length > 300 && drawn.length < words.length);
    assert.deepEqual(drawPieces(corpus('la', [...words, ...words].reverse()), 3000), drawn);
  });
});
