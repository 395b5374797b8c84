import { Edits, type Change } from '@hierarchy-elements/base';
import {
  editGraph,
  indexOf,
  linksOf,
  NO_DATUM,
  nodeOf,
  quote,
  setRemoved,
  type Datum,
  type Link,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import { mergeGraph } from '@hierarchy-elements/core/model/merge';

/** Whether any id in `part` is already in the tree. */
export function sharesIds(tree: Tree, part: Tree, except = -1): boolean {
  return part.ids.given.keys.some((key) => key !== undefined && ![-1, except].includes(tree.ids.find(key)));
}

/** Edits for data that is, or is about to become, a graph. A plain tree is edited as in the other elements. */
export class GraphEdits extends Edits {
  merge(data: unknown): boolean {
    this.chart.sync();
    const part = this.readPart(data);
    if (!part) return false;
    if (this.chart.tree) {
      mergeGraph(this.tree, part);
      this.chart.treeEdited();
    } else this.chart.source.replace(part);
    return true;
  }

  addEdge(a: NodeRef, b: NodeRef, datum: Datum = NO_DATUM): boolean {
    const [source, target] = [this.resolve(a), this.resolve(b)];
    return source > 0 && target > 0 && !!this.run(this.#relinking((links) => links.concat({ source, target, datum })));
  }

  removeEdge(a: NodeRef, b: NodeRef): boolean {
    const ends = [this.resolve(a), this.resolve(b)];
    if (ends.includes(-1)) return false;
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
    const top = part.firstChild[0];
    const event = { type: 'node-insert', node: top, parent, index: tree.childCount(parent) } as const;
    return this.ask(event, nodeOf(part, top)) ? mergeGraph(tree, part, parent, true)[top] : -1;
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
