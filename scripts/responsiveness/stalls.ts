// Finds what holds up the thread that it runs on, and whose code that is.
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import path from 'node:path';

export interface Stall {
  /** CPU time of the thread between two turns of its event loop, in milliseconds. Other processes add nothing. */
  readonly length: number;
  /** The part of it with a script on the stack whose address holds the given text. */
  readonly ours: number;
  /** The function in which most of it went. */
  readonly cause: string;
  /** The script's function in which, or in whose calls to the platform, most of its part went. */
  readonly ourCause: string;
}

interface Turn {
  /** In microseconds, on the profiler's clock. */
  readonly end: number;
  readonly length: number;
}

/** In milliseconds. It needs Node 22.19, which the editor's host has even where the machine has not. */
function threadTime(): number {
  // Linux brings a thread's time up to date every few milliseconds, and whenever the process's is asked for.
  process.cpuUsage();
  const { user, system } = (process as unknown as { threadCpuUsage(): NodeJS.CpuUsage }).threadCpuUsage();
  return (user + system) / 1000;
}

/** Every turn of the event loop while `work` runs. */
export async function stallsDuring(work: () => PromiseLike<unknown>, script: string): Promise<Stall[]> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  const turns: Turn[] = [];
  let before = threadTime();
  const turn = (): void => {
    const now = threadTime();
    turns.push({ end: Number(process.hrtime.bigint() / 1000n), length: now - before });
    before = now;
  };
  const timer = setInterval(turn, 1);
  await work();
  clearInterval(timer);
  turn();
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();
  return attribute(turns, profile, script);
}

function attribute(turns: Turn[], profile: Profiler.Profile, script: string): Stall[] {
  const { nodes, samples = [], timeDeltas = [] } = profile;
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node])));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const ourCaller = (node?: Profiler.ProfileNode): Profiler.ProfileNode | undefined =>
    node && (node.callFrame.url.includes(script) ? node : ourCaller(parents.get(node.id)));
  const nameOf = ({ callFrame: { functionName, url } }: Profiler.ProfileNode): string =>
    `${functionName || '(anonymous)'} ${path.basename(url)}`.trim();

  let [next, time] = [0, profile.startTime];
  return turns.map(({ end, length }) => {
    const busy: Profiler.ProfileNode[] = [];
    for (; next < samples.length && time + timeDeltas[next] <= end; time += timeDeltas[next++]) {
      const node = byId.get(samples[next])!;
      if (node.callFrame.functionName !== '(idle)') busy.push(node);
    }
    const ours = busy.flatMap((node) => ourCaller(node) ?? []);
    const share = ours.length / (busy.length || 1);
    return { length, ours: length * share, cause: commonest(busy.map(nameOf)), ourCause: commonest(ours.map(nameOf)) };
  });
}

function commonest(names: string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 'nothing';
}
