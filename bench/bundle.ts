import { buildSync } from 'esbuild';
import { inProject } from '../scripts/lib/files';

/** Into .cache/bench, as the product is bundled: tsx would put a getter between every two modules. */
export function bundle(entryPoints: Record<string, string>): void {
  buildSync({
    absWorkingDir: inProject(),
    entryPoints,
    outdir: '.cache/bench',
    bundle: true,
    minify: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  });
}
