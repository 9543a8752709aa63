import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json';
import { BORROW } from '../../scripts/build/up-to-date';
import { inProject, makeTemporaryFolder, root, writeFiles } from '../../scripts/lib/files';
import { run, runNode } from '../../scripts/lib/processes';
import { ENGLISH, LATIN } from '../texts';

const quietly = (program, args, options = {}) => run(program, args, { stdio: 'pipe', ...options });

function packTarball() {
  const folder = makeTemporaryFolder();
  quietly('npm', ['pack', `--pack-destination=${folder}`]);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** A repository of the working tree, so that uncommitted changes are tested too. */
function makeGitUrl() {
  const cwd = makeTemporaryFolder();
  const files = quietly('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name && fs.existsSync(inProject(name)))) {
    fs.cpSync(inProject(file), path.join(cwd, file));
  }
  const settings = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '--message=Snapshot']]) {
    quietly('git', [...settings, ...args], { cwd });
  }
  return `git+${pathToFileURL(cwd)}`;
}

for (const [source, makeSpec] of Object.entries({ 'a tarball': packTarball, 'a git URL': makeGitUrl })) {
  describe(`the npm package, installed from ${source}`, () => {
    const cwd = makeTemporaryFolder();
    const installed = path.join(cwd, 'node_modules', manifest.name);
    const score = (args, input) => {
      const command = path.join(cwd, 'node_modules/.bin', manifest.name + (process.platform === 'win32' ? '.cmd' : ''));
      return JSON.parse(quietly(command, ['score', '--json', ...args], { cwd, input }));
    };

    before(() => {
      writeFiles(cwd, { 'package.json': '{ "private": true }' });
      // A clone builds itself. Training the languages a second time, from the same bytes, would show nothing more.
      const env = { ...process.env, [BORROW]: `languages=${root}` };
      quietly('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', makeSpec()], { cwd, env });
    });

    it('scores standard input against the built-in languages', () => {
      const { verdict, label } = score([], fs.readFileSync(inProject('example/latin.txt')));
      assert.deepEqual({ verdict, label }, { verdict: 'match', label: 'la' });
    });

    it("scores a file against the user's corpora", () => {
      fs.cpSync(inProject('corpora/en'), path.join(cwd, 'texts/ours'), { recursive: true });
      fs.cpSync(inProject('corpora/la'), path.join(cwd, 'texts/theirs'), { recursive: true });
      writeFiles(cwd, { 'note.md': '# Tomorrow\n\nWe should leave early, because the roads will be *very* busy.\n' });
      assert.equal(score(['--corpora', 'texts', 'note.md']).label, 'ours');
    });

    it('holds the library, the command line, their data, licences and types, and brings no other package', () => {
      assert.deepEqual(fs.readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
      assert.deepEqual(
        fs
          .readdirSync(path.join(installed, 'dist'))
          .filter((name) => name !== 'types')
          .sort(),
        ['THIRD-PARTY-NOTICES.txt', 'api.d.ts', 'cli.js', 'languages.bin', 'library.d.ts', 'library.js'],
      );
      assert.deepEqual(
        fs.readdirSync(path.dirname(installed)).filter((name) => name[0] !== '.'),
        [manifest.name],
      );
    });

    for (const [file, load] of Object.entries({
      'caller.mjs': `import { score, passages, createDetector } from '${manifest.name}';`,
      'caller.cjs': `const { score, passages, createDetector } = require('${manifest.name}');`,
    })) {
      it(`is a library to ${file}, which prints nothing of its own and lets the process end`, () => {
        writeFiles(cwd, {
          [file]: `${load}
            const [english, latin] = process.argv.slice(2);
            createDetector({ corpora: { ours: english, theirs: latin } })
              .then((own) => Promise.all([score(latin), passages(english + ' ' + latin), own.score(latin)]))
              .then((results) => console.log(results.flat().map(({ label }) => label).join()));`,
        });
        const { status, stdout, stderr } = spawnSync(process.execPath, [file, ENGLISH, LATIN], {
          cwd,
          encoding: 'utf8',
        });
        assert.deepEqual({ status, stdout, stderr }, { status: 0, stdout: 'la,en,la,theirs\n', stderr: '' });
      });
    }

    it('still gives its files by their paths', () => {
      const { resolve } = createRequire(path.join(cwd, 'package.json'));
      const files = [
        'package.json',
        'dist/cli.js',
        'dist/languages.bin',
        'dist/api.d.ts',
        'dist/types/scoring/result.d.ts',
      ];
      for (const [name, file] of [
        ...files.map((each) => [each, each]),
        ['package', files[0]],
        ['dist/cli', files[1]],
      ]) {
        assert.equal(resolve(`${manifest.name}/${name}`), fs.realpathSync(path.join(installed, file)));
      }
    });

    for (const [module, resolution] of [
      ['node16', 'node16'],
      ['esnext', 'bundler'],
    ]) {
      it(`has types that compile outside the checkout, under ${resolution} resolution`, () => {
        const source = `
          import { createDetector, passages, score, type Detector, type Passage, type Verdict } from '${manifest.name}';
          import type { LanguageScoreApi, Score, TextOptions } from '${manifest.name}/dist/api';
          export type { Share } from '${manifest.name}/dist/api.js';
          export type { LabelScore } from '${manifest.name}/dist/types/scoring/result';
          export type { ModelName } from '${manifest.name}/dist/types/scoring/result.js';

          export const alike: Omit<LanguageScoreApi, 'onDidRetrain'> = { score, passages };
          export async function use(options: TextOptions): Promise<[Verdict, Score, readonly Passage[]]> {
            const detector: Detector = await createDetector({ corpora: { a: 'Salve', b: ['Hi'] }, model: 'letters' });
            // @ts-expect-error
            await score(42);
            // @ts-expect-error
            (await score('Salve')).language;
            return [(await score('Salve')).verdict, await detector.score('Vale', options), await passages('Vale')];
          }`;
        writeFiles(cwd, { 'caller.mts': source, 'caller.cts': source });
        const flags = ['--noEmit', '--strict', '--module', module, '--moduleResolution', resolution];
        const tsc = [inProject('node_modules/typescript/bin/tsc'), ...flags, 'caller.mts', 'caller.cts'];
        assert.equal(runNode(tsc, { cwd, stdio: 'pipe' }), '');
      });
    }
  });
}
