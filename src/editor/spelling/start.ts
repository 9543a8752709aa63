import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import type { SpellChecker } from '../../checking/spell-checkers/edits';
import { isCode } from '../../formats/registry';
import { DIAGNOSTIC_SOURCE } from '../checking/checker';
import { formatOfDocument, isTooLongForActions } from '../documents';
import { enablementOf } from '../enablement';
import { signalOf } from '../errors';
import { plainText } from '../plain-text';
import type { Scorer } from '../scorer';
import type { Commands, Services } from '../services';
import { CHECKERS, editOf, type Instruction, passageAround, titleOf, wholeFile } from './instruction';
import { type Arguments, setSpellCheckerLanguage } from './set-language';

export function startSpelling(services: Services): Commands {
  const provider: vscode.CodeActionProvider = {
    provideCodeActions: (...request) => spellCheckerActions(services.scorer, ...request),
  };
  const metadata = { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] };
  services.context.subscriptions.push(vscode.languages.registerCodeActionsProvider('*', provider, metadata));
  return {
    // The editor's context menu passes the document's URI.
    setSpellCheckerLanguage: (_, given?: Arguments | vscode.Uri) =>
      setSpellCheckerLanguage(services, given instanceof vscode.Uri ? {} : (given ?? {})),
  };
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
  const table = await scorer.ask('passageTable', { document }, { signal: signalOf(token) }).catch(() => undefined);
  if (!table || document.version !== version) return [];

  const file = wholeFile(table);
  const passage = passageAround(document, range.start, table);
  const regions = passage && passage.label !== file.label ? [passage, file] : [file];
  return regions.flatMap((region) => checkers.flatMap((checker) => actionOf(document, { checker, region }) ?? []));
}

/** Only where there is a squiggle already, or on request, so that no line gets a light bulb for nothing. */
function checkersToOffer(
  document: vscode.TextDocument,
  { diagnostics, triggerKind }: vscode.CodeActionContext,
): SpellChecker[] {
  if (enablementOf(document) === 'off') return [];
  const sources = diagnostics.map(({ source = '' }) => source);
  const askedInProse = triggerKind === vscode.CodeActionTriggerKind.Invoke && !isCode(formatOfDocument(document));
  if (sources.includes(DIAGNOSTIC_SOURCE) || (askedInProse && sources.length === 0)) return CHECKERS;
  // A spell checker's squiggle in code must not be what loads the languages.
  if (enablementOf(document) !== 'on' && triggerKind !== vscode.CodeActionTriggerKind.Invoke) return [];
  return CHECKERS.filter((checker) => sources.some((source) => source.toLowerCase().startsWith(checker)));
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
