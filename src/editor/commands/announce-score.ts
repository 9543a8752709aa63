import * as vscode from 'vscode';
import type { Score } from '../../scoring/result';
import { describeScore } from '../../scoring/wording';
import { plainText } from '../plain-text';
import type { Target } from '../scorer';
import type { Services } from '../services';

/** Scores on request and shows the result, without waiting for the notification to be dismissed. */
export async function announceScore({ scorer, detectors }: Services, target: Target, subject: string): Promise<Score> {
  for (const detector of detectors.all) detector.training.allow();
  const score = await scorer.ask('score', target);
  const message = plainText(`${subject}: ${describeScore(score)}`);
  void vscode.window.showInformationMessage(message, 'Show Chart').then((choice) => {
    if (choice) void vscode.commands.executeCommand('languageScore.showChart');
  });
  return score;
}
