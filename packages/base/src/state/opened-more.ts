import { childrenUnder, type Ceiling, type More } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import type { Detour } from './navigation.js';

/** The "N more" marks of the current node that have been opened, one inside the other. */
export class OpenedMore extends Controller implements Detour {
  /** The members of each. */
  ceilings: Ceiling[] = [];

  constructor(chart: Chart) {
    super(chart);
    // Other data has other indices.
    chart.model.onReplace.add(() => (this.ceilings = this.ceilings.map(({ largest }) => ({ largest }))));
  }

  /** Only the children under it are shown. */
  get ceiling(): Ceiling | undefined {
    return this.ceilings.at(-1);
  }

  get isOpen(): boolean {
    return this.ceilings.length > 0;
  }

  /** The children of the current node that are shown. */
  get members(): number[] {
    const { filtered, navigation } = this.chart;
    return childrenUnder(filtered.tree!, navigation.node, this.ceiling);
  }

  /** New values may leave one with nothing in it. */
  closeEmpty(): void {
    const { value } = this.chart.filtered.tree!;
    while (this.isOpen && !this.members.some((node) => value[node] > 0)) this.ceilings.pop();
  }

  /**
   * Goes to the parent of an "N more" mark and, if it `mayNarrow`, leaves out all but the mark's members. Returns false if a listener has gone elsewhere.
   */
  open(parent: number, { largest, first, count }: More, mayNarrow: boolean): boolean {
    const { navigation } = this.chart;
    const ceilings = parent === navigation.node ? this.ceilings : [];
    navigation.go(parent);
    if (navigation.node !== parent) return false;
    if (mayNarrow) this.ceilings = ceilings;
    if (mayNarrow && count !== this.members.length) this.ceilings.push({ largest: largest!, first });
    return true;
  }

  back(): boolean {
    if (!this.ceilings.pop()) return false;
    this.chart.camera.reset();
    this.chart.scheduler.relayout();
    return true;
  }

  step(): ReturnType<Detour['step']> {
    const members = this.isOpen ? this.members : [];
    if (!members.length) return undefined;
    const { filtered, describer } = this.chart;
    const value = members.reduce((sum, node) => sum + filtered.tree!.value[node], 0);
    return { name: describer.more(members.length), value, ...this.ceiling };
  }
}
