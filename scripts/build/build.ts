import { parseArgs } from 'node:util';
import { runNode } from '../lib/processes';
import { writeApiTypes } from './api-types';
import { writeBundles } from './bundles';
import { writeCharacterKinds } from './character-kinds';
import { writeNotices } from './notices';
import { unlessUpToDate } from './up-to-date';
import { buildWasm, STANDARD_LIBRARY } from './wasm';

const INPUTS = ['src', 'corpora', 'media', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];

/** Fills dist/. A debug build is not minified, and has source maps. */
export async function build({ debug = false } = {}): Promise<void> {
  await unlessUpToDate({ name: debug ? 'debug-build' : 'build', inputs: INPUTS, outputs: ['dist'] }, async () => {
    // Progress goes to standard error: `npm pack` builds too, and callers read its output.
    console.error('Building dist/…');
    await buildWasm();
    await writeCharacterKinds();
    runNode([require.resolve('tsx/cli'), 'scripts/built-in/build.ts'], { stdio: ['ignore', 2, 2] });
    writeNotices([...(await writeBundles(debug)), STANDARD_LIBRARY]);
    writeApiTypes();
  });
}

export async function main(args: string[]): Promise<void> {
  await build(parseArgs({ args, options: { debug: { type: 'boolean' } } }).values);
}
