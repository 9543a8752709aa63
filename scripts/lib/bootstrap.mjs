// Plain JavaScript with no imports from packages: this runs before any is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const readJson = (...parts) => JSON.parse(readFileSync(path.join(root, ...parts), 'utf8'));

/** Compares versions, not dates: a checkout that only touches the lock file installs nothing. */
function matchesLockFile() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    if (!existsSync(path.join(root, folder, 'package.json'))) return optional;
    return readJson(folder, 'package.json').version === version;
  });
}

function installDependencies() {
  // `ci` empties node_modules first, which would break whatever else is running from it.
  const verb = existsSync(path.join(root, 'node_modules')) ? 'install --no-save' : 'ci';
  // No dependency needs its install script, and our own `prepare` would lead back here. The last two flags undo
  // what an enclosing `npm install --global` or `npm pack --dry-run` leaves in the environment.
  const command = `npm ${verb} --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false`;
  console.error('Installing dependencies…');
  if (spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status !== 0) {
    throw new Error(`The dependencies could not be installed: \`${command}\` failed.`);
  }
}

/** Installs missing dependencies, then calls `main(args)` of a TypeScript file, named from the project's root. */
export async function runScript(file) {
  try {
    if (!matchesLockFile()) installDependencies();
    const require = createRequire(import.meta.url);
    require('tsx/cjs');
    await require(path.join(root, file)).main(process.argv.slice(2));
  } catch (error) {
    // A plain Error is a message for the reader; anything else is a defect, and needs its stack.
    console.error(error.name === 'Error' || error.code?.startsWith?.('ERR_PARSE_ARGS') ? error.message : error);
    process.exit(1);
  }
}
