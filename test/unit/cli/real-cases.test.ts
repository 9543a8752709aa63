import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { workspace } from './support';

// Model-written inputs, of the kinds that go wrong on real files, each with the right answer.
const cases = readFileSync(path.join(__dirname, 'real-cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('the command line, on the kinds of file that people really have', () => {
  for (const [index, { kind, files, run, expect }] of cases.entries()) {
    it(`${index + 1}: ${kind}`, () => {
      const { status, stdout, stderr, json } = workspace(files)(`${run.join(' ')} --json`);
      assert.notEqual(status, 2, stderr);
      const results = stdout === '' ? [] : json();
      if (expect.findings) {
        const lines = results.map(({ line }) => line);
        assert.deepEqual(lines, expect.findings, stdout);
      }
      if (expect.anyFinding) assert.ok(results.length > 0);
      if (expect.label) assert.equal(results[0].label, expect.label);
      if (expect.verdict) assert.ok(expect.verdict.includes(results[0].verdict), results[0].verdict);
    });
  }
});
