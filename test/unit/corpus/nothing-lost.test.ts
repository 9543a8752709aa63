import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createLabel, deleteLabel, mergeLabels, renameLabel } from '../../../src/corpus/edit-labels';
import { addSamples, moveSample, removeSample } from '../../../src/corpus/store';
import { itWithFileLinks, linkFile, linkFolder } from '../../file-system';
import { corporaFolder } from './folder';

const FILES = { 'en.txt': 'one\nunus\n', 'la.txt': 'duo\n', 'la/more.txt': 'tres\n' };
const TEXTS = ['one', 'unus', 'duo', 'tres'];

/** Fails at its nth change, after half of a write or an overwrite; if it `stays` down, as in a crash, for good. */
function failingAt(step, access, stays) {
  const failing = { ...access, replace: undefined, steps: 0 };
  const due = (path) => !path.includes('-lock-') && (++failing.steps === step || (stays && failing.steps > step));
  const fail = () => assert.fail('ENOSPC');
  failing.write = async (path, bytes) => {
    if (!due(path)) return access.write(path, bytes);
    if (failing.steps === step) await access.write(path, bytes.subarray(0, bytes.length / 2));
    fail();
  };
  failing.delete = async (path) => (due(path) ? fail() : access.delete(path));
  failing.rename = async (from, to, options) => {
    if (options?.overwrite && (await access.stat(to))) await failing.delete(to);
    return due(to) ? fail() : access.rename(from, to);
  };
  return failing;
}

describe('nothing is lost', () => {
  it('when many writers add at once', async () => {
    const folder = corporaFolder();
    const texts = Array.from({ length: 12 }, (_, i) => `sample ${i}`);
    await Promise.all(texts.map((text) => addSamples({ ...folder, access: folder.access }, [{ label: 'en', text }])));
    assert.deepEqual((await folder.texts()).en.sort(), texts.sort());
    assert.deepEqual(folder.files(), ['en.txt']);
  });

  it('when a window crashed while it held the lock', async () => {
    const folder = corporaFolder({ '.language-score-lock-1-1-1': '' });
    await addSamples(folder, [{ label: 'en', text: 'one' }]);
    assert.deepEqual(folder.files(), ['en.txt']);
  });

  for (const [name, change] of Object.entries({
    adding: (store) =>
      addSamples(store, [
        { label: 'en', text: 'two' },
        { label: 'fr', text: 'deux' },
      ]),
    moving: (store) => moveSample(store, 'en', { path: 'en.txt', line: 1, text: 'unus' }, 'la'),
    renaming: (store) => renameLabel(store, 'la', 'LA'),
    merging: (store) => mergeLabels(store, 'la', 'en'),
  })) {
    it(`when ${name} fails or crashes at any step`, async () => {
      for (const stays of [false, true]) {
        for (let step = 1, isReached = true; isReached; step++) {
          const folder = corporaFolder(FILES);
          const access = failingAt(step, folder.access, stays);
          await change({ ...folder, access }).catch((error) =>
            assert.match(`${error}`, /^InputError: .*the disk is full/),
          );
          isReached = access.steps >= step;
          assert.ok(isReached || step > 2);
          const isWhole = async () => {
            const texts = new Set(Object.values(await folder.texts()).flat());
            return TEXTS.every((text) => texts.delete(text)) && [...texts].every((text) => /^(two|deux)$/.test(text));
          };
          assert.ok(await isWhole(), `step ${step}`);
          await createLabel(folder, 'next');
          assert.ok(await isWhole(), `step ${step}`);
          assert.deepEqual(
            folder.files().filter((path) => /(^|\/)\./.test(path)),
            [],
          );
        }
      }
    });
  }

  it('when a write is cut short without an error', async () => {
    const folder = corporaFolder(FILES);
    const write = (path, bytes) => folder.access.write(path, bytes.subarray(0, 3));
    const adding = addSamples({ ...folder, access: { ...folder.access, write } }, [{ label: 'en', text: 'two' }]);
    await assert.rejects(adding, /en\.txt could not be written: the write was cut short/);
    assert.equal(folder.text('en.txt'), FILES['en.txt']);
  });

  it('when another program saves the file meanwhile', async () => {
    const folder = corporaFolder(FILES);
    const write = (path, bytes) => {
      if (path.includes('en.txt')) fs.writeFileSync(folder.at('en.txt'), 'theirs');
      return folder.access.write(path, bytes);
    };
    const adding = addSamples({ ...folder, access: { ...folder.access, write } }, [{ label: 'en', text: 'two' }]);
    await assert.rejects(adding, /another program changed it/);
    assert.equal(folder.text('en.txt'), 'theirs');
  });

  it('when a file that a crash cut short is edited before it is mended', async () => {
    const folder = corporaFolder({ 'en.txt': 'one\nmine', '.en.txt.language-score-staged': 'one\ntwo\nthree' });
    await createLabel(folder, 'next');
    assert.deepEqual(folder.files().map(folder.text), ['one\nmine', 'one\ntwo\nthree', '']);
  });

  it("or doubled, when a crash was inside a label's folder", async () => {
    const folder = corporaFolder({
      'en/a.txt': 'one\nmine',
      'en/.a.txt.language-score-staged': 'one\ntwo\nthree',
      'en/b.txt': 'four\nfive\nsix',
      'en/.b.txt.language-score-staged': 'four\nsix',
    });
    const texts = ['one', 'mine', 'four', 'five', 'six'];
    assert.match(
      (await folder.read()).problems.map(({ message }) => message).join(),
      /^Writing en\/a.txt was cut short/,
    );
    await addSamples(folder, [{ label: 'en', text: 'one' }]);
    assert.deepEqual((await folder.texts()).en, texts);
    const [copy, ...others] = (await folder.read()).problems;
    assert.match(copy.message, /recovered after a crash/);
    assert.deepEqual([folder.text(copy.path), others, folder.files().length], ['one\ntwo\nthree', [], 3]);
  });

  it('from what is read and exported before a crash is mended', async () => {
    const folder = corporaFolder({
      'en.txt': 'one\ntw',
      '.en.txt.language-score-staged': 'one\ntwo\nthree',
      '.la.txt.language-score-staged': 'unus',
    });
    assert.deepEqual(await folder.texts(), { en: ['one', 'two', 'three'], la: ['unus'] });
    assert.deepEqual(
      (await folder.read()).problems.map(({ path }) => path),
      ['en.txt', 'la.txt'],
    );
  });

  it('in a read-only file', async () => {
    const folder = corporaFolder(FILES);
    const replace = () => assert.fail('EACCES');
    const adding = addSamples({ ...folder, access: { ...folder.access, replace } }, [{ label: 'en', text: 'two' }]);
    await assert.rejects(adding, /en\.txt could not be written: it is read-only/);
    assert.deepEqual(folder.files().map(folder.text), Object.values(FILES));
  });

  it('in a read-only folder', async () => {
    const folder = corporaFolder(FILES);
    const write = () => Promise.reject(Object.assign(new Error('open'), { code: 'EROFS' }));
    const adding = addSamples({ ...folder, access: { ...folder.access, write } }, [{ label: 'en', text: 'two' }]);
    await assert.rejects(adding, { name: 'InputError', message: /folder could not be changed: it is read-only/ });
  });
});

describe('a writer that pauses past its lock', () => {
  const { now } = Date;
  afterEach(() => (Date.now = now));

  /** Sleeps before, or after, the nth call that follows the lock. The lock goes stale, and `meanwhile` runs. */
  function sleepingAt(step, isAfter, folder, access, meanwhile) {
    const sleeper = { access: { ...access }, calls: 0 };
    const sleep = async () => {
      const later = Date.now() + 60_000;
      Date.now = () => later;
      for (const name of folder.files()) if (name.includes('-lock-')) fs.rmSync(folder.at(name));
      await meanwhile();
    };
    let isLocked = false;
    for (const [name, call] of Object.entries(access).filter(([, call]) => call)) {
      sleeper.access[name] = async (path, ...rest) => {
        const isDue = isLocked && !path.includes('-lock-') && ++sleeper.calls === step;
        // Without `replace`, nothing can call back a write that has been asked for.
        const isTooLate = name === 'write' && path === 'en.txt';
        if (isDue && !isAfter && !isTooLate) await sleep();
        const result = await call(path, ...rest);
        if (isDue && (isAfter || isTooLate)) await sleep();
        isLocked ||= name === 'list' && result.some((each) => each.includes('-lock-'));
        return result;
      };
    }
    return sleeper;
  }

  const CHANGES = {
    adds: (store) => addSamples(store, [{ label: 'en', text: 'mine' }]),
    removes: (store) => removeSample(store, 'en', { path: 'en.txt', line: 0, text: 'old' }),
  };
  const OTHERS = {
    'another window': (folder) => addSamples(folder, [{ label: 'en', text: 'theirs' }]),
    'a save by hand': (folder) => fs.writeFileSync(folder.at('en.txt'), `${folder.text('en.txt')}theirs\n`),
  };
  for (const [verb, change] of Object.entries(CHANGES)) {
    for (const [other, meanwhile] of Object.entries(OTHERS)) {
      it(`as it ${verb}, at any step, keeps what ${other} wrote`, async () => {
        for (const [isAfter, isLocal] of [
          [false, false],
          [false, true],
          [true, false],
          [true, true],
        ]) {
          for (let step = 1; ; step++) {
            const folder = corporaFolder({ 'en.txt': 'old\none\ntwo\n' });
            const access = isLocal ? folder.access : { ...folder.access, replace: undefined };
            const sleeper = sleepingAt(step, isAfter, folder, access, () => meanwhile(folder));
            await change({ ...folder, access: sleeper.access }).catch((error) =>
              assert.equal(error.name, 'InputError'),
            );
            if (sleeper.calls < step) {
              assert.ok(step > 8);
              break;
            }
            await createLabel(folder, 'next');
            const kept = (await folder.texts()).en.filter((text) => text !== 'old' && text !== 'mine');
            assert.deepEqual(kept, ['one', 'two', 'theirs'], `step ${step}`);
          }
        }
      });
    }
  }
});

describe("a sample's neighbours", () => {
  const removeAt = async (folder, index) => removeSample(folder, 'x', (await folder.samples('x'))[index]);

  it('keep their lines', async () => {
    const folder = corporaFolder({ 'x.txt': 'line one\nline two\n\nother\n' });
    await removeAt(folder, 1);
    assert.deepEqual(await folder.texts(), { x: ['line one\nline two'] });
    await moveSample(folder, 'x', (await folder.samples('x'))[0], 'y');
    assert.deepEqual([await folder.texts(), folder.text('x.txt')], [{ x: [], y: ['line one\nline two'] }, '']);
  });

  it('keep a guessed encoding, its warning and their bytes', async () => {
    const folder = corporaFolder({ 'x.txt': iconv.encode('привет мир\nхорошо\n', 'win1251') });
    await removeAt(folder, 0);
    assert.deepEqual(await folder.texts(), { x: ['хорошо'] });
    assert.ok(fs.readFileSync(folder.at('x.txt')).includes(iconv.encode('хорошо\n', 'win1251')));
    assert.match((await folder.read()).problems[0].message, /windows-1251, the guess on its first line/);
  });

  it('outlive the line that declared their encoding', async () => {
    const folder = corporaFolder({ 'x.txt': iconv.encode('# coding: koi8-r\nда\n', 'koi8-r') });
    await removeAt(folder, 0);
    assert.deepEqual(await folder.texts(), { x: ['да'] });
  });
});

describe('a merge conflict', () => {
  const CONFLICT = 'one\n\n<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n\ntwo\n';

  for (const [kind, text] of Object.entries({
    'only its start': '<<<<<<< HEAD\nours\ntheirs',
    'only its end': 'ours\n=======\ntheirs\n>>>>>>> 1a2b3c4 (Add a sample)',
    "Jujutsu's differences":
      '<<<<<<< Conflict 1 of 1\n%%%%%%% Changes from base to side #1\nours\n+++++++ Contents of side #2\ntheirs\n>>>>>>> Conflict 1 of 1 ends',
    "only the middle of Jujutsu's": 'ours\n------- Contents of base\n+++++++ Contents of side #2\ntheirs',
  })) {
    it(`is known by ${kind}`, async () => {
      const folder = corporaFolder({ 'en.txt': text });
      assert.deepEqual(await folder.texts(), { en: ['ours', 'theirs'] });
      assert.match((await folder.read()).problems[0].message, /has a merge conflict/);
    });
  }

  it('is not an underline, or a quoted mail', async () => {
    const lines = ['Chapter', '=======', '>>>>>>> See you on Monday', '------- Forwarded message'];
    const folder = corporaFolder({ 'en.txt': lines.join('\n') });
    assert.deepEqual([await folder.texts(), (await folder.read()).problems], [{ en: lines }, []]);
  });

  it('leaves copies behind that are not read', async () => {
    const copies = ['en.txt.orig', 'en/a.txt.orig', 'en/a.BAK', 'en/a.txt.rej', 'en/a_REMOTE_12.txt', 'en_BASE_12.txt'];
    const folder = corporaFolder({ 'en/a.txt': 'ours', ...Object.fromEntries(copies.map((name) => [name, 'theirs'])) });
    assert.deepEqual([await folder.texts(), (await folder.read()).problems], [{ en: ['ours'] }, []]);
  });

  it('is reported, and its markers are no samples', async () => {
    const folder = corporaFolder({
      'en.txt': CONFLICT,
      'fr.txt': CONFLICT.replaceAll('\n\n', '\n').replaceAll('\n', ' \r\n'),
    });
    const sides = ['one', 'ours', 'theirs', 'two'];
    assert.deepEqual(await folder.texts(), { en: sides, fr: sides });
    const { problems } = await folder.read();
    assert.deepEqual(
      problems.map(({ path, line, severity }) => `${path}:${line} ${severity}`),
      ['en.txt:2 error', 'fr.txt:1 error'],
    );
  });

  it('stops every change to its file', async () => {
    const folder = corporaFolder({ 'en.txt': CONFLICT, 'la.txt': 'ours' });
    const [sample] = await folder.samples('en');
    for (const change of [
      () => removeSample(folder, 'en', sample),
      () => moveSample(folder, 'en', sample, 'la'),
      () => renameLabel(folder, 'en', 'x'),
      () => mergeLabels(folder, 'en', 'la'),
      () => deleteLabel(folder, 'en', { useTrash: false }),
    ]) {
      await assert.rejects(change, /en\.txt has a merge conflict, from line 3/);
    }
    await moveSample(folder, 'la', (await folder.samples('la'))[0], 'en');
    assert.deepEqual([folder.text('en.txt'), folder.text('en/added.txt')], [CONFLICT, 'ours\n']);
  });
});

describe('links and merges', () => {
  for (const [from, to] of [
    ['a', 'b'],
    ['b', 'a'],
  ]) {
    for (const [file, target, link] of [
      ['a.txt', 'a.txt', 'b.txt'],
      ['a/x.txt', 'a', 'b'],
    ]) {
      itWithFileLinks(`keep a sample moved from ${from} to ${to}, where ${link} links to ${target}`, async () => {
        const folder = corporaFolder({ [file]: 'one\ntwo\n' });
        (file === target ? linkFile : linkFolder)(target, folder.at(link));
        await moveSample(folder, from, (await folder.samples(from))[0], to);
        const texts = await folder.texts();
        assert.deepEqual([texts[from], texts[to].sort()], [['two'], ['one', 'two']]);
      });
    }
  }

  it('do not take a copy for a link', async () => {
    const folder = corporaFolder({ 'a.txt': 'one\n', 'b.txt': 'one\n' });
    await moveSample(folder, 'a', (await folder.samples('a'))[0], 'b');
    assert.deepEqual([await folder.texts(), folder.files()], [{ a: [], b: ['one'] }, ['a.txt', 'b.txt']]);
  });

  itWithFileLinks('break no link, whether it is moved or leads to what is', async () => {
    const folder = corporaFolder({ '../shared.txt': 'one', 'a/x.txt': 'two', 'b.txt': 'three', 'c.txt': 'four' });
    linkFile('../../shared.txt', folder.at('a/link.txt'));
    linkFile('b.txt', folder.at('d.txt'));
    const before = [await folder.texts(), fs.readdirSync(folder.at(''))];
    await assert.rejects(mergeLabels(folder, 'a', 'c'), /a\/link\.txt would no longer be read/);
    await assert.rejects(mergeLabels(folder, 'b', 'c'), /d\.txt would no longer be read/);
    await assert.rejects(renameLabel(folder, 'b', 'e'), /d\.txt would no longer be read/);
    assert.deepEqual([await folder.texts(), fs.readdirSync(folder.at(''))], before);
  });

  it('put nothing in a folder that is not read', async () => {
    const folder = corporaFolder({ 'old~.txt': 'one\ntwo', 'a.txt': 'three' });
    await assert.rejects(mergeLabels(folder, 'a', 'old~'), /Rename the label first/);
    await assert.rejects(addSamples(folder, [{ label: 'old~', text: 'x\ny' }]), /Rename the label first/);
    assert.deepEqual(folder.files(), ['a.txt', 'old~.txt']);
  });

  it('do not nest folders ever deeper', async () => {
    const names = Array.from({ length: 40 }, (_, i) => `label ${i}`);
    const folder = corporaFolder(Object.fromEntries(names.map((name) => [`${name}.txt`, name])));
    for (let i = 1; i < names.length; i++) await mergeLabels(folder, names[i - 1], names[i]);
    assert.deepEqual((await folder.texts())[names.at(-1)].sort(), names.sort());
    assert.ok(folder.files().every((path) => path.split('/').length <= 5));
  });
});
