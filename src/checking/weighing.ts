// All that the check asks of the model: a text in stretches, and how each language fits one.
import { finish, type Task } from '../base/task';
import { baseLanguageOf } from '../languages/labels';
import { builtInLanguagesFor, parseTag } from '../languages/tags';
import { candidatesNamed } from '../scoring/candidates';
import type { Lineup } from '../scoring/lineup';
import type { Evidence } from '../scoring/ngrams/evidence';
import type { NgramModel } from '../scoring/ngrams/model';
import type { Posterior } from '../scoring/ngrams/posterior';
import { type Priors, priorsExpecting } from '../scoring/ngrams/priors';
import { UNKNOWN } from '../scoring/ngrams/varieties';
import { Break } from '../text/breaks';
import { onOneLine, type ProseChunk, type Span } from '../text/prose';
import { scriptWithCode, wordsIn } from '../text/scripts';

export { UNKNOWN };

/** From the largest to the smallest. A line also ends at a colon, or where the script changes. */
const BREAK_BEFORE = { block: Break.block, sentence: Break.sentence, line: Break.line, phrase: Break.word };
const UNITS = Object.keys(BREAK_BEFORE) as Unit[];

export type Unit = keyof typeof BREAK_BEFORE;

/** A span, and the chunk that it lies in. */
export interface ChunkSpan extends Span {
  readonly chunk: ProseChunk;
}

/** A range of the model's segments. */
export interface Stretch extends ChunkSpan {
  readonly evidence: Evidence;
  readonly unit: Unit;
  readonly from: number;
  readonly to: number;
}

/** Labels are indices, or UNKNOWN for an unknown language. */
export interface Weight extends Pick<Posterior, 'lead' | 'mean' | 'scriptOf' | 'scriptLead' | 'shareForeignTo'> {
  readonly best: number;
  /** That, or UNKNOWN if the text fits it badly. */
  readonly winner: number;
  /** How many words there are that are no names, terms or filler. */
  readonly words: number;
  readonly names: number;
}

/** Prose as it is quoted, and as it is kept when accepted. */
export function textOf({ start, end, chunk }: ChunkSpan): string {
  return onOneLine(chunk.text.slice(start - chunk.start, end - chunk.start));
}

const weighers = new WeakMap<NgramModel, Weigher>();

/**
 * Stray text can be in any language, so all the built-in ones compete. But a label of the user's own, such as a
 * dialect, could lose to its built-in neighbour: it keeps the chosen candidates, if they cover what is expected.
 */
export function* weigherFor(lineup: Lineup, expected: readonly string[]): Task<Weigher> {
  const own = lineup.corpora.map(({ label }) => label);
  const chosen = [...lineup.languages, ...own.map((label) => baseLanguageOf(label, own))];
  const isOwn = (language: string): boolean =>
    own.some((label) => isSame(label, language) && !baseLanguageOf(label, own));
  const isCovered = (language: string): boolean =>
    isOwn(language) || builtInLanguagesFor(language).every((code) => chosen.includes(code));
  const keepsCandidates = expected.some(isOwn) && expected.every(isCovered);
  const model = yield* (keepsCandidates ? lineup : lineup.withAllLanguages()).ngrams();
  if (!weighers.has(model)) weighers.set(model, new Weigher(model));
  return weighers.get(model)!;
}

export class Weigher {
  /** The candidates' labels. */
  readonly names: readonly string[];
  private readonly labelsByLanguage = new Map<string, readonly number[]>();

  constructor(private readonly model: NgramModel) {
    this.names = model.candidates.map(({ label }) => label);
  }

  /** The labels that count as a language: the one of that name, and any variety of it that knows the tag's script. */
  labelsOf(language: string): readonly number[] {
    const known = this.labelsByLanguage.get(language);
    if (known) return known;
    const { candidates } = this.model;
    const { script } = parseTag(language) ?? {};
    const labels = [...candidatesNamed(candidates, [language])].filter((index) => {
      const { label, builtIn } = candidates[index];
      const lacksScript =
        script && builtIn?.scripts.every((each) => scriptWithCode(each.script) !== scriptWithCode(script));
      return isSame(label, language) || !lacksScript;
    });
    this.labelsByLanguage.set(language, labels);
    return labels;
  }

  /** For text that should be in these languages. One that is typed in Latin letters is not, unless its tag says so. */
  priorsFor(languages: readonly string[]): Priors {
    const inOwnScript = languages.filter((language) => parseTag(language)?.script !== 'Latn');
    const labelsOf = (some: readonly string[]): number[] => some.flatMap((language) => this.labelsOf(language));
    return priorsExpecting(this.model.varieties.all, labelsOf(languages), labelsOf(inOwnScript));
  }

  /** The blocks of a text. */
  *read(chunks: readonly ProseChunk[], document?: object): Task<Stretch[]> {
    const evidence = yield* this.model.readSentences(chunks, document);
    let index = 0;
    return split({ evidence, from: 0, to: evidence.segments.length }, 'block', (start) => {
      while (chunks[index].start + chunks[index].text.length <= start) index++;
      return chunks[index];
    });
  }

  /** All of a text that lies in no document. Undefined if it has no words. */
  readOne(text: string): Segments | undefined {
    const evidence = finish(this.model.readSentences([{ start: 0, text }]));
    return evidence.segments.length > 0 ? { evidence, from: 0, to: evidence.segments.length } : undefined;
  }
}

/** The largest units of which a stretch has several. */
export function partsOf(stretch: Stretch): Stretch[] {
  for (const smaller of stretch.to - stretch.from > 1 ? UNITS.slice(UNITS.indexOf(stretch.unit) + 1) : []) {
    const parts = split(stretch, smaller, () => stretch.chunk);
    if (parts.length > 1) return parts;
  }
  return [];
}

type Segments = Pick<Stretch, 'evidence' | 'from' | 'to'>;

export function weigh({ evidence, from, to }: Segments, priors?: Priors): Weight {
  const posterior = evidence.posterior(from, to, priors);
  const { best } = posterior;
  const { letters, words, names } = posterior.tally;
  // Where words are not spaced, the model's are whole clauses.
  const unspaced = wordsIn(letters, scriptWithCode(posterior.scriptOf(best)));
  return {
    best,
    winner: posterior.winner(),
    names,
    words: Math.max(words, unspaced) - names,
    mean: (label) => posterior.mean(label),
    shareForeignTo: (labels) => posterior.shareForeignTo(labels),
    scriptOf: (label) => posterior.scriptOf(label),
    lead: (label, rival) => posterior.lead(label, rival),
    scriptLead: (label, script) => posterior.scriptLead(label, script),
  };
}

function split({ evidence, ...whole }: Segments, unit: Unit, chunkAt: (offset: number) => ProseChunk): Stretch[] {
  const stretches: Stretch[] = [];
  for (let from = whole.from, to = from + 1; from < whole.to; from = to++) {
    while (to < whole.to && evidence.segments[to].breakBefore < BREAK_BEFORE[unit]) to++;
    const { start, end } = evidence.span(from, to);
    stretches.push({ start, end, chunk: chunkAt(start), evidence, unit, from, to });
  }
  return stretches;
}

function isSame(label: string, other: string): boolean {
  return label.toLowerCase() === other.toLowerCase();
}
