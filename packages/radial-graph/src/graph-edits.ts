import { Edits, type Change } from '@hierarchy-elements/base';
import {
  editGraph,
  HIDDEN_ROOT,
  indexOf,
  linksOf,
  mergeGraph,
  NO_DATUM,
  NO_NODE,
  nodeOf,
  quote,
  setRemoved,
  type Datum,
  type Link,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';

/** Whether any id in `part` is already in the tree. */
export function sharesIds(tree: Tree, part: Tree, except = NO_NODE): boolean {
  return part.ids.given.keys.some((key) => key !== undefined && ![NO_NODE, except].includes(tree.ids.find(key)));
}

/** Edits for data that is, or is about to become, a graph. A plain tree is edited as in the other elements. */
export class GraphEdits extends Edits {
  merge(data: unknown): boolean {
    this.model.sync();
    const part = this.readPart(data);
    if (!part) return false;
    if (this.model.tree) mergeGraph(this.tree, part);
    else this.model.replace(part);
    this.model.sync();
    return true;
  }

  addEdge(a: NodeRef, b: NodeRef, datum: Datum = NO_DATUM): boolean {
    const source = this.resolve(a);
    const target = this.resolve(b);
    if (source === NO_NODE || target === NO_NODE) return false;
    return !!this.run(this.#relinking((links) => links.concat({ source, target, datum })));
  }

  removeEdge(a: NodeRef, b: NodeRef): boolean {
    const ends = [this.resolve(a), this.resolve(b)];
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
    return !!this.run(this.#relinking((links) => links.filter((link) => !joins(link))));
  }

  /** The radial graph keeps no history, so a change needs no inverse. */
  #relinking(edit: (links: Link[]) => Link[], event?: Change['event']): Change {
    const change: Change = {
      event,
      apply: () => {
        editGraph(this.tree, edit);
        return change;
      },
    };
    return change;
  }

  protected override add(part: Tree, parent: number, index: number): number {
    const { tree } = this;
    if (!tree.links && !part.links && !sharesIds(tree, part)) return super.add(part, parent, index);
    // A merge cannot be taken back, so listeners are shown the node as it was read.
    const top = part.firstChild[HIDDEN_ROOT];
    const event = { type: 'node-insert', node: top, parent, index: tree.childCount(parent) } as const;
    return this.ask(event, nodeOf(part, top)) ? mergeGraph(tree, part, parent, true)[top] : NO_NODE;
  }

  protected override removal(node: number, afterwards?: () => void): Change {
    const { tree } = this;
    if (!tree.links) return super.removal(node, afterwards);
    const edit = (links: Link[]): Link[] => {
      setRemoved(tree, [node], true);
      return links.filter((link) => link.source !== node && link.target !== node);
    };
    return this.#relinking(edit, { type: 'node-remove', node, parent: tree.parent[node], index: indexOf(tree, node) });
  }

  protected override moving(node: number, parent: number, index: number): Change {
    const { tree } = this;
    if (!tree.links) return super.moving(node, parent, index);
    const edit = (links: Link[]): Link[] => {
      const old = tree.parent[node];
      const tie = links.find(
        ({ source, target }) => (source === old && target === node) || (source === node && target === old),
      );
      return links
        .filter((link) => link !== tie)
        .concat(parent ? { source: parent, target: node, datum: tie?.datum ?? NO_DATUM } : []);
    };
    return this.#relinking(edit, { type: 'node-move', node, parent, index });
  }
}
