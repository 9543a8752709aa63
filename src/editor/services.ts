import type * as vscode from 'vscode';
import { Engine, type SpawnWorker } from '../engine/engine';
import { Detectors } from './detectors';
import { DocumentMirror } from './documents';
import { LiveScore } from './live-score';
import { Scorer } from './scorer';
import { TooltipNotes } from './tooltip-notes';

/** What commands and views are given to work with. */
export interface Services {
  readonly context: vscode.ExtensionContext;
  readonly log: vscode.LogOutputChannel;
  readonly detectors: Detectors;
  readonly scorer: Scorer;
  readonly live: LiveScore;
  readonly notes: TooltipNotes;
  /** A worker of its own, for long work that must not hold up scoring. The caller disposes of it. */
  newEngine(): Engine;
}

/** Rows of the table of commands, by the name that follows `languageScore.`. Arguments come from menus and links. */
export type Commands = Readonly<Record<string, (services: Services, ...args: never[]) => unknown>>;

export function startServices(
  context: vscode.ExtensionContext,
  log: vscode.LogOutputChannel,
  spawn: SpawnWorker,
): Services {
  const newEngine = (): Engine => new Engine({ spawn, warn: (message) => log.warn(message) });
  const engine = newEngine();
  const mirror = new DocumentMirror(engine);
  const detectors = new Detectors(engine, log);
  const scorer = new Scorer(detectors, mirror);
  const live = new LiveScore(scorer, detectors, log);
  const notes = new TooltipNotes();
  context.subscriptions.push(notes, live, detectors, mirror, engine, log);
  return { context, log, detectors, scorer, live, notes, newEngine };
}
