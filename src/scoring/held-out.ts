// The user's text held out from itself, in bounded amounts, the same in whatever order its files and samples lie.

import { drawTexts, hashText, spread } from '../base/arrays';
import { asPart, type Task } from '../base/task';
import type { Corpus } from '../corpus/corpora';
import { plainProse } from '../text/prose';
import { hasWords } from '../text/word-scanner';
import type { Candidate } from './candidates';
import type { Model } from './model';
import type { Score } from './result';

export const FOLDS = 5;

/** A sentence or a few short ones; failing that what is left, or some words, or some characters. */
const PIECE = /[^]{40,400}?(?:[.!?…؟।]\s|[。！？\n])|[^]{1,400}$|[^]{1,200}\s|[^]{1,200}/gu;

/** Cuts a text into pieces of about a sentence, so that one long sample can be held out from itself. */
export function* piecesOf(text: string): Generator<string> {
  for (const [piece] of text.matchAll(PIECE)) if (hasWords(piece)) yield piece.trim();
}

/** Whether a label has too few distinct samples to be tested on whole ones, and must be cut into pieces. */
export function needsCutting(texts: readonly string[]): boolean {
  const distinct = new Set<string>();
  return !texts.some((text) => distinct.add(text).size >= FOLDS);
}

/** So many consecutive words from somewhere in the text, or nothing if it has fewer. */
export function fragmentOf(text: string, length: number): string {
  // Where words are not spaced, two characters stand for one.
  const words = text.slice(0, 2000).match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{M}]+/gu) ?? [];
  if (words.length < length) return '';
  const start = hashText(text) % (words.length - length + 1);
  return words.slice(start, start + length).join(' ');
}

/** About so many characters of a corpus. A sample's pieces stay together, and copies of a sample count once. */
export function drawPieces({ samples }: Corpus, characters: number): string[] {
  const pieces: string[] = [];
  let left = characters;
  for (const text of drawDistinct(samples.map((sample) => sample.text))) {
    for (const piece of piecesOf(text)) {
      pieces.push(piece);
      left -= piece.length;
      if (left <= 0) return pieces;
    }
  }
  return pieces;
}

/** The texts as `drawTexts` orders them, without sorting more than is taken. */
function* drawDistinct(texts: readonly string[]): Generator<string> {
  let last: string | undefined;
  for (let from = 0, to = 256; from < texts.length; from = to, to *= 16) {
    for (const text of drawTexts(texts, to).slice(from)) if (text !== last) yield (last = text);
  }
}

interface Fold {
  readonly kept: Corpus;
  readonly heldOut: readonly string[];
}

/** The folds of each corpus by the size of the draw. Keeping them lets a trainer reuse what it learned from them. */
const dealt = new WeakMap<Corpus, Map<number, Fold[]>>();

/** Neighbouring pieces share names and a subject, so a fold is a stretch of them. A lone piece is never held out. */
function foldsOf(corpus: Corpus, characters: number): Fold[] {
  const bySize = dealt.get(corpus) ?? new Map<number, Fold[]>();
  dealt.set(corpus, bySize);
  let folds = bySize.get(characters);
  if (!folds) {
    const pieces = drawPieces(corpus, characters);
    const edge = (fold: number): number => (pieces.length > 1 ? Math.ceil((fold * pieces.length) / FOLDS) : 0);
    folds = Array.from({ length: FOLDS }, (_, fold) => {
      const kept = [...pieces.slice(0, edge(fold)), ...pieces.slice(edge(fold + 1))];
      return {
        kept: { label: corpus.label, samples: kept.map((text) => ({ text, path: '', line: 0 })) },
        heldOut: pieces.slice(edge(fold), edge(fold + 1)),
      };
    });
    bySize.set(characters, folds);
  }
  return folds;
}

export type Train = (candidates: readonly Candidate[]) => Task<Model>;

export interface Round {
  readonly model: Model;
  /** For each candidate, the texts to test. */
  readonly texts: readonly (readonly string[])[];
}

/**
 * A model of so many characters of each corpus, less one fold, and the texts of that fold. A built-in language cannot
 * be retrained, so it is tested on its samples, on which it may look better than it is.
 */
export function* holdOut(
  train: Train,
  candidates: readonly Candidate[],
  characters: number,
  fold: number,
): Task<Round> {
  const foldOf = (corpus: Corpus): Fold => foldsOf(corpus, characters)[fold];
  const model = yield* train(
    candidates.map((each) => ({ ...each, corpora: each.corpora.map((own) => foldOf(own).kept) })),
  );
  const texts = candidates.map(({ corpora, builtIn }) => [
    ...corpora.flatMap((corpus) => foldOf(corpus).heldOut),
    ...(builtIn?.samples() ?? []).filter((_, at) => at % FOLDS === fold).flatMap((text) => [...piecesOf(text)]),
  ]);
  return { model, texts };
}

/** How much work to spend on each candidate. */
export interface Effort {
  readonly characters: number;
  readonly tests: number;
}

/** Calls `visit` with the score of each held-out text in every fold, and the label that the text has. */
export function* scoreHeldOut(
  train: Train,
  candidates: readonly Candidate[],
  { characters, tests }: Effort,
  visit: (label: string, score: Score) => void,
): Task<void> {
  for (let fold = 0; fold < FOLDS; fold++) {
    const { model, texts } = yield* asPart(holdOut(train, candidates, characters, fold), fold, FOLDS);
    for (const [index, { label }] of candidates.entries()) {
      yield { done: fold + 1, total: FOLDS };
      for (const text of spread(texts[index], Math.ceil(tests / FOLDS))) {
        const { score } = model.analyse(plainProse(text));
        if (score.labels.length > 0) visit(label, score);
      }
    }
  }
}

/** So many characters say which labels a corpus is near. */
export const GLANCE = 4000;
const BUILT_IN_NEIGHBOURS = 3;

/** The candidates `among` these that read a label's text best, the best first. */
export function nearestTo(candidate: Candidate, among: readonly Candidate[], model: Model): Candidate[] {
  const others = new Map(among.filter((each) => each !== candidate).map((each) => [each.label, each]));
  if (others.size === 0) return [];
  const text = candidate.corpora.flatMap((corpus) => glanceAt(corpus)).join('\n');
  const { labels } = model.analyse(plainProse(text)).score;
  return [...labels].sort((a, b) => b.mean - a.mean).flatMap(({ label }) => others.get(label) ?? []);
}

/** The built-in candidates that are among the nearest few to any label with a corpus. */
export function builtInNeighbours(model: Model): Candidate[] {
  const builtIn = model.candidates.filter(({ corpora }) => corpora.length === 0);
  const own = model.candidates.filter(({ corpora }) => corpora.length > 0);
  const near = new Set(own.flatMap((each) => nearestTo(each, builtIn, model).slice(0, BUILT_IN_NEIGHBOURS)));
  return builtIn.filter((each) => near.has(each));
}

/** A page or two of a corpus, in pieces. */
export function glanceAt(corpus: Corpus): string[] {
  const [{ heldOut, kept }] = foldsOf(corpus, GLANCE);
  return [...heldOut, ...kept.samples.map(({ text }) => text)];
}
