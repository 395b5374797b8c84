import { HIDDEN_ROOT, idOfRef, NO_NODE, type ItemTree, type NodeRef } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { Callbacks } from '../host/callbacks.js';
import { differs } from '../host/differs.js';
import { dispatch } from '../host/events.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';

interface Dependencies {
  host: Host<'selection'>;
  model: Model;
  scheduler: Scheduler;
}

const wantsOnlyToSelect = (event: Event): boolean => {
  const { ctrlKey, metaKey, shiftKey, key } = event as KeyboardEvent;
  return ctrlKey || metaKey || shiftKey || key === ' ';
};

/** The selected nodes. They are kept by id, so they outlast new data and can be set before there is any. */
export class Selection {
  readonly onChange = new Callbacks();
  /** All that were asked for, whether the data has them or not. */
  wanted: readonly string[] = [];
  readonly #deps: Dependencies;
  #nodes?: Set<number>;
  /** The id from which Shift selects a range. */
  #anchor?: string;
  /** What was selected when the data was last looked at. The page's own changes start afresh. */
  #seen?: { nodes: ReadonlySet<number>; ids: Set<string> };

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, model } = deps;
    model.onChange.add(() => (this.#nodes = undefined));
    model.onSync.add(() => this.#noticeLoss());
    host.onOptionChange.add((name) => name === 'selection' && this.#forget());
  }

  get isOn(): boolean {
    return this.isMultiple || this.#deps.host.selection === 'single';
  }

  get isMultiple(): boolean {
    return this.#deps.host.selection === 'multiple';
  }

  get nodes(): ReadonlySet<number> {
    const { host, model } = this.#deps;
    if (!this.#nodes) {
      const found = this.wanted.map((id) => model.tree?.ids.find(id) ?? NO_NODE).filter((node) => node > HIDDEN_ROOT);
      this.#nodes = new Set(host.selection === 'single' ? found.slice(-1) : found);
    }
    return this.#nodes;
  }

  get ids(): string[] {
    const { model } = this.#deps;
    const tree = model.sync();
    return tree && !model.source.isLoading ? [...this.nodes].map((node) => tree.ids.of(node)) : [...this.wanted];
  }

  /** Sets it without an event. Returns false if nothing changed. */
  set(refs: Iterable<NodeRef> | null | undefined): boolean {
    const ids = [...new Set(Array.from(typeof refs === 'string' ? [refs] : (refs ?? []), idOfRef))];
    if (!differs(ids, this.wanted)) return false;
    this.wanted = ids;
    this.#forget();
    this.#deps.scheduler.relayout(false);
    this.onChange.run();
    return true;
  }

  /** Acts on a click or a key on a node, or on the background. Returns true if that is all that the event should do. */
  pick(node: number, event: Event, items: ItemTree | undefined): boolean {
    if (!this.isOn) return false;
    const isSelecting = wantsOnlyToSelect(event);
    if (node !== NO_NODE) this.#choose(this.#after(node, event, items));
    else if (!isSelecting) this.#choose([]);
    return isSelecting;
  }

  /** The selection after a node is picked. */
  #after(node: number, event: Event, items: ItemTree | undefined): number[] {
    const { ids } = this.#deps.model.tree!;
    const { shiftKey, ctrlKey, metaKey } = event as MouseEvent;
    const others = this.isMultiple ? [...this.nodes].filter((each) => each !== node) : [];
    if (shiftKey && this.isMultiple && this.#anchor !== undefined && items) {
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
    const { ids } = this.#deps.model.tree!;
    if (!this.set(nodes.map((node) => ids.of(node)))) return;
    this.#noticeLoss();
    this.#tell();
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
    const ids = new Set(Array.from(nodes, (node) => this.#deps.model.tree!.ids.of(node)));
    this.#seen = { nodes, ids };
    if (before && [...before.ids].some((id) => !ids.has(id))) this.#tell();
  }

  #tell(): void {
    const { host, model } = this.#deps;
    dispatch(host, 'selection-change', { nodes: [...this.nodes].map((node) => model.node(node)) });
  }
}
