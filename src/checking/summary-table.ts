// How far each locale or folder has come, in the same figures for the editor and the command line.
import { parseTag, tagName } from '../languages/tags';
import type { Backlog } from './backlog';
import { allWordsOf, type TextKind } from './tally';

export type ShareKind = TextKind | 'empty';

/** The columns of shares, in order. */
export const SHARE_TITLES: Readonly<Record<ShareKind, string>> = {
  inLanguage: 'In its language',
  leftOver: 'Left over',
  otherLanguage: 'Other language',
  garbled: 'Garbled',
  empty: 'Empty',
};

export const SHARE_KINDS = Object.keys(SHARE_TITLES) as ShareKind[];

export const NOT_BUILT_IN = 'The language is not built in, so text in a third language counts as its own.';

export interface SummaryRow<File> {
  /** A locale's tag, or the path of a top folder with a slash at its end. */
  readonly name: string;
  readonly language: string;
  readonly isKnown: boolean;
  readonly files: readonly { readonly file: File; readonly findings: readonly number[] }[];
  readonly words: number;
  /** They add up to 1. */
  readonly shares: Readonly<Record<ShareKind, number>>;
  readonly findings: number;
  readonly accepted: number;
  readonly unfinished: number;
}

export class SummaryTable<File> {
  private readonly groups = new Map<string, { name: string; language: string; parts: [File, Backlog][] }>();

  /** `path` is from the project's root. */
  add(file: File, path: string, backlogs: readonly Backlog[] = []): void {
    for (const backlog of backlogs) {
      const language = backlog.isLocale ? usualForm(backlog.language) : backlog.language;
      const name = backlog.isLocale ? language : path.slice(0, path.indexOf('/') + 1) || './';
      const key = `${name}\n${language}`;
      if (!this.groups.has(key)) this.groups.set(key, { name, language, parts: [] });
      this.groups.get(key)!.parts.push([file, backlog]);
    }
  }

  /** Those with the least in their language first. */
  rows(): SummaryRow<File>[] {
    const rows = [...this.groups.values()].map(({ name, language, parts }): SummaryRow<File> => {
      const sum = (amountOf: (backlog: Backlog) => number): number =>
        parts.reduce((total, [, backlog]) => total + amountOf(backlog), 0);
      // An empty string has no words to count, so it weighs as much as an average one.
      const average = sum((each) => (each.strings > 0 ? allWordsOf(each) : 0)) / sum(({ strings }) => strings) || 1;
      const amounts = SHARE_KINDS.map((kind) =>
        sum((each) => (kind === 'empty' ? each.empty * average : each.words[kind])),
      );
      const whole = amounts.reduce((total, amount) => total + amount) || 1;
      const shares = Object.fromEntries(SHARE_KINDS.map((kind, index) => [kind, amounts[index] / whole]));
      return {
        name,
        language,
        isKnown: parts.every(([, { isKnown }]) => isKnown),
        files: parts.map(([file, { findings }]) => ({ file, findings })),
        words: Math.round(sum(allWordsOf)),
        shares: shares as Record<ShareKind, number>,
        findings: sum(({ findings }) => findings.length),
        accepted: sum(({ accepted }) => accepted),
        unfinished: sum(({ unfinished }) => unfinished),
      };
    });
    return rows.sort((a, b) => a.shares.inLanguage - b.shares.inLanguage || (a.name < b.name ? -1 : 1));
  }
}

/** Nothing, where that would only repeat the row's name. */
export function languageNameOf({ name, language }: SummaryRow<unknown>): string {
  return tagName(language) === name ? '' : tagName(language);
}

/** A share is 0% or 100% only if it is exactly that. */
export function wholePercent(share: number): string {
  if (share > 0 && share < 0.01) return '<1%';
  return `${Math.min(share < 1 - 1e-9 ? 99 : 100, Math.round(100 * share))}%`;
}

/** One locale may be `pt_br` in a path and `pt-BR` in a header. */
function usualForm(language: string): string {
  const [code, ...subtags] = (parseTag(language)?.tag ?? language).split('-');
  const cased = (subtag: string): string =>
    subtag.length === 2 ? subtag.toUpperCase() : subtag.replace(/^[a-z](?=[a-z]{3}$)/, (first) => first.toUpperCase());
  return [code, ...subtags.map(cased)].join('-');
}
