import assert from 'node:assert/strict';
import { assertBlocks, tagsOf } from './support';

describe('subtitles', () => {
  it('reads SubRip cues', () => {
    const source =
      '1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<i>One</i>\ntwo\n\n2\n00:00:03,000 --> 00:00:04,000\nThree';
    assertBlocks('srt', source, ['One two', 'Three']);
  });

  it('reads WebVTT cues, but not their names, settings or notes', () => {
    const source = 'WEBVTT\n\nNOTE hidden\n\nhidden\n00:01.000 --> 00:02.000 align:start\n<v Hidden>One <c.x>two</c>';
    assertBlocks('vtt', source, ['One two']);
  });

  it('reads a WebVTT cue past a line of spaces, and its words across timestamps', () => {
    const source = 'WEBVTT\n\n00:01.000 --> 00:02.000\n \nO<00:01.500><c>ne</c> &amp; <ruby>two<rt>hidden</rt></ruby>';
    assertBlocks('vtt', source, ['One & two']);
  });

  it('takes an arrow for a timing only between times', () => {
    assertBlocks('vtt', 'WEBVTT\n\nNOTE 1 -> 2\nhidden\n\n00:01.000 --> 00:02.000\nFrom 1 -> 2', ['From 1 -> 2']);
    assertBlocks('srt', '1\n00:00:01,000 -> 00:00:02,000\nOne\n2\n00:00:03,000 -> 00:00:04,000\nTwo', ['One 2', 'Two']);
  });

  it("leaves out WebVTT's metadata, and ruby annotations with classes or tags", () => {
    const cues = ['{\n"hidden": "hidden"\n}', '<ruby>One<rt.a><b>hidden</b></ruby> two'];
    const source = ['WEBVTT\nlang: en', ...cues.map((cue) => `00:01.000 --> 00:02.000\n${cue}`)].join('\n\n');
    assert.deepEqual(tagsOf(source, 'vtt'), ['en: One two']);
  });

  it("tags by WebVTT's header and spans, which end with their cue", () => {
    const cues = ['Eins <lang.a en-GB>two</lang> drei <lang fr>quatre', 'Fünf'].map(
      (cue) => `00:01.000 --> 00:02.000\n${cue}`,
    );
    const source = ['WEBVTT\nLanguage: de', ...cues].join('\n\n');
    assert.deepEqual(tagsOf(source, 'vtt'), ['de: Eins', 'en-GB: two', 'de: drei', 'fr: quatre', 'de: Fünf']);
  });

  it('reads SubStation dialogue', () => {
    const fields = '0,0:00:01.00,0:00:02.00,Default,Hidden,0,0,0,,';
    const events = [
      `Dialogue: ${fields}{\\i1}One,\\Ntw{\\k20}o`,
      `Comment: ${fields}x`,
      `Dialogue: ${fields}{\\p1}m 0 l`,
    ];
    assertBlocks('ass', `[Script Info]\nTitle: Hidden\n[Events]\n${events.join('\n')}`, ['One, two']);
  });
});

describe('notebooks', () => {
  const notebook = (language, ...cells) => JSON.stringify({ cells, metadata: { kernelspec: { language } } }, null, 1);

  it('reads Markdown cells and the comments of code cells', () => {
    const source = notebook(
      'python',
      { source: ['# One\n', '\n', 'Two "x" `hidden`\n', 'three'], cell_type: 'markdown' },
      { cell_type: 'code', source: 'a = "# hidden" # Four', outputs: [{ text: ['# hidden'] }] },
      { cell_type: 'raw', source: ['hidden'] },
    );
    assertBlocks('notebook', source, ['One', 'Two "x" three', 'Four']);
  });

  it('reads a cell in the language of its magic', () => {
    const cells = ['%%markdown\nOne `hidden`', '%%sql\n-- Two', '%%time\n# Three'].map((source) => ({
      cell_type: 'code',
      source,
    }));
    assertBlocks('notebook', notebook('python', ...cells), ['One', 'Two', 'Three']);
  });

  it("reads a cell as its script, its file or VS Code's metadata says", () => {
    const sources = [
      '%%js\n// One',
      '%%script lua\n-- Two',
      '%%writefile -a b.c\n#if hidden\n// Three',
      '%%file a.yml\nb: hidden',
    ];
    const cells = sources.map((source) => ({ cell_type: 'code', source }));
    const query = { cell_type: 'code', metadata: { vscode: { languageId: 'sql' } }, source: '-- Four' };
    assertBlocks('notebook', notebook('python', ...cells, query), ['One', 'Two', 'Three', 'Four']);
  });

  it('reads version 3', () => {
    const cells = [
      { cell_type: 'heading', source: ['One'] },
      { cell_type: 'code', input: ['hidden # Two'] },
    ];
    assertBlocks('notebook', JSON.stringify({ worksheets: [{ cells }] }), ['One', 'Two']);
  });

  it("goes by the kernel's language, and keeps a cell's tags", () => {
    assertBlocks('notebook', notebook('C++', { cell_type: 'code', source: ['#include <a> \n', '// One'] }), ['One']);
    const cell = { cell_type: 'markdown', source: ['One\n', 'two <i lang="fr">trois</i> four'] };
    assert.deepEqual(tagsOf(notebook('python', cell), 'notebook'), ['fr: trois']);
  });
});

describe('commit messages', () => {
  it('reads the subject and body alone', () => {
    const source = `feat(parser)!: one \`hidden\`\n\nTwo\nthree\n\n    hidden\n
Signed-off-by: Hidden\nFixes #12\n# Hidden
# ------------------------ >8 ------------------------\ndiff --git a/a b/a\n+hidden`;
    assertBlocks('commit', source, ['one', 'Two three']);
  });

  it("leaves out Git's own wording", () => {
    assertBlocks('commit', "Merge branch 'a'\n\nEins\n\nThis reverts commit 1234567.", ['Eins']);
  });
});
