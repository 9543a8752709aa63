import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { inProject, listFiles, writeAtomically } from '../lib/files';

interface Step {
  /** Differs for each way of making the outputs. */
  name: string;
  /** Files and folders, named from the project's root. */
  inputs: string[];
  outputs: string[];
}

function fingerprint(paths: string[]): string {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(listFiles)) {
    const stats = fs.statSync(inProject(file), { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/** Does the work, unless no input or output has been touched since it last succeeded. */
export async function unlessUpToDate({ name, inputs, outputs }: Step, work: () => Promise<void>): Promise<void> {
  const stamp = inProject('.cache', `${name}.stamp`);
  // Taken first, so that an edit during the work counts as a change next time.
  const before = fingerprint(inputs);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === before + fingerprint(outputs)) return;
  await work();
  writeAtomically(stamp, before + fingerprint(outputs));
}
