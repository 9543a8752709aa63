// What the parameters are judged by. A trial gives some named losses, or none if its text is not there.
import { spread } from '../../src/base/arrays';
import { finish } from '../../src/base/task';
import { builtInLanguagesFor } from '../../src/languages/tags';
import { candidatesNamed } from '../../src/scoring/candidates';
import { Lineup } from '../../src/scoring/lineup';
import type { Analysis } from '../../src/scoring/model';
import type { Score } from '../../src/scoring/result';
import { Trainer } from '../../src/scoring/trainer';
import { plainProse } from '../../src/text/prose';
import { EIGHT, only, type Texts } from '../data';
import { RELATIVES } from '../own-labels';
import { languagesIn, longSentences, plantPhrases, readSwitching, wordsRight } from '../phrases';
import { checking } from './check-trial';
import { encodings, garbling } from './garbled-trial';
import { errorRate, type Losses, lossOf, mean } from './losses';
import { Material } from './material';
import type { Group } from './parameter-file';

type Trial = (material: Material) => Losses | Promise<Losses>;

/** In characters. */
const PAGE = 2000;
const PREFERRED_SHARE = 0.8;

/** The trials that each group of parameters bears on. */
const TRIALS: Record<Group, Trial[]> = {
  scanner: [builtIn, phrases, checking],
  training: [builtIn, ownLabels, closeLabels, strangers],
  sources: [builtIn],
  words: [builtIn, ownLabels, markedSpellings, strangers, phrases],
  unknown: [builtIn, ownLabels, strangers, relatives],
  priors: [builtIn, preferences, phrases],
  variance: [builtIn, ownLabels, closeLabels, sameLabels, strangers],
  passages: [builtIn, phrases],
  trust: [closeLabels, sameLabels],
  relatives: [strangers, relatives],
  verdicts: [],
  check: [checking],
  leftOver: [checking],
  otherLanguage: [checking],
  garbled: [garbling],
  encodings: [encodings],
  oddness: [garbling, encodings],
};

export class Trials {
  readonly material: Material;

  constructor(folder: string, half: number) {
    this.material = new Material(folder, half);
  }

  async run(...groups: Group[]): Promise<Losses> {
    this.material.forgetModels();
    const losses: Losses = {};
    for (const trial of new Set(groups.flatMap((group) => TRIALS[group])))
      Object.assign(losses, await trial(this.material));
    // The mean of no texts is no number.
    return Object.fromEntries(Object.entries(losses).filter(([, loss]) => !Number.isNaN(loss)));
  }
}

function analyser(lineup: Lineup, prefer: readonly string[] = []): (text: string) => Analysis {
  const model = finish(lineup.ngrams());
  const preferred = candidatesNamed(model.candidates, prefer);
  return (text) => model.analyse(plainProse(text), { preferred });
}

/** The score of each line, and the name of its file. */
function scoreEach(lineup: Lineup, texts: Texts, prefer?: readonly string[]): [Score, string][] {
  const analyse = analyser(lineup, prefer);
  return [...texts].flatMap(([name, lines]) => lines.map((line): [Score, string] => [analyse(line).score, name]));
}

/** Lines joined ten at a time. */
function pagesOf(texts: Texts): Texts {
  const pages = (lines: readonly string[]): string[] =>
    lines.flatMap((_, at) => (at % 10 ? [] : lines.slice(at, at + 10).join(' ')));
  return new Map([...texts].map(([name, lines]) => [name, pages(lines)]));
}

/** Every built-in language against every other, on each kind of text. */
function builtIn(material: Material): Losses {
  const lossOn = (...kinds: Texts[]): number => {
    const known = kinds.map((texts) => new Map([...texts].filter(([name]) => languageOf(name))));
    return mean(
      known
        .flatMap((texts) => scoreEach(material.everyLanguage(), texts))
        .map(([score, name]) => lossOf(score, languageOf(name))),
    );
  };
  return {
    sentences: lossOn(material.tests('test/sentences', 40)),
    'word pairs': lossOn(material.tests('test/word-pairs', 60)),
    'single words': lossOn(material.tests('test/single-words', 60)),
    'interface strings': lossOn(material.tests('short', 100)),
    'everyday sentences': lossOn(material.tests('everyday', 50), material.tests('romanised', 100)),
    'many languages': lossOn(material.tests('world', 20), material.tests('historical', 50)),
    pages: lossOn(pagesOf(material.tests('everyday', 50)), pagesOf(material.tests('world', 10))),
  };
}

/** Short text for a user who prefers its language, and for one who prefers others. Most text is the first kind. */
function preferences(material: Material): Losses {
  const losses = [...material.tests('short', 100)].flatMap(([code, lines]) => {
    const lossesWith = (prefer: string[]): number[] =>
      scoreEach(material.everyLanguage(), new Map([[code, lines]]), prefer).map(([score]) =>
        lossOf(score, languageOf(code)),
      );
    const others = lossesWith(['en', 'de', 'es']);
    return lossesWith(['en', code]).map((loss, at) => PREFERRED_SHARE * loss + (1 - PREFERRED_SHARE) * others[at]);
  });
  return { 'preferred languages': mean(losses) };
}

/** For a file named `<code>` or `<code>-<Script>`. */
function languageOf(name: string): string {
  return builtInLanguagesFor(name)[0];
}

/** Eight labels of the user's own, taught with a page each and with much more. */
function ownLabels(material: Material): Losses {
  const corpora = only(material.corpora('train'), EIGHT);
  const lossWith = (characters: number): number => {
    if (corpora.size === 0) return NaN;
    const lineup = material.lineup(shortened(corpora, characters));
    const kinds = ['sentences', 'word-pairs', 'single-words'].map((kind) =>
      only(material.tests(`test/${kind}`, 150), [...corpora.keys()]),
    );
    return mean(kinds.flatMap((texts) => scoreEach(lineup, texts)).map(([score, code]) => lossOf(score, code)));
  };
  return { 'own labels, a page': lossWith(PAGE), 'own labels, 50 pages': lossWith(50 * PAGE) };
}

/** Latin and Russian with accents for stress, as some editions print them, which their corpora lack. */
function markedSpellings(material: Material): Losses {
  const stressed = (line: string): string =>
    line.replace(/[aeiouаеиоуыя](?=\p{L}{2,3}(?!\p{L}))(?<=\p{L}{2})/gu, '$&\u0301');
  const texts = [...only(material.tests('test/sentences', 150), ['la', 'ru'])];
  const scored = scoreEach(
    material.everyLanguage(),
    new Map(texts.map(([code, lines]) => [code, lines.map(stressed)])),
  );
  return { 'accents for stress': mean(scored.map(([score, code]) => lossOf(score, code))) };
}

function shortened(corpora: Texts, characters: number): Texts {
  return new Map([...corpora].map(([code, lines]) => [code, lines.join('\n').slice(0, characters).split('\n')]));
}

/** Labels that hardly differ, taught with 30 lines each and with 600. */
function closeLabels(material: Material): Losses {
  const lossWith = (lines: number, joined = (texts: Texts): Texts => texts): number => {
    const scored = material.entries('close').flatMap((task) => {
      const corpora = [...material.corpora(`${task}/train`)].map(
        ([label, all]) => [label, all.slice(0, lines)] as const,
      );
      return scoreEach(material.lineup(new Map(corpora)), joined(material.tests(`${task}/test`, 250)));
    });
    return mean(scored.map(([score, label]) => lossOf(score, label)));
  };
  return {
    'close labels, 30 lines': lossWith(30),
    'close labels, 600 lines': lossWith(600),
    'close labels, pages': mean([30, 600].map((lines) => lossWith(lines, pagesOf))),
  };
}

/** Two labels that are pages of the same corpus should never be a match, however long the text. */
function sameLabels(material: Material): Losses {
  const tests = pagesOf(material.tests('test/sentences', 100));
  const scored = [...only(material.corpora('train'), EIGHT)].flatMap(([code, lines]) =>
    [0, 1, 2, 3, 4, 5].flatMap((draw) => {
      const pageOf = (label: number): [string, readonly string[]] => [
        `page ${label}`,
        spread(
          material.halfOf(lines).filter((_, at) => at % 12 === 2 * draw + label),
          30,
        ),
      ];
      return scoreEach(material.lineup(new Map([0, 1].map(pageOf))), only(tests, [code]));
    }),
  );
  return { 'labels that do not differ': errorRate(scored.map(([{ verdict }]) => verdict !== 'match')) };
}

/** A page in a relative of a taught language should be no match for it. */
function relatives(material: Material): Losses {
  const corpora = only(material.corpora('train'), Object.keys(RELATIVES));
  const pages = only(pagesOf(material.tests('test/sentences', 250)), Object.values(RELATIVES).flat());
  const scored = corpora.size > 0 ? scoreEach(material.lineup(corpora), pages) : [];
  return { 'relatives of own labels': errorRate(scored.map(([{ verdict }]) => verdict !== 'match')) };
}

/** Text in no candidate's language should be unknown, and text in theirs should not. */
function strangers(material: Material): Losses {
  const known = ['en', 'la', 'es', 'ru', 'zh'];
  const corpora = only(material.corpora('train'), known);
  const sentences = material.tests('test/sentences', 200);
  const others = new Map([...material.tests('test/sentences', 15)].filter(([code]) => !corpora.has(code)));
  const own = only(sentences, [...corpora.keys()]);
  const lineups = corpora.size > 0 ? [PAGE, 50 * PAGE].map((size) => material.lineup(shortened(corpora, size))) : [];
  const areUnknown = (texts: Texts): boolean[] =>
    lineups.flatMap((lineup) => scoreEach(lineup, texts)).map(([{ verdict }]) => verdict === 'unknown');
  // Languages that we lack: some that are not built in, and some that are left out.
  const pages = [material.tests('strangers', 100), material.tests('everyday', 30), material.tests('world', 10)].map(
    pagesOf,
  );
  const kept = material.builtIns().filter(({ code }, at) => code === 'en' || at % 4 !== material.half);
  const isLacking = ([name]: [string, unknown]): boolean => !kept.some(({ code }) => code === languageOf(name));
  const fewer = new Lineup(new Trainer(kept), []);
  const lacking = pages.flatMap((texts) => scoreEach(fewer, new Map([...texts].filter(isLacking))));
  return {
    'own labels, unknown or not': errorRate(areUnknown(others)) + errorRate(areUnknown(own).map((is) => !is)),
    'languages that we lack': mean(lacking.map(([score]) => lossOf(score, null))),
  };
}

/** Changes of language inside a sentence are found, and none where there are none. */
function phrases(material: Material): Losses {
  const divider = (lineup: Lineup) => (text: string) => analyser(lineup)(text).passages;
  const all = divider(material.everyLanguage());
  const switching = material.entries('switching').flatMap((file) => {
    const sentences = material.halfOf(readSwitching(file));
    const pair = divider(material.lineup(undefined, languagesIn(sentences)));
    return [...wordsRight(sentences, pair), ...wordsRight(sentences, all)];
  });
  const texts = material.tests('test/sentences', 250);
  const plain = EIGHT.flatMap((code) => longSentences(texts, code));
  return {
    'switching speech': errorRate(switching),
    'planted phrases': errorRate(texts.has('en') ? wordsRight(plantPhrases(texts, 100), all) : []),
    'plain sentences split': errorRate(plain.map((words) => all(words.join(' ')).length === 1)),
  };
}
