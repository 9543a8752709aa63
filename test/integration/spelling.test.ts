import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { freshWorkspace, rangeOfText, run, teach } from './scoring-helpers';
import { openUntitled, resetWorkspace, setSetting, waitFor } from './support';

const MIXED = `${ENGLISH}\n\n${FRENCH}\n\n${ENGLISH}\n`;

const tell = (given) => run('setSpellCheckerLanguage', given);

async function actionsAt(document, text) {
  const { start } = rangeOfText(document, text);
  const range = new vscode.Range(start, start);
  const actions = await vscode.commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range);
  return actions.filter(({ title }) => title.startsWith('Tell '));
}

describe('telling a spell checker', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('gives cSpell the language of the file, once', async () => {
    const { document } = await openUntitled(LATIN, 'markdown');
    assert.equal(await tell({ checker: 'cspell', scope: 'file' }), true);
    assert.equal(await tell({ checker: 'cspell', scope: 'file' }), false);
    assert.equal(document.getText(), `<!-- cSpell:locale la -->\n${LATIN}`);
  });

  it('gives LTeX the language of a passage, in its regional variant, as one step to undo', async () => {
    await setSetting('languageScore.regionalVariants', { en: 'en-GB' });
    const editor = await openUntitled(MIXED, 'latex');
    const { start } = rangeOfText(editor.document, 'boulanger');
    editor.selection = new vscode.Selection(start, start);
    await tell({ checker: 'ltex', scope: 'passage' });
    assert.ok(editor.document.getText().includes(`% LTeX: language=fr\n${FRENCH}\n% LTeX: language=en-GB\n`));
    await vscode.commands.executeCommand('undo');
    await waitFor(() => editor.document.getText() === MIXED);
  });

  it('names the spelling that the text shows, unless the user has named one', async () => {
    const { document } = await openUntitled(`${ENGLISH} Its colour is their favourite.`, 'latex');
    assert.equal(
      (await actionsAt(document, 'ferry'))[1].title,
      'Tell LTeX that this file is in English (United Kingdom)',
    );
    await tell({ checker: 'ltex', scope: 'file' });
    assert.equal(document.lineAt(0).text, '% LTeX: language=en-GB');
    await setSetting('languageScore.regionalVariants', { en: 'en-NZ' });
    await tell({ checker: 'ltex', scope: 'file' });
    assert.equal(document.lineAt(0).text, '% LTeX: language=en-NZ');
  });

  it('does not turn switching on without cSpell', async () => {
    await run('toggleSpellCheckerSwitching');
    assert.equal(vscode.workspace.getConfiguration('languageScore').get('switchSpellChecker'), false);
  });

  it('takes a selection for the passage, and a given language for the detected one', async () => {
    const editor = await openUntitled(`${ENGLISH}\n\nSchadenfreude\n\n${ENGLISH}`, 'markdown');
    editor.selection = rangeOfText(editor.document, 'Schadenfreude');
    await tell({ checker: 'cspell', scope: 'passage', language: 'German' });
    assert.equal(editor.document.lineAt(0).text, '<!-- cSpell:locale en,de -->');
  });

  it('maps a label to a tag by its name or by the setting, and otherwise edits nothing', async () => {
    await teach({ French: 'fr', constructor: 'de' });
    const french = await openUntitled(FRENCH, 'latex');
    await tell({ checker: 'cspell', scope: 'file' });
    assert.equal(french.document.lineAt(0).text, '% cSpell:locale fr');

    const { document } = await openUntitled(GERMAN, 'latex');
    assert.equal(await tell({ checker: 'cspell', scope: 'file' }), undefined);
    assert.equal(document.getText(), GERMAN);
    await setSetting('languageScore.regionalVariants', { constructor: 'de-CH' });
    await tell({ checker: 'cspell', scope: 'file' });
    assert.equal(document.lineAt(0).text, '% cSpell:locale de-CH');
  });

  it('edits nothing for a language that the checker lacks', async () => {
    const { document } = await openUntitled(LATIN, 'markdown');
    assert.equal(await tell({ checker: 'ltex', scope: 'file' }), undefined);
    assert.deepEqual(
      (await actionsAt(document, LATIN)).map(({ title }) => title),
      ['Tell cSpell that this file is in Latin'],
    );
    assert.equal(document.getText(), LATIN);
  });

  it('offers code actions for the passage and the file, which edit only when applied', async () => {
    const { document } = await openUntitled(MIXED, 'markdown');
    const actions = await actionsAt(document, 'boulanger');
    assert.deepEqual(
      actions.map(({ title }) => title),
      [
        'Tell cSpell that this passage is in French',
        'Tell LTeX that this passage is in French',
        'Tell cSpell that this file is in English',
        'Tell LTeX that this file is in English',
      ],
    );
    assert.equal(document.getText(), MIXED);
    await vscode.workspace.applyEdit(actions[0].edit);
    assert.equal(document.getText(), `<!-- cSpell:locale en,fr -->\n${MIXED}`);
  });

  it('offers them in code only where a spell checker complains', async () => {
    const { document } = await openUntitled(`# ${FRENCH}\nprint(1)\n`, 'python');
    assert.deepEqual(await actionsAt(document, 'boulanger'), []);
    const complaints = vscode.languages.createDiagnosticCollection();
    const complaint = new vscode.Diagnostic(rangeOfText(document, 'boulanger'), 'Unknown word');
    complaints.set(document.uri, [Object.assign(complaint, { source: 'cSpell' })]);
    const actions = await actionsAt(document, 'boulanger');
    complaints.dispose();
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Tell cSpell that this file is in French'],
    );
  });
});
