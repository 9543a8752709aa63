import { chromium, type BrowserContext } from 'playwright-core';
import { makeTemporaryFolder } from '../lib/files';
import { findProgram } from '../lib/processes';
import { ensurePrograms } from './system-packages';

/** It has no tabs or toolbars to draw, which without a GPU is a large part of the whole browser's work. */
const SHELL = 'chromium-headless-shell';

/** Chromium's headless shell, or else Chromium or Chrome. With none, the shell is installed. */
export function ensureChromium(): string {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const find = (): string | undefined =>
    findProgram(SHELL) ?? findProgram('google-chrome', 'chromium', 'chromium-browser');
  if (!find()) ensurePrograms({ [SHELL]: SHELL });
  return find()!;
}

/** A headless browser that can reach the loopback address and nothing else. Its cache speeds up later pages. */
export function launchChromium(deviceScaleFactor = 1): Promise<BrowserContext> {
  return chromium.launchPersistentContext(makeTemporaryFolder(), {
    deviceScaleFactor,
    locale: 'en-US',
    // Compressing the workbench for a trip over the loopback takes the server seconds.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
    executablePath: ensureChromium(),
    // Signals are left to `exitOnSignals`; Playwright ends the browser on exit.
    handleSIGHUP: false,
    handleSIGINT: false,
    handleSIGTERM: false,
    args: [
      '--disable-gpu',
      // Or it would emulate one, which takes more time than the workbench itself.
      '--disable-software-rasterizer',
      '--disable-gpu-compositing',
      // A window lives too briefly to need its garbage collected often.
      '--js-flags=--min-semi-space-size=64 --initial-old-space-size=512',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
