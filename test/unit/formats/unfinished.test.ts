import assert from 'node:assert/strict';
import { ProseReader, readProse } from '../../../src/formats/read-prose';

const spelled = ({ unfinished }, source) => unfinished?.map(({ start, end }) => source.slice(start, end));
const unfinishedIn = (source, format) => spelled(readProse(source, format), source);

describe('strings that their file marks as untranslated', () => {
  const po = [
    '#, fuzzy\nmsgid ""\nmsgstr "Language: de\\n"',
    'msgid "Open"\nmsgstr "Öffnen"',
    '#, c-format, fuzzy\n#| msgid "Old"\nmsgctxt "menu"\nmsgid "File"\nmsgid_plural "Files"\nmsgstr[0] "Akte"\nmsgstr[1] "Akten"',
    '#, fuzzy\nmsgid "Empty"\nmsgstr ""',
    '#, fuzzy\n#~ msgid "Gone"\n#~ msgstr "Fort"',
    '# Not fuzzy any more\nmsgid "Close"\nmsgstr "Schließen"',
  ].join('\n\n');

  it('are the fuzzy ones in PO', () => {
    assert.deepEqual(unfinishedIn(po, 'po'), ['Akte', 'Akten']);
    assert.equal(unfinishedIn(po, 'pot'), undefined);
  });

  it('go by the state of a target or a segment in XLIFF', () => {
    const units = ['new', 'translated', 'needs-translation', 'final'].map(
      (state) => `<trans-unit><source>One</source><target state="${state}">Is ${state}</target></trans-unit>`,
    );
    assert.deepEqual(unfinishedIn(`<xliff>${units.join('')}</xliff>`, 'xliff'), ['Is new', 'Is needs-translation']);
    const segments =
      '<segment state="initial"><source>One</source><target>Two</target></segment><segment><target>Drei</target></segment>';
    assert.deepEqual(unfinishedIn(`<xliff>${segments}</xliff>`, 'xliff'), ['Two']);
  });

  it('are the unfinished ones in Qt, with each plural', () => {
    const source = `<TS language="de"><message><translation type="unfinished">
      <numerusform>One file</numerusform> <numerusform>Many files</numerusform>
      </translation></message><message><translation>Fertig</translation></message></TS>`;
    assert.deepEqual(unfinishedIn(source, 'qt'), ['One file', 'Many files']);
  });

  it('are the new ones in a string catalogue, but for its source language', () => {
    const localizations = {
      en: { stringUnit: { state: 'new', value: 'Source' } },
      de: { stringUnit: { state: 'new', value: 'Before' } },
      fr: { stringUnit: { state: 'translated', value: 'Fini' } },
      it: { stringUnit: { value: 'After', state: 'new' } },
    };
    const source = JSON.stringify({ sourceLanguage: 'en', strings: { key: { localizations } } });
    assert.deepEqual(unfinishedIn(source, 'xcstrings'), ['Before', 'After']);
  });

  it('follow an edit', () => {
    const reader = new ProseReader('po');
    reader.read(po);
    const edited = `${po}\n\n#, fuzzy\nmsgid "Save"\nmsgstr "Sparen"`;
    const prose = reader.read(edited, { start: po.length, end: edited.length });
    assert.deepEqual(spelled(prose, edited), ['Akte', 'Akten', 'Sparen']);
  });
});
