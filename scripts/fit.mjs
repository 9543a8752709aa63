import { runScript } from './lib/bootstrap.mjs';

await runScript('bench/fit/main.ts');
