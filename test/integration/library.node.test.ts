import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ENGLISH, FRENCH, LATIN } from '../texts';
import { freshWorkspace } from './scoring-helpers';
import { activate, extension, resetWorkspace } from './support';

describe("the library, beside the extension's API", () => {
  before(freshWorkspace);
  after(resetWorkspace);

  it('gives the same results for the same arguments', async () => {
    const api = await activate();
    const library = createRequire(path.join(extension().extensionPath, 'package.json'))('language-score');
    for (const given of [
      [`${ENGLISH} ${LATIN}`],
      [`${FRENCH}\n\n\`\`\`\n${ENGLISH}\n\`\`\``, { languageId: 'markdown' }],
      [`# ${FRENCH}\nprint(1)`, { fileName: 'tool.py', resource: 'untitled:tool.py' }],
      ['casa', { preferredLanguages: ['ro'] }],
      ['12 + 34'],
      [''],
    ]) {
      assert.deepEqual(await library.score(...given), await api.score(...given));
      assert.deepEqual(await library.passages(...given), await api.passages(...given));
    }
  });
});
