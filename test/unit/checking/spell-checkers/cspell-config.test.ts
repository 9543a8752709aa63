import fc from 'fast-check';
import assert from 'node:assert/strict';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeTemporaryFolder, writeFiles } from '../../../../scripts/lib/files';
import { configWith, installedLocales } from '../../../../src/checking/spell-checkers/cspell-config';
import { ENGLISH, FRENCH } from '../../../texts';
import { choose } from './support';

const FRENCH_DICTIONARY = require.resolve('@cspell/dict-fr-fr/cspell-ext.json');

describe('what we register, as cspell-lib reads it', () => {
  const workspace = makeTemporaryFolder();
  const urlOf = (...parts) => pathToFileURL(path.join(workspace, ...parts)).href;
  const at = (folder, name, ...locales) => ({ parent: urlOf(folder), name, locales });
  const storage = makeTemporaryFolder();
  let files = 0;
  let cspell;
  before(async () => (cspell = await import('cspell-lib')));

  function read(text) {
    const name = `${files++}.cspell.json`;
    writeFiles(storage, { [name]: text });
    return cspell.readSettings(path.join(storage, name));
  }

  /** In the extension's order: its defaults, what other extensions have registered, and then the user's own. */
  async function settingsWith(overrides, own = {}) {
    const registered = [await cspell.readSettings(FRENCH_DICTIONARY), await read(configWith(overrides))];
    const users = await read(JSON.stringify({ globRoot: workspace, ...own }));
    return cspell.mergeSettings(await cspell.getDefaultSettings(), ...registered, users);
  }

  const languageAt = (settings, url) => cspell.calcOverrideSettings(settings, url).language;

  async function misspelt(settings, name, text) {
    const document = { uri: urlOf(name), text, languageId: 'plaintext' };
    const { issues } = await cspell.spellCheckDocument(document, { noConfigSearch: true }, settings);
    return issues.map((issue) => issue.text);
  }

  /** Goes the whole way, from a text to the words that are underlined. */
  async function followed(text, own = {}) {
    const before = await settingsWith([], own);
    const { locales } = choose(text, { installed: installedLocales(before), usual: before.language.split(',') });
    return misspelt(await settingsWith(locales.length > 0 ? [at('', 'a.txt', ...locales)] : [], own), 'a.txt', text);
  }

  it('tells which dictionaries are installed', async () => {
    const own = { languageSettings: [{ languageId: '*', locale: 'de', dictionaries: ['not-defined'] }] };
    const installed = installedLocales(await settingsWith([], own));
    for (const locale of ['en', 'en-GB', 'fr']) assert.ok(installed.includes(locale), locale);
    assert.ok(!installed.includes('de'));
  });

  it('has a French file checked in French alone', async () => {
    assert.ok((await misspelt(await settingsWith([]), 'a.txt', FRENCH)).includes('acheter'));
    assert.deepEqual(await followed(FRENCH.replace('rivière', 'riviaire').replace('mois', 'month')), [
      'month',
      'riviaire',
    ]);
  });

  it('has a mixed file checked in both', async () => {
    assert.deepEqual(await followed(`${FRENCH}\n\n${ENGLISH.replace('harbour', 'harbr')}`), ['harbr']);
  });

  it('has British spelling checked as such', async () => {
    assert.deepEqual(await followed(`${ENGLISH} Its colour is their favourite, though the flavor is not.`), ['flavor']);
  });

  it("holds beside a project's own language, but yields to its overrides and to a comment", async () => {
    assert.deepEqual(await followed(FRENCH, { language: 'en-GB' }), []);
    const overrides = [{ filename: '*.txt', language: 'en' }];
    assert.ok((await followed(FRENCH, { overrides })).includes('acheter'));
    assert.ok((await followed(`cSpell:locale en\n${FRENCH}`)).includes('acheter'));
  });

  it('names one file, whatever it and its folder are called', async () => {
    const signs = [...(process.platform === 'win32' ? '' : '*?|"<>:\\'), ..."[]{}()!+@#$%&^~,;='` -.aé字"];
    const name = fc.string({ unit: fc.constantFrom(...signs), minLength: 1, maxLength: 6 }).map((text) => `${text}x`);
    const usual = [
      '[id].md',
      '{a,b}.md',
      '(shop)',
      '!a.md',
      '#1.md',
      'a #1.md',
      ' a.md',
      '.a',
      'a%20b',
      '${cwd}',
      '+(a)',
    ];
    for (const each of [...usual, ...fc.sample(name, { seed: 1, numRuns: 300 })]) {
      const settings = await read(configWith([at(each, each, 'fr')]));
      assert.equal(languageAt(settings, urlOf(each, each)), 'fr', each);
      for (const other of [[each, 'a.md'], [each, 'abc'], [each, 'i.md'], [each, 'b', each], [each], ['b', each]]) {
        assert.equal(languageAt(settings, urlOf(...other)), undefined, `${each} as ${other}`);
      }
    }
  });

  it('names a folder without its files, in the languages of all the documents that it stands for', async () => {
    const settings = await read(
      configWith(['fr', 'de', 'fr'].map((each) => ({ ...at('', 'a', each), isFolder: true }))),
    );
    assert.equal(languageAt(settings, `${urlOf('a')}/`), 'fr,de');
    for (const file of ['b.md', '.b', 'b/c.md']) assert.equal(languageAt(settings, urlOf('a', file)), undefined, file);
  });
});
