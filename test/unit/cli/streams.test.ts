import fc from 'fast-check';
import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { inProject } from '../../../scripts/lib/files';
import { linesOf } from '../../../src/formats/scanning';
import { decodeLines } from '../../../src/text/decode-stream';
import { ENGLISH, FRENCH, GERMAN } from '../../texts';
import { workspace } from './support';

const SCORE_LINES = [inProject('dist/cli.js'), 'score', '--lines', '--json'];

describe('language-score score --lines', () => {
  it('answers each line of standard input before the next comes', async () => {
    const child = spawn(process.execPath, SCORE_LINES);
    const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
    for (const [text, label] of [
      [FRENCH, 'fr'],
      [GERMAN, 'de'],
    ]) {
      child.stdin.write(`${text}\n`);
      assert.equal(JSON.parse((await answers.next()).value).label, label);
    }
    child.stdin.end();
    assert.deepEqual(await once(child, 'close'), [0, null]);
  });

  it('gives a pipe more output than it has memory for', async () => {
    const child = spawn(process.execPath, ['--max-old-space-size=64', ...SCORE_LINES]);
    const closed = once(child, 'close');
    child.stdin.end(`${ENGLISH}\n`.repeat(6000));
    let count = 0;
    for await (const line of createInterface(child.stdout)) assert.ok(line.startsWith(`{"line":${++count},`));
    assert.deepEqual([count, await closed], [6000, [0, null]]);
  });

  it('lists only the likeliest labels if asked, and counts offsets from the start of the input', () => {
    const run = workspace({});
    const input = `${ENGLISH}\r\n${FRENCH}`;
    const all = run('score --lines --json --passages', input).json();
    assert.equal(all[1].passages[0].start, ENGLISH.length + 2);
    assert.ok(all[0].labels.length > 2);
    const top = all.map((score) => ({ ...score, labels: score.labels.slice(0, 2) }));
    assert.deepEqual(run('score --lines --json --passages --top 2', input).json(), top);
    assert.match(run('score --top 0').stderr, /whole number from 1/);
  });

  it('says why it could not write', function () {
    if (!existsSync('/dev/full')) this.skip();
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = spawnSync(process.execPath, SCORE_LINES, {
      input: ENGLISH,
      stdio: ['pipe', full, 'pipe'],
    });
    closeSync(full);
    assert.deepEqual(
      [status, String(stderr)],
      [2, 'language-score: Cannot write to standard output: the disk is full.\n'],
    );
  });
});

describe('decoding a stream', () => {
  async function decoded(parts, encoding?) {
    const [lines, warnings] = [[], []];
    for await (const some of decodeLines(parts, 'a', encoding, (warning) => warnings.push(warning)))
      lines.push(...some);
    return { lines, warnings };
  }

  it('gives the same lines wherever it is cut', async () => {
    const text = fc.array(fc.constantFrom('Text ', 'été', '\n', '\r\n', '\r', '\n\n'), { maxLength: 12 });
    const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1252');
    const property = fc.asyncProperty(
      text,
      encodings,
      fc.integer({ min: 1, max: 9 }),
      async (pieces, encoding, size) => {
        const source = pieces.join('');
        const bytes = iconv.encode(source, encoding, { addBOM: true });
        const parts = [];
        for (let at = 0; at < bytes.length; at += size) parts.push(bytes.subarray(at, at + size));
        const lines = Array.from(linesOf(source), ({ start, text }) => ({ start, text }));
        assert.deepEqual(await decoded(parts, 'windows-1252'), { lines, warnings: [] });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('names the line of the first damage, once', async () => {
    const damaged = Buffer.of(0x61, 0xff, 0x62, 0x0a);
    const { lines, warnings } = await decoded([Buffer.from('été\n\n'), damaged, damaged]);
    assert.deepEqual([lines.length, warnings.length], [4, 1]);
    assert.match(warnings[0], /not valid utf-8, first on line 3/);
  });
});
