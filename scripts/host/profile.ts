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

/** The flags that keep an editor, of either kind, to the profile in this folder. */
export function profileFlags(profile: string): string[] {
  return [`--user-data-dir=${path.join(profile, 'data')}`, `--extensions-dir=${path.join(profile, 'extensions')}`];
}

export function writeProfile(profile: string, settings: Settings = {}): void {
  writeFiles(profile, { 'data/User/settings.json': JSON.stringify({ ...QUIET, ...settings }, null, 2) });
}
