import { randomBytes } from 'node:crypto';
import { parseArgs } from 'node:util';
import { build } from '../build/build';
import { packVsix } from '../build/vsix';
import { inProject, makeTemporaryFolder, root } from '../lib/files';
import { exitOnSignals, findProgram, run } from '../lib/processes';
import { startCodeServer } from './code-server';
import { desktopByDefault, desktopCommand, ensureDesktop } from './desktop';
import { copyExample, GREETER, installGreeter } from './example';
import { ensureCodeServer } from './install-code-server';
import { writeProfile } from './profile';

const WORKSPACE = inProject('.cache/example');

function openInDesktop(code: string): void {
  run(code, ['--new-window', ...[root, GREETER].map((folder) => `--extensionDevelopmentPath=${folder}`), WORKSPACE]);
}

/** In a remote window's terminal, `code` is a relay that cannot load an extension from a folder. */
function findDesktopCommand(): string | undefined {
  const code = findProgram('code');
  return code?.includes('remote-cli') ? undefined : code;
}

async function serve(): Promise<void> {
  if (desktopByDefault) throw new Error('--browser needs Linux. Leave it out to open desktop VS Code.');
  exitOnSignals();
  const host = ensureCodeServer('newest');
  const vsix = await packVsix();
  const profile = makeTemporaryFolder();
  writeProfile(profile);
  installGreeter(profile);
  const password = randomBytes(12).toString('base64url');
  const server = await startCodeServer({ host, profile, install: [vsix], password });
  console.log('\nVS Code is running. Open this address in a browser. Ctrl+C stops it.\n');
  console.log(`  Address:  ${server.addressOf(WORKSPACE).href.replaceAll('%2F', '/')}\n  Password: ${password}\n`);
  await server.ended;
  throw new Error('code-server has stopped.');
}

/** Builds, and opens the extension on a copy of example/. The copy is kept, with whatever the user adds to it. */
export async function main(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { browser: { type: 'boolean' }, debug: { type: 'boolean' } } });
  await build({ debug: values.debug });
  copyExample(WORKSPACE);
  // The debugger opens the window itself.
  if (values.debug) return;

  const code = values.browser ? undefined : findDesktopCommand();
  if (code) openInDesktop(code);
  else if (desktopByDefault && !values.browser) openInDesktop(desktopCommand(await ensureDesktop('newest')));
  else await serve();
}
