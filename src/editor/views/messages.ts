// What the chart and the corpus report have in common. Their views hold finished words and figures: a page only draws.

/** The commands, after `languageScore.`, that a notice may offer. */
export type Remedy = 'retrain' | 'showLog' | 'createLabel' | 'importSamples' | 'copyStarterCorpora';

/** Stands in for a view's content, and says why there is none. */
export interface Notice {
  readonly kind: 'notice';
  readonly title: string;
  readonly detail: string;
  readonly remedies: readonly { readonly title: string; readonly command: Remedy }[];
  /** The workspace folder that the remedies act on, as a URI string. */
  readonly folder?: string;
}

/** A number to draw, and how to write it. */
export interface Figure {
  readonly value: number;
  readonly text: string;
}

export interface ToPage<View> {
  readonly type: 'show';
  readonly view: View;
}

export type FromPage<Action> =
  /** The page has loaded, for the first time or after it was hidden, and is listening. */
  { readonly type: 'ready' } | { readonly type: 'remedy'; readonly command: Remedy } | Action;

export interface PageView {
  readonly content: Notice | { readonly kind: 'chart' | 'report' | 'summary' };
}

export function notice(title: string, detail: string, ...remedies: Notice['remedies']): Notice {
  return { kind: 'notice', title, detail, remedies };
}

export function failureNotice(title: string, message: string): Notice {
  return notice(title, message, { title: 'Try Again', command: 'retrain' }, { title: 'Show Log', command: 'showLog' });
}

export type Check = (value: unknown) => boolean;

/** For each type of message, a check for each of its other fields. */
export type Shapes<Message extends { readonly type: string }> = {
  readonly [Each in Message as Each['type']]: Record<Exclude<keyof Each, 'type'>, Check>;
};

export const isIndex: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
export const isString: Check = (value) => typeof value === 'string';

/** A page shows the user's text, so what it sends is checked as any other outside input is. */
export function hasShape<Message extends { readonly type: string }>(
  shapes: Shapes<Message>,
  given: unknown,
): given is Message {
  const fields = (given ?? {}) as Record<string, unknown>;
  const checks = Object.entries<Record<string, Check>>(shapes).find(([type]) => type === fields.type)?.[1];
  return checks !== undefined && Object.entries(checks).every(([name, check]) => check(fields[name]));
}
