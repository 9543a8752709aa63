// The half of main.ts that runs inside the extension host, where the test runner carries it.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { LanguageScoreApi } from '../../src/editor/api-types';
import { activate, setSetting, writeFile } from '../../test/integration/support';
import { stallsDuring } from './stalls';

const OUR_CODE = '/dist/extension';
const DOCUMENT_LENGTH = 10 * 1024 * 1024;
const TYPED = 'Nobody should wait. ';
const KEYSTROKE_MS = 100;

const run = vscode.commands.executeCommand;
const score = (): Thenable<unknown> => run('languageScore.scoreCurrentFile');

async function measure(name: string, work: () => PromiseLike<unknown>): Promise<string> {
  await sleep(1000);
  const stalls = await stallsDuring(work, OUR_CODE);
  const [longest] = stalls.toSorted((a, b) => b.length - a.length);
  const [ours] = stalls.toSorted((a, b) => b.ours - a.ours);
  return [
    name,
    `  longest stall ${longest.length.toFixed(1)}, ${longest.ours.toFixed(1)} of it ours, most in ${longest.cause}`,
    `  most of ours in one stall ${ours.ours.toFixed(1)} of ${ours.length.toFixed(1)}, most in ${ours.ourCause}`,
  ].join('\n');
}

async function type(): Promise<void> {
  for (const text of TYPED) await Promise.all([run('type', { text }), sleep(KEYSTROKE_MS)]);
  await score();
}

/** Paragraphs of four sentences, each in the next language: tens of thousands of passages. */
function mixedDocument(texts: string[]): string {
  const sentences = texts.map((text) => text.split('\n'));
  let document = '';
  for (let first = 0; document.length < DOCUMENT_LENGTH; first += 4) {
    for (const lines of sentences) {
      document += `${[0, 1, 2, 3].map((index) => lines[(first + index) % lines.length]).join(' ')}\n\n`;
    }
  }
  return document;
}

it('measures responsiveness', async () => {
  // The editor's own search for merge conflicts reads the whole document at each keystroke, and would hide our share.
  for (const part of ['codeLens', 'decorators']) await setSetting(`merge-conflict.${part}.enabled`, false);
  const files: string[] = JSON.parse(process.env.LANGUAGE_SCORE_CORPORA!);
  const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
  for (const [index, file] of files.entries()) await writeFile(`examples/${path.basename(file)}`, texts[index]);
  // Receiving a large document stalls the host with or without this extension, so that is done beforehand.
  const large = await vscode.workspace.openTextDocument(await writeFile('large.txt', mixedDocument(texts)));
  // Other extensions are still starting.
  await sleep(10_000);

  console.log("CPU time of the extension host's thread, in milliseconds");
  console.log(await measure('Loading the code and activating', activate));
  const api = await activate<LanguageScoreApi>();
  console.log(await measure('Idle', () => sleep(TYPED.length * KEYSTROKE_MS)));
  console.log(await measure('Changing a setting', () => setSetting('languageScore.corporaFolder', 'examples')));
  console.log(await measure(`Starting the worker, training on ${files.length} corpora`, () => api.score(TYPED)));
  console.log(await measure('First score of 10 MB', () => vscode.window.showTextDocument(large).then(score)));
  await run('revealLine', { lineNumber: large.lineCount >> 1, at: 'center' });
  await run('cursorMove', { to: 'viewPortCenter' });
  console.log(await measure('Typing in 10 MB', type));
  await setSetting('languageScore.tintPassages', true);
  console.log(await measure('Typing in 10 MB, with tints', type));
  await setSetting('languageScore.expectedLanguages', { 'large.txt': 'en' });
  console.log(await measure('Typing in 10 MB, with tints and 7/8 reported', type));
  await run('languageScore.showChart');
  console.log(await measure('The same, with the chart', type));
}).timeout(600_000);
