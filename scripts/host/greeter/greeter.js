// VS Code's command line can open a file but cannot run a command, so this small extension opens the chart.
const vscode = require('vscode');

exports.activate = async () => {
  const { commands, extensions, window, workspace, Uri, ViewColumn } = vscode;
  // A window that comes back with its editors is left as it is.
  if (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) return;
  const file = (name) => Uri.joinPath(workspace.workspaceFolders[0].uri, name);
  const showPassage = () => window.showTextDocument(file('latin.txt'), { viewColumn: ViewColumn.One, preview: false });

  await showPassage();
  await commands.executeCommand('languageScore.showChart');
  await commands.executeCommand('workbench.action.newGroupBelow');
  // The editor learns of the preview when it is first idle, or else from this. Until then it would open the source.
  await extensions.getExtension('vscode.markdown-language-features')?.activate();
  await commands.executeCommand('vscode.openWith', file('TOUR.md'), 'vscode.markdown.preview.editor');
  // The tour's links then open above it, and leave it in view.
  await commands.executeCommand('workbench.action.lockEditorGroup');
  await showPassage();
};
