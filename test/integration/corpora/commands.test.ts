import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { CorporaFolder, resolveFolder } from '../../../src/editor/corpora/corpora-folder';
import { freshWorkspace } from '../scoring-helpers';
import {
  exists,
  firstFolder,
  openFile,
  openUntitled,
  readFile,
  resetWorkspace,
  secondFolder,
  setSetting,
  uriOf,
  waitFor,
  writeFile,
  writeFiles,
} from '../support';
import { candidates, ELVISH, ENGLISH, languagesSetting, LATIN, run, score } from './support';

const CORPORA = { 'corpora/en.txt': `${ENGLISH}\n`, 'corpora/la.txt': `${LATIN}\n` };

describe('corpus commands', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('teach a new label from a selection, and keep the built-in languages', async () => {
    const editor = await openUntitled(`${ENGLISH}\n${ELVISH}`);
    editor.selection = new vscode.Selection(1, 0, 1, ELVISH.length);
    await waitFor(async () => (await run('addSelectionToCorpus', { label: 'Elvish' }))?.samples[0] === ELVISH);
    assert.equal(await readFile('corpora/Elvish.txt'), `${ELVISH}\n`);
    assert.deepEqual(languagesSetting(), ['all']);
    assert.equal((await score(ELVISH)).label, 'Elvish');
    assert.equal((await score(LATIN)).label, 'la');
    assert.notEqual((await score(ELVISH, secondFolder)).label, 'Elvish');
  });

  it('undo additions, the latest first, and leave what came after them', async () => {
    await writeFiles(CORPORA);
    await run('addSelectionToCorpus', { text: 'Veni,\nvidi.', label: 'la' });
    await run('addSelectionToCorpus', { text: ELVISH, label: 'Elvish' });
    await writeFile('corpora/la.txt', `${await readFile('corpora/la.txt')}\nVici.\n`);
    assert.deepEqual([await run('undoAddToCorpus'), await exists('corpora/Elvish.txt')], [1, false]);
    assert.deepEqual([await run('undoAddToCorpus'), await readFile('corpora/la.txt')], [1, `${LATIN}\n\nVici.\n`]);
    assert.equal(await candidates(), 'en,la');
  });

  it('leave the choice of languages alone when there are corpora already', async () => {
    await writeFiles(CORPORA);
    await run('createLabel', { label: 'Elvish' });
    assert.match(vscode.window.activeTextEditor.document.uri.path, /corpora\/Elvish\.txt$/);
    assert.equal(languagesSetting(), null);
    await run('chooseLanguages', { languages: ['fr', 'de'] });
    assert.equal(await candidates(), 'de,en,fr,la');
    await run('chooseLanguages', { languages: ['Germn'] });
    assert.deepEqual(languagesSetting(), ['de', 'fr']);
  });

  it('write nothing for an unusable label or a text without letters', async () => {
    for (const label of ['../x', 'CON', 'a/b']) await run('addSelectionToCorpus', { text: ENGLISH, label });
    await run('addSelectionToCorpus', { text: '1 + 2', label: 'sums' });
    assert.deepEqual([await exists('corpora'), await exists('x.txt'), languagesSetting()], [false, false, null]);
  });

  it('add the prose of files, decoded by files.encoding', async () => {
    await setSetting('files.encoding', 'windows1251', firstFolder);
    const uris = [
      await writeFile('a.md', `# Heading\n\n\`code()\` ${ENGLISH}\n`),
      await writeFile('b.txt', Uint8Array.of(0xc4, 0xe0)),
      await writeFile('c.png', new Uint8Array(9)),
    ];
    await run('addFileToCorpus', { uris, label: 'mine' });
    assert.equal(await readFile('corpora/mine.txt'), `Heading\n\n${ENGLISH}\n\nДа\n`);
  });

  it('add only the prose of a passage', async () => {
    await writeFile('a.html', `<p>${ENGLISH}</p><p>Arma <b>virumque</b> cano</p>`);
    const { document } = await openFile('a.html');
    const text = 'Arma <b>virumque</b> cano';
    const start = document.getText().indexOf(text);
    await run('addSelectionToCorpus', { text, uri: `${document.uri}`, start, label: 'la' });
    assert.equal(await readFile('corpora/la.txt'), 'Arma virumque cano\n');
  });

  it('open, move and remove a sample, and delete a label', async () => {
    await writeFiles({ ...CORPORA, 'corpora/en.txt': `One more.\n${ENGLISH}\n${ELVISH}\n` });
    const sample = { path: 'en.txt', line: 2, text: ELVISH };
    await run('openSample', { label: 'en', sample });
    const { document, selection } = vscode.window.activeTextEditor;
    assert.equal(document.getText(selection), ELVISH);
    assert.equal(await run('moveSample', { label: 'en', sample, to: 'Elvish' }), 'Elvish');
    assert.equal(await candidates(), 'Elvish,en,la');
    await run('removeSample', { label: 'en', sample: { path: 'en.txt', line: 0, text: 'One more.' } });
    assert.equal(await readFile('corpora/en.txt'), `${ENGLISH}\n`);
    await waitFor(() => vscode.window.activeTextEditor.document.getText() === `${ENGLISH}\n`, 'its tab to follow');
    await run('deleteLabel', { label: 'la' });
    assert.equal(await candidates(), 'Elvish,en');
  });

  it('export, and import again without duplicates', async () => {
    await writeFiles(CORPORA);
    const uri = uriOf('all.jsonl');
    assert.equal(await run('exportSamples', { uri }), 2);
    const imported = async (from) =>
      (await run('importSamples', { uri: from }, secondFolder))
        .map(({ label, samples, duplicates }) => `${label} +${samples.length} =${duplicates}`)
        .join();
    assert.equal(await imported(uri), 'en +1 =0,la +1 =0');
    assert.equal(await imported(uriOf('corpora')), 'en +0 =1,la +0 =1');
    assert.equal(await imported(await writeFile('a.csv', `Label;Text\nLA;${LATIN}\nla;"Veni; vidi."`)), 'la +1 =1');
    assert.equal(await readFile('corpora/la.txt', secondFolder), `${LATIN}\n\nVeni; vidi.\n`);
  });

  it('copy the starter corpora, and never over a file', async () => {
    assert.ok((await run('copyStarterCorpora')) >= 2);
    assert.equal(await candidates(), 'en,la');
    const [[name]] = await vscode.workspace.fs.readDirectory(uriOf('corpora/la'));
    await writeFile(`corpora/la/${name}`, LATIN);
    assert.equal(await run('copyStarterCorpora'), 0);
    assert.equal(await readFile(`corpora/la/${name}`), LATIN);
  });
});

describe('the corpora folder', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('may be on another host', () => {
    const resolved = (base, setting) => resolveFolder(vscode.Uri.parse(base), setting).toString(true);
    assert.equal(resolved('file:///c:/work', '\\\\server\\share\\texts\\'), 'file://server/share/texts');
    assert.equal(resolved('file://server/share/work', 'D:\\texts'), 'file:///d:/texts');
    assert.equal(resolved('file://server/share/work', '../texts'), 'file://server/share/texts');
    assert.equal(resolved('vscode-vfs://host/work', '/texts'), 'vscode-vfs://host/texts');
  });

  it('is not followed until it is first read', async () => {
    await writeFiles(CORPORA);
    const corpora = new CorporaFolder(firstFolder, undefined);
    let changes = 0;
    corpora.onDidChange(() => changes++);
    const editor = await openFile('corpora/en.txt');
    const save = async () => {
      await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'So. '));
      await editor.document.save();
    };
    try {
      await save();
      assert.equal(changes, 0);
      await corpora.read();
      await save();
      await waitFor(() => changes > 0);
    } finally {
      corpora.dispose();
    }
  });

  describe('of a data set', () => {
    beforeEach(() => writeFiles({ 'corpora/train.txt': ENGLISH, 'corpora/test.txt': LATIN }));

    it('is left out until the user says to read it', async () => {
      await run('retrain');
      assert.equal((await score(ENGLISH)).label, 'en');
      await run('useCorporaFolder');
      await waitFor(async () => (await candidates()) === 'test,train');
      await run('ignoreCorporaFolder');
      await waitFor(async () => (await score(ENGLISH)).label === 'en');
    });

    it('is never written to', async () => {
      await run('deleteLabel', { label: 'train' });
      await run('addSelectionToCorpus', { text: ELVISH, label: 'Elvish' });
      assert.equal((await vscode.workspace.fs.readDirectory(uriOf('corpora'))).length, 2);
      assert.equal(await readFile('language-corpora/Elvish.txt'), `${ELVISH}\n`);
      assert.deepEqual([(await score(ELVISH)).label, (await score(ENGLISH)).label], ['Elvish', 'en']);
    });
  });

  it('is read whatever the user calls the labels', async () => {
    await run('addSelectionToCorpus', { text: ELVISH, label: 'train' });
    await run('addSelectionToCorpus', { text: LATIN, label: 'test' });
    assert.equal((await score(ELVISH)).label, 'train');
  });

  it('follows the disk and the setting', async () => {
    await writeFiles({ ...CORPORA, 'data/texts/x.txt': ENGLISH, 'data/texts/y.txt': LATIN });
    await waitFor(async () => (await candidates()) === 'en,la');
    await setSetting('languageScore.corporaFolder', './data/texts/', firstFolder);
    await waitFor(async () => (await candidates()) === 'x,y');
    await writeFile('data/texts/z.txt', ELVISH);
    await waitFor(async () => (await candidates()) === 'x,y,z');
    await vscode.workspace.fs.rename(uriOf('data'), uriOf('elsewhere'));
    await waitFor(async () => (await candidates()).includes('fr'));
  });

  it('follows changes that the watcher is told to ignore', async () => {
    await setSetting('files.watcherExclude', { '**/unwatched/**': true });
    await setSetting('languageScore.corporaFolder', 'unwatched', firstFolder);
    await writeFiles({ 'unwatched/x.txt': ENGLISH, 'unwatched/y.txt': LATIN });
    await waitFor(async () => (await candidates()) === 'x,y');
    await writeFile('unwatched/z.txt', ELVISH);
    await waitFor(async () => (await candidates()) === 'x,y,z');
  });

  it('has a bad file in Problems until it is mended, while the rest train', async () => {
    await writeFiles({ ...CORPORA, 'corpora/bad.txt': new Uint8Array(9) });
    const problems = () => vscode.languages.getDiagnostics(uriOf('corpora/bad.txt'));
    await waitFor(async () => (await candidates()) === 'en,la');
    assert.match((await waitFor(() => problems()[0])).message, /bad\.txt is a binary file/);
    await writeFile('corpora/bad.txt', ELVISH);
    await waitFor(() => problems().length === 0);
  });
});
