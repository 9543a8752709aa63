import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { inProject, makeTemporaryFolder } from '../../../scripts/lib/files';
import { runNode } from '../../../scripts/lib/processes';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../../texts';
import { workspace } from '../cli/support';

const { score, passages, createDetector } = createRequire(__filename)('language-score');

const corpus = (code) => fs.readFileSync(inProject(`corpora/${code}.txt`), 'utf8');
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('the library', () => {
  const cwd = makeTemporaryFolder();
  const corpora = { south: corpus('fr'), north: corpus('de') };
  const files = {
    'mixed.txt': `${ENGLISH} ${LATIN}`,
    'notes.md': `${FRENCH}\n\n\`\`\`\n${ENGLISH}\n\`\`\``,
    'word.txt': 'casa',
    'empty.txt': '',
    'german.txt': GERMAN,
    'garbled.txt': Buffer.from(FRENCH).toString('latin1'),
  };
  const run = workspace({ ...files, 'texts/north.txt': corpora.north, 'texts/south.txt': corpora.south }, cwd);

  for (const [flags, detectorOptions, options] of [
    ['', undefined],
    ['--prefer ro', undefined, { preferredLanguages: ['ro'] }],
    ['--languages en,Latin', { languages: ['en', 'Latin'] }],
    ['--model classic', { model: 'classic' }],
    ['--corpora texts', { corpora }],
    ['--corpora texts --model letters', { corpora: path.join(cwd, 'texts'), model: 'letters' }],
    ['--corpora texts --languages all', { corpora, languages: ['all'] }],
  ]) {
    it(`answers as \`${`score ${flags}`.trim()}\` does`, async () => {
      const detector = detectorOptions ? await createDetector(detectorOptions) : { score, passages };
      const results = run(`score --json --passages ${Object.keys(files).join(' ')} ${flags}`.trim()).json();
      assert.equal(results.length, Object.keys(files).length);
      for (const { file, ...expected } of results) {
        const given = [files[file], { ...options, fileName: file }];
        const actual = { ...(await detector.score(...given)), passages: await detector.passages(...given) };
        assert.deepEqual(asJson(actual), expected, file);
      }
    });
  }

  it('learns labels from lists of samples, and leaves other detectors as they were', async () => {
    const detector = await createDetector({
      corpora: { north: corpora.north.split('\n'), ['__proto__']: corpora.south.split('\n') },
    });
    const labels = await Promise.all([detector.score(GERMAN), detector.score(FRENCH), score(GERMAN)]);
    assert.deepEqual(
      labels.map(({ label }) => label),
      ['north', '__proto__', 'de'],
    );
  });

  it('lists the files of a folder that it cannot use', async () => {
    const folder = makeTemporaryFolder();
    workspace({ 'north.txt': corpora.north, 'x.txt': new Uint8Array(99) }, folder);
    const { warnings } = await createDetector({ corpora: folder });
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /x\.txt/);
  });

  it('is not changed by what a caller does to its results', async () => {
    const before = asJson([await score(LATIN), await passages(LATIN)]);
    (await score(LATIN)).labels.reverse();
    (await passages(LATIN)).pop();
    assert.deepEqual(asJson([await score(LATIN), await passages(LATIN)]), before);
  });

  it('can be aborted at once, or amid a long text, and answers others meanwhile', async () => {
    const atOnce = new AbortController();
    const answer = score(LATIN, { signal: atOnce.signal });
    atOnce.abort();
    await assert.rejects(answer, { name: 'AbortError' });
    await assert.rejects(createDetector({ corpora, signal: AbortSignal.abort() }), { name: 'AbortError' });

    const later = new AbortController();
    const long = passages(`${corpora.north}\n${corpora.south}\n`.repeat(500), { signal: later.signal });
    await new Promise((resume) => setImmediate(resume));
    assert.equal((await score(LATIN)).label, 'la');
    later.abort();
    await assert.rejects(long, { name: 'AbortError' });
  });

  it('rejects bad arguments with their cause', async () => {
    for (const [call, message] of [
      [() => score(), /must be a string, not undefined/],
      [() => passages(Buffer.from('Salve')), /must be a string, not Buffer/],
      [() => score('x'.repeat(65 * 2 ** 20)), /over the limit of 64 MB/],
      [() => score('Salve', 'markdown'), /options must be an object, not string/],
      [() => score('Salve', null), /options must be an object, not null/],
      [() => score('Salve', { filename: 'a.md' }), /"filename" is not an option here.*fileName/],
      [() => score('Salve', { languages: ['la'] }), /"languages".*createDetector/],
      [() => score('Salve', { fileName: new URL('file:///a.md') }), /fileName must be a string, not URL/],
      [() => score('Salve', { signal: new AbortController() }), /must be an AbortSignal, not AbortController/],
      [() => score('Salve', { preferredLanguages: 'la' }), /must be a list of strings/],
      [() => score('Salve', { preferredLanguages: ['Latim'] }), /Did you mean "la" \(Latin\)\?/],
      [() => createDetector({ north: GERMAN }), /"north" is not an option here.*corpora/],
      [() => createDetector({ languages: 'la' }), /languages must be a list/],
      [() => createDetector({ languages: ['Germn'] }), /Did you mean "de"/],
      [() => createDetector({ languages: [] }), /nothing to score against/],
      [() => createDetector({ model: 'best' }), /model must be one of sequences/],
      [() => createDetector({ corpora: new Map() }), /corpora must be an object.*not Map/],
      [() => createDetector({ corpora: {} }), /corpora has no labels/],
      [() => createDetector({ corpora: { ' ': GERMAN } }), /needs a name/],
      [() => createDetector({ corpora: { north: [GERMAN, 1] } }), /"north" must be a string or a list of strings/],
      [() => createDetector({ corpora: { north: '1 2 3' } }), /"north" have no words/],
      [() => createDetector({ corpora: path.join(cwd, 'none') }), /none does not exist/],
    ]) {
      await assert.rejects(call(), message);
    }
  });

  it('loads without the languages, prints nothing, and says so when they are needed and missing', () => {
    const folder = makeTemporaryFolder();
    fs.copyFileSync(inProject('dist/library.js'), path.join(folder, 'library.js'));
    const script = `const { score } = require('./library');
      console.log('loaded');
      score('Salve').catch(({ message }) => console.log(message));`;
    assert.match(runNode(['--eval', script], { cwd: folder, stdio: 'pipe' }), /^loaded\n.*languages\.bin is missing/);
  });
});
