// Drives the real Code Spell Checker. Its licence keeps it out of the project, so CSPELL_VSIX must name its .vsix.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { inProject, makeTemporaryFolder, writeFiles } from '../../scripts/lib/files';
import { ENGLISH, FRENCH, GERMAN } from '../texts';
import { launchEditor, waitFor } from './support';

const { CSPELL_VSIX } = process.env;
const TOGGLE = 'Language Score: Toggle Automatic Spell Checker Language';

/** Each has one word that no dictionary knows, so that there is a difference between checked and not yet checked. */
const FRENCH_TEXT = FRENCH.replace('rivière', 'riviaire');
const BRITISH_TEXT = `${ENGLISH} Its colour is their favourite, though the flavor is not.`;

/** Does what a dictionary's extension does. */
function frenchDictionary() {
  const folder = path.join(makeTemporaryFolder(), 'french-dictionary');
  const manifest = { publisher: 'test', name: 'french-dictionary', version: '1.0.0', engines: { vscode: '^1.100.0' } };
  const config = JSON.stringify(require.resolve('@cspell/dict-fr-fr/cspell-ext.json'));
  writeFiles(folder, {
    'package.json': JSON.stringify({ ...manifest, main: 'main.js', activationEvents: ['*'] }),
    'main.js': `const cspell = require('vscode').extensions.getExtension('streetsidesoftware.code-spell-checker');
      exports.activate = async () => (await cspell.activate()).registerConfig(${config});`,
  });
  return folder;
}

describe('beside Code Spell Checker', () => {
  let editor, window, extensions;

  before(function () {
    if (!CSPELL_VSIX) this.skip();
    extensions = [path.resolve(CSPELL_VSIX), frenchDictionary()];
  });

  async function launch(files, settings = {}) {
    editor = await launchEditor({ files, extensions, settings: { 'editor.wordWrap': 'on', ...settings } });
    window = editor.window;
    await window.runCommand('View: Focus Problems (Errors, Warnings, Infos)');
  }

  async function open(file) {
    await window.runCommand('View: Close All Editors');
    await window.openFile(file);
  }

  /** Waits until Problems lists just these words, or a word that fits this pattern. */
  function underlined(expected) {
    return waitFor(async () => {
      const rows = await window.page.locator('.markers-panel .marker-message-line').allInnerTexts();
      const words = rows.map((row) => /"(.*?)"/.exec(row)?.[1]).join();
      if (expected instanceof RegExp) assert.match(words, expected);
      else assert.equal(words, expected);
      return true;
    });
  }

  /** A tooltip that is open does not change, so it is opened anew. */
  function tooltip(pattern) {
    return waitFor(async () => {
      await window.page.mouse.move(600, 300);
      await window.page.locator('.monaco-hover:visible').waitFor({ state: 'hidden', timeout: 5000 });
      const hover = await window.hover(window.page.locator('.statusbar-item[id$="language-score.score"]'));
      assert.match(await hover.innerText(), pattern);
      return hover;
    });
  }

  describe('in a workspace without settings for it', () => {
    const files = {
      'french.txt': FRENCH_TEXT,
      'app/(shop)/[id] {a,b} #1.txt': FRENCH_TEXT,
      'mixed.md': `${FRENCH_TEXT}\n\n${ENGLISH.replace('harbour', 'harbr')}\n`,
      'british.txt': BRITISH_TEXT,
      'german.txt': GERMAN,
      'chosen.md': `<!-- cSpell:locale en -->\n${FRENCH_TEXT}\n`,
      'empty.txt': '',
    };
    before(() => launch(files));
    after(() => editor?.close());

    it('changes nothing until the offer is accepted', async () => {
      await open('french.txt');
      const offer = window.notification('french.txt is in French, but Code Spell Checker is checking it in English');
      await offer.waitFor();
      await underlined(/acheter/);
      await window.screenshot(inProject('.cache/spelling/offer.png'));
      await offer.getByRole('button', { name: 'Turn On' }).click();
      await underlined('riviaire');
      await tooltip(/Spelling is checked in French\./);
    });

    it('checks a mixed file in both languages', async () => {
      await open('mixed.md');
      await underlined('riviaire,harbr');
      await tooltip(/Spelling is checked in (French and English|English and French)\./);
    });

    it('tells British spelling from American', async () => {
      await open('british.txt');
      await underlined('flavor');
      await tooltip(/checked in English \(United Kingdom\)/);
    });

    it('copes with a name that looks like a glob', async () => {
      await window.runCommand('View: Close All Editors');
      await window.page.keyboard.press('ControlOrMeta+P');
      await window.fillInput('shop');
      await window.pick('[id] {a,b} #1.txt');
      await underlined('riviaire');
    });

    it("yields to a file's own comment", async () => {
      await open('chosen.md');
      await tooltip(/checked in English, as set for this file/);
      await underlined(/acheter/);
    });

    it('offers a dictionary that is missing', async () => {
      await open('german.txt');
      const offer = window.notification('german.txt is in German, for which Code Spell Checker has no dictionary');
      await offer.getByRole('button', { name: 'Show Dictionary' }).click();
      await window.page.locator('.extensions-viewlet', { hasText: 'code-spell-checker-german' }).waitFor();
      await tooltip(/checked in English\. There is no dictionary for German\. Show Dictionary/);
      await window.screenshot(inProject('.cache/spelling/dictionary.png'));
      await underlined(/Nachbarin/);
    });

    it('follows what is typed, into a file or an untitled document', async () => {
      for (const start of [() => open('empty.txt'), () => window.runCommand('File: New Untitled Text File')]) {
        await start();
        await window.page.locator('.editor-group-container.active .monaco-editor.focused').waitFor();
        await window.page.keyboard.insertText(FRENCH_TEXT);
        await tooltip(/Spelling is checked in French\./);
        await underlined('riviaire');
        await window.runCommand('View: Revert and Close Editor');
        await underlined('');
      }
    });

    it('restores all when it is turned off, and does not offer itself again', async () => {
      await open('french.txt');
      await underlined('riviaire');
      await (await tooltip(/checked in French/)).getByText('Stop Switching').click();
      await underlined(/acheter/);
      await tooltip(/checked in English\. Switch Automatically/);
      assert.equal(await window.notification('Check each file in its own language').count(), 0);
      await open('british.txt');
      await underlined('colour,favourite');
      await window.runCommand(TOGGLE);
      await underlined('flavor');
    });

    it('has written nothing into the workspace', () => {
      const found = fs
        .readdirSync(editor.workspace, { recursive: true, withFileTypes: true })
        .filter((each) => each.isFile());
      assert.equal(found.length, Object.keys(files).length);
      for (const [name, text] of Object.entries(files)) {
        assert.equal(fs.readFileSync(path.join(editor.workspace, name), 'utf8'), text);
      }
    });
  });

  describe('in a workspace with a cspell.json', () => {
    const config = { language: 'en', words: ['riviaire'], overrides: [{ filename: 'chosen.txt', language: 'en-GB' }] };
    const files = {
      'cspell.json': JSON.stringify(config),
      'french.txt': FRENCH_TEXT.replace('février', 'févriet'),
      'chosen.txt': FRENCH_TEXT,
      'american.txt': BRITISH_TEXT,
    };
    const settings = { 'languageScore.switchSpellChecker': true, 'languageScore.regionalVariants': { en: 'en-US' } };
    before(() => launch(files, settings));
    after(() => editor?.close());

    it("switches, and keeps the project's words", async () => {
      await open('french.txt');
      await underlined('févriet');
      await window.setTheme('dark');
      await tooltip(/checked in French\./);
      await window.screenshot(inProject('.cache/spelling/tooltip.png'));
    });

    it('yields to its overrides', async () => {
      await open('chosen.txt');
      await tooltip(/checked in English \(United Kingdom\), as set for this file/);
      await underlined(/acheter/);
    });

    it("yields to the user's regional variant", async () => {
      await open('american.txt');
      await tooltip(/checked in English\./);
      await underlined('colour,favourite');
    });

    it('says why, if cSpell is to heed that file alone', async () => {
      writeFiles(editor.workspace, { '.vscode/settings.json': '{ "cSpell.mergeCSpellSettings": false }' });
      await open('french.txt');
      await tooltip(/checked in English.*mergeCSpellSettings off/);
      await underlined(/acheter/);
    });
  });
});
