import * as vscode from 'vscode';
import { formatOf } from '../formats/registry';
import type { LanguageScoreApi, TextOptions } from './api-types';
import type { TextTarget } from './scorer';
import type { Services } from './services';

export function createApi({ scorer, detectors }: Services): LanguageScoreApi {
  return {
    score: async (text, { signal, ...options } = {}) => scorer.ask('score', textTarget(text, options), { signal }),
    passages: async (text, { signal, ...options } = {}) =>
      scorer.ask('passages', textTarget(text, options), { signal }),
    onDidRetrain: (listener) => {
      for (const { corpora } of detectors.all) corpora?.watch();
      return detectors.onDidChange((detector) => listener({ folder: detector?.folder?.uri.toString() }));
    },
  };
}

function textTarget(
  text: string,
  { fileName, languageId, resource, preferredLanguages: preferred = [] }: TextOptions,
): TextTarget {
  if (typeof text !== 'string') throw new TypeError(`The text to score must be a string, not ${typeof text}.`);
  if (!Array.isArray(preferred) || preferred.some((each) => typeof each !== 'string')) {
    throw new TypeError('preferredLanguages must be a list of strings, such as ["en", "de"].');
  }
  return {
    text,
    preferred,
    format: formatOf(fileName, languageId),
    uri: resource ? vscode.Uri.parse(resource) : undefined,
  };
}
