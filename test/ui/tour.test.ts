import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inProject } from '../../scripts/lib/files';
import { launchEditor } from './support';

describe('the example that `npm start` opens', () => {
  let editor, window, tour;
  const activeTab = (name) => window.page.locator('.editor-group-container.active .tab.active', { hasText: name });
  const follow = async (link) => {
    // A webview reports its focus late, and would take the active group back from the file that has opened.
    await tour.getByRole('heading', { level: 1 }).click();
    await activeTab('TOUR.md').waitFor();
    await tour.getByRole('link', { name: link, exact: true }).click();
    await activeTab(link.split('/').at(-1)).waitFor();
    assert.ok(await tour.getByRole('link', { name: link, exact: true }).isVisible(), 'The tour has gone from view.');
  };

  before(async () => {
    editor = await launchEditor({ example: true, greeter: true, busy: true });
    ({ window } = editor);
  });
  after(() => editor?.close());

  it('shows a passage, its score, its chart and the tour, with nothing asked', async () => {
    await window.statusItem(/Latin \d+%/).waitFor();
    const chart = await window.webview('#chart svg');
    await chart.getByRole('heading', { level: 1, name: /^Latin/ }).waitFor();
    tour = await window.webview('.markdown-body h2');
  });

  it('teaches a label, which then recognises a text that it has not seen', async () => {
    await follow('teach/letter.txt');
    await window.statusItem(/Unknown language|Uncertain/).waitFor();
    await follow('teach/examples.txt');
    await window.runCommand('Language Score: Add File to Corpus');
    await window.waitForInput(/type the name/);
    await window.answer('Toki Pona');
    await window.notification('Toki Pona').waitFor();
    await follow('teach/letter.txt');
    await window.statusItem(/^\s*Toki Pona \d+%/).waitFor();
  });

  it('has one finding, which goes with the translation that the tour gives', async () => {
    const [, translation] = /Replace it with `(.*?)`/.exec(fs.readFileSync(inProject('example/TOUR.md'), 'utf8'));
    await follow('locales/la.json');
    const problems = window.page.locator('[id="status.problems"]');
    await problems.filter({ hasText: /0\s+1/ }).waitFor();
    await window.runCommand('Go to Next Problem (Error, Warning, Info)');
    await window.page.locator('.marker-widget', { hasText: 'English' }).waitFor();
    await window.runCommand('Delete All Right');
    await window.page.keyboard.insertText(`${translation}"`);
    await problems.filter({ hasText: /0\s+0/ }).waitFor();
  });
});
