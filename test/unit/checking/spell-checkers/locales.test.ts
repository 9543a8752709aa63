import assert from 'node:assert/strict';
import { dictionaryExtensions } from '../../../../src/checking/spell-checkers/dictionaries';
import { englishVariantOf } from '../../../../src/checking/spell-checkers/english-variant';
import { chooseLocales, settle } from '../../../../src/checking/spell-checkers/locales';
import { CROATIAN_OR_BOSNIAN, ENGLISH, FRENCH, GERMAN } from '../../../texts';
import { corpora, corpus, paragraphs, train } from '../../scoring/support';
import { choose, INSTALLED, languagesOf } from './support';

const BRITISH = 'Our neighbours have painted their door, and the colour is not what anyone in the street expected.';
const AMERICAN = 'Our neighbors have painted their door, and the color is not what anyone in the street expected.';

const sureIn = ({ languages }) => languages.filter(({ sure }) => sure).map(({ label }) => label);

describe('the locales to check a text in', () => {
  const localesOf = (text, given?) => choose(text, given).locales.join();

  it('are its languages, unless cSpell checks those anyway', () => {
    assert.equal(localesOf(FRENCH), 'fr');
    assert.equal(localesOf(`${FRENCH} ${FRENCH}\n\n${ENGLISH}`), 'fr,en');
    assert.equal(localesOf(ENGLISH), '');
    assert.equal(localesOf(FRENCH, { usual: ['en', 'fr'] }), '');
    assert.equal(localesOf(FRENCH, { usual: ['en', 'lorem'] }), 'fr,lorem');
  });

  it('keep English for code and markup, but not for an address', () => {
    const given = { format: 'markdown', usual: ['en-GB'] };
    assert.equal(localesOf(`${FRENCH}\n\n    return weather;\n`, given), 'fr,en-GB');
    assert.equal(localesOf(`# Le pain\n\n${FRENCH} [Voir](https://example.org/bread)`, given), 'fr');
  });

  it('leave out a language without a dictionary, and say so', () => {
    assert.deepEqual(choose(GERMAN), { locales: [], unchecked: ['de'], missing: ['de'] });
    assert.equal(localesOf(`${FRENCH}\n\n${GERMAN}`), 'fr,en');
  });

  it('stay as they are for a few words, for languages in doubt, and for a model without noise', () => {
    assert.deepEqual(choose('Bonjour à tous'), { locales: [], unchecked: [], missing: [] });
    assert.equal(localesOf(CROATIAN_OR_BOSNIAN, { installed: ['en', 'hr', 'bs', 'sr'] }), '');
    assert.deepEqual(sureIn(languagesOf(FRENCH, 'plain', train([], ['en', 'fr'], 'classic'))), []);
  });

  it('take no author for a language, and no dictionary for Latin letters that is in another script', () => {
    const model = train([
      corpus('dan', paragraphs('fr')),
      ...corpora('en').map((each) => ({ ...each, label: 'mary' })),
    ]);
    assert.deepEqual(languagesOf(FRENCH, 'plain', model).languages, []);
    assert.deepEqual(
      sureIn(languagesOf('Mujhe nahi pata ki woh kal kyun nahi aaya, lekin hum usse baat karenge.')),
      [],
    );
  });

  for (const [tag, usual, installed, locales, missing] of [
    ['en-GB', 'en', '', 'en-GB', ''],
    ['en-US', 'en', '', '', ''],
    ['en-US', 'en-GB', '', 'en-US', ''],
    ['en', 'en-GB', '', '', ''],
    ['en-GB', 'en-AU', 'en-AU', '', ''],
    ['en-AU', 'en-GB', '', '', 'en-AU'],
    ['pt', 'en', 'pt,pt_BR', 'pt', ''],
    ['pt-BR', 'en', 'pt,pt_PT,pt_BR', 'pt-BR', ''],
    ['pt-BR', 'en', 'pt,pt_PT', 'pt', 'pt-BR'],
    ['de', 'en', 'de-CH', 'de-CH', ''],
    ['de', 'en,de-CH', 'de,de-CH', '', ''],
    ['de', 'de-CH', 'de', 'de', ''],
  ]) {
    it(`are "${locales}" for ${tag}, where ${usual} is usual and "${installed}" is installed too`, () => {
      const choice = chooseLocales({
        wanted: [{ tag, share: 1, sure: true }],
        hasCode: false,
        usual: usual.split(','),
        installed: [...INSTALLED, ...installed.split(',')],
      });
      assert.deepEqual([choice.locales.join(), choice.missing.join()], [locales, missing]);
    });
  }

  it('change once for each language while a text is typed, and not while it is deleted', () => {
    const text = `${FRENCH}\n\n${GERMAN}`;
    const typed = Array.from(text, (_, index) => text.slice(0, index + 1));
    const seen = [];
    let settled;
    for (const each of [...typed, 'Le', '']) {
      settled = settle(settled, languagesOf(each));
      const languages = sureIn(settled).sort().join();
      if (languages !== seen.at(-1)) seen.push(languages);
    }
    assert.deepEqual(seen, ['', 'fr', 'de,fr']);
    assert.deepEqual(sureIn(settle(settled, languagesOf(ENGLISH))), ['en']);
  });

  it('are known to be named by the last comment in the file', () => {
    assert.deepEqual(languagesOf(`cspell:locale de\n<!-- cSpell:language en, fr -->\n${FRENCH}`).named, ['en', 'fr']);
    assert.equal(languagesOf(FRENCH).named, undefined);
  });

  it('have dictionaries to offer by language and by region', () => {
    const names = (tag) =>
      dictionaryExtensions(tag).map((id) => id.replace('streetsidesoftware.code-spell-checker-', ''));
    assert.deepEqual(['fr-CA', 'pt-BR', 'pt', 'zu', 'verse'].map(names), [
      ['french'],
      ['portuguese-brazilian'],
      ['portuguese', 'portuguese-brazilian'],
      [],
      [],
    ]);
  });
});

describe('British and American spelling', () => {
  for (const [text, variant] of [
    [BRITISH, 'en-GB'],
    [AMERICAN, 'en-US'],
    [`${BRITISH} ${AMERICAN}`, undefined],
    ['one colour, two colours, all coloured', undefined],
    ['the Labour Party met at the Arts Centre', undefined],
    ['we organize and recognize and realize', undefined],
    ['we organize and recognize our favourite colour', undefined],
    ['we organize our favourite colour', 'en-GB'],
    ['setColor(text_color, my_behavior, gray2)', undefined],
  ]) {
    it(`is ${variant ?? 'not shown'} in "${text.slice(0, 50)}"`, () => assert.equal(englishVariantOf([text]), variant));
  }

  it('is read from English prose alone', () => {
    assert.equal(languagesOf(`${BRITISH}\n\n    a { color: gray; align: center }\n`, 'markdown').english, 'en-GB');
    assert.equal(languagesOf(`${AMERICAN}\n\n${FRENCH} Le programme du centre est au catalogue.`).english, 'en-US');
  });

  it('holds while the words that showed it are being changed', () => {
    assert.equal(settle(languagesOf(BRITISH), languagesOf(BRITISH.replace('colour', 'col'))).english, 'en-GB');
  });
});
