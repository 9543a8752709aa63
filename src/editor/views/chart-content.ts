import { counted, shortened } from '../../base/phrasing';
import { tagName } from '../../languages/tags';
import type { Explanation, LabelScore, ModelName, Score } from '../../scoring/result';
import {
  closeStandardsOf,
  describeUnknown,
  describeVarieties,
  garbledTitle,
  meanAndSd,
  namesIn,
  percent,
  scriptNote,
  signed,
} from '../../scoring/wording';
import type { Span } from '../../text/prose';
import { type ColourMemory, colourLabels, GREY } from '../label-colours';
import type { Figure, Notice } from './messages';

/** A label as it is shown. */
export interface Named {
  readonly name: string;
  /** From 1 to 6, as in the colours `languageScore.passage1` to `6`; 0 is grey. */
  readonly hue: number;
}

export interface Headline {
  readonly title: string;
  readonly figure?: string;
  readonly detail: string;
  /** A built-in language that is off, and that the text reads as. */
  readonly offer?: { readonly code: string; readonly title: string };
  readonly mixed: boolean;
  /** Empty for a text that is all in one language. */
  readonly shares: readonly (Named & { readonly share: Figure })[];
}

export interface Rank {
  readonly name: string;
  readonly score: string;
  /** Left out where it would suggest a certainty that the model does not have. */
  readonly probability?: string;
}

export interface Posterior extends Named, Rank {
  readonly mean: number;
  /** Zero for a noiseless model. */
  readonly sd: number;
  readonly ownSamples: readonly number[];
  readonly otherSamples: readonly number[];
  /** The picture, in words. */
  readonly description: string;
}

/** The words or letters that pushed the score one way, heaviest first. */
export interface Side extends Named {
  readonly items: readonly { readonly text: string; readonly count: number; readonly weight: Figure }[];
}

/** One window of the document's map. */
export interface MapWindow extends Named {
  readonly letters: number;
  readonly mean: number;
  readonly sd: number;
  readonly score: string;
  readonly lines: string;
  readonly excerpt: string;
}

export interface Chart {
  readonly kind: 'chart';
  /** Tells this chart from the one before, so that a click on an outdated map does nothing. */
  readonly revision: number;
  readonly headline: Headline;
  readonly noiseless: boolean;
  readonly leaders: readonly Posterior[];
  readonly others: readonly Rank[];
  readonly map: readonly MapWindow[];
  readonly unit: 'word' | 'letter';
  /** Against the leading label, then for it. */
  readonly sides: readonly Side[];
}

export interface ChartView {
  /** Left out when there is no editor. */
  readonly toolbar?: {
    readonly source: string;
    readonly model: ModelName;
    readonly models: readonly ModelName[];
  };
  /** The content is about to be replaced. */
  readonly busy: boolean;
  readonly content: Chart | Notice;
}

export type ChartAction =
  | { readonly type: 'reveal'; readonly revision: number; readonly stretch: number }
  | { readonly type: 'turnOn' }
  | { readonly type: 'model'; readonly model: ModelName };

const MOST_LEADERS = 4;
const MOST_SHARES = 6;
const MOST_ITEMS = 6;

/** Where a span lies in its document, and how it begins. */
export type Locate = (span: Span) => Pick<MapWindow, 'lines' | 'excerpt'>;
type Name = (label: string | null) => Named;

/** Puts a score that has text, and its explanation, into the words and numbers that the chart draws. */
export function buildChart(
  score: Score,
  explanation: Explanation,
  locate: Locate,
  memory: ColourMemory,
): Omit<Chart, 'revision'> {
  const name = namer(score, memory);
  const { noiseless, labels } = score;
  return {
    kind: 'chart',
    headline: headlineOf(score, name),
    noiseless,
    leaders: labels.slice(0, MOST_LEADERS).map((each) => posteriorOf(each, noiseless, explanation, name)),
    others: labels.slice(MOST_LEADERS).map((each) => rankOf(each, noiseless, name)),
    map: explanation.map.map((window) => ({
      ...name(window.label),
      ...locate(window),
      letters: window.letters,
      mean: window.mean,
      sd: noiseless ? 0 : window.sd,
      score: scoreText(window, noiseless),
    })),
    unit: explanation.unit,
    sides: sidesOf(labels[0].label, explanation, name),
  };
}

function namer({ shares, labels }: Score, memory: ColourMemory): Name {
  const colourOf = colourLabels(memory, {
    present: shares.map(({ label }) => label),
    probability: labels[0].probability,
    rivals: labels.slice(0, MOST_LEADERS).map(({ label }) => label),
  });
  const nameOf = namesIn({ labels });
  return (label) => ({ name: nameOf(label), hue: colourOf(label) });
}

function scoreText(posterior: Pick<LabelScore, 'mean' | 'sd'>, noiseless: boolean): string {
  return noiseless ? signed(posterior.mean) : meanAndSd(posterior);
}

function rankOf(each: LabelScore, noiseless: boolean, name: Name): Rank {
  const probability = noiseless ? undefined : percent(each.probability);
  return { name: name(each.label).name, score: scoreText(each, noiseless), probability };
}

function headlineOf(whole: Score, name: Name): Headline {
  const { verdict, labels, shares, letters, noiseless, readsAs } = whole;
  const { name: best, score, probability } = rankOf(labels[0], noiseless, name);
  const length = counted(letters, 'letter');
  const close = closeStandardsOf(whole);
  const words = (): Pick<Headline, 'title' | 'figure' | 'detail'> => {
    if (whole.garbled)
      return {
        title: garbledTitle(whole),
        detail: `The cause: ${whole.garbled.cause}. These scores are of the garbled text.`,
      };
    switch (verdict) {
      case 'mixed':
        return {
          title: 'Mixed',
          detail: `Shares of ${length}${shares.length > MOST_SHARES ? `, the ${MOST_SHARES} largest` : ''}`,
        };
      case 'unknown':
        return {
          title: describeUnknown({ readsAs }),
          detail: readsAs
            ? `${tagName(readsAs)} is turned off, and the text is like none of the languages that are on.`
            : `Like none of the candidates. The nearest is ${best}.`,
        };
      case 'uncertain':
        if (close)
          return {
            title: close.names,
            figure: percent(close.probability),
            detail: `Too alike to tell apart in ${length}`,
          };
        return {
          title: 'Uncertain',
          detail: `${describeVarieties(whole) ?? 'Too short or too close to call.'} The likeliest is ${best}.`,
        };
      default:
        return { title: best + scriptNote(whole), figure: probability, detail: `Score ${score}, from ${length}` };
    }
  };
  return {
    ...words(),
    ...(readsAs && { offer: { code: readsAs, title: `Turn On ${tagName(readsAs)}` } }),
    mixed: verdict === 'mixed',
    shares: shares
      .slice(0, shares.length > 1 ? MOST_SHARES : 0)
      .map(({ label, share }) => ({ ...name(label), share: { value: share, text: percent(share) } })),
  };
}

function posteriorOf(each: LabelScore, noiseless: boolean, { samples }: Explanation, name: Name): Posterior {
  const { own = [], others = [] } = samples.find(({ label }) => label === each.label) ?? {};
  const range = (whose: string, scores: readonly number[]): string =>
    scores.length > 0 ? ` ${whose} score from ${signed(Math.min(...scores))} to ${signed(Math.max(...scores))}.` : '';
  const rank = rankOf(each, noiseless, name);
  return {
    ...rank,
    ...name(each.label),
    mean: each.mean,
    sd: noiseless ? 0 : each.sd,
    ownSamples: own,
    otherSamples: others,
    description: `This text scores ${rank.score}.${range('Its own samples', own)}${range('Other samples', others)}`,
  };
}

function sidesOf(leader: string, { contributions, rival }: Explanation, name: Name): Side[] {
  const heaviest = Math.max(0, ...contributions.map(({ weight }) => Math.abs(weight)));
  if (heaviest === 0) return [];
  // In a long text each word weighs little, so the heaviest is given two significant digits.
  const decimals = Math.min(6, Math.max(2, 1 - Math.floor(Math.log10(heaviest))));
  const items = (sign: number): Side['items'] =>
    contributions
      .map(({ text, count, weight }) => ({ text, count, value: sign * weight }))
      .filter(({ value }) => Number(value.toFixed(decimals)) > 0)
      .sort((a, b) => b.value - a.value)
      .slice(0, MOST_ITEMS)
      .map(({ text, count, value }) => ({
        text: shortened(text, 40),
        count,
        weight: { value: value / heaviest, text: value.toFixed(decimals) },
      }));
  return [
    { ...(rival === null ? { name: 'Something else', hue: GREY } : name(rival)), items: items(-1) },
    { ...name(leader), items: items(1) },
  ];
}
