// What becomes of a document's wrong passages: each is accepted, only counted, or reported, alone or with the rest.
import { addToList, lastUpTo } from '../base/arrays';
import { counted } from '../base/phrasing';
import type { Span } from '../text/prose';
import type { Expectation } from './expected-language';
import type { Check, Finding } from './findings';
import { withGarbledFolded } from './garbled';
import { wholePercent } from './summary-table';
import { allWordsOf, type CheckedProse, languageAt, talliesOf, type Tally, wordCount } from './tally';
import { acceptedAmong } from './terms';

/** A document's tally in one language, with what became of its passages. */
export interface Backlog extends Tally {
  /** Whether the language is that of a path or a tag, not of a setting. */
  readonly isLocale: boolean;
  /** If the language is not built in, nothing says that the text which is not reported is in it. */
  readonly isKnown: boolean;
  /** Places in the list of findings. */
  readonly findings: readonly number[];
  readonly accepted: number;
  /** How many passages are not reported because their strings are marked as untranslated. */
  readonly unfinished: number;
}

type Fate = 'meant' | 'accepted' | 'unfinished' | 'reported';

/** A document with more passages than this in one language, which are most of it, is one finding. */
const MOST_LISTED_APART = 10;

/** `passages` are in order, and `meant` are those of them that are accepted in all files. */
export function sortOut(
  prose: CheckedProse,
  expectation: Expectation,
  passages: readonly Finding[] = [],
  meant: ReadonlySet<Finding> = new Set(),
  isKnown: (language: string) => boolean = () => true,
): Omit<Check, 'gap'> {
  const accepted = acceptedAmong(passages, expectation.accepted ?? [], prose.chunks);
  const unfinished = (expectation.countsUnfinished && prose.unfinished) || [];
  const fateOf = (passage: Finding): Fate => {
    if (meant.has(passage)) return 'meant';
    if (accepted.has(passage)) return 'accepted';
    return liesIn(unfinished, passage) ? 'unfinished' : 'reported';
  };
  const byLanguage = new Map<string | null, Finding[]>();
  for (const passage of passages) addToList(byLanguage, languageAt(passage.start, prose), passage);
  const withFate = (some: readonly Finding[], ...fates: Fate[]): Finding[] =>
    some.filter((passage) => fates.includes(fateOf(passage)));

  // A baseline of accepted findings is still work to do, so only what is accepted everywhere counts as right.
  const wrong = passages.filter((passage) => !meant.has(passage));
  const tallies = talliesOf(prose, wrong);
  const findings = [...byLanguage]
    .flatMap(([language, some]) => {
      const [reported, tally] = [withFate(some, 'reported'), tallies.get(language!)];
      const listed = withGarbledFolded(reported, prose, tally?.strings);
      return prose.standalone || !tally ? listed : folded(listed, withFate(some, 'accepted'), allWordsOf(tally));
    })
    .sort((a, b) => a.start - b.start);
  const places = new Map<string | null, number[]>();
  findings.forEach(({ start }, place) => addToList(places, languageAt(start, prose), place));

  const backlogs = [...tallies].flatMap(([language, tally]): Backlog[] => {
    const own = byLanguage.get(language) ?? [];
    if (!isKnown(language) && !prose.isCopy && own.length === 0) return [];
    return [
      {
        ...tally,
        isLocale: !!expectation.isFromPath || language !== expectation.language,
        isKnown: isKnown(language),
        findings: places.get(language) ?? [],
        accepted: withFate(own, 'meant', 'accepted').length,
        unfinished: withFate(own, 'unfinished').length,
      },
    ];
  });
  return {
    findings,
    total: findings.length,
    accepted: withFate(passages, 'accepted').map(({ text }) => text),
    ...(backlogs.length > 0 && { backlogs }),
  };
}

/** Each passage by itself, as it is accepted and declared. */
export function passagesOf(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((finding) => finding.passages ?? finding).sort((a, b) => a.start - b.start);
}

/** The check with at most so many findings, and as many passages in each. */
export function shortenedCheck(check: Check, most: number): Check {
  const shorten = (each: Finding): Finding =>
    each.passages ? { ...each, passages: each.passages.slice(0, most) } : each;
  return { ...check, findings: check.findings.slice(0, most).map(shorten) };
}

/** Text that is accepted as meant is just what needs declaring. */
export function withNothingAccepted(expectation: Expectation): Expectation {
  return { ...expectation, accepted: [], acceptedEverywhere: [] };
}

/** Accepted passages add to the share that is told, but a few new ones among them are listed apart. */
function folded(reported: readonly Finding[], accepted: readonly Finding[], allWords: number): readonly Finding[] {
  // Garbled passages are in no language.
  const languageOf = ({ garbled, found }: Finding): string | null | undefined => (garbled ? undefined : found);
  const shareOf = (some: readonly Finding[]): number =>
    Math.min(1, some.reduce((sum, { text }) => sum + wordCount(text), 0) / allWords);
  const groups = new Map<string | null | undefined, Finding[]>();
  for (const passage of reported) addToList(groups, languageOf(passage), passage);
  for (const [found, passages] of groups) {
    if (found === undefined || passages.length <= MOST_LISTED_APART || shareOf(passages) <= 0.5) continue;
    const [first] = passages;
    const share = shareOf([...passages, ...accepted.filter((passage) => languageOf(passage) === found)]);
    const state = first.isLeftOver ? 'untranslated' : 'in another language';
    const lead = `${wholePercent(share)} of this document is ${state} (${counted(passages.length, 'passage')}).`;
    const whole = { ...first, message: `${lead} ${first.message}`, share, more: passages.length - 1, passages };
    return [whole, ...reported.filter((passage) => languageOf(passage) !== found)];
  }
  return reported;
}

function liesIn(spans: readonly Span[], { start }: Span): boolean {
  const span: Span | undefined = spans[lastUpTo(start, spans.length, (index) => spans[index].start)];
  return !!span && span.start <= start && start < span.end;
}
