import { DataError, toProblem, type Problem } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from './controller.js';
import { dispatch } from './events.js';
import { codeOf, fetchCode, type Feature } from './feature.js';
import { pauseBeforeRetry } from './retry.js';

function failureOf({ name }: Feature, error: unknown): Problem {
  const problem = toProblem(error, 'network', `The code of the feature "${name}" could not be loaded`);
  // Firefox remembers a failed import() for as long as the page lives.
  return { ...problem, message: `${problem.message.replace(/\.$/, '')}. If this lasts, reload the page.` };
}

/** Whether the picture needs a feature, or the feature only has work to do. */
export type Urgency = 'needed' | 'used';

/** Fetches the code that one element lacks, tries again after a failure, and holds back the input that has to wait for it. */
export class Fetcher extends Controller {
  readonly #absent = new Map<Feature, Urgency>();
  readonly #loading = new Map<Feature, Promise<void>>();
  readonly #failures = new Map<Feature, Problem>();
  /** Input that waits for code, oldest first. */
  readonly #deferred: (() => void)[] = [];
  /** How many times the failed features have been tried again. */
  #retries = 0;
  #retryTimer?: ReturnType<typeof setTimeout>;

  constructor(chart: Chart) {
    super(chart);
    chart.host.addController({
      hostConnected: () => this.hasFailed && this.retry(),
      hostDisconnected: () => clearTimeout(this.#retryTimer),
    });
  }

  /** The features that the picture needs, and whose code is absent. */
  get lacking(): Feature[] {
    return [...this.#absent.keys()].filter((row) => this.#absent.get(row) === 'needed');
  }

  get isIncomplete(): boolean {
    return this.lacking.length > 0;
  }

  get isLoading(): boolean {
    return [...this.#absent.keys()].some((row) => this.#loading.has(row));
  }

  get hasFailed(): boolean {
    return this.#failures.size > 0;
  }

  /** Code that the picture needs is on its way. */
  get isCompleting(): boolean {
    return this.lacking.some((row) => !this.#failures.has(row));
  }

  /** Input has to wait for code that is on its way. */
  get defersInput(): boolean {
    const waitsForTaker = [...this.#absent.keys()].some((row) => row.takesInput && !this.#failures.has(row));
    return this.isCompleting || waitsForTaker || this.#deferred.length > 0;
  }

  /** A failure is an error if the picture needs the feature, and otherwise a warning. */
  get problems(): Problem[] {
    return [...this.#failures].map(([row, problem]) =>
      this.#absent.get(row) === 'needed' ? problem : { ...problem, severity: 'warning' },
    );
  }

  /** Starts to fetch a feature's code. Without an urgency, the element has that code or no longer wants it. */
  want(row: Feature, urgency: Urgency | undefined): void {
    if (urgency) {
      this.#absent.set(row, urgency);
      if (!this.#failures.has(row)) this.#load(row);
      return;
    }
    this.#absent.delete(row);
    // A warning about a feature that is used off and on, such as the tooltip, stays until its code has arrived.
    if ((codeOf(row) || !row.isUsed) && this.#failures.delete(row)) this.chart.host.requestUpdate();
  }

  /** Resolves when a feature's code is there, and all that the picture needs. It rejects with a `DataError`. */
  async waitFor(row: Feature): Promise<void> {
    try {
      if (!codeOf(row)) await fetchCode(row);
    } catch (error) {
      throw new DataError('network', failureOf(row, error).message);
    }
    while (this.isCompleting) await Promise.race(this.#loading.values());
  }

  /** Handles input now, or once the code that it waits for has arrived. A chart that cannot draw drops it. */
  whenReady(handle: () => void): void {
    if (this.defersInput) this.#deferred.push(handle);
    else if (!this.isIncomplete) handle();
  }

  retry(): void {
    this.#retries++;
    clearTimeout(this.#retryTimer);
    for (const row of this.#failures.keys()) this.#load(row);
  }

  #load(row: Feature): void {
    if (this.#loading.has(row)) return;
    const { host, scheduler, features, planner } = this.chart;
    const finish = (): void => {
      this.#loading.delete(row);
      features.update();
      host.requestUpdate();
      scheduler.wake();
      for (const handle of this.#deferred.splice(0)) {
        // Each goes by the layout that the one before it has led to.
        while (planner.step());
        this.whenReady(handle);
      }
    };
    this.#loading.set(
      row,
      fetchCode(row)
        .catch((error: unknown) => this.#fail(row, error))
        .then(finish),
    );
    host.requestUpdate();
  }

  #fail(row: Feature, error: unknown): void {
    const { host } = this.chart;
    const problem = failureOf(row, error);
    const isFirstFailure = !this.#failures.has(row);
    if (!this.hasFailed) this.#retries = 0;
    this.#failures.set(row, problem);
    clearTimeout(this.#retryTimer);
    if (host.isConnected) this.#retryTimer = setTimeout(() => this.retry(), pauseBeforeRetry(this.#retries));
    if (isFirstFailure && this.#absent.get(row) === 'needed') dispatch(host, 'data-error', { problems: [problem] });
  }
}
