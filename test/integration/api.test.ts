import assert from 'node:assert/strict';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { freshWorkspace, teach, writeCorpora } from './scoring-helpers';
import { activate, resetWorkspace, secondFolder, setSetting, uriOf, waitFor } from './support';

describe('the exported API', () => {
  let api;
  before(async () => (api = await activate()));
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('scores a text in the format of a file name or a language id', async () => {
    const text = `${FRENCH}\n\n\`\`\`\n${ENGLISH}\n\`\`\``;
    assert.equal((await api.score(text)).verdict, 'mixed');
    for (const options of [{ fileName: 'notes.md' }, { languageId: 'markdown' }]) {
      const { verdict, label } = await api.score(text, options);
      assert.deepEqual([verdict, label], ['match', 'fr']);
    }
  });

  it("prefers the languages that it is asked to, and none of the user's", async () => {
    const plain = await api.score('casa');
    await setSetting('languageScore.preferredLanguages', ['ro']);
    assert.deepEqual(await api.score('casa'), plain);
    const { label, withoutPreference } = await api.score('casa', { preferredLanguages: ['ro'] });
    assert.deepEqual([label, withoutPreference], ['ro', plain.label]);
    await assert.rejects(api.score('casa', { preferredLanguages: ['Germn'] }), /"Germn" is neither.*Did you mean "de"/);
    await assert.rejects(api.score('casa', { preferredLanguages: 'ro' }), /must be a list/);
  });

  it('finds passages, by their offsets', async () => {
    const text = `${ENGLISH} ${LATIN}`;
    const passages = await api.passages(text);
    const found = passages.map(({ start, end, label }) => [label, text.slice(start, end).trim()]);
    assert.deepEqual(found, [
      ['en', ENGLISH],
      ['la', LATIN],
    ]);
  });

  it('uses the corpora of the folder that a resource lies in', async () => {
    await teach({ north: 'de', south: 'fr' }, secondFolder);
    assert.equal((await api.score(GERMAN, { resource: uriOf('any.txt', secondFolder).toString() })).label, 'north');
    assert.equal((await api.score(GERMAN)).label, 'de');
  });

  it('tells of retraining, and then answers with the new model', async () => {
    const resource = secondFolder.uri.toString();
    const answers = [];
    const listener = api.onDidRetrain(async ({ folder }) => {
      if (folder === resource) answers.push((await api.score(GERMAN, { resource })).label);
    });
    await writeCorpora({ north: 'de' }, secondFolder);
    await waitFor(() => answers.includes('north')).finally(() => listener.dispose());
  });

  it('rejects when aborted, or when given no string', async () => {
    const controller = new AbortController();
    const answer = api.score(LATIN, { signal: controller.signal });
    controller.abort();
    await assert.rejects(answer, { name: 'AbortError' });
    await assert.rejects(api.score(42), /must be a string/);
  });
});
