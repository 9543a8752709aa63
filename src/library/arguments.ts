// Checks what a program passes to the library, and turns its strings into corpora.
import { InputError } from '../base/errors';
import { formatBytes, MAX_CORPORA_BYTES, MAX_LABELS } from '../base/limits';
import type { Corpus } from '../corpus/corpora';
import { compareNames } from '../corpus/label-names';
import { splitSamples, tidySample } from '../corpus/samples';
import { canTrain } from '../scoring/candidates';
import { MODEL_NAMES } from '../scoring/model';
import { checkSignal, checkTextArguments, isListOfStrings, kindOf, type TextOptions } from '../scoring/text-options';
import type { Corpora, DetectorOptions } from './types';

const TEXT_OPTIONS: (keyof TextOptions)[] = ['fileName', 'languageId', 'preferredLanguages', 'resource', 'signal'];
const DETECTOR_OPTIONS: (keyof DetectorOptions)[] = ['corpora', 'languages', 'model', 'signal'];

export function checkScoreArguments(text: string, options: TextOptions): void {
  checkOptionNames(options, TEXT_OPTIONS);
  checkTextArguments(text, options);
}

export function checkDetectorOptions(options: DetectorOptions): void {
  checkOptionNames(options, DETECTOR_OPTIONS);
  const { corpora, languages, model, signal } = options;
  if (corpora !== undefined && typeof corpora !== 'string' && kindOf(corpora) !== 'Object') {
    throw new TypeError(
      `corpora must be an object such as { Scots: text } or a folder's path, not ${kindOf(corpora)}.`,
    );
  }
  if (languages !== undefined && !isListOfStrings(languages)) {
    throw new TypeError('languages must be a list of strings, such as ["en", "la"] or ["all"].');
  }
  if (model !== undefined && !MODEL_NAMES.includes(model)) {
    throw new TypeError(`model must be one of ${MODEL_NAMES.join(', ')}.`);
  }
  checkSignal(signal);
}

/** An option that was passed over in silence would give a plausible, wrong answer. */
function checkOptionNames(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`The options must be an object, not ${kindOf(options)}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const advice = DETECTOR_OPTIONS.some((name) => name === unknown)
    ? 'Give it to createDetector.'
    : `The options are ${known.join(', ')}.`;
  throw new TypeError(`"${unknown}" is not an option here. ${advice}`);
}

/** The corpora that a folder of the same texts would give, within the same limits. */
export function corporaFrom(given: Corpora): Corpus[] {
  const entries = Object.entries(given);
  if (entries.length > MAX_LABELS) throw new InputError(`corpora has more than ${MAX_LABELS} labels.`);
  const corpora = entries.map(([label, texts]) => corpusOf(label, texts));
  const size = corpora.flatMap(({ samples }) => samples).reduce((sum, { text }) => sum + text.length, 0);
  if (size > MAX_CORPORA_BYTES) {
    throw new InputError(`corpora is over the limit of ${formatBytes(MAX_CORPORA_BYTES)}. Leave some text out.`);
  }
  return corpora.sort((a, b) => compareNames(a.label, b.label));
}

function corpusOf(label: string, texts: Corpora[string]): Corpus {
  if (!label.trim()) throw new InputError('A label needs a name.');
  if (typeof texts !== 'string' && !isListOfStrings(texts)) {
    throw new TypeError(`The examples of "${label}" must be a string or a list of strings.`);
  }
  const samples =
    typeof texts === 'string'
      ? splitSamples(texts, label)
      : texts.map((text, line) => ({ text: tidySample(text), path: label, line })).filter(({ text }) => text);
  const corpus = { label, samples };
  if (!canTrain(corpus)) throw new InputError(`The examples of "${label}" have no words to learn from.`);
  return corpus;
}
