// Runs a bundle of tests inside the extension host of either kind of editor.
import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import type { Page } from 'playwright-core';
import manifest from '../../package.json';
import { root } from '../lib/files';
import { exitOnSignals, run } from '../lib/processes';
import { launchChromium } from './chromium';
import { startCodeServer } from './code-server';
import { desktopFlags } from './desktop';
import { editorEnvironment, UNDER_TEST, writeProfile } from './profile';

export interface ExtensionTests {
  /** The folder of the extension under test. */
  extension: string;
  /** Leaves out most of code-server's own extensions. */
  lean: boolean;
  bundle: string;
  kind: 'node' | 'web';
  profile: string;
  workspace: string;
}

/** Not test-electron's `runTests`, which on Windows goes through a shell, where a space in a path splits it. */
export function testInDesktop(
  executable: string,
  { extension, bundle, kind, profile, workspace }: ExtensionTests,
): void {
  writeProfile(profile, UNDER_TEST);
  const args = [
    workspace,
    ...desktopFlags(profile),
    '--disable-workspace-trust',
    `--extensionDevelopmentPath=${extension}`,
    `--extensionTestsPath=${bundle}`,
    ...(kind === 'web' ? ['--extensionDevelopmentKind=web'] : []),
  ];
  run(executable, args, { env: editorEnvironment() });
}

export async function testInCodeServer(
  host: string,
  { extension, lean, bundle, kind, profile, workspace }: ExtensionTests,
): Promise<void> {
  exitOnSignals();
  // In a browser, a setting does the work of --extensionDevelopmentKind.
  const extensionKind = { [`${manifest.publisher}.${manifest.name}`]: [kind === 'web' ? 'web' : 'workspace'] };
  writeProfile(profile, { ...UNDER_TEST, 'remote.extensionKind': extensionKind });
  const [server, browser] = await Promise.all([
    startCodeServer({ host, profile, lean, forExtensionTests: true }),
    launchChromium(),
  ]);
  try {
    const address = server.addressOf(workspace);
    const remote = (file: string): string => `vscode-remote://${address.host}${pathToFileURL(file).pathname}`;
    const payload = {
      extensionDevelopmentPath: remote(extension),
      extensionTestsPath: remote(bundle),
      skipWelcome: 'true',
    };
    address.searchParams.set('payload', JSON.stringify(Object.entries(payload)));
    const page = await browser.newPage();
    // Nobody looks at it, and every pixel is drawn by the CPU.
    await page.setViewportSize({ width: 800, height: 500 });
    const code = await runInPage(page, address, stackMapper(bundle));
    if (code !== 0) throw new Error(`The tests failed in the ${kind} host.`);
  } finally {
    await browser.close();
    await server.stop();
  }
}

const SILENCE_LIMIT_MS = 300_000;

/** What the workbench logs in every run, whatever is under test. */
const CHATTER = [
  /^Resolv(ing|ed) connection token/,
  /^Creating a socket/,
  /additional builtin extensions/,
  /^Creation of workbench contribution/,
  /^ChatSessionStore/,
  /^Timed out waiting for authentication provider/,
  /^Canceled: Canceled/,
  /^\[(reconnection-grace-time|Service Worker|AgentHost:remote|AccountPolicyGate)\]/,
];

/** The workbench reports a test run by calling two functions of its window, if they exist. */
async function runInPage(page: Page, address: URL, mapStack: (text: string) => string): Promise<number> {
  let finish: (code: number) => void;
  let fail: (error: Error) => void;
  const exitCode = new Promise<number>((resolve, reject) => ([finish, fail] = [resolve, reject]));
  const silence = setTimeout(() => fail(new Error('The extension host stopped answering.')), SILENCE_LIMIT_MS).unref();
  page.on('crash', () => fail(new Error('The workbench crashed.')));
  await page.exposeFunction('codeAutomationExit', (code: number) => finish(code));
  await page.exposeFunction('codeAutomationLog', (_level: string, values: unknown) => {
    const line = format(...[values].flat());
    if (CHATTER.some((pattern) => pattern.test(line))) return;
    silence.refresh();
    console.log(mapStack(line));
  });
  await page.goto(address.href, { waitUntil: 'commit' });
  return exitCode;
}

/** The web host wraps a module in a function, whose heading takes two lines. */
const WEB_WRAPPER_LINES = 2;

/** Returns a function that rewrites positions in a bundle, as stack traces give them, to those in its sources. */
function stackMapper(bundle: string): (text: string) => string {
  const map = new SourceMap(JSON.parse(fs.readFileSync(`${bundle}.map`, 'utf8')));
  const positions = new RegExp(`[^\\s(]*${path.basename(bundle)}(#[\\w-]+)?:(\\d+):(\\d+)`, 'g');
  return (text) =>
    text.replace(positions, (position, webMark, line, column) => {
      const entry = map.findEntry(line - 1 - (webMark ? WEB_WRAPPER_LINES : 0), column - 1);
      if (!('originalSource' in entry)) return position;
      const source = path.relative(root, path.resolve(path.dirname(bundle), entry.originalSource));
      return `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    });
}
