import os from 'node:os';
import { parseArgs } from 'node:util';
import { build } from '../scripts/build/build';
import { inProject } from '../scripts/lib/files';
import { runNode } from '../scripts/lib/processes';
import { bundle } from './bundle';
import { installPeers } from './peers';

/** Each part, and the options of which it needs one. */
const PARTS: Record<string, readonly string[]> = {
  accuracy: [],
  'real-text': ['documents', 'switching'],
  wide: ['wide'],
  behaviour: ['train'],
  'own-labels': ['train'],
  speed: ['train'],
};

const OPTIONS: Record<string, string> = {
  train: 'corpora named by language code, with en, la, fr, de, es, it, pt and nl among them',
  small: 'a second, small set of corpora, for accuracy',
  documents: 'a folder of whole files for each language code',
  switching: 'a file with a sentence on each line, as a JSON list of [word, language or null]',
  close: 'a folder for each set of close labels, with train/<label>.txt and test/<label>.txt',
  wide: 'folders of <code>[-Script].txt with a sentence a line, in any languages; commas part the folders',
  page: 'with --wide, the page whose tables to renew: docs/languages.md',
  only: `some of ${Object.keys(PARTS).join(',')}; by default, each part that has its data`,
};

const USAGE = [
  'Usage: npm run bench -- TEST [--OPTION VALUE]...',
  `  ${'TEST'.padEnd(12)} <code>.txt files of a text a line, or folders of them, one for each kind of text`,
  ...Object.entries(OPTIONS).map(([name, meaning]) => `  --${name.padEnd(10)} ${meaning}`),
].join('\n');

export async function main(args: string[]): Promise<void> {
  const options = Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, { type: 'string' } as const]));
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const possible = Object.keys(PARTS).filter(
    (part) => PARTS[part].length === 0 || PARTS[part].some((name) => values[name]),
  );
  const parts = values.only?.split(',') ?? possible;
  if (positionals.length !== 1 || parts.some((part) => !possible.includes(part))) throw new Error(USAGE);
  await build();
  installPeers();
  bundle({ run: 'bench/run.ts', probe: 'bench/probe.ts', product: 'bench/product.ts' });
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  // A process for each part: on Linux a child's peak memory starts from its parent's, and the peers are large.
  for (const part of parts) {
    const job = { ...values, test: positionals[0], part };
    runNode([inProject('.cache/bench/run.js'), JSON.stringify(job)], { cwd: process.env.INIT_CWD });
  }
}
