import { DataError, toProblem, type Problem } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from './controller.js';
import { dispatch } from './events.js';
import type { Extension } from './extension.js';
import { codeOf, fetchCode, isExpected, prefetchCode, register, type Feature, type FeatureClass } from './feature.js';

/** The pause before code that could not be fetched is tried again. It doubles with each round. */
const RETRY_MS = { first: 1000, most: 60_000 };

const failureOf = ({ name }: Feature, error: unknown): Problem =>
  toProblem(error, 'network', `The code of the feature "${name}" could not be loaded`);

/** One element's extensions: its own parts, and a controller for each feature that it uses. It fetches the code that is absent. */
export class Features extends Controller {
  /** The element's own parts first, and then the features in the order of their table. */
  all: readonly Extension[] = [];
  readonly #table: readonly Feature[];
  readonly #parts: Extension[] = [];
  readonly #controllers = new Map<Feature, Extension>();
  /** The features that are needed or used, and whose code is absent. True for those that are needed. */
  readonly #absent = new Map<Feature, boolean>();
  readonly #loading = new Map<Feature, Promise<void>>();
  readonly #failures = new Map<Feature, Problem>();
  /** Input that waits for code, oldest first. */
  readonly #deferred: (() => void)[] = [];
  #retryMs = RETRY_MS.first;
  #retryTimer?: ReturnType<typeof setTimeout>;

  constructor(chart: Chart, table: readonly Feature[]) {
    super(chart);
    this.#table = table;
    // The element's class fields set options before its constructor has given the chart a diagram.
    chart.host.onOptionChange.add(() => chart.diagram && this.update());
    chart.host.addController({
      hostConnected: () => this.hasFailed && this.retry(),
      hostDisconnected: () => clearTimeout(this.#retryTimer),
    });
  }

  /** Code that the picture needs is absent. */
  get isIncomplete(): boolean {
    return [...this.#absent.values()].includes(true);
  }

  get isLoading(): boolean {
    return [...this.#absent.keys()].some((row) => this.#loading.has(row)) || this.all.some((each) => each.isLoading);
  }

  get hasFailed(): boolean {
    return this.#failures.size > 0;
  }

  /** Code that the picture needs is on its way. */
  get isCompleting(): boolean {
    return [...this.#absent].some(([row, isNeeded]) => isNeeded && !this.#failures.has(row));
  }

  /** Input has to wait for code that is on its way. */
  get defersInput(): boolean {
    const waitsForTaker = [...this.#absent.keys()].some((row) => row.takesInput && !this.#failures.has(row));
    return this.isCompleting || waitsForTaker || this.#deferred.length > 0;
  }

  /** A failure is an error if the picture needs the feature, and otherwise a warning. */
  get problems(): Problem[] {
    return [...this.#failures].map(([row, problem]) =>
      this.#absent.get(row) ? problem : { ...problem, severity: 'warning' },
    );
  }

  /** Adds a part of the element itself. */
  add(part: Extension): void {
    this.#parts.push(part);
    this.#list();
  }

  /** That member of the first extension that has it. */
  first<Name extends keyof Extension>(name: Name): Extension[Name] {
    return this.all.find((each) => each[name])?.[name];
  }

  /** A feature's controller, if this element has used the feature. */
  get<Instance extends object>(row: Feature<Instance>): Instance | undefined {
    return this.#controllers.get(row) as Instance | undefined;
  }

  /** A feature's controller, for a `member` of the element that must answer at once. */
  use<Instance extends object>(row: Feature<Instance>, member: string): Instance {
    const code = codeOf(row);
    if (code) return this.attach(row, code);
    throw new Error(
      `${member} needs a feature that is not loaded. Add: import 'hierarchy-elements/features/${row.name}';`,
    );
  }

  /** Calls `act` with a feature's controller: at once if possible, and otherwise when the code has been fetched. */
  async run<Instance extends object, Result>(
    row: Feature<Instance>,
    act: (controller: Instance) => Result,
  ): Promise<Awaited<Result>> {
    if (!codeOf(row))
      await fetchCode(row).catch((error: unknown) => {
        throw new DataError('network', failureOf(row, error).message);
      });
    while (this.isCompleting) await Promise.race(this.#loading.values());
    return await act(this.attach(row, codeOf(row)!));
  }

  /** As `run`, but code that cannot be fetched gives a warning. Resolves to false then. */
  async runOrWarn<Instance extends object>(
    row: Feature<Instance>,
    act: (controller: Instance) => unknown,
  ): Promise<boolean> {
    const { feedback } = this.chart;
    const failure = codeOf(row) ? undefined : await fetchCode(row).catch((error: unknown) => failureOf(row, error));
    feedback.report(row.name, failure ? { ...failure, severity: 'warning' } : undefined);
    if (!failure) await this.run(row, act);
    return !failure;
  }

  /** A feature's controller, which is made at the first call. A feature that imports another passes its code here. */
  attach<Instance extends object>(row: Feature<Instance>, code: FeatureClass<Instance>): Instance {
    if (!this.#controllers.has(row)) {
      const { host } = this.chart;
      register(row.name, code);
      // A constructor may set an option, which must not make a second controller.
      this.#controllers.set(row, {});
      this.#controllers.set(row, new code(this.chart));
      this.#list();
      if (code.styles) host.addStyles(code.styles);
      host.requestUpdate();
    }
    return this.get(row)!;
  }

  #list(): void {
    this.all = [...this.#parts, ...this.#table.flatMap((row) => this.get(row) ?? [])];
  }

  /** Attaches or fetches the features that the table calls for now. */
  update(): void {
    const chart = this.chart;
    for (const row of this.#table) {
      this.#absent.delete(row);
      const code = codeOf(row);
      const isNeeded = !this.get(row) && !!row.isNeeded?.(chart);
      const isWanted = isNeeded || (!this.get(row) && !!row.isUsed?.(chart)) || isExpected(row);
      // A warning about a feature that is used off and on, such as the tooltip, stays until its code has arrived.
      const isSettled = code || !(isWanted || row.isUsed);
      if (isSettled && this.#failures.delete(row)) chart.host.requestUpdate();
      if (code) {
        if (isWanted) this.attach(row, code);
      } else if (isWanted) {
        this.#absent.set(row, isNeeded);
        if (!this.#failures.has(row)) this.#load(row);
      } else if (row.isLikely?.(chart)) prefetchCode(row);
    }
  }

  /** Handles input now, or once the code that it waits for has arrived. A chart that cannot draw drops it. */
  whenReady(handle: () => void): void {
    if (this.defersInput) this.#deferred.push(handle);
    else if (!this.isIncomplete) handle();
  }

  retry(): void {
    clearTimeout(this.#retryTimer);
    for (const row of this.#failures.keys()) this.#load(row);
  }

  #load(row: Feature): void {
    if (this.#loading.has(row)) return;
    const { host, scheduler } = this.chart;
    const finish = (): void => {
      this.#loading.delete(row);
      this.update();
      host.requestUpdate();
      scheduler.wake();
      for (const handle of this.#deferred.splice(0)) this.whenReady(handle);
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
    this.#retryMs = isFirstFailure ? RETRY_MS.first : Math.min(2 * this.#retryMs, RETRY_MS.most);
    this.#failures.set(row, problem);
    clearTimeout(this.#retryTimer);
    if (host.isConnected) this.#retryTimer = setTimeout(() => this.retry(), this.#retryMs);
    if (isFirstFailure && this.#absent.get(row)) dispatch(host, 'data-error', { problems: [problem] });
  }
}
