// The default model. It counts n-grams of letters; its released name is `sequences`.

import { parameters } from '../../base/parameters';
import { finish, PAUSE, type Task } from '../../base/task';
import type { Standings } from '../../gp/contest';
import { Break } from '../../text/breaks';
import { type Prose, type ProseChunk, trimSpan } from '../../text/prose';
import { fallBackOnNames } from '../../text/roles';
import { WordCounts } from '../../text/word-counts';
import { scan } from '../../text/word-scanner';
import { words } from '../../text/words';
import type { Candidate } from '../candidates';
import type { Analysis, Context, Model } from '../model';
import type { Contribution, Passage, Score, Share } from '../result';
import { matchOrUncertain, noText, rankLabels } from '../verdict';
import { type Evidence, EvidenceReader, hasOneWithWords } from './evidence';
import { findPassages, type Part } from './passages';
import type { Posterior } from './posterior';
import { priorsPreferring } from './priors';
import { Tally } from './tally';
import type { Trust } from './trust';
import { UNKNOWN, type Varieties } from './varieties';

/** In a text with more distinct words than this, the rarest cannot be among the heaviest. */
const MOST_WORDS_WEIGHED = 5000;

/** A second opinion on an analysis. `fits` has each passage's lead over an unknown language, in nats a position. */
export type Review = (analysis: Analysis, prose: Prose, fits: readonly number[]) => Analysis;

/** A passage, and what is kept of its posterior. */
interface Found extends Omit<Part, 'posterior'> {
  readonly passage: Passage;
  readonly size: number;
  readonly fit: number;
}

export class NgramModel implements Model {
  readonly name = 'sequences';

  private readonly passageReader: EvidenceReader;
  private readonly sentenceReader: EvidenceReader;

  constructor(
    readonly candidates: readonly Candidate[],
    readonly varieties: Varieties,
    trust: Trust = [],
    private readonly review: Review = (analysis) => analysis,
  ) {
    [this.passageReader, this.sentenceReader] = [0, 1].map(() => new EvidenceReader(varieties, trust));
  }

  analyse(prose: Prose, context?: Context): Analysis {
    return finish(this.analyseInSteps(prose, context));
  }

  *analyseInSteps(prose: Prose, { document, preferred }: Context = {}): Task<Analysis> {
    const { chunks, standalone = false } = prose;
    const priors = preferred?.size ? priorsPreferring(this.varieties.all, preferred) : undefined;
    const options = { keptBreak: standalone ? Break.block : Infinity, titlesCount: true, priors };
    const evidence = yield* this.passageReader.read(chunks, options, document);
    const count = evidence.segments.length;
    if (count === 0) return noText(this.name);
    const found: Found[] = [];
    for (const part of count > 1 ? findPassages(evidence, standalone) : []) {
      if (found.at(-1)?.from === part.from) found.pop();
      const { posterior, ...rest } = part;
      const passage = this.passageOf(chunks, evidence, part, posterior.standings());
      found.push({ ...rest, passage, size: posterior.tally.size, fit: fitOf(posterior) });
      yield PAUSE;
    }
    if (found.length > 1) {
      const analysis = { score: this.scoreOfParts(evidence, found), passages: found.map(({ passage }) => passage) };
      return this.review(
        analysis,
        prose,
        found.map(({ fit }) => fit),
      );
    }
    const posterior = evidence.posterior();
    const standings = posterior.standings();
    const passage = this.passageOf(
      chunks,
      evidence,
      { from: 0, to: count, label: posterior.winner(), posterior },
      standings,
    );
    const score = this.scoreOf(posterior, standings, [{ label: passage.label, share: 1 }], posterior.tally.letters);
    const unaided = priors && evidence.posteriorOf(posterior.tally, this.varieties.priors).best;
    const isDecided = unaided !== undefined && unaided !== posterior.best && score.label !== null;
    const told = isDecided ? { ...score, withoutPreference: this.candidates[unaided].label } : score;
    return this.review({ score: told, passages: [passage] }, prose, [fitOf(posterior)]);
  }

  /** For a caller that judges each sentence or phrase by itself. Given `scripts`, it leaves out those in any other. */
  readSentences(chunks: readonly ProseChunk[], document?: object, scripts?: ReadonlySet<number>): Task<Evidence> {
    return this.sentenceReader.read(chunks, { keptBreak: Break.word, titlesCount: false, scripts }, document);
  }

  weigh({ chunks }: Prose, label: string, rival: string | null): Contribution[] {
    const [own, other] = [label, rival].map((wanted) => this.candidates.findIndex((each) => each.label === wanted));
    const isAlone = hasOneWithWords(chunks);
    const byRole: WordCounts[] = [];
    let positions = 0;
    for (const { text } of chunks) {
      for (const part of scan(text)) {
        if (isAlone && part.sentences.length === 1) fallBackOnNames(part.text);
        for (let word = 0; word < words.count; word++)
          (byRole[words.flags[word]] ??= new WordCounts()).addWords(word, word + 1);
        positions += words.firstLetters[words.count] + words.count;
      }
    }
    const contributions = new Map<string, Contribution>();
    byRole.forEach((counted, role) => {
      const commonest = counted.entries().sort((a, b) => b[1] - a[1]);
      for (const [text, count] of commonest.slice(0, MOST_WORDS_WEIGHED)) {
        const word = finish(
          this.passageReader.read([{ start: 0, text }], { keptBreak: Infinity, titlesCount: false, role }),
        );
        const ratio = word.segments.length > 0 ? word.posterior().logLikelihoodRatio(own, other) : 0;
        const earlier = contributions.get(text) ?? { count: 0, weight: 0 };
        contributions.set(text, {
          text,
          count: earlier.count + count,
          weight: earlier.weight + (ratio * count) / positions,
        });
      }
    });
    return [...contributions.values()];
  }

  private labelOf(index: number): string | null {
    return index === UNKNOWN ? null : this.candidates[index].label;
  }

  private passageOf(chunks: readonly ProseChunk[], evidence: Evidence, part: Part, standings: Standings): Passage {
    const { start, end } = trimSpan(chunks, evidence.span(part.from, part.to));
    const nearest = part.label === UNKNOWN ? part.posterior.best : part.label;
    return {
      start,
      end,
      label: this.labelOf(part.label),
      mean: standings.leads[nearest],
      sd: standings.sds[nearest],
      probability: standings.probabilities[nearest],
      letters: part.posterior.tally.letters,
    };
  }

  /** Scraps of other languages leave a text its main one, and its figures are then those of the rest. */
  private scoreOfParts(evidence: Evidence, parts: readonly Found[]): Score {
    const sizes = new Map<number, number>();
    for (const { label, size } of parts) sizes.set(label, (sizes.get(label) ?? 0) + size);
    const allSize = parts.reduce((sum, { size }) => sum + size, 0);
    const ranked = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
    const shares = ranked.map((label) => ({ label: this.labelOf(label), share: sizes.get(label)! / allSize }));
    const [main] = ranked;
    const isMixed = main !== UNKNOWN && 1 - shares[0].share >= parameters.verdicts.leastMixedShare;
    const scored = parts.filter(({ label }) => isMixed || label === main);
    const whole = evidence.posteriorOf(new Tally(scored.flatMap(({ from, to }) => evidence.segments.slice(from, to))));
    const letters = parts.reduce((sum, { passage }) => sum + passage.letters, 0);
    const score = this.scoreOf(whole, whole.standings(), shares, letters);
    return isMixed ? { ...score, verdict: 'mixed', label: shares[0].label, script: whole.scriptOf(main) } : score;
  }

  private scoreOf(posterior: Posterior, standings: Standings, shares: readonly Share[], letters: number): Score {
    const { leastLetters, noDoubt } = parameters.verdicts;
    const { best, tally } = posterior;
    const labels = rankLabels(this.candidates, standings);
    const isKnown = shares[0].label !== null;
    const longEnough = tally.size >= leastLetters || (tally.letters > 1 && labels[0].probability >= noDoubt);
    return {
      verdict: isKnown ? matchOrUncertain(labels[0], longEnough && posterior.lead(best, UNKNOWN) > 0) : 'unknown',
      label: isKnown ? labels[0].label : null,
      script: isKnown ? posterior.scriptOf(best) : undefined,
      labels,
      shares,
      letters,
      model: this.name,
      noiseless: false,
    };
  }
}

/** The best label's lead over an unknown language, in nats for each position. */
function fitOf(posterior: Posterior): number {
  return posterior.mean(posterior.best) - posterior.mean(UNKNOWN);
}
