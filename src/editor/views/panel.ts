import * as vscode from 'vscode';
import { showError } from '../errors';
import type { Services } from '../services';
import { hasShape, isString, type FromPage, type PageView, type Remedy, type Shapes, type ToPage } from './messages';

/** What a presenter sees of its panel. */
export interface Screen<View> {
  readonly visible: boolean;
  readonly column: vscode.ViewColumn | undefined;
  show(view: View): void;
}

/** Decides what one open panel shows. It lasts until the panel closes. */
export interface Presenter<Action> extends vscode.Disposable {
  /** The panel opened, or came back into view. */
  resume(): void;
  act(action: Action): unknown;
}

export interface Page<View, Action extends { readonly type: string }> {
  readonly name: PageName;
  readonly actions: Shapes<Action>;
  present(screen: Screen<View>): Presenter<Action>;
}

const COMMON_SHAPES: Shapes<FromPage<never>> = { ready: {}, remedy: { command: isString } };

/** Returns the command that opens a page's one panel beside the editor. The panel comes back after a reload. */
export function registerPanel<View extends PageView, Action extends { readonly type: string }>(
  services: Services,
  page: Page<View, Action>,
): () => void {
  const viewType = `languageScore.${page.name}`;
  let open: vscode.WebviewPanel | undefined;
  const adopt = (panel: vscode.WebviewPanel): void => {
    // A restored panel arrives only when its tab is first shown, by which time the command may have opened another.
    open?.dispose();
    open = panel;
    panel.onDidDispose(() => (open = undefined));
    connect(services, page, panel);
  };

  services.context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer(viewType, { deserializeWebviewPanel: async (panel) => adopt(panel) }),
  );
  return () => {
    if (open) return open.reveal(undefined, true);
    const { activeTab } = vscode.window.tabGroups.activeTabGroup;
    const viewColumn = activeTab ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    adopt(vscode.window.createWebviewPanel(viewType, PAGE_TITLES[page.name], { viewColumn, preserveFocus: true }));
  };
}

function connect<View extends PageView, Action extends { readonly type: string }>(
  services: Services,
  page: Page<View, Action>,
  panel: vscode.WebviewPanel,
): void {
  const { context, log } = services;
  let view: View | undefined;
  const post = (): void => {
    if (view && screen.visible) void panel.webview.postMessage({ type: 'show', view } satisfies ToPage<View>);
  };
  const screen = {
    visible: panel.visible,
    column: panel.viewColumn,
    show(next: View): void {
      view = next;
      post();
    },
  };
  const presenter = page.present(screen);

  const remedy = async (command: Remedy): Promise<void> => {
    const content = view?.content;
    if (content?.kind !== 'notice' || !content.remedies.some((offered) => offered.command === command)) return;
    await vscode.commands.executeCommand(`languageScore.${command}`, { folder: content.folder });
  };
  panel.webview.onDidReceiveMessage(async (message: unknown) => {
    try {
      if (hasShape<Action>(page.actions, message)) await presenter.act(message);
      else if (!hasShape<FromPage<never>>(COMMON_SHAPES, message)) log.warn(`The ${page.name} sent a faulty message.`);
      else if (message.type === 'remedy') await remedy(message.command);
      else post();
    } catch (error) {
      showError(log, error);
    }
  });
  panel.onDidChangeViewState(() => {
    const returned = panel.visible && !screen.visible;
    screen.visible = panel.visible;
    screen.column = panel.viewColumn;
    if (returned) presenter.resume();
  });
  panel.onDidDispose(() => {
    screen.visible = false;
    presenter.dispose();
  });

  panel.iconPath = vscode.Uri.joinPath(context.extensionUri, 'media', 'icon.svg');
  loadPage(panel.webview, context.extensionUri, page.name);
  presenter.resume();
}

type PageName = 'chart' | 'report' | 'summary';

const PAGE_TITLES: Record<PageName, string> = {
  chart: 'Language Chart',
  report: 'Corpus Report',
  summary: 'Language Summary',
};

/** Gives a webview its empty page, which may load its own script and styles and nothing else. */
function loadPage(webview: vscode.Webview, extension: vscode.Uri, name: PageName): void {
  const scripts = vscode.Uri.joinPath(extension, 'dist', 'webview');
  const styles = vscode.Uri.joinPath(extension, 'media', 'styles');
  const address = (folder: vscode.Uri, file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  const nonce = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(18))));
  const policy = `default-src 'none'; base-uri 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;

  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [scripts, styles] };
  webview.html = `<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${PAGE_TITLES[name]}</title>
        <link rel="stylesheet" nonce="${nonce}" href="${address(styles, 'page.css')}">
        <link rel="stylesheet" nonce="${nonce}" href="${address(styles, `${name}.css`)}">
      </head>
      <body>
        <main id="${name}" tabindex="-1"></main>
        <script nonce="${nonce}" src="${address(scripts, `${name}.js`)}"></script>
      </body>
    </html>`;
}
