import fs from 'node:fs';
import { draftPath, inProject, writeAtomically } from '../lib/files';
import { runNode } from '../lib/processes';
import { unlessUpToDate } from './up-to-date';

/** The source imports each as `#wasm/NAME`, so that it goes into the bundles. */
const MODULES = { scanner: 'src/text/kernel/assembly', ngrams: 'src/scoring/ngrams/kernel/assembly' };
const SHARED = [
  'src/scoring/ngrams/kernel/records.ts',
  'src/text/character-kinds.ts',
  'scripts/build/wasm.ts',
  'package-lock.json',
];
/** The warning is of vectors passed to JavaScript, which none are. */
const FLAGS = '--disableWarning 112 -O3 --enable simd --runtime stub --initialMemory 1';
/** By the ending of the file. Under Node's `--conditions=checked`, as in the tests, the checked build is imported. */
const BUILDS = {
  json: '--noAssert --uncheckedBehavior always --use abort=',
  'checked.json': '--uncheckedBehavior never',
};

/** Parts of it are compiled into the modules. */
export const STANDARD_LIBRARY = 'node_modules/assemblyscript/std';

/** Compiles the AssemblyScript, each build of each module to a JSON string. */
export async function buildWasm(): Promise<void> {
  for (const [name, folder] of Object.entries(MODULES)) {
    for (const [ending, flags] of Object.entries(BUILDS)) {
      const output = `dist/wasm/${name}.${ending}`;
      await unlessUpToDate({ name: `${name}.${ending}`, inputs: [folder, ...SHARED], outputs: [output] }, async () => {
        const draft = draftPath(`${name}.wasm`);
        const compiler = inProject('node_modules/assemblyscript/bin/asc.js');
        runNode([compiler, `${folder}/index.ts`, '--outFile', draft, ...`${FLAGS} ${flags}`.split(' ')]);
        writeAtomically(output, JSON.stringify(await fs.promises.readFile(draft, 'base64')));
        fs.rmSync(draft);
      });
    }
  }
}
