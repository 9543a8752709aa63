import { spawnSync } from 'node:child_process';
import { inProject, makeTemporaryFolder, writeFiles } from '../../../scripts/lib/files';

/** Writes files into a folder, and gives a way to run the command line there. */
export function workspace(files, cwd = makeTemporaryFolder()) {
  writeFiles(cwd, files);
  return (line, input = '') => {
    const args = Array.isArray(line) ? line : line.split(' ');
    const { status, stdout, stderr } = spawnSync(process.execPath, [inProject('dist/cli.js'), ...args], {
      cwd,
      input,
      encoding: 'utf8',
    });
    return {
      status,
      stdout,
      stderr,
      json: () =>
        stdout
          .trimEnd()
          .split('\n')
          .map((each) => JSON.parse(each)),
    };
  };
}
