import axe from 'axe-core';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { launchEditor, waitFor } from './support';

const MARKUP = 'This sentence about the weather &lt;img src=x&gt; was left in the wrong language.';

describe('the language summary', () => {
  let editor, window, summary;
  const row = (name) => summary.locator('.row', { hasText: name });
  const figures = async (name) => (await row(name).locator('.figure').allTextContents()).join(' ');

  before(async () => {
    const files = {
      '.vscode/settings.json': '{"languageScore.expectedLanguages": {"locales/**": "path", "*.md": "en"}}',
      'locales/de.json': JSON.stringify([GERMAN, ENGLISH, MARKUP, LATIN, ''], null, 2),
      'locales/fr.json': JSON.stringify([FRENCH, FRENCH, ENGLISH], null, 2),
      'docs/guide.md': ENGLISH,
    };
    editor = await launchEditor({ files, viewport: { width: 1400, height: 800 } });
    window = editor.window;
    await window.runCommand('Language Score: Show Language Summary');
    summary = await window.webview('#summary table');
  });
  after(() => editor?.close());

  it('checks the workspace, and draws each locale and folder, the furthest behind first', async () => {
    const names = await summary.getByRole('rowheader').allInnerTexts();
    assert.deepEqual(
      names.map((name) => name.trim()),
      ['de German', 'fr French', 'docs/ English'],
    );
    assert.match(await figures('German'), /^\d+% \d+% \d+% – 20% 3$/);
    const [bar, empty] = await Promise.all(
      ['.bar', '[data-kind=empty]'].map((part) => row('German').locator(part).boundingBox()),
    );
    assert.ok(Math.abs(empty.width / bar.width - 0.2) < 0.01);
  });

  it('opens a row and then a finding, by keyboard', async () => {
    const { keyboard } = window.page;
    await row('French').getByRole('button').focus();
    await keyboard.press('ArrowUp');
    await keyboard.press('ArrowRight');
    await summary.locator('.details', { hasText: '<img src=x>' }).waitFor();
    assert.equal(await summary.locator('main img').count(), 0);
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await window.statusText(`(${ENGLISH.length} selected)`);
    assert.equal(await window.page.locator('.editor-group-container').count(), 2);
  });

  for (const theme of ['light', 'dark', 'high-contrast', 'high-contrast-light']) {
    it(`passes axe-core in the ${theme} theme`, async () => {
      await window.setTheme(theme);
      await summary.locator(`body[data-vscode-theme-kind=vscode-${theme}]`).waitFor();
      await summary.evaluate(axe.source);
      const { violations } = await summary.evaluate(() =>
        globalThis.axe.run(document, { iframes: false, preload: false }),
      );
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        [],
      );
    });
  }

  it('fits a narrow column', async () => {
    await window.page.setViewportSize({ width: 900, height: 800 });
    await summary.waitForFunction(() => innerWidth <= 320);
    assert.ok(await summary.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });

  it('follows a term that is accepted, and a file that changes on disk', async () => {
    await window.openFile('locales/de.json');
    await window.runCommand('Language Score: Accept Term in All Files…');
    await window.waitForInput('Accept a Term in All Files');
    assert.equal(await window.quickInput.locator('input[type=text]').inputValue(), ENGLISH);
    await window.page.keyboard.press('Enter');
    await waitFor(
      async () => (await figures('French')) === '100% – – – – 0' && (await figures('German')).endsWith(' 2'),
    );
    fs.writeFileSync(path.join(editor.workspace, 'docs/guide.md'), GERMAN);
    await waitFor(async () => (await figures('docs/')) === '– – 100% – – 1');
  });

  it('asks for a new check when the settings change', async () => {
    const settings = '{"languageScore.expectedLanguages": {"*.md": "de"}}';
    fs.writeFileSync(path.join(editor.workspace, '.vscode/settings.json'), settings);
    await summary.getByRole('heading', { name: 'The workspace has not been checked' }).waitFor();
    await summary.getByRole('button', { name: 'Check Workspace' }).click();
    await waitFor(async () => (await figures('docs/')) === '100% – – – – 0');
  });
});
