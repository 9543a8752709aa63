// Decides which stretches of a text are in the wrong language. Nearly every true one is left over from the original,
// so the closer a stretch is to that, the less the model must say against it.
import { addToList } from '../base/arrays';
import { parameters } from '../base/parameters';
import { finish, PAUSE, type Task } from '../base/task';
import { parseTag } from '../languages/tags';
import { type LanguageTag, type Prose, type Span, trimSpan } from '../text/prose';
import { Original, TranslatorsWords } from './original';
import { type ChunkSpan, partsOf, type Stretch, textOf, UNKNOWN, weigh, type Weigher, type Weight } from './weighing';

/** How many sds a language must lead the expected one by, over how many words that are no names. */
interface Bar {
  readonly lead: number;
  readonly words: number;
}

const { check } = parameters;

/** A locale file that is mainly in another language or script is one mistake, if it has more such strings than this. */
const MOST_LISTED_APART = 10;
/** What projects are translated from, unless their original says otherwise. */
const USUAL_ORIGINAL = 'en';

const NOT_LATIN = /[^\P{L}\p{sc=Latin}\p{sc=Common}]/u;

interface Verdict {
  /** A label's index, or UNKNOWN. */
  readonly found: number;
  /** Where the language is right, the script that is not. */
  readonly script?: string;
}

export interface Stray extends ChunkSpan, Verdict {
  readonly region: LanguageTag;
  readonly isLeftOver: boolean;
  /** How many more strings it stands for. */
  readonly more?: number;
}

export function studyOriginal(weigher: Weigher, { chunks, tags }: Prose): Original | undefined {
  const blocks = finish(weigher.read(chunks));
  if (blocks.length === 0) return undefined;
  const strings = blocks.flatMap((block) => [block, ...partsOf(block).filter(({ unit }) => unit === 'sentence')]);
  const usual = weigher.labelsOf(tags[0]?.languages[0] ?? USUAL_ORIGINAL);
  const weight = weigh({ ...blocks[0], to: blocks.at(-1)!.to });
  const { best } = weight;
  const isOther = leadOver(weight, best, usual) > check.otherOriginalLead && weight.lead(best, UNKNOWN) > 0;
  return new Original(strings.map(textOf), isOther ? [best] : usual);
}

/** `prose` holds only the regions to check, which are its tags. */
export function* findStrays(weigher: Weigher, prose: Prose, original?: Original, document?: object): Task<Stray[]> {
  const groups = new Map<string, { block: Stretch; region: LanguageTag }[]>();
  let index = 0;
  for (const block of yield* weigher.read(prose.chunks, document)) {
    while (prose.tags[index].end <= block.start) index++;
    const region = prose.tags[index];
    const key = region.languages.join();
    addToList(groups, key, { block, region });
  }
  let strays: Stray[] = [];
  for (const group of groups.values()) {
    const judge = new Judge(weigher, group[0].region.languages, !!prose.standalone, original);
    const blocks = group.map(({ block }) => block);
    judge.study(blocks);
    const found: Stray[] = [];
    for (const { block, region } of group) {
      yield PAUSE;
      for (const stray of judge.straysIn(block))
        found.push({ ...stray, ...trimmed(stray), region, isLeftOver: judge.leftOver.includes(stray.found) });
    }
    strays = strays.concat(judge.summarised(found, blocks));
  }
  return strays.sort((a, b) => a.start - b.start);
}

/** Judges the parts of one document that are held to the same languages. */
class Judge {
  /** Empty if any of the languages is unknown, since text in that could read as anything. */
  private readonly expected: readonly number[];
  private readonly script?: string;
  /** The labels of the language that this is translated from. */
  readonly leftOver: readonly number[];
  /** For any other language. */
  private readonly otherwise: Bar;
  private readonly weigh: (stretch: Stretch) => Weight;
  private translatorsWords?: TranslatorsWords;

  constructor(
    weigher: Weigher,
    languages: readonly string[],
    private readonly standalone: boolean,
    private readonly original?: Original,
  ) {
    const priors = weigher.priorsFor(languages);
    this.weigh = (stretch) => weigh(stretch, priors);
    const labels = languages.map((language) => weigher.labelsOf(language));
    this.expected = labels.some(({ length }) => length === 0) ? [] : labels.flat();
    this.script = languages.length === 1 ? parseTag(languages[0])?.script : undefined;
    const from = original?.labels ?? (this.expected.length > 0 ? weigher.labelsOf(USUAL_ORIGINAL) : []);
    this.leftOver = from.some((label) => labels.flat().includes(label)) ? [] : from;
    const isTranslation = standalone || (original && this.leftOver.length > 0);
    this.otherwise = isTranslation
      ? { lead: check.translationLead, words: check.translationWords }
      : { lead: check.foreignLead, words: check.leastWords };
  }

  /** Learns the translators' words from the blocks that do not read as the original's language. */
  study(blocks: readonly Stretch[]): void {
    if (!this.original || this.leftOver.length === 0) return;
    const translated = blocks.filter((block) => !fits(this.weigh(block), this.leftOver));
    this.translatorsWords = new TranslatorsWords(translated.map(textOf), this.original);
  }

  /** The whole of a stretch if next to none of it is in the right language, or else those parts that are not. */
  straysIn(stretch: Stretch): (ChunkSpan & Verdict)[] {
    // A translator who leaves a phrase of a string as it is means to.
    if (stretch.unit === 'phrase' && this.standalone) return [];
    const parts = partsOf(stretch);
    const verdict = this.verdictOn(stretch);
    if (!verdict && parts.length === 0) return [];
    const within = parts.map((part) => this.straysIn(part));
    if ((!verdict && within.flat().length === 0) || isList(textOf(stretch), this.weigh(stretch))) return [];
    const agrees = (part: Stretch, index: number): boolean =>
      within[index].length > 0
        ? within[index].every(({ found }) => found === verdict?.found)
        : !fits(this.weigh(part), this.expected);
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

  /** The strays, but just one for all those that are no left-overs, if they outnumber the strings that are right. */
  summarised(strays: readonly Stray[], blocks: readonly Stretch[]): readonly Stray[] {
    const others = strays.filter(({ found }) => !this.leftOver.includes(found));
    if (!this.standalone || others.length <= MOST_LISTED_APART) return strays;
    const right = blocks.filter((block) => {
      const weight = this.weigh(block);
      return weight.words >= this.otherwise.words && fits(weight, this.expected) && !this.verdictOn(block);
    });
    if (right.length >= others.length) return strays;
    return [{ ...others[0], more: others.length - 1 }, ...strays.filter(({ found }) => this.leftOver.includes(found))];
  }

  private isInOtherScript(weight: Weight, label: number): boolean {
    if (!this.script || weight.words < check.leastWords || !fits(weight, [label])) return false;
    return weight.scriptLead(label, this.script) >= check.otherScriptCost && !fits(weight, this.leftOver);
  }

  private verdictOn(stretch: Stretch): Verdict | undefined {
    const { expected, original } = this;
    const weight = this.weigh(stretch);
    const { best } = weight;
    const isUnknown = weight.lead(UNKNOWN, best) > check.unknownLead;
    const inOtherScript = expected.find((label) => this.isInOtherScript(weight, label));
    if (inOtherScript !== undefined) return { found: inOtherScript, script: weight.scriptOf(inOtherScript) };
    if (expected.includes(best) && !isUnknown) return undefined;

    const text = textOf(stretch);
    const words = weight.words + (endsAsSentence(text) && weight.words > 1 ? weight.names * check.nameInSentence : 0);
    if (stretch.unit === 'block' && !this.standalone && words < check.leastFragmentWords && isFragment(text))
      return undefined;
    // However many terms it has in Latin letters, a word in the expected script shows whose sentence it is.
    const isExpectedInLatin = expected.some((label) => weight.scriptOf(label) === 'Latn');
    if (weight.scriptOf(best) === 'Latn' && !isExpectedInLatin && NOT_LATIN.test(text) && !original?.hasString(text)) {
      return undefined;
    }
    const partWords = stretch.unit === 'line' || stretch.unit === 'phrase' ? check.partWords : 0;
    const copied = { lead: 0, words: stretch.unit === 'block' ? check.copiedWords : check.leastWords };
    const leftOver = {
      lead: check.leftOverLead * Math.sqrt(words),
      words: check.leastWords,
    };
    const clears = (label: number, bar: Bar, count = words): boolean =>
      count >= bar.words + partWords && leadOver(weight, label, expected) >= bar.lead;
    // A language that is not built in may read as its relative, as a creole does. Only the original's words then count.
    if (expected.length === 0 && (original?.shareOf(text) ?? 1) < check.leastFromOriginal) return undefined;
    for (const found of this.leftOver) {
      const isCopied = original?.hasString(text) && clears(found, copied, original.commonWordsIn(text));
      if (isCopied && !this.translatorsWords?.include(text)) return { found };
      if (!fits(weight, [found]) || isUnknown) continue;
      const isLeftOver = clears(found, leftOver) && (this.translatorsWords?.shareOf(text) ?? 0) <= check.mostTranslated;
      return isLeftOver ? { found } : undefined;
    }
    if (expected.length === 0) return undefined;
    if (weight.lead(UNKNOWN, best) <= 0) return clears(best, this.otherwise) ? { found: best } : undefined;
    return isUnknown && words >= check.unknownWords && clears(UNKNOWN, this.otherwise) ? { found: UNKNOWN } : undefined;
  }
}

/** The comma after a phrase belongs to the sentence around it. */
function trimmed({ chunk, ...span }: ChunkSpan): Span {
  const { start, end } = trimSpan([chunk], span);
  return chunk.text[end - 1 - chunk.start] === ',' ? trimSpan([chunk], { start, end: end - 1 }) : { start, end };
}

/** A label's least lead over some others. With none to hold it against, its lead over an unknown language. */
function leadOver(weight: Weight, label: number, rivals: readonly number[]): number {
  return Math.min(...(rivals.length > 0 ? rivals : [UNKNOWN]).map((rival) => weight.lead(label, rival)));
}

function fits(weight: Weight, labels: readonly number[]): boolean {
  return labels.some((label) => weight.lead(weight.best, label) <= check.mostLag);
}

/** Short items with marks between them, as a row of links is. */
function isList(text: string, { words }: Weight): boolean {
  const items = text.split(/[,|/·•、]| [-–] /).filter((item) => /\p{L}/u.test(item)).length;
  // Outside a sentence, a run of Chinese or Thai is as likely to be one name.
  const count = endsAsSentence(text) ? words : Math.min(words, text.split(/[^\p{L}\p{M}]+/u).length);
  return items >= 3 && count < items * check.wordsInItem;
}

function isFragment(text: string): boolean {
  return /^\P{L}*\p{Ll}/u.test(text) && !endsAsSentence(text);
}

function endsAsSentence(text: string): boolean {
  return /[\p{Sentence_Terminal}…]\P{L}*$/u.test(text.slice(-8));
}
