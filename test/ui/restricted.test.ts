import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { makeTemporaryFolder, remove, writeFiles } from '../../scripts/lib/files';
import { itWithFileLinks, linkFile, linkFolder } from '../file-system';
import { waitFor } from '../integration/support/wait-for';
import { FRENCH } from '../texts';
import { launchEditor } from './support';

const TEXT = 'Vaelith iskuriel thaunë morrowyn eskathi, ulvienë tharos kwelidh anavrë sithuel.';
const LINK = '[x](command:workbench.action.quit)';
// Windows has no file names for the last two.
const LABELS = ['$(bug)', '__proto__', ...(process.platform === 'win32' ? [] : [LINK, '<img src=x onerror=alert(1)>'])];

const visibleText = async (locator) => (await locator.innerText()).replaceAll('\u200b', '');

describe('Restricted Mode', () => {
  let editor, window, view, outside;
  const inWorkspace = (name) => path.join(editor.workspace, name);
  const assertInert = async (locator) => {
    assert.equal(await locator.locator('.codicon-bug, img, a[href^="command:"]').count(), 0);
  };
  const assertOutsideUntouched = () => {
    assert.deepEqual(fs.readdirSync(outside), ['secret.txt']);
    assert.equal(fs.readFileSync(path.join(outside, 'secret.txt'), 'utf8'), 'Secret words');
  };

  before(async () => {
    const corpora = LABELS.map((label, i) => [`corpora/${label}.txt`, `${label} sample ${'abcd'[i]}`]);
    const files = { ...Object.fromEntries(corpora), 'text.txt': TEXT };
    const settings = { 'languageScore.expectedLanguages': { '*.md': 'en' } };
    editor = await launchEditor({ restricted: true, files, settings });
    ({ window } = editor);
    outside = inWorkspace('../outside');
    fs.mkdirSync(outside);
    fs.writeFileSync(path.join(outside, 'secret.txt'), 'Secret words');
    linkFolder(outside, inWorkspace('corpora/linked'));
    view = window.page.locator('.pane', { has: window.page.locator('.pane-header', { hasText: 'Language Corpora' }) });
    await window.statusItem('Restricted Mode').waitFor();
    await window.openFile('text.txt');
    await window.page.locator('.view-line', { hasText: 'Vaelith' }).waitFor();
  });
  after(() => editor?.close());

  it('shows hostile labels as plain text, and no label behind a link', async () => {
    await window.runCommand('Language Score: Manage Corpora');
    await window.quickPickRows.filter({ hasText: '__proto__' }).waitFor();
    const listed = await visibleText(window.quickInput);
    await assertInert(window.quickInput);
    await window.answer('Show Corpora View');
    await view.getByText('__proto__').waitFor();
    for (const shown of [listed, await visibleText(view)]) {
      for (const label of LABELS) assert.ok(shown.includes(label), `${label} in ${shown}`);
      assert.doesNotMatch(shown, /linked/);
    }
    await assertInert(view);
  });

  it('adds to each, and names it as plain text', async () => {
    for (const label of LABELS) {
      await window.runCommand('Notifications: Clear All Notifications');
      await window.runCommand('Language Score: Add File to Corpus');
      await window.pick(new RegExp(label.slice(-6).replace('$', '').replace(/\W/g, '\\$&')));
      const notification = window.notification('Added 1 sample');
      assert.ok((await visibleText(notification)).includes(`“${label}”`));
      await assertInert(notification);
      assert.ok(fs.readFileSync(inWorkspace(`corpora/${label}.txt`), 'utf8').includes(TEXT));
    }
  });

  itWithFileLinks('does not write through a link', async () => {
    linkFile(path.join(outside, 'secret.txt'), inWorkspace('corpora/Dwarvish.txt'));
    await window.runCommand('Language Score: Add File to Corpus');
    await window.quickInput.getByPlaceholder(/type the name/).waitFor();
    await window.answer('Dwarvish');
    await waitFor(() => fs.readFileSync(inWorkspace('corpora/Dwarvish/added.txt'), 'utf8').includes(TEXT));
    assertOutsideUntouched();
  });

  it('does not follow the setting out of the workspace', async () => {
    fs.mkdirSync(inWorkspace('.vscode'), { recursive: true });
    for (const [folder, message] of [
      ['../outside', /leads outside/],
      ['corpora/linked', /symbolic link/],
    ]) {
      fs.writeFileSync(inWorkspace('.vscode/settings.json'), JSON.stringify({ 'languageScore.corporaFolder': folder }));
      await waitFor(async () => message.test(await view.innerText()));
      await window.runCommand('Notifications: Clear All Notifications');
      await window.runCommand('Language Score: Manage Corpora');
      await window.pick('Copy Starter Corpora');
      await window.notification(message).waitFor();
      assertOutsideUntouched();
    }
  });

  it('checks the workspace without following a symbolic link out of it', async () => {
    const elsewhere = makeTemporaryFolder();
    writeFiles(elsewhere, { 'outside.md': FRENCH });
    linkFolder(elsewhere, inWorkspace('link'));
    remove(inWorkspace('corpora'));
    writeFiles(editor.workspace, { 'inside.md': FRENCH, '.vscode/settings.json': '{}' });
    await window.openFile('inside.md');
    await window.statusItem(/French \d+%/).waitFor();
    await window.runCommand('Language Score: Check Workspace for Unexpected Languages');
    await window.notification(/Checked 1 file: 1 passage .* Skipped/).waitFor();
  });
});
