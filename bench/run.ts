import os from 'node:os';
import { reportAccuracy } from './accuracy';
import { reportBehaviour } from './behaviour';
import type { Folders } from './data';
import { reportSpeed } from './speed';

async function run({ parts, ...folders }: Folders & { parts: string[] }): Promise<void> {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  if (parts.includes('accuracy')) await reportAccuracy(folders);
  if (parts.includes('behaviour')) reportBehaviour(folders);
  if (parts.includes('speed')) reportSpeed(folders);
}

run(JSON.parse(process.argv[2]) as Parameters<typeof run>[0]).catch((error: Error) => {
  console.error(error.name === 'Error' || error.name === 'InputError' ? error.message : error);
  process.exitCode = 1;
});
