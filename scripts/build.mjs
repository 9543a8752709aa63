import { runScript } from './lib/bootstrap.mjs';

await runScript('scripts/build/build.ts');
