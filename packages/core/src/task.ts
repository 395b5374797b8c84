/**
 * Long work that can be paused. It yields how far along it is (0 to 1) wherever that is known, so the same code
 * runs at once in Node and in slices in a page. It yields a promise that it has to wait for, which only slices do.
 */
export type Task<Result = void> = Generator<number | Promise<unknown> | undefined, Result, void>;

export const CHUNK = 8192;

/** Calls `work` on consecutive ranges. Hot loops stay in plain functions, which engines optimise best. */
export function* inChunks(start: number, end: number, work: (from: number, to: number) => void): Task {
  for (let from = start; from < end; from += CHUNK) {
    work(from, Math.min(end, from + CHUNK));
    yield undefined;
  }
}

/** Calls `step` until it returns false, pausing between batches. */
export function* repeat(step: () => boolean, progress?: () => number): Task {
  const batch = (): boolean => {
    for (let i = 0; i < CHUNK; i++) if (!step()) return false;
    return true;
  };
  while (batch()) yield progress?.();
}

export function runToEnd<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
