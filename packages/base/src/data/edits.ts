import {
  clamp,
  graft,
  idOfRef,
  indexOf,
  isDatum,
  moveSubtree,
  patchNode,
  quote,
  read,
  removeSubtree,
  resolveRef,
  runToEnd,
  unknownId,
  warning,
  type Datum,
  type HierarchyNode,
  type NodeRef,
  type Tree,
  type Undo,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** An edit that is ready to be made. Making it gives the edit that takes it back. */
export interface Change {
  /** What listeners are asked first. */
  event?: { type: 'node-insert' | 'node-remove' | 'node-move'; node: number; parent: number; index: number };
  apply(): Change;
}

/** Checks an edit, lets listeners veto it, and makes it. One that cannot be made gives a warning and changes nothing. */
export class Edits {
  /** Hears how to take back each edit that was asked for. */
  onEdit?: (inverse: Change) => void;
  protected readonly chart: Chart;

  constructor(chart: Chart) {
    this.chart = chart;
  }

  protected get tree(): Tree {
    return this.chart.source.treeToEdit();
  }

  protected warn(code: string, message: string, id?: string): false {
    this.chart.report('edit', warning(code, message, { id }));
    return false;
  }

  /** The index of a node, or -1 after a warning. Where `top` allows it, nothing stands for the parent of the roots. */
  resolve(ref: NodeRef | null | undefined, top = false): number {
    this.chart.sync();
    const node = top && (ref == null || (ref === '' && this.tree.ids.find('') < 0)) ? 0 : resolveRef(this.tree, ref!);
    if (node > 0 || (top && node === 0)) return node;
    this.chart.report('edit', unknownId(idOfRef(ref!), ', so nothing was changed'));
    return -1;
  }

  /** Data for an edit as a model of its own, or null after a warning. */
  protected readPart(data: unknown, single = false): Tree | null {
    const { source } = this.chart;
    const { tree, problems } = runToEnd(read(data, { ...source.readOptions(), single }));
    const problem = problems.find(({ code }) => code !== 'unknown-field' || !tree);
    this.chart.report('edit', problem && { ...problem, severity: 'warning' });
    return tree;
  }

  insert(datum: Datum, parentRef: NodeRef | null, index = Infinity): HierarchyNode | null {
    const parent = this.resolve(parentRef, true);
    if (parent < 0) return null;
    if (!isDatum(datum)) return this.warn('invalid-edit', `insertNode() takes an object, not ${quote(datum)}.`) || null;
    const part = this.readPart(datum, true);
    if (!part) return null;
    const node = this.add(part, parent, clamp(Number(index) || 0, 0, Infinity));
    if (node < 0) return null;
    this.chart.treeEdited();
    return this.chart.node(node);
  }

  remove(ref: NodeRef): boolean {
    const node = this.resolve(ref);
    return node > 0 && this.#make(this.removal(node));
  }

  move(ref: NodeRef, parentRef: NodeRef | null, index = Infinity): boolean {
    const node = this.resolve(ref);
    const parent = node > 0 ? this.resolve(parentRef, true) : -1;
    if (parent < 0) return false;
    const { tree } = this;
    if (tree.isWithin(parent, node))
      return this.warn(
        'invalid-edit',
        `${quote(tree.label(node))} cannot move into its own subtree.`,
        tree.ids.of(node),
      );
    const last = tree.childCount(parent) - +(tree.parent[node] === parent);
    return this.#make(this.moving(node, parent, clamp(Math.floor(index) || 0, 0, last)));
  }

  update(ref: NodeRef, patch: Datum): boolean {
    const node = this.resolve(ref);
    if (node < 0) return false;
    if (!isDatum(patch)) return this.warn('invalid-edit', `updateNode() takes an object, not ${quote(patch)}.`);
    const change: Change = { apply: () => undoing(patchNode(this.tree, node, patch), change) };
    try {
      return this.#make(change);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return this.warn('invalid-edit', error.message, this.tree.ids.of(node));
    }
  }

  /** Makes a change unless a listener vetoes it. Returns its inverse. */
  run(change: Change): Change | undefined {
    const { tree } = this;
    const { event } = change;
    // A listener may have made edits of its own.
    if (event && (!this.ask(event) || tree !== this.tree || (event.type !== 'node-insert' && !tree.has(event.node))))
      return undefined;
    const inverse = change.apply();
    this.chart.report('edit');
    this.chart.treeEdited();
    return inverse;
  }

  #make(change: Change): boolean {
    const inverse = this.run(change);
    if (inverse) this.onEdit?.(inverse);
    return !!inverse;
  }

  protected ask({ type, node, parent, index }: NonNullable<Change['event']>, subject = this.chart.node(node)): boolean {
    const { chart } = this;
    return chart.emit(type, { node: subject, parent: parent || !this.tree.root ? chart.node(parent) : null, index });
  }

  /** Returns the new node, or -1 after a veto. It is put in first, so that listeners see it with its id and place. */
  protected add(part: Tree, parent: number, index: number): number {
    const { nodes, restoreParent } = graft(this.tree, part, part.children(0), parent, index, (id) =>
      this.warn('repeated-id', `The id ${quote(id)} is taken, so the new node got a suffix such as "#2".`, id),
    );
    const inverse = this.removal(nodes[0], restoreParent);
    if (!this.ask({ ...inverse.event!, type: 'node-insert' })) {
      inverse.apply();
      return -1;
    }
    this.onEdit?.(inverse);
    return nodes[0];
  }

  protected removal(node: number, afterwards?: Undo): Change {
    const { tree } = this;
    const place = { node, parent: tree.parent[node], index: indexOf(tree, node) };
    const change: Change = {
      event: { type: 'node-remove', ...place },
      apply: () => {
        const undo = removeSubtree(tree, node);
        afterwards?.();
        return undoing(undo, change, { type: 'node-insert', ...place });
      },
    };
    return change;
  }

  protected moving(node: number, parent: number, index: number): Change {
    const { tree } = this;
    const change: Change = {
      event: { type: 'node-move', node, parent, index },
      apply: () => {
        const back = { type: 'node-move', node, parent: tree.parent[node], index: indexOf(tree, node) } as const;
        const isStillValid = tree.has(parent) && !tree.isWithin(parent, node);
        return undoing(isStillValid ? moveSubtree(tree, node, parent, index) : () => undefined, change, back);
      },
    };
    return change;
  }
}

function undoing(undo: Undo, redo: Change, event?: Change['event']): Change {
  return {
    event,
    apply() {
      undo();
      return redo;
    },
  };
}
