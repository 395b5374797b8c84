import {
  download,
  needsDownload,
  read,
  runInSlices,
  toProblem,
  type ReadOptions,
  type ReadOutcome,
} from '@hierarchy-elements/core';
import type { Host } from '../host/host.js';

/** Shorter text is read at once. */
const SHORT_TEXT = 200_000;
/** How much of the progress bar a download takes, and then parsing. */
const SHARES = { download: 0.4, parse: 0.4 };

export function isSlowToRead(input: unknown): boolean {
  if (typeof input === 'string') return input.length > SHORT_TEXT;
  const isBytes = ArrayBuffer.isView(input) || input instanceof ArrayBuffer;
  return needsDownload(input) || (isBytes && input.byteLength > SHORT_TEXT);
}

/** Fetches data and reads it in slices. It keeps what it has fetched, since a change of options reads the same bytes again. */
export class SlowReader {
  progress?: number;
  readonly #host: Host;
  #fetched?: Promise<unknown>;
  #fetching?: AbortController;
  #reading?: AbortController;

  constructor(host: Host) {
    this.#host = host;
  }

  /** It stays so after `forget()`, until the next read starts or is called off. */
  get isBusy(): boolean {
    return !!this.#reading;
  }

  /** Whether the present data has been asked for. */
  get hasAsked(): boolean {
    return !!this.#fetched;
  }

  stop(): void {
    this.#reading?.abort();
    this.#reading = undefined;
  }

  /** Drops the data, for other data to come. */
  forget(): void {
    this.#fetching?.abort();
    this.#reading?.abort();
    this.#fetched = undefined;
  }

  /** Starts to fetch. What goes wrong is told by `read`. */
  fetchAhead(input: () => unknown, options: ReadOptions): void {
    this.#fetched ??= this.#fetch(input, options);
    this.#fetched.catch(() => undefined);
  }

  /** Calls back in the same task in which it stops being busy, unless it has been overtaken. */
  async read(input: () => unknown, options: () => ReadOptions, done: (outcome: ReadOutcome) => void): Promise<void> {
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    const onProgress = (part: number): void => this.#showProgress(SHARES.download + part * SHARES.parse);
    this.#showProgress(undefined);
    let outcome: ReadOutcome;
    try {
      this.#fetched ??= this.#fetch(input, options());
      outcome = await runInSlices(read(await this.#fetched, options()), { signal, onProgress });
    } catch (error) {
      outcome = { tree: null, problems: [toProblem(error, 'network', 'The data could not be loaded')] };
    }
    if (signal.aborted) return;
    this.#reading = undefined;
    if (outcome.file) this.#fetched = Promise.resolve(outcome.file);
    done(outcome);
  }

  async #fetch(input: () => unknown, options: ReadOptions): Promise<unknown> {
    this.#fetching = new AbortController();
    const onProgress = (part: number): void => this.#showProgress(part * SHARES.download);
    return download(input(), options, { signal: this.#fetching.signal, onProgress });
  }

  #showProgress(fraction: number | undefined): void {
    const progress = fraction && Math.round(fraction * 100) / 100;
    if (progress !== this.progress) this.#host.requestUpdate();
    this.progress = progress;
  }
}
