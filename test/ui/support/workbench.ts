import fs from 'node:fs';
import path from 'node:path';
import type { Frame, Locator, Page } from 'playwright-core';
import { waitFor } from '../../integration/support/wait-for';

export type Theme = 'light' | 'dark' | 'high-contrast' | 'high-contrast-light';

/** Each theme's row in the picker, and the class that it gives the workbench. */
const THEMES: Record<Theme, [label: string, className: string]> = {
  light: ['Light Modern', 'vs'],
  dark: ['Dark Modern', 'vs-dark'],
  'high-contrast': ['Dark High Contrast', 'hc-black'],
  'high-contrast-light': ['Light High Contrast', 'hc-light'],
};

/** One window of the editor, worked by keyboard and mouse. For anything else there is `page`. */
export class Workbench {
  constructor(readonly page: Page) {}

  get quickInput(): Locator {
    return this.page.locator('.quick-input-widget');
  }

  /** The rows that the open quick pick shows. */
  get quickPickRows(): Locator {
    return this.quickInput.locator('.quick-input-list .monaco-list-row:visible');
  }

  /** Runs a command by its whole title in the palette, such as 'Language Score: Show Chart'. */
  async runCommand(title: string): Promise<void> {
    await this.search(`>${title}`, title);
  }

  /** Opens a file by its path within the workspace. */
  async openFile(file: string): Promise<void> {
    const name = path.basename(file);
    await this.search(file, name);
    await this.page.locator('.editor-group-container.active .tab.active', { hasText: name }).waitFor();
    // The tab comes before its text, and keys pressed between the two are lost.
    const focused = this.page.locator('.editor-group-container.active .monaco-editor.focused');
    await waitFor(async () => decodeURIComponent((await focused.getAttribute('data-uri')) ?? '').endsWith(name));
  }

  /** Clicks the row of the open quick pick that has this label. */
  async pick(label: string | RegExp, options?: { timeout: number }): Promise<void> {
    // Not by the pointer: another row's hover may lie over it, and late results redraw it between press and release.
    await this.row(label).locator('.label-name').first().dispatchEvent('click', {}, options);
  }

  /** Waits for the input box or quick pick with this title, prompt or placeholder: the last one may still be open. */
  async waitForInput(text: string | RegExp): Promise<void> {
    const { quickInput } = this;
    await quickInput.getByText(text).or(quickInput.getByPlaceholder(text)).filter({ visible: true }).first().waitFor();
  }

  /** Types into the open input box or quick pick, without accepting. */
  async fillInput(text: string): Promise<void> {
    await this.quickInput.locator('.quick-input-box input').fill(text);
  }

  /** Types into the open input box or quick pick, and presses Enter. */
  async answer(text: string): Promise<void> {
    await this.fillInput(text);
    await this.page.keyboard.press('Enter');
  }

  statusItem(text: string | RegExp): Locator {
    return this.page.locator('.statusbar-item:visible', { hasText: text }).first();
  }

  /** Waits for a status bar item to match, and returns its whole text. */
  async statusText(text: string | RegExp): Promise<string> {
    return (await this.statusItem(text).innerText()).trim();
  }

  /** Rests the pointer on something, and returns the hover that appears. */
  async hover(target: Locator): Promise<Locator> {
    await target.hover();
    const hover = this.page.locator('.monaco-hover:visible').last();
    await hover.waitFor();
    return hover;
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  /** Presses a button of the open modal dialog. */
  async answerDialog(button: string | RegExp): Promise<void> {
    await this.page.locator('.monaco-dialog-box').getByRole('button', { name: button }).click();
  }

  /** The document of the visible webview that holds `selector`. It is a new one each time a hidden webview returns. */
  async webview(selector = 'body *'): Promise<Frame> {
    return waitFor(async () => {
      for (const outer of await this.page.locator('iframe.webview.ready:visible').all()) {
        const inner = await outer.contentFrame().locator('#active-frame').elementHandle({ timeout: 1000 });
        const frame = await inner?.contentFrame();
        if (await frame?.locator(selector).count()) return frame;
      }
      return undefined;
    }, `a webview that holds "${selector}"`);
  }

  async setTheme(theme: Theme): Promise<void> {
    const [label, className] = THEMES[theme];
    // A new window lists no themes until it has read its extensions, and may take the focus from the list.
    await waitFor(async () => {
      await this.runCommand('Preferences: Color Theme');
      await this.quickInput.getByPlaceholder(/Select Color Theme/).fill(label, { timeout: 10_000 });
      await this.pick(label, { timeout: 5000 });
      return true;
    }, `the theme "${label}"`);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** Saves a PNG of the window, or of one part of it. */
  async screenshot(file: string, part?: Locator): Promise<void> {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    await (part ?? this.page).screenshot({ path: file, animations: 'disabled' });
  }

  private row(label: string | RegExp): Locator {
    // An icon in a label leaves a space before its text, which an exact match ignores.
    return this.quickPickRows.filter({ has: this.page.getByText(label, { exact: true }) }).first();
  }

  /** An open list does not gain commands or files that arrive later, so it is opened anew until it has the row. */
  private async search(query: string, label: string): Promise<void> {
    await waitFor(
      async () => {
        if (await this.quickInput.isVisible()) await this.page.keyboard.press('Escape');
        // F1 would first list every command.
        await this.page.keyboard.press('ControlOrMeta+P');
        await this.quickInput.locator('.quick-input-box input').fill(query, { timeout: 3000 });
        await this.row(label).waitFor({ timeout: 5000 });
        return true;
      },
      `"${label}" in the palette`,
      60_000,
    );
    await this.pick(label);
  }
}
