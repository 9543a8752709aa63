// Logistic regression, by Newton's method.
import { Matrix, solve } from 'ml-matrix';

export interface Example<Features> {
  readonly features: Features;
  readonly isTrue: boolean;
  readonly weight: number;
}

/** The variance of a Gaussian prior on each weight. It keeps those of rare features from growing without end. */
const PRIOR_VARIANCE = 4;
const MOST_STEPS = 30;

function rowsOf<Features>(examples: readonly Example<Features>[], names: readonly (keyof Features)[]): number[][] {
  return examples.map(({ features }) => names.map((name) => Number(features[name])));
}

function probabilityOf(row: readonly number[], weights: readonly number[]): number {
  return 1 / (1 + Math.exp(-row.reduce((sum, value, at) => sum + value * weights[at], 0)));
}

/** The likeliest weights of the named features. */
export function regress<Features>(
  examples: readonly Example<Features>[],
  names: readonly (keyof Features)[],
): number[] {
  const rows = rowsOf(examples, names);
  let weights = names.map(() => 0);
  for (let count = 0; count < MOST_STEPS; count++) {
    const gradient = weights.map((weight) => weight / PRIOR_VARIANCE);
    const hessian = Matrix.eye(names.length, names.length, 1 / PRIOR_VARIANCE).to2DArray();
    rows.forEach((row, at) => {
      const { isTrue, weight } = examples[at];
      const probability = probabilityOf(row, weights);
      const curvature = weight * probability * (1 - probability);
      for (let one = 0; one < row.length; one++) {
        gradient[one] += weight * (probability - Number(isTrue)) * row[one];
        for (let other = 0; other < row.length; other++) hessian[one][other] += curvature * row[one] * row[other];
      }
    });
    const step = solve(new Matrix(hessian), Matrix.columnVector(gradient)).getColumn(0);
    weights = weights.map((weight, at) => weight - step[at]);
    if (step.every((each) => Math.abs(each) < 1e-3)) break;
  }
  return weights;
}

/** The mean log loss. */
export function regressionLoss<Features>(
  examples: readonly Example<Features>[],
  names: readonly (keyof Features)[],
  weights: readonly number[],
): number {
  const losses = rowsOf(examples, names).map((row, at) => {
    const probability = probabilityOf(row, weights);
    return -examples[at].weight * Math.log(examples[at].isTrue ? probability : 1 - probability);
  });
  return losses.reduce((sum, loss) => sum + loss, 0) / examples.reduce((sum, { weight }) => sum + weight, 0);
}
