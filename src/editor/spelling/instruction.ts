import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { type SpellChecker, spellCheckerEdits } from '../../checking/spell-checkers/edits';
import type { EnglishVariant } from '../../checking/spell-checkers/english-variant';
import { passageAt, type PassageTable, rowNear } from '../../engine/passage-table';
import { didYouMean } from '../../languages/suggestions';
import { tagName } from '../../languages/tags';
import type { Span } from '../../text/prose';
import { formatOfDocument, workspaceEditOf } from '../documents';
import { tagOfLabel } from '../settings';

/** What a spell checker can be told the language of. A null label means that the language is unknown. */
export type Region =
  | { readonly scope: 'file'; readonly label: string | null }
  | { readonly scope: 'passage'; readonly label: string | null; readonly span: Span; readonly around: string | null };

export function wholeFile(table: PassageTable): Region {
  return { scope: 'file', label: table.labels[0] ?? null };
}

/** The passage at a position, if the document has more than one. */
export function passageAround(
  document: vscode.TextDocument,
  position: vscode.Position,
  table: PassageTable,
): Region | undefined {
  if (table.length < 2) return undefined;
  const { start, end, label } = passageAt(table, rowNear(table, document.offsetAt(position)));
  return { scope: 'passage', label, span: { start, end }, around: wholeFile(table).label };
}

export const CHECKER_NAMES: Record<SpellChecker, string> = { cspell: 'cSpell', ltex: 'LTeX' };
export const CHECKERS = Object.keys(CHECKER_NAMES) as SpellChecker[];

/** Telling one spell checker the language of one region. */
export interface Instruction {
  readonly checker: SpellChecker;
  readonly region: Region;
  /** The spelling that the document's English shows. */
  readonly english?: EnglishVariant;
}

export function titleOf(
  document: vscode.TextDocument,
  { checker, region: { scope, label }, english }: Instruction,
): string {
  const language = label === null ? 'an unknown language' : tagName(tagOfLabel(label, document.uri, english) ?? label);
  return `Tell ${CHECKER_NAMES[checker]} that this ${scope} is in ${language}`;
}

/** Empty if the checker has been told already. Throws an `InputError` if it cannot be told. */
export function editOf(document: vscode.TextDocument, { checker, region, english }: Instruction): vscode.WorkspaceEdit {
  const { label, scope } = region;
  if (label === null) throw new InputError(`The language of this ${scope} is unknown.`);
  const language = tagOfLabel(label, document.uri, english);
  if (!language) {
    const advice = 'Give it one in languageScore.regionalVariants.';
    throw new InputError([`"${label}" is not a language tag.`, didYouMean(label), advice].filter(Boolean).join(' '));
  }
  const passage = scope === 'passage' && {
    passage: region.span,
    surroundingLanguage: region.around === null ? undefined : tagOfLabel(region.around, document.uri, english),
  };
  const request = { checker, source: document.getText(), format: formatOfDocument(document), language, ...passage };
  return workspaceEditOf(document, spellCheckerEdits(request));
}
