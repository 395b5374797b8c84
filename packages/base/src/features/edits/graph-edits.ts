import {
  HIDDEN_ROOT,
  linksWith,
  NO_DATUM,
  NO_NODE,
  nodeOf,
  quote,
  type Datum,
  type Link,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import { checkpoint } from '@hierarchy-elements/core/features/edits/checkpoint';
import { mergeGraph, sharesIds } from '@hierarchy-elements/core/features/edits/merge';
import { RowWriter } from '@hierarchy-elements/core/features/edits/row-writer';
import { indexOf, setRemoved, type Undo } from '@hierarchy-elements/core/features/edits/tree-edits';
import { followSigns } from '@hierarchy-elements/core/features/edits/value-writer';
import { linksOf, neighborsOf } from '@hierarchy-elements/core/graph/links';
import type { Change, Step } from './change.js';
import { Edits } from './edits.js';

/**
 * The link that a move replaces. The spanning tree may reach a node against the direction of a link, but in rows such a
 * link is another node's. Rows that name several parents give up their first.
 */
function linkToMove(tree: Tree, node: number): Link | undefined {
  const { shape } = tree.origin;
  const incoming = linksWith(tree, 'target', node);
  const fromParent = shape === 'parents' ? undefined : incoming.find(({ source }) => source === tree.parent[node]);
  const toParent = linksWith(tree, 'source', node).find(({ target }) => target === tree.parent[node]);
  return fromParent ?? (shape === 'nested' ? toParent : incoming[0]);
}

/** Edits for data that is, or is about to become, a graph. A plain tree is edited as in the other elements. */
export class GraphEdits extends Edits {
  merge(data: unknown): boolean {
    this.model.sync();
    const part = this.readPart(data);
    if (!part) return false;
    const { size } = this.tree;
    const nodes = Array.from(part.order.subarray(1));
    if (this.model.tree) {
      const twins = mergeGraph(this.tree, part);
      followSigns(this.tree);
      this.record(nodes.map((node) => ({ type: twins[node] < size ? 'update' : 'insert', node: twins[node] })));
    } else {
      this.model.replace(part);
      this.record(nodes.map((node) => ({ type: 'insert', node })));
    }
    this.model.sync();
    return true;
  }

  addEdge(a: NodeRef, b: NodeRef, datum: Datum = NO_DATUM): boolean {
    const source = this.model.resolve(a);
    const target = this.model.resolve(b);
    if (source === NO_NODE || target === NO_NODE) return false;
    return this.#relink([source, target], (links) => links.concat({ source, target, datum }));
  }

  removeEdge(a: NodeRef, b: NodeRef): boolean {
    const ends = [this.model.resolve(a), this.model.resolve(b)];
    if (ends.includes(NO_NODE)) return false;
    const { tree } = this;
    const all = linksOf(tree);
    const joins = [ends, ends.toReversed()]
      .map(
        ([source, target]) =>
          (link: Link) =>
            link.source === source && link.target === target,
      )
      .find((test) => all.some(test));
    if (!joins)
      return this.warn(
        'invalid-edit',
        `There is no link between ${ends.map((node) => quote(tree.ids.of(node))).join(' and ')}.`,
      );
    return this.#relink(ends, (links) => links.filter((link) => !joins(link)));
  }

  /** No event comes before the edit of a link. `data-change` lists it as an update of its ends. */
  #relink(ends: number[], edit: (links: Link[]) => Link[]): boolean {
    this.record([...new Set(ends)].map((node) => ({ type: 'update', node })));
    return !!this.run(this.#relinking(edit));
  }

  /** The radial graph keeps no history, so a change needs no inverse. */
  #relinking(edit: (links: Link[]) => Link[], ...steps: Step[]): Change {
    const change: Change = {
      steps,
      apply: () => {
        new RowWriter(this.tree).editLinks(edit);
        return change;
      },
    };
    return change;
  }

  /** Edits of a graph have no inverses. */
  protected override wayBack(): Undo {
    return checkpoint(this.tree);
  }

  protected override add(part: Tree, parent: number, index: number): number {
    const { tree } = this;
    if (!tree.graph && !part.graph && !sharesIds(tree, part)) return super.add(part, parent, index);
    // A merge cannot be taken back, so listeners are shown the node as it was read.
    const top = part.firstChild[HIDDEN_ROOT];
    const event = { type: 'insert', node: top, parent, index: tree.childCount(parent) } as const;
    if (!this.propose(event, nodeOf(part, top))) return NO_NODE;
    const node = mergeGraph(tree, part, parent, true)[top];
    followSigns(tree);
    this.record([{ type: 'insert', node }]);
    return node;
  }

  protected override removal(node: number, keepsChildren: boolean): Change {
    const { tree } = this;
    if (!tree.graph) return super.removal(node, keepsChildren);
    const edit = (links: Link[]): Link[] => {
      setRemoved(tree, [node], true);
      const [above, below] = (['in', 'out'] as const).map((way) =>
        keepsChildren ? [...new Set(neighborsOf(tree, node, way))] : [],
      );
      const bridges = above.flatMap((source) => below.map((target) => ({ source, target, datum: NO_DATUM })));
      const isNew = ({ source, target }: Link): boolean =>
        source !== target && !neighborsOf(tree, source, 'out').includes(target);
      return links.filter((link) => link.source !== node && link.target !== node).concat(bridges.filter(isNew));
    };
    return this.#relinking(edit, { type: 'remove', node, parent: tree.parent[node], index: indexOf(tree, node) });
  }

  protected override moving(node: number, parent: number, index: number): Change {
    const { tree } = this;
    if (!tree.graph) return super.moving(node, parent, index);
    const edit = (links: Link[]): Link[] => {
      const old = linkToMove(tree, node);
      const moved = parent ? [{ source: parent, target: node, datum: old?.datum ?? NO_DATUM }] : [];
      return old ? links.flatMap((link) => (link === old ? moved : link)) : links.concat(moved);
    };
    return this.#relinking(edit, { type: 'move', node, parent, index });
  }
}
