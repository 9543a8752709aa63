import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { startFindings } from '../../src/editor/checking/start';
import { formatOfDocument } from '../../src/editor/documents';
import { enablementOf } from '../../src/editor/enablement';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { ObservedServices } from './observed-services';
import { freshWorkspace, labelsOf, rangeOfText, replaceText, run, teach, writeCorpora } from './scoring-helpers';
import {
  openFile,
  openUntitled,
  resetWorkspace,
  secondFolder,
  setSetting,
  uriOf,
  waitFor,
  watchersCaughtUp,
  writeFiles,
} from './support';

function pressCancelUntil(cancelled) {
  return waitFor(async () => {
    await vscode.commands.executeCommand('notification.acceptPrimaryAction');
    return cancelled();
  });
}

/** The tests that watch the traffic to a real worker. Each kind of host starts one in its own way. */
export function describeWorker(workers) {
  describe('the editor and its worker', () => {
    let observed, scorer, live;
    beforeEach(async () => {
      await freshWorkspace();
      await vscode.commands.executeCommand('notifications.clearAll');
      observed = new ObservedServices(workers());
      ({ scorer, live } = observed.services);
    });
    afterEach(() => observed.dispose());
    after(resetWorkspace);

    async function assertExactCopy(document) {
      const mirrored = await scorer.ask('passages', { document });
      const text = document.getText();
      assert.ok(observed.copyOf(document) === text, "The worker's copy differs from the document.");
      const whole = await scorer.ask('passages', { text, format: formatOfDocument(document) });
      const outline = (passages) => passages.map(({ start, end, label, letters }) => [start, end, label, letters]);
      assert.deepEqual(outline(mirrored), outline(whole));
    }

    const waitForLive = (label) => waitFor(() => live.state.score?.label === label, `a live score of ${label}`);

    it('starts no worker for code, configuration, an unknown kind of file or an empty one', async () => {
      const files = { 'a.py': `# ${FRENCH}`, 'b.json': `["${FRENCH}"]`, 'c.log': FRENCH, 'd.md': '' };
      await writeFiles(files);
      for (const name of Object.keys(files)) {
        const { document } = await openFile(name);
        await waitFor(() => live.editor?.document === document);
        assert.equal(live.state.kind, name === 'd.md' ? 'empty' : 'on-request');
      }
      assert.equal(observed.workers.length, 0);
    });

    it('loads no languages until there is prose', async () => {
      const editor = await openUntitled('```\nlet x\n```\n\n42', 'markdown');
      await waitFor(() => live.state.score?.verdict === 'no-text');
      assert.ok(!observed.posted.some(({ name }) => name === 'load'));
      await replaceText(editor, '42', LATIN);
      await waitForLive('la');
      assert.equal(observed.workers.length, 1);
    });

    it('scores a translation unasked, and code once it is turned on for its language', async () => {
      await writeFiles({ 'locales/de.json': `{ "a": "${GERMAN}" }`, 'a.py': `# ${FRENCH}` });
      await openFile('locales/de.json');
      await waitForLive('de');
      await openFile('a.py');
      await run('turnOnOrOff', 'language');
      await waitForLive('fr');
      await run('turnOnOrOff', 'language');
      await waitFor(() => live.state.kind === 'on-request');
    });

    for (const reach of ['language', 'folder', 'everywhere']) {
      it(`turns off by ${reach} and on again, leaving no setting behind`, async () => {
        await writeFiles({ 'a.md': FRENCH, 'b.txt': LATIN });
        await writeFiles({ 'c.md': GERMAN }, secondFolder);
        const { document } = await openFile('a.md');
        const before = vscode.workspace.getConfiguration('languageScore', document).inspect('enable');
        await run('turnOnOrOff', reach);
        await waitFor(() => live.state.kind === 'off');
        assert.equal((await run('scoreCurrentFile')).label, 'fr');
        const others = [uriOf('b.txt'), uriOf('c.md', secondFolder)].map(async (uri) =>
          enablementOf(await vscode.workspace.openTextDocument(uri)),
        );
        const expected = { language: ['on', 'off'], folder: ['off', 'on'], everywhere: ['off', 'off'] };
        assert.deepEqual(await Promise.all(others), expected[reach]);
        await run('turnOnOrOff', reach);
        await waitForLive('fr');
        assert.deepEqual(vscode.workspace.getConfiguration('languageScore', document).inspect('enable'), before);
      });
    }

    it('keeps the copy exact through several cursors, CRLF, undo and redo', async () => {
      const editor = await openUntitled(`${ENGLISH}\n🙂\n${LATIN}\n\n${FRENCH}\n`);
      const { document } = editor;
      const steps = [
        () => editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF)),
        () => {
          editor.selections = ['ferry', 'Orgetorix', 'boulanger'].map((word) => rangeOfText(document, word));
          return vscode.commands.executeCommand('type', { text: 'ü\n' });
        },
        () =>
          editor.edit((edit) => {
            edit.insert(new vscode.Position(0, 0), `${GERMAN}\n\n`);
            edit.delete(new vscode.Range(1, 5, 3, 2));
            edit.insert(new vscode.Position(document.lineCount, 0), 'Fin.\r\n');
          }),
        ...['undo', 'undo', 'redo', 'undo', 'undo'].map((name) => () => vscode.commands.executeCommand(name)),
      ];
      await assertExactCopy(document);
      for (const step of steps) {
        const { version } = document;
        await step();
        await waitFor(() => document.version > version);
        await assertExactCopy(document);
      }
    });

    it('follows a change of language mode', async () => {
      const { document } = await openUntitled(`${FRENCH}\n\n\`\`\`\n${LATIN}\n\n${LATIN}\n\`\`\`\n`);
      await waitForLive('la');
      await vscode.languages.setTextDocumentLanguage(document, 'markdown');
      await waitForLive('fr');
      await assertExactCopy(document);
    });

    it('sends a large document in slices, and after that only what is typed', async () => {
      // Every other character begins a CRLF, so some slice would end inside one.
      const editor = await openUntitled(`${LATIN}\r\n`.repeat(2000) + `${'\r\n'.repeat(200_001)}x`.repeat(2));
      await assertExactCopy(editor.document);
      assert.ok(observed.edits.length > 3);
      const sent = observed.edits.length;
      await editor.edit((edit) => edit.insert(new vscode.Position(1000, 0), 'a'));
      await assertExactCopy(editor.document);
      assert.deepEqual(
        observed.edits.slice(sent).map(({ text }) => text),
        ['a'],
      );
    });

    it('takes in edits that are made while a large document is being sent', async () => {
      await scorer.ask('score', { text: LATIN, format: 'plain' });
      const paused = observed.pauseAfterSlice();
      const editor = await openUntitled(`${LATIN}\n`.repeat(4000));
      const resume = await paused;
      const lastSent = editor.document.positionAt(observed.copyOf(editor.document).length).line;
      await editor.edit((edit) => {
        edit.insert(new vscode.Position(0, 3), 'in what was sent');
        edit.replace(new vscode.Range(lastSent - 5, 9, lastSent + 5, 4), 'across its end');
        edit.insert(new vscode.Position(3000, 0), 'beyond it');
      });
      resume();
      await assertExactCopy(editor.document);
      assert.equal(observed.posted.filter(({ type }) => type === 'open').length, 1);
    });

    it('never shows the score of a text that has since changed', async () => {
      const editor = await openUntitled(LATIN);
      await waitForLive('la');
      const shown = [];
      live.onDidChange(({ score }) => score && shown.push(score.label));
      const release = observed.holdAnswers();
      await replaceText(editor, LATIN, FRENCH);
      await waitFor(() => observed.held.length > 0 && live.state.kind === 'scoring');
      await replaceText(editor, FRENCH, GERMAN);
      release();
      await waitForLive('de');
      assert.deepEqual([...new Set(shown)], ['de']);
    });

    it('stops a check of the workspace on Cancel', async () => {
      await writeFiles({ 'one.md': FRENCH, 'two.md': FRENCH });
      await setSetting('languageScore.expectedLanguages', { '*.md': 'en' });
      const { check } = startFindings(observed.services);
      observed.holdAnswers();
      let count;
      void check.run().then((result) => (count = result));
      await waitFor(() => observed.held.length > 0);
      await pressCancelUntil(() => count === 0);
      assert.equal(observed.posted.filter(({ name }) => name === 'check').length, 1);
    });

    describe('with corpora', () => {
      let detector;
      beforeEach(async () => {
        await teach({ north: 'de', south: 'fr' });
        // A change of the corpora, however late the news of it, starts training that was cancelled.
        await watchersCaughtUp();
        detector = observed.services.detectors.for(undefined);
        await waitFor(async () => (await detector.summary()).labels.length === 2);
      });

      it('answers from the new corpora when a branch switch replaces them during training', async () => {
        const release = observed.holdAnswers({ training: true });
        const answer = scorer.ask('score', { text: GERMAN, format: 'plain' });
        await waitFor(() => detector.training.active);

        await vscode.workspace.fs.delete(uriOf('corpora'), { recursive: true });
        await writeCorpora({ cold: 'de', warm: 'es' });
        const isNew = ({ name, input }) => name === 'load' && String(input.files.map((f) => f.label)) === 'cold,warm';
        await waitFor(() => observed.posted.some(isNew));
        release();
        assert.deepEqual(labelsOf(await answer), ['cold', 'warm']);
      });

      it('stops training on Cancel, until it is asked to retrain', async () => {
        const release = observed.holdAnswers({ training: true });
        const editor = await openUntitled(GERMAN);
        await waitFor(() => live.state.kind === 'training');
        await pressCancelUntil(() => live.state.kind === 'cancelled');
        release();
        await assert.rejects(scorer.ask('score', { document: editor.document }), /Training was cancelled/);
        detector.retrain();
        await waitForLive('north');
      });

      it('restarts a worker that dies, with its corpora and documents, and says so in the log', async () => {
        const editor = await openUntitled(GERMAN);
        await waitForLive('north');
        observed.holdAnswers();
        await replaceText(editor, GERMAN, FRENCH);
        await waitFor(() => observed.held.length > 0);
        observed.crashWorker();
        await waitForLive('south');
        assert.equal(observed.workers.length, 2);
        assert.match(observed.warnings.join('\n'), /worker stopped .* will restart/);
        await assertExactCopy(editor.document);
      });
    });
  });
}
