import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { addToList } from '../../src/base/arrays';
import { build } from '../build/build';
import { packVsix } from '../build/vsix';
import { ensureChromium } from '../host/chromium';
import { ensureDesktop } from '../host/desktop';
import { ensureCodeServer } from '../host/install-code-server';
import { inProject, listFiles, makeTemporaryFolder, root } from '../lib/files';
import { runNode } from '../lib/processes';
import { runIntegrationTests } from './integration';
import { parseOptions, type Stage, type TestOptions } from './options';

interface Job {
  stage: Stage;
  /** Given to this script, they run this job alone. */
  words: string[];
  run(): unknown;
}

/** These read only the sources, so they need not wait for the build. */
const TOOLS: Partial<Record<Stage, string[][]>> = {
  format: [['node_modules/prettier/bin/prettier.cjs', '--check', '--cache', '--log-level=warn', '.']],
  lint: [['node_modules/eslint/bin/eslint.js', '--max-warnings=0']],
  types: [
    ['node_modules/typescript/bin/tsc', '--incremental', '--tsBuildInfoFile', '.cache/tsbuildinfo'],
    ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.assembly.json'],
  ],
};

/** A stage has a lane of its own, unless it joins another's here. Even lanes leave no core idle at the end. */
function laneOf(stage: Stage, { desktop }: TestOptions): Stage {
  // Two desktop windows would take the focus from each other.
  const joined: Partial<Record<Stage, Stage>> = desktop
    ? { ui: 'integration', package: 'unit' }
    : { package: 'integration' };
  return joined[stage] ?? stage;
}

function jobsOf(stage: Stage, options: TestOptions): Job[] {
  const tool = TOOLS[stage];
  if (tool) return [{ stage, words: [stage], run: () => tool.forEach((command) => runNode(command)) }];

  const { filters } = options;
  const files = listFiles(`test/${stage}`)
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
  if (files.length === 0 && filters.length === 0) throw new Error(`There are no test files for "${stage}".`);
  if (stage === 'integration') {
    return options.hostKinds.flatMap((kind) => {
      const chosen = files.filter((file) => !file.endsWith(kind === 'node' ? '.web.test.ts' : '.node.test.ts'));
      const run = (): Promise<void> => runIntegrationTests(chosen, kind, options);
      return chosen.length > 0 ? [{ stage, words: [stage, `--host=${kind}`], run }] : [];
    });
  }
  const flags = stage === 'package' ? ['--timeout=900000'] : [];
  const run = (): unknown => (stage === 'ui' ? runUiTests(files, options) : runMocha(files, options, flags));
  return files.length > 0 ? [{ stage, words: [stage], run }] : [];
}

function runMocha(files: string[], { grep }: TestOptions, flags: string[], env = process.env): void {
  const selection = grep ? [`--grep=${grep}`] : ['--forbid-only'];
  runNode(['node_modules/mocha/bin/mocha.js', '--fail-zero', ...selection, ...flags, ...files], { env });
}

async function runUiTests(files: string[], options: TestOptions): Promise<void> {
  const env = { ...process.env, ...(await ensureEditor(options)), LANGUAGE_SCORE_VSIX: await packVsix() };
  runMocha(files, options, ['--timeout=180000', '--exit', '--file=test/ui/support/hooks.ts'], env);
}

/** Installs the editor, so that no test's time limit has to allow for that. Returns the variable that names it. */
async function ensureEditor({ desktop, age }: TestOptions): Promise<NodeJS.ProcessEnv> {
  if (desktop) return { LANGUAGE_SCORE_DESKTOP: await ensureDesktop(age) };
  ensureChromium();
  return { LANGUAGE_SCORE_HOST: ensureCodeServer(age) };
}

const drivesEditor = ({ stage }: Job): boolean => stage === 'ui' || stage === 'integration';

/** Runs a job in a process of its own, prints its output in one piece, and returns its line of the summary. */
async function runApart(job: Job, options: TestOptions): Promise<string> {
  const name = job.words.join(' ');
  const log = path.join(makeTemporaryFolder(), 'output');
  const output = fs.openSync(log, 'w');
  const start = Date.now();
  console.log(`Started ${name}`);
  const args = [inProject('scripts/test.mjs'), ...job.words, ...options.passedOn, '--no-build'];
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', output, output] });
  // Editors spend much of their time waiting. The other stages fill those gaps, without slowing them.
  if (!drivesEditor(job))
    os.setPriority(child.pid!, Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
  const [code] = await once(child, 'exit');
  fs.closeSync(output);
  console.log(`\n=== ${name} ===\n${fs.readFileSync(log, 'utf8')}`);
  if (code !== 0) process.exitCode = 1;
  return `${code === 0 ? 'passed' : 'FAILED'}  ${name}, ${Math.round((Date.now() - start) / 1000)} s`;
}

/** Runs every chosen stage, also after one has failed, and ends with a line for each. */
export async function main(args: string[]): Promise<void> {
  const options = parseOptions(args);
  const jobs = options.stages.flatMap((stage) => jobsOf(stage, options));
  if (jobs.length === 0) throw new Error(`No test file of ${options.stages.join(', ')} matches ${options.filters}.`);
  const tools = jobs.filter(({ stage }) => TOOLS[stage]);
  const tests = jobs.filter((job) => !tools.includes(job));
  const prepare = async (): Promise<void> => {
    if (options.build && tests.length > 0) await build();
    if (tests.some(drivesEditor)) await ensureEditor(options);
  };
  if (jobs.length === 1) return void (await prepare().then(jobs[0].run));

  const start = Date.now();
  const summary = new Map<Job, string>();
  const inTurn = async (lane: Job[]): Promise<void> => {
    for (const job of lane) summary.set(job, await runApart(job, options));
  };
  const checking = tools.map((tool) => inTurn([tool]));
  await prepare();
  const lanes = new Map<Stage, Job[]>();
  for (const job of tests) addToList(lanes, laneOf(job.stage, options), job);
  await Promise.all([...checking, ...[...lanes.values()].map(inTurn)]);
  console.log(
    `${jobs.map((job) => summary.get(job)).join('\n')}\nIn all, ${Math.round((Date.now() - start) / 1000)} s`,
  );
}
