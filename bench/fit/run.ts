// Fits the parameters by a coordinate search, then shows what each rule gains. See docs/fitting.md.
import { printTable } from '../data';
import type { Losses } from './losses';
import { type Parameter, readParameters, writeParameter } from './parameter-file';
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
  if (parameter.value !== start) writeParameter(parameter);
  return losses;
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
    const [most] = Object.keys(without).sort((a, b) => growth(b) - growth(a));
    const where = most ? `${most}, × ${growth(most).toFixed(2)}` : 'no trial has its data';
    rows.push([`${rule.group}.${rule.name}`, `${value}`, `${rule.off}`, (-gainOf(losses, without)).toFixed(3), where]);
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

  for (const factor of report ? [] : [step, Math.sqrt(step)]) {
    console.log(`\nIn steps of ${factor.toFixed(2)}`);
    for (const group of groups) {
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
  const rules = chosen.filter(({ off }) => off !== undefined);
  printTable(`What each rule gains, on the held-out half. Below ${LEAST_GAIN} is nothing`, [
    ['Parameter', 'Value', 'Off', 'Gain', 'Most of all'],
    ...(await ablate(heldOut, rules, after)),
  ]);
}

fit(JSON.parse(process.argv[2]) as Job).catch((error: Error) => {
  console.error(error.name === 'Error' || error.name === 'InputError' ? error.message : error);
  process.exitCode = 1;
});
