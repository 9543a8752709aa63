import * as vscode from 'vscode';
import { counted, shortened } from '../base/phrasing';
import type { CorporaSummary } from '../engine/messages';
import { tagName } from '../languages/tags';
import type { Score, Verdict } from '../scoring/result';
import {
  closeStandardsOf,
  describePreference,
  describeScore,
  describeShares,
  describeVarieties,
  garbledTitle,
  meanAndSd,
  namesIn,
  percent,
  signed,
} from '../scoring/wording';
import { FOLDER_COMMANDS, folderNote, SPARE_FOLDER } from './corpora/folder-settings';
import { isMainlyProse } from './enablement';
import type { LiveState, Scored } from './live-score';
import { commandLink, fileName, markdownText, markdownWithCommands, plainText } from './plain-text';
import type { Services } from './services';
import { isDefaultSetting, readSetting } from './settings';
import type { TooltipNote } from './tooltip-notes';

/** Just left of the editor's own items: the cursor's position, the encoding and the language mode. */
const PRIORITY = 101;

export function startStatusBar({ context, detectors, live, notes }: Services): void {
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
    const document = live.editor?.document;
    // In a file that would have no item anyway, there is no need to say that it is off.
    if (!document || state.kind === 'on-request' || (state.kind === 'off' && !isMainlyProse(document))) item.hide();
    else
      draw(
        state.kind === 'scored'
          ? scoredAppearance(state, detectors.for(document.uri).folder, notes.get(document))
          : unscoredAppearance(state),
      );
  };
  context.subscriptions.push(item, live.onDidChange(follow));
  context.subscriptions.push(notes.onDidChange(() => follow(live.state)));
  follow(live.state);
}

interface Appearance {
  readonly icon: string;
  readonly text: string;
  /** What is wrong with the corpora, although there is a score. */
  readonly warning?: string;
  readonly tooltip: string | vscode.MarkdownString;
  readonly command: 'showChart' | 'retrain' | 'turnOnOrOff';
}

const LONGEST_LABEL = 20;

const ICONS: Record<Verdict, string> = {
  match: 'globe',
  mixed: 'globe',
  uncertain: 'question',
  unknown: 'question',
  'no-text': 'circle-slash',
};

function scoredAppearance(state: Scored, folder?: vscode.WorkspaceFolder, note?: TooltipNote): Appearance {
  const warning = state.summary && corporaWarning(state.summary, folder);
  const { garbled } = state.score;
  if (garbled) {
    const paragraphs = [
      headingOf(state),
      warning ? `$(warning) ${markdownText(warning)}` : '',
      `The text is garbled: ${markdownText(garbled.cause)}.`,
      GARBLED,
    ];
    const text = plainText(garbledTitle(withShortLabels(state.score)));
    return { icon: 'warning', text, tooltip: withLinks(paragraphs, USUAL_LINKS), command: 'showChart' };
  }
  return {
    icon: ICONS[closeStandardsOf(state.score) ? 'match' : state.score.verdict],
    text: plainText(describeScore(withShortLabels(state.score))),
    warning,
    tooltip: scoreTooltip(state, warning, folder, note),
    command: 'showChart',
  };
}

function unscoredAppearance(state: Exclude<LiveState, Scored>): Appearance {
  const command = 'showChart';
  switch (state.kind) {
    case 'off':
      return { icon: 'globe', text: 'Off', tooltip: 'Click to turn Language Score on', command: 'turnOnOrOff' };
    case 'empty':
      return {
        icon: ICONS['no-text'],
        text: 'No text',
        tooltip: withLinks(['The file is empty.'], USUAL_LINKS),
        command,
      };
    case 'failed':
      return { icon: 'error', text: 'Cannot score', tooltip: failureTooltip(state.message), command };
    case 'cancelled':
      return { icon: 'refresh', text: 'Training cancelled', tooltip: 'Click to train again', command: 'retrain' };
    case 'training':
      return { icon: 'loading~spin', text: 'Training…', tooltip: 'Language Score is learning the corpora', command };
    default:
      return { icon: 'globe', text: 'Scoring…', tooltip: 'Language Score is reading the text', command };
  }
}

function withShortLabels(score: Score): Score {
  const cut = <Entry extends { label: string | null }>(entry: Entry): Entry => ({
    ...entry,
    label: entry.label && shortened(entry.label, LONGEST_LABEL),
  });
  const garbled = score.garbled?.label
    ? { ...score.garbled, label: shortened(score.garbled.label, LONGEST_LABEL) }
    : score.garbled;
  return { ...score, garbled, labels: score.labels.map(cut), shares: score.shares.map(cut) };
}

/** Why a score may not rest on the corpora that the user thinks it does. */
function corporaWarning(
  { labels, problems }: CorporaSummary,
  folder: vscode.WorkspaceFolder | undefined,
): string | undefined {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 1) return errors[0].message;
  if (errors.length > 1) return `${errors[0].message} Problems lists ${counted(errors.length - 1, 'more file')}.`;
  // Most workspaces have no corpora, but one that names a folder for them expects some.
  if (folder && labels.length === 0 && !isDefaultSetting('corporaFolder', folder.uri)) {
    const path = readSetting('corporaFolder', folder.uri);
    if (path === SPARE_FOLDER) return undefined;
    return `There are no corpora in "${path}", the folder that languageScore.corporaFolder names.`;
  }
  return undefined;
}

/** Beyond the first few, only those that have a chance are listed. */
const ROWS = { least: 3, most: 5, leastProbability: 0.01 };
const SHARES = 6;
const LONGEST_NAME = 40;

const VERDICT_NOTES: Partial<Record<Verdict, string>> = {
  uncertain: 'The text is too short, or the languages too close, to be sure.',
  unknown: 'The text is like none of the candidates. These are the nearest:',
  'no-text': 'There is no prose to score. Code, links and numbers count for nothing.',
};

const CLOSE_STANDARDS = 'These languages are so alike that this text does not tell them apart.';
const GARBLED =
  'If the file is only open in the wrong encoding, run Change File Encoding and reopen it. ' +
  'If it was saved like this, run Check Workspace for Unexpected Languages: its findings offer repairs.';
const TEACHING = ['addFileToCorpus', 'addSelectionToCorpus'];

const MEANING =
  "The mean is a language's lead over its closest rival: above zero, the text is that language. " +
  'The sd is how unsure the model is of that lead.';
const NOISELESS =
  'This model has no noise, so its sd is an artefact of rounding and no measure of certainty. ' +
  'Read the mean alone: above zero, the text is that language.';

/** Each link's text, and what it does. */
const LINKS = {
  showChart: ['Show Chart', 'See why the text scores as it does'],
  chooseLanguages: ['Choose Languages', 'Choose the built-in languages that compete'],
  manageCorpora: ['Manage Corpora', 'List and edit your own labels'],
  selectModel: ['Select Model', 'Score with another model'],
  showLog: ['Show Log', 'Open the log of Language Score'],
  turnOnOrOff: ['Turn Off…', 'Stop scoring this language mode, this folder, or everywhere'],
};
const USUAL_LINKS = ['showChart', 'chooseLanguages', 'manageCorpora', 'turnOnOrOff'] as const;

function scoreTooltip(
  state: Scored,
  warning?: string,
  folder?: vscode.WorkspaceFolder,
  note?: TooltipNote,
): vscode.MarkdownString {
  const { score, summary } = state;
  const paragraphs = [
    headingOf(state),
    warning ? `$(warning) ${markdownText(warning)}` : '',
    score.readsAs ? offerLanguage(score.readsAs, folder) : '',
    score.verdict === 'unknown' && !score.readsAs && folder ? offerTeaching(state) : '',
    markdownText(describePreference(score) ?? ''),
    sharesOf(score),
    closeStandardsOf(score)
      ? CLOSE_STANDARDS
      : markdownText(describeVarieties(score) ?? '') || (VERDICT_NOTES[score.verdict] ?? ''),
    // Taken as one text, a mixed one has runners-up that are in no part of it.
    ...(score.labels.length > 0 && score.verdict !== 'mixed'
      ? [tableOf(score), score.noiseless ? NOISELESS : MEANING]
      : []),
    summary ? `Candidates: ${candidatesOf(summary)}. Model: ${score.model}.` : '',
    summary && folder ? folderNote(summary, folder) : '',
    note?.markdown ?? '',
  ];
  return withLinks(paragraphs, USUAL_LINKS, note?.commands);
}

function offerLanguage(code: string, folder?: vscode.WorkspaceFolder): string {
  const name = markdownText(tagName(code));
  const given = { folder: folder?.uri.toString(), add: code };
  const link = commandLink(`Turn On ${name}`, 'chooseLanguages', 'Let this built-in language compete', given);
  return `It reads as ${name}, which is off. ${link}`;
}

function offerTeaching({ target: { selections } }: Scored): string {
  const command = TEACHING[selections.length === 0 ? 0 : 1];
  const link = commandLink(
    'Teach This Language…',
    command,
    'Add this text to your corpora, under a name of your choice',
  );
  return `Language Score can learn a language from about a page of it. ${link}`;
}

function failureTooltip(message: string): vscode.MarkdownString {
  const paragraphs = ['**Language Score cannot score this text**', markdownText(message)];
  return withLinks(paragraphs, ['manageCorpora', 'chooseLanguages', 'selectModel', 'showLog', 'turnOnOrOff']);
}

function withLinks(
  paragraphs: readonly string[],
  names: readonly (keyof typeof LINKS)[],
  others: readonly string[] = [],
): vscode.MarkdownString {
  const links = names.map((name) => commandLink(LINKS[name][0], name, LINKS[name][1]));
  return markdownWithCommands(
    [...paragraphs, '---', links.join(' · ')],
    [...names, ...others, ...TEACHING, ...Object.keys(FOLDER_COMMANDS)],
  );
}

function headingOf({ score, target: { document, selections } }: Scored): string {
  const file = nameText(fileName(document.uri));
  const selected = selections.length === 1 ? 'Selection' : counted(selections.length, 'selection');
  const scope = selections.length === 0 ? `**${file}**, whole file` : `**${selected}** in ${file}`;
  return `${scope} · ${counted(score.letters, 'letter')}`;
}

/** Passages in other languages are told of even where they are too small to make the text a mixed one. */
function sharesOf(score: Score): string {
  return score.shares.length < 2 ? '' : `Shares of the text: ${markdownText(describeShares(score, SHARES))}.`;
}

function tableOf({ labels, noiseless }: Score): string {
  const head = noiseless ? ['Language', 'Mean'] : ['Language', 'Probability', 'Mean ± sd'];
  const nameOf = namesIn({ labels });
  const rows = labels
    .slice(0, ROWS.most)
    .filter(({ probability }, at) => at < ROWS.least || probability >= ROWS.leastProbability)
    .map((row) => [
      nameText(nameOf(row.label)),
      ...(noiseless ? [signed(row.mean)] : [markdownText(percent(row.probability)), meanAndSd(row)]),
    ]);
  // A hover's tables have no padding of their own.
  const line = (cells: string[]): string => `|${cells.join('|&emsp;')}|`;
  return [line(head), `|:-|${'-:|'.repeat(head.length - 1)}`, ...rows.map(line)].join('\n');
}

function candidatesOf({ labels, languages }: CorporaSummary): string {
  const own = labels.filter(({ samples }) => samples > 0).length;
  const parts = [
    own > 0 && `${counted(own, 'label')} from your corpora`,
    languages.length > 0 && counted(languages.length, 'built-in language'),
  ];
  return parts.filter(Boolean).join(' and ') || 'none';
}

function nameText(name: string): string {
  return markdownText(shortened(name.trim(), LONGEST_NAME));
}
