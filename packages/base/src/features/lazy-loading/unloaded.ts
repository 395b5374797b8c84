import {
  allChildren,
  cached,
  DataError,
  formatCount,
  HIDDEN_ROOT,
  linksWith,
  nodeFieldReader,
  quote,
  sameNode,
  warning,
} from '@hierarchy-elements/core';
import { Controller, type Chart } from '../../index.js';

/** Keeps account of the children that nodes have on the server and not yet here. */
export class Unloaded extends Controller {
  /** By node: how many of the children that `child-count-field` states have not come. Edits do not change that. */
  readonly #missing = new Map<number, number>();
  /** By node: the ids of the children that it had before an edit. An answer may still name one that has been moved or deleted. */
  readonly #formerChildren = new Map<number, Set<string>>();
  /** By node: the cursors that have been answered. */
  readonly #usedCursors = new Map<number, Set<unknown>>();

  constructor(chart: Chart) {
    super(chart);
    const { model, lazy } = chart;
    lazy.onReset.add(() => {
      for (const record of [this.#missing, this.#formerChildren, this.#usedCursors]) record.clear();
    });
    lazy.beforeEdit.add((parent) => {
      const { tree } = model;
      if (!tree?.has(parent) || !this.canLoad(parent)) return;
      const ids = cached(this.#formerChildren, parent, () => new Set<string>());
      for (const child of tree.children(parent)) ids.add(tree.ids.of(child));
    });
  }

  #missingOf(node: number): number {
    const { host, model, lazy } = this.chart;
    const tree = model.tree!;
    if (!host.childCountField || node <= HIDDEN_ROOT || !tree.has(node)) return 0;
    return cached(this.#missing, node, () => {
      const stated = Math.floor(Number(nodeFieldReader(tree, host.childCountField)!(node))) || 0;
      // A link of a graph does not say whose child a node is.
      const missing = Math.max(
        0,
        stated - (tree.graph ? linksWith(tree, 'source', node) : allChildren(tree, node)).length,
      );
      // Data may come with the first few children of a node. The rest are asked for as a first page.
      if (missing && !lazy.canLoad(node)) lazy.cursors.set(node, undefined);
      return missing;
    });
  }

  /** How many of a node's children are not loaded: Infinity if a page is left but the data does not say how many, and else 0 if it does not say. */
  countOf(node: number): number {
    return this.#missingOf(node) || (this.chart.lazy.cursors.has(node) ? Infinity : 0);
  }

  /** Whether a request could bring a node more children. */
  canLoad(node: number): boolean {
    // Counting finds the nodes that came with only some of their children.
    this.#missingOf(node);
    return this.chart.lazy.canLoad(node);
  }

  /** Whether a node has had a child with this id. */
  hadChild(node: number, id: string): boolean {
    return !!this.#formerChildren.get(node)?.has(id);
  }

  /** Refuses a page that leads back to itself or to an earlier one, since the pages would never end. */
  check(node: number, cursor: unknown, next: unknown): void {
    if (next === undefined || (next !== cursor && !this.#usedCursors.get(node)?.has(next))) return;
    const { nodeSrc } = this.chart.host;
    const advice = nodeSrc && !nodeSrc.includes('{cursor}') ? ' Put {cursor} in node-src.' : '';
    throw new DataError('load-failed', `The answer has ${quote(next)} as its next page again.${advice}`);
  }

  /** Adds a page by calling `add`, which returns how many children are new, and notes what is left. */
  receive(node: number, cursor: unknown, next: unknown, add: () => number): number {
    const { model, lazy } = this.chart;
    const before = model.tree;
    const missing = this.#missingOf(node);
    const added = add();
    // An answer may have taken the place of the graph.
    const twin = sameNode(before, node, model.tree);
    if (next === undefined && missing > added && !model.tree!.graph) this.#warnOfShortfall(twin, missing - added);
    this.#missing.set(twin, next === undefined ? 0 : Math.max(0, missing - added));
    cached(this.#usedCursors, twin, () => new Set()).add(cursor);
    if (next === undefined) lazy.cursors.delete(twin);
    else lazy.cursors.set(twin, next);
    return added;
  }

  #warnOfShortfall(node: number, count: number): void {
    const { model, lazy } = this.chart;
    const message = `The last page of ${quote(model.nameOf(node))} has come, and it has ${formatCount(count)} fewer children than child-count-field says.`;
    lazy.warn(warning('missing-node', message, { id: model.tree!.ids.of(node), count }));
  }
}
