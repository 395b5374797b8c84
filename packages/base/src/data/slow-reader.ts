import {
  download,
  isArchive,
  needsDownload,
  NeedsReaders,
  runInSlices,
  toBytes,
  toProblem,
  type ReadOptions,
  type ReadOutcome,
} from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';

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
export class SlowReader extends Controller {
  progress?: number;
  #fetched?: Promise<unknown>;
  #fetching?: AbortController;
  #reading?: AbortController;

  /** It stays so after `forget()`, until the next read starts or is called off. */
  get isBusy(): boolean {
    return !!this.#reading;
  }

  /** Whether the present data has been requested. */
  get hasRequested(): boolean {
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

  /** Starts to fetch. `read` reports what goes wrong. */
  fetchAhead(input: () => unknown, options: ReadOptions): void {
    this.#fetched ??= this.#fetch(input, options);
    this.#fetched.catch(() => undefined);
  }

  /** Calls back in the same task in which it stops being busy, unless it has been overtaken. There is no outcome if code is absent. */
  async read(input: () => unknown, done: (outcome?: ReadOutcome) => void): Promise<void> {
    const { source } = this.chart;
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    const onProgress = (part: number): void => this.#showProgress(SHARES.download + part * SHARES.parse);
    this.#showProgress(undefined);
    let outcome: ReadOutcome | undefined;
    try {
      this.#fetched ??= this.#fetch(input, source.readOptions());
      outcome = await runInSlices(source.read(await this.#unpacked(await this.#fetched, signal)), {
        signal,
        onProgress,
      });
    } catch (error) {
      if (!(error instanceof NeedsReaders))
        outcome = { tree: null, problems: [toProblem(error, 'network', 'The data could not be loaded')] };
    }
    if (signal.aborted) return;
    this.#reading = undefined;
    if (outcome?.file) this.#fetched = Promise.resolve(outcome.file);
    done(outcome);
  }

  /** Opens a workbook, and keeps it in place of its bytes. Other content is passed through. */
  async #unpacked(content: unknown, signal: AbortSignal): Promise<unknown> {
    const { source } = this.chart;
    signal.throwIfAborted();
    if (!isArchive(content)) return content;
    const workbook = await source.require('openWorkbook')(toBytes(content)!, source.readOptions(), { signal });
    signal.throwIfAborted();
    this.#fetched = Promise.resolve(workbook);
    return workbook;
  }

  async #fetch(input: () => unknown, options: ReadOptions): Promise<unknown> {
    this.#fetching = new AbortController();
    const onProgress = (part: number): void => this.#showProgress(part * SHARES.download);
    return download(input(), options, { signal: this.#fetching.signal, onProgress });
  }

  #showProgress(fraction: number | undefined): void {
    const progress = fraction && Math.round(fraction * 100) / 100;
    if (progress !== this.progress) this.chart.host.requestUpdate();
    this.progress = progress;
  }
}
