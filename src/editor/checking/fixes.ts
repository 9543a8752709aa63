// What to do about a finding whose text is meant: declare its language in the file, or accept it.
import * as vscode from 'vscode';
import { InputError } from '../../base/errors';
import { counted } from '../../base/phrasing';
import { ACCEPTED_FILE, addAccepted, ALL_FILES, termOf } from '../../checking/accepted';
import { passagesOf, withNothingAccepted } from '../../checking/backlog';
import type { ForeignPassage } from '../../checking/declaring/declare';
import { describeDeclared } from '../../checking/declaring/outcome';
import type { Finding } from '../../checking/findings';
import { tagName } from '../../languages/tags';
import { DEFAULT_MODEL } from '../../scoring/model';
import { onOneLine } from '../../text/prose';
import { fileOf, isTooLongForActions, openDocumentAt, spanOf, workspaceEditOf } from '../documents';
import { signalOf } from '../errors';
import { fileName, plainText } from '../plain-text';
import type { Scorer } from '../scorer';
import type { Services } from '../services';
import { tagOfLabel } from '../settings';
import { type Checker, DIAGNOSTIC_SOURCE } from './checker';
import type { Projects } from './projects';
import { repairActions } from './repair';

const { QuickFix } = vscode.CodeActionKind;

export function fixProvider(checker: Checker, scorer: Scorer): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, _, context, token) {
      const diagnostic = context.diagnostics.find(({ source }) => source === DIAGNOSTIC_SOURCE);
      if (!diagnostic) return [];
      const { version, uri } = document;
      // What is in Problems may lag behind the typing.
      const outcome = await checker.check(uri, { signal: signalOf(token) });
      const { start, end } = spanOf(document, diagnostic.range);
      const findings = 'findings' in outcome ? outcome.findings : [];
      const finding = findings.find((each) => each.start < end && each.end > start);
      if (!finding) return [];
      const passages = foreignPassages([finding], uri);
      const isLong = isTooLongForActions(document);
      const { edits } = await scorer.declare(document, isLong ? [] : passages).catch(() => ({ edits: [] }));
      const uncut = finding.garbled && (await checker.check(uri, { signal: signalOf(token) }, Infinity));
      if (document.version !== version) return [];

      const actions: vscode.CodeAction[] = [];
      const offer = (title: string, action: Partial<vscode.CodeAction>): unknown =>
        actions.push({ title: plainText(title), kind: QuickFix, diagnostics: [diagnostic], ...action });
      const run = (name: string, ...args: unknown[]): Partial<vscode.CodeAction> => ({
        command: { title: name, command: `languageScore.${name}`, arguments: args },
      });
      const repairs = uncut && 'findings' in uncut ? repairActions(document, finding, uncut.findings) : [];
      for (const { title, ...action } of repairs) offer(title, action);
      if (edits.length > 0) {
        offer(`Declare this as ${tagName(passages[0].language!)}`, { edit: workspaceEditOf(document, edits) });
        if (passagesOf(findings).length > 1)
          offer('Declare the languages of all foreign passages', run('declareLanguages', uri));
      }
      if (!checker.projects.placeOf(uri)) return actions;
      offer('Accept this text as it is', run('acceptFinding', uri, finding.text));
      if (finding.passages) {
        // Only the first of a great many passages have come.
        const isCut = finding.passages.length <= finding.more!;
        const whole = isCut ? await checker.check(uri, { signal: signalOf(token) }, Infinity) : outcome;
        const all =
          'findings' in whole ? whole.findings.find(({ start }) => start === finding.start)?.passages : undefined;
        const texts = all?.map(({ text }) => text);
        if (texts)
          offer(`Accept all ${counted(texts.length, 'passage')} as they are`, run('acceptFinding', uri, texts));
      }
      offer('Accept this text in all files', run('acceptEverywhere', uri, finding.text));
      offer('Accept a term in all files…', run('acceptEverywhere', uri));
      return actions;
    },
  };
}

/** Returns how many passages it declared. Where no language is expected, the document's main one is. */
export async function declareLanguages(
  projects: Projects,
  { live, scorer }: Services,
  given?: unknown,
): Promise<number> {
  const document = given instanceof vscode.Uri ? openDocumentAt(given) : live.editor?.document;
  if (!document) throw new InputError('Open a document to declare the languages of its passages.');
  const { version, uri } = document;
  const expected = await projects.expectationOf(uri);
  const language = expected?.language ?? (await scorer.ask('score', { document, model: DEFAULT_MODEL })).label;
  const { findings } = await scorer.check({ document }, withNothingAccepted({ ...expected, language }), Infinity);
  const passages = foreignPassages(passagesOf(findings), uri);
  const { edits, count, left } = await scorer.declare(document, passages);
  if (document.version !== version) throw new InputError('The document changed meanwhile. Run the command again.');
  if (count > 0 && !(await vscode.workspace.applyEdit(workspaceEditOf(document, edits)))) {
    throw new InputError(`${fileName(uri)} cannot be edited.`);
  }

  const none = 'No passage is in another language than the one declared or expected.';
  void vscode.window.showInformationMessage(passages.length > 0 ? describeDeclared(count, left).join(' ') : none);
  return count;
}

/** Takes a finding's text, or the texts of several. */
export async function acceptFinding(projects: Projects, uri: unknown, text: unknown): Promise<void> {
  const place = uri instanceof vscode.Uri && projects.placeOf(uri);
  const texts: unknown[] = [text].flat();
  if (!place || !texts.every((each) => typeof each === 'string')) {
    throw new InputError('Accept a finding by its quick fix, in a folder.');
  }
  await accept(projects, uri, place.project.nameOf(place.path), texts);
}

/** For all the files of a file's workspace folder. Without a text it asks for one, and suggests the selection. */
export async function acceptEverywhere(
  projects: Projects,
  { live }: Services,
  given?: unknown,
  text?: unknown,
): Promise<void> {
  const { editor } = live;
  const uri = given instanceof vscode.Uri ? given : editor?.document.uri;
  if (!uri || !projects.placeOf(uri)) throw new InputError('Open a file of the folder in which to accept a term.');
  const ask = (): Thenable<string | undefined> =>
    vscode.window.showInputBox({
      title: 'Accept a Term in All Files',
      prompt: 'A name or a phrase that is meant as it is, in any language.',
      value:
        editor?.document.uri.toString() === uri.toString() ? onOneLine(editor.document.getText(editor.selection)) : '',
    });
  const term = typeof text === 'string' ? text : await ask();
  if (term !== undefined) await accept(projects, uri, ALL_FILES, [termOf(term)]);
}

async function accept(projects: Projects, uri: vscode.Uri, path: string, texts: readonly string[]): Promise<void> {
  const folder = vscode.workspace.getWorkspaceFolder(fileOf(uri))!;
  const file = vscode.Uri.joinPath(folder.uri, ACCEPTED_FILE);
  if (openDocumentAt(file)?.isDirty) throw new InputError(`${ACCEPTED_FILE} has unsaved edits. Save it first.`);
  await projects.of(folder).accept((accepted) => addAccepted(accepted, path, texts));
  projects.note(file);
}

function foreignPassages(findings: readonly Finding[], uri: vscode.Uri): ForeignPassage[] {
  const foreign = findings.filter(({ garbled }) => !garbled);
  return foreign.map(({ start, end, found }) => ({
    start,
    end,
    language: found ? tagOfLabel(found, uri) : undefined,
  }));
}
