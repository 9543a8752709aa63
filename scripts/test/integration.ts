import * as esbuild from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { EXTENSION_HOSTS } from '../build/bundles';
import { ensureDesktop } from '../host/desktop';
import { testInCodeServer, testInDesktop } from '../host/extension-tests';
import { ensureCodeServer } from '../host/install-code-server';
import { makeTemporaryFolder, remove, root, writeFiles } from '../lib/files';
import type { HostKind, TestOptions } from './options';

const SUPPORT = './test/integration/support';
const FOLDERS = ['first', 'second'];

const STAND_INS: Record<HostKind, esbuild.BuildOptions> = {
  node: { external: ['vscode', 'mocha'] },
  web: {
    alias: {
      mocha: `${SUPPORT}/web/mocha.ts`,
      'node:assert': 'assert',
      'node:assert/strict': `${SUPPORT}/web/assert-strict.cjs`,
    },
    define: { global: 'globalThis' },
    inject: [`${SUPPORT}/web/process.ts`],
  },
};

/** The web host loads one file and resolves no imports, so the tests go to either host as one bundle. */
async function bundleTests(files: string[], kind: HostKind, grep: string | undefined, outfile: string): Promise<void> {
  const contents = `
    const { runSuites } = require('${SUPPORT}/run-suites');
    const run = () => runSuites(${JSON.stringify({ kind, grep })}, () => {
      ${files.map((file) => `require(${JSON.stringify(`./${file}`)});`).join('\n')}
    });
    module.exports = { run };`;
  await esbuild.build({
    ...EXTENSION_HOSTS[kind],
    ...STAND_INS[kind],
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    outfile,
    bundle: true,
    sourcemap: 'external',
    logLevel: 'silent',
  });
}

function writeWorkspace(parent: string): string {
  const file = 'test.code-workspace';
  for (const folder of FOLDERS) fs.mkdirSync(path.join(parent, folder));
  writeFiles(parent, { [file]: JSON.stringify({ folders: FOLDERS.map((folder) => ({ path: folder })) }) });
  return path.join(parent, file);
}

/** Runs test files in one kind of extension host, on a new profile and workspace. */
export async function runIntegrationTests(
  files: string[],
  kind: HostKind,
  options: TestOptions,
  { extension = root, lean = true } = {},
): Promise<void> {
  // Inside the extension, because a host gives a file the API of the extension whose folder it is in.
  const bundle = path.join(extension, '.cache', `${process.pid}-integration-tests.js`);
  const scratch = makeTemporaryFolder();
  try {
    await bundleTests(files, kind, options.grep, bundle);
    const tests = {
      extension,
      lean,
      bundle,
      kind,
      profile: path.join(scratch, 'profile'),
      workspace: writeWorkspace(scratch),
    };
    if (options.desktop) testInDesktop(await ensureDesktop(options.age), tests);
    else await testInCodeServer(ensureCodeServer(options.age), tests);
  } finally {
    [bundle, `${bundle}.map`].forEach(remove);
  }
}
