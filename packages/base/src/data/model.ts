import {
  HIDDEN_ROOT,
  idOfRef,
  NO_NODE,
  nodeOf,
  resolveRef,
  Tree,
  unknownId,
  type HierarchyNode,
  type NodeRef,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';

/**
 * Owns the tree. An edit only raises the tree's version, which the next `sync()` notices.
 * Controllers that hold a node carry it over in `onChange`, and act on what that means in `onSync`.
 */
export class Model extends Controller {
  /** Takes in what the page has set but not yet reported. */
  readonly beforeSync = new Callbacks();
  /** There is another tree. It comes before `onChange`. */
  readonly onReplace = new Callbacks<[previous: Tree | null]>();
  /** There is another tree, or `previous` has been edited. */
  readonly onChange = new Callbacks<[previous: Tree | null]>();
  readonly onSync = new Callbacks();
  /** The last one that was read without an error. It may be empty. */
  #tree: Tree | null = null;
  #seenVersion = 0;
  /** The tree is no longer just what the source says. */
  #hasEdits = false;
  #isSyncing = false;

  constructor(chart: Chart) {
    super(chart);
    chart.source.onRead.add((tree, hasEdits) => this.replace(tree, hasEdits));
  }

  /** The tree, if it has any nodes. */
  get tree(): Tree | null {
    return this.#tree && !this.#tree.isEmpty ? this.#tree : null;
  }

  get hasEdits(): boolean {
    return this.#hasEdits;
  }

  /** The tree in use, if it has edits. */
  get editedTree(): Tree | undefined {
    return (this.#hasEdits && this.#tree) || undefined;
  }

  /** The tree, made empty if there is none, for an edit to add to. */
  get treeToEdit(): Tree {
    this.#tree ??= new Tree();
    return this.#tree;
  }

  node(node: number): HierarchyNode {
    return nodeOf(this.#tree!, node);
  }

  nodeOrNull(node: number): HierarchyNode | null {
    return node === NO_NODE ? null : this.node(node);
  }

  nameOf(node: number): string {
    return this.chart.feedback.nameOf(this.#tree!, node);
  }

  /** The index of a node, or `NO_NODE` after a warning. Where `top` allows it, nothing stands for the parent of the roots. */
  resolve(ref: NodeRef | null | undefined, top = false): number {
    this.sync();
    const isNothing = ref == null || (ref === '' && this.treeToEdit.ids.find('') === NO_NODE);
    const node = top && isNothing ? HIDDEN_ROOT : resolveRef(this.treeToEdit, ref!);
    if (node > HIDDEN_ROOT || (top && node === HIDDEN_ROOT)) return node;
    this.chart.feedback.report('edit', unknownId(idOfRef(ref!), ', so nothing was changed'));
    return NO_NODE;
  }

  /** Brings the tree, and the state that goes by it, up to date with what has been set and edited. */
  sync(): Tree | null {
    this.#noticeEdits();
    if (this.#isSyncing) return this.tree;
    this.#withoutSync(() => {
      this.beforeSync.run();
      this.chart.source.sync(this.#tree);
      // Other fields are read into an edited tree in place.
      this.#noticeEdits();
      this.onSync.run();
    });
    return this.tree;
  }

  #noticeEdits(): void {
    if (!this.#tree || this.#tree.version === this.#seenVersion) return;
    this.#hasEdits = true;
    this.#emit(this.#tree);
  }

  replace(tree: Tree, hasEdits = true): void {
    const previous = this.tree;
    this.#tree = tree;
    this.#hasEdits = hasEdits;
    this.chart.feedback.report('edit');
    this.#emit(previous);
  }

  #emit(previous: Tree | null): void {
    this.#seenVersion = this.#tree!.version;
    this.#withoutSync(() => {
      if (previous !== this.#tree) this.onReplace.run(previous);
      this.onChange.run(previous);
    });
    this.onSync.run();
  }

  /** Callbacks fire events, whose listeners may read a property that syncs. */
  #withoutSync(act: () => void): void {
    const wasSyncing = this.#isSyncing;
    this.#isSyncing = true;
    try {
      act();
    } finally {
      this.#isSyncing = wasSyncing;
    }
  }
}
