import type * as vscode from 'vscode';
import type { Detectors } from './detectors';
import type { LiveScore } from './live-score';
import type { Scorer } from './scorer';

/** What commands and views are given to work with. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly log: vscode.LogOutputChannel;
  readonly detectors: Detectors;
  readonly scorer: Scorer;
  readonly live: LiveScore;
}
