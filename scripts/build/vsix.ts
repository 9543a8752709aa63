import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import manifest from '../../package.json';
import { draftPath, inProject, remove, root } from '../lib/files';
import { build } from './build';
import { unlessUpToDate } from './up-to-date';

const MAX_BYTES = 6_000_000;
const NAME = `${manifest.name}-${manifest.version}.vsix`;
const INPUTS = [
  'dist', 'media', 'corpora', 'scripts', 'README.md', 'CHANGELOG.md', 'LICENSE', 'package.json', '.vscodeignore',
];

/** Packs dist/ as it stands, and returns the path of the .vsix. */
export async function packVsix(): Promise<string> {
  await unlessUpToDate({ name: 'vsix', inputs: INPUTS, outputs: [NAME] }, async () => {
    const draft = draftPath(NAME);
    try {
      await createVSIX({
        cwd: root,
        packagePath: draft,
        dependencies: false,
        allowMissingRepository: true,
        rewriteRelativeLinks: false,
      });
      const { size } = fs.statSync(draft);
      if (size >= MAX_BYTES) throw new Error(`${NAME} would take ${size} bytes; it must stay under ${MAX_BYTES}.`);
      fs.renameSync(draft, inProject(NAME));
    } finally {
      remove(draft);
    }
  });
  return inProject(NAME);
}

export async function main(): Promise<void> {
  await build();
  console.log(await packVsix());
}
