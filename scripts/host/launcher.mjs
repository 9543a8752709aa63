#!/usr/bin/env node
import { runScript } from '../lib/bootstrap.mjs';

await runScript('scripts/host/run-extension-tests.ts');
