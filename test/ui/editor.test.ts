import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { inProject, remove, writeFiles } from '../../scripts/lib/files';
import { isFileName } from '../file-system';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { launchEditor, waitFor } from './support';

const FIGURES = String.raw`\d+% · \d+\.\d\d ± \d+\.\d\d`;

describe('the status bar and the palette', () => {
  let editor, window, item;
  const shows = (text) => item.filter({ hasText: text }).waitFor();
  const tooltip = async () => {
    await window.page.mouse.move(600, 300);
    await item.hover();
    const hover = window.page.locator('.monaco-hover:visible', { hasText: 'Manage Corpora' });
    await hover.waitFor();
    return hover;
  };
  const write = (files) => writeFiles(editor.workspace, files);
  const corpus = (code) => fs.readFileSync(inProject('corpora', `${code}.txt`));

  before(async () => {
    editor = await launchEditor({
      files: {
        'caesar.txt': LATIN,
        'mixed.txt': `${ENGLISH}\n${FRENCH}`,
        'german.txt': GERMAN,
        'new.txt': '',
        'tool.py': `# ${FRENCH}`,
      },
    });
    ({ window } = editor);
    item = window.page.locator('.statusbar-item[id$="language-score.score"]');
  });
  afterEach(() => remove(path.join(editor.workspace, 'corpora')));
  after(() => editor?.close());

  it('names the language of the active editor, also to a screen reader', async () => {
    await window.openFile('caesar.txt');
    await shows(new RegExp(`Latin ${FIGURES}`));
    assert.match(await item.getAttribute('aria-label'), new RegExp(`^Language Score: Latin ${FIGURES}`));
    await window.openFile('german.txt');
    await shows(/German \d+%/);
  });

  it('gives the runners-up, the subject and the candidates in its tooltip', async () => {
    await window.openFile('caesar.txt');
    await shows('Latin');
    const hover = await tooltip();
    assert.equal(await hover.locator('tbody tr').count(), 3);
    assert.match(await hover.innerText(), /caesar\.txt, whole file.*Latin.*The sd is.*\d+ built-in languages/s);
  });

  it('follows typing', async () => {
    await window.openFile('new.txt');
    await shows('No text');
    await window.page.keyboard.type('de');
    await shows('Uncertain');
    await window.page.keyboard.type('ar friends, the weather here has been quite dreadful this week');
    await shows(new RegExp(`^\\s*English ${FIGURES}`));
  });

  it("gives a mixed document's shares, and follows the selection", async () => {
    await window.openFile('mixed.txt');
    await shows(/Mixed: English 5\d%, French 4\d%/);
    await window.runCommand('Select All');
    await window.page.keyboard.press('ArrowRight');
    await window.page.keyboard.press('Shift+Home');
    await shows(new RegExp(`French ${FIGURES}`));
    await window.runCommand('Language Score: Score Selection');
    await window.notification(/Selection: French \d+%/).waitFor();
    await window.runCommand('Language Score: Score Current File');
    await window.notification(/mixed\.txt: Mixed/).waitFor();
    await window.page.keyboard.press('ArrowRight');
    await shows('Mixed');
    await window.runCommand('Notifications: Clear All Notifications');
  });

  it('opens the chart on a click, and keeps the score beside it', async () => {
    await window.openFile('caesar.txt');
    await shows('Latin');
    await item.click();
    await (await window.webview('svg')).getByText('Latin').first().click();
    await window.page.locator('.editor-group-container.active .tab.active', { hasText: 'Language Chart' }).waitFor();
    await shows('Latin');
    await window.runCommand('View: Close Editor');
  });

  it('keeps its item and its menu out of source code, where its commands still work', async () => {
    const inMenu = async (text) => {
      await window.page.locator('.view-line', { hasText: text }).click({ button: 'right', position: { x: 40, y: 8 } });
      await window.page.getByRole('menuitem', { name: 'Command Palette' }).waitFor();
      const count = await window.page.getByRole('menuitem', { name: 'Language Score' }).count();
      await window.page.keyboard.press('Escape');
      return count > 0;
    };
    await window.openFile('german.txt');
    await shows('German');
    assert.equal(await inMenu('Nachbarin'), true);
    await window.openFile('tool.py');
    await item.waitFor({ state: 'hidden' });
    assert.equal(await inMenu('boulanger'), false);
    await window.runCommand('Language Score: Score Current File');
    await window.notification(/tool\.py: French/).waitFor();
    await window.runCommand('Notifications: Clear All Notifications');
  });

  it('offers in the palette only what applies, and leaves the rest to Manage Corpora', async () => {
    const offered = async (title) => {
      await window.page.keyboard.press('F1');
      await window.fillInput(`>Language Score: ${title}`);
      await window.quickPickRows.first().waitFor();
      const count = await window.quickPickRows.filter({ hasText: `Language Score: ${title}` }).count();
      await window.page.keyboard.press('Escape');
      return count > 0;
    };
    await window.openFile('german.txt');
    await shows('German');
    assert.deepEqual([await offered('Score Selection'), await offered('Rename Label')], [false, false]);
    await window.page.keyboard.press('Shift+End');
    write({ 'corpora/north.txt': corpus('de') });
    await shows('north');
    await waitFor(() => offered('Score Selection'));
    assert.equal(await offered('Rename Label'), false);
    await window.page.keyboard.press('Home');

    await window.runCommand('Language Score: Manage Corpora');
    await window.pick('north');
    await window.pick('Rename…');
    await window.waitForInput('Rename “north”');
    await window.answer('upland');
    await shows('upland');
  });

  it('suggests the language that a setting misspells, and still offers the remedies', async () => {
    await window.openFile('german.txt');
    write({ '.vscode/settings.json': '{ "languageScore.languages": ["Germn"] }' });
    await shows('Cannot score');
    assert.match(await (await tooltip()).innerText(), /Did you mean "de" \(German\)\?/);
    await window.runCommand('Language Score: Manage Corpora');
    await window.waitForInput(/Did you mean "de"/);
    await window.pick('Retrain');
    write({ '.vscode/settings.json': '{}' });
    await shows('German');
  });

  it('turns off from the tooltip, and on again by a click', async () => {
    await window.openFile('caesar.txt');
    await shows('Latin');
    await (await tooltip()).getByText('Turn Off…').click();
    await window.pick('For plaintext files');
    await shows('Off');
    await item.click();
    await window.waitForInput('Turn Language Score On');
    await window.pick('For plaintext files');
    await shows('Latin');
  });

  it('marks corpora that are faulty or missing', async () => {
    await window.openFile('german.txt');
    write({ 'corpora/north.txt': corpus('de'), 'corpora/south.txt': corpus('fr') });
    write({ 'corpora/x.txt': new Uint8Array(99) });
    await shows(/north \d+%/);
    await item.locator('.codicon-warning').waitFor();
    assert.match(await (await tooltip()).innerText(), /x\.txt.*2 labels from your corpora/s);

    write({ '.vscode/settings.json': '{ "languageScore.corporaFolder": "elsewhere" }' });
    await shows('German');
    assert.match(await item.getAttribute('aria-label'), /no corpora in "elsewhere"/);
    write({ '.vscode/settings.json': '{}' });
    await shows('north');
  });

  it('explains a failure, and a model whose sd means nothing', async () => {
    await window.openFile('german.txt');
    write({ 'corpora/north.txt': corpus('de') });
    await window.runCommand('Language Score: Select Model');
    await window.pick('classic');
    await shows('Cannot score');
    assert.match(await (await tooltip()).innerText(), /two labels/);
    write({ 'corpora/south.txt': corpus('fr') });
    await shows(/north · .* \(no sd\)/);
    assert.match(await (await tooltip()).innerText(), /artefact.*no measure of certainty/);
    await window.runCommand('Language Score: Select Model');
    await window.pick('sequences');
    await shows(new RegExp(`north ${FIGURES}`));
  });

  it('cuts a long label short', async () => {
    await window.openFile('german.txt');
    write({ 'corpora/The speech of the far northern valleys.txt': corpus('de'), 'corpora/south.txt': corpus('fr') });
    await shows(new RegExp(`The speech of the f… ${FIGURES}`));
  });

  const hostile = [
    '$(bug)',
    '__proto__',
    '**a** `b` &lt;',
    'www.example.org',
    '[x](y)',
    '[x](command:help)',
    '<img onerror=a>|',
  ];

  for (const label of hostile.filter((name) => isFileName(name))) {
    it(`keeps the label ${label} plain text`, async () => {
      const assertPlain = async (element, ownLinks = 0) => {
        await waitFor(async () => (await element.innerText()).replaceAll('\u200b', '').includes(label), label, 10_000);
        const live = element.locator('.codicon-bug, img, code, a[href]:not([href=""]), a[data-href]');
        assert.equal(await live.count(), ownLinks);
      };
      await window.openFile('german.txt');
      write({ [`corpora/${label}.txt`]: corpus('de'), 'corpora/south.txt': corpus('fr') });
      await assertPlain(item);
      await assertPlain(await tooltip(), 5);
      await window.runCommand('Language Score: Score Current File');
      await assertPlain(window.notification('german.txt').locator('.notification-list-item-message'));
      await window.runCommand('Notifications: Clear All Notifications');

      await window.runCommand('Language Score: Toggle Passage Tints');
      const hover = window.page.locator('.monaco-editor .monaco-hover:visible', { hasText: 'This is really' });
      await waitFor(async () => {
        await window.runCommand('Show or Focus Hover');
        await hover.waitFor({ timeout: 2000 });
        return true;
      });
      await assertPlain(hover, 1);
      await window.runCommand('Language Score: Toggle Passage Tints');
    });
  }

  it('has asked nothing of any other server', () => {
    assert.deepEqual(editor.outsideRequests, []);
  });
});
