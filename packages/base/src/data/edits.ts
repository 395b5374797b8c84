import {
  clamp,
  graft,
  HIDDEN_ROOT,
  idOfRef,
  indexOf,
  isDatum,
  moveSubtree,
  NO_NODE,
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
import { dispatch } from '../host/events.js';
import type { Feedback } from '../host/feedback.js';
import type { Host } from '../host/host.js';
import type { Model } from './model.js';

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
  protected readonly model: Model;
  readonly #host: Host;
  readonly #feedback: Feedback;

  constructor({ host, model, feedback }: { host: Host; model: Model; feedback: Feedback }) {
    this.#host = host;
    this.model = model;
    this.#feedback = feedback;
  }

  protected get tree(): Tree {
    return this.model.treeToEdit;
  }

  protected warn(code: string, message: string, id?: string): false {
    this.#feedback.report('edit', warning(code, message, { id }));
    return false;
  }

  /** The index of a node, or `NO_NODE` after a warning. Where `top` allows it, nothing stands for the parent of the roots. */
  resolve(ref: NodeRef | null | undefined, top = false): number {
    this.model.sync();
    const isNothing = ref == null || (ref === '' && this.tree.ids.find('') === NO_NODE);
    const node = top && isNothing ? HIDDEN_ROOT : resolveRef(this.tree, ref!);
    if (node > HIDDEN_ROOT || (top && node === HIDDEN_ROOT)) return node;
    this.#feedback.report('edit', unknownId(idOfRef(ref!), ', so nothing was changed'));
    return NO_NODE;
  }

  /** Data for an edit as a model of its own, or null after a warning. */
  protected readPart(data: unknown, single = false): Tree | null {
    const { source } = this.model;
    const { tree, problems } = runToEnd(read(data, { ...source.partOptions(), single }));
    const problem = problems.find(({ code }) => code !== 'unknown-field' || !tree);
    this.#feedback.report('edit', problem && { ...problem, severity: 'warning' });
    return tree;
  }

  insert(datum: Datum, parentRef: NodeRef | null, index = Infinity): HierarchyNode | null {
    const parent = this.resolve(parentRef, true);
    if (parent === NO_NODE) return null;
    if (!isDatum(datum)) {
      this.warn('invalid-edit', `insertNode() takes an object, not ${quote(datum)}.`);
      return null;
    }
    const part = this.readPart(datum, true);
    if (!part) return null;
    const node = this.add(part, parent, clamp(Number(index) || 0, 0, Infinity));
    this.model.sync();
    return this.model.nodeOrNull(node);
  }

  remove(ref: NodeRef): boolean {
    const node = this.resolve(ref);
    return node !== NO_NODE && this.#make(this.removal(node));
  }

  move(ref: NodeRef, parentRef: NodeRef | null, index = Infinity): boolean {
    const node = this.resolve(ref);
    const parent = node === NO_NODE ? NO_NODE : this.resolve(parentRef, true);
    if (parent === NO_NODE) return false;
    const { tree } = this;
    if (tree.isWithin(parent, node))
      return this.warn(
        'invalid-edit',
        `${quote(tree.label(node))} cannot move into its own subtree.`,
        tree.ids.of(node),
      );
    const last = tree.childCount(parent) - (tree.parent[node] === parent ? 1 : 0);
    return this.#make(this.moving(node, parent, clamp(Math.floor(index) || 0, 0, last)));
  }

  update(ref: NodeRef, patch: Datum): boolean {
    const node = this.resolve(ref);
    if (node === NO_NODE) return false;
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
    if (event && !this.ask(event)) return undefined;
    // A listener may have made edits of its own.
    if (tree !== this.tree || (event && !isPossible(tree, event))) return undefined;
    const inverse = change.apply();
    this.#feedback.report('edit');
    this.model.sync();
    return inverse;
  }

  #make(change: Change): boolean {
    const inverse = this.run(change);
    if (inverse) this.onEdit?.(inverse);
    return !!inverse;
  }

  protected ask({ type, node, parent, index }: NonNullable<Change['event']>, subject = this.model.node(node)): boolean {
    const hasParent = parent !== HIDDEN_ROOT || this.tree.root === HIDDEN_ROOT;
    return dispatch(this.#host, type, { node: subject, parent: hasParent ? this.model.node(parent) : null, index });
  }

  /** Returns the new node, or `NO_NODE` after a veto. It is put in first, so that listeners see it with its id and place. */
  protected add(part: Tree, parent: number, index: number): number {
    const { nodes, restoreParent } = graft(this.tree, part, part.children(HIDDEN_ROOT), parent, index, (id) =>
      this.warn('repeated-id', `The id ${quote(id)} is taken, so the new node got a suffix such as "#2".`, id),
    );
    const { tree } = this;
    const [node] = nodes;
    const inverse = this.removal(node, restoreParent);
    // The edits that listeners make come after this one in the history.
    const { onEdit } = this;
    const later: Change[] = [];
    this.onEdit = (change) => later.push(change);
    const isAllowed = this.ask({ ...inverse.event!, type: 'node-insert' });
    this.onEdit = onEdit;
    if (tree !== this.tree) return NO_NODE;
    if (!isAllowed && tree.has(node)) inverse.apply();
    const isElsewhere = ({ event }: Change): boolean => !event || !tree.isWithin(event.node, node);
    for (const change of isAllowed ? [inverse, ...later] : later.filter(isElsewhere)) onEdit?.(change);
    return tree.has(node) ? node : NO_NODE;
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
        return undoing(moveSubtree(tree, node, parent, index), change, back);
      },
    };
    return change;
  }
}

/** Whether the nodes of an edit are still where it needs them. */
function isPossible(tree: Tree, { type, node, parent }: NonNullable<Change['event']>): boolean {
  if (type === 'node-remove') return tree.has(node);
  if (type === 'node-insert') return !tree.has(node) && tree.has(parent);
  return tree.has(node) && tree.has(parent) && !tree.isWithin(parent, node);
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
