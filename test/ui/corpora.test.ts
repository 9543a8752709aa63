import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { waitFor } from '../integration/support/wait-for';
import { GERMAN } from '../texts';
import { launchEditor } from './support';

const ELVISH = 'Vaelith iskuriel thaunë morrowyn eskathi, ulvienë tharos kwelidh anavrë sithuel.';
const PAGES = ['Orvethikaunë', 'Sulviëdharrow'];
const TABLE = [
  'Language;Text',
  ...Array.from({ length: 150 }, (_, i) => `la;Legio ${i + 1} flumen transiit et castra posuit.`),
  'en;We walked along the river.',
  'en;We walked along the river.',
  ';No label here.',
].join('\n');

describe('building corpora', () => {
  let editor, window, view;
  const row = (text) => view.locator('.monaco-list-row', { hasText: text }).first();
  const onDisk = (name) => fs.readFileSync(path.join(editor.workspace, 'corpora', name), 'utf8');

  before(async () => {
    const files = { 'poem.txt': ELVISH, 'table.csv': TABLE, 'page0.txt': PAGES[0], 'page1.txt': PAGES[1] };
    editor = await launchEditor({ files: { ...files, 'german.txt': GERMAN } });
    ({ window } = editor);
    view = window.page.locator('.pane', { has: window.page.locator('.pane-header', { hasText: 'Language Corpora' }) });
  });
  after(() => editor?.close());

  it('starts from a welcome', async () => {
    await window.runCommand('Language Score: Manage Corpora');
    await window.pick('Show Corpora View');
    await view.getByText('from a page of examples').waitFor();
  });

  it('adds a selection to a label typed into the list, and shows that it worked', async () => {
    await window.openFile('poem.txt');
    await window.page.keyboard.press('ControlOrMeta+A');
    await window.runCommand('Language Score: Add Selection to Corpus');
    await window.quickInput.getByPlaceholder(/type the name/).waitFor();
    await window.fillInput('a/b');
    await window.quickPickRows.filter({ hasText: 'cannot hold' }).waitFor();
    await window.fillInput('Frnech');
    await window.quickPickRows.filter({ hasText: 'French' }).waitFor();
    await window.quickPickRows.and(window.page.locator('.focused')).filter({ hasText: 'New label “Frnech”' }).waitFor();
    await window.answer('Elvish');
    await window.notification(/Added 1 sample to “Elvish”\. It has too little text to be tested/).waitFor();
    await row(/Elvish.*1 sample/).waitFor();
    await row(/Built-in languages.*all \d{3}/).waitFor();
  });

  it("adds a file from the Explorer's menu, unless the label has its text", async () => {
    await window.page.getByRole('treeitem', { name: 'poem.txt' }).first().click({ button: 'right' });
    await window.page.getByRole('menuitem', { name: 'Add File to Corpus' }).hover();
    await window.page.keyboard.press('Enter');
    // The last list's rows linger, hidden, and are reused for other items.
    await window.quickInput.getByPlaceholder(/type the name/).waitFor();
    await window.pick('Elvish');
    await window.notification('“Elvish” has this text already').waitFor();
  });

  it('previews an import before writing it', async () => {
    await window.runCommand('Language Score: Manage Corpora');
    await window.pick('Import Samples…');
    await window.pick('A file');
    await window.pick('table.csv');
    const preview = await window.page.locator('.monaco-dialog-box').innerText();
    assert.match(preview, /Import 151 samples.*Latin \(new\): 150 samples.*1 duplicate.*line 154/s);
    assert.throws(() => onDisk('la.txt'));
    await window.answerDialog('Import');
    await window.notification('Imported 151 samples into 2 labels, skipping 1 duplicate').waitFor();
  });

  it('chooses built-in languages by name', async () => {
    await window.runCommand('Language Score: Choose Built-in Languages');
    await window.quickPickRows.filter({ hasText: 'Afrikaans' }).waitFor();
    await window.quickInput.locator('.quick-input-header').getByRole('checkbox').click();
    await window.fillInput('French');
    await window.pick('French');
    await window.quickInput.getByRole('button', { name: 'OK' }).click();
    await row(/Built-in languages.*1 of \d{3}/).click();
    await row('French').waitFor();

    await window.runCommand('Language Score: Choose Built-in Languages');
    await window.quickPickRows.first().filter({ hasText: 'French' }).waitFor();
    await window.fillInput('Farsi');
    await window.quickPickRows.filter({ hasText: 'Persian' }).waitFor();
    await window.page.keyboard.press('Escape');
  });

  it("pages a label's samples, and opens and moves one", async () => {
    await window.page.locator('.pane-header', { hasText: 'example' }).click();
    await row(/Latin.*150 samples/).click();
    await row('101–150').click();
    await row('Legio 102').click();
    await window.page.locator('.tab.active', { hasText: 'la.txt' }).waitFor();
    await row('Legio 102').hover();
    await row('Legio 102').getByRole('button', { name: 'Move Sample', exact: true }).click();
    await window.quickInput.getByPlaceholder(/type the name/).waitFor();
    await window.answer('en');
    await row(/English.*2 samples/).waitFor();
    assert.ok(onDisk('en.txt').includes('Legio 102') && !onDisk('la.txt').includes('Legio 102'));
  });

  it("creates a label from the view's title, whichever row has the focus", async () => {
    await row(/Elvish.*1 sample/).click();
    await view.getByRole('button', { name: 'Create Label' }).click();
    await window.fillInput('elvish');
    await window.quickInput.getByText('“Elvish” exists already').waitFor();
    await window.answer('Dwarvish');
    await row(/Dwarvish.*empty/).waitFor();
  });

  it('asks before deleting', async () => {
    for (const button of ['Cancel', /Delete Permanently|Move to Trash/]) {
      assert.ok(onDisk('en.txt'));
      await window.runCommand('Language Score: Manage Corpora');
      await window.pick('English');
      await window.pick('Delete…');
      await window.answerDialog(button);
    }
    await row('English').waitFor({ state: 'detached' });
    assert.throws(() => onDisk('en.txt'));
  });

  it('says how a label does on held-out text, and undoes the addition', async () => {
    const before = onDisk('la.txt');
    await window.runCommand('Notifications: Clear All Notifications');
    await window.openFile('poem.txt');
    await window.runCommand('Language Score: Add File to Corpus');
    await window.quickInput.getByPlaceholder(/type the name/).waitFor();
    await window.pick('Latin');
    const added = window.notification(/Added 1 sample to “Latin”.*In a test, \d+% of its sentences were recognised/);
    await added.getByRole('button', { name: 'Undo' }).click();
    await window.notification('Took 1 sample back out').waitFor();
    assert.equal(onDisk('la.txt'), before);
  });

  it('warns of text that is plainly in another language than its label', async () => {
    await window.runCommand('Notifications: Clear All Notifications');
    await window.openFile('german.txt');
    await window.runCommand('Language Score: Add File to Corpus');
    await window.quickInput.getByPlaceholder(/type the name/).waitFor();
    await window.pick('Latin');
    const added = window.notification(/Added 1 sample to “Latin”.*But the text reads as German/);
    await added.locator('.codicon-warning').waitFor();
    await added.getByRole('button', { name: 'Undo' }).click();
    await window.notification('Took 1 sample back out').waitFor();
  });

  it('cancels a long import, and writes nothing', async () => {
    const rows = Array.from({ length: 1_500_000 }, (_, i) => `big,"Row ${i}"`);
    fs.writeFileSync(path.join(editor.workspace, 'big.csv'), ['label,text', ...rows].join('\n'));
    await window.runCommand('Language Score: Manage Corpora');
    await window.pick('Import Samples…');
    await window.pick('A file');
    await window.pick('big.csv');
    const progress = window.notification('Reading big.csv');
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await progress.waitFor({ state: 'detached' });
    assert.equal(await window.page.locator('.monaco-dialog-box').count(), 0);
    assert.throws(() => onDisk('big.txt'));
  });

  it('keeps both samples when two windows add at once', async () => {
    const windows = [window, await editor.openWindow()];
    for (const [i, each] of windows.entries()) {
      await each.openFile(`page${i}.txt`);
      await each.page.locator('.view-line', { hasText: PAGES[i] }).waitFor();
      await each.runCommand('Language Score: Add File to Corpus');
      await each.quickInput.getByPlaceholder(/type the name/).waitFor();
    }
    await Promise.all(windows.map((each) => each.pick('Elvish')));
    await waitFor(() => [ELVISH, ...PAGES].every((text) => onDisk('Elvish.txt').includes(text)));
  });
});
