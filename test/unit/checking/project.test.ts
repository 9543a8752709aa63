import assert from 'node:assert/strict';
import { ACCEPTED_FILE } from '../../../src/checking/accepted';
import { Project } from '../../../src/checking/project';

const LINK = Symbol('link');

/** A project at /repo[x]/app on a disk in memory. Paths are given from its root. */
function projectOf(given, exclude = {}) {
  const root = '/repo[x]/app';
  const absolute = (name) => (name.startsWith('../') ? `/repo[x]/${name.slice(3)}` : `${root}/${name}`);
  const files = new Map(Object.entries(given).map(([name, text]) => [absolute(name), text]));
  const list = async (folder) =>
    new Map(
      [...files]
        .filter(([path]) => path.startsWith(`${folder}/`))
        .map(([path, text]) => {
          const [name, ...rest] = path.slice(folder.length + 1).split('/');
          return [name, rest.length > 0 ? 'folder' : text === LINK ? 'link' : 'file'];
        }),
    );
  const disk = { list, read: async (path) => files.get(path), write: async (path, text) => files.set(path, text) };
  const settings = { expected: { '**': 'path' }, exclude: [exclude], isCorpora: (path) => path === `${root}/corpora` };
  return { project: new Project(disk, root, settings), files, absolute };
}

async function walked({ project }, folder = project.root) {
  const entries = {};
  for await (const { path, skipped } of project.walk(folder)) entries[project.nameOf(path)] = skipped ?? 'checked';
  return entries;
}

const empty = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, '']));
const named = (entries, state) => Object.keys(entries).filter((name) => entries[name] === state);

describe("a project's files", () => {
  it('are each checked, or skipped for a reason', async () => {
    const files = empty(`a.md b.odd .git/c.md corpora/en.txt node_modules/d.md site/e.md ${ACCEPTED_FILE}`);
    assert.deepEqual(await walked(projectOf({ ...files, 'f.md': LINK }, { 'site/': true, 'a.md': false })), {
      'a.md': 'checked',
      'b.odd': 'unknownFormat',
      corpora: 'corpora',
      'f.md': 'link',
      node_modules: 'dependencies',
      site: 'excluded',
    });
  });

  it('follow .gitignore as Git does, from the top of the repository down', async () => {
    const opened = projectOf({
      '../.git': '',
      '../.gitignore': '# a.md\r\n/app/top.md\r\nbuild/\r\n*.txt\r\n',
      'docs/.gitignore': '!build/\n!keep.txt\n/here.md\nsub/*.md\n',
      ...empty(`a.md top.md here.md build/a.md docs/top.md docs/here.md docs/build/a.md docs/keep.txt docs/drop.txt
        docs/sub/a.md docs/deep/sub/a.md docs/Build.TXT`),
    });
    const entries = await walked(opened);
    const ignored = ['build', 'docs/drop.txt', 'docs/here.md', 'docs/sub/a.md', 'top.md'];
    assert.deepEqual(named(entries, 'ignored'), ignored);
    for (const name of [...named(entries, 'checked'), ...ignored.slice(1), 'build/a.md']) {
      assert.equal(await opened.project.excludes(opened.absolute(name)), entries[name] !== 'checked', name);
    }
    assert.deepEqual(await walked(opened, opened.absolute('build')), { 'build/a.md': 'checked' });
  });

  it('take no rules from outside their repository', async () => {
    const entries = await walked(projectOf({ '../.gitignore': '*.md', '.git': '', 'a.md': '' }));
    assert.deepEqual(entries, { 'a.md': 'checked' });
  });

  it('are excluded by globs with parentheses, and by the files beside them', async () => {
    const exclude = { 'app/(shop)/**': true, '**/*.js': { when: '$(basename).ts' } };
    const entries = await walked(projectOf(empty('app/(shop)/a.md app/shop/a.md a.js a.ts b.js'), exclude));
    assert.deepEqual(named(entries, 'excluded'), ['a.js', 'app/(shop)']);
  });

  it('follow a .gitignore that changes', async () => {
    const { project, files, absolute } = projectOf({ 'a.md': '' });
    assert.equal(await project.excludes(absolute('a.md')), false);
    files.set(absolute('.gitignore'), 'a.md');
    assert.deepEqual(
      ['b.md', '.gitignore'].map((name) => project.forget(absolute(name)).isRules),
      [false, true],
    );
    assert.equal(await project.excludes(absolute('a.md')), true);
  });
});

describe('the original of a translation', () => {
  const PAIRS = {
    'locales/pt-BR.json': 'locales/en.json',
    'l10n/de/main.ftl': 'l10n/en-US/main.ftl',
    'res/values-b+sr+Latn/strings.xml': 'res/values/strings.xml',
    'de.lproj/Localizable.strings': 'Base.lproj/Localizable.strings',
    'messages_nl_BE.properties': 'messages.properties',
    'Resources.fr.resx': 'Resources.resx',
    'README-de.md': 'README.md',
    'pages.de/model.md': 'pages/model.md',
    'docs/de/guide.md': 'docs/guide.md',
    'lang/de/shop.de.php': 'lang/en/shop.en.php',
  };
  for (const [translation, original] of Object.entries(PAIRS)) {
    it(`${translation} is ${original}`, async () => {
      const { project, absolute } = projectOf({ [translation]: '', [original]: 'Text' });
      assert.equal((await project.expectationOf(absolute(translation))).original?.text, 'Text');
    });
  }

  it('bears on its translations even before it is there', async () => {
    const { project, files, absolute } = projectOf({ 'l10n/de/app/a.json': '' });
    const translation = absolute('l10n/de/app/a.json');
    assert.equal((await project.expectationOf(translation)).original, undefined);
    files.set(absolute('l10n/en/app/a.json'), 'Text');
    assert.deepEqual(project.forget(absolute('l10n/en')).translations, [translation]);
    assert.equal((await project.expectationOf(translation)).original?.text, 'Text');
  });

  it('is not read through a link', async () => {
    const { project, absolute } = projectOf({ 'de.json': '', 'en.json': LINK });
    assert.equal((await project.expectationOf(absolute('de.json'))).original, undefined);
  });
});

describe('a code that its path leaves in doubt', () => {
  for (const [language, names] of [
    ['it', 'strings/it.json strings/en.json'],
    ['he', 'strings/he.json strings/de.json strings/fr.json strings/index.ts'],
    ['id', 'res/app_id.yml res/app_de.yml res/app_fr.yml'],
    ['is', 'src/is/a.json src/de/a.json src/fr/a.json'],
    ['bar', 'guides/bar/move.md guides/move.md'],
    ['vls', 'lang/vls.json lang/en.json'],
    ['pcm', 'README.pcm.md README.md'],
    ['it-IT', 'ui/itIT.json ui/enUS.json'],
    [null, 'strings/id.json strings/name.json'],
    [null, 'man/id.md man/tr.md man/nl.md man/grep.md man/cut.md man/sort.md'],
    [null, 'docs/nav-bar.md docs/nav.md'],
    [null, 'docs/bar/index.md docs/index.md'],
    [null, 'docs/new/move.md docs/move.md'],
    [null, 'strings/app.json strings/en.json strings/de.json strings/fr.json'],
    [null, 'data/user_id.json data/user.json'],
  ]) {
    it(`is ${language ?? 'no language'} for the first of ${names}`, async () => {
      const { project, absolute } = projectOf(empty(names));
      assert.equal((await project.expectationOf(absolute(names.split(' ')[0]))).language, language);
    });
  }
});

describe('accepted findings', () => {
  it('are added to what another writer left, in order and once each', async () => {
    const { project, files, absolute } = projectOf({});
    await project.accepted();
    files.set(absolute(ACCEPTED_FILE), '{"z.md": ["Theirs"]}');
    await project.accept((accepted) => accepted.set('a.md', ['Two', 'One', 'Two']));
    const expected = { 'a.md': ['One', 'Two'], 'z.md': ['Theirs'] };
    assert.equal(files.get(absolute(ACCEPTED_FILE)), `${JSON.stringify(expected, null, 2)}\n`);
  });

  it('are never written through a link, or over a file of another shape', async () => {
    for (const [text, cause] of [
      [LINK, /symbolic link/],
      ['["One"]', /must map each path/],
    ]) {
      const { project, files, absolute } = projectOf({ [ACCEPTED_FILE]: text });
      await assert.rejects(
        project.accept((accepted) => accepted.set('a.md', ['Two'])),
        cause,
      );
      assert.equal(files.get(absolute(ACCEPTED_FILE)), text);
    }
  });
});
