import { Controller, type Chart } from '@hierarchy-elements/base';
import { HIDDEN_ROOT, type ChartContext, type Drill } from '@hierarchy-elements/core';
import { KeptTilings } from '@hierarchy-elements/core/features/stable/kept-tilings';

const MOST_ARRANGEMENTS = 50_000;
const MOST_VIEWS = 40;

/** Keeps the arrangement of a treemap's tiles while their values change. */
export default class Stable extends Controller {
  /** By the view that they were made for, the last used last. */
  readonly #memories = new Map<string, KeptTilings>();

  constructor(chart: Chart) {
    super(chart);
    chart.host.onOptionChange.add((name) => (name === 'tile' || name === 'sort') && this.#memories.clear());
  }

  /** An arrangement suits one branch in one shape of rectangle. */
  memoryFor({ tree, size, isStable, copy }: ChartContext, { top, ceiling }: Drill): KeptTilings | undefined {
    const memories = this.#memories;
    if (!Reflect.get(this.chart.host, 'stable') && !isStable) return void memories.clear();
    const shape = Math.round(Math.log2(size.width / size.height) * 2);
    const key = [top === HIDDEN_ROOT ? '' : tree.ids.of(top), shape, ceiling?.largest].join();
    const known = memories.get(key);
    if (copy) return new KeptTilings(known);
    const memory = known && known.size <= MOST_ARRANGEMENTS ? known : new KeptTilings();
    memories.delete(key);
    if (memories.size >= MOST_VIEWS) memories.delete(memories.keys().next().value!);
    memories.set(key, memory);
    return memory;
  }
}
