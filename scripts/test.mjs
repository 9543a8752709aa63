import { runScript } from './lib/bootstrap.mjs';

await runScript('scripts/test/main.ts');
