import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json';
import { BORROW } from '../../scripts/build/up-to-date';
import { inProject, makeTemporaryFolder, root, writeFiles } from '../../scripts/lib/files';
import { run, runNode } from '../../scripts/lib/processes';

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

    it('holds the command line, its data, its licences and types, and brings no other package', () => {
      assert.deepEqual(fs.readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
      assert.deepEqual(
        fs
          .readdirSync(path.join(installed, 'dist'))
          .filter((name) => name !== 'types')
          .sort(),
        ['THIRD-PARTY-NOTICES.txt', 'api.d.ts', 'cli.js', 'languages.bin'],
      );
      assert.deepEqual(
        fs.readdirSync(path.dirname(installed)).filter((name) => name[0] !== '.'),
        [manifest.name],
      );
    });

    it('has API types that compile outside the checkout', () => {
      // An extension that calls ours has the editor's types.
      const vscodeTypes = inProject('node_modules/@types/vscode/index.d.ts');
      writeFiles(cwd, { 'caller.ts': `export type * from '${manifest.name}/dist/api';` });
      const tsc = [inProject('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', 'caller.ts', vscodeTypes];
      assert.equal(runNode(tsc, { cwd, stdio: 'pipe' }), '');
    });
  });
}
