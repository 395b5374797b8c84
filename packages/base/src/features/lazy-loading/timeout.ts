import { atLeast, DataError } from '@hierarchy-elements/core';

/** A timer cannot wait longer. */
const LONGEST_MS = 2 ** 31 - 1;

/** Gives what a request brings. It fails when the request is aborted, and after `timeout` ms, unless that is 0. */
export function inTime<Result>(answer: Promise<Result>, signal: AbortSignal, timeout: unknown): Promise<Result> {
  const ms = atLeast(0, timeout, 0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<Result>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    if (ms && ms <= LONGEST_MS)
      timer = setTimeout(() => reject(new DataError('timeout', `No answer came within ${ms / 1000} s.`)), ms);
    answer.then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
