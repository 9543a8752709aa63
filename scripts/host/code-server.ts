import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../lib/files';
import { run } from '../lib/processes';
import { editorEnvironment, profileFlags } from './profile';

export interface ServerOptions {
  /** From `ensureCodeServer`. */
  host: string;
  profile: string;
  /** The .vsix files to install first. */
  install?: readonly string[];
  /** Leaves workspace trust to the settings, by which folders may open in Restricted Mode. */
  withTrust?: boolean;
  /** Lets an address name an extension and its tests. It also hides notifications. */
  forExtensionTests?: boolean;
  /** Leaves out most of the editor's own extensions: see `writeLeanExtensions`. */
  lean?: boolean;
  /** Left out only by tests, whose server ends with them. */
  password?: string;
}

export interface Server {
  /** Such as `http://127.0.0.1:41234`. */
  origin: string;
  /** The address that opens a folder or a .code-workspace file. */
  addressOf(workspace: string): URL;
  /** Settles when the server has ended. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

const START_TIMEOUT_MS = 90_000;
/** Variables of the user's that would move the server or change its password. */
const INTERFERING = /^(PORT|HASHED_PASSWORD|CODE_SERVER_.*)$/;

const KEPT_EXTENSIONS = ['theme-defaults', 'markdown-language-features'];

/**
 * Stands in for the editor's own extensions, with its themes, its Markdown preview and all its language modes. The
 * rest, such as Git, Emmet and the grammars, would take much of each new window's time, and no test looks at them.
 */
function writeLeanExtensions(host: string, folder: string): string {
  const all = path.join(host, 'code-server/lib/vscode/extensions');
  for (const each of fs.readdirSync(all)) {
    const file = path.join(all, each, 'package.json');
    if (KEPT_EXTENSIONS.includes(each) || !fs.existsSync(file)) continue;
    // Under the same name, or the workbench would fall back on its own copy.
    const { publisher, name, version, engines, contributes } = JSON.parse(fs.readFileSync(file, 'utf8'));
    const languages = contributes?.languages?.map((mode: object) => ({
      ...mode,
      configuration: undefined,
      icon: undefined,
    }));
    const manifest = { publisher, name, version, engines, contributes: { languages } };
    writeFiles(folder, { [`${each}/package.json`]: JSON.stringify(manifest) });
  }
  for (const each of KEPT_EXTENSIONS) fs.symlinkSync(path.join(all, each), path.join(folder, each));
  return folder;
}

function environment({ host, profile, password, lean, forExtensionTests }: ServerOptions): NodeJS.ProcessEnv {
  const editorOptions = [
    forExtensionTests && 'enable-smoke-test-driver',
    lean && `builtin-extensions-dir=${writeLeanExtensions(host, path.join(profile, 'built-in'))}`,
  ];
  return {
    ...Object.fromEntries(Object.entries(editorEnvironment()).filter(([name]) => !INTERFERING.test(name))),
    XDG_CACHE_HOME: profile,
    XDG_CONFIG_HOME: profile,
    XDG_DATA_HOME: profile,
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: password,
    VSCODE_OPTIONS: editorOptions.filter(Boolean).join(' '),
    // Each window starts an extension host, which would compile the same megabytes again.
    NODE_COMPILE_CACHE: lean ? path.join(profile, 'compiled') : undefined,
  };
}

function readOrigin(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = '';
    const fail = (): void => reject(new Error(`code-server did not start:\n${log}`));
    setTimeout(fail, START_TIMEOUT_MS).unref();
    server.on('close', fail);
    for (const stream of [server.stdout, server.stderr]) {
      stream?.on('data', (chunk) => {
        log += chunk;
        const origin = /listening on (http:\/\/[\d.:]+)\//.exec(log)?.[1];
        if (origin) resolve(origin);
      });
    }
  });
}

/** Starts code-server on a free port of the loopback address. It never outlives this process. */
export async function startCodeServer(options: ServerOptions): Promise<Server> {
  const { host, profile, install = [], withTrust, password } = options;
  const env = environment(options);
  const node = path.join(host, 'node/bin/node');
  const common = [path.join(host, 'code-server/out/node/entry.js'), ...profileFlags(profile), '--disable-telemetry'];
  for (const vsix of install) run(node, [...common, `--install-extension=${vsix}`], { env, stdio: 'pipe' });

  // It leads a process group, so that its extension hosts and watchers can be ended with it.
  const child = spawn(
    node,
    [
      ...common,
      '--bind-addr=127.0.0.1:0',
      `--auth=${password ? 'password' : 'none'}`,
      '--disable-getting-started-override',
      '--disable-proxy',
      '--disable-update-check',
      '--ignore-last-opened',
      ...(withTrust ? [] : ['--disable-workspace-trust']),
    ],
    { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] },
  );
  const ended = once(child, 'exit');
  const kill = (): void => {
    try {
      process.kill(-child.pid!, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  // Before the profile is deleted, or the server would write to it again.
  process.prependOnceListener('exit', kill);
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await ended;
  };

  const origin = await readOrigin(child).catch(async (error) => {
    await stop();
    throw error;
  });
  const addressOf = (workspace: string): URL => {
    const address = new URL(origin);
    address.searchParams.set(workspace.endsWith('.code-workspace') ? 'workspace' : 'folder', workspace);
    return address;
  };
  return { origin, addressOf, ended, stop };
}
