import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { remove, writeFiles } from '../../scripts/lib/files';
import { ENGLISH, FRENCH, GERMAN } from '../texts';
import { launchEditor } from './support';

const ELVISH = 'Vaelith iskuriel thaunë morrowyn eskathi, ulvienë tharos kwelidh anavrë sithuel.';

// These share a window, as a new one takes longer than they do.
describe('what turns languages off', () => {
  let editor, window;
  const chosen = () =>
    JSON.parse(fs.readFileSync(path.join(editor.workspace, '.vscode/settings.json'), 'utf8'))[
      'languageScore.languages'
    ];

  before(async () => {
    const corpora = { 'corpora/wiki.txt': ENGLISH, 'corpora/news.txt': ELVISH };
    editor = await launchEditor({ files: { ...corpora, 'a.txt': FRENCH, 'b.txt': GERMAN, 'c.txt': ENGLISH } });
    ({ window } = editor);
  });
  after(() => editor?.close());

  it('names a corpora folder that is something else, and ignores it in one click', async () => {
    await window.openFile('c.txt');
    const hover = await window.hover(window.statusItem('wiki'));
    assert.match(await hover.innerText(), /files in corpora\/ are taken for labels/);
    await hover.getByText('Ignore the Folder').click();
    await window.statusItem('English').waitFor();
  });

  it('names a language that is off in the status bar, and turns it on from the tooltip', async () => {
    remove(path.join(editor.workspace, 'corpora'));
    writeFiles(editor.workspace, { '.vscode/settings.json': '{ "languageScore.languages": ["en", "la"] }' });
    await window.openFile('a.txt');
    await window.statusItem(/Unknown language: reads as French/).hover();
    await window.page.locator('.monaco-hover:visible').getByText('Turn On French').click();
    await window.statusItem(/French \d+%/).waitFor();
    assert.deepEqual(chosen(), ['en', 'fr', 'la']);
  });

  it('names one in the chart, and turns it on from there', async () => {
    await window.openFile('b.txt');
    await window.statusItem(/reads as German/).click();
    const chart = await window.webview('#chart');
    await chart.getByRole('heading', { level: 1, name: 'Unknown language: reads as German' }).waitFor();
    await chart.getByText('German is turned off').waitFor();
    await chart.getByRole('button', { name: 'Turn On German' }).click();
    await chart.getByRole('heading', { level: 1, name: /^German \d+%$/ }).waitFor();
    assert.ok(chosen().includes('de'));
  });
});
