import { runScript } from './lib/bootstrap.mjs';

await runScript('scripts/host/start.ts');
