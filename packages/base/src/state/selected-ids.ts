import { idsOfRefs, type NodeRef } from '@hierarchy-elements/core';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { differs } from '../host/differs.js';

/** The `selected` property. It holds ids, so it outlasts new data and can be set before there is any. */
export class SelectedIds extends Controller {
  readonly onChange = new Callbacks();
  /** All the ids that were set, whether the data has them or not. */
  wanted: readonly string[] = [];

  /** Whether users can select. */
  get mayChange(): boolean {
    return ['single', 'multiple'].includes(this.chart.host.selection);
  }

  /** Those that the data has. Until that is known, all. */
  get ids(): string[] {
    const { model, source, features } = this.chart;
    const tree = model.sync();
    const nodes = features.first('selection')?.nodes;
    return tree && nodes && !source.isLoading ? [...nodes].map((node) => tree.ids.of(node)) : [...this.wanted];
  }

  /** Sets it without an event. Returns false if nothing changed. */
  set(refs: Iterable<NodeRef> | null | undefined): boolean {
    const { scheduler, features } = this.chart;
    const ids = idsOfRefs(refs);
    if (!differs(ids, this.wanted)) return false;
    this.wanted = ids;
    scheduler.relayout(false);
    this.onChange.run();
    features.update();
    return true;
  }
}
