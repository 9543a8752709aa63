import { runScript } from './lib/bootstrap.mjs';

await runScript('bench/main.ts');
