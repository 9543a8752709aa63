import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { ENGLISH, FRENCH, LATIN } from '../texts';
import { freshWorkspace, rangeOfText, replaceText, run } from './scoring-helpers';
import { openFile, openUntitled, resetWorkspace, setSetting, waitFor, writeFile } from './support';

async function hoverAt(document, offset) {
  const position = document.positionAt(offset);
  const hovers = await vscode.commands.executeCommand('vscode.executeHoverProvider', document.uri, position);
  return hovers[0]?.contents[0];
}

function offeredBy(hover) {
  return JSON.parse(decodeURIComponent(/addSelectionToCorpus\?(\S+)/.exec(hover.value)[1]))[0];
}

describe('passages', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('jumps to each passage in another language, and wraps round', async () => {
    const editor = await openUntitled(`${ENGLISH}\n\n${ENGLISH} ${LATIN}\n\n${FRENCH}`);
    for (const [label, text] of [
      ['la', LATIN],
      ['fr', FRENCH],
      ['en', ENGLISH],
    ]) {
      assert.equal((await run('nextPassage')).label, label);
      await waitFor(() => editor.selection.active.isEqual(rangeOfText(editor.document, text).start));
    }
  });

  it('stays put in a document of one language, or of none', async () => {
    for (const text of [`${LATIN}\n\n${LATIN}`, '']) {
      const editor = await openUntitled(text);
      assert.equal(await run('nextPassage'), undefined);
      assert.equal(editor.document.offsetAt(editor.selection.active), 0);
    }
  });

  it('offers a passage to a corpus in a hover, while tints are on', async () => {
    const { document } = await openUntitled(`${ENGLISH}\n\n${LATIN}`);
    const inLatin = ENGLISH.length + 20;
    assert.equal(await hoverAt(document, inLatin), undefined);
    await run('togglePassages');
    const hover = await waitFor(() => hoverAt(document, inLatin));
    assert.match(hover.value, /^\*\*Latin\*\* \d+\\% · .* ± /);
    assert.deepEqual(hover.isTrusted, { enabledCommands: ['languageScore.addSelectionToCorpus'] });
    assert.deepEqual(offeredBy(hover), { text: LATIN, uri: document.uri.toString(), start: ENGLISH.length + 2 });
    await run('togglePassages');
    await waitFor(async () => !(await hoverAt(document, inLatin)));
  });

  it('has neither tints nor findings where it is turned off', async () => {
    await setSetting('languageScore.expectedLanguages', { '*.md': 'en' });
    await run('togglePassages');
    await writeFile('notes.md', LATIN);
    const { document } = await openFile('notes.md');
    const shown = async () =>
      `${Boolean(await hoverAt(document, 20))} ${vscode.languages.getDiagnostics(document.uri).length}`;
    await waitFor(async () => (await shown()) === 'true 1');
    await setSetting('languageScore.enable', false);
    await waitFor(async () => (await shown()) === 'false 0');
  });

  it('waits for the text as it is after an edit', async () => {
    await run('togglePassages');
    const editor = await openUntitled(LATIN);
    await waitFor(() => hoverAt(editor.document, 20));
    await replaceText(editor, LATIN, FRENCH);
    assert.match((await hoverAt(editor.document, 20)).value, /^\*\*French/);
  });

  it('offers only whole words from around the pointer of a long passage', async () => {
    await run('togglePassages');
    const half = `${LATIN}\n`.repeat(200);
    const { document } = await openUntitled(`${half}Hic est locus medius. ${half}`);
    const { text } = offeredBy(await waitFor(() => hoverAt(document, half.length)));
    assert.ok(text.length <= 2000 && text.includes('locus medius'));
    const words = new Set(document.getText().split(/\s/));
    assert.ok(text.split(/\s/).every((word) => words.has(word)));
  });

  it('works in a document of twenty thousand passages', async () => {
    await run('togglePassages');
    const editor = await openUntitled(`${ENGLISH}\n\n${LATIN}\n\n`.repeat(10_000));
    const end = editor.document.getText().length;
    assert.match((await waitFor(() => hoverAt(editor.document, end - 20))).value, /^\*\*Latin/);
    const last = editor.document.positionAt(end - 20);
    editor.selection = new vscode.Selection(last, last);
    assert.equal((await run('nextPassage')).start, 0);
  });
});
