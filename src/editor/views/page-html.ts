import * as vscode from 'vscode';

export type PageName = 'chart' | 'report';

export const PAGE_TITLES: Record<PageName, string> = { chart: 'Language Chart', report: 'Corpus Report' };

/** Gives a webview its empty page, which may load its own script and styles and nothing else. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri, name: PageName): void {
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
