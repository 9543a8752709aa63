// What to tell someone who has just taught a label: how it does on text that it has not learned.

import { InputError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Candidate } from '../candidates';
import { nearestTo, scoreHeldOut, type Train } from '../held-out';
import type { Lineup } from '../lineup';
import type { ModelName } from '../result';
import { type Added, misfiledLanguage } from './misfiled-addition';
import { type Accuracy, NOTABLE_MISTAKES, PAGE_LETTERS } from './report';

/** A label is tested against its nearest rivals alone, which keeps the answer under a second. */
const MOST_RIVALS = 3;
const EFFORT = { characters: 100_000, tests: 500 };
/** In standard errors, how far above chance two labels must be told apart. Folds share text, so 2 is too few. */
const SIGNIFICANT = 2.5;
/** With so many tests, a difference that more text could bring out would have shown. */
const CONCLUSIVE_TESTS = 400;

/** The part of one label's held-out texts that were read as another; null is an unknown language. */
export interface Mistake {
  readonly label: string | null;
  readonly share: number;
}

/**
 * `unclear`: too little text to tell whether it differs from its rival. `futile`: enough, and it does not. `forRival`:
 * it takes text from a built-in language, which has learned nothing of this kind.
 */
export type MoreText = 'needless' | 'helps' | 'unclear' | 'futile' | 'forRival';

export interface Assessment extends Accuracy {
  readonly label: string;
  /** What its text is most often taken for, if that is often. */
  readonly takenFor: Mistake | null;
  /** The label or built-in language whose text is most often taken for it, if that is often. */
  readonly takesFrom: Mistake | null;
  readonly moreText: MoreText;
  /** The built-in language that the added text reads as, if it plainly does not belong to the label. */
  readonly misfiled?: string;
}

/** Tests one of the workspace's labels on its own sentences, each held out in turn, and on those of its rivals. */
export function* assess(lineup: Lineup, name: ModelName, label: string, added?: Added): Task<Assessment> {
  const model = yield* lineup.model(name);
  const corpus = lineup.corpora.find((each) => each.label === label);
  const own = corpus && model.candidates.find(({ corpora }) => corpora.includes(corpus));
  if (!corpus || !own) throw new InputError(`The label "${label}" has no words to test. Add some text to it.`);
  const rivals = nearestTo(own, model.candidates, model).slice(0, MOST_RIVALS);
  const tested = model.candidates.filter((each) => each === own || rivals.includes(each));
  const answers = new Map(tested.map((each) => [each.label, [] as (string | null)[]]));
  let letters = 0;
  const train: Train = (candidates) => lineup.trainer.plain.train(name, candidates);
  yield* scoreHeldOut(train, tested, EFFORT, (actual, score) => {
    answers.get(actual)?.push(score.label === null ? null : score.labels[0].label);
    if (actual === own.label) letters += score.letters;
  });

  const count = (of: Candidate, as?: Candidate | null): number =>
    answers.get(of.label)?.filter((answer) => as === undefined || answer === (as?.label ?? null)).length ?? 0;
  const share = (of: Candidate, as: Candidate | null): number => count(of, as) / Math.max(1, count(of));
  const takenFor = worst([...rivals, null], (rival) => share(own, rival));
  const takesFrom = worst(rivals, (rival) => share(rival, own));
  const rival = takenFor?.rival ?? takesFrom?.rival;

  let moreText: MoreText = takenFor || (letters < PAGE_LETTERS && !own.builtIn) ? 'helps' : 'needless';
  if (takesFrom?.rival?.corpora.length === 0) moreText = 'forRival';
  else if (rival) {
    const tests = Math.min(count(own), count(rival));
    // If the two were alike, either's text would be read as this label equally often.
    const difference = share(own, own) - share(rival, own);
    if (difference > SIGNIFICANT * Math.sqrt(0.25 / count(own) + 0.25 / count(rival))) moreText = 'helps';
    else moreText = tests >= CONCLUSIVE_TESTS ? 'futile' : 'unclear';
  }
  return {
    label,
    tested: count(own),
    accuracy: count(own) > 0 ? share(own, own) : null,
    takenFor: takenFor ? mistakeOf(takenFor) : null,
    takesFrom: takesFrom ? mistakeOf(takesFrom) : null,
    moreText,
    misfiled: added && misfiledLanguage(lineup, corpus, added),
  };
}

interface Confused {
  readonly rival: Candidate | null;
  readonly share: number;
}

function worst<Rival extends Candidate | null>(
  rivals: readonly Rival[],
  shareOf: (rival: Rival) => number,
): Confused | undefined {
  const notable = rivals
    .map((rival) => ({ rival, share: shareOf(rival) }))
    .filter(({ share }) => share >= NOTABLE_MISTAKES);
  return notable.sort((a, b) => b.share - a.share).at(0);
}

function mistakeOf({ rival, share }: Confused): Mistake {
  return { label: rival && (rival.corpora.at(0)?.label ?? rival.label), share };
}
