import { reportAccuracy } from './accuracy';
import { reportBehaviour } from './behaviour';
import type { Folders } from './data';
import { reportSpeed } from './speed';

async function run({ part, ...folders }: Folders & { part: string }): Promise<void> {
  if (part === 'accuracy') await reportAccuracy(folders);
  else if (part === 'behaviour') reportBehaviour(folders);
  else reportSpeed(folders);
}

run(JSON.parse(process.argv[2]) as Parameters<typeof run>[0]).catch((error: Error) => {
  console.error(error.name === 'Error' || error.name === 'InputError' ? error.message : error);
  process.exitCode = 1;
});
