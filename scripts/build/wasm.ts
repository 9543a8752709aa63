import fs from 'node:fs';
import { draftPath, inProject, writeAtomically } from '../lib/files';
import { runNode } from '../lib/processes';
import { unlessUpToDate } from './up-to-date';

/** The source imports each as `#wasm/NAME`, so that it goes into the bundles. */
const MODULES = {
  scanner: 'src/text/wasm',
  trainer: 'src/scoring/sequences/train/wasm',
  scorer: 'src/scoring/sequences/wasm',
};
const SHARED = [
  'src/gp/odds.ts',
  'src/gp/poisson-weight.ts',
  'src/text/codes.ts',
  'src/scoring/sequences/codes.ts',
  'src/scoring/sequences/parameters.ts',
  'package-lock.json',
];
const FLAGS =
  '-O3 --enable simd --runtime stub --noAssert --uncheckedBehavior always --use abort= --initialMemory 1'.split(' ');

/** Parts of it, such as its logarithm, are compiled into the modules. */
export const STANDARD_LIBRARY = 'node_modules/assemblyscript/std';

/** Compiles the AssemblyScript, each module to a JSON string. */
export async function buildWasm(): Promise<void> {
  for (const [name, folder] of Object.entries(MODULES)) {
    const output = `dist/wasm/${name}.json`;
    await unlessUpToDate({ name, inputs: [folder, ...SHARED], outputs: [output] }, async () => {
      const draft = draftPath(`${name}.wasm`);
      runNode([
        inProject('node_modules/assemblyscript/bin/asc.js'),
        `${folder}/index.ts`,
        '--outFile',
        draft,
        ...FLAGS,
      ]);
      writeAtomically(output, JSON.stringify(await fs.promises.readFile(draft, 'base64')));
      fs.rmSync(draft);
    });
  }
}
