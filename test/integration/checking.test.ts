import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { globMatcher } from '../../src/checking/globs';
import { readText } from '../../src/editor/documents';
import { ENGLISH, FRENCH, GERMAN, LATIN } from '../texts';
import { freshWorkspace, rangeOfText, replaceText, run, teach, writeCorpora } from './scoring-helpers';
import {
  closeEditors,
  openFile,
  openUntitled,
  readFile,
  resetWorkspace,
  secondFolder,
  setSetting,
  uriOf,
  waitFor,
  writeFile,
  writeFiles,
} from './support';

const MIXED = `${ENGLISH}\n\n${FRENCH}\n`;

const expect = (value, folder?) => setSetting('languageScore.expectedLanguages', value, folder);
const reportsOn = (uri) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Language Score');

function reportedFiles() {
  const uris = vscode.languages
    .getDiagnostics()
    .map(([uri]) => uri)
    .filter((uri) => reportsOn(uri).length > 0);
  return uris.map((uri) => vscode.workspace.asRelativePath(uri, false)).sort();
}

const waitForReports = (...files) => waitFor(() => String(reportedFiles()) === String(files), `reports on [${files}]`);

describe('expected languages', () => {
  beforeEach(freshWorkspace);
  after(resetWorkspace);

  it('reports a passage as it is typed, from when the setting asks until it no longer does', async () => {
    const uri = await writeFile('guide.md', MIXED);
    const editor = await openFile('guide.md');
    await run('scoreCurrentFile');
    assert.deepEqual(reportsOn(uri), []);

    await expect({ '*.md': 'en' });
    const report = await waitFor(() => reportsOn(uri)[0]);
    assert.ok(report.range.isEqual(rangeOfText(editor.document, FRENCH)));
    assert.match(report.message, /French.*English|English.*French/);

    await replaceText(editor, FRENCH, ENGLISH);
    await waitForReports();
    await replaceText(editor, ENGLISH, GERMAN);
    await waitFor(() => /German/.test(reportsOn(uri)[0].message));
    await expect({ '*.md': 'off' });
    await waitForReports();
  });

  it('drops the reports on a document when its tab closes', async () => {
    await expect({ '*.md': 'en' });
    await writeFile('passing.md', MIXED);
    await openFile('passing.md');
    await waitForReports('passing.md');
    await closeEditors();
    await waitForReports();
  });

  it('finds an untranslated string by the language in the path', async () => {
    await expect({ 'locales/**': 'path' });
    const uri = await writeFile('locales/de.json', JSON.stringify({ birds: GERMAN, ferry: ENGLISH }, null, 2));
    await openFile('locales/de.json');
    await waitForReports('locales/de.json');
    assert.deepEqual(
      reportsOn(uri).map(({ range }) => range.start.line),
      [2],
    );
  });

  it('says so when the expected language is not one that it knows', async () => {
    await expect({ '*.md': 'Elvish' });
    const uri = await writeFile('elvish.md', MIXED);
    await openFile('elvish.md');
    assert.match((await waitFor(() => reportsOn(uri)[0])).message, /not checked.*Elvish/);
  });

  it('leaves corpora, untitled documents and revisions alone', async () => {
    await setSetting('languageScore.languages', ['all']);
    await writeCorpora({ fr: 'fr' });
    await expect({ '**': 'en' });
    const provider = vscode.workspace.registerTextDocumentContentProvider('revision', {
      provideTextDocumentContent: () => MIXED,
    });
    await vscode.window.showTextDocument(uriOf('old.md').with({ scheme: 'revision' }));
    await openUntitled(MIXED);
    await openFile('corpora/fr.txt');
    await writeFile('last.md', MIXED);
    await openFile('last.md');
    await waitForReports('last.md');
    assert.equal(await run('checkWorkspace'), 1);
    assert.deepEqual(reportedFiles(), ['last.md']);
    provider.dispose();
  });

  it('finds two words that are left as in the original beside the file', async () => {
    await writeFiles({ 'locales/en.json': '["Save changes", "OK"]', 'locales/fr.json': '["Save changes", "OK"]' });
    await expect({ 'locales/**': 'path' });
    await openFile('locales/fr.json');
    await waitForReports('locales/fr.json');
    assert.deepEqual(
      reportsOn(uriOf('locales/fr.json')).map(({ message }) => message),
      ['Expected French, but this reads as English: "Save changes"'],
    );
  });

  it('checks translations again when their original is created', async () => {
    // Languages that are not built in have no findings without one.
    await expect({ 'locales/**': 'path' });
    const strings = (first) => JSON.stringify({ a: first, b: ENGLISH });
    await writeFiles({ 'locales/tok/app.json': strings(GERMAN), 'locales/tlh/app.json': strings(FRENCH) });
    await openFile('locales/tok/app.json');
    assert.equal(await run('checkWorkspace'), 0);
    await writeFile('locales/en/app.json', strings('Delete account'));
    await waitForReports('locales/tlh/app.json', 'locales/tok/app.json');
  });

  it('reads globs as the editor does', async () => {
    const names = [
      'app/(shop)/a.md',
      'app/shop/a.md',
      'app/[id]/a.md',
      'app/i/b.txt',
      'c++/a$b.md',
      '!a.md',
      '.x/a.md',
    ];
    const globs = `app/(shop)/** app/(*)/*.md app/[id]/** app/[[]id[]]/** app/[!a-h]/* **/*.{md,txt} {app/shop,.x}/**
      **/a.md c++/a$b.md !a.md app/@(shop)/** app/**/?.txt ** app/**.md app/{shop}/*`;
    for (const name of names) {
      const document = await vscode.workspace.openTextDocument(await writeFile(name, ''));
      for (const glob of globs.split(/\s+/)) {
        const pattern = new vscode.RelativePattern(uriOf(''), glob);
        assert.equal(globMatcher(glob)(name), vscode.languages.match({ pattern }, document) > 0, `${glob} on ${name}`);
      }
    }
  });

  it('honours .gitignore, in open files and in the workspace, as it changes', async () => {
    await writeFiles({ '.gitignore': 'build/\n', 'build/made.md': MIXED, 'kept.md': MIXED });
    await expect({ '*.md': 'en' });
    await openFile('build/made.md');
    assert.equal(await run('checkWorkspace'), 1);
    assert.deepEqual(reportedFiles(), ['kept.md']);
    await writeFile('.gitignore', 'kept.md\n');
    await waitForReports('build/made.md');
  });

  describe('quick fixes', () => {
    async function fixesAt(document, text) {
      const range = rangeOfText(document, text);
      await waitFor(() => reportsOn(document.uri).some((report) => report.range.intersection(range)));
      // The editor hands a provider the diagnostics once it has drawn them.
      return waitFor(async () => {
        const all = await vscode.commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range);
        const fixes = all.filter(({ title }) => /^(?:Declare|Accept) /.test(title));
        return fixes.length > 0 && fixes;
      });
    }
    const apply = ({ edit, command }) =>
      edit ? vscode.workspace.applyEdit(edit) : vscode.commands.executeCommand(command.command, ...command.arguments);
    async function undoTo(document, text) {
      await vscode.commands.executeCommand('undo');
      await waitFor(() => document.getText() === text, 'one undo to restore the text');
    }

    it('accept a finding into the file that the team commits, wherever it then moves', async () => {
      await writeFile('de.json', JSON.stringify({ ferry: ENGLISH }, null, 2));
      await expect({ '*.json': 'path' });
      const editor = await openFile('de.json');
      const fixes = await fixesAt(editor.document, ENGLISH);
      assert.deepEqual(
        fixes.map(({ title }) => title),
        ['Accept this text as it is', 'Accept this text in all files', 'Accept a term in all files…'],
      );
      await apply(fixes[0]);
      await waitForReports();
      assert.deepEqual(JSON.parse(await readFile('.language-score-accepted.json')), { 'de.json': [ENGLISH] });
      await replaceText(editor, '"ferry"', `"new": "${FRENCH}",\n  "ferry"`);
      await waitForReports('de.json');
      assert.deepEqual(
        reportsOn(editor.document.uri).map(({ range }) => range.start.line),
        [1],
      );
    });

    it('accept a text in all files, open or closed, until it is taken back', async () => {
      await writeFiles({ 'de.json': JSON.stringify([ENGLISH]), 'fr.json': JSON.stringify([ENGLISH]) });
      await expect({ '*.json': 'path' });
      assert.equal(await run('checkWorkspace'), 2);
      const { document } = await openFile('de.json');
      await apply((await fixesAt(document, ENGLISH)).find(({ title }) => title === 'Accept this text in all files'));
      await waitForReports();
      assert.deepEqual(JSON.parse(await readFile('.language-score-accepted.json')), { '**': [ENGLISH] });
      await writeFile('.language-score-accepted.json', '{}');
      await waitForReports('de.json', 'fr.json');
    });

    it('accept or declare each passage of a document that is one finding', async () => {
      const paragraphs = Array.from({ length: 510 }, (_, index) => `${FRENCH} ${index}`);
      await writeFile('manual.md', paragraphs.join('\n\n'));
      await expect({ '*.md': 'en' });
      const { document } = await openFile('manual.md');
      const fixes = await fixesAt(document, FRENCH);
      const [report, ...others] = reportsOn(document.uri);
      assert.match(report.message, /^100% of this document is in another language \(510 passages\)/);
      assert.deepEqual(
        [others, report.relatedInformation.map(({ location }) => location.range.start.line)],
        [[], [2, 4, 6]],
      );
      await apply(fixes.find(({ title }) => title === 'Accept all 510 passages as they are'));
      await waitForReports();
      assert.equal(await run('declareLanguages'), 510);
    });

    it('declare the language of one passage, or of all, each as one undo', async () => {
      const text = `${MIXED}\n*${LATIN}*\n`;
      const french = text.replace(FRENCH, `<span lang="fr">${FRENCH}</span>`);
      await writeFile('meant.md', text);
      await expect({ '*.md': 'en' });
      const { document } = await openFile('meant.md');
      const fix = async (title) => apply((await fixesAt(document, FRENCH)).find((each) => each.title === title));
      await fix('Declare this as French');
      assert.equal(document.getText(), french);
      await waitFor(() => reportsOn(document.uri).length === 1);
      await undoTo(document, text);

      await fix('Declare the languages of all foreign passages');
      assert.equal(document.getText(), french.replace(`*${LATIN}*`, `<span lang="la">*${LATIN}*</span>`));
      await waitForReports();
      await undoTo(document, text);
    });

    it('have a command that needs no setting, and loads what LaTeX needs in the same undo', async () => {
      const article = (preamble, body) =>
        `\\documentclass{article}\n${preamble}\\begin{document}\n${ENGLISH} ${ENGLISH}\n\n${body}\n\\end{document}\n`;
      await writeFile('paper.tex', article('', LATIN));
      const { document } = await openFile('paper.tex');
      assert.equal(await run('declareLanguages'), 1);
      const preamble = '\\usepackage[english]{babel}\n\\babelprovide[import]{latin}\n';
      assert.equal(document.getText(), article(preamble, `\\foreignlanguage{latin}{${LATIN}}`));
      assert.equal(await run('declareLanguages'), 0);
      await undoTo(document, article('', LATIN));
    });
  });

  describe('in the whole workspace', () => {
    it('checks nothing until a language is expected', async () => {
      await writeFile('unasked.md', MIXED);
      assert.equal(await run('checkWorkspace'), 0);
      assert.deepEqual(reportedFiles(), []);
    });

    it("counts findings by each folder's setting, past files that are foreign, excluded or unreadable", async () => {
      await writeFiles({
        'a-binary.md': new Uint8Array(600),
        'docs/two.md': `${MIXED}\n${ENGLISH}\n\n${LATIN}\n`,
        'docs/right.md': ENGLISH,
        'node_modules/library/readme.md': MIXED,
        'site/page.md': MIXED,
        'table.unheard-of': MIXED,
      });
      await writeFiles({ 'french.md': FRENCH, 'german.md': GERMAN }, secondFolder);
      await setSetting('search.exclude', { site: true });
      await expect({ '**': 'en' });
      await expect({ '**': 'fr' }, secondFolder);
      assert.equal(await run('checkWorkspace'), 3);
      assert.deepEqual(reportedFiles(), ['docs/two.md', 'german.md']);
      await assert.rejects(readText(uriOf('a-binary.md')), { message: 'It is a binary file, not text.' });
    });

    it('only counts strings that are marked as untranslated, if the setting says so', async () => {
      await writeFile('de.po', `#, fuzzy\nmsgid "a"\nmsgstr "${ENGLISH}"\n\nmsgid "b"\nmsgstr "${FRENCH}"\n`);
      await expect({ '*.po': 'path' });
      assert.equal(await run('checkWorkspace'), 2);
      await setSetting('languageScore.unfinishedStrings', 'count');
      assert.equal(await run('checkWorkspace'), 1);
    });

    it('counts every finding of a file, and lists the first five hundred', async () => {
      const uri = await writeFile('many.md', `${MIXED}\n`.repeat(600));
      await expect({ '*.md': 'en' });
      assert.equal(await run('checkWorkspace'), 600);
      assert.equal(reportsOn(uri).length, 501);
      assert.ok(reportsOn(uri).some(({ message }) => message.includes('100 more passages')));
    });

    it('keeps reports on closed files until they are mended, deleted or no longer asked for', async () => {
      await writeFiles({ 'deleted.md': MIXED, 'folder/inside.md': MIXED, 'kept.md': MIXED, 'mended.md': MIXED });
      await expect({ '*.md': 'en' });
      assert.equal(await run('checkWorkspace'), 4);
      await writeFile('mended.md', ENGLISH);
      await vscode.workspace.fs.delete(uriOf('deleted.md'));
      await vscode.workspace.fs.delete(uriOf('folder'), { recursive: true });
      await waitForReports('kept.md');
      await expect({ '*.txt': 'en' });
      await waitForReports();
    });

    it('counts unsaved edits, and goes back to the disk when they are discarded', async () => {
      await writeFile('edited.md', MIXED);
      await expect({ '*.md': 'en' });
      await replaceText(await openFile('edited.md'), FRENCH, ENGLISH);
      assert.equal(await run('checkWorkspace'), 0);
      await closeEditors();
      await waitForReports('edited.md');
    });

    it('drops a report that retraining cures', async () => {
      await teach({ house: 'de', other: 'fr' });
      await writeFile('taught.md', FRENCH);
      await expect({ '*.md': 'house' });
      assert.equal(await run('checkWorkspace'), 1);
      await writeCorpora({ house: 'fr', other: 'de' });
      await waitForReports();
    });
  });
});
