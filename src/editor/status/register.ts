import * as vscode from 'vscode';
import type { LiveState } from '../live-score';
import type { Services } from '../services';
import { type Appearance, scoredAppearance, unscoredAppearance } from './appearance';

/** Just left of the editor's own items: the cursor's position, the encoding and the language mode. */
const PRIORITY = 101;

export function registerStatus({ context, detectors, live }: Services): void {
  const item = vscode.window.createStatusBarItem('score', vscode.StatusBarAlignment.Right, PRIORITY);
  item.name = 'Language Score';

  const draw = ({ icon, text, warning, tooltip, command }: Appearance): void => {
    item.text = `$(${icon}) ${text}${warning ? ' $(warning)' : ''}`;
    item.accessibilityInformation = { label: `Language Score: ${text}${warning ? `. ${warning}` : ''}` };
    item.tooltip = tooltip;
    item.command = `languageScore.${command}`;
    item.show();
  };
  const follow = (state: LiveState): void => {
    if (state.kind === 'no-editor') return item.hide();
    if (state.kind !== 'scored') return draw(unscoredAppearance(state));
    // Scoring has loaded the corpora, so this waits for nothing. Should they fail now, the next state says so.
    const detector = detectors.for(state.target.document.uri);
    detector.summary().then(
      (summary) => live.state === state && draw(scoredAppearance(state, summary, detector.folder)),
      () => undefined,
    );
  };
  context.subscriptions.push(item, live.onDidChange(follow));
  follow(live.state);
}
