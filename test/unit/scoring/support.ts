import fs from 'node:fs';
import path from 'node:path';
import { parameters } from '../../../src/base/parameters';
import { finish } from '../../../src/base/task';
import { Lineup } from '../../../src/scoring/lineup';
import { builtInsIn } from '../../../src/scoring/node-built-in';
import { Trainer } from '../../../src/scoring/trainer';
import { plainProse } from '../../../src/text/prose';

const inProject = (...parts) => path.join(__dirname, '../../..', ...parts);

export const builtIns = builtInsIn(inProject('dist'));
export const languageBytes = () => fs.readFileSync(inProject('dist/languages.bin'));
export const SEEDED = { seed: 20, numRuns: 60 };

/** The project's own paragraphs in a language. */
export function paragraphs(code) {
  const file = { en: 'en/news.txt', la: 'la/classical.txt' }[code] ?? `${code}.txt`;
  return fs
    .readFileSync(inProject('corpora', file), 'utf8')
    .trim()
    .split(/\n\s*\n/);
}

export const sentencesOf = (texts) => texts.flatMap((text) => text.split(/(?<=[.!?]) /));
export const corpus = (label, texts) => ({
  label,
  samples: texts.map((text, line) => ({ text, path: `${label}.txt`, line })),
});
export const corpora = (...codes) => codes.map((code) => corpus(code, paragraphs(code)));
/** Two labels that do not differ: one language's sentences, dealt by turns. */
export const halvesOf = (code) =>
  [0, 1].map((half) =>
    corpus(
      `half${half}`,
      sentencesOf(paragraphs(code)).filter((_, at) => at % 2 === half),
    ),
  );
export const lineup = (own, languages?, trainer = new Trainer(builtIns)) => new Lineup(trainer, own, languages);
export const train = (own, languages?, name = 'sequences') => finish(lineup(own, languages).model(name));
export const analyse = (model, text) => model.analyse(plainProse(text));
export const score = (model, text) => analyse(model, text).score;

// None of these is in corpora/.
export const ENGLISH = 'The old ferry waits by the landing until the last of the children has climbed aboard.';
export const LATIN = 'Nautae fessi post longam tempestatem in portum tranquillum tandem pervenerunt.';
export const FRENCH = 'Nous avons laissé les fenêtres ouvertes pendant toute la nuit malgré le vent.';
export const GERMAN = 'Der Nachbar hat gestern seinen alten Wagen endlich an einen Händler verkauft.';
export const FINNISH = 'Lapset juoksivat nauraen järven rantaan heti kun aurinko pilkisti pilvien takaa.';

/** Runs some work with other values of some parameters. */
export function withParameters(group, values, work) {
  const before = { ...parameters[group] };
  Object.assign(parameters[group], values);
  try {
    return work();
  } finally {
    Object.assign(parameters[group], before);
  }
}

/** A column of a trie as a map from each n-gram to its steps of cost and variance. */
export function stepsOf({ children, letters, sharers, columns, costs, variances }, index = 0) {
  const steps = new Map();
  let [node, entry] = [0, 0];
  const visit = (ngram) => {
    const own = node++;
    for (const end = entry + sharers[own]; entry < end; entry++) {
      if (columns[entry] === index) steps.set(ngram, [costs[entry], variances[entry]]);
    }
    for (let child = 0; child < children[own]; child++) visit(String.fromCharCode(letters[node]) + ngram);
  };
  visit('');
  return steps;
}
