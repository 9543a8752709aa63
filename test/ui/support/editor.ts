import fs from 'node:fs';
import path from 'node:path';
import { build } from '../../../scripts/build/build';
import { packVsix } from '../../../scripts/build/vsix';
import { copyExample } from '../../../scripts/host/example';
import { UNDER_TEST, type Settings } from '../../../scripts/host/profile';
import { makeTemporaryFolder, remove, writeFiles } from '../../../scripts/lib/files';
import { codeServerWindows, desktopWindows, type Windows } from './windows';
import { Workbench } from './workbench';

export interface EditorOptions {
  /** What the workspace holds at the start, by path. */
  files?: Record<string, string | Uint8Array>;
  /** Starts from the workspace that `npm start` opens. */
  example?: boolean;
  /** Lays the window out as `npm start` does. */
  greeter?: boolean;
  /** Starts as on a busy machine: what the workbench puts off until it is idle stays undone. In code-server only. */
  busy?: boolean;
  /** Other extensions to install, each a .vsix or a folder. Another list than the last starts the editor anew. */
  extensions?: string[];
  /** User settings. */
  settings?: Settings;
  /** Opens the workspace in Restricted Mode. */
  restricted?: boolean;
  viewport?: { width: number; height: number };
  /** The first launch of a process sets it for all. */
  deviceScaleFactor?: number;
  /** False keeps all of the editor's own extensions, such as its colouring. The first launch sets this too. */
  lean?: boolean;
}

export interface Editor {
  /** The first window. */
  window: Workbench;
  /** The path of the workspace's folder, which is deleted when the tests end. */
  workspace: string;
  /** What the windows, their webviews and their workers have asked of any server but the editor's own. */
  outsideRequests: string[];
  /** Opens one more window on the same workspace, with an extension host of its own. */
  openWindow(): Promise<Workbench>;
  close(): Promise<void>;
}

/** Dialogs and menus that the page draws can be driven; the system's own cannot. */
const DRIVABLE: Settings = {
  'files.simpleDialog.enable': true,
  'window.dialogStyle': 'custom',
  'window.menuStyle': 'custom',
  'window.titleBarStyle': 'custom',
};

/** Webviews address an extension's files by this name, which a service worker answers. */
const WEBVIEW_RESOURCES = '.vscode-resource.vscode-cdn.net';

/** The windows that are open now, for a screenshot when a test fails. */
export const openWindows = new Set<Workbench>();

function recordOutsideRequests({ context, origin }: Windows): string[] {
  const requests: string[] = [];
  context.on('request', (request) => {
    const url = new URL(request.url());
    const own = url.origin === origin || url.hostname.endsWith(WEBVIEW_RESOURCES);
    if (/^https?:$/.test(url.protocol) && !own) requests.push(url.href);
  });
  return requests;
}

async function currentVsix(): Promise<string> {
  await build();
  return packVsix();
}

/** Opens a new temporary workspace, with new user settings, in a real VS Code that has the .vsix installed. */
export async function launchEditor(options: EditorOptions = {}): Promise<Editor> {
  const { restricted = false, viewport = { width: 1280, height: 800 }, deviceScaleFactor = 1, lean = true } = options;
  const vsix = process.env.LANGUAGE_SCORE_VSIX ?? (await currentVsix());
  const workspace = path.join(makeTemporaryFolder(), 'example');
  fs.mkdirSync(workspace);
  if (options.example) copyExample(workspace);
  writeFiles(workspace, options.files ?? {});
  if (!options.greeter) remove(path.join(workspace, 'TOUR.md'));

  const settings = { ...UNDER_TEST, ...DRIVABLE, ...options.settings };
  const windowOptions = {
    settings,
    workspace,
    vsix,
    extensions: options.extensions ?? [],
    restricted,
    viewport,
    deviceScaleFactor,
    lean,
    busy: options.busy,
  };
  const desktop = process.env.LANGUAGE_SCORE_DESKTOP;
  const windows = await (desktop ? desktopWindows(desktop, windowOptions) : codeServerWindows(windowOptions));
  // A limit only bounds a failure, and other stages share the machine.
  windows.context.setDefaultTimeout(90_000);
  const outsideRequests = recordOutsideRequests(windows);
  // tsx wraps named functions in a call to `__name`, also those that a test sends to the page.
  await windows.context.addInitScript('globalThis.__name ??= value => value;');

  const openWindow = async (): Promise<Workbench> => {
    const page = await windows.open();
    const window = new Workbench(page);
    openWindows.add(window);
    page.on('close', () => openWindows.delete(window));
    await page.locator('.monaco-workbench .statusbar').waitFor({ timeout: 120_000 });
    return window;
  };
  const { close } = windows;
  try {
    return { window: await openWindow(), workspace, outsideRequests, openWindow, close };
  } catch (error) {
    await close();
    throw error;
  }
}
