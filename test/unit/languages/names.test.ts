import fc from 'fast-check';
import assert from 'node:assert/strict';
import { builtInLanguageOf, labelForLanguage, labelNamer } from '../../../src/languages/labels';
import { BUILT_IN_LANGUAGES, LANGUAGES, languageWithCode, languageWithName } from '../../../src/languages/table';
import { builtInLanguagesFor, parseTag, tagName } from '../../../src/languages/tags';

describe('the table of languages', () => {
  it('gives each code and name to one language', () => {
    for (const language of LANGUAGES) {
      const { code, otherCodes, name, otherNames, scripts } = language;
      for (const each of [code, ...otherCodes]) assert.equal(languageWithCode(each), language, each);
      for (const each of [name, ...otherNames]) assert.equal(languageWithName(each), language, each);
      assert.match(scripts.join(' '), /^(?:[A-Z][a-z]{3} ?)+$/, code);
    }
  });
});

describe('language tags', () => {
  it('are read as every platform writes them', () => {
    const TAGS = {
      pt_BR: 'pt BR',
      'pt-rBR': 'pt BR',
      sr_Latn: 'sr Latn',
      'b+sr+Latn': 'sr Latn',
      'sr_RS.UTF-8@latin': 'sr Latn RS',
      'zh-tw': 'zh Hant TW',
      'zh-Hans-HK': 'zh Hans HK',
      'pa-PK': 'pa Arab PK',
      'es-419': 'es 419',
      'de-DE-u-co-phonebk': 'de DE',
      'en-x-test': 'en',
      deu: 'de',
      GER: 'de',
      German: 'de',
      iw: 'he',
      qqq: 'qqq',
      'not a tag': '',
      constructor: '',
    };
    for (const [text, expected] of Object.entries(TAGS)) {
      const { language, script, region } = parseTag(text) ?? {};
      assert.equal([language, script, region].filter(Boolean).join(' '), expected, text);
    }
  });

  it('lead to the built-in languages that they may be written in', () => {
    const found = ['pt-BR', 'fil', 'no', 'nb', 'arz', 'tlh'].map(builtInLanguagesFor);
    assert.deepEqual(found, [['pt'], ['tl'], ['nb', 'nn'], ['nb'], ['ar'], []]);
  });

  it('have names', () => {
    const names = ['pt_BR', 'zh-Hant', 'gsw', 'qqq'].map(tagName);
    assert.deepEqual(names, ['Portuguese (Brazil)', 'Chinese (Traditional)', 'Swiss German', 'qqq']);
  });
});

describe('labels', () => {
  const namesOf = (...labels) => labels.map(labelNamer(labels));

  it('name a language by a code, its English name or its own, whatever the host', () => {
    const labels = ['LA', 'latin', 'Deutsch', 'Cymraeg', 'eng', 'no', 'en-GB', '__proto__'];
    const codes = labels.map((label) => builtInLanguageOf(label, [label]));
    assert.deepEqual(codes, ['la', 'la', 'de', 'cy', 'en', 'nb', undefined, undefined]);
  });

  it('that are made for a language join it, even alone', () => {
    for (const code of BUILT_IN_LANGUAGES) {
      assert.equal(builtInLanguageOf(labelForLanguage(code), [labelForLanguage(code)]), code);
    }
  });

  it('show as languages if they are tags, and otherwise as they are', () => {
    assert.deepEqual(namesOf('la', 'gsw', 'Cicero', 'en-US-GB'), ['Latin', 'Swiss German', 'Cicero', 'en-US-GB']);
    assert.deepEqual(namesOf('dan', 'ben', 'mai', 'sam'), ['dan', 'ben', 'mai', 'sam']);
    assert.deepEqual(namesOf('hi', 'mai'), ['Hindi', 'Maithili']);
  });

  it('never show the same name', () => {
    assert.deepEqual(namesOf('en', 'English', 'eng', 'la'), ['en', 'English', 'eng', 'Latin']);
    const spellings = ['en', 'eng', 'English', 'no', 'nb', 'nob', 'Norwegian', 'da', 'dan', 'ban', 'Balinese'];
    const regional = ['pt-BR', 'pt_BR', 'por-BR', 'Portuguese (Brazil)', 'es-419', 'zh-TW', 'zh-Hant-TW'];
    fc.assert(
      fc.property(fc.subarray([...spellings, ...regional]), (labels) => {
        assert.equal(new Set(namesOf(...labels)).size, labels.length);
      }),
      { seed: 9, numRuns: 300 },
    );
  });
});
