// Finds accepted texts and terms in prose. They only ever take findings away: the findings that stay keep their place
// and their text, so accepting a term for all files undoes nothing that is accepted in one.
import type { Task } from '../base/task';
import { clipEach, FILLER, onOneLine, type ProseChunk, type Span } from '../text/prose';
import type { Finding } from './findings';
import type { CheckedProse } from './tally';

/** What `onOneLine` keeps as one character. */
const UNIT = new RegExp(`\\s[\\s${FILLER}]*|[^${FILLER}]`, 'g');
/** In the other scripts, a word may end anywhere, or be followed by a particle. */
const IN_WORD = /^(?![\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Khmr}\p{sc=Laoo}])[\p{L}\p{M}]/u;

/** The findings that are nothing but terms, or that would be none without them. */
export function* owedToTerms(
  findings: readonly Finding[],
  terms: readonly string[],
  { chunks, isCopy }: CheckedProse,
  straysIn: (chunks: readonly ProseChunk[]) => Task<readonly Span[]>,
): Task<Set<Finding>> {
  const owed = new Set<Finding>();
  if (terms.length === 0) return owed;
  const wanted = asTerms(terms);
  const doubtful: Finding[] = [];
  const rests: ProseChunk[] = [];
  let index = 0;
  for (const parts of clipEach(chunks, findings)) {
    const finding = findings[index++];
    const text = inLowerCase(finding.text);
    const held = wanted.filter((term) => text.includes(term));
    if (held.length === 0) continue;
    const rest = parts.map(({ start, text }) => ({ start, text: withoutTerms(text, held) }));
    if (held.includes(text) || !hasLetters(rest)) owed.add(finding);
    // What is left of a copy is still untranslated, however little of it there is.
    else if (!finding.garbled && !isCopy?.(finding.text) && rest.some(({ text }, at) => text !== parts[at].text)) {
      doubtful.push(finding);
      rests.push(...rest);
    }
  }
  if (doubtful.length === 0) return owed;
  const strays = yield* straysIn(overlaid(chunks, rests));
  let next = 0;
  for (const finding of doubtful) {
    while (next < strays.length && strays[next].end <= finding.start) next++;
    if (next === strays.length || strays[next].start >= finding.end) owed.add(finding);
  }
  return owed;
}

/**
 * The findings that are accepted in their file. Another release may have cut the same prose into other findings, so an
 * entry that is no finding now accepts whatever lies within it.
 */
export function acceptedAmong(
  findings: readonly Finding[],
  entries: readonly string[],
  chunks: readonly ProseChunk[],
): Set<Finding> {
  const [listed, present] = [new Set(entries), new Set(findings.map(({ text }) => text))];
  const accepted = new Set(findings.filter(({ text }) => listed.has(text)));
  const stale = asTerms(entries.filter((entry) => !present.has(entry)));
  if (stale.length === 0 || accepted.size === findings.length) return accepted;
  const rest = chunks.map(({ start, text }) => {
    const line = inLowerCase(onOneLine(text));
    const held = stale.filter((entry) => line.includes(entry));
    return { start, text: held.length > 0 ? withoutTerms(text, held) : text };
  });
  let index = 0;
  for (const parts of clipEach(rest, findings)) {
    const finding = findings[index++];
    if (!hasLetters(parts)) accepted.add(finding);
  }
  return accepted;
}

function hasLetters(chunks: readonly ProseChunk[]): boolean {
  return chunks.some(({ text }) => /\p{L}/u.test(text));
}

function asTerms(texts: readonly string[]): string[] {
  return texts.map((text) => inLowerCase(onOneLine(text))).filter(Boolean);
}

/** Letter by letter, so that nothing moves. */
function inLowerCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

/** Blanks each term where it stands as whole words, in any case and however it is wrapped. */
function withoutTerms(prose: string, terms: readonly string[]): string {
  const units = [...prose.matchAll(UNIT)];
  const line = inLowerCase(units.map(([unit]) => (/\s/.test(unit) ? ' ' : unit)).join(''));
  const isInsideWord = (at: number): boolean => IN_WORD.test(line[at - 1] ?? '') && IN_WORD.test(line[at] ?? '');
  const characters = prose.split('');
  for (const term of terms) {
    for (let at = line.indexOf(term); at >= 0; at = line.indexOf(term, at + 1)) {
      const end = at + term.length;
      if (!isInsideWord(at) && !isInsideWord(end)) characters.fill(' ', units[at].index, units[end - 1].index + 1);
    }
  }
  return characters.join('');
}

/** The chunks with some parts replaced by others of the same length, which are in order. */
function overlaid(chunks: readonly ProseChunk[], parts: readonly ProseChunk[]): ProseChunk[] {
  let next = 0;
  return chunks.map(({ start, text: old }) => {
    let text = '';
    for (; next < parts.length && parts[next].start < start + old.length; next++) {
      text += old.slice(text.length, parts[next].start - start) + parts[next].text;
    }
    return { start, text: text + old.slice(text.length) };
  });
}
