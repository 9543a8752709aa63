// Fits how far a lead between two labels can be trusted, from their text held out from itself. A glance at every label
// finds the groups that are alike; only those are cross-validated.

import { spread } from '../../base/arrays';
import { parameters } from '../../base/parameters';
import { asPart, type Task } from '../../base/task';
import type { Corpus } from '../../corpus/corpora';
import { plainProse } from '../../text/prose';
import type { Candidate } from '../candidates';
import { builtInNeighbours, type Effort, FOLDS, GLANCE, holdOut, scoreHeldOut, type Train } from '../held-out';
import type { Model } from '../model';
import type { LabelScore } from '../result';
import { type Trust, TrustEvidence } from './trust';

/** All alike labels share this, so that the fit takes a fraction of a second however large the corpora. */
const EFFORT_IN_ALL: Effort = { characters: 1 << 19, tests: 1 << 12 };
/** A held-out text tells of its likeliest label against so many of the next. */
const RUNNERS_UP = 3;
/** Of a larger group, so many labels are tested and stand for the rest. */
const MOST_TESTED_LABELS = 64;

/** Whether two labels may be alike. */
type Alike = (one: Candidate, other: Candidate) => boolean;
type TrustBetween = (one: string, other: string) => number;

/** `model` is trained on the whole corpora, and `train` makes models of parts of them. */
export function* fitTrust(model: Model, train: Train): Task<Trust> {
  const { candidates } = model;
  const neighbours = new Set(builtInNeighbours(model));
  const glanced = candidates.filter((each) => each.corpora.length > 0 || neighbours.has(each));
  if (glanced.length < 2) return [];
  const alike = yield* asPart(glance(glanced, train), 0, 2);
  const groups = groupsOf(glanced, alike);
  if (groups.length === 0) return [];
  // A power of two, so that a fit outlives most changes to other groups.
  const shares = 2 ** Math.ceil(Math.log2(groups.flat().filter(({ corpora }) => corpora.length > 0).length));
  const effort = {
    characters: Math.max(GLANCE, EFFORT_IN_ALL.characters / shares),
    tests: Math.max(FOLDS, EFFORT_IN_ALL.tests / shares),
  };

  const rows = new Map<Candidate, Float32Array>();
  for (const [index, group] of groups.entries()) {
    const between = yield* asPart(
      fitOnce(group, [...neighbours], train, effort),
      groups.length + index,
      2 * groups.length,
    );
    const members = new Set(group);
    for (const one of group) {
      const trustIn = (other: Candidate): number =>
        members.has(other) && alike(one, other) ? between(one.label, other.label) : 1;
      rows.set(one, Float32Array.from(candidates, trustIn));
    }
  }
  return candidates.map((candidate) => rows.get(candidate));
}

/** Learns a page or two of each label, and sees how far it leads the others on a few more sentences. */
function* glance(candidates: readonly Candidate[], train: Train): Task<Alike> {
  const { model, texts } = yield* holdOut(train, candidates, GLANCE, 0);
  const doubted = new Map<Candidate, Set<string>>();
  for (const [index, candidate] of candidates.entries()) {
    yield { done: 1, total: 1 };
    const { labels } = model.analyse(plainProse(texts[index].join('\n'))).score;
    const own = labels.find(({ label }) => label === candidate.label);
    if (!own) continue;
    const behindBest = (score: LabelScore): number => Math.max(0, -score.mean);
    const close = labels.filter(
      (other) => behindBest(other) - behindBest(own) - trainingBias(candidate) < parameters.trust.plainLead * other.sd,
    );
    doubted.set(candidate, new Set(close.map(({ label }) => label)));
  }
  return (one, other) => {
    const [first, second] = [doubted.get(one), doubted.get(other)];
    // Nothing is known of a label too small to hold out, and nothing new of two built-in languages.
    if (one === other || !first || !second || one.corpora.length + other.corpora.length === 0) return false;
    return first.has(other.label) || second.has(one.label);
  };
}

/** The sets of two or more labels that likeness connects, each in the candidates' order. */
function groupsOf(candidates: readonly Candidate[], alike: Alike): Candidate[][] {
  const left = new Set(candidates);
  const groups: Candidate[][] = [];
  for (const first of left) {
    const group = new Set([first]);
    for (const member of group) {
      left.delete(member);
      for (const other of left) if (alike(member, other) && left.delete(other)) group.add(other);
    }
    if (group.size > 1) groups.push(candidates.filter((each) => group.has(each)));
  }
  return groups;
}

/** The last fit of each group, under its first corpus, with all that it was made from. */
const fitted = new WeakMap<Corpus, { inputs: readonly unknown[]; between: TrustBetween }>();

function* fitOnce(
  group: readonly Candidate[],
  builtIn: readonly Candidate[],
  train: Train,
  effort: Effort,
): Task<TrustBetween> {
  const [key] = group.flatMap(({ corpora }) => corpora);
  const tested = spread(group, MOST_TESTED_LABELS);
  // With the same built-in languages in every model, their tables are loaded once.
  const untested = builtIn.filter((each) => !tested.includes(each));
  const members = [...tested, ...untested].flatMap((each) => [each.label, each.builtIn, ...each.corpora]);
  const inputs = [effort.characters, tested.length, ...members];
  const last = fitted.get(key);
  if (last?.inputs.length === inputs.length && last.inputs.every((input, at) => input === inputs[at]))
    return last.between;
  const between = yield* fitGroup(tested, (parts) => train([...parts, ...untested]), effort);
  fitted.set(key, { inputs, between });
  return between;
}

function* fitGroup(group: readonly Candidate[], train: Train, effort: Effort): Task<TrustBetween> {
  /** For each label: how many of its texts were tested, and what they say of each rival. */
  const sides = new Map(
    group.map((each) => [
      each.label,
      { tests: 0, bias: trainingBias(each), against: new Map<string, TrustEvidence>() },
    ]),
  );
  yield* scoreHeldOut(train, group, effort, (actual, { labels: [best, ...rest], letters }) => {
    const side = sides.get(actual);
    if (!side || !sides.has(best.label)) return;
    side.tests++;
    for (const { label, mean, sd } of rest.filter((each) => sides.has(each.label)).slice(0, RUNNERS_UP)) {
      if (actual !== best.label && actual !== label) continue;
      const [rival, lead] = actual === label ? [best.label, mean] : [label, -mean];
      const evidence = side.against.get(rival) ?? new TrustEvidence();
      side.against.set(rival, evidence);
      evidence.observe((lead - side.bias) / sd, letters);
    }
  });

  const pairs = new Map<string, TrustEvidence>();
  const all = new TrustEvidence();
  for (const [label, { tests, against }] of sides) {
    for (const [rival, evidence] of against) {
      // Both labels weigh the same, or one with more text could look reliable by always winning.
      const others = sides.get(rival)?.tests ?? 0;
      const weight = (2 * others) / (tests + others);
      const pair = pairOf(label, rival);
      pairs.set(pair, (pairs.get(pair) ?? new TrustEvidence()).add(evidence, weight));
      all.add(evidence, weight);
    }
  }
  const trustOf = (own: TrustEvidence): number => {
    const rest = new TrustEvidence().add(all, 1).add(own, -1);
    return new TrustEvidence()
      .add(own, 1)
      .add(rest, Math.min(1, parameters.trust.pooledTexts / Math.max(1, rest.texts)))
      .trust();
  };
  const trusts = new Map([...pairs].map(([pair, evidence]) => [pair, trustOf(evidence)]));
  const usual = all.trust();
  return (one, other) => trusts.get(pairOf(one, other)) ?? usual;
}

/** A built-in language has learned the samples that it is tested on, so it leads on them by more than on new text. */
function trainingBias({ corpora }: Candidate): number {
  return corpora.length === 0 ? parameters.trust.learnedSampleGain : 0;
}

function pairOf(one: string, other: string): string {
  return one < other ? `${one}\0${other}` : `${other}\0${one}`;
}
