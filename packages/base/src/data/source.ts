import {
  read,
  runToEnd,
  saveTree,
  toProblem,
  Tree,
  type Problem,
  type ReadContext,
  type Reading,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { download, needsDownload, runInSlices, toUrl } from './download.js';

/** Options that leave the structure alone. Edits and loaded children outlast a change of these. */
const COSMETIC = ['labelField', 'valueField', 'maxNodes', 'maxBytes'] as const;

export const READ_OPTIONS = [
  ...COSMETIC,
  'idField',
  'parentField',
  'pathField',
  'childrenField',
  'groupBy',
  'pathSeparator',
  'parentValue',
  'encoding',
  'delimiter',
  'decimal',
] as const;

type Kind = 'data' | 'src' | 'inline' | 'load';

/** Shorter text is read at once. */
const SHORT_TEXT = 200_000;
/** How much of the progress bar a download takes, and then parsing. */
const SHARES = { download: 0.4, parse: 0.4 };

/** Where the data comes from and what reading it gave. The source set last wins, and an overtaken load is dropped. */
export class Source {
  /** The last model that was read without an error. */
  tree: Tree | null = null;
  problems: Problem[] = [];
  progress?: number;
  /** The model is no longer just what the source says. */
  edited = false;
  readonly #chart: Chart;
  /** In the order they were set. */
  readonly #given = new Map<Kind, unknown>();
  #fetched?: Promise<unknown>;
  #fetching?: AbortController;
  #reading?: AbortController;
  #stale?: 'source' | 'structure' | 'cosmetic';
  #quiet = false;

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  get loading(): boolean {
    return !!this.#reading;
  }

  get canRetry(): boolean {
    return this.#active?.[0] === 'src' && this.problems.some(({ code }) => code === 'http' || code === 'network');
  }

  get #active(): [Kind, unknown] | undefined {
    return [...this.#given].at(-1);
  }

  get(kind: Kind): unknown {
    return this.#given.get(kind);
  }

  readOptions(): ReadContext {
    const chart = this.#chart;
    return { ...chart.options(chart.host, READ_OPTIONS), ...chart.diagram.reading };
  }

  /** Sets a source or, with nothing, withdraws it. One that `yields` goes behind those already set. */
  set(kind: Kind, value: unknown, yields = false): void {
    const before = this.#active;
    const others = [...this.#given].filter(([other]) => other !== kind && other !== 'load');
    const own: [Kind, unknown][] = value == null || (value === '' && kind !== 'load') ? [] : [[kind, value]];
    if (!own.length || yields) others.push(...[...this.#given].filter(([other]) => other === 'load'));
    this.#given.clear();
    for (const [name, input] of yields ? [...own, ...others] : [...others, ...own]) this.#given.set(name, input);
    if (kind === 'load' || before?.[0] !== this.#active?.[0] || before?.[1] !== this.#active?.[1]) this.reload();
  }

  reload(): void {
    this.#fetching?.abort();
    this.#reading?.abort();
    this.#chart.lazy.abort();
    this.#fetched = undefined;
    this.#stale = 'source';
    this.#chart.stage.wake();
  }

  optionChanged(name: string, old: unknown): void {
    // Frameworks pass a new function on every render. An event for each could make them render for ever.
    this.#quiet = (this.#quiet || !this.#stale) && typeof old === 'function';
    if (name === 'maxBytes' && this.problems[0]?.code === 'too-large') this.reload();
    if (this.#stale === 'source' || this.#stale === 'structure') return;
    this.#stale = (COSMETIC as readonly string[]).includes(name) && !this.loading ? 'cosmetic' : 'structure';
  }

  /** The model, made empty if there is none, for an edit to add to. */
  treeToEdit(): Tree {
    return (this.tree ??= new Tree());
  }

  /** Takes a model that did not come from the source. */
  replace(tree: Tree): void {
    const previous = this.#chart.tree;
    this.tree = tree;
    this.edited = true;
    this.#chart.treeChanged(previous);
  }

  sync(): void {
    const stale = this.#stale;
    if (!stale) return;
    const quiet = this.#quiet && stale !== 'source';
    this.#stale = undefined;
    this.#quiet = false;
    this.#reading?.abort();
    this.#reading = undefined;
    const [kind, input] = this.#active ?? [];
    if (stale === 'cosmetic' && this.edited && this.tree) {
      this.#commit(runToEnd(read(saveTree(this.tree), this.readOptions())), quiet, true);
    } else if (!kind) {
      if (this.tree || this.problems.length) this.#commit({ tree: new Tree(), problems: [] }, true);
    } else if (kind === 'src' || needsDownload(input) || isLong(input)) {
      void this.#readSlowly(kind === 'src' ? () => toUrl(String(input)) : () => input, quiet);
    } else this.#commit(runToEnd(read(input, this.readOptions())), quiet);
  }

  async #readSlowly(input: () => unknown, quiet: boolean): Promise<void> {
    const { signal } = (this.#reading = new AbortController());
    const chart = this.#chart;
    const show = (fraction: number | undefined): void => {
      const progress = fraction && Math.round(fraction * 100) / 100;
      if (progress !== this.progress) chart.host.requestUpdate();
      this.progress = progress;
    };
    show(undefined);
    chart.announce(chart.say('loading'));
    let reading: Reading;
    try {
      // A change of options reads the same bytes again.
      this.#fetched ??= (async () => {
        const job = {
          signal: (this.#fetching = new AbortController()).signal,
          onProgress: (part: number) => show(part * SHARES.download),
        };
        return download(input(), this.readOptions(), job);
      })();
      const content = await this.#fetched;
      reading = await runInSlices(read(content, this.readOptions()), {
        signal,
        onProgress: (part) => show(SHARES.download + part * SHARES.parse),
      });
    } catch (error) {
      reading = { tree: null, problems: [toProblem(error, 'network', 'The data could not be loaded')] };
    }
    if (signal.aborted) return;
    this.#reading = undefined;
    this.#commit(reading, quiet);
    if (reading.tree && chart.tree) chart.announce(chart.say('loaded', { label: chart.nameOf(chart.tree.root) }));
  }

  #commit({ tree, problems }: Reading, quiet: boolean, edited = false): void {
    const chart = this.#chart;
    this.problems = problems;
    chart.stage.wake();
    chart.host.requestUpdate();
    if (tree) {
      const previous = chart.tree;
      this.tree = tree;
      this.edited = edited;
      chart.treeChanged(previous);
    }
    if (!quiet) chart.emit(tree ? 'data-load' : 'data-error', { problems });
  }
}

function isLong(input: unknown): boolean {
  return (
    (typeof input === 'string'
      ? input.length
      : ArrayBuffer.isView(input) || input instanceof ArrayBuffer
        ? input.byteLength
        : 0) > SHORT_TEXT
  );
}
