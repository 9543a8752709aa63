import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inProject, writeFiles } from '../../scripts/lib/files';
import { CROATIAN_OR_BOSNIAN } from '../texts';
import { launchEditor } from './support';

describe('the status bar on everyday text', () => {
  let editor, window;
  before(async () => {
    const page = fs.readFileSync(inProject('example/teach/examples.txt'), 'utf8');
    editor = await launchEditor({ files: { 'word.txt': 'casa', 'close.txt': CROATIAN_OR_BOSNIAN, 'page.txt': page } });
    ({ window } = editor);
  });
  after(() => editor?.close());

  it('follows the preferred languages, and says when they decided', async () => {
    await window.openFile('word.txt');
    await window.statusItem(/Uncertain/).waitFor();
    writeFiles(editor.workspace, { '.vscode/settings.json': '{ "languageScore.preferredLanguages": ["ro"] }' });
    const hover = await window.hover(window.statusItem(/Romanian/));
    assert.match(await hover.innerText(), /A preference for Romanian decided this/);
  });

  it('names close standards together', async () => {
    await window.openFile('close.txt');
    const hover = await window.hover(window.statusItem(/ian or \w+ian \d+%/));
    assert.match(await hover.innerText(), /so alike/);
  });

  it('offers to be taught a language that it lacks', async () => {
    await window.openFile('page.txt');
    const hover = await window.hover(window.statusItem(/Unknown language/));
    await hover.getByText('Teach This Language').click();
    await window.page.locator('.quick-input-widget:visible').waitFor();
  });
});
