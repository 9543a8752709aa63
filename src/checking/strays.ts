// Finds the stretches of a text that are in the wrong language: the largest ones, and each only once.
import { addToList } from '../base/arrays';
import { parameters } from '../base/parameters';
import { finish, PAUSE, type Task } from '../base/task';
import { type LanguageTag, type Prose, type Span, trimSpan } from '../text/prose';
import { type Comparison, Context, endsAsSentence, fits, leadOver, logOdds, USUAL_ORIGINAL } from './features';
import { Original } from './original';
import { type ChunkSpan, partsOf, type Stretch, textOf, UNKNOWN, weigh, type Weigher, type Weight } from './weighing';

const { check } = parameters;

/** A locale file that is mainly in another language or script is one mistake, if it has more such strings than this. */
const MOST_LISTED_APART = 10;

interface Verdict {
  /** A label's index, or UNKNOWN. */
  readonly found: number;
  /** Whether that is the original's language. */
  readonly isLeftOver: boolean;
  /** Where the language is right, the script that is not. */
  readonly script?: string;
}

export interface Stray extends ChunkSpan, Verdict {
  readonly region: LanguageTag;
  /** How many more strings it stands for. */
  readonly more?: number;
}

export function studyOriginal(weigher: Weigher, prose: Prose): Original | undefined {
  const blocks = finish(weigher.read(prose.chunks));
  if (blocks.length === 0) return undefined;
  const strings = blocks.flatMap((block) => [block, ...partsOf(block).filter(({ unit }) => unit === 'sentence')]);
  const usual = weigher.labelsOf(prose.tags[0]?.languages[0] ?? USUAL_ORIGINAL);
  const weight = weigh({ ...blocks[0], to: blocks.at(-1)!.to });
  const { best } = weight;
  const isOther = leadOver(weight, best, usual) > check.otherOriginalLead && weight.lead(best, UNKNOWN) > 0;
  return new Original(strings.map(textOf), isOther ? [best] : usual);
}

/** `prose` holds only the regions to check, which are its tags. */
export function* findStrays(weigher: Weigher, prose: Prose, comparison: Comparison, document?: object): Task<Stray[]> {
  const groups = new Map<string, { block: Stretch; region: LanguageTag }[]>();
  let index = 0;
  for (const block of yield* weigher.read(prose.chunks, document)) {
    while (prose.tags[index].end <= block.start) index++;
    const region = prose.tags[index];
    addToList(groups, region.languages.join(), { block, region });
  }
  let strays: Stray[] = [];
  for (const group of groups.values()) {
    const blocks = group.map(({ block }) => block);
    const context = new Context(weigher, group[0].region.languages, blocks, !!prose.standalone, comparison);
    const found: Stray[] = [];
    for (const { block, region } of group) {
      yield PAUSE;
      for (const stray of straysIn(context, block, block)) found.push({ ...stray, ...trimmed(stray), region });
    }
    strays = strays.concat(summarised(context, found, blocks));
  }
  return strays.sort((a, b) => a.start - b.start);
}

/** A translator means to leave a phrase of a string as it is, or Latin words in a sentence of another script. */
export function judgedPartsOf(context: Context, stretch: Stretch): Stretch[] {
  const isMeant = (part: Stretch): boolean =>
    part.unit === 'phrase' || (part.unit === 'line' && context.weigh(part).isLatin && !context.weigh(stretch).isLatin);
  return partsOf(stretch).filter((part) => !(context.isLocale && isMeant(part)));
}

/** The whole of a stretch if next to none of it is in the right language, or else those parts that are not. */
function straysIn(context: Context, stretch: Stretch, block: Stretch): (ChunkSpan & Verdict)[] {
  const parts = judgedPartsOf(context, stretch);
  const verdict = verdictOn(context, stretch, block);
  const within = parts.map((part) => straysIn(context, part, block));
  if (!verdict && within.flat().length === 0) return [];
  const text = textOf(stretch);
  if (isList(text, context.weigh(stretch)) && !context.original?.hasString(text)) return [];
  const agrees = (part: Stretch, index: number): boolean =>
    within[index].length > 0
      ? within[index].every(({ found }) => found === verdict?.found)
      : !fits(context.weigh(part), context.expected);
  const others = parts.filter((part, index) => !agrees(part, index));
  const share = others.reduce((sum, { start, end }) => sum + end - start, 0) / (stretch.end - stretch.start);
  if (verdict && (verdict.script || share <= check.mostTranslated)) return [{ ...stretch, ...verdict }];

  const strays: (ChunkSpan & Verdict)[] = [];
  for (const stray of within.flat()) {
    const last = strays.at(-1);
    const continues = last?.end === stray.start && last.found === stray.found;
    strays.push(continues ? { ...stray, start: strays.pop()!.start } : stray);
  }
  return strays;
}

function verdictOn(context: Context, stretch: Stretch, block: Stretch): Verdict | undefined {
  const weight = context.weigh(stretch);
  const inOtherScript = context.expected.find((label) => isInOtherScript(context, weight, label));
  if (inOtherScript !== undefined) {
    return { found: inOtherScript, isLeftOver: false, script: weight.scriptOf(inOtherScript) };
  }
  const likely = context
    .suspectsIn(stretch, block, weight)
    .filter((suspect) => Math.exp(logOdds(suspect)) >= check.leastOdds);
  const [likeliest] = likely.sort((a, b) => logOdds(b) - logOdds(a));
  return likeliest && { found: likeliest.found, isLeftOver: likeliest.fault === 'leftOver' };
}

function isInOtherScript({ script, leftOver }: Context, weight: Weight, label: number): boolean {
  if (!script || weight.words < check.otherScriptWords || !fits(weight, [label])) return false;
  return weight.scriptLead(label, script) >= check.otherScriptCost && !fits(weight, leftOver);
}

/** The strays, but just one for all those that are no left-overs, if they outnumber the strings that are right. */
function summarised(context: Context, strays: readonly Stray[], blocks: readonly Stretch[]): readonly Stray[] {
  const others = strays.filter(({ isLeftOver }) => !isLeftOver);
  if (!context.isLocale || others.length <= MOST_LISTED_APART) return strays;
  const isRight = (block: Stretch): boolean => {
    const weight = context.weigh(block);
    const isInOwnScript = !context.script || weight.scriptLead(weight.best, context.script) <= 0;
    return context.expected.includes(weight.best) && isInOwnScript;
  };
  if (blocks.filter(isRight).length >= others.length) return strays;
  return [{ ...others[0], more: others.length - 1 }, ...strays.filter(({ isLeftOver }) => isLeftOver)];
}

/** The comma after a phrase belongs to the sentence around it. */
function trimmed({ chunk, ...span }: ChunkSpan): Span {
  const { start, end } = trimSpan([chunk], span);
  return chunk.text[end - 1 - chunk.start] === ',' ? trimSpan([chunk], { start, end: end - 1 }) : { start, end };
}

/** Short items with marks between them, as a row of links is. */
function isList(text: string, { words }: Weight): boolean {
  const items = text.split(/[,|/·•、]| [-–] /).filter((item) => /\p{L}/u.test(item)).length;
  // Outside a sentence, a run of Chinese or Thai is as likely to be one name.
  const count = endsAsSentence(text) ? words : Math.min(words, text.split(/[^\p{L}\p{M}]+/u).length);
  return items >= 3 && count < items * check.wordsInItem;
}
