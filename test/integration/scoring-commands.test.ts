import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { freshWorkspace, rangeOfText, replaceText, run, teach } from './scoring-helpers';
import { extension, openFile, openUntitled, resetWorkspace, setSetting, waitFor, writeFile } from './support';

const lettersIn = (text) => text.match(/\p{L}/gu).length;

describe('the scoring commands', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('registers every command of the manifest', async () => {
    const registered = await vscode.commands.getCommands();
    const declared = extension().packageJSON.contributes.commands.map(({ command }) => command);
    assert.deepEqual(
      declared.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it('scores the current file with no corpora, and returns the result', async () => {
    await writeFile('caesar.txt', LATIN);
    await openFile('caesar.txt');
    const { verdict, label, labels, model } = await run('scoreCurrentFile');
    assert.deepEqual([verdict, label, model], ['match', 'la', 'sequences']);
    assert.ok(labels[0].probability > 0.9 && labels[0].mean > 0 && labels[0].sd > 0);
    assert.ok(labels[1].probability < labels[0].probability);
  });

  it('scores the file that takes the place of the last one while a panel keeps the focus', async () => {
    await openUntitled(ENGLISH);
    const panel = vscode.window.createWebviewPanel('test', 'Preview', vscode.ViewColumn.Two);
    await waitFor(() => panel.active && !vscode.window.activeTextEditor);
    const document = await vscode.workspace.openTextDocument({ content: LATIN });
    await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.One, preserveFocus: true });
    await waitFor(async () => (await run('scoreCurrentFile'))?.label === 'la');
    assert.equal(vscode.window.activeTextEditor, undefined);
    panel.dispose();
  });

  it('scores an untitled document', async () => {
    await openUntitled(FRENCH);
    assert.equal((await run('scoreCurrentFile')).label, 'fr');
  });

  it('scores unsaved edits rather than the disk', async () => {
    const uri = await writeFile('draft.txt', LATIN);
    await replaceText(await openFile('draft.txt'), LATIN, ENGLISH);
    assert.equal((await run('scoreCurrentFile')).label, 'en');
    assert.equal((await run('scoreCurrentFile', uri)).label, 'en');
  });

  it('scores a closed file by its URI, in its format and encoding', async () => {
    const text = `\ufeff${GERMAN}\n\n\`\`\`\n${ENGLISH}\n\`\`\`\n`;
    const utf16 = new Uint8Array(Uint16Array.from(text, (character) => character.charCodeAt(0)).buffer);
    const score = await run('scoreCurrentFile', await writeFile('closed.md', utf16));
    assert.deepEqual([score.label, score.letters], ['de', lettersIn(GERMAN)]);
  });

  it('scores the selection alone, and the whole file despite it', async () => {
    const editor = await openUntitled(`${ENGLISH}\n\n${LATIN}`);
    editor.selection = rangeOfText(editor.document, LATIN);
    const selected = await run('scoreSelection');
    assert.deepEqual([selected.verdict, selected.label], ['match', 'la']);
    assert.equal((await run('scoreCurrentFile')).verdict, 'mixed');
  });

  it('scores several selections together, in any order and direction', async () => {
    const [first, second] = LATIN.split('. ');
    const editor = await openUntitled(`${first}\n${ENGLISH}\n${second}`);
    const { start, end } = rangeOfText(editor.document, second);
    const cursor = new vscode.Selection(1, 4, 1, 4);
    editor.selections = [new vscode.Selection(end, start), cursor, rangeOfText(editor.document, first)];
    const score = await run('scoreSelection');
    assert.deepEqual([score.label, score.letters], ['la', lettersIn(LATIN)]);
  });

  it('scores a selection inside code as it stands', async () => {
    const editor = await openUntitled(`${ENGLISH}\n\n\`\`\`\n${LATIN}\n\`\`\`\n`, 'markdown');
    editor.selection = rangeOfText(editor.document, LATIN);
    assert.equal((await run('scoreSelection')).label, 'la');
  });

  it('says that there is no text in an empty or letterless document', async () => {
    for (const text of ['', '12 + 30 = 42 🙂 …']) {
      await openUntitled(text);
      const { verdict, label, labels } = await run('scoreCurrentFile');
      assert.deepEqual({ verdict, label, labels }, { verdict: 'no-text', label: null, labels: [] });
    }
  });

  it('returns nothing without an editor or a selection, or for a binary file', async () => {
    assert.equal(await run('scoreCurrentFile'), undefined);
    assert.equal(await run('scoreCurrentFile', await writeFile('image.bin', new Uint8Array(600))), undefined);
    await openUntitled(LATIN);
    assert.equal(await run('scoreSelection'), undefined);
  });

  it('uses the model that the setting names', async () => {
    await teach({ north: 'de', south: 'fr' });
    await openUntitled(GERMAN);
    for (const model of ['letters', 'classic', 'classic-raw', 'sequences']) {
      await setSetting('languageScore.model', model);
      const score = await run('scoreCurrentFile');
      assert.deepEqual([score.model, score.label, score.noiseless], [model, 'north', model.startsWith('classic')]);
    }
  });

  it('selects a model by command, also where the workspace overrides the user', async () => {
    await teach({ north: 'de', south: 'fr' });
    await openUntitled(FRENCH);
    await run('selectModel', 'letters');
    assert.equal((await run('scoreCurrentFile')).model, 'letters');
    await setSetting('languageScore.model', 'classic');
    await run('selectModel', 'sequences');
    assert.equal((await run('scoreCurrentFile')).model, 'sequences');
  });
});
