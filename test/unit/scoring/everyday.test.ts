import assert from 'node:assert/strict';
import { finish } from '../../../src/base/task';
import { WorkerState } from '../../../src/engine/worker';
import { preferredAmong } from '../../../src/scoring/candidates';
import { describePreference, describeScore } from '../../../src/scoring/wording';
import { plainProse } from '../../../src/text/prose';
import { CROATIAN_OR_BOSNIAN } from '../../texts';
import { builtIns, corpus, ENGLISH, FINNISH, FRENCH, GERMAN, score, train } from './support';

const all = train([]);
const preferring = (names, text, model = all) =>
  model.analyse(plainProse(text), { preferred: preferredAmong(model.candidates, names) }).score;

describe('preferred languages', () => {
  it('decide a word that several languages have, and the score says so', () => {
    const found = ['es', 'it', 'pt', 'ro'].map((code) => preferring([code], 'casa'));
    assert.deepEqual(
      found.map(({ label }) => label),
      ['es', 'it', 'pt', 'ro'],
    );
    const alone = score(all, 'casa').label;
    for (const each of found) assert.equal(each.withoutPreference, each.label === alone ? undefined : alone);
    assert.match(describePreference(found[3]), /^A preference for Romanian decided this/);
  });

  it('are no filter: a sentence of another language still wins', () => {
    for (const [text, label] of [
      [FINNISH, 'fi'],
      [FRENCH, 'fr'],
    ]) {
      const found = preferring(['en', 'de'], text);
      assert.deepEqual([found.verdict, found.label, found.withoutPreference], ['match', label, undefined]);
    }
  });

  it('do not make an unknown text known', () => {
    assert.equal(preferring(['en'], FINNISH, train([], ['en', 'la'])).verdict, 'unknown');
  });

  it('are named by any tag, name or label', () => {
    const model = train([corpus('pt-BR', [FRENCH]), corpus('verse', [ENGLISH])], ['pt', 'nb', 'nn', 'de']);
    const named = (...names) =>
      [...preferredAmong(model.candidates, names)].map((index) => model.candidates[index].label);
    assert.deepEqual(named('Portuguese', 'verse'), ['pt', 'pt-BR', 'verse']);
    assert.deepEqual(named('no', 'de-AT', 'fr'), ['de', 'nb', 'nn']);
    assert.throws(() => named('Germn'), /"Germn" is neither a language nor a label/);
  });

  it("take in a selection's document, where the editor asks", () => {
    const worker = new WorkerState(builtIns);
    const ask = (name, input) => finish(worker.answer({ type: 'request', id: 0, detector: '', name, input }));
    ask('load', { files: [] });
    const source = { text: `Kind ${GERMAN}`, format: 'plain' };
    const labelWith = (preference) =>
      ask('score', { source, selections: [{ start: 0, end: 4 }], model: 'sequences', preference }).label;
    assert.equal(labelWith({ assumed: ['path', 'en'] }), 'en');
    assert.equal(labelWith({ named: ['fi'], followsDocument: true }), 'de');
  });
});

// None of these texts is in corpora/.
describe('everyday text', () => {
  const TEXTS = {
    pcm: 'Abeg no vex, I no fit come today because my pikin no well and dem never bring light.',
    sco: 'Ah dinnae ken whaur the bairns hae gane, but they maun be hame afore it gets daurk.',
    gsw: 'Mir händ geschter de ganz Aabig uf em Balkon ghocket und nüüt gmacht.',
    kw: 'Ny wonn vy ple’ma ow alhwedhow, mes yth esov ow mos dhe’n gwerthji lemmyn.',
    fo: 'Hevur tú sæð, hvar eg legði brillurnar í gjárkvøldið?',
    yue: '你今晚返唔返嚟食飯呀？',
  };
  for (const [code, text] of Object.entries(TEXTS))
    it(`is known in ${code}`, () => assert.equal(score(all, text).label, code));

  const ROMANISED = {
    'Russian (Latin)': 'my vchera dolgo gulyali po gorodu i ochen ustali, poetomu srazu poshli spat',
    'Greek (Latin)': 'den mporw na erthw apopse giati exw poli douleia, tha ta poume avrio',
    'Japanese (Latin)': 'kinou tomodachi to eiga wo mi ni itta kedo amari omoshirokunakatta',
    'Tamil (Latin)': 'naan naalaikku oorukku poren, nee eppo varuva nu sollu',
  };
  for (const [shown, text] of Object.entries(ROMANISED)) {
    it(`is known as ${shown}`, () => {
      assert.equal(score(all, text).script, 'Latn');
      assert.ok(describeScore(score(all, text)).startsWith(`${shown} `));
    });
  }

  it('is Hindi or Urdu in Latin letters, however much English is mixed in', () => {
    assert.match(score(all, 'mera flight ticket cancel karke refund kab tak milega').label, /^(?:hi|ur)$/);
  });

  it('names a language without its script where that is its own', () => {
    assert.match(describeScore(score(all, 'Мы вчера долго гуляли по городу и очень устали.')), /^Russian \d/);
  });

  it('has no language in kaomoji, which leave the words beside them alone', () => {
    for (const face of ['ヽ(´▽`)ノ', '(つ◕ω◕)つ', '¯\\_(ツ)_/¯', '(°ロ°)']) {
      assert.equal(score(all, face).verdict, 'no-text', face);
      assert.deepEqual(score(all, `ありがとう${face}`), score(all, 'ありがとう'));
    }
    assert.equal(score(all, '東京（大阪・京都）').letters, 6);
  });
});

describe('close standards', () => {
  it('are named together where a text could be in either', () => {
    const found = score(all, CROATIAN_OR_BOSNIAN);
    assert.equal(found.verdict, 'uncertain');
    assert.match(
      describeScore(found),
      /^(?:(?:Bosnian|Croatian|Serbian)(?:, | or )){1,2}(?:Bosnian|Croatian|Serbian) 9\d% · /,
    );
  });

  it('are not what a word or a short sentence is in doubt between', () => {
    assert.match(describeScore(score(train([], ['es', 'pt']), 'Ana parece cansada.')), /^Uncertain: /);
    assert.match(describeScore(score(train([], ['es', 'it']), 'casa')), /^Uncertain: /);
  });
});

describe('a page in a language that we lack', () => {
  it('is unknown', () => {
    const page = `tenpo pimeja la mi wile lape, taso soweli mi li kalama mute. mi open e lupa li lukin e ma. jan
      ala li lon. mun li suno lon sewi li pona lukin. mi kama sin tawa supa li pilin e ni: tenpo kama
      la mi o pana e moku mute tawa soweli. ona li wile e musi e pan e telo. mama mi li toki e ni:
      sina o awen lon tomo, o pali e ijo pona, o kute e jan sona.`;
    assert.equal(score(all, page).verdict, 'unknown');
  });
});

describe('plain English', () => {
  it('does not go to a relative that has only a little text, most of it the same words', () => {
    for (const text of ['We met them at the station this morning.', 'She said that the shop is open.']) {
      assert.deepEqual([score(all, text).verdict, score(all, text).label], ['match', 'en']);
    }
    assert.equal(score(all, 'Ah dinnae ken whit ye mean.').label, 'sco');
  });

  it('is not outvoted by the names after its one word', () => {
    assert.equal(score(all, 'thanks Giovanna Esposito').label, 'en');
  });
});
