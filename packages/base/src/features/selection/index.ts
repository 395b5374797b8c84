import { HIDDEN_ROOT, NO_NODE, type ChartContext, type Mark, type Point } from '@hierarchy-elements/core';
import { Controller, dispatch, type Chart, type Drag, type Extension, type NodeSelection } from '../../index.js';
import { BoxDrag } from './box-drag.js';

const wantsOnlyToSelect = (event: Event): boolean => {
  const { ctrlKey, metaKey, shiftKey, key } = event as KeyboardEvent;
  return ctrlKey || metaKey || shiftKey || key === ' ';
};

/** The selected nodes, and how clicks and keys change them. */
export default class Selection extends Controller implements Extension, NodeSelection {
  readonly selection: NodeSelection = this;
  #nodes?: Set<number>;
  /** The id from which Shift selects a range. */
  #anchor?: string;
  /** What was selected when the data was last looked at. The page's own changes start afresh. */
  #seen?: { nodes: ReadonlySet<number>; ids: Set<string> };

  constructor(chart: Chart) {
    super(chart);
    const { host, model, selected } = chart;
    selected.onChange.add(() => this.#forget());
    model.onChange.add(() => (this.#nodes = undefined));
    model.onSync.add(() => this.#noticeLoss());
    host.onOptionChange.add((name) => name === 'selection' && this.#forget());
  }

  addToContext(): Partial<ChartContext> {
    return this.nodes.size ? { selected: this.nodes } : {};
  }

  get #isMultiple(): boolean {
    return this.chart.host.selection === 'multiple';
  }

  get nodes(): ReadonlySet<number> {
    const { host, model, selected } = this.chart;
    if (!this.#nodes) {
      const found = selected.wanted
        .map((id) => model.tree?.ids.find(id) ?? NO_NODE)
        .filter((node) => node > HIDDEN_ROOT);
      this.#nodes = new Set(host.selection === 'single' ? found.slice(-1) : found);
    }
    return this.#nodes;
  }

  pick(node: number, event: Event): boolean {
    if (!this.chart.selected.mayChange) return false;
    const isSelecting = wantsOnlyToSelect(event);
    if (node !== NO_NODE) this.#choose(this.#after(node, event));
    else if (!isSelecting) this.#choose([]);
    return isSelecting;
  }

  /** Shift and a drag select by a box. With Ctrl or Cmd, it adds to the selection. */
  grab(_mark: Mark | undefined, point: Point, { shiftKey, ctrlKey, metaKey }: PointerEvent): Drag | undefined {
    if (!shiftKey || !this.#isMultiple) return undefined;
    return new BoxDrag(this.chart, point, (nodes) =>
      this.#choose([...(ctrlKey || metaKey ? this.nodes : []), ...nodes]),
    );
  }

  /** The selection after a node is picked. */
  #after(node: number, event: Event): number[] {
    const items = this.chart.planner.lastPlan?.items;
    const { ids } = this.chart.model.tree!;
    const { shiftKey, ctrlKey, metaKey } = event as MouseEvent;
    const others = this.#isMultiple ? [...this.nodes].filter((each) => each !== node) : [];
    if (shiftKey && this.#isMultiple && this.#anchor !== undefined && items) {
      const parent = items.parentOf(node);
      const family = parent === NO_NODE ? [] : items.childrenOf(parent);
      const [start, end] = [family.indexOf(ids.find(this.#anchor)), family.indexOf(node)].sort((a, b) => a - b);
      if (start >= 0) return [...(ctrlKey || metaKey ? others : []), ...family.slice(start, end + 1)];
    }
    this.#anchor = ids.of(node);
    if (!wantsOnlyToSelect(event)) return [node];
    return this.nodes.has(node) && !shiftKey ? others : [...others, node];
  }

  #choose(nodes: number[]): void {
    const { ids } = this.chart.model.tree!;
    const { focus } = this.chart;
    // Without its ring, the selection is all that shows what a key such as Delete will act on.
    if (!focus.showsRing && nodes.length && !nodes.includes(focus.last)) focus.last = nodes.at(-1)!;
    if (!this.chart.selected.set(nodes.map((node) => ids.of(node)))) return;
    this.#noticeLoss();
    this.#emit();
  }

  #forget(): void {
    this.#nodes = undefined;
    this.#seen = undefined;
  }

  /** Fires the event if a node that was selected has left the data. */
  #noticeLoss(): void {
    const { nodes } = this;
    const before = this.#seen;
    if (before?.nodes === nodes) return;
    const ids = new Set(Array.from(nodes, (node) => this.chart.model.tree!.ids.of(node)));
    this.#seen = { nodes, ids };
    if (before && [...before.ids].some((id) => !ids.has(id))) this.#emit();
  }

  #emit(): void {
    const { host, model } = this.chart;
    dispatch(host, 'selection-change', { nodes: [...this.nodes].map((node) => model.node(node)) });
  }
}
