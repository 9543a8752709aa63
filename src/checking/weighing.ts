// All that the check asks of the model: a text in stretches, and how each language fits one.
import type { Task } from '../base/task';
import { baseLanguageOf } from '../languages/labels';
import { builtInLanguagesFor, parseTag } from '../languages/tags';
import type { Lineup } from '../scoring/lineup';
import { UNKNOWN } from '../scoring/sequences/codes';
import type { Evidence } from '../scoring/sequences/score/evidence';
import type { Tally } from '../scoring/sequences/score/tally';
import type { SequencesModel } from '../scoring/sequences/sequences-model';
import { BREAK } from '../text/codes';
import { onOneLine, type ProseChunk, type Span } from '../text/prose';
import { scriptWithCode, wordsIn } from '../text/scripts';

export { UNKNOWN };

/** From the largest to the smallest. A line also ends at a colon, or where the script changes. */
const BREAK_BEFORE = { block: BREAK.block, sentence: BREAK.sentence, line: BREAK.soft, phrase: BREAK.word };
const UNITS = Object.keys(BREAK_BEFORE) as Unit[];

export type Unit = keyof typeof BREAK_BEFORE;

/** A span, and the chunk that it lies in. */
export interface ChunkSpan extends Span {
  readonly chunk: ProseChunk;
}

/** A range of the model's segments. */
export interface Stretch extends ChunkSpan {
  readonly unit: Unit;
  readonly from: number;
  readonly to: number;
}

/** Labels are indices, or UNKNOWN for an unknown language. */
export interface Weight extends Pick<Tally, 'lead' | 'scriptOf' | 'scriptLead'> {
  readonly best: number;
  /** How many words there are that are no names, terms or filler. */
  readonly words: number;
  readonly names: number;
}

/** Prose as it is quoted, and as it is kept when accepted. */
export function textOf({ start, end, chunk }: ChunkSpan): string {
  return onOneLine(chunk.text.slice(start - chunk.start, end - chunk.start));
}

/** Shorter words, on average, are the symbols of a formula. */
const LEAST_WORD_SIZE = 3;

const weighers = new WeakMap<SequencesModel, Weigher>();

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
  const model = yield* (keepsCandidates ? lineup : lineup.withAllLanguages()).sequences();
  if (!weighers.has(model)) weighers.set(model, new Weigher(model));
  return weighers.get(model)!;
}

export class Weigher {
  /** The candidates' labels. */
  readonly names: readonly string[];
  private readonly evidence: Evidence;
  private readonly labelsByLanguage = new Map<string, readonly number[]>();

  constructor(private readonly model: SequencesModel) {
    this.names = model.candidates.map(({ label }) => label);
    this.evidence = model.evidence;
  }

  /** The labels that count as a language: the one of that name, and any variety of it that knows the tag's script. */
  labelsOf(language: string): readonly number[] {
    const known = this.labelsByLanguage.get(language);
    if (known) return known;
    const { candidates } = this.model;
    const own = candidates.flatMap(({ corpora }) => corpora.map(({ label }) => label));
    const codes = own.includes(language) && !baseLanguageOf(language, own) ? [] : builtInLanguagesFor(language);
    const { script } = parseTag(language) ?? {};
    const labels = [...candidates.keys()].filter((index) => {
      const { label, builtIn } = candidates[index];
      const lacksScript =
        script && builtIn?.scripts.every((each) => scriptWithCode(each.script) !== scriptWithCode(script));
      if (isSame(label, language)) return true;
      return codes.includes(builtIn?.code ?? baseLanguageOf(label, own) ?? '') && !lacksScript;
    });
    this.labelsByLanguage.set(language, labels);
    return labels;
  }

  /** The blocks of a text. They can be weighed until the model reads another. */
  read(chunks: readonly ProseChunk[], document?: object): Stretch[] {
    let index = 0;
    return this.split(0, this.evidence.read(chunks, document).count, 'block', (start) => {
      while (chunks[index].start + chunks[index].text.length <= start) index++;
      return chunks[index];
    });
  }

  /** The largest units of which a stretch has several. */
  partsOf({ unit, from, to, chunk }: Stretch): Stretch[] {
    for (const smaller of to - from > 1 ? UNITS.slice(UNITS.indexOf(unit) + 1) : []) {
      const parts = this.split(from, to, smaller, () => chunk);
      if (parts.length > 1) return parts;
    }
    return [];
  }

  /** Good until the next call. */
  weigh({ from, to }: Pick<Stretch, 'from' | 'to'>): Weight {
    const tally = this.evidence.tally(from, to);
    const best = tally.best();
    // Where words are not spaced, the model's are whole clauses.
    const unspaced = wordsIn(tally.letters, scriptWithCode(tally.scriptOf(best)));
    return {
      best,
      names: tally.names,
      words: Math.min(Math.max(tally.words, unspaced) - tally.names, tally.size / LEAST_WORD_SIZE),
      scriptOf: (label) => tally.scriptOf(label),
      lead: (label, rival) => tally.lead(label, rival),
      scriptLead: (label, script) => tally.scriptLead(label, script),
    };
  }

  private split(start: number, end: number, unit: Unit, chunkAt: (offset: number) => ProseChunk): Stretch[] {
    const stretches: Stretch[] = [];
    for (let from = start, to = start + 1; from < end; from = to++) {
      while (to < end && this.evidence.breakBefore(to) < BREAK_BEFORE[unit]) to++;
      const span = this.evidence.span(from, to);
      stretches.push({ start: span.start, end: span.end, chunk: chunkAt(span.start), unit, from, to });
    }
    return stretches;
  }
}

function isSame(label: string, other: string): boolean {
  return label.toLowerCase() === other.toLowerCase();
}
