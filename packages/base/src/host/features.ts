import type { DataError } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from './controller.js';
import type { Extension } from './extension.js';
import { codeOf, isExpected, prefetchCode, register, type Feature, type FeatureClass } from './feature.js';
import type { Urgency } from './fetcher.js';

function urgencyOf(row: Feature, chart: Chart): Urgency | undefined {
  if (row.isNeeded?.(chart)) return 'needed';
  return row.isUsed?.(chart) || isExpected(row) ? 'used' : undefined;
}

/** One element's extensions: its own parts, and a controller for each feature that it uses.  */
export class Features extends Controller {
  /** The element's own parts first, and then the features in the order of their table. */
  all: readonly Extension[] = [];
  readonly #table: readonly Feature[];
  readonly #parts: Extension[] = [];
  readonly #controllers = new Map<Feature, Extension>();

  constructor(chart: Chart, table: readonly Feature[]) {
    super(chart);
    this.#table = table;
    // The element's class fields set options before its constructor has given the chart a diagram.
    chart.host.onOptionChange.add(() => chart.diagram && this.update());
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

  /** Throws as `use` does, for a `member` that would give a wrong answer while the picture lacks some code. */
  assertComplete(member: string): void {
    for (const row of this.chart.fetcher.lacking) this.use(row, member);
  }

  /** Calls `act` with a feature's controller: at once if possible, and otherwise when the code has been fetched. */
  async run<Instance extends object, Result>(
    row: Feature<Instance>,
    act: (controller: Instance) => Result,
  ): Promise<Awaited<Result>> {
    const { fetcher } = this.chart;
    if (!codeOf(row) || fetcher.isCompleting) await fetcher.waitFor(row);
    return await act(this.attach(row, codeOf(row)!));
  }

  /** As `run`, but code that cannot be fetched gives a warning. Resolves to false then. */
  async runOrWarn<Instance extends object>(
    row: Feature<Instance>,
    act: (controller: Instance) => unknown,
  ): Promise<boolean> {
    const { fetcher, feedback } = this.chart;
    const failure = codeOf(row) ? undefined : await fetcher.waitFor(row).catch(({ problem }: DataError) => problem);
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
    const { chart } = this;
    for (const row of this.#table) {
      const urgency = this.get(row) ? undefined : urgencyOf(row, chart);
      const code = codeOf(row);
      chart.fetcher.want(row, code ? undefined : urgency);
      if (code && urgency) this.attach(row, code);
      else if (!code && !urgency && row.isLikely?.(chart)) prefetchCode(row);
    }
  }
}
