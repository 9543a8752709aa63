// The arguments of `score` and `passages`, which are the same in the extension's API and in the library.

export interface TextOptions {
  /** A file name such as `notes.md`, whose format says what is prose. Without it or `languageId`, plain text. */
  readonly fileName?: string;
  /** A VS Code language id such as `markdown`. */
  readonly languageId?: string;
  /**
   * A URI, as a string, in the workspace folder whose corpora and settings to use. By default, the first folder.
   * Outside the editor there is no workspace, and it has no effect.
   */
  readonly resource?: string;
  /**
   * Languages or labels to favour in short text, such as `['en', 'de']`. By default none, whatever the settings say.
   */
  readonly preferredLanguages?: readonly string[];
  readonly signal?: AbortSignal;
}

/** Callers in plain JavaScript can pass anything. */
export function checkTextArguments(text: string, options: TextOptions): void {
  const { fileName, languageId, preferredLanguages = [], signal } = options;
  if (typeof text !== 'string') throw new TypeError(`The text to score must be a string, not ${kindOf(text)}.`);
  for (const [name, value] of Object.entries({ fileName, languageId })) {
    if (value && typeof value !== 'string') throw new TypeError(`${name} must be a string, not ${kindOf(value)}.`);
  }
  if (!isListOfStrings(preferredLanguages)) {
    throw new TypeError('preferredLanguages must be a list of strings, such as ["en", "de"].');
  }
  checkSignal(signal);
}

export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal && typeof signal.throwIfAborted !== 'function') {
    throw new TypeError(`signal must be an AbortSignal, not ${kindOf(signal)}.`);
  }
}

export function isListOfStrings(value: unknown): value is readonly string[] {
  return Array.isArray(value) && Array.from(value).every((each) => typeof each === 'string');
}

/** Such as `number`, `null` or `Buffer`. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'object' ? (value.constructor?.name ?? 'Object') : typeof value;
}
