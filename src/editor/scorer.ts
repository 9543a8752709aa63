import * as vscode from 'vscode';
import { InputError, messageOf } from '../base/errors';
import { checkDocumentSize } from '../base/limits';
import type { Expectation } from '../checking/expected-language';
import type { RequestOptions } from '../engine/engine';
import type { Input, Output, ScoreInput, Source } from '../engine/messages';
import { type Format, formatOf } from '../formats/registry';
import type { ModelName } from '../scoring/result';
import type { Span } from '../text/prose';
import type { Detectors } from './detectors';
import { type DocumentMirror, openDocumentAt, readText, spanOf } from './documents';
import { chosenModel, preferenceFor } from './settings';

interface Overrides {
  /** Scores with this model rather than the one in the settings. */
  readonly model?: ModelName;
  /** Prefers these rather than the languages in the settings. */
  readonly preferred?: readonly string[];
}

export interface DocumentTarget extends Overrides {
  readonly document: vscode.TextDocument;
  /** Scored together; with none, or only empty ones, the whole document is scored. */
  readonly selections?: readonly vscode.Range[];
}

export interface TextTarget extends Overrides {
  readonly text: string;
  readonly format: Format;
  /** Picks the workspace folder whose corpora are used. */
  readonly uri?: vscode.Uri;
}

type Question = 'score' | 'passages' | 'passageTable' | 'tints' | 'explain' | 'spelling';

export type Target = DocumentTarget | TextTarget;

/** Asks the right detector about a document or text. A document may have changed by the time the answer comes. */
export class Scorer {
  constructor(
    private readonly detectors: Detectors,
    private readonly mirror: DocumentMirror,
  ) {}

  ask<Name extends Question>(name: Name, target: Target, options?: RequestOptions): Promise<Output<Name>> {
    const detector = this.detectors.for(uriOf(target));
    const input = async (): Promise<ScoreInput> => ({
      source: await this.sourceOf(target),
      selections: 'document' in target ? spansOf(target) : undefined,
      model: target.model ?? chosenModel(detector.folder?.uri),
      preference: target.preferred ? { named: target.preferred } : preferenceFor(uriOf(target), detector.folder?.uri),
    });
    return detector.request<Name>(name, input, options);
  }

  /** For a command that acts on offsets: asks again if the document changed meanwhile. */
  async askCurrent<Name extends Question>(name: Name, document: vscode.TextDocument): Promise<Output<Name>> {
    this.detectors.for(document.uri).training.allow();
    for (;;) {
      const { version } = document;
      const output = await this.ask(name, { document });
      if (version === document.version) return output;
    }
  }

  /** Lists the first `most` findings, and counts them all. */
  check(target: Target, expectation: Expectation, most: number, options?: RequestOptions): Promise<Output<'check'>> {
    const input = async (): Promise<Input<'check'>> => ({ source: await this.sourceOf(target), expectation, most });
    return this.detectors.for(uriOf(target)).request('check', input, options);
  }

  /** The edits that declare the languages of some of a document's passages. */
  declare(document: vscode.TextDocument, passages: Input<'declare'>['passages']): Promise<Output<'declare'>> {
    const input = async (): Promise<Input<'declare'>> => ({ source: await this.sourceOf({ document }), passages });
    return this.detectors.for(document.uri).request('declare', input);
  }

  private async sourceOf(target: Target): Promise<Source> {
    if ('document' in target) return { document: await this.mirror.share(target.document) };
    return { text: target.text, format: target.format };
  }
}

/** A file as it is in the editor if it is open, or else as it is on disk, decoded as the editor would. */
export async function targetOf(uri: vscode.Uri): Promise<Target> {
  const document = openDocumentAt(uri);
  if (document) return { document };
  try {
    checkDocumentSize((await vscode.workspace.fs.stat(uri)).size, 'It');
    const text = await readText(uri);
    return { text, format: formatOf(uri.path), uri };
  } catch (error) {
    throw new InputError(`Cannot score ${vscode.workspace.asRelativePath(uri)}. ${messageOf(error)}`);
  }
}

function uriOf(target: Target): vscode.Uri | undefined {
  return 'document' in target ? target.document.uri : target.uri;
}

function spansOf({ document, selections = [] }: DocumentTarget): Span[] {
  return selections.filter((range) => !range.isEmpty).map((range) => spanOf(document, range));
}
