// Which languages are right where in a document, by its own tags and by what is expected of it.
import { disabledLines } from '../formats/directives';
import { parseTag } from '../languages/tags';
import { clipChunks, type LanguageTag, type Prose, type Span } from '../text/prose';
import type { Expectation } from './expected-language';

/** The spans to check, each with the languages that are right there. */
export function regionsOf(source: string, prose: Prose, { language, isFromPath }: Expectation): LanguageTag[] {
  const languages = language === null ? [] : [language];
  const tags = isFromPath && language ? withoutCopiedComment(prose, language) : prose.tags;
  const regions = [...tags, ...gapsBetween(tags, source.length).map((gap) => ({ ...gap, languages }))]
    .filter((region) => region.languages.length > 0)
    .sort((a, b) => a.start - b.start);
  return within(regions, gapsBetween(disabledLines(source), source.length));
}

/** A spell checker's language for a whole translation, if it is not the path's, came along from the original. */
function withoutCopiedComment({ tags, chunks }: Prose, language: string): readonly LanguageTag[] {
  const first = tags.findIndex(({ forSpelling }) => forSpelling);
  if (first < 0) return tags;
  const copied = tags[first].forSpelling!;
  const before = clipChunks(chunks, gapsBetween(tags.slice(0, first), tags[first].start));
  const isOwn = (tag: string): boolean => parseTag(tag)?.language === parseTag(language)?.language;
  if (copied.some(isOwn) || before.some(({ text }) => /\p{L}/u.test(text))) return tags;
  return tags.flatMap((tag) => {
    if (tag.forSpelling?.join() !== copied.join()) return tag;
    const languages = tag.languages.filter((each) => !copied.includes(each));
    return languages.length > 0 ? { ...tag, languages } : [];
  });
}

function gapsBetween(spans: readonly Span[], length: number): Span[] {
  return [...spans, { start: length }]
    .map(({ start }, index) => ({ start: spans[index - 1]?.end ?? 0, end: start }))
    .filter(({ start, end }) => end > start);
}

/** The parts of the regions that lie in the spans. Both are in order. */
function within(regions: readonly LanguageTag[], spans: readonly Span[]): LanguageTag[] {
  const parts: LanguageTag[] = [];
  for (let [one, other] = [0, 0]; one < regions.length && other < spans.length;) {
    const [region, span] = [regions[one], spans[other]];
    const [start, end] = [Math.max(region.start, span.start), Math.min(region.end, span.end)];
    if (end > start) parts.push({ start, end, languages: region.languages });
    if (region.end < span.end) one++;
    else other++;
  }
  return parts;
}
