import type { Task } from './task.js';

export interface Job {
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress?(fraction: number): void;
}

const SLICE_MS = 16;

/** Lets the page handle input and paint. Unlike a timer, a message is not slowed down in a background tab. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Runs a task in short slices. */
export async function runInSlices<Result>(task: Task<Result>, { signal, onProgress }: Job): Promise<Result> {
  for (let deadline = performance.now() + SLICE_MS; ;) {
    signal.throwIfAborted();
    const step = task.next();
    if (step.done) return step.value;
    if (typeof step.value === 'number') onProgress?.(step.value);
    else if (step.value) await step.value;
    if (performance.now() < deadline) continue;
    await breathe();
    deadline = performance.now() + SLICE_MS;
  }
}
