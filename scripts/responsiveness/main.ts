// Measures, in a real editor, how long the extension takes to activate and how long it holds up the extension host.
// Usage: npx tsx scripts/responsiveness/main.ts CORPORA_FOLDER [--oldest] [--desktop]
import fs from 'node:fs';
import path from 'node:path';
import manifest from '../../package.json';
import { build } from '../build/build';
import { inProject, makeTemporaryFolder, writeFiles } from '../lib/files';
import { runIntegrationTests } from '../test/integration';
import { parseOptions } from '../test/options';

const LANGUAGES = ['en', 'la', 'fr', 'de', 'es', 'it', 'pt', 'nl'];

async function main([folder = '', ...flags]: string[]): Promise<void> {
  const files = LANGUAGES.map((code) => path.resolve(folder, `${code}.txt`));
  const missing = files.find((file) => !fs.existsSync(file));
  if (missing) throw new Error(`Name a folder with a .txt file for each of ${LANGUAGES.join(' ')}: no ${missing}.`);
  const options = parseOptions(flags);
  if (options.build) await build();
  process.env.LANGUAGE_SCORE_CORPORA = JSON.stringify(files);
  // A copy that waits to be activated, so that the probe sees it load.
  const dormant = makeTemporaryFolder();
  for (const part of ['dist', 'media']) fs.cpSync(inProject(part), path.join(dormant, part), { recursive: true });
  writeFiles(dormant, { 'package.json': JSON.stringify({ ...manifest, activationEvents: [] }) });
  fs.symlinkSync(inProject('node_modules'), path.join(dormant, 'node_modules'), 'junction');
  await runIntegrationTests(['scripts/responsiveness/probe.ts'], 'node', options, { extension: dormant, lean: false });
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
