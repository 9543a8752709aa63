import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { ENGLISH } from '../texts';
import { freshWorkspace, run } from './scoring-helpers';
import { openFile, resetWorkspace, setSetting, waitFor, writeFile } from './support';

const reportsOn = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Language Score');

/** The fixes for a document's first finding, by their titles. */
function fixesIn(document) {
  return waitFor(async () => {
    const [{ range }] = reportsOn(document);
    const all: vscode.CodeAction[] = await vscode.commands.executeCommand(
      'vscode.executeCodeActionProvider',
      document.uri,
      range,
    );
    const fixes = all.filter(({ title }) => /^(?:Repair|Reopen|Declare|Accept this text as) /.test(title));
    return fixes.length > 0 && Object.fromEntries(fixes.map((fix) => [fix.title, fix]));
  });
}

async function open(name, text) {
  await writeFile(name, text);
  await setSetting('languageScore.expectedLanguages', { [name]: 'en' });
  return (await openFile(name)).document;
}

describe('garbled text', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('is repaired by quick fixes, one passage or all, and is never declared', async () => {
    const page = (...words) => words.map((word) => `<p>${ENGLISH} ${word}</p>\r\n`).join('');
    const document = await open('garbled.html', page('cafÃ©', 'itâ€™s', 'naÃ¯ve'));
    const fixes = await fixesIn(document);
    assert.deepEqual(Object.keys(fixes), [
      'Repair this garbled text',
      'Repair 3 garbled passages in this file',
      'Accept this text as it is',
    ]);
    assert.equal(await run('declareLanguages'), 0);
    await vscode.workspace.applyEdit(fixes['Repair this garbled text'].edit);
    assert.equal(document.getText(), page('café', 'itâ€™s', 'naÃ¯ve'));
    await waitFor(() => reportsOn(document).length === 2);
    await vscode.workspace.applyEdit((await fixesIn(document))['Repair 2 garbled passages in this file'].edit);
    assert.equal(document.getText(), page('café', 'it’s', 'naïve'));
    await waitFor(() => reportsOn(document).length === 0);
  });

  it('may be a legacy file that is open as UTF-8, which has no letters left', async () => {
    const document = await open('lost.txt', '\ufffd\ufffd\ufffd \ufffd\ufffd\ufffd\ufffd\ufffd\ufffd.');
    assert.equal(Object.keys(await fixesIn(document))[0], 'Reopen or save the file in another encoding…');
    assert.match((await run('scoreCurrentFile')).garbled.cause, /lost/);
  });

  it('is not repaired in a sound file that is open in the wrong encoding', async () => {
    await setSetting('files.encoding', 'windows1252');
    const document = await open('misread.txt', 'Ваш пароль был изменён');
    assert.deepEqual(Object.keys(await fixesIn(document)), [
      'Reopen or save the file in another encoding…',
      'Accept this text as it is',
    ]);
    assert.ok((await vscode.commands.getCommands()).includes('workbench.action.editor.changeEncoding'));
  });
});
