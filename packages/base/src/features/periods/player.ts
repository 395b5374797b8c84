import { clamp } from '@hierarchy-elements/core';
import { Controller, dispatch, type Chart } from '../../index.js';
import { FEATURES } from '../table.js';

/** A period is shown for so many ms, and the whole run takes about the last figure where there are many. */
const PACE = { longest: 1100, shortest: 200, run: 20_000 };

/** Steps through the periods by itself, up to the last. */
export class Player extends Controller {
  #timer?: ReturnType<typeof setTimeout>;

  constructor(chart: Chart) {
    super(chart);
    chart.host.addController({ hostDisconnected: () => this.pause() });
    chart.source.onReload.add(() => this.pause());
  }

  get isPlaying(): boolean {
    return this.#timer !== undefined;
  }

  /** The ms for which each period is shown. */
  get pace(): number {
    const { host, source } = this.chart;
    const longest = Math.max(PACE.longest, Number(host.duration) || 0);
    return clamp(PACE.run / (source.notes?.periods?.length ?? 1), PACE.shortest, longest);
  }

  /** Shows a period that the user or the player has chosen. */
  show(period: string): void {
    const { host, source, model, features } = this.chart;
    if (period === source.notes?.period) return;
    features.get(FEATURES.rows)!.usersPeriod = period;
    Reflect.set(host, 'period', period);
    model.sync();
    dispatch(host, 'period-change', { period });
  }

  /** From the last period, it starts again at the first. */
  play(): void {
    const { periods = [], period } = this.chart.source.notes ?? {};
    const next = periods[periods.indexOf(period!) + 1] ?? periods[0];
    this.pause();
    if (next === undefined) return;
    if (next !== periods.at(-1)) this.#timer = setTimeout(() => this.#goOn(next), this.pace);
    this.show(next);
  }

  /** It stops if the page has gone to another period meanwhile. */
  #goOn(shown: string): void {
    this.chart.model.sync();
    if (this.chart.source.notes?.period === shown) this.play();
    else this.pause();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.chart.host.requestUpdate();
  }
}
