import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { launchEditor, waitFor } from './support';

describe('the chart', () => {
  let editor, window, chart;
  const headline = (text) => chart.getByRole('heading', { level: 1, name: text }).waitFor();
  const modelButton = (name) => chart.getByRole('button', { name, exact: true });
  const open = async (file) => {
    await window.runCommand('View: Focus First Editor Group');
    await window.openFile(file);
  };
  const useModel = async (model) => {
    await window.runCommand('Language Score: Select Model');
    await window.pick(model);
  };

  before(async () => {
    const files = { 'empty.txt': '', 'greek.txt': 'Οι ναύτες έμειναν στο νησί ολόκληρο τον χειμώνα και έμαθαν πολλά.' };
    // Without the example's settings only its English and Latin compete.
    editor = await launchEditor({ example: true, files: { ...files, '.vscode/settings.json': '{}' } });
    window = editor.window;
    await window.openFile('latin.txt');
    await window.statusItem(/Latin \d+%/).click();
    chart = await window.webview('#chart');
  });
  after(() => editor?.close());

  it('opens from the status bar, with the same figures', async () => {
    await headline(/^Latin \d+%$/);
    const [figures] = /\d\.\d\d ± \d\.\d\d/.exec(await window.statusText(/Latin/));
    const [latin, english] = await chart.locator('.posteriors li').all();
    assert.match(await latin.innerText(), new RegExp(`Latin\\s+${figures}`));
    assert.match(await english.innerText(), /English\s+−/);
    assert.ok((await latin.locator('.shade').boundingBox()).height > 20);
    assert.ok((await latin.locator('.own circle').count()) > 0);
  });

  it('switches to single letters and back with one click, and leaves the status bar alone', async () => {
    const status = await window.statusText(/Latin/);
    await modelButton('Letters').click();
    await chart.getByRole('heading', { name: 'Letters that weighed most' }).waitFor();
    assert.match(await chart.locator('.side li bdi').last().innerText(), /^\p{L}$/u);
    assert.equal(await window.statusText(/Latin/), status);
    assert.equal(await chart.locator(':focus').innerText(), 'Letters');
    await modelButton('Sequences').click();
    await chart.getByRole('heading', { name: 'Words that weighed most' }).waitFor();
  });

  it('follows the active editor and typing', async () => {
    await open('empty.txt');
    await headline('No text');
    await window.page.keyboard.insertText('The sailors stayed on the island for the whole of the winter.');
    await headline(/^English/);
    await window.runCommand('File: Save');
    await open('greek.txt');
    await headline('Unknown language');
  });

  it('maps a mixed document, and reveals a passage by click and by keyboard', async () => {
    await open('mixed.md');
    await headline('Mixed');
    const cursorReaches = async (option) => {
      const [, line] = /lines? (\d+)/.exec(await option.getAttribute('aria-label'));
      await window.page.locator('.active-line-number', { hasText: new RegExp(`^${line}$`) }).waitFor();
    };
    const last = chart.getByRole('option').last();
    await last.click();
    await cursorReaches(last);
    await window.page.locator('.view-overlays [class*=TextEditorDecorationType]').first().waitFor();

    for (const key of ['Home', 'PageDown', 'Enter']) await window.page.keyboard.press(key);
    await cursorReaches(chart.getByRole('option', { selected: true, name: /^Latin.*Incolae/ }));
    assert.equal(await chart.locator(':focus').getAttribute('role'), 'listbox');
  });

  it('follows a selection', async () => {
    await window.runCommand('View: Focus First Editor Group');
    await window.page.keyboard.press('Shift+End');
    await headline(/^Latin/);
    assert.equal(await chart.locator('.source').innerText(), 'Selection in mixed.md');
  });

  it('claims no certainty for a classic model', async () => {
    await open('latin.txt');
    await useModel('classic');
    await chart.getByText('artefact').waitFor();
    assert.doesNotMatch(await chart.locator('main').innerText(), /[%±]/);
    assert.equal(await chart.locator('.curve').count(), 0);
  });

  it('says why it cannot score, and still offers the other models', async () => {
    fs.writeFileSync(path.join(editor.workspace, 'corpora/Greek.txt'), 'Ο γέρος κατέβαινε κάθε μέρα στην ακτή.');
    await headline('Cannot score this text');
    assert.match(await chart.locator('.notice').innerText(), /two labels/);
    await modelButton('Sequences').click();
    await headline(/^Latin \d+%$/);
    await useModel('sequences');
    await window.statusItem(/Latin \d+%/).waitFor();
  });

  it('comes back after a reload', async () => {
    await window.runCommand('Developer: Reload Window');
    await waitFor(() => chart.isDetached());
    chart = await window.webview('#chart');
    await window.runCommand('View: Focus First Editor Group');
    await headline(/^Latin \d+%$/);
  });

  it('says when there is no editor, and has asked nothing of the network', async () => {
    await window.runCommand('View: Close All Editors in Group');
    chart = await window.webview('#chart');
    await headline('No file to score');
    assert.deepEqual(editor.outsideRequests, []);
  });
});
