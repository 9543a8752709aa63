// The parameters as the fit sees them: their values, and the tags in their comments.
import fs from 'node:fs';
import { inProject, writeAtomically } from '../../scripts/lib/files';
import { parameters } from '../../src/base/parameters';

const FILE = 'src/base/parameters.ts';

export type Group = keyof typeof parameters;

export interface Parameter {
  readonly group: Group;
  readonly name: string;
  /** Setting it changes the object that the product reads, but not the file. */
  value: number;
  readonly isFixed: boolean;
  readonly max: number;
  /** The value that takes its rule out. */
  readonly off?: number;
}

/** A parameter's comment if it has one, its name, and its value. */
function patternOf(group: Group, name: string): RegExp {
  return new RegExp(`(^  ${group}: \\{[^]*?((?:/\\*\\*(?:(?!\\*/)[^])*\\*/\\s*)?)^    ${name}: )[^,]+`, 'm');
}

export function readParameters(): Parameter[] {
  const source = fs.readFileSync(inProject(FILE), 'utf8');
  return (Object.entries(parameters) as [Group, Record<string, number>][]).flatMap(([group, values]) =>
    Object.keys(values).map((name): Parameter => {
      const comment = patternOf(group, name).exec(source)![2];
      const tag = (word: string): number | undefined => {
        const found = new RegExp(`@${word} ([\\d.]+)`).exec(comment);
        return found ? Number(found[1]) : undefined;
      };
      return {
        group,
        name,
        get value() {
          return values[name];
        },
        set value(value) {
          values[name] = value;
        },
        isFixed: comment.includes('@fixed'),
        max: tag('max') ?? Infinity,
        off: tag('off'),
      };
    }),
  );
}

export function writeParameter({ group, name, value }: Parameter): void {
  const source = fs.readFileSync(inProject(FILE), 'utf8');
  writeAtomically(
    FILE,
    source.replace(patternOf(group, name), (_, before: string) => `${before}${value}`),
  );
}
