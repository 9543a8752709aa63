import fc from 'fast-check';
import assert from 'node:assert/strict';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../../src/base/errors';
import { finish } from '../../../src/base/task';
import { Engine, WorkerDiedError } from '../../../src/engine/engine';
import { NotLoadedError } from '../../../src/engine/messages';
import { WorkerState } from '../../../src/engine/worker';
import { BUILT_IN_LANGUAGES } from '../../../src/languages/table';
import { ENGLISH, FRENCH, LATIN, builtIns, paragraphs } from '../scoring/support';

const subject = (text, model = 'sequences') => ({ source: { text, format: 'plain' }, model });
const file = (label, text) => ({ label, path: `${label}.txt`, bytes: new TextEncoder().encode(text) });

describe('the engine, with a real worker', () => {
  let engine, worker, warnings;
  beforeEach(() => {
    warnings = [];
    engine = new Engine({
      spawn(receive, died) {
        const thread = (worker = new Worker(path.join(__dirname, '../../../dist/worker.js')));
        thread.on('message', receive).on('exit', died);
        return {
          post: (message, transfer) => thread.postMessage(message, transfer),
          terminate: () => thread.terminate(),
        };
      },
      warn: (message) => warnings.push(message),
    });
  });
  afterEach(() => engine.dispose());

  it('passes bad input back as such, and goes on', async () => {
    await assert.rejects(engine.request('', 'load', { files: [], languages: ['xx'] }), InputError);
    await engine.request('', 'load', { files: [], languages: ['en', 'la'] });
    assert.equal((await engine.request('', 'score', subject(LATIN))).label, 'la');
  });

  it('needs no corpora for a text without prose, and says that it does for one with', async () => {
    assert.equal((await engine.request('', 'score', subject('12 + 30'))).verdict, 'no-text');
    await assert.rejects(engine.request('', 'score', subject(LATIN)), NotLoadedError);
  });

  it('reports progress on long training, and can be cancelled there', async () => {
    const files = ['en', 'la'].map((code) => file(code, `${paragraphs(code).join('\n')}\n`.repeat(1000)));
    await engine.request('', 'load', { files });
    const controller = new AbortController();
    const request = engine.request('', 'score', subject(LATIN), {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await assert.rejects(request, { name: 'AbortError' });
    assert.equal((await engine.request('', 'score', subject(LATIN))).label, 'la');
  });

  it('rejects what a dead worker left unanswered, and starts another', async () => {
    const request = engine.request('', 'load', { files: [] });
    worker.terminate();
    await assert.rejects(request, WorkerDiedError);
    assert.match(warnings[0], /stopped .* will restart/);
    assert.equal((await engine.request('', 'load', { files: [] })).languages.length, BUILT_IN_LANGUAGES.length);
  });
});

describe('the worker', () => {
  const state = new WorkerState(builtIns);
  const task = (name, input) => state.answer({ type: 'request', id: 1, detector: '', name, input });
  const ask = (name, input) => finish(task(name, input));

  it('trains nothing until there is prose', () => {
    ask('load', { files: [file('la', LATIN)] });
    const step = task('score', { source: { text: 'let x = y;', format: 'javascript' }, model: 'sequences' }).next();
    assert.deepEqual([step.done, step.value.verdict], [true, 'no-text']);
  });

  it('scores a selection as its prose, or inside code as it stands', () => {
    ask('load', { files: [], languages: ['en', 'la'] });
    const text = `${ENGLISH} \`${LATIN}\``;
    const selected = (...selections) =>
      ask('score', { source: { text, format: 'markdown' }, selections, model: 'sequences' });
    assert.deepEqual(selected({ start: 0, end: text.length }), ask('score', subject(ENGLISH)));
    assert.deepEqual(selected({ start: ENGLISH.length + 2, end: text.length - 1 }), ask('score', subject(LATIN)));
    assert.deepEqual(
      selected({ start: 8, end: 13 }, { start: 0, end: 3 }).labels,
      ask('score', subject('The ferry')).labels,
    );
  });

  it('gives an edited document the passages of its whole text', () => {
    ask('load', { files: [], languages: ['en', 'la', 'fr'] });
    const original = ['en', 'fr', 'la'].flatMap((code) => paragraphs(code).slice(0, 25)).join('\n\n');
    const typed = fc.constantFrom('', 'x', '\n\n', '\n```\n', '. ', ` ${FRENCH} `, `\n\n${LATIN}\n\n`);
    const edits = fc.array(fc.array(fc.tuple(fc.nat(), fc.nat(400), typed), { minLength: 1, maxLength: 3 }), {
      maxLength: 6,
    });
    fc.assert(
      fc.property(edits, fc.constantFrom('markdown', 'plain', 'html'), (batches, format) => {
        let text = '';
        state.take({ type: 'open', document: 'd', format });
        for (const batch of [[[0, 0, original]], ...batches]) {
          for (const [at, length, inserted] of batch) {
            const start = at % (text.length + 1);
            const end = Math.min(text.length, start + length);
            state.take({ type: 'edit', document: 'd', edits: [{ start, end, text: inserted }] });
            text = text.slice(0, start) + inserted + text.slice(end);
          }
          const [edited, whole] = [{ document: 'd' }, { text, format }].map((source) =>
            ask('passages', { source, model: 'sequences' }),
          );
          assert.deepEqual(edited, whole);
        }
      }),
      { seed: 5, numRuns: 30 },
    );
  });
});
