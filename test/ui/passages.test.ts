import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ENGLISH, FRENCH, LATIN } from '../texts';
import { launchEditor, waitFor } from './support';

/** With what a link's address could mangle. */
const AWKWARD = LATIN.replace('Orgetorix', '"Orgetorix" (100% %20 & #1)');

const MOTTO = 'salus populi suprema lex esto';

describe('passages in the editor', () => {
  let editor, window;

  /** For each visible line, the number of the theme colour that tints it, or 0. */
  const tints = () =>
    window.page.locator('.editor-instance .view-overlays').evaluate((overlays) => {
      const probe = overlays.appendChild(document.createElement('i'));
      const colours = [1, 2, 3, 4, 5, 6].map((rank) => {
        probe.style.backgroundColor = `var(--vscode-languageScore-passage${rank})`;
        return getComputedStyle(probe).backgroundColor;
      });
      probe.remove();
      const rankOf = (part) => colours.indexOf(getComputedStyle(part).backgroundColor) + 1;
      return [...overlays.children]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => Math.max(0, ...[...line.children].map(rankOf)))
        .join('');
    });
  const waitForTints = (pattern) => waitFor(async () => !assert.match(await tints(), pattern));

  before(async () => {
    editor = await launchEditor({
      files: {
        'mixed.txt': [AWKWARD, ENGLISH, ENGLISH, FRENCH].join('\n'),
        'long.txt': `${ENGLISH} ${ENGLISH}\n${LATIN}\n`.repeat(3000),
        'scrap.txt': `${ENGLISH}\n${ENGLISH}\nAs he put it, ${MOTTO}, and the court agreed.`,
        'code.md': [ENGLISH, '', '```', 'let x = 1;', '```', '', ENGLISH, '', FRENCH].join('\n'),
        'french.txt': [FRENCH, FRENCH, LATIN].join('\n'),
        'guide.md': `${ENGLISH}\n\n${FRENCH}\n`,
      },
    });
    ({ window } = editor);
  });
  after(() => editor?.close());

  it('keeps the colour of each language when an edit changes their shares', async () => {
    await window.openFile('mixed.txt');
    await window.runCommand('Language Score: Toggle Passage Tints');
    await waitForTints(/^2113$/);
    await window.page.keyboard.insertText(`${FRENCH} ${FRENCH}\n`);
    await waitForTints(/^32113$/);
    await window.runCommand('File: Revert File');
    await waitForTints(/^2113$/);
  });

  it('adds a passage to a corpus from its hover, letter for letter', async () => {
    await window.page.locator('.view-line', { hasText: 'Helvetios' }).hover({ position: { x: 60, y: 8 } });
    const hover = window.page.locator('.monaco-hover:visible', { hasText: /Latin \d+% · / });
    await hover.getByText('This is really…').click();
    await window.fillInput('Caesar');
    await window.pick(/Caesar/);
    const file = path.join(editor.workspace, 'corpora/Caesar.txt');
    assert.equal((await waitFor(() => fs.readFileSync(file, 'utf8'))).trim(), AWKWARD);
    fs.rmSync(path.dirname(file), { recursive: true });
  });

  it('tells of a phrase in another language, although the text is a match', async () => {
    await window.openFile('scrap.txt');
    await waitForTints(/^112$/);
    await window.page.locator('.view-line', { hasText: 'salus' }).hover({ position: { x: 200, y: 8 } });
    await window.page.locator('.monaco-hover:visible', { hasText: /Latin \d+% · / }).waitFor();

    const item = window.statusItem(/^\s*English \d+% · /);
    await item.hover();
    await window.page.locator('.monaco-hover:visible', { hasText: /English 9\d%, Latin \d%/ }).waitFor();
    await item.click();
    const chart = await window.webview('[aria-busy=false] .shares');
    await chart.getByRole('heading', { level: 1, name: /^English \d+%/ }).waitFor();
    assert.match(await chart.locator('.shares + .legend').innerText(), /English\s+9\d%\s+Latin\s+\d%/);
    const phrase = chart.getByRole('option', { name: /^Latin/ });
    assert.match(await phrase.getAttribute('aria-label'), new RegExp(`line 3: ${MOTTO},?$`));
    await phrase.click();
    await window.page.locator('.active-line-number', { hasText: /^3$/ }).waitFor();

    await window.runCommand('View: Close All Editors');
  });

  it('tints neither code nor a text that is all in one language', async () => {
    await window.openFile('code.md');
    await waitForTints(/^1+0{5}1+03+$/);
    await window.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
    await window.runCommand('Delete Line');
    await waitForTints(/^0+$/);
    await window.runCommand('File: Revert File');
  });

  it('gives a language the same colour in another file, and in its chart', async () => {
    await window.openFile('french.txt');
    await waitForTints(/^332$/);
    await window.runCommand('Language Score: Show Chart');
    const chart = await window.webview('[aria-busy=false] .shares');
    const hues = (parts) => parts.evaluateAll((all) => [...new Set(all.map(({ dataset }) => dataset.hue))].join());
    assert.equal(await hues(chart.locator('.shares span')), '3,2');
    assert.equal(await hues(chart.getByRole('option')), '3,2');
    await window.runCommand('View: Close All Editors');
  });

  it('tints what comes into view in a document of thousands', async () => {
    await window.openFile('long.txt');
    await waitForTints(/^(12){10}/);
    await window.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
    await window.page.locator('.line-numbers', { hasText: '6001' }).waitFor();
    await waitForTints(/^2?(12){10,}0$/);
  });

  it('clears the tints when toggled again', async () => {
    await window.runCommand('Language Score: Toggle Passage Tints');
    await waitForTints(/^0+$/);
  });

  it('tells a spell checker from the palette', async () => {
    await window.openFile('guide.md');
    await window.runCommand('Language Score: Set Spell Checker Language');
    await window.pick('Tell LTeX that this file is in English');
    await window.page.locator('.view-line', { hasText: 'LTeX: language=en-US' }).waitFor();
    await window.runCommand('File: Revert File');
  });

  it('offers to expect a language, and then lists what is in another', async () => {
    await window.runCommand('Language Score: Check Workspace for Unexpected Languages');
    await window.notification('nothing to check').getByRole('button', { name: 'Choose Language' }).click();
    await window.fillInput('English');
    await window.pick('English');
    await window
      .notification(/6 files: [\d,]+ passages/)
      .getByRole('button', { name: 'Show Problems' })
      .click();
    await window.page.locator('.markers-panel .monaco-list-row', { hasText: 'French' }).first().waitFor();
  });

  it('has asked nothing of any other server', () => {
    assert.deepEqual(editor.outsideRequests, []);
  });
});
