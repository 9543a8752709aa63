import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { CSPELL_EXTENSION } from '../../checking/spell-checkers/dictionaries';
import type { SpellChecker } from '../../checking/spell-checkers/edits';
import { isCode } from '../../formats/registry';
import { DIAGNOSTIC_SOURCE } from '../checking/checker';
import { formatOfDocument, isTooLongForActions } from '../documents';
import { enablementOf } from '../enablement';
import { showError, signalOf } from '../errors';
import { plainText } from '../plain-text';
import type { Scorer } from '../scorer';
import type { Commands, Services } from '../services';
import { writeSetting } from '../settings';
import { Follower, followsLanguage } from './follower';
import { CHECKERS, editOf, type Instruction, passageAround, titleOf, wholeFile } from './instruction';
import { makeOffers, noteOn, showDictionary } from './offers';
import { type Arguments, setSpellCheckerLanguage } from './set-language';

export function startSpelling(services: Services): Commands {
  const provider: vscode.CodeActionProvider = {
    provideCodeActions: (...request) => spellCheckerActions(services.scorer, ...request),
  };
  const metadata = { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] };
  const { context, live, log, notes } = services;
  const follower = new Follower(services, (document, finding) => {
    notes.set(document, finding && noteOn(finding, document.uri));
    if (!finding || document !== live.editor?.document) return;
    makeOffers(context.globalState, document, finding).catch((error) => showError(log, error));
  });
  context.subscriptions.push(follower, vscode.languages.registerCodeActionsProvider('*', provider, metadata));
  return {
    toggleSpellCheckerSwitching: () => toggleSwitching(live.editor?.document.uri),
    showDictionary: (_, tag: string) => showDictionary(tag),
    // The editor's context menu passes the document's URI.
    setSpellCheckerLanguage: (_, given?: Arguments | vscode.Uri) =>
      setSpellCheckerLanguage(services, given instanceof vscode.Uri ? {} : (given ?? {})),
  };
}

async function toggleSwitching(scope?: vscode.Uri): Promise<void> {
  const isOn = !followsLanguage(scope);
  if (isOn && !vscode.extensions.getExtension(CSPELL_EXTENSION)) {
    throw new InputError('Install the extension Code Spell Checker first: it is the one whose language is switched.');
  }
  await writeSetting('switchSpellChecker', isOn, scope);
  const message = isOn ? "Spelling is checked in each file's own language" : 'Spelling is checked as cSpell is set up';
  vscode.window.setStatusBarMessage(message, 4000);
}

async function spellCheckerActions(
  scorer: Scorer,
  document: vscode.TextDocument,
  range: vscode.Range,
  context: vscode.CodeActionContext,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  const checkers = checkersToOffer(document, context);
  const { version } = document;
  if (checkers.length === 0 || isTooLongForActions(document)) return [];
  // The status bar reports failures.
  const options = { signal: signalOf(token) };
  const table = await scorer.ask('passageTable', { document }, options).catch(() => undefined);
  const english = table && (await scorer.ask('spelling', { document }, options).catch(() => undefined))?.english;
  if (!table || document.version !== version) return [];

  const file = wholeFile(table);
  const passage = passageAround(document, range.start, table);
  const regions = passage && passage.label !== file.label ? [passage, file] : [file];
  return regions.flatMap((region) =>
    checkers.flatMap((checker) => actionOf(document, { checker, region, english }) ?? []),
  );
}

/** Only where there is a squiggle already, or on request, so that no line gets a light bulb for nothing. */
function checkersToOffer(
  document: vscode.TextDocument,
  { diagnostics, triggerKind }: vscode.CodeActionContext,
): SpellChecker[] {
  if (enablementOf(document) === 'off') return [];
  const sources = diagnostics.map(({ source = '' }) => source);
  const askedInProse = triggerKind === vscode.CodeActionTriggerKind.Invoke && !isCode(formatOfDocument(document));
  if (askedInProse && sources.length === 0) return CHECKERS;
  // A finding has many fixes of its own.
  if (sources.includes(DIAGNOSTIC_SOURCE)) return CHECKERS.filter(isInstalled);
  // A spell checker's squiggle in code must not be what loads the languages.
  if (enablementOf(document) !== 'on' && triggerKind !== vscode.CodeActionTriggerKind.Invoke) return [];
  return CHECKERS.filter((checker) => sources.some((source) => source.toLowerCase().startsWith(checker)));
}

/** LTeX has several publishers. */
function isInstalled(checker: SpellChecker): boolean {
  return vscode.extensions.all.some(({ id }) =>
    checker === 'cspell' ? id === CSPELL_EXTENSION : /\.vscode-ltex/.test(id),
  );
}

function actionOf(document: vscode.TextDocument, instruction: Instruction): vscode.CodeAction | undefined {
  try {
    const edit = editOf(document, instruction);
    const title = plainText(titleOf(document, instruction));
    return edit.size > 0 ? { title, kind: vscode.CodeActionKind.QuickFix, edit } : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
