// A relative is not a match. Italian fits a Latin label better than it fits nothing at all, but the built-in languages
// that are off still know what Italian looks like. They are asked when a text's fit leaves doubt.

import { parameters } from '../base/parameters';
import { finish } from '../base/task';
import type { Corpus } from '../corpus/corpora';
import { baseLanguageOf } from '../languages/labels';
import { clipChunks, plainProse, type Prose, type ProseChunk, type Span } from '../text/prose';
import type { Candidate } from './candidates';
import { glanceAt } from './held-out';
import type { Analysis } from './model';
import type { NgramModel } from './ngrams/model';
import { UNKNOWN } from './ngrams/varieties';
import type { Passage } from './result';

/** A long text is judged by so many excerpts of so many characters. */
const EXCERPTS = 8;
const EXCERPT_CHARACTERS = 250;

interface Reading {
  readonly code: string;
  readonly probability: number;
}

/** The built-in languages that each corpus reads as. */
const homes = new WeakMap<Corpus, readonly string[]>();

export class Relatives {
  private spokenFor?: readonly number[];

  /** `scripts` are the candidates'. `everyLanguage` has all the built-in languages, labelled by their codes. */
  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly scripts: ReadonlySet<number>,
    private readonly everyLanguage: () => NgramModel,
  ) {}

  /**
   * Takes a label's passages from it if they read as a language that is off, and says what an unknown text reads as.
   * `fits` has each passage's lead over an unknown language, in nats for each position.
   */
  review(analysis: Analysis, prose: Prose, fits: readonly number[]): Analysis {
    const { score, passages } = analysis;
    const readings = new Map<string | null, Reading>();
    for (const { label } of score.shares) {
      if (label === null ? score.verdict !== 'unknown' : !leavesDoubt(label, passages, fits)) continue;
      const own = passages.filter((passage) => passage.label === label);
      const reading = this.readAsOther(clipChunks(prose.chunks, excerptsOf(own)), label !== null);
      if (reading) readings.set(label, reading);
    }
    return readings.size === 0 ? analysis : withUnknown(analysis, readings, prose.standalone);
  }

  /** The built-in language that the excerpts read as, if it clearly leads all that the candidates speak for. */
  private readAsOther(excerpts: readonly ProseChunk[], isKnown: boolean): Reading | undefined {
    const model = this.everyLanguage();
    const spokenFor = (this.spokenFor ??= this.findSpokenFor(model.candidates));
    // A relative is in a candidate's script, so a word quoted in another is not worth loading its table for.
    const evidence = finish(model.readSentences(excerpts, undefined, isKnown ? this.scripts : undefined));
    if (evidence.segments.length === 0) return undefined;
    const posterior = evidence.posterior();
    const best = posterior.winner();
    const isClose = (language: number): boolean => posterior.lead(best, language) < parameters.relatives.relativeLead;
    if (best === UNKNOWN || spokenFor.some(isClose)) return undefined;
    return { code: model.candidates[best].label, probability: posterior.standings().probabilities[best] };
  }

  /** Indices among all the languages. */
  private findSpokenFor(languages: readonly Candidate[]): number[] {
    const codes = new Set(this.candidates.flatMap((each) => this.languagesOf(each)));
    return [...languages.keys()].filter((index) => codes.has(languages[index].label));
  }

  /** An author or a dialect speaks for the built-in language that it is written in, and so cannot lose to it. */
  private languagesOf({ builtIn, corpora }: Candidate): string[] {
    const labels = this.candidates.map(({ label }) => label);
    const named = corpora.flatMap(({ label }) => baseLanguageOf(label, labels) ?? []);
    return [...(builtIn ? [builtIn.code] : []), ...named, ...corpora.flatMap((corpus) => this.homesOf(corpus))];
  }

  private homesOf(corpus: Corpus): readonly string[] {
    let found = homes.get(corpus);
    if (!found) {
      const { labels, shares } = this.everyLanguage().analyse(plainProse(glanceAt(corpus).join('\n'))).score;
      const parts = shares.filter(({ share }) => share >= parameters.relatives.leastHomeShare);
      found = [...labels.slice(0, 1), ...parts].flatMap(({ label }) => label ?? []);
      homes.set(corpus, found);
    }
    return found;
  }
}

/** In a short text only a distant relative could be shown to lead, and that would fit far worse. */
function leavesDoubt(label: string, passages: readonly Passage[], fits: readonly number[]): boolean {
  let [letters, sum] = [0, 0];
  for (let at = 0; at < passages.length; at++) {
    if (passages[at].label !== label) continue;
    letters += passages[at].letters;
    sum += passages[at].letters * fits[at];
  }
  return sum / letters < parameters.relatives.sureFit - parameters.relatives.doubtSd / Math.sqrt(letters);
}

/** The spans whole, or else evenly spaced parts of them. */
function excerptsOf(spans: readonly Span[]): readonly Span[] {
  const step = spans.reduce((sum, { start, end }) => sum + end - start, 0) / EXCERPTS;
  if (step <= EXCERPT_CHARACTERS) return spans;
  const excerpts: Span[] = [];
  let passed = 0;
  for (const { start, end } of spans) {
    for (let from = Math.floor(passed / step) * step - passed; from < end - start; from += step) {
      const [first, last] = [Math.max(from, 0), Math.min(from + EXCERPT_CHARACTERS, end - start)].map(Math.floor);
      if (first < last) excerpts.push({ start: start + first, end: start + last });
    }
    passed += end - start;
  }
  return excerpts;
}

/** The analysis with the passages of these labels made unknown. */
function withUnknown(
  { score, passages }: Analysis,
  readings: ReadonlyMap<string | null, Reading>,
  standalone = false,
): Analysis {
  const isLost = ({ label }: { label: string | null }): boolean => label === null || readings.has(label);
  const joined: Passage[] = [];
  for (const passage of passages) {
    const before = joined.at(-1);
    if (!isLost(passage)) joined.push(passage);
    else if (before?.label !== null || standalone) joined.push({ ...passage, label: null });
    else {
      const figures = before.letters >= passage.letters ? before : passage;
      const letters = before.letters + passage.letters;
      joined[joined.length - 1] = { ...figures, start: before.start, end: passage.end, label: null, letters };
    }
  }
  const lost = score.shares.filter(isLost);
  const kept = score.shares.filter((each) => !isLost(each));
  const unknown = { label: null, share: kept.length === 0 ? 1 : lost.reduce((sum, { share }) => sum + share, 0) };
  const shares = [unknown, ...kept].sort((a, b) => b.share - a.share);
  if (shares[0] !== unknown) return { score: { ...score, shares }, passages: joined };
  const reading = readings.get(lost[0].label);
  const readsAs = reading && reading.probability > 0.5 ? reading.code : undefined;
  return {
    score: {
      ...score,
      verdict: 'unknown',
      label: null,
      script: undefined,
      withoutPreference: undefined,
      readsAs,
      shares,
    },
    passages: joined,
  };
}
