import * as vscode from 'vscode';
import { formatOf } from '../formats/registry';
import { checkTextArguments, type TextOptions } from '../scoring/text-options';
import type { LanguageScoreApi } from './api-types';
import type { TextTarget } from './scorer';
import type { Services } from './services';

export function createApi({ scorer, detectors }: Services): LanguageScoreApi {
  return {
    score: async (text, options = {}) => scorer.ask('score', textTarget(text, options), { signal: options.signal }),
    passages: async (text, options = {}) =>
      scorer.ask('passages', textTarget(text, options), { signal: options.signal }),
    onDidRetrain: (listener) => {
      for (const { corpora } of detectors.all) corpora?.watch();
      return detectors.onDidChange((detector) => listener({ folder: detector?.folder?.uri.toString() }));
    },
  };
}

function textTarget(text: string, options: TextOptions): TextTarget {
  checkTextArguments(text, options);
  const { fileName, languageId, resource, preferredLanguages: preferred = [] } = options;
  return {
    text,
    preferred,
    format: formatOf(fileName, languageId),
    uri: resource ? vscode.Uri.parse(resource) : undefined,
  };
}
