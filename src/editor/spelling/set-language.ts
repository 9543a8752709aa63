import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import type { SpellChecker } from '../../checking/spell-checkers/edits';
import type { PassageTable } from '../../engine/passage-table';
import { spanOf } from '../documents';
import { fileName, plainText } from '../plain-text';
import type { Scorer } from '../scorer';
import type { Services } from '../services';
import {
  CHECKER_NAMES,
  CHECKERS,
  editOf,
  type Instruction,
  passageAround,
  type Region,
  titleOf,
  wholeFile,
} from './instruction';

/** The user is asked for whatever these leave open. */
export interface Arguments {
  readonly checker?: SpellChecker;
  /** A passage is the selection, or else the one at the cursor. */
  readonly scope?: Region['scope'];
  /** A label or language tag to use instead of the detected language. */
  readonly language?: string;
}

/** Returns whether it edited the document. */
export async function setSpellCheckerLanguage({ live, scorer }: Services, given: Arguments): Promise<boolean> {
  const { editor } = live;
  if (!editor) throw new InputError('Open a text file to tell a spell checker its language.');
  const { document } = editor;
  const table = await scorer.askCurrent('passageTable', document);
  const { version } = document;
  if (table.length === 0 && !given.language) throw new InputError('This document has no prose.');

  const { english } = await scorer.ask('spelling', { document });
  const passage = given.scope === 'file' ? undefined : await passageOf(editor, table, scorer);
  const regions = [...(passage ? [passage] : []), ...(given.scope === 'passage' ? [] : [wholeFile(table)])];
  if (regions.length === 0) throw new InputError('This document is one passage. Select a part of it.');
  const instruction = await choose(
    document,
    regions.flatMap((region) =>
      (given.checker && CHECKERS.includes(given.checker) ? [given.checker] : CHECKERS).map((checker) => ({
        checker,
        english,
        region: { ...region, label: given.language ?? region.label },
      })),
    ),
  );
  if (!instruction) return false;
  if (document.version !== version) throw new InputError('The document changed meanwhile. Run the command again.');

  const edit = editOf(document, instruction);
  if (edit.size === 0) {
    void vscode.window.showInformationMessage(`${CHECKER_NAMES[instruction.checker]} has been told already.`);
    return false;
  }
  if (!(await vscode.workspace.applyEdit(edit))) throw new InputError(`${fileName(document.uri)} cannot be edited.`);
  return true;
}

async function passageOf(
  { document, selection }: vscode.TextEditor,
  table: PassageTable,
  scorer: Scorer,
): Promise<Region | undefined> {
  if (selection.isEmpty) return passageAround(document, selection.active, table);
  const { label } = await scorer.ask('score', { document, selections: [selection] });
  return { scope: 'passage', label, span: spanOf(document, selection), around: wholeFile(table).label };
}

async function choose(document: vscode.TextDocument, instructions: Instruction[]): Promise<Instruction | undefined> {
  if (instructions.length === 1) return instructions[0];
  const items = instructions.map((instruction) => ({ label: plainText(titleOf(document, instruction)), instruction }));
  const placeHolder = 'Select the comment to add to this file';
  return (await vscode.window.showQuickPick(items, { placeHolder }))?.instruction;
}
