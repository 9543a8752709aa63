import { runScript } from './lib/bootstrap.mjs';

await runScript('scripts/screenshots/main.ts');
