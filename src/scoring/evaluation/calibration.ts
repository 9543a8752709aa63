import type { ReliabilityBin } from './report';

export interface Answer {
  /** The probability given to the likeliest label. */
  readonly probability: number;
  readonly right: boolean;
}

/** Equal bins of probability; the empty ones are left out. */
export function reliabilityOf(answers: readonly Answer[], bins: number): ReliabilityBin[] {
  const sums = Array.from({ length: bins }, () => ({ probability: 0, right: 0, count: 0 }));
  for (const { probability, right } of answers) {
    const sum = sums[Math.min(bins - 1, Math.floor(probability * bins))];
    sum.probability += probability;
    sum.right += Number(right);
    sum.count++;
  }
  return sums
    .filter(({ count }) => count > 0)
    .map(({ probability, right, count }) => ({ probability: probability / count, accuracy: right / count, count }));
}

/** The expected calibration error over 15 bins. */
export function calibrationErrorOf(answers: readonly Answer[]): number {
  return reliabilityOf(answers, 15).reduce(
    (sum, { probability, accuracy, count }) => sum + (Math.abs(probability - accuracy) * count) / answers.length,
    0,
  );
}
