import fs from 'node:fs';
import path from 'node:path';
import { _electron, type BrowserContext, type Page } from 'playwright-core';
import { launchChromium } from '../../../scripts/host/chromium';
import { type Server, startCodeServer } from '../../../scripts/host/code-server';
import { desktopFlags, installInDesktop } from '../../../scripts/host/desktop';
import { installGreeter } from '../../../scripts/host/example';
import { ensureCodeServer } from '../../../scripts/host/install-code-server';
import { editorEnvironment, type Settings, writeProfile } from '../../../scripts/host/profile';
import { makeTemporaryFolder } from '../../../scripts/lib/files';
import { Workbench } from './workbench';

export interface WindowOptions {
  settings: Settings;
  workspace: string;
  vsix: string;
  extensions: readonly string[];
  restricted: boolean;
  viewport: { width: number; height: number };
  deviceScaleFactor: number;
  lean: boolean;
  busy?: boolean;
}

/** A running editor of either kind, as a source of windows on one workspace. */
export interface Windows {
  context: BrowserContext;
  /** Where the workbench itself is loaded from, if that is a server. */
  origin?: string;
  open(): Promise<Page>;
  close(): Promise<void>;
}

const isPacked = (extension: string): boolean => extension.endsWith('.vsix');

/** A new profile, with those extensions that are folders. The greeter does nothing in a workspace without the tour. */
function makeProfile(extensions: readonly string[]): string {
  const profile = makeTemporaryFolder();
  installGreeter(profile);
  for (const folder of extensions.filter((each) => !isPacked(each))) {
    fs.cpSync(folder, path.join(profile, 'extensions', path.basename(folder)), { recursive: true });
  }
  return profile;
}

interface Shared {
  extensions: readonly string[];
  profile: string;
  server: Server;
  context: BrowserContext;
}

/** Starting these takes as long as twenty tests, so one workspace after another is opened in the same. */
let shared: Promise<Shared> | undefined;

async function startShared({ vsix, extensions, deviceScaleFactor, lean }: WindowOptions): Promise<Shared> {
  const profile = makeProfile(extensions);
  const install = [vsix, ...extensions.filter(isPacked)];
  const server = await startCodeServer({ host: ensureCodeServer('newest'), profile, install, lean, withTrust: true });
  return { extensions, profile, server, context: await launchChromium(deviceScaleFactor) };
}

/** Ends what `launchEditor` leaves running for its next call. */
export async function quitEditor(): Promise<void> {
  const running = await shared;
  shared = undefined;
  await running?.context.close();
  await running?.server.stop();
}

/** Only callbacks that have a deadline still run. */
const NEVER_IDLE = `{
  const request = requestIdleCallback;
  requestIdleCallback = (callback, options) => (options?.timeout === undefined ? 0 : request(callback, options));
}`;

export async function codeServerWindows(options: WindowOptions): Promise<Windows> {
  if (shared && String((await shared).extensions) !== String(options.extensions)) await quitEditor();
  const { profile, server, context } = await (shared ??= startShared(options));
  writeProfile(profile, { ...options.settings, 'security.workspace.trust.enabled': options.restricted });
  const pages: Page[] = [];
  return {
    context,
    origin: server.origin,
    async open() {
      const page = await context.newPage();
      pages.push(page);
      if (options.busy) await page.addInitScript(NEVER_IDLE);
      await page.setViewportSize(options.viewport);
      await page.goto(server.addressOf(options.workspace).href, { waitUntil: 'commit' });
      return page;
    },
    async close() {
      for (const page of pages) {
        // Leaving the page ends its extension host, which would otherwise wait for it to reconnect.
        await page.goto('about:blank');
        await page.close();
      }
    },
  };
}

export async function desktopWindows(executablePath: string, options: WindowOptions): Promise<Windows> {
  const profile = makeProfile(options.extensions);
  writeProfile(profile, options.settings);
  for (const vsix of [options.vsix, ...options.extensions.filter(isPacked)])
    installInDesktop(executablePath, profile, vsix);
  const application = await _electron.launch({
    executablePath,
    env: editorEnvironment(),
    args: [
      options.workspace,
      ...desktopFlags(profile),
      `--force-device-scale-factor=${options.deviceScaleFactor}`,
      ...(options.restricted ? [] : ['--disable-workspace-trust']),
    ],
  });
  let first: Page | undefined;
  const duplicate = async (page: Page): Promise<Page> => {
    // Opening the same folder again would only bring its window to the front.
    const opened = application.waitForEvent('window');
    await new Workbench(page).runCommand('Workspaces: Duplicate As Workspace in New Window');
    return opened;
  };
  return {
    context: application.context(),
    async open() {
      const page = first ? await duplicate(first) : (first = await application.firstWindow());
      await page.setViewportSize(options.viewport);
      return page;
    },
    close: () => application.close(),
  };
}
