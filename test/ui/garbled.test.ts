import assert from 'node:assert/strict';
import { launchEditor } from './support';

const GARBLED = 'Ð’Ð°Ñˆ Ð¿Ð°Ñ€Ð¾Ð»ÑŒ Ð±Ñ‹Ð» Ð¸Ð·Ð¼ÐµÐ½Ñ‘Ð½';

describe('a garbled file', () => {
  let editor;
  before(async () => {
    const settings = '{ "languageScore.expectedLanguages": { "*.txt": "ru" } }';
    editor = await launchEditor({ files: { 'a.txt': `\n\n${GARBLED}`, '.vscode/settings.json': settings } });
  });
  after(() => editor?.close());

  it('is called so in the status bar and the chart, until its quick fix repairs it', async () => {
    const { window } = editor;
    await window.openFile('a.txt');
    const hover = await window.hover(window.statusItem('Garbled Russian'));
    assert.match(await hover.innerText(), /UTF-8 read as Windows-1252/);
    await window.statusItem('Garbled Russian').click();
    const chart = await window.webview('#chart');
    await chart.getByRole('heading', { level: 1, name: 'Garbled Russian' }).waitFor();
    await window.page.locator('.squiggly-warning').first().waitFor({ state: 'attached' });
    // When the cursor moves, the editor asks for fixes itself, which would cancel a request by key. The bulb shows that
    // it has them, since the cursor starts on a line with none.
    await window.page.locator('.view-line', { hasText: 'Ð' }).click({ position: { x: 30, y: 5 } });
    await window.page.locator('.monaco-editor.focused [class*=lightbulb-auto]').waitFor();
    await window.page.keyboard.press('Control+.');
    await window.page.getByText('Repair this garbled text').waitFor();
    await window.page.keyboard.press('Enter');
    await window.statusItem(/Russian \d+%/).waitFor();
  });
});
