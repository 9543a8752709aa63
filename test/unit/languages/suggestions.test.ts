import assert from 'node:assert/strict';
import { didYouMean, suggestionsFor } from '../../../src/languages/suggestions';
import { BUILT_IN_LANGUAGES, languageWithCode, languageWithName } from '../../../src/languages/table';
import { workspace } from '../cli/support';

describe('suggestions for a mistyped language', () => {
  for (const [kind, cases] of Object.entries({
    'a slip in a name': { Germn: 'de', frnech: 'fr', Japaneese: 'ja', 'Portugese (Brazil)': 'pt' },
    'its own name, without accents': { espanol: 'es', Francais: 'fr', руский: 'ru' },
    'a part of a name': { Portug: 'pt', sp: 'es', Frisian: 'fy', Sorbian: 'dsb hsb' },
    "a country's code": { jp: 'ja', CZ: 'cs', dk: 'da', gb: 'en', 'cn-CN': 'zh' },
    'a tag where a language is wanted': { 'en-US': 'en', no: 'nb nn' },
    'a doubled letter in a code': { enn: 'en' },
    'nothing like a language': { xx: '', qqq: '', '': '', '🙂': '', Elvish: '', ['x'.repeat(100_000)]: '' },
    'a real language that is not built in': { Gothic: '', 'Middle English': '', got: '' },
  })) {
    it(`answers ${kind}`, () => {
      for (const [typed, meant] of Object.entries(cases)) assert.equal(suggestionsFor(typed).join(' '), meant, typed);
    });
  }

  it('finds every language of six letters or more from two swapped letters', () => {
    for (const code of BUILT_IN_LANGUAGES) {
      const { name } = languageWithCode(code);
      const typed = name.slice(0, 2) + name[3] + name[2] + name.slice(4);
      if (name.length >= 6 && !languageWithName(typed)) assert.ok(suggestionsFor(typed).includes(code), typed);
    }
  });

  it('names a language beside its code, and a label as it is', () => {
    assert.equal(didYouMean('Ceasar', ['Caesar', 'Cicero']), 'Did you mean "Caesar"?');
    assert.equal(didYouMean('deutch'), 'Did you mean "de" (German) or "nl" (Dutch)?');
    assert.equal(didYouMean('Elvish'), undefined);
  });

  it("are given for the command line's flags and settings", () => {
    const run = workspace({
      'note.txt': 'We should leave early tomorrow.',
      'texts/Caesar.txt': 'Gallia est omnis divisa in partes tres.',
      '.vscode/settings.json': '{ "languageScore.expectedLanguages": { "*.txt": "Englsh" } }',
    });
    for (const [line, meant] of Object.entries({
      'score --languages en,Germn note.txt': '"de" (German)',
      'score --languages alll note.txt': '"all"',
      'score --prefer jp note.txt': '"ja" (Japanese)',
      'score --corpora texts --prefer Ceasar note.txt': '"Caesar"',
      'check --expect Frnech note.txt': '"fr" (French)',
      'check --expect paht note.txt': '"path"',
      'check --corpora texts --expect Ceasar note.txt': '"Caesar"',
      'check note.txt': '"en" (English)',
    })) {
      const { status, stderr } = run(line);
      assert.equal(status, 2, line);
      assert.ok(stderr.includes(`Did you mean ${meant}?`), `${line}: ${stderr}`);
    }
  });
});
