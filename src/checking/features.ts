// What speaks for and against a stretch of text being in another language than is expected. The check's decision is a
// logistic regression on these features; its weights are in base/parameters.ts.
import { spread } from '../base/arrays';
import { parameters } from '../base/parameters';
import { parseTag } from '../languages/tags';
import { type Original, shareWhere, wordsOf } from './original';
import type { Siblings } from './siblings';
import { Vocabulary } from './vocabulary';
import { partsOf, type Stretch, textOf, UNKNOWN, weigh, type Weigher, type Weight } from './weighing';

/** A yes is 1 and a no 0. Leads and counts are `damped`, since the first few say the most. */
export interface Features {
  readonly intercept: number;

  // What the model says, if capitalised words are no names, as in a Title Case heading.
  /** In sds, how far the suspect leads the expected language. */
  readonly lead: number;
  /** How far a third language leads the suspect. */
  readonly lag: number;
  /** How far it leads both that and an unknown language, which jargon and formulas fit as well. */
  readonly fit: number;

  // Its script.
  /** The share in a script that the expected language is not written in, unless it is Latin. */
  readonly otherScript: number;
  /** Latin letters are at home in every script, as terms, so the number of their words counts. */
  readonly latinWords: number;
  /** One word in the expected script is too often good in both languages. */
  readonly isLoneWord: number;

  // Its shape.
  readonly words: number;
  /** The share of its words that may be names. */
  readonly names: number;
  /** The share that are acronyms or identifiers. Single letters are, too, if there is nothing else. */
  readonly symbols: number;
  /** Whether it neither starts nor ends as a sentence does, as a command. */
  readonly isFragment: number;
  /** Whether it is a part of a sentence, which the model has found cause to cut out. */
  readonly isPart: number;

  // The original, and its other translations.
  readonly isCopy: number;
  /** How nearly a short string has the words of one of the original's, as a translation that is all loans does. */
  readonly reworded: number;
  /** The share of its words that the original has. */
  readonly inOriginal: number;
  /** For a copy, how many other translations keep it too, for each of its words. */
  readonly siblingsKeeping: number;

  // The rest of the file.
  readonly isLocale: number;
  /** The share of its words that the rest uses, and how surprising the others are. */
  readonly familiar: number;
  readonly surprise: number;
  /** Whether it has several words, and the rest has them within a longer text, as translators use a product's terms. */
  readonly isTerm: number;
  /** How differently the two languages fit the file's text. It is small for close relatives. */
  readonly distance: number;
}

/** Each has weights of its own: text that is left over from the original, and text in any other language. */
export type Fault = 'leftOver' | 'otherLanguage';

/** A language that a stretch might be in. */
export interface Suspect {
  readonly fault: Fault;
  /** A label's index, or UNKNOWN. */
  readonly found: number;
  readonly features: Features;
}

/** What a translation is compared with. */
export interface Comparison {
  readonly original?: Original;
  readonly siblings?: Siblings;
}

/** What projects are translated from, unless their original says otherwise. */
export const USUAL_ORIGINAL = 'en';
/** So many stretches stand for a file in its `distance`. */
const MOST_SAMPLED = 15;
/** A longer string that is nearly the original's is more likely an old version of it than a translation. */
const FEW_WORDS = 3;

const NOT_LATIN = /[^\P{L}\p{sc=Latin}\p{sc=Common}]/u;
const TITLE_CAPITAL = /(?<![\p{L}\p{M}])\p{Lu}(?=[\p{Ll}\p{M}]*(?![\p{L}\p{M}]))/gu;
const SYMBOL = /.\p{Lu}/u;

export function logOdds({ fault, features }: Suspect): number {
  const weights = Object.entries(parameters[fault]) as [keyof Features, number][];
  return weights.reduce((sum, [name, weight]) => sum + weight * features[name], 0);
}

/** The blocks of one file that are held to the same languages, and all that they are compared with. */
export class Context {
  /** Empty if any of the languages is unknown, since text in that could read as anything. */
  readonly expected: readonly number[];
  /** The labels of the language that it is translated from. */
  readonly leftOver: readonly number[];
  /** The script that its tag calls for. */
  readonly script?: string;
  readonly original?: Original;

  private readonly siblings?: Siblings;
  private readonly priors: readonly number[];
  private readonly vocabulary: Vocabulary;
  private readonly sample: readonly Weight[];

  constructor(
    private readonly weigher: Weigher,
    languages: readonly string[],
    blocks: readonly Stretch[],
    readonly isLocale: boolean,
    { original, siblings }: Comparison,
  ) {
    const labels = languages.map((language) => weigher.labelsOf(language));
    this.expected = labels.some(({ length }) => length === 0) ? [] : labels.flat();
    this.script = languages.length === 1 ? parseTag(languages[0])?.script : undefined;
    const from = original?.labels ?? (this.expected.length > 0 ? weigher.labelsOf(USUAL_ORIGINAL) : []);
    this.leftOver = from.some((label) => labels.flat().includes(label)) ? [] : from;
    // An original in the expected language is no translation's.
    if (this.leftOver.length > 0) [this.original, this.siblings] = [original, siblings];
    this.priors = weigher.priorsFor(languages);

    const translated = blocks.filter((block) => !this.original?.hasString(textOf(block)));
    const isOwn = (weight: Weight): boolean =>
      this.expected.length > 0 ? fits(weight, this.expected) : !fits(weight, this.leftOver);
    this.vocabulary = new Vocabulary(translated.filter((block) => isOwn(this.weigh(block))).map(textOf));
    // A block in two languages fits both alike, so its parts are taken instead.
    const sampled = spread(translated.length > 0 ? translated : blocks, MOST_SAMPLED);
    const parts = sampled.flatMap((block) => (partsOf(block).length > 0 ? partsOf(block) : block));
    this.sample = spread(parts, MOST_SAMPLED).map((part) => this.weigh(part));
  }

  weigh(stretch: Stretch): Weight {
    return weigh(stretch, this.priors);
  }

  /** The original's language and the likeliest other, where they fit a stretch of `block` better than is expected. */
  suspectsIn(stretch: Stretch, block: Stretch, weight = this.weigh(stretch)): Suspect[] {
    const text = textOf(stretch);
    if (weight.words === 0 && this.isKeptByAll(text)) return [];
    const small = weight.names > 0 && this.weigher.readOne(text.replace(TITLE_CAPITAL, (one) => one.toLowerCase()));
    const asTitle = small ? weigh(small, this.priors) : weight;
    const suspects: [Fault, number][] = [];
    // A language that is not built in may read as its relative, as a creole does. Only the original's words then count.
    if (this.expected.length > 0 || (this.original?.shareOf(text) ?? 0) >= parameters.check.leastFromOriginal) {
      suspects.push(...this.leftOver.map((label): [Fault, number] => ['leftOver', label]));
    }
    const { winner, best } = asTitle;
    if (this.expected.length > 0 && (winner === UNKNOWN || ![...this.expected, ...this.leftOver].includes(best))) {
      suspects.push(['otherLanguage', winner]);
    }
    return suspects
      .filter(([, label]) => leadOver(asTitle, label, this.expected) > 0)
      .map(([fault, found]) => ({
        fault,
        found,
        features: {
          intercept: 1,
          ...this.byModel(weight, asTitle, found, isPart(stretch) ? textOf(block) : text),
          ...byShape(weight, asTitle, stretch, text),
          ...this.byOriginal(text, textOf(block)),
          ...this.byFile(found, text, textOf(block)),
        } as Features,
      }));
  }

  /** A product's name may be made of English words. The files that are fitted on have too few to learn that from. */
  private isKeptByAll(text: string): boolean {
    const others = this.original?.hasString(text) ? this.siblings?.on(text) : undefined;
    return !!others && others.keeping > 1 && others.changing === 0;
  }

  private byModel(weight: Weight, asTitle: Weight, found: number, sentence: string): Partial<Features> {
    const { expected } = this;
    const foreign = expected.length > 0 ? weight.shareForeignTo(expected) : 0;
    const { isLatin } = weight;
    // However many terms it has in Latin letters, a word in another script shows whose sentence it is.
    const latinScript = isLatin && !NOT_LATIN.test(sentence) ? foreign : 0;
    const lead = damped(leadOver(asTitle, found, expected));
    const fit = Math.min(lead, damped(asTitle.lead(found, UNKNOWN)));
    // Any text leads a language that lacks its script, so that lead says nothing more.
    return {
      lead: (1 - foreign) * lead,
      lag: damped(Math.max(0, asTitle.lead(asTitle.best, found))),
      fit,
      otherScript: isLatin ? 0 : foreign,
      latinWords: latinScript * damped(asTitle.words),
      isLoneWord: Number(foreign === 0 && asTitle.words < 2),
    };
  }

  private byOriginal(text: string, block: string): Partial<Features> {
    const { original, siblings } = this;
    const isCopy = !!original?.hasString(text);
    const isChanged = original && !isCopy && !original.hasString(block);
    const words = Math.max(1, wordsOf(text).length);
    const keeping = (isCopy && siblings?.on(text).keeping) || 0;
    return {
      isCopy: Number(isCopy),
      reworded: isChanged ? original.likenessOf(text) ** 2 * Math.min(1, FEW_WORDS / words) : 0,
      inOriginal: original?.shareOf(text) ?? 0,
      // A sentence that they all keep is no term, but a new string.
      siblingsKeeping: damped(keeping) / words,
    };
  }

  private byFile(found: number, text: string, block: string): Partial<Features> {
    const { familiar, surprise } = this.vocabulary.compare(text, block);
    const margins = this.sample.map((weight) => Math.abs(this.marginOf(weight, found))).sort((a, b) => a - b);
    return {
      isLocale: Number(this.isLocale),
      familiar,
      surprise: damped(surprise),
      isTerm: Number(wordsOf(text).length > 1 && this.vocabulary.quotes(text, block)),
      distance: Math.min(1, margins[margins.length >> 1]),
    };
  }

  private marginOf(weight: Weight, label: number): number {
    return weight.mean(label) - Math.max(...orUnknown(this.expected).map((rival) => weight.mean(rival)));
  }
}

function byShape({ words, names }: Weight, asTitle: Weight, stretch: Stretch, text: string): Partial<Features> {
  const written = wordsOf(text);
  return {
    words: damped(asTitle.words),
    names: names / Math.max(1, names + words),
    symbols: written.every(({ length }) => length === 1) ? 1 : shareWhere(written, (word) => SYMBOL.test(word)),
    isPart: Number(isPart(stretch)),
    isFragment: Number(stretch.unit === 'block' && !endsAsSentence(text) && /^\P{L}*\p{Ll}/u.test(text)),
  };
}

function isPart({ unit }: Stretch): boolean {
  return unit === 'line' || unit === 'phrase';
}

function damped(value: number): number {
  return Math.sign(value) * Math.log1p(Math.abs(value));
}

function orUnknown(labels: readonly number[]): readonly number[] {
  return labels.length > 0 ? labels : [UNKNOWN];
}

/** A label's least lead over some others. With none to hold it against, its lead over an unknown language. */
export function leadOver(weight: Weight, label: number, rivals: readonly number[]): number {
  return Math.min(...orUnknown(rivals).map((rival) => weight.lead(label, rival)));
}

/** Whether no label is clearly ahead of one of these. */
export function fits(weight: Weight, labels: readonly number[]): boolean {
  return labels.some((label) => weight.lead(weight.best, label) <= parameters.check.mostLag);
}

export function endsAsSentence(text: string): boolean {
  return /[\p{Sentence_Terminal}…]\P{L}*$/u.test(text.slice(-8));
}
