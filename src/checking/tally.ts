// How much of a document is in its language, and how much is wrong in each way.
import { lastUpTo } from '../base/arrays';
import { parseTag } from '../languages/tags';
import { BLOCK_BREAK, clipEach, type LanguageTag, onOneLine, type Prose } from '../text/prose';
import { scriptWithCode, wordsIn } from '../text/scripts';
import type { Finding } from './findings';

export type TextKind = 'inLanguage' | 'leftOver' | 'otherLanguage' | 'garbled';

/** The amounts of the text that should be in one language. A catalogue may hold several. */
export interface Tally {
  readonly language: string;
  readonly words: Record<TextKind, number>;
  /** In a locale file, how many strings have words, and how many are empty. */
  strings: number;
  empty: number;
}

/** What is checked of a document. Each chunk lies in one region, and the regions are the tags. */
export interface CheckedProse extends Prose {
  /** The language that is expected of the file. */
  readonly language: string | null;
  readonly isFromPath?: boolean;
  /** Where there is an original: whether a text is one of its strings. */
  readonly isCopy?: (text: string) => boolean;
}

const BLOCK = new RegExp(`[^\\s][^${BLOCK_BREAK}]*`, 'g');
const HAN = String.raw`\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}ー`;
const THAI = String.raw`\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}`;
const WORD = new RegExp(String.raw`([${HAN}]+)|([${THAI}]+)|\p{L}[^\s${HAN}${THAI}]*`, 'gu');

export function wordCount(text: string): number {
  let count = 0;
  for (let word; (word = WORD.exec(text));) {
    count += word[1] || word[2] ? wordsIn(word[0].length, scriptWithCode(word[1] ? 'Hani' : 'Thai')) : 1;
  }
  return count;
}

export function kindOf({ garbled, isLeftOver }: Finding): TextKind {
  return garbled ? 'garbled' : isLeftOver ? 'leftOver' : 'otherLanguage';
}

/** The language that a place counts towards. A quotation is part of its document, whatever its tag. */
export function languageAt(offset: number, { tags, standalone, language, isFromPath }: CheckedProse): string | null {
  const region: LanguageTag | undefined = tags[lastUpTo(offset, tags.length, (index) => tags[index].start)];
  if (!region || offset < region.start || offset > region.end) return null;
  const [tag] = region.languages;
  if (language === null || tag === language) return tag;
  // A header may spell the path's language in its own way, as `de_DE` in `de.po`.
  return !standalone || (isFromPath && parseTag(tag)?.language === parseTag(language)?.language) ? language : tag;
}

/** `findings` are in order. */
export function talliesOf(prose: CheckedProse, findings: readonly Finding[]): Map<string, Tally> {
  const counts = new Map<string, { tally: Tally; unreported: { text: string; words: number }[] }>();
  const countAt = (offset: number): ReturnType<typeof counts.get> => {
    const language = languageAt(offset, prose);
    if (language === null) return undefined;
    const words = { inLanguage: 0, leftOver: 0, otherLanguage: 0, garbled: 0 };
    if (!counts.has(language))
      counts.set(language, { tally: { language, words, strings: 0, empty: 0 }, unreported: [] });
    return counts.get(language);
  };

  let next = 0;
  for (const chunk of prose.chunks) {
    for (const { 0: text, index } of chunk.text.matchAll(BLOCK)) {
      const [start, words] = [chunk.start + index, wordCount(text)];
      const count = words > 0 && countAt(start);
      if (!count) continue;
      count.tally.words.inLanguage += words;
      if (prose.standalone) count.tally.strings++;
      while (next < findings.length && findings[next].end <= start) next++;
      if (!(findings[next]?.start < start + text.length)) count.unreported.push({ text, words });
    }
  }
  for (const start of prose.empty ?? []) {
    const count = countAt(start);
    if (count) count.tally.empty++;
  }

  const move = ({ words }: Tally, amount: number, kind?: TextKind): void => {
    words.inLanguage = Math.max(0, words.inLanguage - amount);
    if (kind) words[kind] += amount;
  };
  next = 0;
  for (const parts of clipEach(prose.chunks, findings)) {
    const finding = findings[next++];
    const count = countAt(finding.start);
    if (!count) continue;
    for (const { text } of parts) move(count.tally, wordCount(text), kindOf(finding));
    if (!finding.more) continue;
    // It does not say which strings it stands for, but the longest are the surest to be found.
    const others = count.unreported.sort((a, b) => b.words - a.words).splice(0, finding.more);
    for (const { words } of others) move(count.tally, words, kindOf(finding));
  }
  for (const { tally, unreported } of counts.values()) {
    // Beside left-overs, a copy that is too short to report is as likely to be untranslated as to be a name.
    const copies = tally.words.leftOver > 0 ? unreported.filter(({ text }) => prose.isCopy?.(onOneLine(text))) : [];
    for (const { words } of copies) move(tally, words);
  }
  return new Map([...counts].map(([language, { tally }]) => [language, tally]));
}

export function allWordsOf({ words }: Pick<Tally, 'words'>): number {
  return Object.values(words).reduce((sum, each) => sum + each);
}
