// Makes the data files of dist/. Run it with tsx, once the WebAssembly is built.
import fs from 'node:fs';
import { BUILT_IN_LANGUAGES, languageWithCode } from '../../src/languages/table';
import { packLanguages } from '../../src/scoring/built-in';
import { unlessUpToDate } from '../build/up-to-date';
import { inProject, listFiles, writeAtomically } from '../lib/files';
import { dataNotices } from './packages';
import { prepareLanguage } from './train-language';

const LANGUAGE_INPUTS = [
  'corpora',
  'scripts/built-in',
  'dist/character-kinds.json',
  'package-lock.json',
  'src/gp',
  'src/scoring/ngrams/count.ts',
  'src/scoring/ngrams/table.ts',
  'src/scoring/ngrams/train.ts',
  'src/scoring/built-in.ts',
  'src/languages',
  'src/base',
  'src/text',
];

async function buildLanguages(): Promise<void> {
  writeAtomically('dist/languages.bin', packLanguages(BUILT_IN_LANGUAGES.map((code) => prepareLanguage(code)())));
  writeAtomically('dist/data-notices.txt', dataNotices());
  // A web extension host cannot list the extension's folders.
  const starters = ['corpora/en', 'corpora/la'].flatMap(listFiles).map((path) => path.slice('corpora/'.length));
  writeAtomically('dist/starter-corpora.json', JSON.stringify(starters));
}

/** Gives the `languages` setting its completions. Names are values too, so it must allow any other string. */
function listLanguagesInManifest(): void {
  const manifest = JSON.parse(fs.readFileSync(inProject('package.json'), 'utf8'));
  const setting = manifest.contributes.configuration.properties['languageScore.languages'];
  const names = BUILT_IN_LANGUAGES.map((code) => languageWithCode(code)?.name);
  const choices = { enum: ['all', ...BUILT_IN_LANGUAGES], enumDescriptions: ['Every built-in language', ...names] };
  const items = { type: 'string', anyOf: [choices, { type: 'string' }] };
  if (JSON.stringify(setting.items) === JSON.stringify(items)) return;
  setting.items = items;
  writeAtomically('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
}

void (async (): Promise<void> => {
  listLanguagesInManifest();
  const outputs = ['dist/languages.bin', 'dist/data-notices.txt', 'dist/starter-corpora.json'];
  await unlessUpToDate({ name: 'languages', inputs: LANGUAGE_INPUTS, outputs }, buildLanguages);
})();
