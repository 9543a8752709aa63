export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** Long work that pauses between steps, so that its runner can report progress, answer others or abandon it. */
export type Task<Result> = Generator<Progress, Result, void>;

/** A step that has no progress to tell of. */
export const PAUSE: Progress = { done: 0, total: 0 };

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A task with nothing left to do. */
export function* done<Result>(result: Result): Task<Result> {
  yield* [];
  return result;
}

/** Runs a task as the part with this index, from 0, of so many equal parts. */
export function* asPart<Result>(task: Task<Result>, index: number, total: number): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield step.value === PAUSE ? PAUSE : { done: index + step.value.done / step.value.total, total };
  }
}
