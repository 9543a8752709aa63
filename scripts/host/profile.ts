import path from 'node:path';
import { writeFiles } from '../lib/files';

export type Settings = Record<string, unknown>;

/** No calls home, and nothing in front of the editor. */
const QUIET: Settings = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.openRepositoryInParentFolders': 'never',
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.settings.enableNaturalLanguageSearch': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

/** The same on every system, and with no work or redrawing that no test looks at: without a GPU, frames are dear. */
export const UNDER_TEST: Settings = {
  'breadcrumbs.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.wordBasedSuggestions': 'off',
  // In a browser, an edit is otherwise saved after a second.
  'files.autoSave': 'off',
  'files.eol': '\n',
  'git.enabled': false,
  'workbench.editor.languageDetection': false,
  'workbench.localHistory.enabled': false,
  'workbench.reduceMotion': 'on',
};

/** A terminal inside VS Code has variables that would hand a new editor to that one, or start it as plain Node. */
export function editorEnvironment(env = process.env): Record<string, string> {
  const kept = Object.entries(env).filter(([name]) => !/^(ELECTRON_RUN_AS_NODE|VSCODE_.*)$/i.test(name));
  return Object.fromEntries(kept) as Record<string, string>;
}

/** The flags that keep an editor, of either kind, to the profile in this folder. */
export function profileFlags(profile: string): string[] {
  return [`--user-data-dir=${path.join(profile, 'data')}`, `--extensions-dir=${path.join(profile, 'extensions')}`];
}

export function writeProfile(profile: string, settings: Settings = {}): void {
  writeFiles(profile, { 'data/User/settings.json': JSON.stringify({ ...QUIET, ...settings }, null, 2) });
}
