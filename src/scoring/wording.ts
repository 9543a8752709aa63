import { parameters } from '../base/parameters';
import { baseLanguageOf, builtInLanguageOf, labelNamer } from '../languages/labels';
import { languageWithCode } from '../languages/table';
import { scriptName, tagName } from '../languages/tags';
import type { Assessment, MoreText } from './evaluation/assess';
import type { LabelScore, Score } from './result';

/** A probability in whole percent. It is never rounded to 0% or 100%: the models are never that sure. */
export function percent(probability: number): string {
  return probability < 0.005 ? '<1%' : `${Math.min(99, Math.round(probability * 100))}%`;
}

export function signed(value: number): string {
  return value
    .toFixed(2)
    .replace(/^-(0\.00)$/, '$1')
    .replace('-', '−');
}

export function meanAndSd({ mean, sd }: Pick<LabelScore, 'mean' | 'sd'>): string {
  return `${signed(mean)} ± ${Math.max(sd, 0.01).toFixed(2)}`;
}

/** What to show for each of a score's labels, and for null, which is none of them. */
export function namesIn({ labels }: Pick<Score, 'labels'>): (label: string | null) => string {
  const nameOf = labelNamer(labels.map(({ label }) => label));
  return (label) => (label === null ? 'Unknown' : nameOf(label));
}

export function describeShares(score: Score, most: number): string {
  const { shares } = score;
  const nameOf = namesIn(score);
  const shown = shares.slice(0, most).map(({ label, share }) => `${nameOf(label)} ${percent(share)}`);
  return [...shown, ...(shares.length > most ? [`${shares.length - most} more`] : [])].join(', ');
}

/** Such as ` (Traditional)`, for a language that is written in several scripts, or is here typed in Latin letters. */
export function scriptNote({ label, script }: Score): string {
  const scripts = languageWithCode(builtInLanguageOf(label ?? '') ?? '')?.scripts;
  if (!script || !scripts) return '';
  return (scripts.includes(script) ? scripts.length > 1 : script === 'Latn') ? ` (${scriptName(script)})` : '';
}

const MOST_CLOSE_STANDARDS = 3;

/**
 * Where the doubt is only between two or three built-in languages, and not for want of text: their names, such as
 * `Croatian or Serbian`, and their probability together.
 */
export function closeStandardsOf(score: Score): { names: string; probability: number } | undefined {
  const { confident, mostCloseSd } = parameters.verdicts;
  const { verdict, labels, noiseless } = score;
  if (verdict !== 'uncertain' || noiseless || labels[0].probability >= confident) return undefined;
  let probability = 0;
  const count =
    1 + labels.slice(0, MOST_CLOSE_STANDARDS).findIndex((each) => (probability += each.probability) >= confident);
  const close = labels.slice(0, count);
  if (count === 0 || close.some(({ label, sd }) => sd > mostCloseSd || !builtInLanguageOf(label))) return undefined;
  const names = close.map(({ label }) => label).map(namesIn(score));
  return { names: `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`, probability };
}

/** A sentence for a score whose label a preference decided. */
export function describePreference(score: Score): string | undefined {
  const { label, withoutPreference } = score;
  if (withoutPreference === undefined) return undefined;
  const nameOf = namesIn(score);
  const otherwise = nameOf(withoutPreference);
  return `A preference for ${nameOf(label)} decided this. Without it, the text would read as ${otherwise}.`;
}

export function describeUnknown({ readsAs }: Pick<Score, 'readsAs'>): string {
  return readsAs ? `Unknown language: reads as ${tagName(readsAs)}` : 'Unknown language';
}

/** Such as `Garbled Russian`. */
export function garbledTitle(score: Pick<Score, 'labels' | 'garbled'>): string {
  const label = score.garbled?.label;
  return `Garbled ${label ? namesIn(score)(label) : 'text'}`;
}

/** One line for a score, such as `Latin 99% · 0.73 ± 0.25`. */
export function describeScore(score: Score): string {
  if (score.garbled) return `${garbledTitle(score)}: ${score.garbled.cause}`;
  if (score.verdict === 'no-text') return 'No text';
  if (score.verdict === 'unknown') return describeUnknown(score);
  if (score.verdict === 'mixed') return `Mixed: ${describeShares(score, 3)}`;
  const [best] = score.labels;
  const close = closeStandardsOf(score);
  if (close) return `${close.names} ${percent(close.probability)} · ${meanAndSd(best)}`;
  const figures = score.noiseless
    ? `· ${signed(best.mean)} (no sd)`
    : `${percent(best.probability)} · ${meanAndSd(best)}`;
  return `${score.verdict === 'uncertain' ? 'Uncertain: ' : ''}${namesIn(score)(best.label)}${scriptNote(score)} ${figures}`;
}

/** For an uncertain text whose doubt is only between varieties of one language: a sentence that names the language. */
export function describeVarieties({ verdict, labels }: Score): string | undefined {
  if (verdict !== 'uncertain' || labels[0].probability >= parameters.verdicts.confident) return undefined;
  const among = labels.map(({ label }) => label);
  const language = baseLanguageOf(labels[0].label, among);
  const varieties = labels.filter(
    ({ label, probability }) => probability > 0 && baseLanguageOf(label, among) === language,
  );
  const sum = varieties.reduce((total, { probability }) => total + probability, 0);
  if (!language || sum < parameters.verdicts.confident) return undefined;
  return `It is ${tagName(language)} (${percent(sum)}), but its variety is too close to call.`;
}

const ADVICE: Readonly<Record<MoreText, (rival: string) => string>> = {
  needless: () => 'It needs no more text.',
  helps: () => 'More text would help.',
  unclear: () => 'So far they cannot be told apart; more text may help.',
  futile: () => 'They cannot be told apart, and more of the same text is unlikely to help.',
  forRival: (rival) => `Add as much text of the same kind to ${rival}.`,
};

const SHORT = 'It has less than a page, so more text would help with short phrases and new subjects.';

/** A few sentences of plain text. Labels are the user's words: escape them wherever markup is read. */
export function describeAssessment({
  label: own,
  accuracy,
  takenFor,
  takesFrom,
  moreText,
  misfiled,
}: Assessment): string {
  if (misfiled) return `But the text reads as ${tagName(misfiled)}. Undo this if the label is not meant for it.`;
  if (accuracy === null) return 'It has too little text to be tested. Add more, up to a page.';
  const nameOf = labelNamer([own, takenFor?.label, takesFrom?.label].filter((label) => typeof label === 'string'));
  const [rival, loser] = [takenFor, takesFrom].map((each) =>
    each?.label ? nameOf(each.label) : 'an unknown language',
  );
  const mistakes = [
    takenFor && `${percent(takenFor.share)} were mistaken for ${rival}`,
    takesFrom && `${percent(takesFrom.share)} of ${loser} sentences were mistaken for it`,
  ].filter(Boolean);
  const but = mistakes.length > 0 ? `, but ${mistakes.join(', and ')}` : '';
  const advice = moreText === 'helps' && !but ? SHORT : ADVICE[moreText](loser);
  return `In a test, ${Math.floor(100 * accuracy)}% of its sentences were recognised${but}. ${advice}`;
}
