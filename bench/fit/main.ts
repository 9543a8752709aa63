import { parseArgs } from 'node:util';
import { build } from '../../scripts/build/build';
import { inProject } from '../../scripts/lib/files';
import { runNode } from '../../scripts/lib/processes';
import { bundle } from '../bundle';
import type { Job } from './run';

const USAGE = `Usage: npm run fit -- DIR [--only NAME,NAME] [--step FACTOR] [--report]
  DIR       the text to fit on: see docs/fitting.md
  --only    some groups or parameters of src/base/parameters.ts; by default, all
  --step    the first factor to try each value by; by default, 1.4
  --report  change nothing: give the losses, and what each rule gains`;

export async function main(args: string[]): Promise<void> {
  const options = { only: { type: 'string' }, step: { type: 'string' }, report: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const step = Number(values.step ?? 1.4);
  if (positionals.length !== 1 || !(step > 1)) throw new Error(USAGE);
  await build();
  bundle({ fit: 'bench/fit/run.ts' });
  const job: Job = { folder: positionals[0], only: values.only?.split(','), step, report: !!values.report };
  runNode([inProject('.cache/bench/fit.js'), JSON.stringify(job)], { cwd: process.env.INIT_CWD });
}
