import type { Standings } from '../../gp/contest';
import { type Prose, type ProseChunk, trimSpan } from '../../text/prose';
import { fallBackOnNames, scan } from '../../text/word-scanner';
import type { Candidate } from '../candidates';
import type { Analysis, Model } from '../model';
import type { Relatives } from '../relatives';
import type { Contribution, Passage, Score, Share } from '../result';
import { matchOrUncertain, noText, rankLabels } from '../verdict';
import { UNKNOWN } from './codes';
import type { Trust } from './noise';
import { LEAST_LETTERS, LEAST_MIXED_SHARE, NAME_SILENCE, NO_DOUBT } from './parameters';
import { Evidence } from './score/evidence';
import type { Placement } from './score/layout';
import { PassageFinder } from './score/passages';
import type { Tally } from './score/tally';
import { WordCounts } from './train/word-counts';

/** In a text with more distinct words than this, the rarest cannot be among the heaviest. */
const MOST_WORDS_WEIGHED = 5000;

/** A passage, its label's index, and its segments. */
interface Part {
  readonly passage: Passage;
  readonly label: number;
  readonly from: number;
  readonly to: number;
  readonly size: number;
  readonly fit: number;
}

export class SequencesModel implements Model {
  readonly name = 'sequences';
  /** For a caller that judges each sentence by itself. */
  readonly evidence: Evidence;

  private readonly joined: Evidence;
  private readonly finder: PassageFinder;

  constructor(
    readonly candidates: readonly Candidate[],
    readonly placement: Placement,
    trust: Trust = [],
    private readonly relatives?: Relatives,
  ) {
    this.evidence = new Evidence(placement, trust, false);
    this.joined = new Evidence(placement, trust, true);
    this.finder = new PassageFinder(this.joined, placement);
  }

  analyse(prose: Prose, document?: object): Analysis {
    const { chunks, standalone = false } = prose;
    const { count } = this.joined.read(chunks, document);
    if (count === 0) return noText(this.name);
    const parts = count === 1 ? [] : this.partsOf(chunks, standalone);
    if (parts.length > 1) {
      const analysis = { score: this.scoreOfParts(parts), passages: parts.map(({ passage }) => passage) };
      return (
        this.relatives?.review(
          analysis,
          prose,
          parts.map(({ fit }) => fit),
        ) ?? analysis
      );
    }
    const whole = this.joined.tally(0, count);
    const contest = whole.contest();
    const passage = this.passageOf(chunks, 0, count, whole.winner(), whole, contest);
    const shares = [{ label: passage.label, share: 1 }];
    const analysis = { score: this.scoreOf(whole, contest, shares, whole.letters), passages: [passage] };
    return this.relatives?.review(analysis, prose, [fitOf(whole)]) ?? analysis;
  }

  weigh({ chunks }: Prose, label: string, rival: string | null): Contribution[] {
    const [own, other] = [label, rival].map((wanted) => this.candidates.findIndex((each) => each.label === wanted));
    const byRole: WordCounts[] = [];
    let positions = 0;
    for (const { text } of chunks) {
      const words = scan(text);
      if (chunks.length === 1 && words.segmentCount === 1) fallBackOnNames();
      for (let word = 0; word < words.wordCount; word++)
        (byRole[words.roles[word]] ??= new WordCounts()).addWords(words, word, word + 1);
      positions += words.unitCount;
    }
    const contributions = new Map<string, Contribution>();
    byRole.forEach((counted, role) => {
      for (const [text, count] of [...counted.entries()].sort((a, b) => b[1] - a[1]).slice(0, MOST_WORDS_WEIGHED)) {
        const evidence = this.joined.readWord(text, role);
        const weight = (evidence.tally(0, evidence.count).evidenceFor(own, other) * count) / positions;
        const earlier = contributions.get(text) ?? { count: 0, weight: 0 };
        contributions.set(text, { text, count: earlier.count + count, weight: earlier.weight + weight });
      }
    });
    return [...contributions.values()];
  }

  labelOf(index: number): string | null {
    return index === UNKNOWN ? null : this.candidates[index].label;
  }

  private partsOf(chunks: readonly ProseChunk[], standalone: boolean): Part[] {
    const parts: Part[] = [];
    this.finder.find(standalone, (from, to, label, tally) => {
      if (parts.at(-1)?.from === from) parts.pop();
      const passage = this.passageOf(chunks, from, to, label, tally, tally.contest());
      parts.push({ passage, label, from, to, size: tally.size, fit: fitOf(tally) });
    });
    return parts;
  }

  private passageOf(
    chunks: readonly ProseChunk[],
    from: number,
    to: number,
    label: number,
    tally: Tally,
    contest: Standings,
  ): Passage {
    const { start, end } = trimSpan(chunks, this.joined.span(from, to));
    const nearest = label === UNKNOWN ? tally.best() : label;
    return {
      start,
      end,
      label: this.labelOf(label),
      mean: contest.leads[nearest],
      sd: contest.sds[nearest],
      probability: contest.probabilities[nearest],
      letters: tally.letters,
    };
  }

  /** Scraps of other languages leave a text its main one, and its figures are then those of the rest. */
  private scoreOfParts(parts: readonly Part[]): Score {
    const sizes = new Map<number, number>();
    for (const { label, size } of parts) sizes.set(label, (sizes.get(label) ?? 0) + size);
    const allSize = parts.reduce((sum, { size }) => sum + size, 0);
    const ranked = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
    const shares = ranked.map((label) => ({ label: this.labelOf(label), share: sizes.get(label)! / allSize }));
    const [main] = ranked;
    const isMixed = main !== UNKNOWN && 1 - shares[0].share >= LEAST_MIXED_SHARE;
    const { joined } = this;
    const [first, ...rest] = isMixed ? [{ from: 0, to: joined.count }] : parts.filter(({ label }) => label === main);
    const whole = joined.tally(first.from, first.to);
    for (const { from, to } of rest) joined.addTo(whole, from, to);
    const letters = parts.reduce((sum, { passage }) => sum + passage.letters, 0);
    const score = this.scoreOf(whole, whole.contest(), shares, letters);
    return isMixed ? { ...score, verdict: 'mixed', label: shares[0].label, script: whole.scriptOf(main) } : score;
  }

  private scoreOf(tally: Tally, contest: Standings, shares: readonly Share[], letters: number): Score {
    const labels = rankLabels(this.candidates, contest);
    const isKnown = shares[0].label !== null;
    const longEnough = tally.size >= LEAST_LETTERS || (tally.letters > 1 && labels[0].probability >= NO_DOUBT);
    return {
      verdict: isKnown ? matchOrUncertain(labels[0], longEnough && tally.lead(tally.best(), UNKNOWN) > 0) : 'unknown',
      label: isKnown ? labels[0].label : null,
      script: isKnown ? tally.scriptOf(tally.best()) : undefined,
      labels,
      shares,
      letters,
      model: this.name,
      noiseless: false,
    };
  }
}

/** The best label's lead over an unknown language, in nats for each position. Names hardly count as positions. */
function fitOf(tally: Tally): number {
  return (tally.mean(tally.best()) - tally.mean(UNKNOWN)) / (1 - (NAME_SILENCE * tally.names) / tally.words);
}
