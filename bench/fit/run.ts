// Fits the parameters by a coordinate search, then shows what each rule gains. See docs/fitting.md.
import type { Fault, Features } from '../../src/checking/features';
import { printTable } from '../data';
import { suspects } from './check-trial';
import type { Losses } from './losses';
import { type Parameter, readParameters, writeParameter } from './parameter-file';
import { regress, regressionLoss } from './regression';
import { Trials } from './trials';

export interface Job {
  readonly folder: string;
  readonly only?: readonly string[];
  readonly step: number;
  readonly report: boolean;
}

/** The least gain that a step must bring, so that chance does not move a value. */
const LEAST_GAIN = 0.004;
/** What a loss that grows counts for, beside one that falls: one figure should not be bought with another. */
const SETBACK_WEIGHT = 1.5;

/** These groups are the weights of a logistic regression, which needs no search. */
const FAULTS: readonly Fault[] = ['leftOver', 'otherLanguage'];

/** The sum of the falls in each loss's logarithm, so that a tenth off any of them counts the same. */
function gainOf(before: Losses, after: Losses, setbackWeight = 1): number {
  const falls = Object.keys(after).map((name) => Math.log(before[name] / after[name]));
  return falls.reduce((sum, fall) => sum + (fall < 0 ? setbackWeight * fall : fall), 0);
}

/** Moves a value up, or else down, by a factor at a time, for as long as that gains. */
async function improve(trials: Trials, parameter: Parameter, step: number, losses: Losses): Promise<Losses> {
  const start = parameter.value;
  for (const factor of [step, 1 / step]) {
    for (let best = parameter.value; ; best = parameter.value) {
      parameter.value = Number(Math.min(best * factor, parameter.max).toPrecision(3));
      const tried = parameter.value === best ? losses : await trials.run(parameter.group);
      if (gainOf(losses, tried, SETBACK_WEIGHT) < LEAST_GAIN) {
        parameter.value = best;
        break;
      }
      losses = tried;
    }
    if (parameter.value !== start) break;
  }
  console.log(
    `${parameter.group}.${parameter.name}: ${start}${parameter.value === start ? '' : ` → ${parameter.value}`}`,
  );
  return losses;
}

/** Fits a fault's weights, and prints what the held-out log loss loses without each feature. */
async function fitWeights(
  fault: Fault,
  weights: readonly Parameter[],
  trials: Trials[],
  report: boolean,
): Promise<void> {
  const [fitting, heldOut] = [await suspects(trials[0].material, fault), await suspects(trials[1].material, fault)];
  const names = weights.map(({ name }) => name as keyof Features);
  const lossWith = (some: (keyof Features)[]): number => regressionLoss(heldOut, some, regress(fitting, some));
  if (!report) regress(fitting, names).forEach((value, at) => (weights[at].value = Number(value.toFixed(2))));
  const loss = lossWith(names);
  printTable(`What each feature of ${fault} gains on the held-out log loss, ${loss.toFixed(4)}`, [
    ['Feature', 'Weight', 'Gain'],
    ...weights.map(({ name, value }) => {
      const without = lossWith(names.filter((other) => other !== name));
      return [name, `${value}`, Math.log(without / loss).toFixed(3)];
    }),
  ]);
}

/** What the held-out losses lose without each rule. */
async function ablate(trials: Trials, rules: readonly Parameter[], losses: Losses): Promise<string[][]> {
  const rows = [];
  for (const rule of rules) {
    const { value } = rule;
    rule.value = rule.off!;
    const without = await trials.run(rule.group);
    rule.value = value;
    const growth = (name: string): number => without[name] / losses[name];
    const ranked = Object.keys(without).sort((a, b) => growth(b) - growth(a));
    const ends = [ranked[0], ranked.at(-1)].map((name) => (name ? `${name}, × ${growth(name).toFixed(2)}` : 'no data'));
    const gain = (-gainOf(losses, without)).toFixed(3);
    rows.push([`${rule.group}.${rule.name}`, `${value}`, `${rule.off}`, gain, ...ends]);
  }
  return rows;
}

async function fit({ folder, only, step, report }: Job): Promise<void> {
  const all = readParameters();
  const isCalled = ({ group, name }: Parameter, given: string): boolean =>
    [group, name, `${group}.${name}`].includes(given);
  const unknown = only?.find((given) => !all.some((each) => isCalled(each, given)));
  if (unknown) throw new Error(`There is no parameter or group "${unknown}" in src/base/parameters.ts.`);
  const chosen = all.filter((each) => only?.some((given) => isCalled(each, given)) ?? true);
  const groups = [...new Set(chosen.map(({ group }) => group))];
  const [fitting, heldOut] = [new Trials(folder, 0), new Trials(folder, 1)];
  const before = await heldOut.run(...groups);
  if (Object.keys(before).length === 0)
    throw new Error(`${folder} has none of the text that these parameters are fitted on.`);

  const earlier = all.map(({ value }) => value);
  for (const fault of FAULTS.filter((each) => groups.includes(each))) {
    const weights = all.filter(({ group }) => group === fault);
    await fitWeights(fault, weights, [fitting, heldOut], report);
  }
  const searched = groups.filter((group) => !FAULTS.some((fault) => fault === group));
  for (const factor of report || searched.length === 0 ? [] : [step, Math.sqrt(step)]) {
    console.log(`\nIn steps of ${factor.toFixed(2)}`);
    for (const group of searched) {
      const free = chosen.filter((each) => each.group === group && !each.isFixed);
      let losses = free.length > 0 ? await fitting.run(group) : {};
      for (const parameter of free) losses = await improve(fitting, parameter, factor, losses);
    }
  }
  const after = report ? before : await heldOut.run(...groups);
  printTable('Losses on the held-out half', [
    ['Trial', 'Before', 'After'],
    ...Object.keys(after).map((name) => [name, before[name].toFixed(4), after[name].toFixed(4)]),
  ]);
  // The trials judge the weights only together with their threshold, so a regression is not held to them.
  if (searched.length === groups.length && gainOf(before, after) < 0) {
    console.log('\nThe held-out losses grew, so the new values are not written.');
  } else {
    all.filter(({ value }, at) => value !== earlier[at]).forEach(writeParameter);
  }
  const rules = chosen.filter(({ off }) => off !== undefined);
  if (rules.length === 0) return;
  printTable(`What each rule gains, on the held-out half. Below ${LEAST_GAIN} is nothing`, [
    ['Parameter', 'Value', 'Off', 'Gain', 'Worst without it', 'Best without it'],
    ...(await ablate(heldOut, rules, after)),
  ]);
}

fit(JSON.parse(process.argv[2]) as Job).catch((error: Error) => {
  console.error(error.name === 'Error' || error.name === 'InputError' ? error.message : error);
  process.exitCode = 1;
});
