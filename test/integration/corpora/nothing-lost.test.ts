import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  closeEditors,
  exists,
  openFile,
  readFile,
  resetWorkspace,
  uriOf,
  waitFor,
  writeFile,
  writeFiles,
} from '../support';
import { MemoryDisk } from './memory-disk';
import { candidates, ELVISH, ENGLISH, LATIN, run, score } from './support';

const { fs } = vscode.workspace;
const namesIn = async (path, folder?) => (await fs.readDirectory(uriOf(path, folder))).map(([name]) => name).sort();

describe('no sample is lost', () => {
  beforeEach(() => writeFiles({ 'corpora/en.txt': `${ENGLISH}\n`, 'corpora/la.txt': `${LATIN}\n` }));
  afterEach(resetWorkspace);

  it('when several are added at once', async () => {
    const texts = ['unus', 'duo', 'tres', 'quattuor'];
    await Promise.all(texts.map((text) => run('addSelectionToCorpus', { text, label: 'la' })));
    assert.deepEqual((await readFile('corpora/la.txt')).trim().split('\n\n').sort(), [LATIN, ...texts].sort());
    assert.deepEqual(await namesIn('corpora'), ['en.txt', 'la.txt']);
  });

  it('when the file is open with unsaved edits', async () => {
    const editor = await openFile('corpora/la.txt');
    await editor.edit((edit) => edit.insert(new vscode.Position(1, 0), 'Unsaved.'));
    await waitFor(() => editor.document.isDirty);
    await run('addSelectionToCorpus', { text: 'Additum.', label: 'la' });
    await run('renameLabel', { label: 'la', to: 'Latin' });
    await run('deleteLabel', { label: 'la' });
    assert.ok(await editor.document.save());
    assert.equal(await readFile('corpora/la.txt'), `${LATIN}\nUnsaved.`);
    assert.equal(await readFile('corpora/la/added.txt'), 'Additum.\n');
  });

  it('when the file has a merge conflict, which Problems reports', async () => {
    const conflict = `${LATIN}\n<<<<<<< HEAD\nUnus.\n=======\nDuo.\n>>>>>>> topic\n`;
    const uri = await writeFile('corpora/la.txt', conflict);
    await run('removeSample', { label: 'la', sample: { path: 'la.txt', line: 2, text: 'Unus.' } });
    await run('deleteLabel', { label: 'la' });
    await run('addSelectionToCorpus', { text: 'Tres.', label: 'la' });
    assert.deepEqual([await readFile('corpora/la.txt'), await readFile('corpora/la/added.txt')], [conflict, 'Tres.\n']);
    const { message, range } = await waitFor(() => vscode.languages.getDiagnostics(uri)[0]);
    assert.match(`${range.start.line} ${message}`, /^1 la\.txt has a merge conflict/);
  });

  it('when the file is not UTF-8', async () => {
    const bytes = Uint8Array.from('Un café crème.', (character) => character.charCodeAt(0));
    const uri = await writeFile('corpora/fr.txt', bytes);
    await run('addSelectionToCorpus', { text: 'Un œuf.', label: 'fr' });
    assert.deepEqual([...(await fs.readFile(uri))], [...bytes]);
    assert.equal(await readFile('corpora/fr/added.txt'), 'Un œuf.\n');
  });

  it('when a label is renamed onto another, or only in case', async () => {
    await run('renameLabel', { label: 'la', to: 'LA' });
    assert.deepEqual(await namesIn('corpora'), ['LA.txt', 'en.txt']);
    await run('renameLabel', { label: 'LA', to: 'en' });
    assert.equal(await readFile('corpora/en.txt'), `${ENGLISH}\n`);
    assert.equal(await readFile('corpora/en/LA.txt'), `${LATIN}\n`);
    assert.equal(await exists('corpora/LA.txt'), false);
  });

  it('when a branch switch replaces the corpora during training', async () => {
    const long = (text) => [...Array(20_000).keys()].map((i) => text.replaceAll(' ', `${i.toString(36)} `)).join('\n');
    await writeFiles({ 'corpora/en.txt': long(ENGLISH), 'corpora/la.txt': long(LATIN) });
    await writeFiles({ 'branch/Elvish.txt': ELVISH, 'branch/la.txt': LATIN });
    await run('retrain');
    const during = score(LATIN);
    await fs.delete(uriOf('corpora'), { recursive: true });
    await fs.rename(uriOf('branch'), uriOf('corpora'));
    assert.ok((await during).labels.every(({ probability }) => probability >= 0));
    await waitFor(async () => (await candidates()) === 'Elvish,la');
    assert.equal((await score(ELVISH)).label, 'Elvish');
    assert.deepEqual(await namesIn('corpora'), ['Elvish.txt', 'la.txt']);
  });
});

describe('no sample is lost on a virtual file system', () => {
  const disk = new MemoryDisk();
  let mounted;
  const add = (text) => run('addSelectionToCorpus', { text, label: 'la' }, mounted.folder);
  before(async () => {
    mounted = await disk.mount();
    await writeFiles({ 'corpora/en.txt': `${ENGLISH}\n`, 'corpora/la.txt': `${LATIN}\n` }, mounted.folder);
  });
  after(() => mounted.unmount());

  for (const fault of ['full', 'read-only'] as const) {
    it(`when it is ${fault}`, async () => {
      const before = await readFile('corpora/la.txt', mounted.folder);
      disk.fault = fault;
      assert.equal(await add(`Not ${fault}.`), undefined);
      assert.equal(await readFile('corpora/la.txt', mounted.folder), before);
      assert.deepEqual(await namesIn('corpora', mounted.folder), ['en.txt', 'la.txt']);
      assert.equal(await candidates(mounted.folder), 'en,la');
      disk.fault = undefined;
      await add(`Not ${fault}.`);
      assert.equal(await readFile('corpora/la.txt', mounted.folder), `${before}\nNot ${fault}.\n`);
    });
  }
});

describe('no sample is lost on a disk that ignores case', () => {
  it('when a file of Corpora/ has unsaved edits', async () => {
    const { folder, unmount } = await new MemoryDisk(false).mount();
    try {
      await writeFile('Corpora/la.txt', `${LATIN}\n`, folder);
      const editor = await openFile('Corpora/la.txt', folder);
      await editor.edit((edit) => edit.insert(new vscode.Position(1, 0), 'Unsaved.'));
      await waitFor(() => editor.document.isDirty);
      await run('addSelectionToCorpus', { text: 'Additum.', label: 'la' }, folder);
      assert.equal(await readFile('Corpora/la.txt', folder), `${LATIN}\n`);
      assert.equal(await readFile('Corpora/la/added.txt', folder), 'Additum.\n');
    } finally {
      await closeEditors();
      await unmount();
      await resetWorkspace();
    }
  });
});
